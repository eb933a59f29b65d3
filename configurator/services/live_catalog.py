"""The catalog as one frozen snapshot per process, renewed when its revision moves."""

from dataclasses import fields
from typing import Any, TypeVar

from django.db import connection
from django.db.models import Model, Prefetch

from catalog import models
from configurator.sizing.basics import catalog as frozen
from configurator.sizing.basics.text import Localized

S = TypeVar("S")

_OTHER_DIMENSIONS = ("e_mm", "f_mm", "g_thread", "h_mm", "i_thread", "k_mm", "l_mm", "q_mm")

_held: tuple[object, frozen.Catalog] | None = None


def current_catalog() -> frozen.Catalog:
    """One query while nothing has changed."""
    global _held
    number, token = _revision()
    held = _held
    while held is None or held[0] != token:
        held = token, read_catalog(number)
        # Read again if an edit landed meanwhile: half of it would be in the snapshot.
        number, token = _revision()
    _held = held
    return held[1]


def _revision() -> tuple[int, object]:
    # Plain SQL: this runs on every request, and building it with the ORM takes ten times as long.
    with connection.cursor() as cursor:
        cursor.execute("SELECT number, token FROM catalog_revision")
        number, token = cursor.fetchone() or (0, None)
    return number, token


def _copy(row: Model, into: type[S], **given: Any) -> S:
    """Fill a snapshot class from the row's fields of the same names."""
    for field in fields(into):  # type: ignore[arg-type]
        if field.name not in given:
            value = getattr(row, field.name)
            if field.type is Localized:
                value = Localized(value, getattr(row, f"{field.name}_de"))
            given[field.name] = value
    return into(**given)


def read_catalog(revision: int) -> frozen.Catalog:
    """Straight from the database, and not kept."""
    company = models.Company.objects.first() or models.Company(name="Ringdrive")
    materials = tuple(
        _copy(row, frozen.ShaftMaterial) for row in models.ShaftMaterial.objects.all()
    )
    return frozen.Catalog(
        revision=revision,
        families={row.code: _family(row, materials) for row in models.Family.objects.all()},
        shaft_materials=materials,
        motors=tuple(_copy(row, frozen.Motor) for row in models.Motor.objects.all()),
        company=_copy(company, frozen.Company, logo_png=bytes(company.logo_png)),
    )


def _family(family: models.Family, materials: tuple[frozen.ShaftMaterial, ...]) -> frozen.Family:
    steps = list(family.pitch_steps.all())
    types = (
        models.UnitType.objects.filter(series__family=family)
        .select_related("series")
        .prefetch_related(Prefetch("files", models.TypeFile.objects.defer("content")))
    )
    advice = models.Advice.objects.filter(family=family) | models.Advice.objects.filter(family=None)
    return _copy(
        family,
        frozen.Family,
        shaft_materials=materials,
        bearing_blocks=tuple(
            _copy(row, frozen.BearingBlock) for row in models.BearingBlock.objects.all()
        ),
        pitch_ratios=tuple(step.ratio for step in steps),
        standard_pitch_ratio=next((step.ratio for step in steps if step.is_standard), None),
        types=tuple(map(_unit_type, types)),
        features=tuple(
            _copy(row, frozen.Feature, not_for_types=_excluded(row))
            for row in family.features.prefetch_related("not_for_types")
        ),
        advice=tuple(
            _copy(
                row,
                frozen.Advice,
                series=frozenset(series.code for series in row.series.all()),
                not_for_types=_excluded(row),
            )
            for row in advice.prefetch_related("series", "not_for_types")
        ),
    )


def _excluded(row: models.Feature | models.Advice) -> frozenset[str]:
    return frozenset(unit_type.name for unit_type in row.not_for_types.all())


def _unit_type(row: models.UnitType) -> frozen.UnitType:
    return _copy(
        row,
        frozen.UnitType,
        series=_copy(row.series, frozen.Series),
        other_dimensions={
            name[0]: getattr(row, name) for name in _OTHER_DIMENSIONS if getattr(row, name)
        },
        entered_by_user=frozenset(),
        files=tuple(_copy(file, frozen.MakerFile) for file in row.files.all()),
    )
