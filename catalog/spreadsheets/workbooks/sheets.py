"""Sheets and cells, whatever format they come from, and the limits on their size."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, field
from decimal import Decimal
from typing import Self, TypeAlias

from catalog.spreadsheets.workbooks.number_formats import Look, look_of
from catalog.spreadsheets.workbooks.views import MAX_CELLS as MAX_CELLS
from catalog.spreadsheets.workbooks.views import CellBudget as CellBudget
from catalog.spreadsheets.workbooks.views import Merge, Unseen, View
from catalog.spreadsheets.workbooks.views import is_empty as is_empty

MAX_ROWS = 10_000
HEADER_WITHIN_ROWS = 30
TOO_MANY_ROWS = "The file has more than 10,000 rows."

Grid: TypeAlias = Iterator[tuple[int, Sequence[object]]]
"""The rows that are not empty, each with the number that a spreadsheet shows for it."""

Merges: TypeAlias = dict[int, dict[int, int]]
"""By first row and column index, the last row of a merged cell."""


@dataclass(frozen=True)
class UncomputedFormula:
    """A formula that was saved without its value. It must not pass for an empty cell."""


@dataclass(frozen=True)
class Sheet:
    name: str
    grid: Grid
    is_hidden: bool = False
    view: View = field(default_factory=View)


class SheetNumber(float):
    """A number with how its cell shows it."""

    is_formula: bool
    look: Look

    @classmethod
    def looking(cls, value: float, is_formula: bool, look: Look) -> Self:
        number = cls(value)
        number.is_formula, number.look = is_formula, look
        return number

    @classmethod
    def shown(cls, value: float, is_formula: bool, places: int | None, label: str) -> Self:
        return cls.looking(value, is_formula, Look(after=f" {label}", decimals=places))

    @classmethod
    def in_excel_format(cls, value: float, is_formula: bool, number_format: str) -> Self:
        return cls.looking(value, is_formula, look_of(value, number_format))

    @property
    def label(self) -> str:
        """What the cell's format adds, such as a currency sign."""
        return f"{self.look.before} {self.look.after}".strip()

    @property
    def places(self) -> int | None:
        """The decimals of its value that the cell shows; None for as many as fit."""
        if self.look.decimals is None:
            return None
        if self.look.has_exponent:
            return self.look.decimals - Decimal(f"{self:.15g}").adjusted()
        return self.look.decimals + 2 * self.look.is_percentage

    @property
    def is_percentage(self) -> bool:
        """Its cell shows a hundred times its value. A percent sign in quotes is only a label."""
        return self.look.is_percentage

    @property
    def least_digits(self) -> int:
        """Its format fills it up to so many digits with zeros in front, as a postcode's does."""
        return self.look.least_digits


def formatted(value: float | str, is_formula: bool, look: Look) -> object:
    """Returns the cell that a number or a text makes in a format."""
    if is_empty(value):
        return value
    if look.is_blank:
        return Unseen()
    if isinstance(value, str):
        # A format without a place for the text shows its own words instead.
        return look.before + value + look.after if look.is_plain else look.before or value
    return SheetNumber.looking(value, is_formula, look)


def filled_rows(rows: Iterable[tuple[int, Sequence[object]]], merges: Merges) -> Grid:
    """The value of a cell that is merged over several rows counts for each."""
    ranges = [Merge(top, last, i, i) for top, row in merges.items() for i, last in row.items()]
    return View(ranges).shown(rows)
