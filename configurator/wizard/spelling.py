"""Between what is typed into a form and the one spelling that an address has.

A form sends `typed=1` with its fields as typed, and `NAME.was` with the value that a number
field started from. `NAME.unit` is the unit chosen beside a field, unless that is its own.
Text that cannot be read travels on as `NAME.typed`, so that it is not lost.
"""

import re
from collections.abc import Container, Iterable
from typing import Any, TypeAlias

from django.http import QueryDict

from configurator.services.addresses import spelled
from configurator.services.language.typed_numbers import TypedNumber, field_text, read_number
from configurator.services.language.wording import current_wording, wording_for
from configurator.sizing.basics.text import Text, exact, text
from configurator.sizing.questions import Kind, Question, RefusedError

Spelled: TypeAlias = dict[str, str]

TYPED_MARK, DRAFT, WAS, UNIT = "typed", ".typed", ".was", ".unit"
NUMBER_KINDS = (Kind.NUMBER, Kind.WHOLE_NUMBER)

_PLAIN_NUMBER = re.compile(r"-?[0-9]+(\.[0-9]+)?(e[+-]?[0-9]+)?")
_FLAGS = {"true": True, "false": False}
_LONGEST_DRAFT = 100


def is_given(name: str, answers: Spelled) -> bool:
    """Whether the question has an answer, if only one that cannot be read."""
    return name in answers or name + DRAFT in answers


def from_address(query: QueryDict, names: Iterable[str]) -> Spelled:
    found = {}
    for name in names:
        for key in (name, name + DRAFT):
            if key not in query:
                continue
            values = [value for value in query.getlist(key) if value.strip()]
            if values:
                found[key] = ",".join(values) if name == "extras" else values[-1]
    return found


def take_typed(answers: Spelled, questions: Iterable[Question], form: QueryDict) -> Spelled:
    """Respell a form's fields in `answers`. Return those typed with a unit of their own."""
    converted = {}
    for question in questions:
        name = question.name
        typed = answers.pop(name, "").strip()
        answers.pop(name + DRAFT, None)
        if typed[-1:].isdigit() and (unit := form.get(name + UNIT)):
            typed = f"{typed} {unit}"
        if typed and question.kind in NUMBER_KINDS:
            if was := _untouched(question, typed, form.get(name + WAS, "")):
                typed = was
            else:
                try:
                    number = _read(typed, question)
                except RefusedError:
                    answers[name + DRAFT] = typed[:_LONGEST_DRAFT]
                    continue
                if number.was_converted:
                    converted[name] = typed
                typed = spelled(number.metric_value)
        is_default = question.default is not None and typed == spelled(question.default)
        if typed and (question.is_never_preselected or not is_default):
            answers[name] = typed
    return converted


def _read(typed: str, question: Question) -> TypedNumber:
    return read_number(typed, question.unit, current_wording(), question.measure)


def readings_query(converted: Spelled) -> dict[str, list[str]]:
    """What the next page needs to say how these were read."""
    return {"read": [f"{name}:{typed}" for name, typed in converted.items()]} if converted else {}


def readings_from(query: QueryDict, names: Container[str]) -> Spelled:
    pairs = (entry.partition(":") for entry in query.getlist("read"))
    return {name: typed for name, _, typed in pairs if name in names}


def _untouched(question: Question, typed: str, was: str) -> str | None:
    """A field shows a rounded value; left alone, it must keep the exact one."""
    return was if was and typed == shown_in_field(question, was) else None


def shown_in_field(question: Question, spelling: str) -> str:
    try:
        return field_text(_number(question, spelling), question.unit, current_wording())
    except RefusedError:
        return spelling


def value_of(question: Question, answers: Spelled) -> Any:
    """The answer as the API would get it, None if there is none, or `RefusedError`."""
    if draft := answers.get(question.name + DRAFT):
        _read(draft, question)
        # It reads now only because language or units have changed since it was typed.
        raise RefusedError(text("Check this number, then continue."))
    spelling = answers.get(question.name)
    if spelling is None:
        return None
    if question.kind in NUMBER_KINDS:
        return _number(question, spelling)
    if question.kind is Kind.TEXT:
        return spelling
    if question.kind is Kind.FLAG:
        return _FLAGS.get(spelling.lower(), spelling)
    if question.kind is Kind.MANY_OF:
        return spelling.split(",")
    if any(choice.value == spelling for choice in question.choices):
        return spelling  # A name may look like a number, as a steel's does.
    as_number = spelling.replace(",", ".")
    return float(as_number) if _PLAIN_NUMBER.fullmatch(as_number) else spelling


def _number(question: Question, spelling: str) -> float:
    if _PLAIN_NUMBER.fullmatch(spelling) and abs(float(spelling)) < float("inf"):
        return float(spelling)
    # An address edited by hand is read alike for whoever opens it.
    return read_number(spelling, question.unit, wording_for(), question.measure).metric_value


def how_it_was_read(question: Question, typed: str) -> Text | None:
    try:
        number = _read(typed, question)
    except RefusedError:
        return None
    amount = exact(number.metric_value, question.unit)
    if number.is_bare_wire:
        return text(
            "{typed} was read as {amount}. That is the bare wire, without insulation.",
            typed=typed,
            amount=amount,
        )
    if question.unit in ("Nm", "Ncm") and (
        quotient := re.search(r"[a-z.]+ ?/ ?[a-z]+", typed, re.I)
    ):
        return text(
            "{typed} was read as {product}, a force times a length: {amount}.",
            typed=typed,
            product=re.sub(" ?/ ?", "-", quotient[0]),
            amount=amount,
        )
    return text("{typed} was read as {amount}.", typed=typed, amount=amount)
