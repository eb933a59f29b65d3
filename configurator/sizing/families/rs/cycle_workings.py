"""The cycle, the motor's torques and the life in the machine's terms, written out."""

from dataclasses import replace

from configurator.sizing.axis.shaft import ShaftPart
from configurator.sizing.basics.steps import Origin, Step, step
from configurator.sizing.basics.text import Text, text
from configurator.sizing.checks.base import Case, moved_mass_kg
from configurator.sizing.explain.workings import Workings
from configurator.sizing.families.rs.application import RsApplication
from configurator.sizing.families.rs.cycle import cycle_of, cycle_values
from configurator.sizing.formulas import GRAVITY_M_S2, motion


class _Sheet:
    """Each step's result is known to the steps after it under its symbol."""

    def __init__(self, **known: float | None) -> None:
        self.known = known

    def add(self, label: Text, equation: str, result: float, unit: str) -> Step:
        used = {name: value for name, value in self.known.items() if f"{{{name}}}" in equation}
        made = step(label, equation, result, unit, Origin.OURS, **used)
        self.known[made.symbol] = result
        return made


def cycle_workings(case: Case[RsApplication]) -> Workings:
    app, cycle = case.app, cycle_of(case)
    sheet = _Sheet(
        S=app.sides,
        N=case.units,
        H=cycle.stroke_mm,
        v=cycle.speed_m_s,
        t=cycle.ramp_s,
        t_move=cycle.move_time_s,
        h=cycle.pitch_mm,
        d=case.unit.shaft_diameter_mm,
        l_cut=ShaftPart(case).cut_length_mm,
        m=moved_mass_kg(case),
        g=GRAVITY_M_S2,
        θ=app.incline_deg,
        F_R=float(app.friction_n),
        F_Z=app.extra_force_n,
        M_0=case.unit.idle_torque_ncm,
        z=app.cycles_per_hour,
        t_year=app.hours_per_year,
        L_10h=case.duty.life_h,
    )
    if not cycle.reaches_its_speed:
        return {}
    if app.move_time_s is None:
        label, equation = text("Time for one move"), "t_move = {H} / (1000 · {v}) + {t}"
        move = sheet.add(label, equation, cycle.move_time_s, "s")
    else:
        equation = "v = {H} / (1000 · ({t_move} − {t}))"
        move = sheet.add(text("Travel speed"), equation, cycle.speed_m_s, "m/s")
    equation = "t_cycle = 2 · {t_move}"
    if app.cycles_per_hour and cycle.period_s > 2 * cycle.move_time_s:
        equation = "t_cycle = 3600 / {z}"
    period = sheet.add(text("Cycle time"), equation, cycle.period_s, "s")
    return {"cycle": [move, period], "motor": _torques(case, sheet), "service": _life(case, sheet)}


def _torques(case: Case[RsApplication], sheet: _Sheet) -> list[Step]:
    cycle, radius_m = cycle_of(case), float(motion.travel_per_radian_m(case.duty.pitch_mm))
    lifted = "{m}" if case.app.sides == 1 else "({m} − {m})"
    rows = (
        (text("Travel per radian"), "r = {h} / (2000 · π)", radius_m, "m"),
        (
            text("Inertia of load and shaft"),
            "J_L = 10⁴ · ({S} · {m} · {r}² + 7.85 · 10⁻¹² · π · {d}⁴ · {l_cut} / 32)",
            1e4 * cycle.inertia_kg_m2,
            "kg·cm²",
        ),
        (
            text("Torque to accelerate"),
            "T_A = {J_L} · {v} / (100 · {r} · {t})",
            100 * cycle.accelerating_nm,
            "Ncm",
        ),
        (
            text("Resisting torque"),
            "T_R = {S} · (100 · ({F_R} + {F_Z}) · {r} + {N} · {M_0})",
            100 * cycle.resisting_nm,
            "Ncm",
        ),
        (
            text("Holding torque"),
            f"T_G = 100 · {lifted}" + " · {g} · sin({θ}°) · {r}",
            100 * cycle.weight_nm,
            "Ncm",
        ),
        (text("Running torque"), "T_run = {T_R} + {T_G}", 100 * cycle.running_nm, "Ncm"),
        (text("Peak torque"), "T_peak = {T_R} + {T_G} + {T_A}", 100 * cycle.peak_nm, "Ncm"),
        # The squares of the seven phases, summed: their mixed terms cancel.
        (
            text("RMS torque"),
            "T_rms = √({T_G}² + (2 · {t_move} · {T_R}² + 4 · {t} · {T_A}²) / {t_cycle})",
            100 * cycle.rms_nm,
            "Ncm",
        ),
    )
    return [sheet.add(*row) for row in rows]


def _life(case: Case[RsApplication], sheet: _Sheet) -> list[Step]:
    values = cycle_values(case)
    rows = [
        (text("Life as a distance"), "L_km = 3.6 · {v} · {L_10h}", values["life_km"], "km"),
        (text("Life in cycles"), "L_z = 10⁶ · {L_km} / (2 · {H})", values["life_cycles"], "cycles"),
    ]
    if case.app.cycles_per_hour:
        rows.append(
            (text("Life in years"), "L_a = {L_z} / ({z} · {t_year})", values["life_years"], "years")
        )
    steps = [sheet.add(*row) for row in rows]
    return [replace(s, result=case.life_as(s.result.value, s.result.unit)) for s in steps]
