import pytest

from configurator.quotes.customers import merging, privacy
from configurator.quotes.drafting import drafts
from configurator.quotes.errors import QuoteRefusedError
from configurator.quotes.issuing import finalising
from configurator.quotes.models import Customer, Enquiry, Quote
from tests.desk import draft, editor_of, enquire, post_quote
from tests.forms import Page
from tests.helpers import NUT, plainly


def test_a_manager_chooses_and_everything_follows(client, agent, signed_in, real_pdfs):
    manager, issued = signed_in("manager"), finalising.issue(draft(agent.user).pk)
    enquire(client, NUT)
    other, letter = issued.customer, bytes(issued.document.pdf)
    copy = Page(agent, f"/sales/quotes/{issued.pk}/").submit("duplicate", form="actions")
    Customer.objects.update(country="AT", vat_id="ATU1")
    kept = Customer.objects.create(name="Acme", email=other.email, country="DE")

    page = Page(manager, f"/sales/customers/{kept.pk}/").follow("Merge with").follow("Example Ltd")
    assert "Acme Example Ltd Address, country and VAT ID Germany Austria · ATU1 Merge" in page.text
    assert Customer.objects.count() == 2
    page.submit(None, form="merge", country="other")

    assert Customer.objects.values_list("name", "country", "vat_id", "owner").get() == (
        "Acme",
        "AT",
        "ATU1",
        agent.user.pk,
    )
    assert Enquiry.objects.get().customer == kept
    assert [q.summary["customer"] for q in kept.quotes.order_by("pk")] == ["Example Ltd", "Acme"]
    assert bytes(Quote.objects.get(pk=issued.pk).document.pdf) == letter
    for word, count in (("acme", 2), ("example", 1)):
        assert len(agent.get(f"/sales/quotes/?q={word}").context["slice"].rows) == count
    assert "Nothing was saved" in copy.submit("save", form="draft").text


def test_nobody_is_merged_with_themselves_or_twice(agent):
    kept, other = (draft(agent.user).customer_id for _ in range(2))
    merging.merge(kept, other)
    for key in (kept, other):
        with pytest.raises(QuoteRefusedError):
            merging.merge(kept, key)
    assert Customer.objects.get().quotes.count() == 2


@pytest.mark.parametrize("erased", [0, 1], ids=["kept", "other"])
def test_an_erased_customer_is_not_merged(agent, erased):
    both = [finalising.issue(draft(agent.user).pk).customer for _ in range(2)]
    privacy.erase(both[erased])
    before = list(Customer.objects.order_by("pk").values())
    with pytest.raises(QuoteRefusedError) as refusal:
        merging.merge(both[0].pk, both[1].pk)
    assert "merged or erased meanwhile" in plainly(refusal.value.problems[""])
    assert list(Customer.objects.order_by("pk").values()) == before


VIENNA = {"address": "Ring 1\nVienna", "country": "AT", "vat_id": "ATU13585627"}
HAMBURG = {"address": "Kai 2\nHamburg", "country": "", "vat_id": ""}


def place_of(quote):
    letterhead = Quote.objects.get(pk=quote.pk).letterhead()
    return {field: letterhead[field] for field in VIENNA}


@pytest.mark.parametrize(("side", "place"), [("kept", HAMBURG), ("other", VIENNA)])
def test_address_country_and_vat_id_are_chosen_together(agent, signed_in, side, place):
    quote = draft(agent.user, tax_treatment="intra_community")
    Customer.objects.update(**VIENNA, tax_treatment="intra_community")
    kept = Customer.objects.create(name="Example Ltd", **HAMBURG)
    page = Page(signed_in("manager"), f"/sales/customers/{kept.pk}/merge/?with={quote.customer_id}")
    assert "Kai 2 · Hamburg Ring 1 · Vienna · Austria · ATU13585627" in page.text
    page = page.submit(None, form="merge", address=side, tax_treatment=side)
    assert place_of(quote) == place
    assert (f"Check the tax and terms of: {quote}." in page.text) == (side == "kept")
    assert ("needs the customer's VAT ID" in editor_of(agent, quote).text) == (side == "kept")


@pytest.mark.parametrize("known", [{}, {"country": "AT"}, {"address": "Ring 1 Vienna"}])
def test_a_place_that_says_less_is_completed_without_a_question(agent, known):
    quote, kept = draft(agent.user), Customer.objects.create(name="Example Ltd", **known)
    Customer.objects.filter(pk=quote.customer_id).update(**VIENNA)
    assert merging.conflicts(kept, Customer.objects.get(pk=quote.customer_id)) == []
    merging.merge(kept.pk, quote.customer_id)
    assert place_of(quote) == VIENNA


@pytest.mark.parametrize("is_merged", [True, False])
def test_a_drafts_own_address_keeps_its_country_when_the_customer_moves(agent, is_merged):
    quote = draft(agent.user, own_letterhead={"address": "Linz"})
    Customer.objects.update(**VIENNA)
    moved = HAMBURG | {"country": "DE"}
    if is_merged:
        merging.merge(Customer.objects.create(name="Acme", **moved).pk, quote.customer_id)
    else:
        Page(agent, f"/sales/customers/{quote.customer_id}/").submit(None, moved, form="customer")
    assert place_of(quote) == VIENNA | {"address": "Linz"}


def test_a_program_fills_no_gap_from_another_country(agent):
    post_quote(agent, customer={"name": "Example Ltd", "country": "DE"})
    Quote.objects.all().delete()
    post_quote(agent, customer={"name": "Example Ltd", **VIENNA})
    assert place_of(Quote.objects.get()) == VIENNA
    assert Customer.objects.values_list("address", "country", "vat_id").get() == ("", "DE", "")


def test_a_revision_keeps_the_country_of_its_own_address(agent):
    quote = draft(agent.user, own_letterhead={"address": "Linz"})
    Customer.objects.update(**VIENNA)
    finalising.issue(quote.pk)
    Customer.objects.update(**HAMBURG | {"country": "DE"})
    assert place_of(drafts.revise(quote.pk, agent.user)) == VIENNA | {"address": "Linz"}
