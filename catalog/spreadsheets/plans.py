"""What an import would change, worked out before anything is saved."""

import copy
from collections.abc import Callable, Iterator, Mapping
from contextlib import contextmanager
from dataclasses import dataclass, field
from typing import Any

from django.contrib.auth.base_user import AbstractBaseUser
from django.core.exceptions import ValidationError
from django.db import models, transaction

from catalog import review
from catalog.history import import_reason
from catalog.models import Revision
from catalog.spreadsheets.cells import decimal_mark_of, is_numeric, value_of
from catalog.spreadsheets.faults import Fault, FileRefusedError
from catalog.spreadsheets.tables import Row, Table
from catalog.spreadsheets.writing import plain

Columns = Mapping[str, "models.Field[Any, Any]"]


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

    def warnings(self) -> list[str]:
        removed = (c.old for c in self.changes if not c.new)
        return review.implausible(((c.old, c.new) for c in self.changes if c.new), removed)

    def impact(self) -> list[str]:
        # On copies, so that the rolled-back trial leaves no keys in the new rows.
        return review.impact(lambda: copy.deepcopy(self).apply()) if self.changes else []

    @transaction.atomic
    def apply(self, user: AbstractBaseUser | None = None, file_name: str = "") -> None:
        """All or nothing, and only onto the catalog that the plan was made for."""
        revision = Revision.objects.select_for_update().first() or Revision()
        if current_revision() != self.revision:
            raise FileRefusedError(
                Fault("The catalog has changed meanwhile. Check the file again.")
            )
        for change in self.changes:
            row: Any = change.new or change.old
            row._history_user, row._change_reason = user, import_reason(file_name, revision.number)
            if change.new:
                row.save()
            else:
                row.delete()


def current_revision() -> str:
    return str(Revision.objects.values_list("token", flat=True).first())


class RowReader:
    """Reads a table's cells, and gathers every fault by row and column."""

    def __init__(self, table: Table, columns: Columns) -> None:
        self.columns = columns
        self.faults = list(table.faults)
        self._rows_seen: dict[object, int] = {}
        self._decimal_mark = decimal_mark_of(
            cell
            for row in table.rows
            for column, cell in row.cells.items()
            if is_numeric(columns[column])
        )

    def values(self, row: Row, special: Mapping[str, Callable[[object], Any]]) -> dict[str, Any]:
        """By column; a cell that cannot be read is left out."""
        values = {}
        for column, cell in row.cells.items():
            with self.blaming(row, column):
                read = special.get(column)
                values[column] = (
                    read(cell) if read else value_of(cell, self.columns[column], self._decimal_mark)
                )
        return values

    @contextmanager
    def blaming(self, row: Row, column: str = "") -> Iterator[None]:
        try:
            yield
        except ValidationError as error:
            by_field = error.message_dict if hasattr(error, "error_dict") else {"": error.messages}
            titles = {field.name: title for title, field in self.columns.items()}
            blamed = {fault.column for fault in self.faults if fault.row == row.number}
            for name, causes in by_field.items():
                if (title := titles.get(name, column)) not in blamed:
                    self.faults.append(Fault(" ".join(causes), row.number, title))

    def is_repeated(self, key: object, row: Row, column: str) -> bool:
        first = self._rows_seen.setdefault(key, row.number)
        if first != row.number:
            self.faults.append(Fault(f"{key} stands in row {first} already.", row.number, column))
        return first != row.number

    def raise_faults(self) -> None:
        if self.faults:
            raise FileRefusedError(*sorted(self.faults, key=lambda fault: fault.row or 0))


def changed_cells(old: Mapping[str, object], new: Mapping[str, object]) -> list[CellChange]:
    cells = (
        CellChange(column, plain(old.get(column)), plain(value)) for column, value in new.items()
    )
    return [
        cell for cell in cells if cell.old.replace("\r\n", "\n") != cell.new.replace("\r\n", "\n")
    ]
