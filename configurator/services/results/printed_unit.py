"""The unit that a datasheet shows, as part of the address that leads back to it."""

import math

from configurator.services.addresses import answers_query, spelled
from configurator.sizing.asking.common_questions import SIMPLEST
from configurator.sizing.candidate import Candidate
from configurator.sizing.questions import Answers
from configurator.sizing.selection import Selection

PRINTED = "printed"
"""Linked units, bearings and set thrust. With `type` they tell if the catalog still agrees."""


def _mark(candidate: Candidate) -> str:
    case = candidate.case
    thrust_n = candidate.values["set_thrust_n"] or 0
    return f"{case.units},{case.bearings.key},{spelled(float(f'{thrust_n:.12g}'))}"


def printed_query(selection: Selection) -> dict[str, str]:
    answers, subject = selection.application.answers, selection.subject
    if subject is None:
        return answers_query(answers)
    return answers_query(answers | {"type": subject.unit.name}) | {PRINTED: _mark(subject)}


def answers_as_printed(mark: str, selection: Selection) -> Answers | None:
    """The answers that ask for the printed unit, where today's catalog would give another."""
    subject, app = selection.subject, selection.application
    try:
        units, bearings, thrust = mark.split(",")
        count, thrust_n = int(float(units)), float(thrust)
    except (ValueError, OverflowError):
        return None
    if subject is None or not math.isfinite(thrust_n) or _mark(subject) == mark:
        return None
    pinned: Answers = {"bearings": bearings, "aim": SIMPLEST}
    if count != subject.case.units:
        pinned["max_units"] = count
    if thrust_n and thrust_n != subject.unit.rated_thrust_n:
        pinned["max_thrust_n"] = count * thrust_n
    return app.answers | pinned
