"""What the clipboard brings to the enquiry, the desk and the accounts."""

import io
import re
import shutil
import subprocess

import pytest
from django.contrib.auth.models import User
from openpyxl import load_workbook
from pypdf import PdfReader

from catalog.models import Company
from configurator.accounts.roles import make_user
from configurator.models import Delivery
from configurator.quotes.customers import matching
from configurator.quotes.issuing import finalising, letters, sending
from configurator.quotes.models import Customer, Enquiry, Quote
from configurator.services.live_catalog import current_catalog
from configurator.services.outbox import queue_mail, send_due_mail
from configurator.services.printing import fonts
from tests.desk import draft, editor_of, enquire, priced_text
from tests.forms import Page
from tests.helpers import NUT

pytestmark = pytest.mark.django_db

STREET, STREET_IN_ASCII = "info@straße.example", "info@xn--strae-oqa.example"


def test_both_mails_of_an_enquiry_go_out(client, smtp, settings):
    settings.DEFAULT_FROM_EMAIL = "Büro <site@straße.example>"
    Company.objects.update(sales_email="sales@example.com\u200b")
    enquire(client, NUT, email=f"\u202a{STREET}\u202c", company="Ac\u200bme")
    send_due_mail()
    assert Enquiry.objects.values_list("name", "email").get() == ("Acme", STREET)
    assert smtp.envelopes == [[STREET_IN_ASCII], ["sales@example.com"]]
    assert [mail["Reply-To"] for mail in smtp.mails] == ["sales@example.com", STREET_IN_ASCII]
    assert smtp.mails[0]["To"] == STREET_IN_ASCII
    assert smtp.mails[0]["From"] == "Büro <site@xn--strae-oqa.example>"


def test_a_quote_goes_to_each_of_a_pasted_list(agent, smtp):
    quote = finalising.issue(draft(agent.user).pk)
    sending.send_quote(quote.pk, to=[f"Buying <{STREET}>; info@strasse.example\u202c"])
    send_due_mail()
    assert smtp.envelopes == [[STREET_IN_ASCII, "info@strasse.example"]]


def test_one_impossible_address_stops_no_other(smtp):
    bad, good = "a@☃.example", "b@example.com"
    queue_mail(key="k", topic="test", recipients=[bad, good], subject="S", body="B", reply_to=bad)
    send_due_mail()
    assert dict(Delivery.objects.values_list("address", "status")) == {bad: "failed", good: "sent"}


def test_two_domains_are_two_customers():
    known = Customer.objects.create(name="A", email=STREET)
    assert matching.with_email(STREET_IN_ASCII).get() == known
    assert not matching.with_email("info@strasse.example")


def test_sign_in_and_password_reset(client, smtp):
    user = make_user("ann\u200b", "editor", email=f"{STREET}\u202c", password="secret")
    assert (user.username, user.email) == ("ann", STREET)
    for typed in ("info@strasse.example", f"\u200b{STREET.title()}"):
        client.post("/password/reset/", {"email": typed})
    send_due_mail()
    assert smtp.envelopes == [[STREET_IN_ASCII]]
    for page in ("/sign-in/", "/admin/login/"):
        assert client.post(page, {"username": "ann\u202c", "password": "secret"}).status_code == 302


def test_a_user_is_edited_in_the_admin(admin_client, agent):
    page = Page(admin_client, f"/admin/auth/user/{agent.user.pk}/change/")
    page.submit(None, {"username": "bo\u200b", "email": "bo@example.com\u202c"}, form="user_form")
    assert User.objects.get(username="bo").email == "bo@example.com"


@pytest.mark.parametrize(
    ("name", "typed"),
    [
        *(("Müller", typed) for typed in ("Muller", "Mueller", "MU\u0308LLER", "Mül\u200bler")),
        ("Mueller", "Müller"),
        ("Łódź Société", "lodz societe"),
    ],
)
def test_search_needs_no_accents(agent, name, typed):
    draft(agent.user, name=name)
    draft(agent.user, name="Miller")
    for rows in ("quotes", "customers"):
        text = Page(agent, response=agent.get(f"/sales/{rows}/", {"q": typed})).text
        assert (name in text, "Miller" in text) == (True, False)


@pytest.mark.parametrize("character", "\uffff\ufffe\x0b")
def test_the_export_opens_whatever_a_name_holds(agent, character):
    draft(agent.user, name=f"A{character}B")
    sheet = load_workbook(io.BytesIO(agent.get("/sales/quotes/export.xlsx").content)).active
    assert sheet["C2"].value == "A B"


@pytest.mark.parametrize("between", [" ", ", ", ";", "\r\n", "\t", "\u200b"])
def test_two_codes_are_two_lines(agent, between):
    quote = draft(agent.user)
    typed = f"RS 4 - 25 - 4 R 12,5{between}rs4-20-4r10"
    editor_of(agent, quote).submit("code", {"code": typed}, form="draft")
    assert [line.code for line in quote.lines.all()] == ["", "RS4-25-4R12.5", "RS4-20-4R10"]


def test_the_wrong_one_of_two_codes_is_named(agent):
    typed = {"customer": "New", "code": "RS4-25-4R12.5 RS4-30-4"}
    page = Page(agent, response=agent.post("/sales/quotes/new/", typed))
    assert "“RS4-30-4”: There is no type RS4-30-4." in page.text
    assert not Quote.objects.exists()


HEBREW = "אאא RS4-25-4 בבב"


def test_each_line_of_a_note_has_its_own_direction(agent):
    quote = finalising.issue(draft(agent.user, note=f"<b>\n{HEBREW}").pk)
    expected = f'<p dir="ltr">&lt;b&gt;</p><p dir="rtl">{HEBREW}</p>'
    assert expected in editor_of(agent, quote).response.text


@pytest.mark.skipif(not shutil.which("pdftotext"), reason="needs Poppler")
def test_the_first_word_of_a_hebrew_line_is_printed_at_the_right(agent, real_pdfs):
    quote = draft(agent.user, priced_text(description=HEBREW), name=HEBREW, note=HEBREW)
    pdf = letters.pdf_of(quote, current_catalog())
    boxes = subprocess.check_output(["pdftotext", "-bbox", "-", "-"], input=pdf).decode()
    first, last = (re.findall(rf'xMin="([0-9.]+)".*>{word}<', boxes) for word in ("אאא", "בבב"))
    assert [float(a) > float(b) for a, b in zip(first, last, strict=True)] == [True] * 3


@pytest.mark.parametrize("mark", ["\u2029", "\u2028", "\x85", "\x0b"])
def test_a_pasted_separator_is_printed_as_a_break(agent, real_pdfs, mark):
    quote = draft(
        agent.user,
        priced_text(description=f"Crate {mark}and lid"),
        name=f"Example {mark}Works",
        customer_reference=f"Tender {mark}Lot",
        payment_terms=f"Thirty {mark}days",
    )
    assert not fonts.unprintable(mark)
    letter = PdfReader(io.BytesIO(finalising.issue(quote.pk).document.pdf))
    printed = letter.pages[0].extract_text()
    for broken in ("Crate\nand lid", "Example\nWorks", "Tender\nLot", "Thirty\ndays"):
        assert broken in re.sub(" *\n", "\n", printed)
