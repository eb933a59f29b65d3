"""Tax treatments, and a draft's terms against its customer's."""

import pytest

from catalog.models import Company
from configurator.quotes.drafting import drafts
from configurator.quotes.issuing import finalising
from configurator.quotes.models import Customer, Quote
from tests.catalog.pages import form_of, submit
from tests.desk import bearer, check_page, draft, editor_of, list_price, post_quote, reply_of, save
from tests.forms import Page
from tests.helpers import pdf_text

OURS, AUSTRIAN, GERMAN = "DE136695976", "ATU13585627", "DE123456788"
NUT = {"code": "RS4-25-4R12.5"}
OFFER = "Goods to a business in another EU state are an exempt intra-Community supply."


@pytest.fixture(autouse=True)
def _german_company(db):
    Company.objects.update(name="Drives", address="Kiel", country="DE", vat_id=OURS, tax_percent=19)
    list_price("100", "RS4-25-4")


def customer(country, vat_id="", **fields):
    return {
        "name": "Example Ltd",
        "address": "Street 1",
        "country": country,
        "vat_id": vat_id,
    } | fields


@pytest.mark.parametrize(
    ("treatment", "country", "vat_id", "doubt"),
    [
        ("intra_community", "AT", AUSTRIAN, None),
        ("intra_community", "", "at u 135.856.27", None),
        ("intra_community", "GR", "EL094259216", None),
        ("intra_community", "GB", "XI980780684", None),
        ("intra_community", "MC", "FR40303265045", None),
        ("export", "US", "", None),
        ("export", "GB", "GB980780684", None),
        ("standard", "DE", "n/a", None),
        ("standard", "AT", AUSTRIAN, None),
        ("intra_community", "DE", GERMAN, "in the company's own country, but no tax"),
        ("export", "DE", "", "in the company's own country, but no tax"),
        ("export", "FR", "", "An export leaves the EU, but the customer is in the EU."),
        ("export", "GB", "XI980780684", "An export leaves the EU"),
        ("reverse_charge", "US", "12-3456789", "for customers in the EU, but this one is outside"),
        ("intra_community", "GB", "GB980780684", "for customers in the EU"),
        ("intra_community", "AT", "n/a", "“n/a” is no valid VAT ID of an EU state."),
        ("reverse_charge", "AT", "ATU13585626", "“ATU13585626” is no valid VAT ID"),
        ("intra_community", "GR", "GR094259216", "EL for Greece"),
        ("intra_community", "AT", "de 136 695 976", "is the company's own"),
        ("intra_community", "FR", AUSTRIAN, "from another country than their address"),
    ],
)
def test_a_treatment_is_held_against_countries_and_vat_id(agent, treatment, country, vat_id, doubt):
    made = post_quote(agent, NUT, customer=customer(country, vat_id), tax_treatment=treatment)
    quote = Quote.objects.get()
    pages = editor_of(agent, quote).text, check_page(agent, quote).text
    issued = agent.post(f"/api/v1/quotes/{quote.pk}/issue", headers=bearer(agent)).json()
    assert (issued["status"], issued["tax"]) == (
        "issued",
        "19.00" if treatment == "standard" else "0.00",
    )
    if doubt:
        assert all(doubt in said for said in (*pages, made["warnings"][0], *issued["warnings"]))
        assert len(issued["warnings"]) == 1
    else:
        assert (made["warnings"], issued["warnings"]) == ([], [])
        assert "VAT ID" not in pages[1]


@pytest.mark.parametrize(
    ("ours", "treatment", "warnings"),
    [
        ("CH", "export", []),
        (
            "CH",
            "intra_community",
            ["This tax treatment is for sellers in the EU, but the company is outside it."],
        ),
    ],
)
def test_a_company_outside_the_eu(agent, ours, treatment, warnings):
    Company.objects.update(country=ours, vat_id="")
    reply = post_quote(agent, NUT, customer=customer("AT", AUSTRIAN), tax_treatment=treatment)
    assert reply["warnings"] == warnings


def test_northern_ireland_and_great_britain_are_one_country(agent):
    Company.objects.update(country="GB", vat_id="XI980780684")
    reply = post_quote(agent, NUT, customer=customer("GB"), tax_treatment="export")
    assert "own country" in reply["warnings"][0]


def test_without_a_country_the_companys_vat_id_tells_or_the_desk_says_so(agent):
    Company.objects.update(country="")
    reply = post_quote(agent, NUT, customer=customer("DE"), tax_treatment="export")
    assert "own country" in reply["warnings"][0]
    Company.objects.update(vat_id="")
    assert "Without the company's country" in check_page(agent, Quote.objects.get()).text
    unknown = draft(agent.user, tax_treatment="export")
    assert "Without the customer's country" in check_page(agent, unknown).text


def test_a_standard_rate_of_nought_is_doubted_unless_it_is_the_companys(agent):
    quote = draft(agent.user, tax_percent=0)
    assert reply_of(agent, quote)["warnings"] == [
        "The tax rate is 0, and the letter gives no reason for that."
    ]
    Company.objects.update(tax_percent=0)
    assert reply_of(agent, quote)["warnings"] == []


def test_goods_have_their_own_wording_which_staff_edit(agent, editor, real_pdfs):
    def issued(vat_id, **fields):
        to = customer("AT", vat_id, **fields)
        made = post_quote(
            agent, NUT, customer=to, tax_treatment="intra_community", attaches_datasheets=False
        )
        return agent.post(f"/api/v1/quotes/{made['id']}/issue", headers=bearer(agent)).json()

    assert [fault["field"] for fault in issued("")["detail"]] == ["customer.vat_id"]
    first = Quote.objects.get(pk=issued(AUSTRIAN)["id"])
    letter = pdf_text(first.document.pdf)
    assert "Intra-Community supply of goods, exempt from VAT (Article 138" in letter
    assert f"Our VAT ID: {OURS} · Your VAT ID: {AUSTRIAN}" in letter
    assert "Reverse" not in letter
    submit(form_of(editor, Company.objects.get()), intra_community_wording_de="Eigener Wortlaut.")
    second = Quote.objects.get(pk=issued(AUSTRIAN, language="de")["id"])
    assert "Eigener Wortlaut." in pdf_text(second.document.pdf)


@pytest.mark.parametrize("treatment", ["standard", "reverse_charge"])
def test_the_new_treatment_is_offered_and_nothing_changes_unasked(agent, treatment):
    quote = draft(agent.user, NUT["code"], tax_treatment=treatment)
    Customer.objects.update(country="AT", vat_id=AUSTRIAN, tax_treatment=treatment)
    assert OFFER in editor_of(agent, quote).text
    assert Quote.objects.get().tax_treatment == treatment
    page = check_page(agent, quote).submit("exemption", form="remedies")
    assert "Tax 0 % 0.00 EUR" in page.text
    assert "Intra-Community supply of goods" in page.text
    assert (OFFER in page.text, "not the customer's" in page.text) == (False, False)

    page = Page(agent, f"/sales/customers/{quote.customer_id}/")
    assert OFFER in page.text
    assert OFFER not in page.submit("exemption", form="customer", phone="1").text
    assert Customer.objects.values_list("tax_treatment", "phone").get() == ("intra_community", "1")


def test_reverse_charge_for_a_service_stays_as_it_is(agent):
    service = {"description": "Commissioning", "unit_price": "500"}
    to = customer("AT", AUSTRIAN)
    assert post_quote(agent, service, customer=to, tax_treatment="reverse_charge")["warnings"] == []
    assert post_quote(agent, NUT, customer=to, tax_treatment="reverse_charge")["warnings"] == [
        f"Reverse charge is the wording for services. {OFFER}"
    ]


def test_a_draft_takes_terms_that_its_customer_got_later(agent):
    page = Page(agent, "/sales/quotes/new/").submit(None, form="form", customer="New", **NUT)
    assert "not the customer's" not in page.text
    terms = {"tax_treatment": "export", "discount_percent": "10", "payment_terms": "Prepayment"}
    page = save(page, go="customer").submit(None, terms, form="customer", country="US")
    said = (
        "Tax treatment: Standard rate → Export; Discount on the quote (%): 0 → 10; "
        "Payment terms: – → Prepayment; Tax rate (%): 19 → 0."
    )
    quote = Quote.objects.get()
    assert all(said in shown for shown in (page.text, check_page(agent, quote).text))
    assert said in reply_of(agent, quote)["warnings"][0]
    page = save(page, go="terms", head={"note": "Typed meanwhile"})
    assert "not the customer's" not in page.text
    reply = reply_of(agent, quote)
    assert [reply[name] for name in ("gross", "payment_terms", "note")] == [
        "90.00",
        "Prepayment",
        "Typed meanwhile",
    ]


def test_a_discount_of_the_agents_own_is_only_pointed_out(agent):
    quote = draft(agent.user, discount_percent=5)
    assert "Discount on the quote (%): 5 → 0." in editor_of(agent, quote).text
    assert reply_of(agent, quote)["warnings"] == []


def test_the_companys_payment_terms_are_the_default_in_the_drafts_language(agent):
    Company.objects.update(payment_terms="30 days net", payment_terms_de="30 Tage netto")
    quote = draft(agent.user)
    assert (quote.payment_terms, draft(agent.user, language="de").payment_terms) == (
        "30 days net",
        "30 Tage netto",
    )
    page = save(editor_of(agent, quote), head={"language": "de"})
    assert page.value("payment_terms", "draft") == "30 Tage netto"
    assert "Payment terms: 30" not in page.text
    known = Customer.objects.create(name="Known", payment_terms="Prepayment")
    assert drafts.create_draft(known, agent.user, []).payment_terms == "Prepayment"


@pytest.mark.parametrize(
    ("terms", "found"),
    [
        ("Ex works, 30 days net.", "30 days net"),
        ("Ex works, payable within 30 days.", "payable within 30 days"),
        ("Ab Werk, zahlbar innerhalb von 30 Tagen.", "zahlbar innerhalb von 30 Tagen"),
        ("Net 30.", "Net 30"),
        ("The goods stay ours until payment. Delivery in 30 days.", None),
        ("Prepayment, ex works.", None),
    ],
)
def test_a_letter_that_names_payment_twice_is_doubted(agent, terms, found):
    warnings = reply_of(agent, draft(agent.user, terms=terms, payment_terms="Prepayment"))[
        "warnings"
    ]
    twice = f"The letter names payment twice: “Prepayment”, and in its terms “{found}”."
    assert warnings == ([twice] if found else [])


@pytest.mark.parametrize("typed", ["NL123456782B01", "nl 1234.56.782.b01", "123456782"])
@pytest.mark.parametrize("stored", ["NL123456782B01", "NL 1234.56.782.B01"])
def test_a_vat_id_is_found_however_it_is_spelled(agent, typed, stored):
    quote = draft(agent.user)
    quote.customer.vat_id = stored
    drafts.save_customer(quote.customer)
    finalising.issue(quote.pk)
    draft(agent.user, name="Another")
    for rows in ("customers", "quotes"):
        page = Page(agent, f"/sales/{rows}/?q={typed}").text
        assert ("Example Ltd" in page, "Another" in page) == (True, False)
