"""What happens around migrations, so that none of them needs today's code.

A migration sees the models of its own day, which today's search and ledger may not fit. So both
are worked out anew after the last migration, and do nothing when a landed one calls them.
"""

from collections.abc import Iterator
from contextlib import contextmanager, suppress
from importlib import import_module
from typing import Any

from django.db import DatabaseError, connection
from django.db.migrations.executor import MigrationExecutor

from configurator.quotes.issuing import triggers
from configurator.quotes.reporting import search


def before_migrating(plan: list[Any] | None = None, **kwargs: Any) -> None:
    if plan:
        triggers.thaw()


def after_migrating(**kwargs: Any) -> None:
    _add_missing_trigrams()
    search.keep_trigrams_current(triggers.present())
    # The triggers come back last, so they are missing also after a restore or a start cut short.
    if triggers.is_thawed() and _is_fully_migrated():
        search.reindex()
    triggers.freeze()


@contextmanager
def frozen_after_a_failure() -> Iterator[None]:
    """Other hosts may go on working with a database whose upgrade has failed."""
    try:
        yield
    except (Exception, KeyboardInterrupt):
        with suppress(DatabaseError):
            search.keep_trigrams_current(triggers.present())
            # With no migration left, only the mark tells the next start to renew the search.
            triggers.freeze(without_mark=_is_fully_migrated())
        raise


def add_trigrams(editor: Any) -> None:
    """Makes the search index as its migration does, where the database can have one."""
    import_module("configurator.quotes.migrations.0005_ledger").add_trigrams(None, editor)


def _add_missing_trigrams() -> None:
    """pg_trgm, or a newer SQLite, may be installed after the first start."""
    names = connection.introspection.table_names()
    if "quotes_ledgerrow" not in names:
        return
    if connection.vendor == "postgresql":
        with connection.cursor() as cursor:
            names = [*connection.introspection.get_constraints(cursor, "quotes_quoteindex")]
    if "quotes_trigrams" not in names:
        with connection.schema_editor() as editor:
            add_trigrams(editor)


def _is_fully_migrated() -> bool:
    executor = MigrationExecutor(connection)
    return not executor.migration_plan(executor.loader.graph.leaf_nodes())
