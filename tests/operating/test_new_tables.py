import json

from django.db import connection

from configurator.quotes.issuing import triggers
from tests.server import ringdrive


def schema():
    """Columns, keys, indexes and triggers. Names that Django makes up may differ."""
    look, found = connection.introspection, {}
    with connection.cursor() as cursor:
        for table in look.table_names(cursor):
            columns = look.get_table_description(cursor, table)
            constraints = look.get_constraints(cursor, table).values()
            found[table] = sorted(
                [repr((c.name, c.type_code, c.display_size, c.null_ok, c.default)) for c in columns]
                + [repr(sorted(each.items())) for each in constraints]
            )
        cursor.execute("SELECT app || name FROM django_migrations")
        found["migrations"] = sorted(name for (name,) in cursor.fetchall())
    # PostgreSQL holds each foreign key by triggers that it numbers itself.
    return found | {"triggers": sorted(n for n in triggers.present() if not n.startswith("RI_"))}


def test_a_new_site_has_the_schema_that_the_migrations_make(db, tmp_path, database):
    ringdrive(tmp_path, "prepare", DATABASE_URL=database.url)
    program = f"import json; from {__name__} import schema; print(json.dumps(schema()))"
    made = ringdrive(tmp_path, "shell", "-v0", "-c", program, DATABASE_URL=database.url)
    assert json.loads(made.stdout) == schema()
