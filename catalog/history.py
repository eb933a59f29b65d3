"""Reading the record of who changed what."""

from dataclasses import dataclass
from typing import Any

from django.db import models

from catalog.spreadsheets.writing import plain

_IMPORT = "Import of "


@dataclass(frozen=True)
class Difference:
    field: "models.Field[Any, Any]"
    old: str
    new: str


def records_of(row: Any) -> "models.QuerySet[Any]":
    """Newest first. Also for a row that is deleted."""
    records: models.QuerySet[Any] = type(row).history.filter(**{row._meta.pk.attname: row.pk})
    return records


def differences(older: Any, newer: Any) -> list[Difference]:
    options = newer.instance_type._meta
    return [
        Difference(options.get_field(change.field), _shown(change.old), _shown(change.new))
        for change in newer.diff_against(older, foreign_keys_are_objs=True).changes
    ]


def next_change(record: Any) -> Any:
    """Passes over records without a difference, which saving a row before its links leaves."""
    later = record.next_record
    while later and not differences(record, later):
        later = later.next_record
    return later


def _shown(value: object) -> str:
    if isinstance(value, list):
        # Each link of a many-to-many field names its owner first and its target last.
        return ", ".join(str(list(link.values())[-1]) for link in value)
    return plain(value)


def import_reason(file_name: str, revision: int) -> str:
    """The revision tells one import's records from those of another of the same file."""
    return f"{_IMPORT}{file_name[:60]} onto revision {revision}"


def is_imported(record: Any) -> bool:
    return bool((record.history_change_reason or "").startswith(_IMPORT))


def whole_import(model: Any, record_id: int) -> list[Any]:
    """All of a model's records from the import that made this one; none if no import did."""
    record = model.history.filter(pk=record_id).first()
    if not (record and is_imported(record)):
        return []
    return list(model.history.filter(history_change_reason=record.history_change_reason))
