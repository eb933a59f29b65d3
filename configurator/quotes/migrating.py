"""What happens around migrations, so that none of them needs today's code.

A migration sees the models of its own day, which today's search and ledger may not fit. So both
are worked out anew after the last migration, and do nothing when a landed one calls them.
"""

from typing import Any

from django.db import connection
from django.db.migrations.executor import MigrationExecutor

from configurator.quotes.issuing import triggers
from configurator.quotes.reporting import search


def before_migrating(plan: list[Any] | None = None, **kwargs: Any) -> None:
    if plan:
        triggers.thaw()


def after_migrating(**kwargs: Any) -> None:
    search.keep_trigrams_current(triggers.present())
    # The triggers come back last, so they are missing also after a restore or a start cut short.
    if triggers.is_thawed() and _is_fully_migrated():
        search.reindex()
    triggers.freeze()


def _is_fully_migrated() -> bool:
    executor = MigrationExecutor(connection)
    return not executor.migration_plan(executor.loader.graph.leaf_nodes())
