"""Statuses, and comparisons in which binary rounding cannot tip a value over its limit."""

import math
from enum import IntEnum
from typing import TypeAlias

import numpy as np
from numpy.typing import NDArray

from configurator.sizing.basics.text import Text, text
from configurator.sizing.formulas import Numbers

TOLERANCE = 1e-12

Mask: TypeAlias = NDArray[np.bool_]
Statuses: TypeAlias = NDArray[np.int64]

# For each status: the verdict on its own, and within a sentence.
_VERDICTS = (
    (text("Suitable"), text("suitable")),
    (text("Maker to confirm"), text("for the maker to confirm")),
    (text("Not confirmed"), text("not confirmed")),
    (text("Not suitable"), text("not suitable")),
)


class Status(IntEnum):
    """From best to worst."""

    PASS = 0
    WARN = 1
    UNKNOWN = 2
    FAIL = 3

    @property
    def key(self) -> str:
        return ("pass", "warn", "unknown", "fail")[self]

    @property
    def fits(self) -> bool:
        return self <= Status.WARN

    @property
    def as_verdict(self) -> Text:
        return _VERDICTS[self][0]

    @property
    def as_verdict_in_a_sentence(self) -> Text:
        return _VERDICTS[self][1]


# As plain numbers, which numpy takes faster than members of an enum.
_PASS, _WARN, _UNKNOWN, _FAIL = map(int, Status)


def exceeds(value: Numbers, limit: Numbers) -> Mask:
    """value > limit, for a positive limit. False where either is NaN."""
    return np.asarray(value > limit * (1 + TOLERANCE))


def reaches(value: Numbers, limit: Numbers) -> Mask:
    """value ≥ limit, for a positive limit. False where either is NaN."""
    return np.asarray(value >= limit * (1 - TOLERANCE))


def missing(value: Numbers) -> Mask:
    return np.asarray(np.isnan(value))


def grade(
    *, fails: Mask | bool = False, unknown: Mask | bool = False, warns: Mask | bool = False
) -> Statuses:
    """The worst status that applies."""
    # Most checks have only one or two of these, and each pass over the variants counts.
    status: Statuses | int = _PASS
    for applies, worse in ((warns, _WARN), (unknown, _UNKNOWN), (fails, _FAIL)):
        if applies is not False:
            status = np.where(applies, worse, status)
    return np.asarray(status)


def known(value: float) -> float | None:
    """A number fit to leave the core: never NaN or infinite."""
    return value if math.isfinite(value) else None
