"""Who may do what, and the lists."""

import csv
import io
import json

import pytest
from django.core.exceptions import ValidationError
from django.db import connection
from django.test.utils import CaptureQueriesContext
from django.urls import reverse
from openpyxl import load_workbook

from configurator.accounts.roles import make_user
from configurator.models import ApiToken, OutgoingMail
from configurator.quotes import urls
from configurator.quotes.drafting import drafts
from configurator.quotes.enquiries import receiving
from configurator.quotes.issuing import finalising, status
from configurator.quotes.models import Customer, Enquiry, Quote
from tests.desk import draft, editor_of, enquire
from tests.forms import Page
from tests.helpers import NUT, pdf_text

_SHARED = {
    "overview",
    "inbox",
    "customers",
    "new_customer",
    "quotes",
    "export",
    "new_quote",
    "add",
    "add_items",
    "tokens",
    "export_customers",
    "import_customers",
    "approvals",
}
_MANAGERS = {"customer_export", "customer_erase", "customer_merge", "import_customers", "approvals"}


@pytest.mark.parametrize("method", ["get", "post"])
@pytest.mark.parametrize("route", [pattern.name for pattern in urls._desk])
def test_every_route_against_every_role(client, signed_in, agent, route, method):
    enquire(client, NUT)
    Enquiry.objects.update(owner=agent.user)
    quote = draft(agent.user)
    if route.startswith(("send", "order")):
        status.mark(finalising.issue(quote.pk).pk, "won")
    if route in _SHARED:
        arguments = ["csv"] * route.startswith("export")
    else:
        arguments = [
            Enquiry.objects.get().pk
            if route == "enquiry"
            else quote.customer_id
            if "customer" in route
            else quote.pk
        ]
    path = reverse(f"desk:{route}", args=arguments)

    def outcome(visitor):
        response = getattr(visitor, method)(path)
        if response.status_code == 302 and response.url.startswith("/sign-in/"):
            return "sign in"
        return "allowed" if response.status_code < 400 else response.status_code

    visitors = (
        client,
        signed_in("editor"),
        signed_in("agent", "other"),
        agent,
        signed_in("manager"),
    )
    other = 403 if route in _MANAGERS else "allowed" if route in _SHARED else 404
    owner = 403 if route in _MANAGERS else "allowed"
    assert list(map(outcome, visitors)) == ["sign in", 403, other, owner, "allowed"]


def test_agents_see_their_own_and_the_unassigned(client, signed_in, agent):
    other, manager = signed_in("agent", "other"), signed_in("manager")
    quote = draft(agent.user, name="Private Ltd")
    enquire(client, NUT, email="stranger@example.com")
    lists = (
        "/sales/quotes/",
        "/sales/quotes/?q=private",
        "/sales/customers/",
        "/sales/quotes/export.csv",
        "/sales/quotes/export.csv?rows=lines",
        "/sales/customers/export.csv",
        "/sales/quotes/new/",
    )
    for visitor, sees in ((agent, True), (other, False), (manager, True)):
        assert {"Private Ltd" in visitor.get(path).text for path in lists} == {sees}

    reference = Enquiry.objects.get().reference
    Page(other, "/sales/").follow(reference).submit("take", form="owner")
    assert reference not in Page(agent, "/sales/").text

    handing_over = {"go": "reassign", "owner": other.user.pk}
    assert agent.post(f"/sales/quotes/{quote.pk}/act/", handing_over).status_code == 403
    editor_of(manager, quote).submit("reassign", form="owner", owner=other.user.pk)
    assert [editor_of(each, quote).response.status_code for each in (agent, other)] == [404, 200]


@pytest.mark.parametrize(
    ("search", "found"),
    [
        ("0001", "A"),
        ("ŁÓDŹ", "B"),
        ("rs 4-25-4 r12,5", "B"),
        ("ltd", "BA"),
        ("Entwurf", "B"),
        ("%", ""),
        ("\0", "BA"),
    ],
)
def test_search(agent, search, found):
    finalising.issue(draft(agent.user, name="A Ltd").pk)
    draft(agent.user, "RS4-25-4R12.5", name="B Łódź Ltd")
    quotes = agent.get("/sales/quotes/", {"q": search}).context["quotes"]
    assert "".join(quote.summary["customer"][0] for quote in quotes) == found


def test_paging_both_ways(agent):
    for index in range(26):
        draft(agent.user, name=f"Customer{index:02}")
    first = Page(agent, "/sales/quotes/?q=customer")
    second = first.follow("Older")
    assert (
        "Customer00" in first.text,
        "Customer00" in second.text,
        "Customer01" in second.text,
    ) == (False, True, False)
    assert second.follow("Newer").text == first.text


@pytest.mark.parametrize(
    "path",
    [
        "/sales/",
        "/sales/quotes/",
        "/sales/quotes/?q=ltd",
        "/sales/customers/",
        "/sales/quotes/export.csv",
    ],
)
def test_lists_use_a_fixed_number_of_queries(client, agent, path):
    counts = []
    for rows in (1, 6):
        for index in range(rows):
            draft(agent.user)
            enquire(client, NUT, message=f"{rows} {index}")
        with CaptureQueriesContext(connection) as queries:
            agent.get(path)
        counts.append(len(queries))
    assert counts[0] == counts[1]


def test_exports_keep_text_as_text(agent):
    names = ["=1+1", "<b>x</b>", "Łódź Иванов", "@SUM(A1)", "007", "#N/A"]
    for name in names[::-1]:
        draft(agent.user, name=name)
    sheet = load_workbook(io.BytesIO(agent.get("/sales/quotes/export.xlsx").content)).active
    assert [(cell.value, cell.data_type) for cell in sheet["C"][1:]] == [
        (name, "s") for name in names
    ]
    assert sheet["K2"].value == 10
    rows = list(
        csv.DictReader(
            io.StringIO(agent.get("/sales/quotes/export.csv").content.decode("utf-8-sig"))
        )
    )
    assert [row["Customer"] for row in rows] == ["'=1+1", *names[1:3], "'@SUM(A1)", *names[4:]]


def test_a_manager_exports_and_erases_personal_data(client, signed_in, real_pdfs):
    manager = signed_in("manager")
    enquire(client, NUT, message="A private word", phone="0123")
    Page(manager, f"/sales/enquiries/{Enquiry.objects.get().pk}/").submit("quote", form="actions")
    quote, customer = Quote.objects.get(), Customer.objects.get()
    quote.lines.update(unit_price=5)
    editor_of(manager, finalising.issue(quote.pk)).submit("duplicate", form="actions")

    page = Page(manager, f"/sales/customers/{customer.pk}/")
    exported = manager.get(page.address_of("Export personal data")).json()
    assert (
        exported["enquiries"][0]["message"],
        len(exported["quotes"]),
        len(exported["mails"]),
    ) == ("A private word", 2, 2)

    page.follow("Erase personal data").submit(None, form="erase")
    left = json.dumps(
        [list(model.objects.values()) for model in (Customer, Enquiry, OutgoingMail)], default=str
    ).lower()
    assert [word for word in ("buyer", "example", "private", '"0123"') if word in left] == []
    assert "buyer@" not in json.dumps(list(Quote.objects.values()), default=str)
    assert "Send by mail" not in editor_of(manager, quote).text
    assert "Example Ltd" in pdf_text(Quote.objects.get().document.pdf)


def test_no_link_leads_to_a_colleagues_enquiry_or_revision(client, signed_in, agent):
    other = signed_in("agent", "other")
    enquire(client, NUT)
    enquiry = Enquiry.objects.get()
    first = receiving.quote_for(enquiry.pk, agent.user)
    first.lines.update(unit_price=5)
    second = drafts.revise(finalising.issue(first.pk).pk, agent.user)
    assert editor_of(agent, second).follow(enquiry.reference).response.status_code == 200
    Quote.objects.filter(pk=second.pk).update(owner=other.user)
    page = editor_of(other, second)
    assert f"Enquiry {enquiry.reference} Replaces Q-" in page.text
    for path in (f"/sales/enquiries/{enquiry.pk}/", f"/sales/quotes/{first.pk}/"):
        assert path not in page.response.text
    assert f"/sales/quotes/{second.pk}/" not in editor_of(agent, first).response.text


def test_revisions_and_enquiry_are_reassigned_together(client, signed_in, agent):
    other, manager = signed_in("agent", "other"), signed_in("manager")
    enquire(client, NUT)
    quotes = [receiving.quote_for(Enquiry.objects.get().pk, agent.user)]
    quotes[0].lines.update(unit_price=5)
    for _ in range(2):
        quotes.append(drafts.revise(finalising.issue(quotes[-1].pk).pk, agent.user))
    unrelated = draft(agent.user)
    editor_of(manager, quotes[1]).submit("reassign", form="owner", owner=other.user.pk)
    assert Quote.objects.get(owner=agent.user) == unrelated
    assert Enquiry.objects.get().owner == other.user
    found = other.get("/sales/quotes/", {"q": Enquiry.objects.get().reference})
    assert len(found.context["quotes"]) == 3


def test_letters_are_signed_with_the_name_from_the_account(agent, real_pdfs):
    quote = draft(agent.user)
    page = Page(agent, f"/sales/quotes/{quote.pk}/issue/")
    assert "The letter is signed with the company's name alone." in page.text
    page.follow("Enter your name").submit(
        "name", form="name", first_name="Sample", last_name="Seller"
    )
    assert "Kind regards Sample Seller" in pdf_text(finalising.issue(quote.pk).document.pdf)


def test_reloading_makes_no_second_token(agent):
    page = Page(agent, reverse("desk:tokens"))
    assert "rd_" in page.submit(None, form="form", name="ERP").text
    assert "of this name already" in page.submit(None, form="form", name="ERP").text
    assert ApiToken.objects.count() == 1


def test_an_editor_on_the_desk_is_pointed_to_the_catalog(editor):
    assert Page(editor, "/sales/").address_of("Keep the catalog") == "/admin/"


def test_a_name_in_other_letter_case_is_taken(agent):
    with pytest.raises(ValidationError, match="other letter case"):
        make_user("Agent", "agent")
