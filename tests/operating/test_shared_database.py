"""A database that other applications, roles or a pooler have a hand in."""

import os
from urllib.parse import urlsplit

import pytest
from django.core.management import CommandError, call_command
from django.db import connection

from configurator.accounts.roles import make_user
from configurator.operating.backups import write_backup
from configurator.quotes.errors import QuoteRefusedError
from configurator.quotes.issuing import finalising
from configurator.services import turns
from tests.desk import draft
from tests.helpers import say
from tests.operating.conftest import SERVER_URL
from tests.operating.test_nothing_lost import FIRST_RELEASE
from tests.server import ringdrive

on_postgresql = pytest.mark.skipif(not SERVER_URL, reason="needs PostgreSQL")
OTHERS = ("catalog_products", "admin_notes", "django_jobs", "catalog_price_notes")


@pytest.fixture
def run(tmp_path, database):
    def run(*arguments, url=database.url, **options):
        return ringdrive(tmp_path, *arguments, DATABASE_URL=url, **options)

    return run


def test_a_restore_drops_only_our_tables(run, database):
    for table in OTHERS:
        database.query(f"CREATE TABLE {table} AS SELECT 7 AS kept")
    run("restore", FIRST_RELEASE)
    for statement in (
        "CREATE TABLE quotes_later AS SELECT 1 AS id",
        "INSERT INTO django_content_type (app_label, model) VALUES ('quotes', 'later')",
        "INSERT INTO django_migrations (app, name, applied) VALUES ('quotes', '99', '2030-01-01')",
    ):
        database.query(statement)
    run("restore", FIRST_RELEASE, "--overwrite")
    assert [database.query(f"SELECT kept FROM {table}") for table in OTHERS] == [[(7,)]] * 4
    with pytest.raises(Exception, match="quotes_later"):
        database.query("SELECT 1 FROM quotes_later")


@pytest.mark.parametrize(
    ("table", "columns", "cause"),
    [
        ("catalog_price", "7 AS id", "already exists"),
        (
            "django_migrations",
            "7 AS id, 'shop' AS app, '0001' AS name, NULL AS applied",
            "tables of the Django app “shop”, which is not ours",
        ),
    ],
)
def test_a_table_that_only_has_one_of_our_names_stops_a_restore(
    run, database, table, columns, cause
):
    database.query(f"CREATE TABLE {table} AS SELECT {columns}")
    done = run("restore", FIRST_RELEASE, "--overwrite", check=False)
    assert "Nothing was restored" in done.stderr
    assert cause in done.stderr
    assert database.query(f"SELECT id FROM {table}") == [(7,)]


@on_postgresql
def test_a_restore_takes_nobodys_view_along(run, database):
    run("prepare")
    database.query("CREATE VIEW report AS SELECT name FROM catalog_unittype")
    assert "view report depends" in run("restore", FIRST_RELEASE, "--overwrite", check=False).stderr
    assert database.query("SELECT 1 FROM report LIMIT 1")


@on_postgresql
def test_a_role_with_few_rights_ignores_others_tables_and_gets_a_late_index(
    run, database, tmp_path
):
    role, parts = database.name, urlsplit(database.url)
    database.query(f"CREATE ROLE {role} LOGIN PASSWORD 'x'")
    database.query(f"GRANT CREATE ON SCHEMA public TO {role}")
    database.query("CREATE TABLE theirs (id serial)")
    url = parts._replace(netloc=f"{role}:x@{parts.netloc.rpartition('@')[2]}").geturl()
    index = "SELECT 1 FROM pg_indexes WHERE indexname = 'quotes_trigrams'"
    run("prepare", url=url)
    assert "Wrote" in run("backup", tmp_path / "site.zip", url=url).stdout
    assert not database.query(index)
    database.query("CREATE EXTENSION pg_trgm")
    run("prepare", url=url)
    assert database.query(index)
    database.query(f"DROP OWNED BY {role}")
    database.query(f"DROP ROLE {role}")


@on_postgresql
def test_a_lock_that_a_pooler_has_kept_is_named(committed_db, monkeypatch):
    monkeypatch.setattr(turns, "LONGEST_WAIT_S", dict.fromkeys(turns.Turn, 0.05))
    quote, pooled = draft(make_user("agent", "agent")), connection.copy()
    for turn in turns.Turn:
        pooled.cursor().execute("SELECT pg_advisory_lock(%s)", [turn.value])
    try:
        with pytest.raises(QuoteRefusedError) as refusal:
            finalising.issue(quote.pk)
        with pytest.raises(CommandError, match="set it to session pooling"):
            call_command("prepare")
    finally:
        pooled.close()
    assert "PgBouncer must use session pooling" in say(refusal.value.problems[""])
    monkeypatch.undo()
    assert finalising.issue(quote.pk).number.endswith("0001")


def test_a_backup_is_on_the_disk_before_it_replaces_the_last(committed_db, tmp_path, monkeypatch):
    target, flushed = tmp_path / "site.zip", []
    target.write_bytes(b"the last one")

    def note(descriptor):
        flushed.append((os.fstat(descriptor).st_ino, target.read_bytes() == b"the last one"))

    monkeypatch.setattr(os, "fsync", note)
    write_backup(target)
    assert flushed == [(target.stat().st_ino, True), (tmp_path.stat().st_ino, False)]
