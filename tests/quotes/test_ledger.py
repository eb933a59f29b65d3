"""The kept totals and the search index, against plain recounts of the quotes."""

import random
from collections import Counter
from concurrent.futures import ThreadPoolExecutor
from contextlib import suppress
from datetime import date, timedelta
from decimal import Decimal

import pytest
from django.db import connection
from django.utils import timezone

from configurator.accounts.roles import make_user
from configurator.quotes import access
from configurator.quotes.customers import merging, privacy
from configurator.quotes.drafting import drafts, readdressing
from configurator.quotes.errors import QuoteRefusedError
from configurator.quotes.issuing import finalising
from configurator.quotes.issuing.status import mark
from configurator.quotes.models import Customer, LedgerRow, LedgerTotal, Quote, QuoteIndex
from configurator.quotes.reporting import ledger, search
from configurator.quotes.reporting.listing import Listing
from tests.desk import draft, priced_text

pytestmark = pytest.mark.django_db


def recount(listing):
    states = {"open": ("issued", "sent"), "decided": ("won", "lost")}
    keys, nets = set(), Counter()
    for quote in access.quotes_of(listing.user):
        day = quote.issued_on or timezone.localdate(quote.created_at)
        if listing.day == "counted_on" and quote.status in ("won", "lost"):
            day = quote.decided_on or day
        if (
            (listing.since or date.min) <= day <= (listing.until or date.max)
            and (not listing.status or quote.state in states.get(listing.status, [listing.status]))
            and listing.owner in (None, quote.owner_id or 0)
        ):
            keys.add(quote.pk)
            is_twice = quote.status == "superseded" or (quote.is_draft and quote.revises_id)
            is_twice = is_twice or Quote.objects.filter(revises=quote).exclude(status="draft")
            if listing.status or not is_twice:
                nets[quote.currency] += quote.totals(list(quote.lines.all())).net
    return keys, dict(nets)


@pytest.mark.parametrize("seed", range(3))
def test_sums_equal_a_recount_after_any_change(signed_in, monkeypatch, seed):
    chance, users = random.Random(seed), [signed_in(role).user for role in ("agent", "manager")]
    now = timezone.now()
    monkeypatch.setattr(timezone, "now", lambda: now)

    def new():
        price = priced_text(f"{chance.uniform(1, 9000):.2f}")
        return draft(chance.choice(users), price, currency=chance.choice(["EUR", "JPY", "KWD"]))

    def anyone():
        return chance.choice(list(Customer.objects.order_by("pk")))

    def reassign(quote):
        quote.owner = chance.choice([*users, None])
        quote.save(update_fields=["owner"])
        drafts.share_owner(quote)

    def edit(quote):
        with drafts.editing(quote.pk) as edited:
            drafts.add_lines(edited, [priced_text("0.10")])

    changes = [
        *[lambda quote: finalising.issue(quote.pk)] * 4,
        *[lambda quote: mark(quote.pk, chance.choice(["won", "lost", "sent"]))] * 3,
        lambda quote: drafts.revise(quote.pk, users[0]),
        lambda quote: finalising.issue(drafts.revise(quote.pk, users[0]).pk),
        lambda quote: drafts.delete_draft(quote.pk),
        lambda quote: privacy.erase(quote.customer),
        lambda quote: quote.customer.quotes.update(decided_on=None),
        lambda quote: Quote.objects.filter(pk=quote.pk, status="draft").delete(),
        lambda quote: merging.merge(anyone().pk, quote.customer_id),
        lambda quote: readdressing.give(quote.pk, anyone()),
        reassign,
        edit,
    ]
    for _ in range(25):
        now += timedelta(days=chance.randint(-3, 12))
        new()
        for change in chance.sample(changes, 4):
            if quotes := list(Quote.objects.order_by("pk")):
                with suppress(QuoteRefusedError):
                    change(chance.choice(quotes))
        ledger.catch_up()
        for _ in range(4):
            since = now.date() - timedelta(days=chance.randrange(120))
            listing = Listing(
                chance.choice(users),
                status=chance.choice(["", "", "open", "decided", "expired", "draft", "superseded"]),
                owner=chance.choice([None, None, 0, users[1].pk]),
                day=chance.choice(["dated_on", "counted_on"]),
                since=chance.choice([None, since, since.replace(day=1)]),
                until=chance.choice([None, since + timedelta(days=chance.randrange(90))]),
            )
            keys = set(listing.rows().values_list("pk", flat=True))
            assert (keys, {t.currency: t.net for t in listing.sums()}) == recount(listing)


def test_two_totals_for_the_same_day_are_added_and_then_merged(signed_in):
    user = signed_in("agent").user
    draft(user, priced_text("0.10"))
    held = list(LedgerTotal.objects.all())
    LedgerTotal.objects.all().delete()
    draft(user, priced_text("0.20"))
    LedgerTotal.objects.bulk_create(held)
    assert Listing(user).sums()[0].net == Decimal("0.30")
    draft(user, priced_text("0.40"))
    assert (Listing(user).sums()[0].net, LedgerTotal.objects.count()) == (
        Decimal("0.70"),
        len(held),
    )


def test_the_database_keeps_a_trigram_index_that_follows_the_text(signed_in):
    quote = draft(signed_in("agent").user, name='Old "Mill" 100%')
    with connection.cursor() as cursor:
        names = connection.introspection.table_names(cursor)
        names += connection.introspection.get_constraints(cursor, "quotes_quoteindex")
    assert "quotes_trigrams" in names
    assert search.hits(['d"mill"1', "0%"], 5) == [quote.pk]
    assert search.hits(["mill", "_"], 5) == []
    quote.customer.name = "New Works"
    drafts.save_customer(quote.customer)
    assert (search.hits(["mill"], 5), search.hits(["ewwor"], 5)) == ([], [quote.pk])
    assert search.hits(["ewwor"], 0) is None
    drafts.delete_draft(quote.pk)
    assert search.hits(["ewwor"], 5) == []


def test_reindexing_spells_everything_anew(signed_in):
    quote = draft(signed_in("agent").user, name="Old Mill")
    QuoteIndex.objects.update(text="stale")
    Customer.objects.update(search_text="stale")
    LedgerRow.objects.update(customer="stale")
    search.reindex()
    assert (search.hits(["oldmill"], 5), search.hits(["stale"], 5)) == ([quote.pk], [])
    assert "oldmill" in Customer.objects.get().search_text
    assert LedgerRow.objects.get().customer == "oldmill"


def test_the_ledger_follows_a_draft_to_another_customer_and_currency(signed_in):
    user = signed_in("agent").user
    quote = draft(user, name="First")
    second = Customer.objects.create(name="Second", currency="USD", discount_percent=10)
    readdressing.give(quote.pk, second)
    shown = LedgerRow.objects.values_list("customer", "currency", "net_minor")
    assert shown.get() == ("second", "USD", 900)
    merging.merge(Customer.objects.create(name="Third").pk, second.pk)
    assert shown.get() == ("third", "USD", 900)


def test_writers_at_once_leave_the_totals_of_a_recount(committed_db):
    user = make_user("agent", "agent")

    def work(index):
        try:
            won, given, deleted = (draft(user, name=f"Customer {index}") for _ in range(3))
            mark(finalising.issue(won.pk).pk, "won")
            readdressing.give(given.pk, deleted.customer)
            merging.merge(won.customer_id, deleted.customer_id)
            drafts.delete_draft(deleted.pk)
        finally:
            connection.close()

    with ThreadPoolExecutor(8) as pool:
        list(pool.map(work, range(8)))
    sums = Counter()
    for total in LedgerTotal.objects.all():
        sums[total.state, "quotes"] += total.quotes
        sums[total.state, "net"] += total.net_minor
    # Eight of 10.00 in each state, counted for all time and by two kinds of day and month.
    assert {key: figure for key, figure in sums.items() if figure} == {
        (state, measure): 5 * figure
        for state in ("won", "draft")
        for measure, figure in (("quotes", 8), ("net", 8000))
    }
