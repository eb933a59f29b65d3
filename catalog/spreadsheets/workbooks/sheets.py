"""Sheets and cells, whatever format they come from, and the limits on their size."""

import re
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from typing import Self, TypeAlias

from openpyxl.styles.numbers import BUILTIN_FORMATS

from catalog.spreadsheets.faults import refused

MAX_ROWS = 10_000
MAX_CELLS = 2_000_000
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


class SheetNumber(float):
    """A number with what its cell shows around it."""

    is_formula: bool
    places: int | None
    label: str
    """What the cell's format adds, such as a currency sign."""
    is_percentage = False
    """Its cell shows a hundred times its value. A percent sign in quotes is only a label."""
    least_digits = 0
    """Its format fills it up to so many digits with zeros in front, as a postcode's does."""

    @classmethod
    def shown(cls, value: float, is_formula: bool, places: int | None, label: str) -> Self:
        number = cls(value)
        number.is_formula, number.places, number.label = is_formula, places, label.strip()
        return number

    @classmethod
    def in_excel_format(cls, value: float, is_formula: bool, number_format: str) -> Self:
        positive = number_format.split(";")[0]
        pattern = re.sub(r'"[^"]*"|\[[^]]*]|[\\_*].', "", positive)
        digits = re.search(r"[0#?](?:\.([0#?]*))?(?![0#?,.])", pattern)
        is_scaled = re.search(r"[%/]|[Ee][+-]|,(?![0#?])", pattern)
        places = len(digits[1] or "") if digits and not is_scaled else None
        label = re.sub(r"\[\$([^]-]*)[^]]*]|\[[^]]*]|[_*].", r"\1", positive)
        label = re.sub(r'General|[0#?,."\\@()]', "", label)
        # Excel shows the "$" of its built-in formats as the reader's own currency.
        if number_format in BUILTIN_FORMATS.values():
            label = label.replace("$", "")
        number = cls.shown(value, is_formula, places, label)
        number.least_digits = pattern.partition(".")[0].count("0")
        number.is_percentage = "%" in pattern
        return number


class CellBudget:
    """A small file can describe a vast sheet, so cells are counted before they are made."""

    def __init__(self) -> None:
        self._left = MAX_CELLS

    def spend(self, cells: int) -> None:
        self._left -= cells
        if self._left < 0:
            raise refused("The file has more than 2 million cells. Copy the table to a new file.")


def is_empty(cell: object) -> bool:
    return cell is None or (isinstance(cell, str) and not cell.strip())


def filled_rows(rows: Iterable[tuple[int, Sequence[object]]], merges: Merges) -> Grid:
    """The value of a cell that is merged over several rows counts for each."""
    spanning: dict[int, tuple[int, object]] = {}
    for number, row in rows:
        if all(map(is_empty, row)):
            continue
        spanning = {index: span for index, span in spanning.items() if span[0] >= number}
        cells = [*row, *[None] * (max(spanning, default=-1) + 1 - len(row))]
        for index, (_, value) in spanning.items():
            cells[index] = value
        for index, last in merges.get(number, {}).items():
            if index < len(cells):
                spanning[index] = last, cells[index]
        yield number, cells
