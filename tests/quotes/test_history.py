"""Who changed a status and when, and what a revision does to a win."""

from datetime import timedelta

import pytest
from django.utils import timezone

from configurator.quotes.customers import privacy
from configurator.quotes.issuing import finalising
from configurator.quotes.models import Quote, StatusChange
from configurator.services.language.wording import wording_for
from configurator.services.outbox import send_due_mail
from tests.desk import bearer, check_page, draft, editor_of, press, priced_text, reply_of, save
from tests.forms import Page


def issued(client, quote):
    return check_page(client, quote).submit(None, form="issue")


def figures(client):
    whole = client.get("/sales/overview/").context["whole"]
    return {name: [f.tally.net for f in found] for name, found in whole.figures.items() if found}


def test_each_step_is_recorded_with_who_and_when(agent, signed_in, smtp):
    manager, quote = signed_in("manager"), draft(agent.user)
    issued(manager, quote)
    editor_of(agent, quote).follow("Send by mail").submit(None, form="form")
    send_due_mail()
    page = press(press(editor_of(agent, quote), "won"), "issued", order_number="PO-<1>")
    page = press(editor_of(manager, quote), "lost")
    assert list(quote.status_changes.values_list("before", "after", "by__username")) == [
        ("draft", "issued", "manager"),
        ("issued", "sent", "agent"),
        ("sent", "won", "agent"),
        ("won", "issued", "agent"),
        ("issued", "lost", "manager"),
    ]
    at = timezone.localtime(quote.status_changes.last().at)
    assert f"{wording_for().date(at.date(), 'medium')}{at:, %H:%M} · Lost · manager" in page.text
    assert "Opened again · agent · The order number was PO-<1>" in page.text
    assert "PO-<1>" in str(privacy.personal_data(quote.customer))
    privacy.erase(quote.customer)
    assert set(StatusChange.objects.values_list("dropped", flat=True)) == {""}


def test_the_api_and_a_mail_sent_by_hand_name_their_user(agent):
    quote = draft(agent.user)
    agent.post(f"/api/v1/quotes/{quote.pk}/issue", headers=bearer(agent))
    press(editor_of(agent, quote), "by_hand")
    steps = quote.status_changes.values_list("after", "by")
    assert list(steps) == [("issued", agent.user.pk), ("sent", agent.user.pk)]


@pytest.fixture
def won_and_revised(agent):
    """Won for 100 forty days ago, and revised to 150."""
    first = finalising.issue(draft(agent.user, priced_text("100")).pk)
    page = press(press(editor_of(agent, first), "won"), "revise", order_number="PO-7")
    Quote.objects.filter(pk=first.pk).update(decided_on=timezone.localdate() - timedelta(days=40))
    second = Quote.objects.get(revises=first)
    warning = f"{first} is won. That win stands until this revision is marked as won or lost."
    assert warning in page.text
    assert warning in reply_of(agent, second)["warnings"]
    save(page, second.lines.get(), unit_price="150")
    assert warning in issued(agent, second).text
    return first, second


def test_a_win_stands_on_its_day_while_its_revision_is_open(agent, won_and_revised):
    first, second = won_and_revised
    reply, day = reply_of(agent, first), timezone.localdate() - timedelta(days=40)
    assert [reply[n] for n in ("status", "order_number", "decided_on")] == ["won", "PO-7", str(day)]
    assert figures(agent) == {"won": [100], "open": [150]}
    months = agent.get("/sales/overview/").context["months"]
    assert [month.label for month in months if month.won] == [f"{day:%b %Y}"]
    assert [each.net for each in agent.get("/sales/quotes/").context["sums"]] == [150]
    for query in ("status=won", "q=po-7"):
        assert agent.get(f"/sales/quotes/?{query}").context["quotes"] == [first]
    page = editor_of(agent, first)
    assert ("This win stands until" in page.text, "Open again" in page.text) == (True, False)
    assert "only to the latest issued revision" in press(page, "lost").text

    press(editor_of(agent, second), "revise")
    issued(agent, Quote.objects.get(revises=second))
    assert figures(agent) == {"won": [100], "open": [150]}
    press(editor_of(agent, Quote.objects.get(revises=second)), "won")
    assert figures(agent) == {"won": [150]}


@pytest.mark.parametrize("decision", ["won", "lost"])
def test_a_decision_on_the_revision_ends_the_win_and_can_be_undone(
    agent, won_and_revised, decision
):
    first, second = won_and_revised
    before = reply_of(agent, first)
    page = press(editor_of(agent, second), decision)
    assert figures(agent) == {decision: [150]}
    assert reply_of(agent, first) == before | {"status": "superseded", "order": None}
    assert "Order number: PO-7" in editor_of(agent, first).text
    assert first.status_changes.last().by == agent.user
    press(page, "issued")
    assert reply_of(agent, first) == before
    assert figures(agent) == {"won": [100], "open": [150]}


def test_an_order_number_is_found_until_it_is_dropped(agent):
    quote = finalising.issue(draft(agent.user).pk)
    page = press(press(editor_of(agent, quote), "won"), "record", order_number="PO 4711/a")
    assert str(quote) in Page(agent, "/sales/quotes/?q=po-4711").text
    press(page, "issued")
    assert str(quote) not in Page(agent, "/sales/quotes/?q=po-4711").text


@pytest.mark.parametrize(("decision", "won"), [("won", {"won": [150]}), ("lost", {})])
def test_a_further_revision_brings_no_ended_win_back(agent, won_and_revised, decision, won):
    _, second = won_and_revised
    press(press(editor_of(agent, second), decision), "revise")
    page = issued(agent, Quote.objects.get(revises=second))
    assert figures(agent) == won | {"open": [150]}
    press(press(page, "lost"), "issued")
    assert figures(agent) == won | {"open": [150]}
