from catalog.models import Company
from configurator.quotes.drafting import drafts
from configurator.quotes.enquiries import receiving
from configurator.quotes.issuing import finalising
from configurator.quotes.models import Customer, Enquiry, Quote
from tests.desk import CUSTOMER_TERMS, draft, editor_of, enquire, list_price
from tests.helpers import NUT


def give(page, name):
    return page.submit("give", form="draft").submit(None, form="form", customer=name)


def test_a_duplicate_takes_the_other_customers_terms_and_says_so(agent):
    Company.objects.update(tax_percent=19, terms="Ex works", terms_de="Ab Werk")
    list_price("10", "RS3-08-4")
    list_price("12", "RS3-08-4", "USD")
    first = draft(agent.user, "RS3-08-4R4", customer_reference="RFQ 1", note="Dear Example")
    acme = Customer.objects.create(name="Acme", owner=agent.user, **CUSTOMER_TERMS)
    page = give(editor_of(agent, first).submit("duplicate", form="draft"), "ACME")
    for said in (
        "now for Acme",
        "Currency: EUR → USD",
        "Standard rate → Export",
        "0 → 7.5",
        "check those that you typed",
        "written for the previous customer",
    ):
        assert said in page.text
    copy = acme.quotes.get()
    assert {field: getattr(copy, field) for field in CUSTOMER_TERMS} == CUSTOMER_TERMS
    assert (copy.lines.get().unit_price, copy.terms, copy.customer_reference) == (12, "Ab Werk", "")
    assert (copy.summary["customer"], copy.summary["totals"]["gross"]) == ("Acme", "11.10")
    assert Quote.objects.get(pk=first.pk).customer.name == "Example Ltd"

    assert "Tax rate (%): 0 → 19" in give(page, "Example Ltd").text
    assert Quote.objects.get(pk=copy.pk).summary["totals"]["gross"] == "11.90"


def test_the_first_customers_enquiry_is_open_again(client, agent):
    enquire(client, NUT)
    quote = receiving.quote_for(Enquiry.objects.get().pk, agent.user)
    page = give(editor_of(agent, quote), "New Ltd")
    assert "Changed – Contact person: Buyer → –; Email: buyer@example.com → –." in page.text
    assert "now for Newer Ltd, on the same terms" in give(page, "Newer Ltd").text
    assert (Enquiry.objects.get().status, Quote.objects.get().enquiry) == ("open", None)


def test_a_revision_and_an_issued_quote_stay(agent):
    issued = finalising.issue(draft(agent.user).pk)
    for quote in (issued, drafts.revise(issued.pk, agent.user)):
        page = agent.post(f"/sales/quotes/{quote.pk}/give/", {"customer": "New"}, follow=True)
    assert "A revision stays with its customer" in page.text
    assert Customer.objects.get().quotes.count() == 2
