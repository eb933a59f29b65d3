"""What we ask about a drive nut that has no plate."""

from collections.abc import Mapping
from functools import lru_cache

from configurator.services.orders.remarks import LONGEST_OWN_WORDS
from configurator.services.results.figures import Row
from configurator.sizing.asking.answers import questions_of
from configurator.sizing.basics.catalog import Catalog, Family
from configurator.sizing.basics.text import Text, text
from configurator.sizing.questions import (
    MISSING,
    Answers,
    Choice,
    InvalidAnswersError,
    Kind,
    Question,
    RefusedError,
)

UNKNOWN = "unknown"
LONGEST_PLATE = 100


def _length(name: str, label: Text, hint: Text, *, required: bool = True) -> Question:
    return Question(name, label, hint, unit="mm", limits=(0.1, 2000), required=required)


_MEASURED = (
    _length(
        "shaft_mm",
        text("Shaft diameter"),
        text("Measure with a caliper, where the shaft is not worn."),
    ),
    _length(
        "length_mm",
        text("Housing length"),
        text("Measure along the shaft. Include any wipers at the two ends."),
    ),
    _length(
        "width_mm",
        text("Housing width"),
        text("Measure across the shaft, without a lever or rollers."),
    ),
    _length(
        "travel_mm",
        text("Travel in ten turns"),
        text(
            "Switch the machine off and secure the load. Mark the nut's place, turn the shaft ten "
            "times by hand, and measure. Leave this empty if the nut no longer moves."
        ),
        required=False,
    ),
    Question(
        "direction",
        text("Which way does the nut move?"),
        text("Look at either end of the shaft and turn it clockwise."),
        Kind.ONE_OF,
        choices=(
            Choice("right", text("Towards me")),
            Choice("left", text("Away from me")),
            Choice(UNKNOWN, text("I cannot tell")),
        ),
        required=True,
    ),
)
_SPECIAL = (
    Question(
        "special",
        text("Was the thrust reduced, or anything else made to order?"),
        text("A ruler cannot tell. Old order papers show it as an X at the end of the code."),
        Kind.ONE_OF,
        choices=(
            Choice(UNKNOWN, text("I cannot tell")),
            Choice("no", text("No")),
            Choice("yes", text("Yes")),
        ),
        default=UNKNOWN,
    ),
    Question(
        "remarks",
        text("What does the X stand for?"),
        text("Copy it from the order's remarks, such as “Thrust reduced to 270 N”."),
        Kind.TEXT,
        limits=(0, LONGEST_OWN_WORDS),
        only_if=("special", "yes"),
    ),
    Question(
        "plate", text("Anything that you can read on it"), kind=Kind.TEXT, limits=(0, LONGEST_PLATE)
    ),
)


def measurable_families(catalog: Catalog) -> list[Family]:
    """Returns those whose pitch is built in, so that turning the shaft tells it."""
    return [family for family in catalog.families.values() if "pitch_mm" in questions_of(family)]


@lru_cache(maxsize=4)
def measuring_questions(catalog: Catalog) -> tuple[Question, ...]:
    features = [feature for family in measurable_families(catalog) for feature in family.features]
    levers = {f.key: Choice(f.key, f.name) for f in features if f.question == "free_movement"}
    seen = {f.key: Choice(f.key, f.name) for f in features if f.key in ("wipers", "steady_rollers")}
    lever = Question(
        "free_movement",
        text("Does it have a lever?"),
        text("The lever frees the nut, so that it can be pushed along the shaft."),
        Kind.ONE_OF,
        choices=(Choice("none", text("No lever")), *levers.values()),
        required=True,
    )
    fittings = Question(
        "extras",
        text("Does it have any of these?"),
        text("Wipers sit round the shaft at both ends. Steady rollers run on a bar beside it."),
        Kind.MANY_OF,
        choices=tuple(seen.values()),
        default=(),
    )
    return (*_MEASURED, lever, fittings, *_SPECIAL)


def read_measurements(given: Mapping[str, object], catalog: Catalog) -> Answers:
    """Returns the answers that were given, checked, or raises `InvalidAnswersError`."""
    measured: Answers = {}
    problems = {}
    for question in measuring_questions(catalog):
        value = given.get(question.name) if question.counts(measured) else None
        try:
            if value is None and question.required:
                raise RefusedError(MISSING)
            if cleaned := (question.default if value is None else question.clean(value)):
                measured[question.name] = cleaned
        except RefusedError as error:
            problems[question.name] = error.message
    if problems:
        raise InvalidAnswersError(problems)
    return measured


def measured_rows(measured: Answers, catalog: Catalog) -> list[Row]:
    asked = (question for question in measuring_questions(catalog) if question.name in measured)
    return [Row(question.label, question.shown(measured[question.name])) for question in asked]
