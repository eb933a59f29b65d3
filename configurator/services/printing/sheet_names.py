"""The project and the axis that a user may name on a datasheet. They are no answers."""

from collections.abc import Mapping

from configurator.sizing.basics.text import Sayable, text
from configurator.sizing.questions import on_one_line

SHEET_NAMES = {"project": text("Project"), "axis_name": text("Axis name")}
LONGEST_NAME = 80


def read_sheet_names(given: Mapping[str, object]) -> tuple[dict[str, str], dict[str, Sayable]]:
    """The names, each on one line, and the problems by field."""
    names: dict[str, str] = {}
    problems: dict[str, Sayable] = {}
    for field, label in SHEET_NAMES.items():
        if (value := given.get(field)) is None:
            continue
        if not isinstance(value, str):
            problems[field] = text("{label}: give it as text.", label=label)
        elif len(value) > LONGEST_NAME:
            problems[field] = text(
                "{label}: use at most {most} characters; this has {count}.",
                label=label,
                most=LONGEST_NAME,
                count=len(value),
            )
        else:
            names[field] = on_one_line(value)
    return names, problems
