import pytest

from configurator.quotes.customers import merging, privacy
from configurator.quotes.errors import QuoteRefusedError
from configurator.quotes.issuing import finalising
from configurator.quotes.models import Customer, Enquiry, Quote
from tests.desk import draft, enquire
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
    assert "Company or name Acme Example Ltd Country Germany Austria Merge" in page.text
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
