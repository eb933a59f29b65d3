import io
import re
from decimal import Decimal

import pytest
from pypdf import PdfReader

from catalog.models import Company
from configurator.quotes.drafting import lines
from configurator.quotes.enquiries import receiving
from configurator.quotes.issuing import finalising, letters
from configurator.quotes.models import Customer, Enquiry, Quote
from configurator.services.language.wording import speaking, wording_for
from configurator.services.live_catalog import current_catalog
from tests.benches import PAIR_20
from tests.desk import CONTACT, draft, editor_of, enquiry_page, issued_reply, priced_text
from tests.helpers import NUT, datasheet, pdf_pages, pdf_text
from tests.sizing.test_probable import WIRE


def printed(quote):
    return letters.pdf_of(Quote.objects.get(pk=quote.pk), current_catalog())


def test_the_letter_prints_references_terms_axes_credits_and_part_quantities(agent, real_pdfs):
    hours = priced_text("80", "Fitting")
    hours.quantity = Decimal("1234.125")
    axis = lines.axis_lines(lines.resized(NUT, current_catalog()), 2, name="Infeed")
    quote = draft(
        agent.user,
        *axis,
        hours,
        priced_text("-25", "Trade-in"),
        customer_reference="RFQ-77",
        payment_terms="30 days net",
        internal_note="Slow payer",
        attaches_datasheets=False,
    )
    Customer.objects.update(country="AT", customer_number="K-1001")
    (letter,) = pdf_pages(printed(quote))
    for expected in (
        "Austria",
        "Customer number K-1001",
        "Your reference RFQ-77",
        "Payment terms: 30 days net",
        "Fitting 1,234.125 80.00 EUR 98,730.00 EUR",
        "Trade-in 1 -25.00 EUR",
    ):
        assert expected in letter
    assert letter.count("Infeed") == 1
    for absent in ("Slow payer", "Discount", "Datasheets attached", "VAT"):
        assert absent not in letter


@pytest.mark.parametrize(
    ("treatment", "language", "wording"),
    [
        ("reverse_charge", "en", "You owe the tax."),
        ("reverse_charge", "de", "Steuerschuldnerschaft des Leistungsempfängers"),
        ("export", "en", "Export delivery, exempt from VAT."),
    ],
)
def test_a_quote_without_tax_says_why_and_keeps_saying_it(
    agent, treatment, language, wording, real_pdfs
):
    Company.objects.update(vat_id="DE000000000", reverse_charge_wording="You owe the tax.")
    quote = draft(agent.user, tax_treatment=treatment, tax_percent=19, language=language)
    Customer.objects.update(vat_id="ATU00000000")
    assert finalising.issue(quote.pk).summary["totals"]["gross"] == "10.00"
    Company.objects.update(reverse_charge_wording="Other", export_wording="Other")
    Customer.objects.update(vat_id="")
    for shown in (pdf_text(printed(quote)), editor_of(agent, quote).text):
        assert wording in shown
        assert "ATU00000000" in shown
        assert "19 %" not in shown
    assert "DE000000000" in pdf_text(printed(quote))


@pytest.mark.parametrize(("first_name", "signer"), [("", "Ringdrive"), ("Sales", "Sales")])
def test_no_user_name_is_printed(signed_in, first_name, signer, real_pdfs):
    user = signed_in("agent", "login77").user
    user.first_name, user.email = first_name, ""
    user.save()
    quote = draft(user, "ARG3-30-2VCRF")
    quote.lines.update(acknowledged_by="login77")
    letter = pdf_text(printed(quote))
    assert "login77" not in letter
    assert f"acknowledged by {signer}" in letter
    assert f"Kind regards {signer}" in letter


def test_who_enquired_in_pounds_gets_datasheets_in_pounds(client, agent, real_pdfs):
    query = {"unit_system": "us"}
    enquiry_page(client, NUT | {"mass_kg": 9.0718474}, **query).submit(
        None, CONTACT, form="enquiry"
    )
    pdf = printed(receiving.quote_for(Enquiry.objects.get().pk, agent.user))
    sheets = pdf_text(pdf)
    assert {round(page.mediabox.width) for page in PdfReader(io.BytesIO(pdf)).pages} == {8.5 * 72}
    assert "Mass to move 20 lb" in sheets
    assert "9.071847" not in sheets


def test_a_pairs_warning_is_printed_and_acknowledged_once(agent, real_pdfs):
    failing = PAIR_20 | {"mass_kg": 900}
    axis = {"answers": failing, "unit_price": "1", "shaft_price": "1", "acknowledged": True}
    reply = issued_reply(agent, axis, axis, attaches_datasheets=False)
    assert [bool(line["warning"]) for line in reply["lines"]] == [True, True, False] * 2
    letter = pdf_text(Quote.objects.get().document.pdf)
    assert (letter.count("Not suitable"), letter.count("Warning acknowledged by")) == (2, 2)


@pytest.mark.parametrize("terms", ["", "Ex works.", "We keep the title until paid. " * 12])
def test_the_last_page_never_holds_only_the_sign_off(agent, real_pdfs, terms):
    """The lines push the end of the letter across the end of its first page."""
    page_counts = set()
    for count in range(12, 23):
        quote = draft(agent.user, *(priced_text() for _ in range(count)), terms=terms)
        pages = pdf_pages(agent.get(f"/sales/quotes/{quote.pk}/pdf").content)
        page_counts.add(len(pages))
        above = pages[-1].partition("Kind regards")[0]
        assert any(words in above for words in ("Total", "Ex works.", "until paid")), count
    assert page_counts == {1, 2}


def test_the_note_on_brackets_stays_with_the_total(agent, real_pdfs):
    for count in range(12, 23):
        items = [priced_text() for _ in range(count)]
        items[1].is_alternative = True
        pages = pdf_pages(agent.get(f"/sales/quotes/{draft(agent.user, *items).pk}/pdf").content)
        assert all(words in pages[-1] for words in ("Total", "Amounts in brackets")), count


def test_an_attachment_names_its_positions_and_offers_no_other_ways(agent, real_pdfs):
    balanced = NUT | {"aim": "balanced", "mass_kg": 15, "speed_m_s": 0.5, "stroke_mm": 900}
    asked = [{"code": "RS4-20-4R10"}, {"answers": balanced, "shaft_price": "1"}]
    priced = [line | {"unit_price": "5", "acknowledged": True} for line in (*asked, asked[0])]
    issued = issued_reply(agent, *priced, unit_system="us")
    letter, *attached = pdf_pages(agent.get(f"/sales/quotes/{issued['id']}/pdf").content)
    assert "Other ways to build it" in pdf_text(datasheet(agent, balanced))
    assert "Other ways to build it" not in " ".join(attached)
    assert re.search(r"attached: RS4-20-4R10 \(Pos\. 1, 4\); RS\S+ \(Pos\. 2\)\.", letter)
    dates = re.findall(r"Datasheet · Pos\. ([\d, ]+) · (\w+ \d+, \d{4})", " ".join(attached))
    assert [positions for positions, _ in dates] == ["1, 4", "2"]
    assert dates[0][1] in letter


def test_a_line_that_is_made_in_us_units_has_round_metric_limits(agent):
    with speaking(wording_for("en", "us")):
        warning = draft(agent.user, WIRE | {"type": "RG3-30-2"}).lines.get().texts["en"]["warning"]
    assert re.search(r"own mass of \d+\skg", warning)
