"""Bringing new shipped data to a site's catalog from a migration, around what staff did to it.

Released migrations call this, so it may grow but must keep its behaviour. It knows only the
models that a migration hands it, which have neither history nor signals of their own.
"""

import uuid
from collections.abc import Mapping
from typing import Any

from django.db import models
from django.utils import timezone

Fields = Mapping[str, Any]

_SHIPPED = "Shipped catalog"
_UPGRADED = "Shipped with an upgrade"


def has_catalog(apps: Any) -> bool:
    """A new site has none yet, and gets everything from the fixtures."""
    return bool(apps.get_model("catalog", "Revision").objects.exists())


def move_revision(apps: Any) -> None:
    revisions = apps.get_model("catalog", "Revision").objects
    revisions.update(number=models.F("number") + 1, token=uuid.uuid4())


class ShippedRows:
    """One model's rows. A `key` holds the fields that identified a row when it was shipped."""

    def __init__(self, apps: Any, model_name: str) -> None:
        self._apps = apps
        self._model = apps.get_model("catalog", model_name)
        self._history = apps.get_model("catalog", f"Historical{model_name}")

    def find(self, key: Fields) -> Any:
        """Also if staff have renamed it; None if they have deleted it."""
        return self._model.objects.filter(pk__in=self._ids(key)).first()

    def backfill(self, key: Fields, **values: Any) -> None:
        """Set fields in the row and in all its versions, so that no revert takes them back."""
        ids = self._ids(key)
        for model in (self._model, self._history):
            model.objects.filter(**{f"{self._model._meta.pk.attname}__in": ids}).update(**values)

    def correct(self, key: Fields, old: Fields, new: Fields) -> None:
        """All or nothing, so that a text and its translation never drift apart."""
        row = self.find(key)
        if row and all(getattr(row, name) == value for name, value in old.items()):
            for name, value in new.items():
                setattr(row, name, value)
            row.save()
            self._record(row, "~")

    def add(self, key: Fields, values: Fields, **links: Any) -> None:
        """Unless such a row is there or was deleted. `links` are rows by many-to-many field."""
        if any(model.objects.filter(**key).exists() for model in (self._model, self._history)):
            return
        row = self._model.objects.create(**{**values, **key})
        for name, targets in links.items():
            getattr(row, name).set(targets)
        self._record(row, "+")

    def _ids(self, key: Fields) -> list[Any]:
        shipped = self._history.objects.filter(
            history_type="+", history_change_reason__in=(_SHIPPED, _UPGRADED), **key
        )
        ids = list(shipped.values_list(self._model._meta.pk.attname, flat=True))
        return ids or list(self._model.objects.filter(**key).values_list("pk", flat=True))

    def _record(self, row: Any, kind: str) -> None:
        record = self._history.objects.create(
            history_date=timezone.now(),
            history_type=kind,
            history_change_reason=_UPGRADED,
            **_columns(row),
        )
        for field in row._meta.many_to_many:
            kept = self._apps.get_model("catalog", f"{self._history.__name__}_{field.name}")
            for link in field.remote_field.through.objects.filter(**{field.m2m_field_name(): row}):
                kept.objects.create(history=record, **_columns(link))


def _columns(row: Any) -> dict[str, Any]:
    return {field.attname: getattr(row, field.attname) for field in row._meta.concrete_fields}
