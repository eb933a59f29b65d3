"""Making an empty database's tables in one step. Replaying the migrations takes many seconds."""

from collections.abc import Sequence

from django.apps.registry import Apps
from django.db import connection
from django.db.migrations.loader import MigrationLoader
from django.db.migrations.recorder import MigrationRecorder

from configurator.quotes.migrating import add_trigrams

# Only this migration makes something that no model declares. A test compares the two ways.
_SEARCH_INDEX = ("quotes", "0005_ledger")


def create_tables(applied: Sequence[tuple[str, str]] | None = None) -> Apps:
    """Makes the tables as these migrations leave them, or as all do, and returns their models."""
    loader, recorder = MigrationLoader(None), MigrationRecorder(connection)
    targets = loader.graph.leaf_nodes() if applied is None else applied
    steps = dict.fromkeys(step for target in targets for step in loader.graph.forwards_plan(target))
    apps: Apps = loader.project_state(list(steps)).apps
    recorder.ensure_schema()
    with connection.schema_editor() as editor:
        for model in apps.get_models():
            if model._meta.can_migrate(connection):
                editor.create_model(model)
        if _SEARCH_INDEX in steps:
            add_trigrams(editor)
        for app, name in steps:
            recorder.record_applied(app, name)
    return apps
