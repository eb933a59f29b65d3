"""Advice with computed figures: what a type must offer, and how to gear the spool."""

import math
from collections.abc import Iterator

from configurator.sizing.basics.text import Amount, Text, text
from configurator.sizing.checks.base import Case
from configurator.sizing.families.method import Note
from configurator.sizing.families.rg.application import RgApplication
from configurator.sizing.families.rg.formulas import spool_ratio
from configurator.sizing.formulas.shaft import pitch_for_speed_mm


def least_pitch_mm(case: Case[RgApplication]) -> float:
    """The finest pitch at which the shaft stays inside every speed limit and below whipping."""
    limits_rpm = (
        case.family.whip_ratio * case.duty.critical_speed_rpm,
        case.unit.series.usual_max_shaft_speed_rpm,
        case.unit.max_shaft_speed_rpm,
        case.app.max_shaft_speed_rpm,
    )
    fastest_rpm = min(limit for limit in limits_rpm if limit is not None)
    return float(pitch_for_speed_mm(case.duty.speed_m_s, fastest_rpm))


def notes(case: Case[RgApplication]) -> Iterator[Note]:
    app = case.app
    if app.winding:
        ratio = float(spool_ratio(case.duty.pitch_mm, app.winding.material_diameter_mm))
        yield Note("spool_ratio", text("Spool ratio"), _ratio_in_words(ratio))
    if app.pitch_setting != "scale" and case.unit.series.has_pitch_knob:
        message = text("This series sets its pitch with a knob, in place of what you chose.")
        yield Note("pitch_knob", text("Pitch setting"), message)
    if app.travel_mm is not None:
        message = text(
            "The shaft is {spare} longer than the stroke. Check that the unit and its end stops "
            "fit into that; this sizing does not.",
            spare=Amount(app.shaft_length_mm - app.travel_mm, "mm"),
        )
        yield Note("unit_length", text("Room on the shaft"), message, is_ours=True)


def _ratio_in_words(ratio: float) -> Text:
    if math.isnan(ratio):
        return text("The ratio of spool to traverse shaft needs the type's largest pitch.")
    if ratio >= 1:
        return text(
            "Gear the spool to turn {ratio} times for each turn of the traverse shaft.",
            ratio=Amount(ratio),
        )
    return text(
        "Gear the traverse shaft to turn {ratio} times for each turn of the spool.",
        ratio=Amount(1 / ratio),
    )
