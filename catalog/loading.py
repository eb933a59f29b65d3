"""The shipped catalog: loading it into an empty database, and comparing it with the live one."""

import csv
import tomllib
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from django.db import models, transaction

from catalog.models import (
    Advice,
    BearingBlock,
    Company,
    Family,
    Feature,
    Motor,
    PitchStep,
    Revision,
    Series,
    ShaftMaterial,
    UnitType,
)

# In the order in which rows refer to each other, each with the fields that identify a row.
_KINDS: dict[str, tuple[type[models.Model], tuple[str, ...]]] = {
    "company": (Company, ()),
    "shaft_material": (ShaftMaterial, ("material_number",)),
    "motor": (Motor, ("name",)),
    "block": (BearingBlock, ("name",)),
    "family": (Family, ("code",)),
    "pitch_step": (PitchStep, ("family_id", "ratio")),
    "series": (Series, ("code",)),
    "type": (UnitType, ("name",)),
    "feature": (Feature, ("family_id", "key")),
    "advice": (Advice, ("family_id", "topic", "series")),
}
_CSV_FILES = {"type": "*_types.csv", "motor": "motors.csv", "block": "bearing_blocks.csv"}


@dataclass(frozen=True)
class _Shipped:
    row: Any
    """Not saved."""
    related: dict[str, list[str]]
    """By many-to-many field: the series codes or type names."""


def _shipped_rows(folder: Path, kind: str) -> Iterator[_Shipped]:
    model = _KINDS[kind][0]
    for fields in _csv_rows(folder, kind) if kind in _CSV_FILES else _table_rows(folder, kind):
        related = {field.name: fields.pop(field.name, []) for field in model._meta.many_to_many}
        values = {name: model._meta.get_field(name).to_python(v) for name, v in fields.items()}  # type: ignore[union-attr]
        yield _Shipped(model(**values), related)


def _table_rows(folder: Path, kind: str) -> Iterator[dict[str, Any]]:
    for path in sorted(folder.glob("*.toml")):
        yield from tomllib.loads(path.read_text("utf-8")).get(kind, [])


def _csv_rows(folder: Path, kind: str) -> Iterator[dict[str, Any]]:
    renamed = {kind: "name", "series": "series_id"}
    for path in sorted(folder.glob(_CSV_FILES[kind])):
        with path.open(encoding="utf-8", newline="") as file:
            for row in csv.DictReader(file):
                yield {renamed.get(column, column): cell for column, cell in row.items() if cell}


@transaction.atomic
def load_shipped_catalog(folder: Path) -> bool:
    """Load it unless a catalog was ever stored here, so that edits and deletions stay."""
    if Revision.objects.exists():
        return False
    for kind in _KINDS:
        for shipped in _shipped_rows(folder, kind):
            # The database holds the constraints itself, and asking it first doubles the wait.
            shipped.row.full_clean(validate_constraints=False)
            shipped.row._change_reason = "Shipped catalog"
            shipped.row.save()
            if series := shipped.related.get("series"):
                shipped.row.series.set(series)
            if names := shipped.related.get("not_for_types"):
                shipped.row.not_for_types.set([UnitType.objects.get(name=name) for name in names])
    Revision.objects.update(number=1)
    return True


def differences(folder: Path) -> Iterator[str]:
    """One line for each place where the live catalog is not the shipped one."""
    for kind, (model, key_fields) in _KINDS.items():
        if model is Company:
            continue
        shipped = _by_key(_shipped_rows(folder, kind), key_fields)
        live = _by_key(map(_as_shipped, model._default_manager.all()), key_fields)
        for key in shipped | live:
            label = f"{model._meta.verbose_name} {key}"
            if key not in live or key not in shipped:
                yield f"{label}: only in the {'live' if key in live else 'shipped'} catalog"
                continue
            for name, value in shipped[key].items():
                if value != live[key][name]:
                    ours, theirs = _shown(value), _shown(live[key][name])
                    yield f"{label}, {name}: shipped {ours}, live {theirs}"


def _as_shipped(row: models.Model) -> _Shipped:
    fields = row._meta.many_to_many
    return _Shipped(row, {f.name: list(map(str, getattr(row, f.name).all())) for f in fields})


def _by_key(rows: Iterator[_Shipped], key_fields: tuple[str, ...]) -> dict[str, dict[str, Any]]:
    result = {}
    for each in rows:
        fields = [field.attname for field in each.row._meta.concrete_fields if field.name != "id"]
        values = {name: getattr(each.row, name) for name in fields}
        values |= {name: " ".join(sorted(names)) for name, names in each.related.items()}
        result[" ".join(str(values[name]) for name in key_fields if values[name])] = values
    return result


def _shown(value: object) -> str:
    if value is None or value == "":
        return "empty"
    return f"{value:.10g}" if isinstance(value, float) else repr(value)
