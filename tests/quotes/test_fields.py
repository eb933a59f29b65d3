"""What `FIELD_USES` says of a quote's field holds wherever the field goes."""

import json

import pytest

from configurator.quotes.customers import privacy
from configurator.quotes.drafting import drafts
from configurator.quotes.issuing import finalising
from configurator.quotes.models import Quote
from configurator.quotes.models.field_uses import Personal
from configurator.quotes.models.quotes import FIELD_USES
from tests.desk import bearer, editor_of
from tests.helpers import pdf_text

WORDS = ("customer_reference", "delivery_time", "note", "payment_terms", "terms", "internal_note")
SENT = {name: f"<{name}>" for name in WORDS} | {
    "valid_days": 9,
    "discount_percent": "2.5",
    "tax_percent": "0",
    "currency": "USD",
    "tax_treatment": "export",
    "language": "de",
    "unit_system": "us",
    "attaches_datasheets": False,
}


@pytest.fixture
def post(agent):
    headers = bearer(agent)
    body = {"customer": {"name": "Example Ltd"}, "lines": [{"description": "A", "unit_price": "1"}]}
    return lambda fields: agent.post(
        "/api/v1/quotes", body | fields, "application/json", headers=headers
    ).json()


def marked_in(shown):
    return {name for name in WORDS if f"<{name}>" in shown}


def test_every_field_says_what_becomes_of_it():
    assert set(FIELD_USES) == {field.name for field in Quote._meta.get_fields() if field.concrete}


def test_what_is_erased_can_be_changed_after_issuing():
    erased = {name for name, use in FIELD_USES.items() if use.personal is Personal.ERASED}
    assert erased <= Quote.CHANGEABLE_WHEN_ISSUED


def test_the_reply_and_the_export_hold_their_fields(post):
    reply = post(SENT)
    unreturned = {"valid_days", "internal_note"}
    assert {name for name, value in SENT.items() if reply.get(name) != value} == unreturned
    exported = json.dumps(privacy.personal_data(Quote.objects.get().customer), default=str)
    assert marked_in(exported) == {"customer_reference", "note", "payment_terms", "internal_note"}


@pytest.mark.parametrize(
    ("name", "value"),
    [
        ("valid_days", 0),
        ("valid_days", 731),
        ("tax_percent", "100.001"),
        ("discount_percent", "1.0001"),
        ("delivery_time", "x" * 201),
        ("language", "fr"),
        ("order_number", "PO-1"),
    ],
)
def test_the_api_keeps_to_the_models_limits(post, name, value):
    assert [fault["field"] for fault in post({name: value})["detail"]] == [name]


def test_a_revision_keeps_all_and_a_duplicate_drops_reference_and_internal_note(agent, post):
    source = finalising.issue(post(SENT)["id"])

    def lost_in(copy):
        return {name for name in SENT if getattr(copy, name) != getattr(source, name)}

    assert lost_in(drafts.revise(source.pk, agent.user)) == set()
    assert lost_in(drafts.duplicate(source, agent.user)) == {"customer_reference", "internal_note"}


def test_the_page_and_the_letter_list_the_same_fields(agent, post, real_pdfs):
    quote = finalising.issue(post(SENT | {"language": "en"})["id"])
    page, letter = editor_of(agent, quote).text, pdf_text(quote.document.pdf)
    for shown in (page, letter):
        assert "Delivery time: <delivery_time> Payment terms: <payment_terms> <note>" in shown
    assert marked_in(letter) == set(WORDS) - {"internal_note"}
