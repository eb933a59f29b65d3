"""The cycle, the motor's torques and the life in the machine's terms, written out."""

from dataclasses import replace

from configurator.sizing.axis.cycle import Cycle
from configurator.sizing.axis.shaft import ShaftPart
from configurator.sizing.basics.steps import Calculation, Step
from configurator.sizing.basics.text import text
from configurator.sizing.checks.base import Case
from configurator.sizing.explain.workings import Workings
from configurator.sizing.families.rs.application import RsApplication
from configurator.sizing.families.rs.cycle import cycle_of, cycle_values
from configurator.sizing.families.rs.load_workings import (
    PEAK_SHARE,
    SQUARE_SHARE,
    Row,
    for_each_load,
    load_symbols,
    mass_symbol,
)
from configurator.sizing.formulas import motion

INERTIA = "J_L = 10⁴ · ({S} · {m} · {r}² + 7.85 · 10⁻¹² · π · {d}⁴ · {l_cut} / 32)"


def cycle_sheet(case: Case[RsApplication], cycle: Cycle) -> Calculation:
    app = case.app
    return Calculation(
        S=app.sides,
        N=case.units,
        H=cycle.stroke_mm,
        v=cycle.speed_m_s,
        t=cycle.ramp_s,
        p=app.smoothing,
        t_move=cycle.move_time_s,
        h=cycle.pitch_mm,
        d=case.unit.shaft_diameter_mm,
        l_cut=ShaftPart(case).cut_length_mm,
        **load_symbols(case),
        F_Z=app.extra_force_n,
        M_0=case.unit.idle_torque_ncm,
        z=app.cycles_per_hour,
        t_year=app.hours_per_year,
        L_10h=case.duty.life_h,
    )


def cycle_workings(case: Case[RsApplication]) -> Workings:
    app, cycle = case.app, cycle_of(case)
    if not cycle.reaches_its_speed:
        return {}
    sheet = cycle_sheet(case, cycle)
    if app.move_time_s is None:
        label, equation = text("Time for one move"), "t_move = {H} / (1000 · {v}) + {t}"
        move = sheet.add(label, equation, cycle.move_time_s, "s")
    else:
        equation = "v = {H} / (1000 · ({t_move} − {t}))"
        move = sheet.add(text("Travel speed"), equation, cycle.speed_m_s, "m/s")
    rows = for_each_load(app, [_torque_rows(app, load) for load in cycle.loads])
    return {
        "cycle": [move, period_step(cycle, sheet, "2 · {t_move}")],
        "motor": [radius_step(case, sheet), *(sheet.add(*row) for row in rows)],
        "service": life_steps(case, cycle, sheet, "{v}", "(2 · {H})"),
    }


def period_step(cycle: Cycle, sheet: Calculation, busy: str) -> Step:
    equation = "t_cycle = " + ("3600 / {z}" if cycle.pause_s else busy)
    return sheet.add(text("Cycle time"), equation, cycle.period_s, "s")


def radius_step(case: Case[RsApplication], sheet: Calculation) -> Step:
    radius_m = motion.travel_per_radian_m(case.duty.pitch_mm)
    return sheet.add(text("Travel per radian"), "r = {h} / (2000 · π)", radius_m, "m")


def _torque_rows(app: RsApplication, cycle: Cycle) -> list[Row]:
    holding: list[Row] = []
    if app.is_pulled and app.sides == 1:
        equation = "T_G = 100 · abs({G}) · {r}"
        holding.append((text("Holding torque"), equation, 100 * cycle.holding_nm, "Ncm"))
    held, held_squared = (" + {T_G}", "{T_G}² + ") if holding else ("", "")
    peak, square = (PEAK_SHARE, SQUARE_SHARE) if app.smoothing else ("", "")
    return [
        (
            text("Inertia of load and shaft"),
            INERTIA.replace("{m}", mass_symbol(app)),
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
        *holding,
        (text("Running torque"), "T_run = {T_R}" + held, 100 * cycle.running_nm, "Ncm"),
        (text("Peak torque"), "T_peak = {T_run} + {T_A}" + peak, 100 * cycle.peak_nm, "Ncm"),
        # The squares of the seven phases, summed: their mixed terms cancel.
        (
            text("RMS torque"),
            f"T_rms = √({held_squared}"
            f"(2 · {{t_move}} · {{T_R}}² + 4 · {{t}} · {{T_A}}²{square}) / {{t_cycle}})",
            100 * cycle.rms_nm,
            "Ncm",
        ),
    ]


def life_steps(
    case: Case[RsApplication], cycle: Cycle, sheet: Calculation, speed: str, path: str
) -> list[Step]:
    """Takes the terms for the speed at which the rings wear, and for the path of a cycle."""
    values = cycle_values(case, cycle)
    rows = [
        (text("Life as a distance"), f"L_km = 3.6 · {speed} · {{L_10h}}", values["life_km"], "km"),
        (text("Life in cycles"), "L_z = 10⁶ · {L_km} / " + path, values["life_cycles"], "cycles"),
    ]
    if case.app.cycles_per_hour:
        rows.append(
            (text("Life in years"), "L_a = {L_z} / ({z} · {t_year})", values["life_years"], "years")
        )
    steps = [sheet.add(*row) for row in rows]
    return [replace(s, result=case.life_as(s.result.value, s.result.unit)) for s in steps]
