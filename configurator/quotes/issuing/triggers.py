"""The database's own refusal to change an issued quote, its lines or its PDF.

The triggers are taken off while migrations run, and made anew from the columns that they leave.
So a new column is frozen unless it is named here, and SQLite may rebuild a table.
"""

from collections.abc import Iterator

from django.db import connection, transaction

from configurator.quotes.models import Quote

_QUOTES, _LINES, _PDFS = "quotes_quote", "quotes_quoteline", "quotes_quotedocument"
_EVENTS = ("insert", "update", "delete")
# While this one is missing, the work after a migration counts as not done.
_MARK = (_PDFS, "delete")
_REFUSAL = "An issued quote cannot be changed"
# Merging moves a quote to another customer; the addressee that it prints is frozen.
_CHANGEABLE = (*Quote.CHANGEABLE_WHEN_ISSUED, "customer")


def _refused() -> dict[tuple[str, str], str]:
    """By table and event, the condition under which a write is refused."""
    changeable = {f.column for f in Quote._meta.concrete_fields if f.name in _CHANGEABLE}
    with connection.cursor() as cursor:
        columns = connection.introspection.get_table_description(cursor, _QUOTES)
    differs = "IS DISTINCT FROM" if connection.vendor == "postgresql" else "IS NOT"
    changed = " OR ".join(
        f'old."{c.name}" {differs} new."{c.name}"' for c in columns if c.name not in changeable
    )
    issued = f"EXISTS (SELECT 1 FROM {_QUOTES} WHERE number IS NOT NULL AND id IN ({{}}))"
    return {
        (_QUOTES, "update"): f"old.number IS NOT NULL AND ({changed})",
        (_QUOTES, "delete"): "old.number IS NOT NULL",
        (_LINES, "insert"): issued.format("new.quote_id"),
        (_LINES, "update"): issued.format("old.quote_id, new.quote_id"),
        (_LINES, "delete"): issued.format("old.quote_id"),
        # SQLite's REPLACE deletes without asking the trigger for that.
        (_PDFS, "insert"): f"EXISTS (SELECT 1 FROM {_PDFS} WHERE quote_id = new.quote_id)",
        (_PDFS, "update"): "1 = 1",
        (_PDFS, "delete"): "1 = 1",
    }


def _name(table: str, event: str) -> str:
    return f"{table}_frozen_{event}"


def _statements(table: str, event: str, condition: str) -> Iterator[str]:
    name = _name(table, event)
    trigger = f"CREATE TRIGGER {name} BEFORE {event} ON {table} FOR EACH ROW"
    if connection.vendor == "postgresql":
        yield (
            f"CREATE OR REPLACE FUNCTION {name}() RETURNS trigger LANGUAGE plpgsql AS $$ BEGIN "
            f"IF {condition} THEN RAISE integrity_constraint_violation "
            f"USING MESSAGE = '{_REFUSAL}'; END IF; "
            f"RETURN {'old' if event == 'delete' else 'new'}; END $$"
        )
        yield f"{trigger} EXECUTE FUNCTION {name}()"
    else:
        yield f"{trigger} WHEN {condition} BEGIN SELECT RAISE(ABORT, '{_REFUSAL}'); END"


def present() -> set[str]:
    """The names of all the database's triggers."""
    with connection.cursor() as cursor:
        cursor.execute(
            "SELECT tgname FROM pg_trigger WHERE pg_table_is_visible(tgrelid)"
            if connection.vendor == "postgresql"
            else "SELECT name FROM sqlite_master WHERE type = 'trigger'"
        )
        return {name for (name,) in cursor.fetchall()}


def freeze(*, without_mark: bool = False) -> None:
    """Make the triggers that are missing. Where none is, nothing is written."""
    if _PDFS not in connection.introspection.table_names():
        return
    there = present() | ({_name(*_MARK)} if without_mark else set())
    if missing := {key: why for key, why in _refused().items() if _name(*key) not in there}:
        with transaction.atomic(), connection.cursor() as cursor:
            for (table, event), condition in missing.items():
                for statement in _statements(table, event, condition):
                    cursor.execute(statement)


def thaw() -> None:
    kind = "FUNCTION {} CASCADE" if connection.vendor == "postgresql" else "TRIGGER {}"
    ours = {_name(table, event) for table in (_QUOTES, _LINES, _PDFS) for event in _EVENTS}
    with connection.cursor() as cursor:
        for name in ours & present():
            cursor.execute(f"DROP {kind.format(name)}")


def is_thawed() -> bool:
    return _name(*_MARK) not in present()
