"""One counter that moves with every change, so that each process knows when to reread."""

import uuid
from typing import Any, ClassVar, Self, TypeVar

from django.apps import AppConfig
from django.db import models
from django.db.models import signals
from simple_history.models import HistoricalRecords

M = TypeVar("M", bound=models.Model)


class Revision(models.Model):
    number = models.PositiveIntegerField(default=1)
    # A number comes round again after a rollback or a restore; the token never does.
    token = models.UUIDField(default=uuid.uuid4)

    def __str__(self) -> str:
        return f"Revision {self.number}"

    @classmethod
    def move(cls) -> None:
        if not cls.objects.update(number=models.F("number") + 1, token=uuid.uuid4()):
            cls.objects.get_or_create(pk=1)


class CatalogQuerySet(models.QuerySet[M]):
    """Bulk writes send no signals, so they move the revision here."""

    def update(self, **kwargs: Any) -> int:
        count = super().update(**kwargs)
        Revision.move()
        return count

    def bulk_create(self, *args: Any, **kwargs: Any) -> list[M]:
        rows = super().bulk_create(*args, **kwargs)
        Revision.move()
        return rows


class CatalogManager(models.Manager[M]):
    def get_queryset(self) -> CatalogQuerySet[M]:
        return CatalogQuerySet(self.model, using=self._db)


class CatalogRow(models.Model):
    objects: ClassVar[CatalogManager[Self]] = CatalogManager()

    class Meta:
        abstract = True


def kept_history(**options: Any) -> Any:
    """Who changed what and when. Each model that staff edit has this as `history`."""
    return HistoricalRecords(**options)


def _changed(action: str = "post", **kwargs: Any) -> None:
    if action.startswith("post"):
        Revision.move()


def watch_for_changes(app: AppConfig) -> None:
    for model in app.get_models():
        if issubclass(model, CatalogRow):
            signals.post_save.connect(_changed, model)
            signals.post_delete.connect(_changed, model)
            for field in model._meta.many_to_many:
                signals.m2m_changed.connect(_changed, field.remote_field.through)
