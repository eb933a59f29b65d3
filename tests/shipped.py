"""The shipped catalog as a snapshot, read straight from the files and without a database.

A new field needs nothing here. Nor does a new table that the snapshot holds as a tuple of
dataclasses named like its model: `tuple[ShaftMaterial, ...]` is filled from `[[shaft_material]]`.
"""

import csv
import re
import tomllib
from dataclasses import fields, is_dataclass
from typing import get_args, get_origin

from django.apps import apps
from django.conf import settings

from configurator.sizing.basics import catalog as frozen
from configurator.sizing.basics.text import Localized

CSV_FILES = {"UnitType": "*_types.csv", "Motor": "motors.csv", "BearingBlock": "bearing_blocks.csv"}
OTHER_DIMENSIONS = ("e_mm", "f_mm", "g_thread", "h_mm", "i_thread", "k_mm", "l_mm", "q_mm")


def _written(model_name):
    folder = settings.SHIPPED_CATALOG_DIR
    if model_name in CSV_FILES:
        renamed = {"type": "name", "motor": "name", "block": "name", "series": "series_id"}
        for path in sorted(folder.glob(CSV_FILES[model_name])):
            for row in csv.DictReader(path.read_text("utf-8").splitlines()):
                yield {renamed.get(column, column): cell for column, cell in row.items() if cell}
        return
    table = re.sub(r"\B(?=[A-Z])", "_", model_name).lower()
    for path in sorted(folder.glob("*.toml")):
        yield from tomllib.loads(path.read_text("utf-8")).get(table, [])


def _rows(model_name, family=None):
    """In the model's order and with its defaults. A row without a family holds for all."""
    meta, rows = apps.get_model("catalog", model_name)._meta, []
    for number, written in enumerate(_written(model_name)):
        row = {"pk": number}
        for field in meta.concrete_fields:
            value = written.get(field.attname, field.get_default())
            row[field.attname] = value if field.is_relation else field.to_python(value)
        row |= {field.name: frozenset(written.get(field.name, ())) for field in meta.many_to_many}
        if family is None or row.get("family_id") in (None, family):
            rows.append(row)
    for key in reversed(meta.ordering):
        if (name := key.lstrip("-")) in (rows[0] if rows else ()):
            rows.sort(key=lambda row, name=name: row[name], reverse=key != name)
    return rows


def _snapshot(into, row, family=None, **given):
    for field in fields(into):
        name, held = field.name, next(iter(get_args(field.type)), None)
        if name in given:
            continue
        if field.type is Localized:
            given[name] = Localized(row[name], row[f"{name}_de"])
        elif name in row:
            given[name] = row[name]
        elif get_origin(field.type) is tuple and is_dataclass(held):
            given[name] = tuple(_snapshot(held, each) for each in _rows(held.__name__, family))
    return into(**given)


def _family(row):
    code = row["code"]
    series = {each["code"]: _snapshot(frozen.Series, each) for each in _rows("Series", code)}
    types = tuple(
        _snapshot(
            frozen.UnitType,
            unit,
            series=series[unit["series_id"]],
            other_dimensions={name[0]: unit[name] for name in OTHER_DIMENSIONS if unit[name]},
            files=(),
        )
        for unit in _rows("UnitType")
        if unit["series_id"] in series
    )
    steps = _rows("PitchStep", code)
    return _snapshot(
        frozen.Family,
        row,
        code,
        types=types,
        pitch_ratios=tuple(step["ratio"] for step in steps),
        standard_pitch_ratio=next((step["ratio"] for step in steps if step["is_standard"]), None),
    )


def shipped_snapshot():
    return _snapshot(
        frozen.Catalog,
        {"revision": 1},
        families={row["code"]: _family(row) for row in _rows("Family")},
        company=_snapshot(frozen.Company, _rows("Company")[0]),
    )
