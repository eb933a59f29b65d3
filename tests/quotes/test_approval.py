"""A manager approves what goes beyond the limit, and the approval holds until it gets worse."""

import json

import pytest

from catalog.models import Company
from configurator.models import OutgoingMail
from configurator.quotes.customers import privacy
from configurator.quotes.drafting import drafts, readdressing
from configurator.quotes.models import Approval, Customer, Quote
from tests.desk import (
    check_page,
    editor_of,
    list_with_breaks,
    post_quote,
    post_to,
    reply_of,
    save,
)
from tests.forms import Page
from tests.helpers import NUT, pdf_text


@pytest.fixture
def manager(signed_in):
    return signed_in("manager", "boss")


@pytest.fixture
def quote(agent):
    list_with_breaks()
    Company.objects.update(discount_limit_percent=10)
    tier = {"quantity": 20, "unit_price": "75"}
    reply = post_quote(
        agent,
        {"code": "RS4-25-4R12.5", "quantity": 5, "unit_price": "80", "tiers": [tier]},
        {"answers": NUT | {"type": "RS4-20-4"}, "discount_percent": "5", "acknowledged": True},
        {"description": "Credit", "unit_price": "-2", "quantity": 2},
        discount_percent="1",
        attaches_datasheets=False,
    )
    return Quote.objects.get(pk=reply["id"])


def pressed(client, quote, go, remark=""):
    return check_page(client, quote).submit(go, form="approval", remark=remark)


@pytest.fixture
def approved(agent, manager, quote):
    pressed(agent, quote, "ask", "Key account")
    pressed(manager, quote, "approve", "Once only")
    return quote


def test_from_the_request_to_the_letter(agent, manager, signed_in, quote, smtp, real_pdfs):
    signed_in("manager", "chief")
    assert "Approvals" not in Page(manager, "/sales/").text
    page = pressed(agent, quote, "ask", "Key <account>")
    assert "You can issue the quote once a manager has approved it." in page.text
    assert "Ask a manager" not in page.text
    assert post_to(agent, quote.pk, "issue").status_code == 422
    mail = OutgoingMail.objects.get()
    assert mail.recipients == ["boss@example.com", "chief@example.com"]
    assert mail.subject == f"{quote} needs your approval"
    for words in ("Example Ltd", "Key <account>", "Line 1 ends up 20.8", f"/{quote.pk}/issue/"):
        assert words in mail.body

    page = Page(manager, "/sales/").follow("Approvals (1)").follow(str(quote))
    assert "The agent's reason: Key <account>" in page.text
    page = page.submit("approve", form="approval", remark="Once only")
    assert "No draft waits for approval." in page.text
    answer = OutgoingMail.objects.latest("pk")
    assert answer.recipients == ["agent@example.com"]
    assert "boss has approved the prices. Reason: Once only" in answer.body

    page = check_page(agent, quote).submit(None, form="issue")
    assert "Approval requested · agent · Key <account>" in page.text
    assert "Approved · boss · Once only" in page.text
    letter = pdf_text(Quote.objects.get().document.pdf).lower()
    assert not any(words in letter for words in ("boss", "approv", "once only"))
    assert reply_of(agent, quote)["mails"] == []


def test_a_refusal_needs_a_reason_which_the_agent_reads(agent, manager, quote):
    assert "no mail can reach them" in pressed(agent, quote, "ask").text
    assert "Say why you decline" in pressed(manager, quote, "decline").text
    pressed(manager, quote, "decline", "85 at least")
    said = "boss has declined the prices. Reason: 85 at least"
    assert said in editor_of(agent, quote).text
    assert said in reply_of(agent, quote)["warnings"]
    assert post_to(agent, quote.pk, "issue").status_code == 422
    pressed(agent, quote, "ask")
    assert list(Approval.objects.values_list("status", flat=True)) == ["declined", "waiting"]


def test_an_agent_cannot_approve_and_asks_once(agent, quote):
    page = check_page(agent, quote)
    page.submit("ask", form="approval")
    assert "asked already" in page.submit("ask", form="approval").text
    assert page.submit("approve", form="approval").response.status_code == 403
    assert Approval.objects.get().status == "waiting"


def test_a_manager_approves_only_what_they_have_seen(agent, manager, quote):
    pressed(agent, quote, "ask")
    seen = check_page(manager, quote)
    save(editor_of(agent, quote), quote.lines.first(), unit_price="8")
    page = seen.submit("approve", form="approval", remark="Fine")
    assert "The draft has changed meanwhile." in page.text
    assert (page.value("remark", "approval"), Approval.objects.get().status) == ("Fine", "waiting")


def test_issuing_ends_a_request(agent, manager, quote):
    pressed(agent, quote, "ask")
    post_to(manager, quote.pk, "issue")
    assert "No draft waits" in Page(manager, "/sales/approvals/").text


@pytest.mark.parametrize(
    ("index", "go", "typed", "why"),
    [
        (0, "save", {"unit_price": "81", "description": "Words"}, None),
        (1, "save", {"discount_percent": "4", "axis_name": "X"}, None),
        (1, "save", {"axes": "3"}, None),
        (1, "resize", {}, None),
        (0, "save", {"further": ""}, None),
        (3, "remove", {}, None),
        (3, "save", {"quantity": "1"}, None),
        (0, "save", {"head": {"code": "RS4-20-4R10"}}, None),
        (0, "save", {"unit_price": "79.99"}, "Line 1 has a lower price."),
        (0, "save", {"quantity": "9"}, "Line 1 has more pieces, so the quote gives more off."),
        (0, "save", {"quantity": "4"}, "Line 1 has a lower quantity."),
        (0, "save", {"tier_20": "74"}, "Line 1 at the quantity 20 has a lower price."),
        (2, "save", {"discount_percent": "6"}, "Line 3 has a higher discount."),
        (3, "save", {"quantity": "3"}, "Line 4 is a larger credit."),
        (3, "save", {"unit_price": "-3"}, "Line 4 has a lower price."),
        (1, "remove", {}, "A line has been removed or replaced."),
        (1, "alternative", {}, "Line 2 has become an alternative."),
        (1, "save", {"further": "2"}, "Line 2 at the quantity 2 is new."),
        (0, "save", {"head": {"discount_percent": "2"}}, "The discount on the quote is higher."),
        (0, "save", {"head": {"currency": "JPY"}}, "The currency has changed."),
    ],
)
def test_an_approval_holds_unless_something_gets_worse(agent, approved, index, go, typed, why):
    line = approved.lines.all()[index]
    page = save(editor_of(agent, approved), line, f"{go}:{line.pk}", **typed)
    assert (f"The approval of boss no longer holds. {why}" in page.text) == bool(why)
    assert ("boss has approved the prices." in page.text) == (not why)
    approved.lines.update(acknowledged_by="agent")
    assert post_to(agent, approved.pk, "issue").status_code == (422 if why else 200)


@pytest.mark.parametrize(("price", "holds"), [("70", True), ("50", False), ("-1", False)])
def test_a_new_line_must_be_within_the_limit_by_itself(agent, approved, price, holds):
    code = {"code": "RS4-20-4R10"} if float(price) > 0 else {}
    page = save(editor_of(agent, approved), go="code" if code else "text", head=code)
    page = save(page, approved.lines.last(), unit_price=price, description="More")
    assert ("no longer holds. Line 5 is new." in page.text) != holds


def test_more_pieces_at_the_same_share_off_need_no_new_approval(agent, manager, quote):
    quote.lines.exclude(pk=quote.lines.first().pk).delete()
    pressed(agent, quote, "ask")
    pressed(manager, quote, "approve")
    save(editor_of(agent, quote), quote.lines.get(), quantity="9")
    assert post_to(agent, quote.pk, "issue").status_code == 200


def test_it_passes_to_no_copy_and_to_no_other_customer(agent, approved):
    assert "Ask a manager" in check_page(agent, drafts.duplicate(approved, agent.user)).text
    readdressing.give(approved.pk, Customer.objects.create(name="Other Ltd"))
    assert "Ask a manager" in check_page(agent, approved).text
    assert not OutgoingMail.objects.exists()


def test_a_deleted_draft_leaves_no_mail_about_its_customer(approved):
    drafts.delete_draft(approved.pk)
    assert not OutgoingMail.objects.exists()


def test_export_and_erasure_reach_the_reasons(agent, approved):
    post_to(agent, approved.pk, "issue")
    exported = privacy.personal_data(approved.customer)
    [request] = exported["quotes"][0]["approvals"]
    assert (request["remark"], request["reason"]) == ("Key account", "Once only")
    assert "Key account" in json.dumps(exported["mails"], default=str)
    privacy.erase(approved.customer)
    assert Approval.objects.values_list("remark", "reason", "status").get() == ("", "", "approved")
    assert not OutgoingMail.objects.exists()
