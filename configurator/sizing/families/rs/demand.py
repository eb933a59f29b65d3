"""What a drive nut's application asks of each variant: thrust, pitch and shaft length."""

from configurator.sizing.application import Load
from configurator.sizing.basics.catalog import Family
from configurator.sizing.basics.variants import Variants
from configurator.sizing.duty import Demand
from configurator.sizing.families.rs.application import RsApplication
from configurator.sizing.families.rs.geometry import occupied_length_mm, step_pitch_mm
from configurator.sizing.formulas import Numbers, largest
from configurator.sizing.formulas.thrust import nut_thrust_n


def demand(app: RsApplication, family: Family, variants: Variants) -> Demand[Numbers]:
    units, length = variants.units, app.length_figure
    least_n = thrust_n = _thrust_n(app, family, app.loads(units * variants.figure("mass_kg")))
    least_mm = length_mm = _length_mm(app, family, variants, variants.figure(length))
    if not variants.is_complete:
        least_n = _thrust_n(app, family, app.least_loads(variants))
        least_mm = _length_mm(app, family, variants, variants.figure_or(length, 0))
    return Demand(
        speed_m_s=app.travel_speed_m_s,
        pitch_mm=(
            step_pitch_mm(app.pitch_ratio, variants.diameter_mm)
            if app.pitch_mm is None
            else app.pitch_mm
        ),
        required_thrust_n=thrust_n,
        least_thrust_n=least_n,
        shaft_length_mm=length_mm,
        least_length_mm=least_mm,
        load_rating_n=variants.figure("load_rating_n"),
    )


def _thrust_n(app: RsApplication, family: Family, loads: list[Load]) -> Numbers:
    thrusts_n = (
        nut_thrust_n(
            mass_kg=load.moved_kg,
            speed_m_s=app.travel_speed_m_s,
            ramp_s=app.acceleration_time_s,
            incline_deg=app.incline_deg,
            resisting_n=load.friction_n + app.extra_force_n,
            reserve_factor=family.reserve_factor,
            safety_factor=app.safety_factor,
            standing_n=load.standing_n,
        )
        for load in loads
    )
    thrust_n: Numbers = largest(*thrusts_n)
    return thrust_n


def _length_mm(app: RsApplication, family: Family, variants: Variants, nut_mm: Numbers) -> Numbers:
    if app.shaft_length_mm is not None:
        return app.shaft_length_mm
    assert app.stroke_mm is not None
    occupied_mm = occupied_length_mm(app.sides, app.stroke_mm, variants.units, nut_mm)
    room_mm = app.room_beside(app.block_widths_mm(family, variants))
    length_mm: Numbers = occupied_mm + largest(
        family.end_clearance_diameters * variants.diameter_mm, room_mm
    )
    return length_mm
