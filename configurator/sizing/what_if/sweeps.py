"""Trying many values of an answer at once."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from typing import Any, TypeAlias

import numpy as np
from numpy.typing import NDArray

from configurator.sizing.application import Application
from configurator.sizing.basics.catalog import Family, UnitType
from configurator.sizing.basics.status import Status
from configurator.sizing.basics.units import Unit
from configurator.sizing.basics.variants import Variants
from configurator.sizing.formulas import Array
from configurator.sizing.questions import Question
from configurator.sizing.selection import all_variants, evaluate

UnitOf: TypeAlias = Callable[[str], Unit]
"""From a metric unit to the one that the user reads, in which offered values should be round."""

_DECADES = 3


def current_value(app: Application, name: str) -> float | None:
    """The answer to a question with a plain or dotted name."""
    held: Any = app
    for part in name.split("."):
        held = held[int(part) - 1] if part.isdigit() else getattr(held, part, None)
    return None if held is None else float(held)


def round_values(
    start: float, question: Question, unit_of: UnitOf, *, upward: bool, digits: int = 2
) -> Array:
    """Values of few significant digits, leading away from `start` within the question's limits."""
    unit = unit_of(question.unit)
    low, high = question.limits or (1e-6, 1e9)
    power = int(np.floor(np.log10(np.clip(start, 1e-3, 1e9) / unit.size))) + 1 - digits
    powers = np.arange(power, power + _DECADES + 2) if upward else power - np.arange(_DECADES)
    leading = np.arange(10 ** (digits - 1), 10**digits)
    values = np.sort((leading * 10.0 ** powers[:, None]).ravel()) * unit.size
    if low == 0:
        values = np.insert(values, 0, 0.0)
    beyond = values > start * (1 + 1e-9) if upward else values < start * (1 - 1e-9)
    values = values[beyond & (values >= low) & (values <= high)]
    return values if upward else values[::-1]


def tidy_value(value: float) -> float:
    """Without binary noise, as it will stand in an address."""
    return float(f"{value:.12g}")


@dataclass(frozen=True)
class TypeMap:
    types: Sequence[UnitType]
    winners: NDArray[np.int64]
    """An index into `types` for each mass (rows) and speed (columns); −1 where nothing fits."""


def type_map(app: Application, family: Family, masses_kg: Array, speeds_m_s: Array) -> TypeMap:
    """The recommendation for every pair of mass and speed, all other answers as they are."""
    variants = Variants([row for row in all_variants(app, family).rows if not row.unit.retired])
    swept = app.swept("mass_kg", masses_kg[:, None, None])
    swept = swept.swept(app.speed_question, speeds_m_s[None, :, None])
    evaluation = evaluate(swept, family, variants)
    types = list(dict.fromkeys(row.unit for row in variants.rows))
    type_of_row = np.array([types.index(row.unit) for row in variants.rows])
    fits = evaluation.verdicts.min(axis=2) <= Status.WARN.value
    return TypeMap(types, np.where(fits, type_of_row[evaluation.order[..., 0]], -1))
