from importlib import import_module

import pytest
from django.core.management import call_command
from django.core.management.sql import emit_post_migrate_signal, emit_pre_migrate_signal
from django.db import IntegrityError, connection, transaction
from django.db.migrations import Migration
from django.db.migrations.executor import MigrationExecutor

from configurator.accounts.roles import make_user
from configurator.quotes.issuing import finalising, triggers
from configurator.quotes.models import Quote, QuoteDocument, QuoteIndex, QuoteLine
from configurator.quotes.reporting import search
from tests.desk import draft


def refused(write):
    with pytest.raises(IntegrityError, match="issued quote cannot"), transaction.atomic():
        write()


def test_the_database_refuses_what_gets_past_the_models(agent):
    quote, other = finalising.issue(draft(agent.user).pk), draft(agent.user)
    stored = Quote.objects.filter(pk=quote.pk)
    refused(lambda: quote.lines.update(unit_price=1))
    refused(lambda: quote.lines.all().delete())
    refused(lambda: quote.lines.update(quote=other))
    refused(lambda: other.lines.update(quote=quote))
    refused(
        lambda: QuoteLine.objects.bulk_create([QuoteLine(quote=quote, position=2, kind="text")])
    )
    refused(lambda: QuoteDocument.objects.update(pdf=b"other"))
    refused(lambda: QuoteDocument.objects.all().delete())
    refused(lambda: stored.update(note="other"))
    refused(lambda: stored.update(valid_until=None))
    refused(lambda: stored.update(frozen={}))
    refused(lambda: stored.update(number=None, status="draft"))
    refused(lambda: connection.cursor().execute("DELETE FROM quotes_quote"))
    assert other.lines.update(unit_price=1) == 1
    assert stored.update(
        status="lost", owner=None, internal_note="a", lost_reason="b", customer=other.customer
    )


def test_a_migration_may_rebuild_tables_and_change_issued_quotes(committed_db):
    user = make_user("agent", "agent")
    quote = finalising.issue(draft(user).pk)
    emit_pre_migrate_signal(0, False, "default", plan=[(Migration("later", "quotes"), False)])
    if connection.vendor == "sqlite":
        with connection.schema_editor() as editor:
            for model in (Quote, QuoteLine, QuoteDocument, QuoteIndex):
                editor._remake_table(model)
    assert quote.lines.update(unit_price=2) == 1
    emit_post_migrate_signal(0, False, "default")
    refused(lambda: quote.lines.update(unit_price=1))
    refused(lambda: Quote.objects.update(note="other"))
    later = draft(user, name="Latecomer")
    assert search.hits(["latecomer"], 5) == [later.pk]


def test_a_start_finishes_an_upgrade_that_was_cut_short(committed_db):
    quote = draft(make_user("agent", "agent"), name="Old Mill")
    QuoteIndex.objects.update(text="stale")
    call_command("migrate", verbosity=0)
    assert search.hits(["oldmill"], 5) == []

    emit_pre_migrate_signal(0, False, "default", plan=[(Migration("later", "quotes"), False)])
    call_command("migrate", verbosity=0)
    assert search.hits(["oldmill"], 5) == [quote.pk]


def fail(*args, **kwargs):
    raise RuntimeError("It failed")


def test_the_triggers_are_back_after_a_migration_that_fails(committed_db, monkeypatch):
    quote, before = finalising.issue(draft(make_user("agent", "agent")).pk), triggers.present()
    plan = [(Migration("later", "quotes"), False)]
    monkeypatch.setattr(MigrationExecutor, "migration_plan", lambda *args, **kwargs: plan)
    monkeypatch.setattr(MigrationExecutor, "migrate", fail)
    with pytest.raises(RuntimeError, match="It failed"):
        call_command("prepare")
    assert triggers.present() == before
    refused(lambda: quote.lines.update(unit_price=1))


def test_a_renewal_of_the_search_that_fails_is_done_at_the_next_start(committed_db, monkeypatch):
    quote = finalising.issue(draft(make_user("agent", "agent"), name="Old Mill").pk)
    QuoteIndex.objects.update(text="stale")
    triggers.thaw()
    with monkeypatch.context() as patch:
        patch.setattr(search, "reindex", fail)
        with pytest.raises(RuntimeError, match="It failed"):
            call_command("migrate", verbosity=0)
    refused(lambda: quote.lines.update(unit_price=1))
    call_command("migrate", verbosity=0)
    assert search.hits(["oldmill"], 5) == [quote.pk]


def test_a_search_index_that_could_not_be_made_is_made_at_a_later_start(committed_db):
    quote = draft(make_user("agent", "agent"), name="Old Mill")
    with connection.schema_editor() as editor:
        import_module("configurator.quotes.migrations.0005_ledger").drop_trigrams(None, editor)
    call_command("migrate", verbosity=0)
    is_sqlite = connection.vendor == "sqlite"
    with connection.cursor() as cursor:
        cursor.execute(
            "SELECT rowid FROM quotes_trigrams WHERE quotes_trigrams MATCH 'oldmill'"
            if is_sqlite
            else f"SELECT {quote.pk} FROM pg_indexes WHERE indexname = 'quotes_trigrams'"
        )
        assert cursor.fetchall() == [(quote.pk,)]
