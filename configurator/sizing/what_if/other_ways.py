"""The other good ways to build the same axis, each with what it gains and what it costs."""

from collections.abc import Iterator
from dataclasses import dataclass

from configurator.sizing.asking.answers import read_application
from configurator.sizing.asking.common_questions import BALANCED, SIMPLEST, SMALLEST
from configurator.sizing.basics.status import exceeds
from configurator.sizing.basics.text import Text, exact, text
from configurator.sizing.candidate import Candidate
from configurator.sizing.explain.trade_offs import trade_offs
from configurator.sizing.questions import Answers, for_type
from configurator.sizing.ranking import marks_missed_by
from configurator.sizing.selection import Selection, recommend
from configurator.sizing.what_if.adjustments import (
    ASSUMED_FRICTION,
    ON_A_CARRIAGE,
    WITH_A_CENTRE_BEARING,
)


@dataclass(frozen=True)
class Way:
    key: str
    title: Text
    answers: Answers
    """All answers that lead to it."""
    candidate: Candidate
    gains: list[Text]
    costs: list[Text]


def other_ways(selection: Selection) -> list[Way]:
    """Only beside the recommendation, and only those that differ from it and are no less sure."""
    chosen = selection.subject
    if chosen is None or chosen is not selection.best:
        return []
    answers = selection.application.answers
    if not chosen.unit.entered_by_user:
        answers = for_type(answers, None)
    ways, seen = [], {_build(chosen)}
    for key, title, changes in _tries(chosen):
        application = read_application(answers | changes, selection.catalog)
        other = recommend(application, selection.catalog)
        if other is None or _doubts(other) > _doubts(chosen) or _build(other) in seen:
            continue
        if application.is_pulled and marks_missed_by(other.case).reserve:
            continue  # A lift that barely holds is no good way.
        gains, costs = trade_offs(other, chosen)
        if _keeps_its_promise(key, other, chosen) and gains:
            seen.add(_build(other))
            ways.append(Way(key, title, application.answers, other, gains, costs))
    return ways


def _tries(chosen: Candidate) -> Iterator[tuple[str, Text, Answers]]:
    app, motor_rpm = chosen.case.app, chosen.case.family.ordinary_motor_rpm
    aims = {
        BALANCED: text("With a reserve and a long life"),
        SMALLEST: text("The smallest"),
        SIMPLEST: text("The simplest, at full thrust"),
    }
    if any(x is not None for x in (app.max_thrust_n, app.max_contact_force_n, app.wanted_life_h)):
        aims[SIMPLEST] = text("The simplest")
    if app.aim == SMALLEST:
        aims[BALANCED] = text("With less effort")
    yield from ((aim, title, {"aim": aim}) for aim, title in aims.items() if aim != app.aim)
    if app.riding_kg:
        title = text(
            "With the load on its own carriage (friction {friction} assumed)",
            friction=exact(ASSUMED_FRICTION),
        )
        yield "carriage", title, ON_A_CARRIAGE.answers
    if app.sides > 1 and not app.centre_bearing and app.bearings != "double_one_end":
        yield "centre", text("With a bearing between the nuts"), WITH_A_CENTRE_BEARING.answers
    if exceeds(chosen.case.duty.shaft_speed_rpm, motor_rpm) and not app.motor_must_fit:
        title = text("Driven directly by a motor of {speed}", speed=exact(motor_rpm, "rpm"))
        yield "ordinary_motor", title, {"max_shaft_speed_rpm": motor_rpm}


def _keeps_its_promise(key: str, other: Candidate, chosen: Candidate) -> bool:
    return key != SMALLEST or other.unit.shaft_diameter_mm < chosen.unit.shaft_diameter_mm


def _doubts(candidate: Candidate) -> int:
    """The number of warnings, since both candidates fit."""
    return len(candidate.deciding_checks) + bool(candidate.motor_trouble)


def _build(candidate: Candidate) -> tuple[object, ...]:
    case = candidate.case
    return case.unit.name, case.units, case.bearings, case.duty.set_thrust_n, _doubts(candidate)
