"""The motors as a spreadsheet. Rows are matched by `motor`."""

import copy
from collections.abc import Iterable, Mapping
from typing import Any

from django.core.exceptions import ValidationError

from catalog.models import Motor
from catalog.spreadsheets.cells import is_numeric, text_of
from catalog.spreadsheets.plans import Plan, RowChange, RowReader, changed_cells
from catalog.spreadsheets.tables import Row, read_table
from catalog.spreadsheets.writing import write_table

COLUMNS = {
    "motor" if field.name == "name" else field.name: field
    for field in Motor._meta.concrete_fields
    if field.name != "id"
}
_FIGURES = [column for column, field in COLUMNS.items() if is_numeric(field)]


def name_key(name: str) -> str:
    """“servo 400W” is “Servo 400 W”, and “Servo 1,5 kW” is “Servo 1.5 kW”."""
    return "".join(name.casefold().split()).replace(",", ".")


def _name(cell: object) -> str:
    if not (name := " ".join(text_of(cell).split())):
        raise ValidationError("The motor needs a name.")
    return name


def _cells(motor: Motor | None) -> dict[str, object]:
    return {column: getattr(motor, field.name, None) for column, field in COLUMNS.items()}


def _table(rows: Iterable[dict[str, object]], ending: str) -> bytes:
    return write_table(list(COLUMNS), ([row.get(c) for c in COLUMNS] for row in rows), ending)


def export_motors(ending: str) -> bytes:
    return _table(map(_cells, Motor.objects.all()), ending)


def motors_before(records: list[Any]) -> bytes:
    """A file that takes back the cells that an import changed, added or deleted."""
    stored = Motor.objects.in_bulk([record.id for record in records])
    rows = []
    for record in records:
        motor = stored.get(record.id)
        if record.history_type == "-":
            rows.append(_cells(motor or record.instance))
        elif motor and record.history_type == "+":
            rows.append({"motor": motor.name})
        elif motor:
            for change in record.diff_against(record.prev_record).changes:
                setattr(motor, change.field, change.old)
            rows.append(_cells(motor))
    return _table(rows or map(_cells, Motor.objects.all()), "xlsx")


def plan_motors(content: bytes, *, picks: Mapping[str, str] | None = None) -> Plan:
    """Only the columns in the file change. A row with all five figures empty deletes its motor."""
    table = read_table(content, COLUMNS, "motor", picks)
    plan, reader = Plan(table.notes, choices=table.choices), RowReader(table, COLUMNS)
    stored = {name_key(motor.name): motor for motor in Motor.objects.all()}
    names = {key: motor.name for key, motor in stored.items()}

    def is_ours(row: Row, name: str) -> bool:
        return name_key(name) in stored or any(map(str.isdigit, name)) or reader.has_figures(row)

    for row in reader.our_rows("motor", is_ours):
        values = reader.values(row, {"motor": _name})
        if len(values) < len(row.cells):
            continue
        key = name_key(values["motor"])
        name = values["motor"] = names.setdefault(key, values["motor"])
        if reader.is_repeated(name, row, "motor"):
            continue
        old = stored.get(key)
        if old and all(column in values and values[column] is None for column in _FIGURES):
            plan.changes.append(RowChange(old, None, changed_cells(_cells(old), _cells(None))))
            continue
        new = copy.copy(old) if old else Motor()
        for column, value in values.items():
            setattr(new, COLUMNS[column].name, value)
        if missing := [column for column in _FIGURES if getattr(new, column) is None]:
            cause = f"A motor needs all its figures. {name} lacks {', '.join(missing)}."
            reader.faults.append(row.fault(cause))
        elif cells := changed_cells(_cells(old), _cells(new)):
            with reader.blaming(row):
                new.full_clean(validate_unique=False)
            plan.changes.append(RowChange(old, new, cells))
    reader.raise_faults()
    return plan
