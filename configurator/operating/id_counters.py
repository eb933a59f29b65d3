"""The last id that each table has given out, so that none is given twice.

A deleted row's id lives on in its history, in the admin's log and in other people's programs.
"""

from collections.abc import Iterator, Mapping
from contextlib import contextmanager

from django.apps import apps
from django.db import connection, models, transaction

_POSTGRESQL_COUNTERS = """
    SELECT owner.relname, pg_sequence_last_value(counter.oid)
    FROM pg_class counter
    JOIN pg_depend ON objid = counter.oid AND classid = 'pg_class'::regclass
    JOIN pg_class owner ON owner.oid = refobjid AND refclassid = 'pg_class'::regclass
    WHERE counter.relkind = 'S' AND pg_table_is_visible(owner.oid) AND owner.relname = ANY(%s)
"""


def _counted() -> dict[str, type[models.Model]]:
    """Our tables that count their ids, as far as the database has them."""
    tables = set(connection.introspection.table_names())
    if "django_migrations" not in tables:
        return {}
    return {
        model._meta.db_table: model
        for model in apps.get_models(include_auto_created=True)
        if model._meta.auto_field and not model._meta.proxy and model._meta.db_table in tables
    }


def _counters() -> dict[str, int]:
    if not (counted := _counted()):
        return {}
    with connection.cursor() as cursor:
        if connection.vendor == "postgresql":
            # Asking for the counter of another role's table would be refused.
            cursor.execute(_POSTGRESQL_COUNTERS, [list(counted)])
        else:
            cursor.execute("SELECT * FROM sqlite_sequence")
        return {table: last for table, last in cursor.fetchall() if last and table in counted}


def _remembered() -> Iterator[tuple[str, int]]:
    """The ids in the catalog's history and the admin's log, by table."""
    counted = _counted()
    by_label = {model._meta.label_lower: table for table, model in counted.items()}
    with connection.cursor() as cursor:
        for table, model in counted.items():
            tracked = getattr(model, "instance_type", None)
            if tracked and tracked._meta.db_table in counted:
                cursor.execute(f"SELECT max({tracked._meta.pk.column}) FROM {table}")
                yield tracked._meta.db_table, cursor.fetchone()[0] or 0
        if "django_admin_log" in counted:
            cursor.execute(
                "SELECT DISTINCT app_label || '.' || model, object_id FROM django_admin_log "
                "JOIN django_content_type kind ON kind.id = content_type_id WHERE action_flag = 3"
            )
            for label, key in cursor.fetchall():
                if label in by_label and (key or "").isdecimal():
                    yield by_label[label], int(key)


def last_ids() -> dict[str, int]:
    """By table. The history knows more than a counter that an earlier restore has set back."""
    found = _counters()
    for table, key in _remembered():
        found[table] = max(key, found.get(table, 0))
    return found


def count_on_from(used: Mapping[str, int]) -> None:
    """Raise the counters that are lower. None is lowered."""
    counters = _counters()
    for table, model in _counted().items():
        if (last := int(used.get(table, 0))) <= counters.get(table, 0):
            continue
        with transaction.atomic(), connection.cursor() as cursor:
            if connection.vendor == "postgresql":
                cursor.execute(
                    "SELECT setval(pg_get_serial_sequence(%s, %s), %s)",
                    [table, model._meta.pk.column, last],
                )
            else:
                cursor.execute("DELETE FROM sqlite_sequence WHERE name = %s", [table])
                cursor.execute("INSERT INTO sqlite_sequence VALUES (%s, %s)", [table, last])


@contextmanager
def ids_kept() -> Iterator[None]:
    """A table that is made anew, by a restore or by a migration on SQLite, forgets its counter."""
    before = last_ids()
    yield
    count_on_from(before)
    count_on_from(last_ids())
