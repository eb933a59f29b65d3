"""The unit that a datasheet shows, as part of the address that leads back to it."""

import math

from configurator.services.addresses import answers_query, spelled
from configurator.sizing.asking.common_questions import SIMPLEST
from configurator.sizing.axis.geometry import AxisGeometry
from configurator.sizing.axis.shaft import ShaftPart
from configurator.sizing.basics.status import known
from configurator.sizing.basics.text import Amount, Text, text
from configurator.sizing.candidate import Candidate
from configurator.sizing.formulas.mounting import cut_length_mm
from configurator.sizing.questions import Answers
from configurator.sizing.selection import Selection

PRINTED = "printed"
"""Linked units, bearings and set thrust, then the shaft's span and cut length.

With `type` they tell whether today's result still agrees. Release 0.2 printed the first three.
"""


def _spelling(*figures: float) -> str:
    return ",".join(spelled(float(f"{known(figure) or 0:.12g}")) for figure in figures)


def _mark(candidate: Candidate) -> str:
    case = candidate.case
    return f"{case.units},{case.bearings.key},{_spelling(case.duty.set_thrust_n)}"


def _of_the_unit(mark: str) -> str:
    return ",".join(mark.split(",")[:3])


def printed_query(selection: Selection) -> dict[str, str]:
    answers, subject = selection.application.answers, selection.subject
    if subject is None:
        return answers_query(answers)
    shaft = ShaftPart(subject.case)
    mark = f"{_mark(subject)},{_spelling(shaft.span_mm, shaft.cut_length_mm)}"
    return answers_query(answers | {"type": subject.unit.name}) | {PRINTED: mark}


def answers_as_printed(mark: str, selection: Selection) -> Answers | None:
    """The answers that ask for the printed unit, where today's result would be another."""
    subject, app = selection.subject, selection.application
    try:
        units, bearings, thrust = _of_the_unit(mark).split(",")
        count, thrust_n = int(float(units)), float(thrust)
    except (ValueError, OverflowError):
        return None
    if subject is None or not math.isfinite(thrust_n) or _mark(subject) == _of_the_unit(mark):
        return None
    pinned: Answers = {"bearings": bearings, "aim": SIMPLEST}
    if count != subject.case.units:
        pinned["max_units"] = count
    if thrust_n and thrust_n != subject.unit.rated_thrust_n:
        pinned["max_thrust_n"] = count * thrust_n
    return app.answers | pinned


def shaft_since_printing(mark: str, candidate: Candidate) -> Text | None:
    """Returns a sentence where the printed shaft is not the one that today's result draws."""
    shaft, parts = ShaftPart(candidate.case), mark.split(",")
    if candidate.case.app.comes_with_shaft or not known(shaft.span_mm) or len(parts) < 3:
        return None
    try:
        span_mm, cut_mm = map(float, parts[3:]) if parts[3:] else _without_blocks_mm(candidate)
    except ValueError:
        return None
    if _spelling(span_mm, cut_mm) == _spelling(shaft.span_mm, shaft.cut_length_mm) or not cut_mm:
        return None
    return text(
        "Your datasheet has a shaft of {old_cut}, with {old_span} between the bearings. With "
        "today's room for bearing blocks it is {cut}, with {span}. Check this before you build.",
        old_cut=Amount(cut_mm, "mm"),
        old_span=Amount(span_mm, "mm"),
        cut=Amount(shaft.cut_length_mm, "mm"),
        span=Amount(shaft.span_mm, "mm"),
    )


def _without_blocks_mm(candidate: Candidate) -> tuple[float, float]:
    """Span and cut length as release 0.2 printed them."""
    case, axis = candidate.case, AxisGeometry(candidate.case)
    diameter_mm, clearance = case.unit.shaft_diameter_mm, case.family.end_clearance_diameters
    own_mm = axis.sides * (axis.stroke_mm + axis.group_mm) + clearance * diameter_mm
    span_mm = case.app.shaft_length_mm or own_mm
    cut_mm = float(cut_length_mm(span_mm, diameter_mm, case.bearings.double_ends))
    return span_mm, case.app.shaft_cut_length_mm or cut_mm
