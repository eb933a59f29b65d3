"""A drive nut's cycle, and the values that follow from it. No reserve or safety factor enters."""

import math

from configurator.sizing.axis.cycle import Cycle
from configurator.sizing.axis.shaft import ShaftPart
from configurator.sizing.checks.base import Case, moved_mass_kg
from configurator.sizing.families.rs.application import RsApplication
from configurator.sizing.formulas import GRAVITY_M_S2, motion
from configurator.sizing.formulas.drive import shaft_inertia_kg_m2
from configurator.sizing.formulas.forces import along_shaft


def _or_nan(figure: float | None) -> float:
    return math.nan if figure is None else figure


def cycle_of(case: Case[RsApplication]) -> Cycle:
    return _cycle(case, ShaftPart(case).cut_length_mm)


def _cycle(case: Case[RsApplication], cut_mm: float) -> Cycle:
    app, unit = case.app, case.unit
    radius_m = float(motion.travel_per_radian_m(case.duty.pitch_mm))
    mass_kg = app.sides * moved_mass_kg(case)
    idling_nm = case.units * _or_nan(unit.idle_torque_ncm) / 100
    # The two sides of an opposed pair hold each other up.
    is_lifting = app.incline_deg > 0 and app.sides == 1
    weight_n = mass_kg * GRAVITY_M_S2 * float(along_shaft(app.incline_deg)) if is_lifting else 0
    return Cycle(
        stroke_mm=float(app.stroke_with(case.units, _or_nan(getattr(unit, app.length_figure)))),
        speed_m_s=case.duty.speed_m_s,
        ramp_s=app.acceleration_time_s,
        cycles_per_hour=app.cycles_per_hour,
        pitch_mm=case.duty.pitch_mm,
        mass_kg=mass_kg,
        shaft_inertia_kg_m2=float(shaft_inertia_kg_m2(unit.shaft_diameter_mm, cut_mm)),
        resisting_nm=app.sides * (float(app.friction_n + app.extra_force_n) * radius_m + idling_nm),
        weight_nm=weight_n * radius_m,
    )


def cycle_values(case: Case[RsApplication]) -> dict[str, float]:
    cut_mm = ShaftPart(case).cut_length_mm
    app, cycle = case.app, _cycle(case, cut_mm)
    life_km = float(motion.life_km(case.duty.life_h, cycle.speed_m_s))
    cycles = float(motion.life_cycles(life_km, cycle.stroke_mm)) if cycle.stroke_mm else math.nan
    return {
        "shaft_cut_length_mm": cut_mm,
        "move_time_s": cycle.move_time_s if cycle.reaches_its_speed else math.nan,
        "load_inertia_kg_m2": cycle.inertia_kg_m2,
        "running_torque_ncm": 100 * cycle.running_nm,
        "holding_torque_ncm": 100 * cycle.weight_nm,
        "peak_torque_ncm": 100 * cycle.peak_nm,
        "rms_torque_ncm": 100 * cycle.rms_nm,
        "life_km": life_km,
        "life_cycles": cycles,
        "life_years": cycles / (_or_nan(app.cycles_per_hour) * app.hours_per_year),
    }
