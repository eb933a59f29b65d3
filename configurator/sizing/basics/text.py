"""Messages that are not worded yet, so that one result serves every language and unit system."""

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import TypeAlias

USUAL_DIGITS = 3
EXACT_DIGITS = 7
ESTIMATE_DIGITS = 2


# Amount and Text are made by the hundred for each result, and frozen ones take twice as long.
@dataclass(slots=True)
class Amount:
    """A metric figure, shown to `digits` significant digits. None or NaN means not known."""

    value: float | None
    unit: str = ""
    digits: int = USUAL_DIGITS
    is_example: bool = False
    """A value to type in: round in any unit, and without digit groups."""
    ceiling: float = math.inf
    """A greater value deserves no digits, and is shown as "more than" this."""
    rounding: int = 0
    """1 for a least figure and −1 for a greatest, which any unit must round to the safe side."""


@dataclass(frozen=True, slots=True)
class Localized:
    """Wording that staff keep in the catalog. An empty German text falls back to English."""

    en: str
    de: str = ""


@dataclass(slots=True, eq=False)
class Text:
    """An English sentence with `{placeholders}`, which is also its key in the translations."""

    template: str
    values: Mapping[str, "Sayable"]


Sayable: TypeAlias = Text | Localized | Amount | str | int | Sequence["Sayable"]


def text(template: str, /, **values: Sayable) -> Text:
    """Mark a message for translation. The template must be a literal, to be extracted."""
    return Text(template, values)


def exact(value: float | None, unit: str = "") -> Amount:
    """A figure that somebody stated, which must not be rounded like a computed one."""
    return Amount(value, unit, EXACT_DIGITS)


def digits_to_tell_apart(
    value: float | None, limit: float | None, usual: int = USUAL_DIGITS
) -> int:
    """Enough digits that a value close to its limit does not look the same as the limit.

    >>> digits_to_tell_apart(0.25, 0.4), digits_to_tell_apart(0.40002, 0.4)
    (3, 6)
    """
    if not value or not limit or not 0.9 < value / limit < 1.1:
        return usual  # Nearly all of them, and this is the cheaper test.
    gap = abs(value - limit) / max(abs(value), abs(limit))
    if not 1e-9 < gap < 0.01:
        return USUAL_DIGITS
    return math.ceil(-math.log10(gap)) + 1
