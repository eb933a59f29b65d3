"""The editor. Sums are worked by hand from the rounding rules."""

from decimal import Decimal

import pytest

from catalog.models import Company, ShaftMaterial, UnitType
from configurator.quotes.models import Quote
from configurator.quotes.pricing import money
from tests.desk import draft, editor_of, list_price, priced_text, save
from tests.forms import Page
from tests.helpers import NUT, TRAVERSE, url

CODE = "RS4-25-4R12.5"


@pytest.mark.parametrize(
    ("quantity", "price", "discount", "currency", "net"),
    [
        (10, "82.50", 15, "EUR", "701.25"),
        (1, "0.25", 50, "EUR", "0.13"),
        (3, "0.335", 0, "EUR", "1.01"),
        (1, "25", 50, "JPY", "13"),
    ],
)
def test_a_line_rounds_half_up(quantity, price, discount, currency, net):
    assert str(money.line_net(quantity, Decimal(price), Decimal(discount), currency)) == net


def test_discount_and_tax_each_round_once():
    totals = money.totals([Decimal("0.05"), Decimal("10.00")], Decimal(10), Decimal(19), "EUR")
    # 1.005 rounds to 1.01; 19 % of 9.04 is 1.7176.
    assert list(map(str, vars(totals).values())) == ["10.05", "1.01", "9.04", "1.72", "10.76"]


def test_a_pasted_code_is_validated_and_loses_nothing(agent):
    page = Page(agent, "/sales/quotes/new/").submit(
        None, form="form", customer="Example Ltd", code="RS4-25-4R11"
    )
    assert "needs an X. Nearest: RS4-25-4R11X" in page.text
    page = page.submit(None, form="form", code="rs 4-25-4 r 12,5")
    line = Quote.objects.get().lines.get()
    assert (line.code, line.unit_price) == (CODE, None)
    assert "Enter a price. Not on the price list: type RS4-25-4." in page.text
    refused = save(page, line, "code", {"code": "RS9"}, unit_price="7")
    assert "Nothing was saved" in refused.text
    assert refused.value(f"line{line.pk}-unit_price", "draft") == "7"
    assert "7.00 EUR" in save(refused, head={"code": "RS4-20-4"}).text


def test_a_typed_price_stays_through_every_save(agent):
    list_price("1234.56", "RS4-25-4")
    list_price("1100", "RS4-25-4", min_quantity=10)
    quote = draft(agent.user, CODE)
    line = quote.lines.get()
    assert line.unit_price == Decimal("1234.56")
    page = save(editor_of(agent, quote), line, unit_price="1000.00")
    save(save(save(page, line, quantity="10"), head={"note": "x"}), go="text")
    assert quote.lines.first().unit_price == 1000


def test_a_draft_keeps_its_price_and_offers_the_new_one(agent):
    list_price("100", "RS4-25-4")
    list_price("90", "RS4-25-4", min_quantity=10)
    quote = draft(agent.user, CODE)
    line = quote.lines.get()
    list_price("120", "RS4-25-4")
    page = save(editor_of(agent, quote), line, quantity="2")
    assert "Net 200.00 EUR The list price is 120.00 EUR." in page.text
    page = save(page, line, quantity="10")
    assert "Net 900.00 EUR" in page.text
    page = save(save(page, line, quantity="2"), go=f"list-price:{line.pk}")
    assert "Net 240.00 EUR" in page.text


def test_a_list_price_needs_every_surcharge(agent):
    list_price("100", "RS4-25-4")
    list_price("20", option="mechanical")
    list_price("25", "RS4-25-4", option="mechanical")
    list_price("5", option="reduced_thrust")
    sized = NUT | {"type": "RS4-25-4", "max_thrust_n": 100}
    quote = draft(agent.user, f"{CODE}F", f"{CODE}FR", f"{CODE}X", sized)
    assert [line.unit_price for line in quote.lines.all()] == [125, None, None, 105]


def test_another_currency_takes_its_own_list(agent):
    list_price("100", "RS4-25-4")
    quote = draft(agent.user, CODE)
    page = save(editor_of(agent, quote), head={"currency": "usd"})
    assert "The currency has changed" in page.text
    assert quote.lines.get().unit_price is None


@pytest.mark.parametrize(
    ("field", "typed"),
    [("unit_price", v) for v in ("abc", "-1e9", "1e9", "nan", "1,500", "0.00001", "9" * 40)]
    + [("quantity", "0"), ("quantity", "1.0005"), ("quantity", ""), ("discount_percent", "101")],
)
def test_bad_input_stays_at_its_field(agent, field, typed):
    quote = draft(agent.user)
    line = quote.lines.get()
    page = save(editor_of(agent, quote), line, head={"note": "Keep this"}, **{field: typed})
    assert page.response.text.count('aria-invalid="true"') == 1
    assert (page.value(f"line{line.pk}-{field}", "draft"), page.value("note", "draft")) == (
        typed,
        "Keep this",
    )
    assert quote.lines.get().net == 10


def test_the_german_desk_reads_and_writes_german_numbers(agent):
    quote = draft(agent.user)
    line = quote.lines.get()
    agent.get("/sales/?language=de")
    page = save(editor_of(agent, quote), line, unit_price="1.234,5")
    assert page.value(f"line{line.pk}-unit_price", "draft") == "1234,50"
    assert "Gesamt 1.234,50 EUR" in page.text


def test_a_line_deleted_in_one_tab_and_edited_in_another(agent):
    quote = draft(agent.user, CODE, priced_text())
    gone, kept = quote.lines.all()
    first, second = editor_of(agent, quote), editor_of(agent, quote)
    save(first, kept, f"remove:{gone.pk}", unit_price="11")
    page = save(second, gone, head={"note": "Keep this"}, quantity="5")
    assert f"The line “{CODE}” has been deleted" in page.text
    assert "Packing, Unit price: the saved value is “11.00”." in page.text
    assert page.value("note", "draft") == "Keep this"
    assert [line.unit_price for line in quote.lines.all()] == [11]


def test_live_totals_save_nothing(agent):
    quote = draft(agent.user, tax_percent=19)
    line = quote.lines.get()
    page = editor_of(agent, quote)
    page._form("draft")["action"] += "totals/"
    assert (
        "Total 834.49 EUR"
        in save(page, line, quantity="10", unit_price="82.50", discount_percent="15").text
    )
    assert quote.lines.get().quantity == 1


def test_a_sizing_is_added_reopened_and_replaced(agent):
    page = Page(agent, url("result", NUT)).follow("Add to quote")
    page = page.submit(None, form="form", customer="Example Ltd", axes="4")
    quote = Quote.objects.get()
    result = save(page, go=f"reopen:{quote.lines.first().pk}")
    assert "1 × RS3-08-4R4" in result.text
    page = result.unfolded().follow("Choose RS4-25-4").follow("Add to quote")
    assert "Replace RS3-08-4R4" in page.text
    assert page.value("axes", "form") == "4"
    page.submit(None, form="form", axes="5")
    assert list(quote.lines.values_list("code", "quantity")) == [(CODE, 5), ("", 5)]


def test_an_abandoned_reopening_replaces_nothing(agent):
    quote = draft(agent.user, NUT)
    result = save(editor_of(agent, quote), go=f"reopen:{quote.lines.get().pk}")
    mixed = result.follow("Add to quote").submit(None, form="form", customer="Other Ltd")
    assert "Choose “A new quote” above" in mixed.text
    Page(agent, "/sales/")
    page = Page(agent, url("result", NUT | {"mass_kg": 40})).follow("Add to quote")
    assert (page.value("target", "form"), "Replace" in page.text) == ("new", False)


def test_duplicating_saves_the_draft_first(agent):
    page = save(editor_of(agent, draft(agent.user)), go="duplicate", head={"note": "Keep this"})
    assert list(Quote.objects.values_list("note", flat=True)) == ["Keep this"] * 2
    assert page.path == f"/sales/quotes/{Quote.objects.latest('pk').pk}/"


@pytest.mark.parametrize(
    ("typed", "price"), [("12 EUR", 12), ("€ 12,5", 12.5), ("12 USD", 10), ("€", 10)]
)
def test_a_price_may_name_its_own_currency_only(agent, typed, price):
    quote = draft(agent.user)
    page = save(editor_of(agent, quote), quote.lines.get(), unit_price=typed)
    assert quote.lines.get().unit_price == price
    assert ("Pos. 1, Unit price – Enter a number." in page.text) == (price == 10)


def test_a_shaft_length_may_come_in_another_unit(agent):
    quote = draft(agent.user, CODE)
    page = save(editor_of(agent, quote), go=f"shaft:{quote.lines.get().pk}")
    added = page.submit(None, form="form", length_mm='12"').text
    assert "h6 × 305 mm" in added
    assert '12" was read as 305 mm.' in added


def test_an_agent_is_led_from_a_preliminary_sizing_to_a_line(agent):
    page = Page(agent, url("result", TRAVERSE))
    assert "open its type below" in page.text
    page = page.follow("RG3-50").follow("Add to quote").submit(None, form="form", customer="X")
    assert "Not on the price list: type RG3-50, Instant reversal," in page.text


def test_a_failing_unit_that_cannot_be_built_is_refused(agent):
    page = Page(agent, url("result", NUT | {"type": "RS3-08-4", "steady_rollers": True})).follow(
        "Add to quote"
    )
    assert "Not available for size 8" in page.submit(None, form="form", customer="X").text
    assert not Quote.objects.exists()


def test_the_matching_shaft(agent):
    list_price("33.33", material=ShaftMaterial.objects.first(), shaft_diameter_mm=8)
    quote = draft(agent.user, NUT)
    page = save(editor_of(agent, quote), go=f"shaft:{quote.lines.get().pk}")
    assert "473 mm between the bearing centres" in page.text
    page = page.submit(None, form="form", length_mm="472")
    assert "shorter than the distance" in page.text
    text = page.submit(None, form="form", length_mm="500").text
    assert (
        "Shaft Ø 8 h6 × 500 mm Standard: Cf 53 (1.1213), 60–64 HRC; Run-out at most 0.1 mm/m"
        in text
    )
    assert quote.lines.last().unit_price == Decimal("16.67")


def test_a_draft_on_an_older_catalog_tells_its_agent(agent):
    quote = draft(agent.user, NUT)
    line = quote.lines.get()
    save(editor_of(agent, quote), line, unit_price="5")
    UnitType.objects.filter(name="RS4-60-3").update(rated_thrust_n=2100)
    assert "revision 1. Today's catalog gives the same result." in editor_of(agent, quote).text
    UnitType.objects.filter(name="RS3-08-4").update(rated_thrust_n=55)
    assert "Size it again" in save(editor_of(agent, quote), go="issue").text
    page = save(editor_of(agent, quote), go=f"resize:{line.pk}")
    assert "Issue the quote" in save(page, go="issue").text


@pytest.mark.parametrize(
    "item",
    [
        NUT | {"type": "RS3-08-4", "mass_kg": 500},
        NUT | {"free_movement": "pneumatic"},
        TRAVERSE | {"type": "RG3-50"},
        "ARG3-30-2VCRF",
    ],
)
def test_what_fails_or_is_unconfirmed_needs_acknowledging(agent, item):
    quote = draft(agent.user, item)
    line = quote.lines.get()
    assert (
        "Line 1: Acknowledge its warning."
        in save(editor_of(agent, quote), line, "issue", unit_price="5").text
    )
    assert "Issue the quote" in save(editor_of(agent, quote), line, "issue", acknowledged="on").text


def test_only_free_text_is_a_credit_or_a_part_quantity(agent):
    quote = draft(agent.user, CODE, priced_text())
    nut, credit = quote.lines.all()
    page = editor_of(agent, quote)
    assert "Only free text can be a credit." in save(page, nut, unit_price="-1").text
    assert "Enter a whole number." in save(page, nut, quantity="1.5").text
    page = save(save(page, nut, unit_price="100"), credit, quantity="0.125", unit_price="-20.20")
    # 0.125 × 20.20 is 2.525, which rounds to 2.53.
    assert "Total 97.47 EUR" in page.text
    assert "net cannot be negative" in save(page, credit, quantity="5").text
    assert "net cannot be negative" in save(page, go=f"remove:{nut.pk}").text
    assert [line.net for line in quote.lines.all()] == [100, Decimal("-2.53")]


@pytest.mark.parametrize("treatment", ["reverse_charge", "export"])
def test_the_tax_rate_follows_the_treatment(agent, treatment):
    Company.objects.update(tax_percent=19)
    page = save(editor_of(agent, draft(agent.user)), head={"tax_treatment": treatment})
    assert (page.value("tax_percent", "draft"), "Total 10.00 EUR" in page.text) == ("0", True)
    assert "Total 11.90 EUR" in save(page, head={"tax_treatment": "standard"}).text


def test_folded_conditions_are_saved_and_named(agent):
    typed = {"payment_terms": "Prepaid", "attaches_datasheets": [], "internal_note": "Call first"}
    page = save(editor_of(agent, draft(agent.user)), head=typed)
    for gist in ("Tax and terms Prepaid", "English · No datasheets", "Internal note Call first"):
        assert gist in page.text


def test_lines_can_be_reordered(agent):
    quote = draft(agent.user, CODE, priced_text())
    save(editor_of(agent, quote), go=f"up:{quote.lines.last().pk}")
    assert [line.code for line in quote.lines.all()] == ["", CODE]
