import pytest

from configurator.quotes.customers import merging
from configurator.quotes.errors import QuoteRefusedError
from configurator.quotes.issuing import finalising
from configurator.quotes.models import Customer, Enquiry, Quote
from tests.desk import draft, enquire
from tests.forms import Page
from tests.helpers import NUT


def test_a_manager_chooses_and_everything_follows(client, agent, signed_in):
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
