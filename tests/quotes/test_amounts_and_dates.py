"""An issued quote keeps its decimals; exports and mails say what is so."""

from datetime import timedelta
from decimal import Decimal

import pytest
from babel.numbers import get_currency_precision, list_currencies
from django.utils import timezone

from configurator.models import OutgoingMail
from configurator.quotes.issuing import finalising
from configurator.quotes.pricing import money
from configurator.quotes.reporting import ledger, search
from tests.desk import bearer, draft, editor_of, priced_text, reply_of
from tests.forms import Page


# Worked: 1,234.56 with 19 % tax, rounded to the cent or to whole units.
@pytest.mark.parametrize(
    ("then", "now", "net", "gross"), [(2, 0, "1,234.56", "1,469.13"), (0, 2, "1,235", "1,470")]
)
def test_an_upgrade_of_babel_changes_no_issued_total(agent, monkeypatch, then, now, net, gross):
    monkeypatch.setattr(money, "get_currency_precision", lambda currency: now)
    quote = draft(agent.user, priced_text("1234.56"), currency="HUF", tax_percent=19)
    monkeypatch.setattr(money, "get_currency_precision", lambda currency: then)
    finalising.issue(quote.pk)
    before = reply_of(agent, quote)
    assert before["gross"] == gross.replace(",", "")
    monkeypatch.setattr(money, "get_currency_precision", lambda currency: now)
    for _ in range(2):
        assert reply_of(agent, quote) == before
        assert f"Total {gross} HUF" in editor_of(agent, quote).text
        assert f"{net} HUF" in Page(agent, "/sales/quotes/").text
        (figure,) = agent.get("/sales/overview/").context["open_now"]
        assert figure.tally.net == Decimal(net.replace(",", ""))
        search.reindex()


def test_the_ledgers_scale_holds_every_currencys_smallest_unit():
    for currency in list_currencies():
        assert ledger.amount(1, currency) <= Decimal(1).scaleb(-get_currency_precision(currency))


def test_the_csv_comes_with_decimal_commas_on_request(agent):
    draft(agent.user, priced_text("187.50"), tax_percent=19, name="A; B 1.5")
    page = Page(agent, "/sales/quotes/?language=de&q=1.5")
    german = agent.get(page.address_of("CSV mit Semikolon")).text
    assert '"A; B 1.5"' in german
    assert ";EUR;187,50;35,63;223,13;" in german
    assert ",EUR,187.50,35.63,223.13," in agent.get(page.address_of("CSV")).text


def test_mailing_an_expired_quote_warns_first(agent, smtp, monkeypatch):
    quote = finalising.issue(draft(agent.user).pk)
    today = quote.valid_until
    monkeypatch.setattr(timezone, "localdate", lambda *args: today)
    opened_in_time = editor_of(agent, quote).follow("Send by mail")
    assert ("It holds until" in opened_in_time.text, "expired" in opened_in_time.text) == (
        True,
        False,
    )
    today += timedelta(days=1)
    assert "This quote expired after" in opened_in_time.submit(None, form="form").text
    assert not OutgoingMail.objects.exists()

    page = editor_of(agent, quote).follow("Send by mail")
    assert "This quote expired after" in page.text
    page.submit(None, form="form")
    assert "It was valid until" in OutgoingMail.objects.get().body
    body = {"to": ["a@example.com"]}
    reply = agent.post(
        f"/api/v1/quotes/{quote.pk}/send", body, "application/json", headers=bearer(agent)
    )
    assert "This quote expired after" in reply.json()["warnings"][-1]
