"""A program lists quotes, and finds one by its number."""

from datetime import datetime, time, timedelta

import pytest
from django.utils import timezone

from configurator.quotes.issuing import finalising, status
from configurator.quotes.models import Quote
from tests.desk import bearer, draft, faults_in, reply_of


def listed(client, address="/api/v1/quotes", **query):
    return client.get(address, query or None, headers=bearer(client)).json()


def ids(client, **query):
    return [item["id"] for item in listed(client, **query)["items"]]


def test_pages_hold_each_visible_quote_once(agent, signed_in, client):
    other = signed_in("agent", "other")
    hidden = draft(other.user)
    issued = finalising.issue(draft(agent.user).pk)
    fields = {"customer": issued.customer, "currency": "EUR", "language": "en", "valid_days": 1}
    own = Quote.objects.bulk_create(Quote(owner=agent.user, **fields) for _ in range(101))
    first = listed(agent, status="draft")
    second = listed(agent, first["next"])
    assert (len(first["items"]), second["next"]) == (100, None)
    assert [item["id"] for item in first["items"] + second["items"]] == [q.pk for q in own]
    assert ids(other) == [hidden.pk]
    assert client.get("/api/v1/quotes").status_code == 401

    found = listed(agent, number=issued.number.lower())
    assert found == {"items": [reply_of(agent, issued)], "next": None}
    assert ids(other, number=issued.number) == ids(agent, number=issued.number[:-1]) == []
    assert ids(agent, number="") == []


def test_changed_since_is_inclusive_and_sees_every_change(agent):
    first, second = (finalising.issue(draft(agent.user).pk) for _ in range(2))
    moment = Quote.objects.get(pk=second.pk).changed_at
    later = (moment + timedelta(microseconds=1)).isoformat()
    assert (ids(agent, changed_since=moment.isoformat()), ids(agent, changed_since=later)) == (
        [second.pk],
        [],
    )
    status.mark(first.pk, "won")
    assert ids(agent, changed_since=later) == ids(agent, status="won") == [first.pk]
    Quote.objects.filter(pk=second.pk).update(owner=None)
    assert len(listed(agent, f"/api/v1/quotes?changed_since={later}")["items"]) == 2


def test_expiring_is_a_change_at_midnight(agent, monkeypatch):
    quote = finalising.issue(draft(agent.user, valid_days=1).pk)
    midnight = timezone.make_aware(
        datetime.combine(quote.valid_until + timedelta(days=1), time.min)
    )
    assert ids(agent, changed_since=midnight.isoformat()) == ids(agent, status="expired") == []
    monkeypatch.setattr(timezone, "now", lambda: midnight + timedelta(hours=5))
    assert ids(agent, changed_since=midnight.isoformat()) == [quote.pk]
    assert ids(agent, changed_since=(midnight + timedelta(seconds=1)).isoformat()) == []
    assert (ids(agent, status="expired"), ids(agent, status="issued")) == ([quote.pk], [])


@pytest.mark.parametrize(
    ("name", "value", "cause"),
    [
        ("changed_since", "2026-12-01T10:00:00", "timezone"),
        ("changed_since", "0001-01-01T00:00:00+14:00", "greater than"),
        ("changed_since", "yesterday", "valid datetime"),
        ("status", "open", "'draft'"),
        ("after", "9" * 30, "less than"),
        ("numbr", "Q-1", "There is no such filter."),
    ],
)
def test_a_filter_that_cannot_be_read_is_refused(agent, name, value, cause):
    assert cause in faults_in(listed(agent, **{name: value}))[name]
