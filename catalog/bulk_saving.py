"""Many rows and their history in a few statements, since other writers wait meanwhile."""

from collections import defaultdict
from collections.abc import Iterable
from typing import Any

from django.contrib.auth.base_user import AbstractBaseUser
from django.db import models
from django.utils import timezone

from catalog.models import Price, Revision

_DELETED, _ADDED, _CHANGED = "-", "+", "~"
_BATCH = 500


def save_all(
    changes: Iterable[tuple[models.Model | None, models.Model | None]],
    user: AbstractBaseUser | None,
    reason: str,
) -> None:
    """For pairs of a row before and after, None where there is none. Call it in a transaction."""
    groups: dict[tuple[Any, str], list[Any]] = defaultdict(list)
    for old, new in changes:
        if isinstance(new, Price):
            new.item = new.priced_item()
        kind = _DELETED if new is None else _ADDED if old is None else _CHANGED
        groups[type(new or old), kind].append(new or old)
    for (model, kind), rows in groups.items():
        _write(model, kind, rows)
        record, now = model.history.model, timezone.now()
        model.history.bulk_create(
            record(
                history_date=now,
                history_type=kind,
                history_user=user,
                history_change_reason=reason,
                **{field.attname: getattr(row, field.attname) for field in record.tracked_fields},
            )
            for row in rows
        )


def _write(model: Any, kind: str, rows: list[Any]) -> None:
    if kind == _ADDED:
        model.objects.bulk_create(rows)
    elif kind == _CHANGED:
        # Far quicker than bulk_update, which builds a CASE for every cell.
        fields = [field.name for field in model._meta.concrete_fields if not field.primary_key]
        model.objects.bulk_create(
            rows, update_conflicts=True, unique_fields=["pk"], update_fields=fields
        )
    else:
        for start in range(0, len(rows), _BATCH):
            gone = model.objects.filter(pk__in=[row.pk for row in rows[start : start + _BATCH]])
            # delete() would write history and revision row by row. Foreign keys still hold.
            gone._raw_delete(gone.db)
        Revision.move()
