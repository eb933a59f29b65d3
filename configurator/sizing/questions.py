"""What a question is, and how one answer is checked. Forms and API share these declarations."""

import math
import re
import unicodedata
from collections.abc import Mapping
from dataclasses import dataclass, replace
from enum import Enum, auto
from typing import Any, NamedTuple, Self, TypeAlias

from configurator.sizing.basics.text import Sayable, Text, exact, text

Answers: TypeAlias = dict[str, Any]
"""By question name. A member of a group has a dotted name, such as `winding.tension_n`."""


class Kind(Enum):
    NUMBER = auto()
    WHOLE_NUMBER = auto()
    FLAG = auto()
    ONE_OF = auto()
    MANY_OF = auto()
    TEXT = auto()
    MOVES = auto()
    """A list, whose members are questions of their own."""


class Measure(Enum):
    """What a number measures, where that allows more ways to type it than its unit does."""

    PLAIN = auto()
    MATERIAL = auto()
    PITCH = auto()
    CYCLES_PER_HOUR = auto()
    HOURS_PER_YEAR = auto()
    RATIO = auto()


@dataclass(frozen=True)
class Choice:
    value: str | float | bool
    label: Sayable
    hint: Sayable = ""


class RefusedError(ValueError):
    """One input cannot be used; `message` says why."""

    def __init__(self, message: Text) -> None:
        super().__init__(message.template)
        self.message = message


class InvalidAnswersError(ValueError):
    def __init__(self, problems: dict[str, Text]) -> None:
        super().__init__(", ".join(problems))
        self.problems = problems


_SETS_A_DIRECTION = re.compile("[\u202a-\u202e\u2066-\u2069]")
MISSING = text("This answer is needed.")
YES_NO = (Choice(False, text("No")), Choice(True, text("Yes")))


class Rewording(NamedTuple):
    """How a question reads after one answer to another."""

    after: tuple[str, str]
    label: Text
    hint: Sayable = ""


@dataclass(frozen=True)
class Question:
    name: str
    label: Text
    hint: Sayable = ""
    kind: Kind = Kind.NUMBER
    unit: str = ""
    limits: tuple[float, float] | None = None
    """Both ends included. A number without limits must be above 0. For a text, its length."""
    choices: tuple[Choice, ...] = ()
    default: Any = None
    required: bool = False
    only_if: tuple[str, object] | None = None
    """The question counts only while that other question has that answer."""
    is_never_preselected: bool = False
    """Its default is only an assumption, so an answer is kept even where it is the default."""
    measure: Measure = Measure.PLAIN
    rewording: Rewording | None = None

    def as_asked(self, answers: Mapping[str, object]) -> Self:
        other = self.rewording
        if other is None or answers.get(other.after[0]) != other.after[1]:
            return self
        return replace(self, label=other.label, hint=other.hint)

    def counts(self, answers: Answers) -> bool:
        return self.only_if is None or answers.get(self.only_if[0]) == self.only_if[1]

    def clean(self, value: object) -> Any:
        """Return the answer in its one proper form, or raise `RefusedError`."""
        if self.kind is Kind.FLAG:
            if not isinstance(value, bool):
                raise RefusedError(text("Answer with true or false."))
            return value
        if self.kind is Kind.ONE_OF:
            return self._choice(value)
        if self.kind is Kind.MANY_OF:
            if not isinstance(value, list | tuple):
                raise RefusedError(text("Give a list."))
            chosen = {self._choice(item) for item in value}
            return tuple(choice.value for choice in self.choices if choice.value in chosen)
        return self._text(value) if self.kind is Kind.TEXT else self._number(value)

    def shown(self, value: Any) -> Sayable:
        """A cleaned answer in words."""
        if self.kind in (Kind.NUMBER, Kind.WHOLE_NUMBER):
            return exact(value, self.unit)
        if self.kind is Kind.TEXT:
            return str(value)
        chosen = value if self.kind is Kind.MANY_OF else (value,)
        return [c.label for c in self.choices if c.value in chosen] or text("None")

    def _choice(self, value: object) -> str | float:
        for choice in self.choices:
            if choice.value == value and not isinstance(value, bool):
                return choice.value
        allowed = [str(choice.value) for choice in self.choices]
        raise RefusedError(text("Choose one of: {allowed}.", allowed=allowed))

    def _text(self, value: object) -> str | None:
        if not isinstance(value, str):
            raise RefusedError(text("Give it as text."))
        line, most = on_one_line(value), self.limits[1] if self.limits else math.inf
        if len(line) > most:
            problem = text(
                "Use at most {most} characters; this has {count}.", most=int(most), count=len(line)
            )
            raise RefusedError(problem)
        return line or None

    def _number(self, value: object) -> float:
        if isinstance(value, bool) or not isinstance(value, int | float):
            raise RefusedError(text("Enter a number."))
        try:
            number = float(value) + 0.0  # Adding zero turns -0.0 into 0.0.
        except OverflowError:
            number = math.inf
        if not math.isfinite(number):
            raise RefusedError(text("Enter a finite number."))
        if self.limits is None:
            if number <= 0:
                raise RefusedError(text("Enter a number above 0."))
        elif not self.limits[0] <= number <= self.limits[1]:
            low, high = (exact(limit, self.unit) for limit in self.limits)
            raise RefusedError(text("Enter a value from {low} to {high}.", low=low, high=high))
        if self.kind is Kind.WHOLE_NUMBER:
            if not number.is_integer():
                raise RefusedError(text("Enter a whole number."))
            return int(number)
        return number


def on_one_line(typed: str) -> str:
    """Returns it without what does not print, or would turn the figures after it round."""
    shown = _SETS_A_DIRECTION.sub("", typed)
    letters = (" " if unicodedata.category(c) in ("Cc", "Cs") else c for c in shown)
    return " ".join("".join(letters).split())


def flag(name: str, label: Text, hint: Sayable = "") -> Question:
    return Question(name, label, hint, Kind.FLAG, choices=YES_NO, default=False)


def nested(answers: Answers) -> Answers:
    """Gather dotted names into groups, as the API spells them.

    >>> nested({"mass_kg": 2, "winding.tension_n": 50})
    {'mass_kg': 2, 'winding': {'tension_n': 50}}
    >>> nested({"moves.2.time_s": 3, "moves.1.time_s": 4})
    {'moves': [{'time_s': 4}, {'time_s': 3}]}
    """
    result: Answers = {}
    for name, value in answers.items():
        group, dot, member = name.partition(".")
        if not dot:
            result[name] = value
        elif "." not in member:
            result.setdefault(group, {})[member] = value
        else:
            number, _, member = member.partition(".")
            rows = result.setdefault(group, [])
            rows += [{} for _ in range(int(number) - len(rows))]
            rows[int(number) - 1][member] = value
    return result


def for_type(answers: Answers, name: str | None) -> Answers:
    """The same application with another type, or none. Entered figures stay with theirs."""
    if name == answers.get("type"):
        return answers
    kept = {k: v for k, v in answers.items() if k != "type" and not k.startswith("unit_data.")}
    return kept | ({"type": name} if name else {})
