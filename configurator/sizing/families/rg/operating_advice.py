"""Advice with computed figures: what a type must offer, and how to gear the spool."""

import math
from collections.abc import Iterator

from configurator.sizing.axis.winding import pulleys_for
from configurator.sizing.basics.status import exceeds
from configurator.sizing.basics.text import Amount, Text, exact, text
from configurator.sizing.checks.base import Case
from configurator.sizing.checks.critical_speed import lowered_whip_rpm
from configurator.sizing.families.method import Note
from configurator.sizing.families.rg.application import RgApplication
from configurator.sizing.families.rg.formulas import pitch_setting, spool_ratio
from configurator.sizing.formulas.shaft import pitch_for_speed_mm

_NEGLIGIBLE_EXTRA_SPEED = 0.03


def least_pitch_mm(case: Case[RgApplication]) -> float:
    """The finest pitch at which the shaft stays inside every speed limit and below whipping."""
    limits_rpm = (
        lowered_whip_rpm(case) if case.app.riding_kg or case.unit.mass_kg else None,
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
        yield Note("spool_ratio", text("Exact spool ratio"), _ratio_in_words(ratio))
        if not math.isnan(ratio):
            yield Note("pulleys", text("Pulleys"), _pulleys_in_words(ratio), is_ours=True)
        yield Note("roller", text("Guide roller"), _roller(app.winding.tension_n), is_ours=True)
    if app.pitch_setting != "scale" and case.unit.series.has_pitch_knob:
        message = text("This series sets its pitch with a knob, in place of what you chose.")
        yield Note("pitch_knob", text("Pitch setting"), message)
    if app.travel_mm is not None:
        message = text(
            "The span is {spare} longer than the stroke. The unit, its end stops and {block} for "
            "the bearing blocks must fit into that. Check this on the maker's drawing.",
            block=exact(case.duty.block_mm, "mm"),
            spare=Amount(app.shaft_length_mm - app.travel_mm, "mm"),
        )
        yield Note("unit_length", text("Room on the shaft"), message, is_ours=True)


def _roller(tension_n: float) -> Text:
    return text(
        "Only the pull along the shaft is checked. If the line wraps round a roller on the unit, "
        "each 10° of wrap adds {force} across the shaft (0.17 × the tension).",
        force=Amount(0.17 * tension_n, "N", digits=2),
    )


def _ratio_in_words(ratio: float) -> Text:
    if math.isnan(ratio):
        return text(
            "A belt from the spool drives the traverse shaft. Its ratio is 0.95 × the type's "
            "largest pitch ÷ the material diameter, and that pitch is not on file."
        )
    if ratio >= 1:
        return text(
            "Gear the spool to turn {ratio} times for each turn of the traverse shaft.",
            ratio=Amount(ratio),
        )
    return text(
        "Gear the traverse shaft to turn {ratio} times for each turn of the spool.",
        ratio=Amount(1 / ratio),
    )


def _pulleys_in_words(ratio: float) -> Text:
    first, *others = stages = pulleys_for(ratio)
    made = math.prod(stage.ratio for stage in stages)
    pulleys = text(
        "{driving} teeth on the spool and {driven} on the traverse shaft",
        driving=first.driving_teeth,
        driven=first.driven_teeth,
    )
    if others:
        pairs = [f"{stage.driving_teeth}:{stage.driven_teeth}" for stage in stages]
        pulleys = text("From the spool on, belt stages of {pairs} teeth", pairs=pairs)
    gearing = text(
        "{pulleys} make a ratio of {ratio}. With them the pitch scale stands at {setting} for "
        "the thickest material.",
        pulleys=pulleys,
        ratio=Amount(made),
        setting=Amount(float(pitch_setting(made, ratio)), digits=2),
    )
    faster = ratio / made - 1
    if not exceeds(faster, _NEGLIGIBLE_EXTRA_SPEED):
        return gearing
    return text(
        "{gearing} The traverse shaft then turns {percent} % faster than the speed checks assume.",
        gearing=gearing,
        percent=Amount(100 * faster, digits=2),
    )
