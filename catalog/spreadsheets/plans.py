"""What an import would change, worked out before anything is saved."""

import copy
import re
from collections.abc import Callable, Iterator, Mapping
from contextlib import contextmanager
from dataclasses import dataclass, field, replace
from typing import Any

from django.contrib.auth.base_user import AbstractBaseUser
from django.core.exceptions import ValidationError
from django.db import models, transaction

from catalog import review
from catalog.bulk_saving import save_all
from catalog.history import import_reason
from catalog.models import Price, PriceList, Revision
from catalog.spreadsheets.cells import (
    as_shown,
    bare_figure,
    check_unit,
    decimal_mark_of,
    decimal_of,
    is_numeric,
    value_of,
)
from catalog.spreadsheets.faults import Choices, Fault, FileRefusedError
from catalog.spreadsheets.tables import Row, Table, left_out
from catalog.spreadsheets.writing import plain

Columns = Mapping[str, "models.Field[Any, Any]"]

_TOTAL = re.compile(r"((sub|grand )?total|sum|(zwischen|gesamt)?summe|gesamt)\b\D*$", re.IGNORECASE)


@dataclass(frozen=True)
class CellChange:
    column: str
    old: str
    new: str


@dataclass(frozen=True)
class RowChange:
    old: models.Model | None
    new: models.Model | None
    cells: list[CellChange]

    @property
    def label(self) -> str:
        return str(self.new or self.old)

    def lines(self) -> Iterator[str]:
        label = self.label if self.old else f"{self.label} (new)"
        for cell in self.cells:
            yield f"{label}, {cell.column}: {cell.old or 'empty'} -> {cell.new or 'cleared'}"


@dataclass
class Plan:
    notes: list[str]
    changes: list[RowChange] = field(default_factory=list)
    revision: str = field(default_factory=lambda: current_revision())
    choices: Choices = field(default_factory=Choices)

    def warnings(self) -> list[str]:
        removed = (c.old for c in self.changes if not c.new)
        return review.implausible(((c.old, c.new) for c in self.changes if c.new), removed)

    def impact(self) -> list[str]:
        # No result depends on a price.
        changes = [c for c in self.changes if not isinstance(c.new or c.old, Price | PriceList)]
        # On copies, so that the rolled-back trial leaves no keys in the new rows.
        return review.impact(replace(self, changes=copy.deepcopy(changes)).apply) if changes else []

    @transaction.atomic
    def apply(self, user: AbstractBaseUser | None = None, file_name: str = "") -> None:
        """All or nothing, and only onto the catalog that the plan was made for."""
        revision = Revision.objects.select_for_update().first() or Revision()
        if current_revision() != self.revision:
            raise FileRefusedError(
                Fault("The catalog has changed meanwhile. Check the file again.")
            )
        reason = import_reason(file_name, revision.number)
        save_all(((change.old, change.new) for change in self.changes), user, reason)


def current_revision() -> str:
    return str(Revision.objects.values_list("token", flat=True).first())


class RowReader:
    """Reads a table's cells, and gathers every fault by row and column."""

    def __init__(self, table: Table, columns: Columns) -> None:
        self.columns = columns
        self.faults = list(table.faults)
        self.choices = table.choices
        self._table = table
        self._noted = set(table.notes)
        self._rows_seen: dict[object, Row] = {}
        self._blamed: set[tuple[str, int, str]] = set()
        figures: dict[str, list[object]] = {}
        for row in table.rows:
            figures.setdefault(row.sheet, []).extend(self._figures(row).values())
        self._decimal_marks = {sheet: decimal_mark_of(cells) for sheet, cells in figures.items()}

    def _figures(self, row: Row) -> dict[str, object]:
        numeric = (column for column in row.cells if is_numeric(self.columns[column]))
        return {column: bare_figure(row.cells[column], column) for column in numeric}

    def note(self, note: str) -> None:
        if note not in self._noted:
            self._noted.add(note)
            self._table.notes.append(note)

    def has_figures(self, row: Row) -> bool:
        cells = self._figures(row).values()
        return any(re.fullmatch(r"[-+0-9.,' ]+", plain(cell)) for cell in cells)

    def our_rows(self, name_column: str, is_ours: Callable[[Row, str], bool]) -> list[Row]:
        """Without headings, totals and other people's items, which are noted as left out."""
        if any(self._table.key_column not in row.cells for row in self._table.rows):
            self.raise_faults()
        rows = []
        for row in self._table.rows:
            cell = row.cells.get(name_column)
            name = plain(cell).strip()
            is_total = any(map(_TOTAL.match, [name] if name else row.texts))
            is_unreadable = not isinstance(cell, str | float | None)
            if is_unreadable or (not is_total and is_ours(row, name)):
                rows.append(row)
                if row.stray_column:
                    cause = (
                        "This cell is in none of our columns. Has a decimal comma split a number?"
                    )
                    self.faults.append(row.fault(cause, row.stray_column))
            else:
                self.note(left_out(row))
        if self._table.rows and not rows:
            self.faults.append(Fault(f"No row names a {name_column}. Which column holds it?"))
        return rows

    def values(
        self,
        row: Row,
        special: Mapping[str, Callable[[object], Any]],
        formula_places: int | None = None,
    ) -> dict[str, Any]:
        """By column; a cell that cannot be read is left out."""
        values = {}
        for column, cell in row.cells.items():
            with self.blaming(row, column):
                if read := special.get(column):
                    values[column] = read(cell)
                elif is_numeric(self.columns[column]):
                    places = formula_places if column == "price" else None
                    values[column] = self._figure(row, column, places)
                else:
                    values[column] = value_of(cell, self.columns[column], None)
        return values

    def _figure(self, row: Row, column: str, formula_places: int | None) -> Any:
        cell = row.cells[column]
        figure = bare_figure(cell, column)
        check_unit(figure, column)
        shown = as_shown(figure, formula_places)
        value = value_of(shown, self.columns[column], self._decimal_marks[row.sheet])
        if figure is None and cell is not None:
            meaning = "no list price" if column == "price" else "not on file"
            self.note(str(row.fault(f"“{cell}” was read as {meaning}.", column)))
        elif shown is not figure and (exact := decimal_of(figure, None)) != decimal_of(shown, None):
            whose = "formula" if getattr(figure, "is_formula", False) else "cell"
            rounding = f"The {whose}'s {plain(exact)} was read as {plain(value)}."
            self.note(str(row.fault(rounding, column)))
        return value

    @contextmanager
    def blaming(self, row: Row, column: str = "") -> Iterator[None]:
        try:
            yield
        except ValidationError as error:
            by_field = error.message_dict if hasattr(error, "error_dict") else {"": error.messages}
            titles = {field.name: title for title, field in self.columns.items()}
            for name, causes in by_field.items():
                fault = row.fault(" ".join(causes), titles.get(name, column))
                if (
                    place := (row.sheet, row.number, fault.cell or fault.column)
                ) not in self._blamed:
                    self._blamed.add(place)
                    self.faults.append(fault)

    def is_repeated(self, key: object, row: Row, column: str) -> bool:
        first = self._rows_seen.setdefault(key, row)
        if first is not row:
            sheet = f" of sheet “{first.sheet}”" if first.sheet != row.sheet else ""
            self.faults.append(
                row.fault(f"{key} stands in row {first.number}{sheet} already.", column)
            )
        return first is not row

    def raise_faults(self) -> None:
        if self.faults:
            faults = sorted(dict.fromkeys(self.faults), key=lambda f: (f.sheet, f.row or 0))
            raise FileRefusedError(*faults, *map(Fault, self._table.unseen), choices=self.choices)


def changed_cells(old: Mapping[str, object], new: Mapping[str, object]) -> list[CellChange]:
    cells = (
        CellChange(column, plain(old.get(column)), plain(value)) for column, value in new.items()
    )
    return [
        cell for cell in cells if cell.old.replace("\r\n", "\n") != cell.new.replace("\r\n", "\n")
    ]
