"""Two people, or two tabs, on one thing: nothing that was typed is lost without a word."""

import pytest

from configurator.quotes.customers import privacy
from configurator.quotes.issuing import finalising
from configurator.quotes.issuing.status import mark, mark_as_sent
from configurator.quotes.models import Customer, Quote
from tests.desk import check_page, draft, editor_of, press, save
from tests.forms import Page


@pytest.fixture
def manager(signed_in):
    return signed_in("manager")


@pytest.fixture
def won(agent):
    quote = finalising.issue(draft(agent.user).pk)
    mark(quote.pk, "won")
    return quote


def noted(quote):
    return Quote.objects.values_list("order_number", "internal_note").get(pk=quote.pk)


@pytest.mark.parametrize("button", ["record", "revise", "duplicate"])
def test_every_button_saves_order_number_and_note(agent, won, button):
    press(editor_of(agent, won), button, order_number="PO-1", internal_note="Call")
    assert noted(won) == ("PO-1", "Call")


def test_a_fault_in_one_field_keeps_the_other_on_the_page(agent, won):
    page = press(editor_of(agent, won), "revise", order_number="x" * 121, internal_note="Call")
    assert "Nothing was saved" in page.text
    assert (page.value("internal_note", "actions"), Quote.objects.count()) == ("Call", 1)


def test_two_people_on_one_note(agent, manager, won):
    mine, theirs = editor_of(agent, won), "Long " * 30 + "end"
    press(editor_of(manager, won), "record", internal_note=theirs)
    page = press(mine, "record", internal_note="Mine")
    assert f"Internal note: the saved value is “{theirs}”." in page.text
    assert (noted(won), page.value("internal_note", "actions")) == (("", theirs), "Mine")
    assert "Saved." in press(page, "record").text
    assert noted(won) == ("", "Mine")


def test_a_stale_button_undoes_no_win_but_a_sent_mail_is_no_conflict(agent, manager):
    quote = finalising.issue(draft(agent.user).pk)
    mine, theirs = editor_of(agent, quote), editor_of(manager, quote)
    mark_as_sent(quote.pk)
    press(press(theirs, "won"), "record", order_number="PO-1")
    assert "The quote's status is “Won”." in press(mine, "lost").text
    assert Quote.objects.values_list("status", "order_number").get() == ("won", "PO-1")


def test_two_people_on_one_customer(agent, manager):
    address = f"/sales/customers/{draft(agent.user).customer_id}/"
    mine = Page(agent, address)
    Page(manager, address).submit(None, form="customer", phone="123", country="AT")
    Customer.objects.update(address="Ring 1\nVienna")
    page = mine.submit(None, form="customer", contact="Buyer", address="Ring 1\r\nVienna")
    assert "Contact person: nothing is saved there." in page.text
    assert "Phone: the saved value is “123”. Country: the saved value is “Austria”." in page.text
    assert Customer.objects.values_list("contact", "phone").get() == ("", "123")
    assert "Saved." in page.submit(None, form="customer", phone="123").text
    assert Customer.objects.values_list("contact", "phone").get() == ("Buyer", "123")


def test_a_stale_form_brings_no_erased_customer_back(agent):
    customer = draft(agent.user).customer
    page = Page(agent, f"/sales/customers/{customer.pk}/")
    privacy.erase(customer)
    assert "has been erased" in page.submit(None, form="customer", phone="1").text
    assert Customer.objects.values_list("name", "phone").get() == ("–", "")


def test_a_letter_is_not_issued_to_an_address_that_nobody_has_seen(agent):
    quote = draft(agent.user)
    page = check_page(agent, quote)
    Page(agent, f"/sales/customers/{quote.customer_id}/").submit(
        None, form="customer", country="AT"
    )
    assert "The draft has changed meanwhile." in page.submit(None, form="issue").text
    assert Quote.objects.get().is_draft


def test_a_stale_page_neither_deletes_nor_mends_a_draft(agent):
    quote = draft(agent.user, discount_percent=5)
    editor, review = editor_of(agent, quote), check_page(agent, quote)
    save(editor, head={"discount_percent": "7"})
    assert "was not deleted" in press(editor, "delete").text
    assert "changed meanwhile" in review.submit("terms", form="remedies").text
    assert Quote.objects.get().discount_percent == 7


def test_a_merge_shows_what_has_changed_first(agent, manager):
    kept, other = (draft(agent.user).customer_id for _ in range(2))
    Customer.objects.filter(pk=kept).update(phone="1")
    Customer.objects.filter(pk=other).update(phone="2")
    page = Page(manager, f"/sales/customers/{kept}/merge/?with={other}")
    Customer.objects.filter(pk=other).update(phone="3")
    page = page.submit(None, form="merge")
    assert ("Nothing was saved" in page.text, "Phone 1 3" in page.text) == (True, True)
    assert "now one" in page.submit(None, form="merge").text
