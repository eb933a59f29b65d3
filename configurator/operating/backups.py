"""Everything stored, in one file that any later version and either database can read.

The file is a ZIP archive. `manifest.json` holds the format's number, the migrations that were
applied, and each table's row count and last id; `tables/APP.MODEL.jsonl` holds one JSON object per
row. Restoring rebuilds the schema as it was, loads the rows, and migrates forward from there.
"""

import base64
import json
import tempfile
import zipfile
import zlib
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from itertools import islice
from pathlib import Path
from typing import Any

from django.apps.registry import Apps
from django.core.management.color import no_style
from django.db import connection, models, transaction
from django.db.migrations.executor import MigrationExecutor
from django.utils import timezone

from configurator.operating.data_folder import flush_to_disk
from configurator.operating.id_counters import count_on_from, ids_kept, last_ids
from configurator.operating.new_tables import create_tables
from configurator.operating.own_tables import drop_own_tables, foreign_apps
from configurator.quotes.models import NumberCounter

FORMAT = 1
# Gone within hours anyway, and not worth keeping visitors' addresses for.
_PASSING = ("sessions.", "axes.", "configurator.ratecount", "catalog.pendingimport")
_SIGNS_OF_USE = ("auth_user", "catalog_revision")

Migration = tuple[str, str]


class BackupError(Exception):
    pass


def _tables(apps: Apps) -> dict[str, type[models.Model]]:
    return {
        model._meta.label_lower: model
        for model in apps.get_models(include_auto_created=True)
        if not model._meta.proxy and not model._meta.label_lower.startswith(_PASSING)
    }


def _has_blobs(model: type[models.Model]) -> bool:
    return any(isinstance(field, models.BinaryField) for field in model._meta.concrete_fields)


@contextmanager
def _one_moment() -> Iterator[None]:
    """Read all tables as of one moment, without holding up the running site."""
    if connection.vendor == "postgresql":
        with transaction.atomic(), connection.cursor() as cursor:
            cursor.execute("SET TRANSACTION ISOLATION LEVEL REPEATABLE READ READ ONLY")
            yield
    else:
        # Not atomic(): that would take SQLite's write lock.
        with connection.cursor() as cursor:
            cursor.execute("BEGIN DEFERRED")
            try:
                yield
            finally:
                cursor.execute("ROLLBACK")


def _as_json(value: object) -> str:
    return base64.b64encode(value).decode() if isinstance(value, bytes | memoryview) else str(value)


def write_backup(target: Path) -> int:
    """Return the number of rows. The file appears whole or not at all, for its owner only."""
    with tempfile.NamedTemporaryFile(dir=target.parent, prefix=".backup-", delete=False) as draft:
        try:
            with _one_moment(), zipfile.ZipFile(draft, "w", zipfile.ZIP_DEFLATED) as archive:
                counts = _write_tables(archive)
            draft.flush()
            # Or a power cut could leave the new name on an empty file, and no older backup.
            flush_to_disk(Path(draft.name))
            Path(draft.name).replace(target)
            with suppress(OSError):  # Some network file systems cannot flush a folder.
                flush_to_disk(target.parent)
        finally:
            Path(draft.name).unlink(missing_ok=True)
    return sum(counts.values())


def _write_tables(archive: zipfile.ZipFile) -> dict[str, int]:
    executor = MigrationExecutor(connection)
    applied = sorted(executor.loader.applied_migrations)
    if set(applied) - set(executor.loader.graph.nodes):
        raise BackupError("The database is from a newer version. Back it up with that version.")
    counts = {}
    for label, model in _tables(executor.loader.project_state(applied).apps).items():
        counts[label] = 0
        rows = model._base_manager.order_by("pk").values()
        with archive.open(f"tables/{label}.jsonl", "w", force_zip64=True) as file:
            for row in rows.iterator(chunk_size=5 if _has_blobs(model) else 1000):
                file.write(json.dumps(row, default=_as_json).encode() + b"\n")
                counts[label] += 1
    manifest = {
        "format": FORMAT,
        "made_at": str(timezone.now()),
        "migrations": applied,
        "rows": counts,
        "last_ids": last_ids(),
    }
    archive.writestr("manifest.json", json.dumps(manifest))
    return counts


def row_counts(backup: Path) -> dict[str, int]:
    with zipfile.ZipFile(backup) as archive:
        return dict(json.loads(archive.read("manifest.json"))["rows"])


def database_name() -> str:
    """For people to read, so without the password."""
    given = connection.settings_dict
    if connection.vendor == "sqlite":
        return f"the SQLite database {given['NAME']}"
    server = ":".join(str(part) for part in (given["HOST"] or "localhost", given["PORT"]) if part)
    return f"the PostgreSQL database {given['NAME']} on {server}"


def holds_data() -> bool:
    tables = set(connection.introspection.table_names())
    with connection.cursor() as cursor:
        for table in tables.intersection(_SIGNS_OF_USE):
            cursor.execute(f"SELECT 1 FROM {table} LIMIT 1")
            if cursor.fetchone():
                return True
    return False


def restore_backup(source: Path) -> int:
    """Replace the database's content, in one transaction. Return the number of rows."""
    if others := foreign_apps():
        raise BackupError(
            f"The database holds tables of the Django app “{others[0]}”, which is not ours. "
            "Restore into a database of its own."
        )
    try:
        with zipfile.ZipFile(source) as archive:
            manifest = json.loads(archive.read("manifest.json"))
            applied = [(app, name) for app, name in manifest["migrations"]]
            known = MigrationExecutor(connection).loader.graph.nodes
            if manifest["format"] > FORMAT or set(applied) - set(known):
                raise BackupError("This backup is from a newer version. Upgrade first.")
            # SQLite changes its schema within a transaction only with these checks off.
            with connection.constraint_checks_disabled(), transaction.atomic():
                with ids_kept(), _quote_numbers_kept():
                    drop_own_tables()
                    rows = _load(archive, applied, manifest["rows"])
                    count_on_from(dict(manifest.get("last_ids", {})))
                return rows
    except (zipfile.BadZipFile, zlib.error, KeyError, ValueError, TypeError) as error:
        raise BackupError(
            f"{source} is no backup, or it is damaged. Nothing was changed."
        ) from error


@contextmanager
def _quote_numbers_kept() -> Iterator[None]:
    """Quotes that were issued after the backup are with their customers, under their numbers."""
    has_counters = NumberCounter._meta.db_table in connection.introspection.table_names()
    before = list(NumberCounter.objects.all()) if has_counters else []
    yield
    for counter in before:
        if not NumberCounter.objects.filter(year=counter.year, last__gte=counter.last).exists():
            counter.save()


def _load(archive: zipfile.ZipFile, applied: list[Migration], counts: dict[str, int]) -> int:
    tables = _tables(create_tables(applied))
    for label, expected in counts.items():
        model = tables[label]
        with archive.open(f"tables/{label}.jsonl") as file:
            rows = (_row(model, json.loads(line)) for line in file)
            while batch := list(islice(rows, 5 if _has_blobs(model) else 500)):
                model._base_manager.bulk_create(batch)
        if model._base_manager.count() != expected:
            raise ValueError(label)
    connection.check_constraints([model._meta.db_table for model in tables.values()])
    with connection.cursor() as cursor:
        for statement in connection.ops.sequence_reset_sql(no_style(), list(tables.values())):
            cursor.execute(statement)
    return sum(counts.values())


def _row(model: type[models.Model], values: dict[str, Any]) -> models.Model:
    fields = model._meta.concrete_fields
    return model(**{field.attname: field.to_python(values[field.attname]) for field in fields})
