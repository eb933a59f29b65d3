"""The desk's small actions: customers, closing, taking over and deleting."""

import pytest
from django.contrib.auth.models import User

from catalog.models import Company, UnitType
from configurator.models import OutgoingMail
from configurator.quotes.enquiries import receiving
from configurator.quotes.issuing import finalising
from configurator.quotes.models import Customer, Enquiry, Quote
from tests.desk import draft, editor_of, enquire, save
from tests.forms import Page
from tests.helpers import NUT


def test_a_draft_follows_its_customer_and_an_issued_quote_does_not(agent):
    issued = finalising.issue(draft(agent.user).pk)
    editor = editor_of(agent, issued).submit("duplicate", form="actions")
    page = save(editor, go="customer").submit(None, form="customer", name="Renamed Ltd")
    assert (page.path, "Renamed Ltd" in page.text) == (editor.path, True)
    listed = agent.get("/sales/quotes/").context["quotes"]
    assert [quote.summary["customer"] for quote in listed] == ["Renamed Ltd", "Example Ltd"]


def test_a_new_customer_is_its_makers_until_reassigned(agent, signed_in):
    page = Page(agent, "/sales/customers/new/").submit(None, form="customer", name="New Ltd")
    assert Customer.objects.get().owner == agent.user
    Page(signed_in("manager"), page.path).submit("reassign", form="owner", owner="")
    assert Customer.objects.get().owner is None


def test_an_enquiry_is_closed_opened_and_reassigned(client, agent, signed_in, editor):
    enquire(client, NUT)
    reference = Enquiry.objects.get().reference
    closed = (
        Page(signed_in("manager"), "/sales/").follow(reference).submit("closed", form="actions")
    )
    assert reference not in Page(agent, "/sales/").text
    page = closed.submit("open", form="actions")
    refused = page.submit("reassign", form="owner", owner=editor.user.pk)
    assert "cannot use the sales desk" in refused.text
    page.submit("reassign", form="owner", owner=agent.user.pk)
    assert reference in Page(agent, "/sales/?owner=me").text


def test_deleting_its_draft_opens_an_enquiry_again(client, agent):
    enquire(client, NUT)
    quote = receiving.quote_for(Enquiry.objects.get().pk, agent.user)
    assert "has been deleted" in editor_of(agent, quote).submit("delete", form="actions").text
    assert (Quote.objects.count(), Enquiry.objects.get().status) == (0, "open")


def test_an_unassigned_quote_is_taken_over(agent):
    quote = draft(None)
    editor_of(agent, quote).submit("take", form="owner")
    assert Quote.objects.get().owner == agent.user


@pytest.mark.parametrize(("terms", "expected"), [("Ex works", "Ab Werk"), ("Special", "Special")])
def test_only_standard_terms_follow_the_language(agent, terms, expected):
    Company.objects.update(terms="Ex works", terms_de="Ab Werk")
    save(editor_of(agent, draft(agent.user)), head={"language": "de", "terms": terms})
    assert Quote.objects.get().terms == expected


def test_a_code_whose_type_has_been_retired_is_added_again(agent):
    quote = draft(agent.user, "RS4-25-4R12.5")
    UnitType.objects.filter(name="RS4-25-4").update(retired=True)
    page = save(editor_of(agent, quote), quote.lines.get(), "issue", unit_price="5")
    assert "The catalog now warns of this type." in page.text


def test_an_administrator_retries_a_failed_mail(client, db):
    enquire(client, NUT)
    OutgoingMail.objects.update(status="failed", attempts=130)
    client.force_login(
        User.objects.create_superuser("boss"), "django.contrib.auth.backends.ModelBackend"
    )
    mail, path = OutgoingMail.objects.first(), "/admin/configurator/outgoingmail/"
    assert mail.subject in Page(client, f"{path}{mail.pk}/change/").text
    client.post(path, {"action": "try_again", "_selected_action": mail.pk})
    assert OutgoingMail.objects.get(status="waiting", attempts=0) == mail
