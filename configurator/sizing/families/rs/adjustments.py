"""What can be changed about a drive nut's application."""

from collections.abc import Iterator

from configurator.sizing.basics.status import exceeds, reaches
from configurator.sizing.basics.text import exact, text
from configurator.sizing.checks.base import Case
from configurator.sizing.families.rs.application import RsApplication
from configurator.sizing.families.rs.questions import MOST_UNITS
from configurator.sizing.formulas import GRAVITY_M_S2
from configurator.sizing.formulas.shaft import pitch_for_speed_mm
from configurator.sizing.what_if.adjustments import (
    BRISKER,
    FASTER,
    GENTLER,
    WITH_A_CENTRE_BEARING,
    Dial,
    Switch,
    other_gear_ratios,
)

DIALS = (
    GENTLER,
    BRISKER,
    Dial("move_time_s", True, lambda to: text("Allow {to} for the move", to=to)),
    Dial("move_time_s", False, lambda to: text("Make the move in {to}", to=to)),
    FASTER,
    Dial("cycles_per_hour", False, lambda to: text("Run {to} cycles per hour at most", to=to)),
    Dial("min_life_years", False, lambda to: text("Accept a life of {to}", to=to)),
    Dial("max_contact_force_n", True, lambda to: text("Allow {to} on an obstacle", to=to)),
    Dial("stroke_mm", True, lambda to: text("Lengthen the stroke to {to}", to=to)),
)


def switches(app: RsApplication) -> Iterator[list[Switch]]:
    yield [
        Switch(text("Link up to {units} nuts", units=units), {"max_units": units})
        for units in range(app.max_units + 1, MOST_UNITS + 1)
    ]
    if app.answers.keys() & {"pitch_ratio", "pitch_mm"}:
        yield [Switch(text("Use the standard pitch"), {"pitch_ratio": None, "pitch_mm": None})]
    if app.sides > 1 and not app.centre_bearing:
        yield [WITH_A_CENTRE_BEARING]
    if app.sides == 1 and app.incline_deg and not app.counterweight_kg:
        yield _counterweight(app)
    if app.motor_must_fit:
        yield other_gear_ratios(app)
    if app.steady_rollers:
        yield [Switch(text("Do without steady rollers"), {"steady_rollers": None})]


def _counterweight(app: RsApplication) -> list[Switch]:
    """Balances the load, or the middle between the heaviest and the lightest."""
    pulls_n = [float(load.standing_n) for kg in app.extremes_added_kg for load in app.loads(0, kg)]
    pull_n = (min(pulls_n) + max(pulls_n)) / 2
    mass_kg = float(f"{pull_n / GRAVITY_M_S2:.2g}")
    description = text("Add a counterweight of {mass}", mass=exact(mass_kg, "kg"))
    return [Switch(description, {"counterweight_kg": mass_kg})] if mass_kg > 0 else []


def finer_pitches(case: Case[RsApplication]) -> list[Switch]:
    """The finer steps that lift the shaft above our slow mark; where none does, the finest."""
    duty, diameter_mm = case.duty, case.unit.shaft_diameter_mm
    finer = [r for r in case.family.pitch_ratios[::-1] if exceeds(duty.pitch_mm, r * diameter_mm)]
    slow_mm = pitch_for_speed_mm(duty.speed_m_s, case.family.slow_shaft_rpm)
    enough = [ratio for ratio in finer if reaches(slow_mm, ratio * diameter_mm)]
    return [
        Switch(
            text("Use a finer pitch of {ratio} × shaft diameter", ratio=exact(ratio)),
            {"pitch_ratio": ratio, "pitch_mm": None},
        )
        for ratio in enough or finer[-1:]
    ]
