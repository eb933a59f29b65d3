"""What can be changed about a drive nut's application."""

from collections.abc import Iterator

from configurator.sizing.basics.text import text
from configurator.sizing.families.rs.questions import MOST_UNITS, RsApplication
from configurator.sizing.what_if.adjustments import Dial, Switch

DIALS = (Dial("acceleration_time_s", True, lambda to: text("Start and brake over {to}", to=to)),)


def switches(app: RsApplication) -> Iterator[list[Switch]]:
    yield [
        Switch(text("Link up to {units} nuts", units=units), {"max_units": units})
        for units in range(app.max_units + 1, MOST_UNITS + 1)
    ]
    if app.answers.keys() & {"pitch_ratio", "pitch_mm"}:
        yield [Switch(text("Use the standard pitch"), {"pitch_ratio": None, "pitch_mm": None})]
    if app.steady_rollers:
        yield [Switch(text("Do without steady rollers"), {"steady_rollers": None})]
