"""Figures that were entered on a result, as a file for the import of types."""

from collections.abc import Mapping

from django.core.exceptions import ValidationError
from django.utils import timezone

from catalog.models import UnitType
from catalog.spreadsheets.cells import decimal_of, is_numeric
from catalog.spreadsheets.faults import refused
from catalog.spreadsheets.types import COLUMNS, plan_types
from catalog.spreadsheets.writing import write_table

FILE_NAME = "figures-from-a-result.xlsx"


def entered_figures_file(posted: Mapping[str, object]) -> bytes:
    """The type's source keeps what it says, and gains a note on the figures that change."""
    unit = UnitType.objects.filter(name=str(posted.get("type", "")).replace("\0", "")).first()
    if unit is None:
        raise refused("These figures name no type of the catalog.")
    figures = {
        column: _number(column, posted[column])
        for column, field in COLUMNS.items()
        if is_numeric(field) and column in posted
    }
    if not figures:
        raise refused("No figures were entered.")
    cells: dict[str, object] = {"type": unit.name, **figures}
    if changed := [c.column for row in plan_types(_file(cells)).changes for c in row.cells]:
        note = f"Entered on a result, {timezone.localdate()}: {', '.join(changed)}."
        cells["source"] = f"{unit.source} {note}".strip()
    return _file(cells)


def _number(column: str, posted: object) -> float:
    try:
        return float(decimal_of(posted, "."))
    except ValidationError as error:
        raise refused(f"{column}: {error.messages[0]}") from error


def _file(cells: Mapping[str, object]) -> bytes:
    return write_table(list(cells), [list(cells.values())], "xlsx")
