"""The person who asked gets the letter, on the terms of their company."""

import json

import pytest

from configurator.models import OutgoingMail
from configurator.quotes.customers import privacy
from configurator.quotes.drafting import drafts
from configurator.quotes.issuing import finalising
from configurator.quotes.models import Customer, Enquiry, Quote
from tests.desk import editor_of, enquire, reply_of, save
from tests.forms import Page
from tests.helpers import NUT, pdf_text

NEWCOMER = {"contact": "Eva Neu", "email": "neu@example.com"}
MATCH = "This may be a customer on file"


@pytest.fixture
def known(agent):
    return Customer.objects.create(
        name="Example Ltd",
        contact="Old Buyer",
        email="buyer@example.com",
        address="Ring 1\n1010 Vienna",
        country="AT",
        customer_number="K-7",
        discount_percent=5,
        payment_terms="60 days",
        owner=agent.user,
    )


def enquiry_of(client, agent, **typed):
    enquire(client, NUT, **typed)
    return Page(agent, f"/sales/enquiries/{Enquiry.objects.latest('pk').pk}/")


def issued(quote):
    quote.lines.update(unit_price=10, price_is_typed=True)
    return finalising.issue(quote.pk)


@pytest.mark.parametrize("drafts_first", [False, True])
def test_one_click_takes_the_known_customers_terms(
    client, agent, known, drafts_first, smtp, real_pdfs
):
    page = enquiry_of(client, agent, **NEWCOMER)
    assert f"{MATCH}, writing from a new email address. Example Ltd · K-7 · Vienna" in page.text
    if drafts_first:
        page.submit("quote", form="actions")
    for _ in range(2):
        editor = page.submit(f"quote-to:{known.pk}", form="matches")
    assert "The draft is for Example Ltd, on their terms." in editor.text
    quote = Quote.objects.get()
    assert (quote.customer, quote.discount_percent, quote.payment_terms) == (known, 5, "60 days")
    assert Customer.objects.values_list("contact", "email").get() == (
        "Old Buyer",
        "buyer@example.com",
    )
    assert MATCH not in Page(agent, page.path).text

    assert "Example Ltd Eva Neu Ring 1" in pdf_text(issued(quote).document.pdf)
    assert reply_of(agent, quote)["customer"]["email"] == "neu@example.com"
    page = editor_of(agent, quote)
    assert page.follow("Send by mail").value("to", "form") == "neu@example.com"
    assert str(quote.enquiry.reference) in page.text
    assert "Q-" in Page(agent, "/sales/quotes/?q=eva+neu").text


@pytest.mark.parametrize(
    ("typed", "is_pointed_out"),
    [
        ({"company": "EXAMPLE  ltd", "email": "x@elsewhere.example"}, True),
        ({"company": "Example Drives", "email": "x@example.com"}, True),
        ({"company": "Example, Ltd.", "email": "x@elsewhere.example"}, True),
        ({"company": "Other Ltd"}, True),
        ({"company": "Other Ltd", "email": "x@example.com"}, False),
        ({"company": "Example Drives", "email": "x@elsewhere.example"}, False),
        ({}, False),
    ],
)
def test_a_match_needs_more_than_a_domain(client, agent, known, typed, is_pointed_out):
    assert (MATCH in enquiry_of(client, agent, **typed).text) == is_pointed_out
    assert (Enquiry.objects.get().owner == agent.user) == (is_pointed_out or not typed)


def test_a_colleagues_customer_is_neither_shown_nor_taken(client, signed_in, known):
    other = signed_in("agent", "other")
    enquire(client, NUT, **NEWCOMER)
    Enquiry.objects.update(owner=other.user)
    page = Page(other, f"/sales/enquiries/{Enquiry.objects.get().pk}/")
    assert "K-7" not in page.text
    refused = page.submit(f"quote-to:{known.pk}", form="actions")
    assert "can no longer go to that customer" in refused.text
    assert not Quote.objects.exists()


def test_the_enquirers_language_is_no_departure_from_the_terms(client, agent, known):
    Customer.objects.update(language="de")
    page = enquiry_of(client, agent, **NEWCOMER).submit(f"quote-to:{known.pk}", form="matches")
    assert (Quote.objects.get().language, "Take the customer's terms" in page.text) == ("en", False)


def test_taking_the_terms_keeps_a_contact_that_was_typed_on_the_draft(client, agent, known):
    page = enquiry_of(client, agent, **NEWCOMER)
    typed = {"contact": "Dr Eva Neu", "email": "eva@example.com"}
    save(page.submit("quote", form="actions"), head=typed)
    page.submit(f"quote-to:{known.pk}", form="matches")
    assert Quote.objects.values("customer", *typed).get() == typed | {"customer": known.pk}


def test_a_new_customer_that_was_edited_stays(client, agent, known):
    page = enquiry_of(client, agent, **NEWCOMER)
    Customer.objects.exclude(pk=known.pk).update(vat_id="ATU13585627")
    page.submit(f"quote-to:{known.pk}", form="matches")
    assert Customer.objects.count() == 2


def test_country_and_address_reach_a_new_customer_and_the_mail(client, agent):
    page = enquiry_of(client, agent, country="FR", address="1 Rue Haute\n75001 Paris")
    assert "1 Rue Haute 75001 Paris France" in page.text
    assert Customer.objects.values_list("country", flat=True).get() == "FR"
    confirmation, for_sales = OutgoingMail.objects.order_by("pk")
    assert "Address: 1 Rue Haute, 75001 Paris\nCountry: France" in for_sales.body
    assert "Rue Haute" not in confirmation.body
    page.submit("quote", form="actions")
    assert "75001 Paris" in Quote.objects.get().letterhead()["address"]
    assert "Select a valid choice" in enquire(client, NUT, country="XX").text


@pytest.mark.parametrize(
    ("on_file", "printed", "is_hinted"),
    [
        ({}, ("Ring 1\n1010 Vienna", "AT"), True),
        ({"address": ""}, ("", "AT"), True),
        ({"address": "", "country": ""}, ("Kai 2", "DE"), False),
    ],
)
def test_an_enquiry_overwrites_no_address_on_file(
    client, agent, known, on_file, printed, is_hinted
):
    Customer.objects.update(**on_file)
    before = Customer.objects.values().get()
    page = enquiry_of(client, agent, country="DE", address="Kai 2").submit("quote", form="actions")
    letterhead = Quote.objects.get().letterhead()
    assert (letterhead["address"], letterhead["country"]) == printed
    assert ("The enquiry gave another address: Kai 2, Germany." in page.text) == is_hinted
    assert Customer.objects.values().get() == before


def test_the_contact_is_edited_kept_by_a_revision_and_erased(client, agent, known):
    page = enquiry_of(client, agent, address="mark-street").submit("quote", form="actions")
    assert "valid email" in save(page, head={"email": "none"}).text
    save(page, head={"contact": "Max Mark", "email": "mark-mail@example.com"})
    quote = issued(Quote.objects.get())
    assert drafts.revise(quote.pk, agent.user).addressee["contact"] == "Max Mark"
    assert drafts.duplicate(quote, agent.user).addressee["contact"] == "Old Buyer"

    exported = json.dumps(privacy.personal_data(known), default=str)
    assert all(words in exported for words in ("mark-street", "mark-mail", '"answers": {"'))
    privacy.erase(known)
    assert "mark-" not in str([list(model.objects.values()) for model in (Quote, Enquiry)])
