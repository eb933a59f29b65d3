"""Filling an empty database with the shipped catalog."""

import csv
import tomllib
from pathlib import Path
from typing import Any

from django.db import models, transaction

from catalog.models import (
    Advice,
    Company,
    Family,
    Feature,
    LifeConstants,
    PitchStep,
    Revision,
    Series,
    ShaftMaterial,
    UnitType,
)

LIFE_COLUMNS = ("load_rating_n", "standstill_load_rating_n", "radial_load_factor")

# In the order in which rows refer to each other. Types come between the two.
_BEFORE_TYPES: dict[str, type[models.Model]] = {
    "company": Company,
    "shaft_material": ShaftMaterial,
    "family": Family,
    "pitch_step": PitchStep,
    "series": Series,
}
_AFTER_TYPES: dict[str, type[models.Model]] = {"feature": Feature, "advice": Advice}


@transaction.atomic
def load_shipped_catalog(folder: Path) -> bool:
    """Load it unless a catalog was ever stored here, so that edits and deletions stay."""
    if Revision.objects.exists():
        return False
    tables = [tomllib.loads(path.read_text("utf-8")) for path in sorted(folder.glob("*.toml"))]
    _create_rows(tables, _BEFORE_TYPES)
    for path in sorted(folder.glob("*_types.csv")):
        with path.open(encoding="utf-8", newline="") as file:
            for row in csv.DictReader(file):
                _create_type({column: cell for column, cell in row.items() if cell})
    _create_rows(tables, _AFTER_TYPES)
    Revision.objects.update(number=1)
    return True


def _create_rows(tables: list[dict[str, Any]], kinds: dict[str, type[models.Model]]) -> None:
    for kind, model in kinds.items():
        for row in (row for table in tables for row in table.get(kind, [])):
            series, excluded = row.pop("series", []), row.pop("not_for_types", [])
            instance: Any = _saved(model(**row))
            if series:
                instance.series.set(series)
            if excluded:
                instance.not_for_types.set([UnitType.objects.get(name=name) for name in excluded])


def _create_type(cells: dict[str, Any]) -> None:
    life = {column: cells.pop(column, None) for column in LIFE_COLUMNS}
    unit_type = UnitType(name=cells.pop("type"), series_id=cells.pop("series"), **cells)
    _saved(unit_type)
    _saved(LifeConstants(unit_type=unit_type, **life))


def _saved(row: models.Model) -> models.Model:
    row.full_clean()
    row.save()
    return row
