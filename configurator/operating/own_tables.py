"""Which of a database's tables are ours. Other applications may keep theirs beside them."""

from django.contrib.contenttypes.models import ContentType
from django.db import connection
from django.db.migrations.loader import MigrationLoader

_WITHOUT_A_MODEL = ("django_migrations", "quotes_trigrams")


def foreign_apps() -> list[str]:
    """Another Django project would share the tables of users, sessions and migrations with us."""
    loader = MigrationLoader(connection)
    return sorted({app for app, _ in loader.applied_migrations} - loader.migrated_apps)


def drop_own_tables() -> None:
    """Drops what the recorded migrations have made. A name alone makes no table ours."""
    loader = MigrationLoader(connection)
    known = [step for step in loader.applied_migrations if step in loader.graph.nodes]
    models = loader.project_state(known).apps.get_models(include_auto_created=True)
    ours = {*_WITHOUT_A_MODEL, *(model._meta.db_table for model in models)}
    if len(known) < len(loader.applied_migrations):
        # A newer release has added tables, and has listed their models.
        kinds = ContentType.objects.filter(app_label__in=loader.migrated_apps)
        ours |= {f"{kind.app_label}_{kind.model}" for kind in kinds if not kind.model_class()}
    present = ours.intersection(connection.introspection.table_names())
    names = [connection.ops.quote_name(table) for table in sorted(present)]
    # Without CASCADE, PostgreSQL refuses to take somebody else's view or foreign key along.
    statements = [", ".join(names)] if names and connection.vendor == "postgresql" else names
    with connection.cursor() as cursor:
        for tables in statements:
            cursor.execute(f"DROP TABLE {tables}")
