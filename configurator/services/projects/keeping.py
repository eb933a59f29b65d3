"""Stored projects. Whoever has a project's key may read and change it."""

import secrets
from collections.abc import Iterator
from contextlib import contextmanager
from datetime import timedelta
from typing import TypedDict

from django.db import transaction
from django.utils import timezone

from configurator.models import Project
from configurator.services.projects.items import Item, Source, read_item
from configurator.sizing.basics.catalog import Catalog
from configurator.sizing.basics.text import text
from configurator.sizing.questions import RefusedError

MOST_ITEMS = 30
MOST_OF_ONE = 9999
KEPT_FOR = timedelta(days=180)


class Entry(TypedDict):
    id: str
    name: str
    quantity: int
    source: Source
    as_ordered: str
    """What it gave when it was saved."""


def new_id() -> str:
    return secrets.token_hex(6)


def entry_of(item: Item, entry_id: str, name: str, quantity: int) -> Entry:
    return {
        "id": entry_id,
        "name": name,
        "quantity": quantity,
        "source": item.source,
        "as_ordered": item.as_ordered,
    }


def create(name: str, first: Entry) -> Project:
    # 128 random bits, in letters that survive a mail program and a phone call.
    return Project.objects.create(key=secrets.token_hex(16), name=name, entries=[first])


def opened(key: str) -> Project | None:
    """Returns it unless it has expired, and keeps it for the full time from today."""
    now = timezone.now()
    project = Project.objects.filter(key=key, used_at__gte=now - KEPT_FOR).first()
    if project and timezone.localdate(project.used_at) != timezone.localdate(now):
        project.used_at = now
        Project.objects.filter(pk=project.pk).update(used_at=now)
    return project


def delete_expired() -> None:
    Project.objects.filter(used_at__lt=timezone.now() - KEPT_FOR).delete()


@contextmanager
def _changing(project: Project) -> Iterator[Project]:
    """Yields the stored project under its lock, so that two devices lose nothing."""
    with transaction.atomic():
        stored = Project.objects.select_for_update().filter(pk=project.pk).first()
        if stored is None:
            raise RefusedError(text("This project has been deleted meanwhile."))
        yield stored
        if len(stored.entries) > MOST_ITEMS:
            full = text(
                "A project holds {most} axes and spares at most. Remove one, or raise the "
                "quantity of one that is alike.",
                most=MOST_ITEMS,
            )
            raise RefusedError(full)
        stored.save()


def _place(project: Project, entry_id: str) -> int | None:
    return next((i for i, entry in enumerate(project.entries) if entry["id"] == entry_id), None)


def put(project: Project, entry: Entry) -> None:
    """Replaces the entry of this id, or else adds it. So a form sent twice adds one."""
    with _changing(project) as stored:
        place, stored.removed = _place(stored, entry["id"]), None
        if place is None:
            stored.entries.append(entry)
        else:
            stored.entries[place] = entry


def copy(project: Project, entry_id: str) -> str | None:
    """Returns the id of the copy, which stands below its original."""
    with _changing(project) as stored:
        if (place := _place(stored, entry_id)) is None:
            return None
        copy_id = new_id()
        stored.entries.insert(place + 1, stored.entries[place] | {"id": copy_id})
        return copy_id


def remove(project: Project, entry_id: str) -> None:
    with _changing(project) as stored:
        if (place := _place(stored, entry_id)) is not None:
            stored.removed = stored.entries.pop(place)


def put_back(project: Project) -> None:
    with _changing(project) as stored:
        if stored.removed and _place(stored, stored.removed["id"]) is None:
            stored.entries.append(stored.removed)
        stored.removed = None


def rename(project: Project, name: str) -> None:
    with _changing(project) as stored:
        stored.name = name


def items_of(project: Project, catalog: Catalog) -> list[Item]:
    """Returns them sized anew. One that has changed since it was saved says so first."""
    items = []
    for entry in project.entries:
        item = read_item(entry["source"], catalog, entry["name"], entry["quantity"])
        if entry["as_ordered"] and entry["as_ordered"] != item.as_ordered:
            changed = text(
                "The catalog or our method has changed since you saved this. It was {order}.",
                order=entry["as_ordered"],
            )
            item.cautions.insert(0, changed)
        items.append(item)
    return items
