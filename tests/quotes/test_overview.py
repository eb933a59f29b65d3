"""The list's sums, order and export, and the overview, as a user reads them."""

import csv
import html
import io
import re
from datetime import UTC, date, datetime, timedelta

import pytest
from django.utils import timezone
from django.utils.html import strip_tags

from configurator.quotes.models import Quote
from configurator.quotes.reporting import listing, search
from tests.desk import draft, priced_text
from tests.forms import Page

pytestmark = pytest.mark.django_db


def issued(user, name, net, day, status="sent", currency="EUR", **fields):
    quote = draft(user, priced_text(net), name=name, currency=currency, tax_percent=19)
    day = date.fromisoformat(day)
    Quote.objects.filter(pk=quote.pk).update(
        number=f"Q-2031-{9997 + Quote.objects.count()}",
        frozen={"customer": quote.customer.letterhead()},
        status=status,
        issued_on=day,
        valid_until=day + timedelta(days=30),
        **fields,
    )
    return quote


@pytest.fixture
def people(signed_in, monkeypatch):
    monkeypatch.setattr(timezone, "now", lambda: datetime(2031, 3, 20, 12, tzinfo=UTC))
    agent, manager = signed_in("agent"), signed_in("manager")
    issued(
        agent.user,
        "Cole",
        "100.10",
        "2031-01-25",
        "won",
        decided_on=date(2031, 2, 3),
        order_number="PO 7",
    )
    issued(agent.user, "abel", "200.20", "2031-01-10", "won")
    issued(agent.user, "Dorn", "50", "2031-02-01", "lost", decided_on=date(2031, 2, 28))
    issued(agent.user, "Baum", "900", "2031-03-04")
    issued(agent.user, "Esch", "1000", "2031-03-05")
    issued(agent.user, "Funk", "70", "2031-03-06", currency="USD")
    issued(agent.user, "Gast", "7", "2031-02-17")
    issued(agent.user, "Hahn", "5000", "2031-03-01", "superseded")
    issued(manager.user, "Iser", "30000", "2031-03-02", "won", decided_on=date(2031, 3, 3))
    return agent, manager


def words(markup):
    return " ".join(html.unescape(strip_tags(markup)).split())


def part(client, address, name):
    content = client.get(address).content.decode()
    return words(re.search(rf'<(\w+) id="{name}".*?</\1>', content, re.S)[0])


def initials(client, query):
    quotes = client.get(f"/sales/quotes/?{query}").context["quotes"]
    return "".join(quote.summary["customer"][0] for quote in quotes)


@pytest.mark.parametrize(
    ("query", "expected"),
    [
        ("", "FEBHGDCa"),
        ("sort=number", "CaDBEFGH"),
        ("sort=customer", "aBCDEFGH"),
        ("sort=-value", "FHEBaCDG"),
        ("sort=valid_until", "aCDGHBEF"),
        ("since=2031-01-25&until=2031-02-01", "DC"),
        ("since=2031-02-02&until=2031-02-28&dated=decision", "DGC"),
        ("since=0001-01-01&until=9999-12-31&status=open", "FEB"),
        ("status=expiring", "B"),
        ("status=expired", "G"),
        ("currency=usd", "F"),
        ("owner=junk", ""),
        ("sort=junk&status=junk&before=999999", "FEBHGDCa"),
    ],
)
def test_order_and_filters(people, query, expected):
    assert initials(people[0], query) == expected


def test_sums_keep_currencies_apart_and_count_a_quote_once(people):
    assert part(people[0], "/sales/quotes/", "sums") == (
        "Net 2,257.30 EUR 6 quotes 70.00 USD 1 quote Superseded or drafted revisions left out: 1"
    )


def test_a_broad_search_is_added_up_on_request(people, monkeypatch):
    monkeypatch.setattr(listing, "FEW", 1)
    search.reindex()
    address = "/sales/quotes/?q=q-2031&status=won"
    assert part(people[0], address, "sums") == "Add up all matches"
    assert "300.30 EUR" in part(people[0], f"{address}&sum=1", "sums")
    assert initials(people[0], "status=won") == "Ca"


@pytest.mark.parametrize(
    ("query", "problem"),
    [("since=soon", "could not be read"), ("since=2031-02-01&until=2031-01-01", "lies after")],
)
def test_bad_dates_are_named_and_list_nothing(people, query, problem):
    for path in ("", "export.csv"):
        response = people[0].get(f"/sales/quotes/{path}?{query}", follow=True)
        assert problem in response.content.decode()
        assert response.context["quotes"] == []


def test_a_sorted_list_pages_through_ties_and_sums_all_pages(signed_in):
    agent = signed_in("agent")
    for index in range(27):
        draft(agent.user, priced_text("0.10" if index else "5"), name=f"Firm{index:02}")
    first = Page(agent, "/sales/quotes/?sort=-value")
    second = first.follow("Next page")
    assert re.findall(r"Firm\d+", second.text) == ["Firm02", "Firm01"]
    assert "7.60 EUR" in words(second.text)
    assert second.follow("Previous page").text == first.text


def test_the_export_follows_filter_and_order(people):
    content = people[0].get("/sales/quotes/export.csv?status=won&sort=value").content
    rows = csv.DictReader(io.StringIO(content.decode("utf-8-sig")))
    assert [(r["Customer"], r["Net"], r["Won or lost on"], r["Order number"]) for r in rows] == [
        ("Cole", "100.10", "2031-02-03", "PO 7"),
        ("abel", "200.20", "", ""),
    ]


def test_an_agents_overview(people):
    agent, address = people[0], "/sales/overview/"
    assert part(agent, address, "headline") == (
        "Open today 1,900.00 EUR 2 quotes 70.00 USD 1 quote Won 300.30 EUR 2 quotes "
        "Lost 50.00 EUR 1 quote Win rate 67 % 2 of 3"
    )
    months = part(agent, address, "months")
    assert "Feb 2031 Open – Won 100.10 EUR 1 quote Lost 50.00 EUR 1 quote Win rate 50 %" in months
    assert "Jan 2031 Open – Won 200.20 EUR 1 quote Lost –" in months
    assert "counted in the month of issue: 1." in Page(agent, address).text
    assert "900.00 EUR 1 quote Q-2031-10001 Baum" in part(agent, address, "expiring")
    assert people[1].user.username not in part(agent, address, "agents")


@pytest.mark.parametrize("query", ["", "?currency=USD&year=2031", "?year=0&currency=junk"])
def test_each_figure_leads_to_a_list_with_that_sum(people, query):
    for client in people:
        content = client.get(f"/sales/overview/{query}").content.decode()
        links = re.findall(
            r'<a href="([^"]+)">([\d,.]+\s[A-Z]{3})</a>\s*(<small.*?</small>)', content, re.S
        )
        assert len(links) >= 8
        for address, value, count in links:
            assert part(client, html.unescape(address), "sums") == words(f"Net {value} {count}")
    assert "Won 30,300.30 EUR" in part(people[1], "/sales/overview/", "headline")


def test_an_empty_overview(signed_in):
    assert "No open quote expires" in Page(signed_in("agent"), "/sales/overview/").text
