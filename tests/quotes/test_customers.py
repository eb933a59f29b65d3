"""A customer is recognised, and remembered from one quote to the next."""

from decimal import Decimal

import pytest

from configurator.quotes.customers import matching
from configurator.quotes.drafting import drafts
from configurator.quotes.enquiries import receiving
from configurator.quotes.models import Customer, Enquiry, Quote
from configurator.services.outbox import send_due_mail
from tests.desk import CONTACT, CUSTOMER_TERMS, draft, editor_of, enquire, enquiry_page, priced_text
from tests.forms import Page
from tests.helpers import NUT

SPELLINGS = [
    "MÜLLER GMBH",
    " müller  gmbh",
    "MüllerGmbH",
    "Mu\u0308ller\u00a0Gmb\u200bH\ufe0f",
    "Mül\u00adler GmbH",
]


def new_quote(client, name):
    return Page(client, "/sales/quotes/new/").submit(None, form="form", customer=name)


def terms_of(row):
    return {field: getattr(row, field) for field in CUSTOMER_TERMS}


def test_what_the_form_stores_is_a_new_quotes_default(agent):
    page = Page(agent, "/sales/customers/new/")
    assert "Austria" in page.text
    assert "European Union" not in page.text
    typed = CUSTOMER_TERMS | {
        "name": "Acme",
        "country": "US",
        "currency": "usd",
        "customer_number": "K-77",
    }
    page.submit(None, typed, form="customer").follow("New quote").submit(None, form="form")
    quote = Quote.objects.get()
    assert (terms_of(quote), quote.customer.country) == (CUSTOMER_TERMS, "US")
    assert "Acme" in Page(agent, "/sales/customers/?q=k77").text
    assert terms_of(drafts.duplicate(quote, agent.user)) == CUSTOMER_TERMS


@pytest.mark.parametrize(
    ("field", "value"),
    [("country", "ZZ"), ("currency", "XYZ"), ("discount_percent", "101"), ("name", "\u200b")],
)
def test_bad_input_stays_at_its_field(agent, field, value):
    page = Page(agent, "/sales/customers/new/").submit(
        None, {"name": "Acme", "vat_id": "DE1", field: value}, form="customer"
    )
    assert list(page.response.context["form"].errors) == [field]
    assert (page.value("vat_id", "customer"), Customer.objects.count()) == ("DE1", 0)


def test_a_name_in_any_spelling_is_that_customer(agent):
    known = Customer.objects.create(name="Müller GmbH", owner=agent.user)
    for typed in SPELLINGS:
        new_quote(agent, typed)
        assert "Müller GmbH" in Page(agent, f"/sales/customers/?q={typed}").text
    new_quote(agent, "Muller GmbH")
    assert (known.quotes.count(), Customer.objects.count()) == (5, 2)


def test_namesakes_are_offered(agent):
    Customer.objects.create(name="Acme", email="a@example.com", owner=agent.user)
    page = Page(agent, "/sales/customers/new/").submit(
        None, form="customer", name="ACME", email="b@example.com"
    )
    assert "exists already" in page.text
    assert "a@example.com" in page.text
    page.submit(None, form="customer", is_another="on")
    asked = new_quote(agent, "acme")
    assert "Acme · a@example.com ACME · b@example.com" in asked.text
    asked.submit(None, form="form", which=Customer.objects.latest("pk").pk)
    assert Quote.objects.get().customer.email == "b@example.com"


def test_a_colleagues_customer_is_taken_and_not_shown(agent, signed_in):
    Customer.objects.create(
        name="Müller GmbH", email="hidden@example.com", owner=signed_in("agent", "rival").user
    )
    form = Page(agent, "/sales/customers/new/")
    for page in (
        new_quote(agent, "MÜLLERGMBH"),
        form.submit(None, form="customer", name="MÜLLERGMBH"),
    ):
        assert "This name is taken by a colleague's customer" in page.text
        assert [w for w in ("Müller", "hidden@", "rival") if w in page.response.text] == []
    assert (Customer.objects.count(), Quote.objects.count()) == (1, 0)


def test_a_reassigned_quote_opens_its_customer_for_as_long_as_it_is_held(agent, signed_in):
    other, manager, quote = signed_in("agent", "other"), signed_in("manager"), draft(agent.user)
    path = f"/sales/customers/{quote.customer_id}/"
    editor_of(manager, quote).submit("reassign", form="owner", owner=other.user.pk)
    Page(other, path).submit(None, form="customer", vat_id="ATU1")
    assert Page(agent, path).value("vat_id", "customer") == "ATU1"
    editor_of(manager, quote).submit("reassign", form="owner", owner=agent.user.pk)
    assert other.get(path).status_code == 404


def test_a_program_finds_its_own_customer_again(agent, signed_in):
    def find(user=agent.user, **fields):
        return matching.find_or_create(
            user, **{"name": "Müller GmbH", "email": "a@example.com"} | fields
        )

    first = find(phone="1", address="Old")
    assert {
        find(name=name, email="A@Example.com", phone="", address="New").pk for name in SPELLINGS
    } == {first.pk}
    assert Customer.objects.values_list("name", "phone", "address").get() == (
        "Müller GmbH",
        "1",
        "Old",
    )
    assert first not in (find(email="b@example.com"), find(signed_in("agent", "other").user))


def test_an_enquiry_in_us_units_is_quoted_in_them(client, agent):
    enquiry_page(client, NUT, unit_system="us").submit(None, CONTACT, form="enquiry")
    quote = receiving.quote_for(Enquiry.objects.get().pk, agent.user)
    assert (quote.unit_system, quote.customer.unit_system) == ("us", "us")


@pytest.mark.parametrize(
    ("typed", "is_same"),
    [
        ({"company": "EXAMPLE  ltd", "email": "Buyer@example.com"}, True),
        ({"company": "Example"}, False),
        ({"email": "new@example.com"}, False),
    ],
)
def test_a_known_customers_enquiry_goes_to_their_agent(client, agent, smtp, typed, is_same):
    known = Customer.objects.create(
        name="Example Ltd",
        email="buyer@example.com",
        contact="Stored",
        owner=agent.user,
        **CUSTOMER_TERMS,
    )
    before = Customer.objects.values().get()
    page = enquire(client, NUT, phone="999", **typed)
    send_due_mail()
    enquiry, (confirmation, for_agent) = Enquiry.objects.get(), smtp.mails
    assert (enquiry.owner, enquiry.customer == known) == (agent.user, is_same)
    assert for_agent["To"] == "agent@example.com"
    assert Customer.objects.values().get(pk=known.pk) == before
    assert [
        w for w in ("Stored", "agent@") if w in page.response.text + confirmation.as_string()
    ] == []
    quote = receiving.quote_for(enquiry.pk, agent.user)
    assert (quote.discount_percent, quote.unit_system) == (
        (Decimal("7.5"), "us") if is_same else (0, "metric")
    )


def test_no_enquiry_goes_to_an_agent_who_has_left(client, agent):
    draft(agent.user)
    agent.user.is_active = False
    agent.user.save()
    enquire(client, NUT)
    assert Enquiry.objects.get().owner is None


def test_a_customers_quotes_are_net_as_in_the_list(agent):
    quote = draft(agent.user, priced_text("100"), tax_percent=Decimal(19))
    assert "Net 100.00 EUR" in Page(agent, f"/sales/customers/{quote.customer_id}/").text
