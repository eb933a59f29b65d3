"""What a traverse drive's application asks of each variant."""

import math

from configurator.sizing.basics.catalog import Family
from configurator.sizing.basics.variants import Variants
from configurator.sizing.duty import Demand
from configurator.sizing.families.rg.application import RgApplication
from configurator.sizing.formulas import Numbers
from configurator.sizing.formulas.thrust import instant_reversal_thrust_n, slowdown_thrust_n


def demand(app: RgApplication, family: Family, variants: Variants) -> Demand[Numbers]:
    return Demand(
        speed_m_s=app.traverse_speed_m_s,
        pitch_mm=variants.figure("max_pitch_mm"),
        required_thrust_n=required_thrust_n(
            app, family, variants.figure("mass_kg"), variants.figure("reversal_time_s")
        ),
        least_thrust_n=required_thrust_n(
            app,
            family,
            variants.figure_or("mass_kg", 0),
            variants.figure_or("reversal_time_s", math.inf),
            missing_factor=0,
        ),
        shaft_length_mm=app.shaft_length_mm,
        least_length_mm=app.shaft_length_mm,
        load_rating_n=variants.figure(app.load_rating_figure),
    )


def required_thrust_n(
    app: RgApplication,
    family: Family,
    unit_mass_kg: Numbers,
    reversal_time_s: Numbers,
    missing_factor: float = math.nan,
) -> Numbers:
    """`missing_factor` stands in where the factor for instant reversal is not on file."""
    resisting_n = app.friction_n + app.extra_force_n + app.winding_force_n
    if app.has_slowdown:
        return slowdown_thrust_n(
            mass_kg=app.mass_kg + unit_mass_kg,
            deceleration_m_s2=app.slowdown[1],
            incline_deg=app.incline_deg,
            resisting_n=resisting_n,
            reserve_factor=family.reserve_factor,
            safety_factor=app.safety_factor,
        )
    return instant_reversal_thrust_n(
        mass_kg=app.mass_kg + unit_mass_kg,
        speed_m_s=app.traverse_speed_m_s,
        reversal_time_s=reversal_time_s,
        incline_deg=app.incline_deg,
        resisting_n=resisting_n,
        reversal_factor=family.instant_reversal_factor or missing_factor,
        reserve_factor=family.reserve_factor,
        safety_factor=app.safety_factor,
    )
