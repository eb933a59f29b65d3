from datetime import timedelta

import pytest
from django.utils import timezone

from catalog.models import UnitType
from configurator.quotes.drafting import drafts
from configurator.quotes.drafting.impact import impact_of
from configurator.quotes.errors import QuoteRefusedError
from configurator.quotes.issuing import finalising
from configurator.quotes.issuing.status import change_status, mark, mark_as_sent
from configurator.quotes.models import LedgerRow, Quote
from configurator.quotes.reporting import ledger
from tests.desk import draft, list_price
from tests.helpers import plainly


def refusal(step, *arguments):
    with pytest.raises(QuoteRefusedError) as refused:
        step(*arguments)
    return plainly(refused.value.problems[""])


def test_a_step_that_is_not_allowed_is_named(agent):
    quote = draft(agent.user)
    assert refusal(change_status, quote, "won") == "A quote cannot go from “Draft” to “Won”."
    assert "only to the latest issued revision" in refusal(mark, quote.pk, "issued")
    finalising.issue(quote.pk)
    assert refusal(mark, quote.pk, "draft") == "A quote cannot go from “Issued” to “Draft”."
    assert Quote.objects.get().status == "issued"


def test_a_superseded_quote_keeps_its_outcome_and_takes_no_further_step(agent):
    first = finalising.issue(draft(agent.user).pk)
    mark(first.pk, "won")
    Quote.objects.update(order_number="PO-1")
    mark(finalising.issue(drafts.revise(first.pk, agent.user).pk).pk, "won")
    first.refresh_from_db()
    outcome = first.status, first.order_number, first.decided_on
    assert outcome == ("superseded", "PO-1", timezone.localdate())
    assert "only to the latest issued revision" in refusal(mark, first.pk, "lost")
    assert "cannot go from “Superseded”" in refusal(change_status, first, "issued")


@pytest.mark.parametrize(("status", "after"), [("issued", "sent"), ("won", "won")])
def test_a_late_mail_undoes_no_decision(agent, status, after):
    quote = finalising.issue(draft(agent.user).pk)
    mark(quote.pk, status)
    mark_as_sent(quote.pk)
    assert Quote.objects.get().status == after


@pytest.mark.parametrize(("days_later", "state"), [(0, "issued"), (1, "expired")])
def test_a_quote_is_open_through_its_last_day_everywhere(agent, monkeypatch, days_later, state):
    list_price("1", "RS4-25-4")
    quote = finalising.issue(draft(agent.user, "RS4-25-4R12.5").pk)
    today = quote.valid_until + timedelta(days=days_later)
    monkeypatch.setattr(timezone, "localdate", lambda *args: today)
    ledger.catch_up()
    assert (quote.state, LedgerRow.objects.get().state) == (state, state)
    touched = impact_of(lambda: UnitType.objects.filter(name="RS4-25-4").update(retired=True))
    is_named = f"{quote}: the code RS4-25-4R12.5 becomes retired." in touched
    assert is_named == (state == "issued")
