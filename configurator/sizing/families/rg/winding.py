"""A winding application as a plan, and the drive nut that could do a traverse drive's job."""

import math

from configurator.sizing.axis.winding import WindingPlan
from configurator.sizing.families.rg.application import RgApplication
from configurator.sizing.families.rg.formulas import pitch_setting
from configurator.sizing.formulas.spool import spool_speed_rpm
from configurator.sizing.questions import Answers

_BRISK_RAMP_S = 0.1


def thinnest_setting(app: RgApplication) -> float | None:
    winding = app.winding
    if winding is None or winding.min_material_diameter_mm is None:
        return None
    return float(pitch_setting(winding.min_material_diameter_mm, winding.material_diameter_mm))


def winding_plan(app: RgApplication) -> WindingPlan | None:
    if (winding := app.winding) is None:
        return None
    return WindingPlan(
        line_speed_m_s=winding.line_speed_m_s,
        material_mm=winding.material_diameter_mm,
        thinnest_mm=winding.min_material_diameter_mm,
        barrel_mm=winding.barrel_diameter_mm,
        full_mm=winding.full_diameter_mm,
        width_mm=winding.traverse_width_mm,
        payoff_distance_mm=winding.payoff_distance_mm,
        shaft_length_mm=app.shaft_length_mm,
        traverse_speed_m_s=float(app.traverse_speed_m_s),
        side_force_n=float(app.winding_force_n),
        thickest_setting=float(pitch_setting(1, 1)),
        thinnest_setting=thinnest_setting(app),
    )


def stand_in(app: RgApplication) -> Answers:
    """What a drive nut is asked in place of the answers that only a traverse drive has."""
    answers: Answers = {
        "family": "RS",
        "mass_kg": app.mass_kg,
        "speed_m_s": float(app.traverse_speed_m_s),
        "acceleration_time_s": _ramp_s(app),
        "extra_force_n": app.extra_force_n + float(app.winding_force_n),
    }
    if app.travel_mm is not None:
        answers |= {"stroke_mm": app.travel_mm, "shaft_length_mm": None}
    return answers


def _ramp_s(app: RgApplication) -> float:
    speed_m_s = float(app.traverse_speed_m_s)
    if app.has_slowdown:
        return speed_m_s / float(app.slowdown[1])
    quarter_stroke_s = (app.travel_mm or math.inf) / 4 / 1000 / speed_m_s
    spool_turn_s = math.inf
    if winding := app.winding:
        spool_turn_s = 60 / spool_speed_rpm(winding.line_speed_m_s, winding.barrel_diameter_mm)
    return min(_BRISK_RAMP_S, quarter_stroke_s, spool_turn_s)
