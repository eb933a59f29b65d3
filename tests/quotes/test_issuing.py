import threading
from concurrent.futures import ThreadPoolExecutor
from datetime import timedelta

import pytest
from django.db import connection
from django.utils import timezone

from catalog.models import Company, UnitType
from configurator.accounts.roles import make_user
from configurator.quotes.drafting import drafts
from configurator.quotes.errors import FrozenError, QuoteRefusedError
from configurator.quotes.issuing import finalising, letters
from configurator.quotes.models import Customer, NumberCounter, Quote
from configurator.services.outbox import send_due_mail
from configurator.services.printing import fonts
from configurator.services.printing.pdf import PdfBusyError
from tests.desk import draft, editor_of, list_price, priced_text, save
from tests.forms import Page
from tests.helpers import NUT, pdf_pages, pdf_text

ODD_NAME = "Łódź Иванов <b>x</b> =1+1"


def number(count, suffix=""):
    return f"Q-{timezone.localdate().year}-{count:04}{suffix}"


def pdf_of(client, quote):
    return client.get(f"/sales/quotes/{quote.pk}/pdf").content


def test_an_issued_quote_is_frozen_to_the_byte(agent, real_pdfs):
    list_price("82.50", "RS3-08-4")
    quote = draft(agent.user, NUT, name=ODD_NAME, tax_percent=19)
    page = save(
        editor_of(agent, quote), quote.lines.get(), "issue", quantity="10", discount_percent="15"
    )
    page = page.submit(None, form="issue")
    pdf = pdf_of(agent, quote)
    for expected in (number(1), ODD_NAME, "701.25 EUR", "834.49 EUR"):
        assert expected in page.text
        assert expected in pdf_text(pdf)
    assert "Which rules are ours" in pdf_text(pdf)

    shown = editor_of(agent, quote).text.partition("Sign out")[2].partition("Ringdrive")[0]
    list_price("99", "RS3-08-4")
    UnitType.objects.filter(name="RS3-08-4").update(rated_thrust_n=5)
    Company.objects.update(phone="1")
    quote.customer.name = "Renamed"
    drafts.save_customer(quote.customer)
    assert pdf_of(agent, quote) == pdf
    assert shown in editor_of(agent, quote).text


def test_nothing_changes_an_issued_quote(agent):
    quote = draft(agent.user)
    stale = editor_of(agent, quote)
    issued, line = finalising.issue(quote.pk), quote.lines.get()
    for change in (issued.save, issued.delete, line.save, line.delete):
        with pytest.raises(FrozenError):
            change()
    assert "Make a new revision" in save(stale, line, quantity="2").text
    assert "cannot be deleted" in stale.submit("delete", form="actions").text


def test_a_draft_is_issued_only_as_it_was_seen(agent):
    quote = draft(agent.user)
    checked = save(editor_of(agent, quote), go="issue")
    save(editor_of(agent, quote), quote.lines.get(), unit_price="1")
    assert "has changed meanwhile" in checked.submit(None, form="issue").text
    assert Quote.objects.get().is_draft


def test_a_line_without_a_price_blocks_issuing(agent, real_pdfs):
    quote = draft(agent.user, priced_text(), "RS4-25-4")
    with pytest.raises(QuoteRefusedError) as refusal:
        finalising.issue(quote.pk)
    assert list(refusal.value.problems) == ["lines.1.unit_price"]
    assert "DRAFT, not an offer" in pdf_pages(pdf_of(agent, quote))[0]


def test_a_failed_rendering_uses_no_number(agent, monkeypatch):
    def fail(*args, **kwargs):
        raise PdfBusyError

    quote = draft(agent.user)
    with monkeypatch.context() as patch:
        patch.setattr(letters, "letter_pdf", fail)
        with pytest.raises(PdfBusyError):
            finalising.issue(quote.pk)
    assert finalising.issue(quote.pk).number == number(1)


def test_twenty_at_once_get_twenty_numbers_without_a_gap(committed_db, real_pdfs):
    user = make_user("agent", "agent")
    keys = [draft(user).pk for _ in range(21)]
    drafts.delete_draft(keys.pop(3))
    # Four of them are issued twice at the same moment.
    calls = keys + keys[:4]
    start = threading.Barrier(len(calls))

    def issue(key):
        start.wait()
        try:
            return key, finalising.issue(key).number
        finally:
            connection.close()

    with ThreadPoolExecutor(len(calls)) as pool:
        issued = set(pool.map(issue, calls))
    assert sorted(given for _, given in issued) == [number(count) for count in range(1, 21)]
    for quote in Quote.objects.all():
        assert quote.number in pdf_text(bytes(quote.document.pdf))


def _meanwhile(monkeypatch, write):
    """Another connection writes during the first rendering, which a write lock would prevent."""
    render, pending = letters.letter_pdf, [write]

    def on_its_own():
        try:
            pending.pop()()
        finally:
            connection.close()

    def rendering(*args, **kwargs):
        assert not connection.in_atomic_block
        if pending:
            with ThreadPoolExecutor(1) as pool:
                pool.submit(on_its_own).result()
        return render(*args, **kwargs)

    monkeypatch.setattr(letters, "letter_pdf", rendering)


def test_an_addressee_changed_during_the_rendering_is_printed(committed_db, monkeypatch, real_pdfs):
    quote = draft(make_user("agent", "agent"))
    quote.customer.name = "Renamed Ltd"
    _meanwhile(monkeypatch, lambda: drafts.save_customer(quote.customer))
    printed = pdf_text(bytes(finalising.issue(quote.pk).document.pdf))
    assert ("Renamed Ltd" in printed, number(1) in printed) == (True, True)


def test_a_draft_is_checked_again_if_its_customer_changes_meanwhile(committed_db, monkeypatch):
    quote = draft(make_user("agent", "agent"), tax_treatment="reverse_charge")
    Customer.objects.update(vat_id="ATU1")
    _meanwhile(monkeypatch, lambda: Customer.objects.update(vat_id=""))
    with pytest.raises(QuoteRefusedError) as refusal:
        finalising.issue(quote.pk)
    assert list(refusal.value.problems) == ["customer.vat_id"]


def test_a_number_taken_during_the_rendering_is_not_printed(committed_db, monkeypatch, real_pdfs):
    quote = draft(make_user("agent", "agent"))
    year = timezone.localdate().year
    _meanwhile(monkeypatch, lambda: NumberCounter.objects.create(year=year, last=1))
    issued = finalising.issue(quote.pk)
    assert issued.number == number(2)
    assert number(2) in pdf_text(bytes(issued.document.pdf))


def test_a_draft_edited_during_the_rendering_uses_no_number(committed_db, monkeypatch):
    def edit():
        with drafts.editing(quote.pk) as edited:
            edited.note = "Edited"

    quote = draft(make_user("agent", "agent"))
    _meanwhile(monkeypatch, edit)
    with pytest.raises(QuoteRefusedError):
        finalising.issue(quote.pk)
    issued = finalising.issue(quote.pk)
    assert (issued.number, issued.note) == (number(1), "Edited")


def test_a_change_is_a_new_revision(agent, real_pdfs):
    first = finalising.issue(draft(agent.user).pk)
    pdf, page = pdf_of(agent, first), editor_of(agent, first)
    editor = [page.submit("revise", form="actions") for _ in range(2)][-1]
    second = Quote.objects.get(revises=first)
    save(editor, second.lines.get(), "issue", unit_price="8").submit(None, form="issue")
    assert f"{number(1, '-R2')} Issued" in editor_of(agent, second).text
    assert f"{number(1)} Superseded" in editor_of(agent, first).text
    assert pdf_of(agent, first) == pdf
    assert finalising.issue(draft(agent.user).pk).number == number(2)


def test_send_mark_duplicate_and_expire(agent, smtp, monkeypatch, real_pdfs):
    Company.objects.update(name="Drives\nBcc: x@example.com")
    quote = finalising.issue(draft(agent.user, language="de").pk)
    form = editor_of(agent, quote).follow("Send by mail")
    page = [form.submit(None, form="form") for _ in range(2)][-1]
    send_due_mail()
    (mail,) = smtp.mails
    assert (mail["To"], mail["Bcc"]) == ("buyer@example.com", None)
    assert mail["Subject"].startswith(f"Angebot {number(1)}")
    assert next(mail.iter_attachments()).get_content() == pdf_of(agent, quote)

    first, today = number(1), quote.valid_until
    monkeypatch.setattr(timezone, "localdate", lambda *args: today)
    assert f"{first} Sent" in editor_of(agent, quote).text
    today += timedelta(days=1)
    assert first in Page(agent, "/sales/quotes/?status=expired").text
    assert f"{first} Won" in page.submit("won", form="actions").text
    assert "Total 10.00 EUR" in page.submit("duplicate", form="actions").text
    assert Quote.objects.filter(status="draft").count() == 1


def test_the_acknowledgement_is_printed(agent, real_pdfs):
    quote = draft(agent.user, NUT | {"type": "RS3-08-4", "mass_kg": 500})
    save(editor_of(agent, quote), quote.lines.get(), unit_price="5", acknowledged="on")
    letter, *datasheet = pdf_pages(pdf_of(agent, finalising.issue(quote.pk)))
    assert "Not suitable for the stated application." in letter
    assert "Warning acknowledged by Ringdrive" in letter
    assert all("NOT SUITABLE" in page for page in datasheet)


def test_200_lines_and_a_long_note_run_over_the_pages(agent, real_pdfs):
    note = " ".join(f"word{index:05}" for index in range(500))
    quote = draft(
        agent.user, *(priced_text("1", f"Item{index:03}") for index in range(200)), note=note
    )
    assert "Saved." in save(editor_of(agent, quote), head={"delivery_time": "W" * 200}).text
    pages = pdf_pages(pdf_of(agent, finalising.issue(quote.pk)))
    assert all("Unit price" in page for page in pages if "Item" in page)
    text = " ".join(pages)
    assert (text.count("Item"), text.count("word"), "200.00 EUR" in text) == (200, 500, True)


def test_a_script_without_any_font_is_warned_of(agent, monkeypatch):
    quote = draft(agent.user, name="株式会社")
    monkeypatch.setattr(fonts, "_system_ranges", lambda: [range(0x4E00, 0x9FFF)])
    assert "No font" not in Page(agent, f"/sales/quotes/{quote.pk}/issue/").text
    monkeypatch.setattr(fonts, "_system_ranges", list)
    assert "cannot show them: 株 式 会 社" in Page(agent, f"/sales/quotes/{quote.pk}/issue/").text


def test_a_system_font_fills_in_for_the_bundled_one(agent, real_pdfs):
    # Armenian is in DejaVu, which fontconfig brings along, and not in the bundled font.
    quote = draft(agent.user, name="Երևան")
    assert fonts.unprintable("Երևան \U0010fffd") == ["\U0010fffd"]
    assert "Երևան" in pdf_text(pdf_of(agent, quote))
