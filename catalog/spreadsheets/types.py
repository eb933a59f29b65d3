"""The types as a spreadsheet. Rows are matched by `type`."""

import copy
import re
from collections.abc import Iterable, Mapping
from typing import Any

from django.core.exceptions import ValidationError

from catalog.models import Series, UnitType
from catalog.spreadsheets.cells import text_of
from catalog.spreadsheets.items import looks_like_type, tidied_code
from catalog.spreadsheets.plans import Plan, RowChange, RowReader, changed_cells
from catalog.spreadsheets.tables import Row, read_table
from catalog.spreadsheets.writing import write_table

_FIRST = ("name", "series", "rings", "shaft_diameter_mm", "design_category", "rated_thrust_n")
_LAST = ("code_confirmed", "retired", "source", "note")
_FIELDS = {field.name: field for field in UnitType._meta.concrete_fields if field.name != "id"}
COLUMNS = {
    "type" if name == "name" else name: _FIELDS[name]
    for name in (*_FIRST, *(name for name in _FIELDS if name not in _FIRST + _LAST), *_LAST)
}
_NAME = re.compile(r"([A-Z]+)-?([0-9])-0*([0-9]{1,3})(?:-([0-9]))?")


def named_fields(cell: object) -> dict[str, Any]:
    """What a type's name says, however it is spelled: as freely as an order code."""
    typed = text_of(cell)
    if not (match := _NAME.fullmatch(tidied_code(typed))):
        raise ValidationError(f"“{typed[:40]}” is no type name, such as RS4-25-4.")
    series, rings, size, category = match.groups()
    return {
        "name": f"{series}{rings}-{int(size):02}" + (f"-{category}" if category else ""),
        "series_id": series,
        "rings": int(rings),
        "shaft_diameter_mm": int(size),
        "design_category": int(category) if category else None,
    }


def _cells(unit: UnitType) -> dict[str, object]:
    return {column: getattr(unit, field.attname) for column, field in COLUMNS.items()}


def _table(types: Iterable[UnitType], ending: str) -> bytes:
    return write_table(list(COLUMNS), (list(_cells(unit).values()) for unit in types), ending)


def export_types(ending: str) -> bytes:
    return _table(UnitType.objects.all(), ending)


def types_before(records: list[Any]) -> bytes:
    """A file that takes back the cells that an import changed, and retires its new types."""
    stored = UnitType.objects.in_bulk([record.id for record in records])
    for record in records:
        if record.history_type == "+":
            stored[record.id].retired = True
            continue
        for change in record.diff_against(record.prev_record).changes:
            setattr(stored[record.id], _FIELDS[change.field].attname, change.old)
    return _table(stored.values(), "xlsx")


def plan_types(content: bytes, *, picks: Mapping[str, str] | None = None) -> Plan:
    """Only the columns in the file change. Raises `FileRefusedError` with every fault."""
    table = read_table(content, COLUMNS, "type", picks)
    plan, reader = Plan(table.notes, choices=table.choices), RowReader(table, COLUMNS)
    stored = {unit.name: unit for unit in UnitType.objects.all()}
    series_codes = set(Series.objects.values_list("code", flat=True))

    def is_ours(row: Row, name: str) -> bool:
        return looks_like_type(name) if name else reader.has_figures(row)

    for row in reader.our_rows("type", is_ours):
        values = reader.values(row, {"type": named_fields, "series": lambda c: text_of(c).upper()})
        named = values.pop("type", None)
        if named is None or reader.is_repeated(named["name"], row, "type"):
            continue
        old = stored.get(named["name"])
        new = copy.copy(old) if old else UnitType(**named)
        for column, value in values.items():
            setattr(new, COLUMNS[column].attname, value)
        if cells := changed_cells(_cells(old) if old else {}, _cells(new)):
            with reader.blaming(row):
                if new.series_id not in series_codes:
                    raise ValidationError({"series": f"There is no series “{new.series_id}”."})
                new.full_clean(validate_unique=False, validate_constraints=False)
            plan.changes.append(RowChange(old, new, cells))
    reader.raise_faults()
    return plan
