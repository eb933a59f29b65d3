from contextlib import suppress
from typing import Any

from django.db import DatabaseError, migrations, models, transaction

from configurator.quotes import ledger, search

_TRIGRAMS = {
    "sqlite": [
        "CREATE VIRTUAL TABLE quotes_trigrams USING fts5(text, content='quotes_quoteindex', "
        "content_rowid='id', tokenize='trigram case_sensitive 1', columnsize=0)",
    ],
    "postgresql": [
        "CREATE EXTENSION IF NOT EXISTS pg_trgm",
        "CREATE INDEX quotes_trigrams ON quotes_quoteindex USING gin (text gin_trgm_ops) "
        "WITH (fastupdate = off)",
    ],
}


def count_quotes(apps: Any, editor: Any) -> None:
    ledger.rebuild(apps)


def add_trigrams(apps: Any, editor: Any) -> None:
    """A database that cannot have them still searches, by reading all the text."""
    with suppress(DatabaseError), transaction.atomic():
        for statement in _TRIGRAMS[editor.connection.vendor]:
            editor.execute(statement)
    search.keep_trigrams_current(set())


def drop_trigrams(apps: Any, editor: Any) -> None:
    if editor.connection.vendor == "postgresql":
        editor.execute("DROP INDEX IF EXISTS quotes_trigrams")
        return
    for event in ("insert", "delete", "update"):
        editor.execute(f"DROP TRIGGER IF EXISTS quotes_trigrams_{event}")
    editor.execute("DROP TABLE IF EXISTS quotes_trigrams")


class Migration(migrations.Migration):
    dependencies = [
        ("quotes", "0004_axes"),
    ]

    operations = [
        migrations.CreateModel(
            name="LedgerRow",
            fields=[
                ("owner", models.BigIntegerField()),
                ("state", models.CharField(max_length=12)),
                ("currency", models.CharField(max_length=3)),
                ("net_minor", models.BigIntegerField()),
                ("quotes", models.IntegerField()),
                ("unpriced", models.IntegerField()),
                ("undated", models.IntegerField()),
                ("id", models.BigAutoField(primary_key=True, serialize=False)),
                ("number", models.CharField(max_length=100)),
                ("customer", models.CharField(max_length=60)),
                ("value", models.CharField(max_length=24)),
                ("dated_on", models.DateField()),
                ("counted_on", models.DateField()),
                ("valid_until", models.DateField()),
            ],
        ),
        migrations.CreateModel(
            name="LedgerTotal",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                ("owner", models.BigIntegerField()),
                ("state", models.CharField(max_length=12)),
                ("currency", models.CharField(max_length=3)),
                ("net_minor", models.BigIntegerField()),
                ("quotes", models.IntegerField()),
                ("unpriced", models.IntegerField()),
                ("undated", models.IntegerField()),
                ("span", models.CharField(max_length=20)),
                ("starts_on", models.DateField()),
            ],
        ),
        migrations.RemoveIndex(
            model_name="quote",
            name="quote_list",
        ),
        migrations.AddIndex(
            model_name="ledgerrow",
            index=models.Index(
                fields=["number", "id", "owner", "state", "currency", "dated_on", "counted_on"],
                name="ledger_by_number",
            ),
        ),
        migrations.AddIndex(
            model_name="ledgerrow",
            index=models.Index(
                fields=["dated_on", "id", "owner", "state", "currency", "counted_on"],
                name="ledger_by_dated_on",
            ),
        ),
        migrations.AddIndex(
            model_name="ledgerrow",
            index=models.Index(
                fields=["counted_on", "id", "owner", "state", "currency", "dated_on"],
                name="ledger_by_counted_on",
            ),
        ),
        migrations.AddIndex(
            model_name="ledgerrow",
            index=models.Index(
                fields=["customer", "id", "owner", "state", "currency", "dated_on", "counted_on"],
                name="ledger_by_customer",
            ),
        ),
        migrations.AddIndex(
            model_name="ledgerrow",
            index=models.Index(
                fields=["value", "id", "owner", "state", "currency", "dated_on", "counted_on"],
                name="ledger_by_value",
            ),
        ),
        migrations.AddIndex(
            model_name="ledgerrow",
            index=models.Index(
                fields=[
                    "valid_until",
                    "id",
                    "owner",
                    "state",
                    "currency",
                    "dated_on",
                    "counted_on",
                ],
                name="ledger_by_valid_until",
            ),
        ),
        migrations.AddIndex(
            model_name="ledgerrow",
            index=models.Index(fields=["state", "valid_until"], name="ledger_by_state"),
        ),
        migrations.AddIndex(
            model_name="ledgertotal",
            index=models.Index(fields=["span", "starts_on"], name="ledger_total_by_span"),
        ),
        migrations.RunPython(count_quotes, migrations.RunPython.noop),
        migrations.RunPython(add_trigrams, drop_trigrams),
    ]
