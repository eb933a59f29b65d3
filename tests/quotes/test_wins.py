"""A win records what was ordered, and the overview counts that."""

import csv
import io

import pytest

from configurator.quotes.drafting import drafts
from configurator.quotes.issuing import finalising
from configurator.quotes.models import Quote
from tests.benches import LINKED_20
from tests.desk import (
    bearer,
    editor_of,
    faults_in,
    issued_reply,
    list_with_breaks,
    post_quote,
    post_to,
    press,
    reply_of,
)
from tests.forms import Page
from tests.quotes.test_history import figures


@pytest.fixture
def quote(agent):
    """Its net is 5 × 100, and 2 × 70 + 9 for the axis, and 1.5 × 10."""
    list_with_breaks()
    issued_reply(
        agent,
        {
            "code": "RS4-25-4R12.5",
            "quantity": 5,
            "tiers": [{"quantity": 2, "unit_price": "110"}, 10],
        },
        {"code": "RS4-20-4R10", "quantity": 6, "alternative": True},
        {"answers": LINKED_20, "shaft_price": "9", "tiers": [5], "acknowledged": True},
        {"description": "Hours", "quantity": "1.5", "unit_price": "10"},
        tax_percent="20",
    )
    return Quote.objects.get()


def won(client, quote, *lines, **body):
    chosen = [{"index": index, "quantity": quantity} for index, quantity in lines]
    return post_to(client, quote.pk, "won", **({"lines": chosen} if lines else {}), **body)


def ordered(reply):
    return [(ln["index"], ln["quantity"], ln["unit_price"]) for ln in reply["order"]["lines"]]


def test_without_lines_all_but_the_alternatives_is_ordered(agent, quote):
    before, letter = reply_of(agent, quote), bytes(quote.document.pdf)
    reply = won(agent, quote, order_number="PO-1").json()
    assert ordered(reply) == [
        (0, 5, "100.00"),
        (2, 2, "70.00"),
        (3, 1, "9.00"),
        (4, "1.5", "10.00"),
    ]
    assert [reply["order"][name] for name in ("net", "tax", "gross")] == [
        "664.00",
        "132.80",
        "796.80",
    ]
    assert (reply["status"], reply["order_number"], before["order"]) == ("won", "PO-1", None)

    reply = won(agent, quote, (1, 3)).json()
    assert (ordered(reply), reply["order_number"]) == ([(1, 3, "70.00")], "")
    assert (reply["lines"], reply["net"]) == (before["lines"], "664.00")
    assert agent.get(f"/sales/quotes/{quote.pk}/pdf").content == letter
    assert figures(agent) == {"won": [210]}
    assert "210.00 EUR quoted: 664.00 EUR" in Page(agent, "/sales/quotes/").text


@pytest.mark.parametrize(
    ("quantity", "price"),
    [(1, "100.00"), (2, "110.00"), (4, "110.00"), (5, "100.00"), (9, "100.00"), (60, "90.00")],
)
def test_a_quantity_takes_the_price_that_the_letter_gives(agent, quote, quantity, price):
    """The list's break at 50 was not offered."""
    assert ordered(won(agent, quote, (0, quantity)).json()) == [(0, quantity, price)]


@pytest.mark.parametrize("lines", [[(2, 5)], [(3, 5)], [(2, 5), (3, 5)]])
def test_any_line_of_an_axis_chooses_it_and_counts_axes(agent, quote, lines):
    reply = won(agent, quote, *lines).json()
    assert (ordered(reply), reply["order"]["net"]) == ([(2, 10, "60.00"), (3, 5, "9.00")], "645.00")


@pytest.mark.parametrize(
    ("lines", "field", "cause"),
    [
        ([(0, 1), (1, 1)], "lines.1.index", "Only one of a line and its alternatives"),
        ([(0, 1), (0, 1)], "lines.1.index", "named twice"),
        ([(2, 2), (3, 1)], "lines.1.quantity", "counts axes"),
        ([(5, 1)], "lines.0.index", "count from 0 to 4"),
        ([(-1, 1)], "lines.0.index", "count from 0 to 4"),
        ([(0, "1.5")], "lines.0.quantity", "Only free text"),
        ([(0, 0)], "lines.0.quantity", "greater than 0"),
        ([(2, 50_001)], "lines.0.quantity", "100,000 units at most"),
    ],
)
def test_an_order_that_cannot_be_changes_nothing(agent, quote, lines, field, cause):
    before = reply_of(agent, quote)
    assert cause in faults_in(won(agent, quote, *lines))[field]
    assert (reply_of(agent, quote), quote.status_changes.count()) == (before, 1)


def test_an_order_is_neither_empty_nor_a_credit(agent):
    lines = [{"description": "A", "unit_price": price} for price in ("10", "-2")]
    key = issued_reply(agent, *lines)["id"]
    assert "at least one" in faults_in(post_to(agent, key, "won", lines=[]))["lines"]
    assert "credits" in faults_in(post_to(agent, key, "won", lines=[{"index": 1}]))["lines"]


@pytest.mark.parametrize("outcome", ["won", "lost"])
def test_only_ones_own_latest_issued_revision_is_decided(agent, signed_in, quote, outcome):
    assert post_to(signed_in("agent", "other"), quote.pk, outcome).status_code == 404
    revision = drafts.revise(quote.pk, agent.user)
    revision.lines.update(acknowledged_by="agent")
    finalising.issue(revision.pk)
    for key in (quote.pk, post_quote(agent)["id"]):
        assert "latest issued revision" in faults_in(post_to(agent, key, outcome))[""]


@pytest.mark.parametrize("outcome", ["won", "lost"])
def test_a_decision_needs_no_body(agent, quote, outcome):
    reply = agent.generic("POST", f"/api/v1/quotes/{quote.pk}/{outcome}", headers=bearer(agent))
    assert reply.json()["status"] == outcome


def test_a_loss_or_opening_again_drops_the_order(agent, quote):
    won(agent, quote, (1, 3))
    reply = post_to(agent, quote.pk, "lost", reason="Too dear").json()
    assert (reply["status"], reply["order"], figures(agent)) == ("lost", None, {"lost": [664]})
    assert editor_of(agent, quote).value("lost_reason", "actions") == "Too dear"
    press(editor_of(agent, quote), "won")
    assert figures(agent) == {"won": [664]}


def test_a_revised_win_keeps_its_order(agent, quote):
    won(agent, quote, (1, 3))
    revision = drafts.revise(quote.pk, agent.user)
    revision.lines.update(acknowledged_by="agent")
    finalising.issue(revision.pk)
    page = press(editor_of(agent, revision), "lost")
    assert figures(agent) == {"lost": [664]}
    press(page, "issued")
    assert figures(agent) == {"won": [210], "open": [664]}


def test_the_desk_asks_what_was_ordered_where_there_is_a_choice(agent, quote):
    page = editor_of(agent, quote)
    assert 'value="won"' not in page.response.text
    form = press(page, "order", internal_note="Called")
    preset = {name: form.value(name, "order") for name in form.names("order") if name[-1].isdigit()}
    assert preset == {
        "choice0": "0",
        "quantity0": "5",
        "quantity1": "6",
        "quantity2": "1",
        "quantity4": "1.5",
    }
    assert (Quote.objects.get().status, Quote.objects.get().internal_note) == ("issued", "Called")

    unchosen = form.submit(None, form="order", quantity1="12")
    assert "Choose this one, or empty its quantity." in unchosen.text
    page = unchosen.submit(None, form="order", choice0="1", quantity2="0", order_number="PO-2")
    # Worked: the letter gives the alternative no price for 10, so 12 × 70 + 15.
    assert "2. RS4-20-4R10 12 × 70.00 EUR 840.00 EUR 5. Hours 1.5 × 10.00 EUR" in page.text
    assert (figures(agent), Quote.objects.get().order_number) == ({"won": [855]}, "PO-2")

    again = press(page, "order")
    assert [again.value(n, "order") for n in ("choice0", "quantity1", "quantity2")] == [
        "1",
        "12",
        "0",
    ]
    stale = form.submit(None, form="order", quantity0="7")
    assert "Nothing was saved" in stale.text
    assert (stale.value("quantity0", "order"), figures(agent)) == ("7", {"won": [855]})


def test_the_exports_tell_what_was_quoted_from_what_was_ordered(agent, quote):
    won(agent, quote, (1, 3))

    def rows(query):
        exported = agent.get(f"/sales/quotes/export.csv?{query}").content.decode("utf-8-sig")
        return list(csv.DictReader(io.StringIO(exported)))

    [row] = rows("")
    assert (row["Net"], row["Ordered net"]) == ("664.00", "210.00")
    assert row["Counts, codes and remarks"].startswith("5 × RS4-25-4R12.5 + 2 × RS4-20-4")
    columns = ("Pos.", "Alternative", "Quantity", "Net", "Ordered quantity", "Ordered net")
    lines = rows("rows=lines")
    assert [[line[name] for name in columns] for line in lines] == [
        ["1", "No", "5", "500.00", "", ""],
        ["2", "Yes", "6", "", "3", "210.00"],
        ["3", "No", "2", "140.00", "", ""],
        ["4", "No", "1", "9.00", "", ""],
        ["5", "No", "1.5", "15.00", "", ""],
    ]
    assert lines[2]["Quantity prices"] == "10: 60.00\N{NO-BREAK SPACE}EUR"
    assert rows("rows=lines&status=lost") == []
