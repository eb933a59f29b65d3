"""Alternatives and quantity prices are shown in full, and counted nowhere."""

from decimal import Decimal

import pytest

from catalog.models import Company
from configurator.quotes.drafting import lines
from configurator.quotes.models import Quote
from configurator.services.live_catalog import current_catalog
from tests.benches import LINKED_20
from tests.desk import (
    check_page,
    draft,
    editor_of,
    faults_in,
    issued_reply,
    list_price,
    list_with_breaks,
    post_quote,
    post_to,
    priced_text,
    reply_of,
    save,
)
from tests.forms import Page
from tests.helpers import NUT, pdf_text, url

BIG, SMALL = "RS4-25-4R12.5", "RS4-20-4R10"
AXIS = {"answers": NUT | {"type": "RS4-25-4", "shaft_cut_length_mm": 1000}, "axis_name": "Infeed"}
WITH_WAYS = {
    "family": "RS",
    "mass_kg": 12,
    "speed_m_s": 0.3,
    "acceleration_time_s": 0.2,
    "stroke_mm": 600,
}
WITH_WAYS |= {"aim": "balanced"}


@pytest.fixture(autouse=True)
def _prices(db):
    list_with_breaks()


def offered(quote):
    """Alternatives stand in brackets."""
    names = ((str(line), line.is_alternative) for line in quote.lines.all())
    return " ".join(f"({name})" if is_alternative else name for name, is_alternative in names)


def tier_prices(line):
    return {tier["quantity"]: tier["unit_price"] for tier in line["tier_prices"]}


def posted(client, *lines, **fields):
    return Quote.objects.get(pk=post_quote(client, *lines, **fields)["id"])


def test_one_ten_and_fifty_pieces_add_up_to_one(agent, real_pdfs):
    reply = issued_reply(
        agent,
        {"code": BIG, "tiers": [50, 10]},
        {"code": SMALL, "alternative": True, "tiers": [{"quantity": 10, "unit_price": "55.5"}]},
        attaches_datasheets=False,
    )
    first, second = reply["lines"]
    assert first["tier_prices"] == [
        {"quantity": 10, "unit_price": "90.00"},
        {"quantity": 50, "unit_price": "80.00"},
    ]
    assert (second["alternative"], second["net"], reply["net"]) == (True, "70.00", "100.00")
    assert "Open today 100.00 EUR" in Page(agent, "/sales/overview/").text
    letter = pdf_text(Quote.objects.get().document.pdf)
    for words in (
        "Quantity prices, not included in the total",
        "From a quantity of 50: 50 × 80.00 EUR (4,000.00 EUR)",
        "Alternative to Pos. 1, not included in the total",
        "1 70.00 EUR (70.00 EUR)",
        "10 × 55.50 EUR (555.00 EUR)",
        "Total 100.00 EUR Amounts in brackets are for alternatives or other quantities.",
    ):
        assert words in letter


def test_an_axis_is_named_once_with_its_subtotal(agent, real_pdfs):
    other = {"answers": AXIS["answers"] | {"type": "RS4-20-4"}, "alternative": True}
    axis = AXIS | {"quantity": 2, "discount_percent": "10", "tiers": [10]}
    issued_reply(agent, axis, AXIS | other, attaches_datasheets=False, discount_percent="5")
    letter = pdf_text(Quote.objects.get().document.pdf)
    assert letter.count("Infeed") == 1
    # Worked: 2 × (100 + 30) × 0.9, 10 × (90 + 30) × 0.9, and 70 + 30.
    assert "Pos. 1–2 · Subtotal for 2 axes 234.00 EUR" in letter
    assert "10 × 90.00 EUR − 10 % for Pos. 1; 10 × 30.00 EUR − 10 % for Pos. 2" in letter
    assert "(1,080.00 EUR) Alternative to Pos. 1–2" in letter
    assert "Subtotal for one axis (100.00 EUR)" in letter
    assert "Sum of the lines 234.00 EUR" in letter
    assert "The discount of 5 % is still to be taken off them." in letter


def test_a_tier_counts_axes_and_takes_the_break_of_its_pieces(agent):
    typed = {"quantity": 25, "unit_price": "50", "shaft_price": "7"}
    line = {"answers": LINKED_20, "shaft_price": "9", "tiers": [4, 5, typed]}
    nuts, shaft = post_quote(agent, line)["lines"]
    assert nuts["quantity"] == 2
    assert tier_prices(nuts) == {4: "70.00", 5: "60.00", 25: "50.00"}
    assert tier_prices(shaft) == {4: "9.00", 5: "9.00", 25: "7.00"}


@pytest.mark.parametrize(
    ("lines", "field", "cause"),
    [
        ([{"code": BIG, "alternative": True}], "0.alternative", "none above it"),
        ([{"code": BIG}, {"code": f"{BIG}; {SMALL}", "alternative": True}], "1.code", "is one"),
        ([{"code": BIG, "tiers": [10, 10]}], "0.tiers", "stands twice"),
        ([{"code": BIG, "tiers": [*range(2, 9)]}], "0.tiers", "6 further quantities"),
        ([{"code": BIG, "tiers": [0]}], "0.tiers.0.quantity", "greater than 0"),
        ([{"code": BIG, "tiers": [2.5]}], "0.tiers.0.quantity", "integer"),
        ([{"code": BIG, "tiers": [{"quantity": 2, "unit_price": "-1"}]}], "0.tiers", "negative"),
        ([{"code": BIG, "tiers": [{"quantity": 2, "shaft_price": "1"}]}], "0.tiers", "shaft"),
        ([{"answers": LINKED_20, "tiers": [100_000]}], "0.tiers", "100,000 units at most"),
    ],
)
def test_what_cannot_be_offered_is_refused_by_its_field(agent, lines, field, cause):
    assert cause in faults_in(post_quote(agent, *lines))[f"lines.{field}"]
    assert not Quote.objects.exists()


@pytest.mark.parametrize(
    ("line", "field", "cause"),
    [
        ({"tiers": [10]}, "tiers.0", "Enter a price for the quantity 10."),
        ({"tiers": [{"quantity": 1, "unit_price": "4"}]}, "tiers.0", "quantity 1 has two prices."),
        ({"alternative": True, "unit_price": None}, "unit_price", "Enter a price."),
    ],
)
def test_a_missing_or_double_price_blocks_issuing(agent, line, field, cause):
    reply = post_quote(agent, {"code": BIG}, {"description": "Packing", "unit_price": "5"} | line)
    assert faults_in(post_to(agent, reply["id"], "issue"))[f"lines.1.{field}"].endswith(cause)


def test_the_own_quantity_among_the_tiers_is_shown_once(agent):
    quote = posted(agent, {"code": BIG, "unit_price": "85", "tiers": [1, 10]})
    page = check_page(agent, quote)
    assert "From a quantity of 1:" not in page.text
    assert "Issue the quote" in page.text
    assert "Line 1: A larger quantity has a higher unit price." in page.text


@pytest.mark.parametrize(
    ("line", "field", "cause"),
    [
        (
            {"code": SMALL, "unit_price": "56", "alternative": True},
            "lines.1.unit_price",
            "Line 2 ends up 20 % below its list price.",
        ),
        (
            {"code": SMALL, "tiers": [5, {"quantity": 10, "unit_price": "51"}]},
            "lines.1.tiers.1",
            "Line 2 at the quantity 10 ends up 15 % below its list price.",
        ),
        # The credit is 9 % of the first line, and 12.86 % of its alternative.
        ({"code": SMALL, "alternative": True}, "lines", "another quantity gives 12.86 % off."),
    ],
)
def test_the_limit_holds_for_every_alternative_and_tier(agent, line, field, cause):
    Company.objects.update(discount_limit_percent=10)
    reply = post_quote(agent, {"code": BIG}, line, {"description": "Credit", "unit_price": "-9"})
    assert cause in faults_in(post_to(agent, reply["id"], "issue"))[field]


def test_prices_that_go_equally_far_share_a_sentence_on_the_desk(agent):
    Company.objects.update(discount_limit_percent=10)
    cheap = {"code": SMALL, "tiers": [{"quantity": 10, "unit_price": "30"}]}
    quote = posted(agent, AXIS | {"tiers": [10, 50], "discount_percent": "12"}, cheap, cheap)
    for page in (editor_of(agent, quote), check_page(agent, quote)):
        assert page.text.count("needs a manager") == 2
        assert "Each of Pos. 1, 2 has a discount of 12 % in all." in page.text
        assert "Each of Pos. 3 from 10, 4 from 10 ends up 50 % below" in page.text


def test_quantities_and_their_prices_are_typed_on_the_desk(agent):
    quote = posted(agent, AXIS)
    nut, shaft = quote.lines.all()
    page = save(editor_of(agent, quote), nut, f"tiers:{nut.pk}", further="50; 10")
    assert page.value(f"line{nut.pk}-tier_50", "draft") == "80.00"
    page = save(save(page, shaft, tier_50="25"), nut, further="20, 50")
    assert [tier_prices(line) for line in reply_of(agent, quote)["lines"]] == [
        {20: "90.00", 50: "80.00"},
        {20: "30.00", 50: "25.00"},
    ]

    list_price("75", "RS4-25-4", min_quantity=50)
    page = editor_of(agent, quote)
    assert "The list price has changed for Pos. 1." in page.text
    page = save(save(page, go="prices"), shaft, tier_50="")
    assert [tier_prices(line)[50] for line in reply_of(agent, quote)["lines"]] == ["75.00", "30.00"]
    save(page, nut, further="")
    assert [line.tiers for line in quote.lines.all()] == [[], []]


@pytest.mark.parametrize(
    ("typed", "cause"),
    [
        ({"further": "1,500"}, "without thousands marks"),
        ({"further": "1.000"}, "without thousands marks"),
        ({"further": "ten"}, "Write whole numbers"),
        ({"further": "5 5"}, "A quantity stands twice."),
        ({"tier_10": "-1"}, "Only free text can be a credit."),
        ({"tier_10": "10000000"}, "less than or equal to 9999999"),
    ],
)
def test_a_doubtful_quantity_or_price_is_not_saved(agent, typed, cause):
    quote = posted(agent, {"code": BIG, "tiers": [10]})
    page = save(editor_of(agent, quote), quote.lines.get(), **typed)
    assert cause in page.text
    assert quote.lines.get().tiers == [{"quantity": 10, "typed_price": None}]


def test_a_tier_price_typed_in_a_stale_tab_is_kept(agent):
    quote = posted(agent, {"code": BIG, "tiers": [10]})
    line, old_tab = quote.lines.get(), editor_of(agent, quote)
    save(editor_of(agent, quote), line, further="")
    page = save(old_tab, line, tier_10="88")
    assert "Nothing was saved" in page.text
    save(page)
    assert tier_prices(reply_of(agent, quote)["lines"][0]) == {10: "88.00"}


@pytest.mark.parametrize(
    ("action", "on", "after", "net"),
    [
        ("alternative", "D", "A (B) (C) (D)", 1),
        ("counted", "B", "A (C) B D", 11),
        ("up", "D", "D A (B) (C)", 9),
        ("up", "C", "A (C) (B) D", 9),
        ("up", "B", "B (A) (C) D", 10),
        ("remove", "A", "B (C) D", 10),
        ("remove", "B", "A (C) D", 9),
        ("alternative", "A", "A (B) (C) D", 9),
    ],
)
def test_alternatives_stay_with_their_offer(agent, action, on, after, net):
    lines = [priced_text(2**place, name) for place, name in enumerate("ABCD")]
    lines[1].is_alternative = lines[2].is_alternative = True
    quote = draft(agent.user, *lines)
    page = save(editor_of(agent, quote), go=f"{action}:{quote.lines.get(description=on).pk}")
    assert offered(quote) == after
    assert f"Net {net}.00 EUR Total {net}.00 EUR" in page.text
    assert ("first alternative now counts" in page.text) == (after == "B (C) D")


def test_an_axis_keeps_its_role_and_tiers_through_every_change(agent):
    typed = [{"quantity": 10, "unit_price": "88"}]
    quote = posted(agent, AXIS, AXIS | {"alternative": True, "tiers": typed})

    def pressed(action, index):
        return save(editor_of(agent, quote), go=f"{action}:{quote.lines.all()[index].pk}")

    for action, index in (("remove", 3), ("shaft", 2), ("resize", 2), ("copy", 0)):
        pressed(action, index)
    lines = reply_of(agent, quote)["lines"]
    assert [line["alternative"] for line in lines] == [False, False, True, True, False, False]
    assert [tier_prices(line) for line in lines[2:4]] == [{10: "88.00"}, {10: "30.00"}]

    other = Page(agent, f"/result/?{pressed('reopen', 2).query.replace('RS4-25-4', 'RS4-20-4')}")
    page = other.follow("Add to quote").submit(None, form="form")
    assert "does not go over to the new part: 88.00 EUR" in page.text
    line = reply_of(agent, quote)["lines"][2]
    assert (line["code"], line["alternative"], tier_prices(line)) == (SMALL, True, {10: "60.00"})


def test_the_other_ways_become_alternatives_in_one_click(agent):
    result = Page(agent, url("result", WITH_WAYS))
    ways = [way for way, _, _ in result.response.context["ways"]]
    quote = posted(agent, {"answers": WITH_WAYS, "quantity": 3, "tiers": [10]})
    button = f"ways:{quote.lines.first().pk}"
    page = save(editor_of(agent, quote), go=button)
    reply = reply_of(agent, quote)
    units = [line for line in reply["lines"] if line["code"] and line["alternative"]]
    assert [line["code"] for line in units] == [way.candidate.order[0].code for way in ways] != []
    assert units[-1]["details"][0].startswith("With the load on its own carriage")
    assert {(line["quantity"], *tier_prices(line)) for line in reply["lines"]} == {(3, 10)}
    assert not any("another result" in warning for warning in reply["warnings"])
    assert "has no further way to build it" in save(page, go=button).text

    form = result.follow("Add to quote, with these as alternatives")
    form.submit(None, form="form", customer="New Ltd")
    assert offered(Quote.objects.latest("pk")) == offered(quote)

    plain = posted(agent, {"answers": WITH_WAYS}, {"code": SMALL})
    reopened = save(editor_of(agent, plain), go=f"reopen:{plain.lines.first().pk}")
    reopened.follow("with these as alternatives").submit(None, form="form")
    assert offered(plain) == f"{offered(quote)} {SMALL}"


def test_a_way_keeps_its_condition_and_is_held_against_its_offer(agent):
    quote = posted(agent, {"answers": WITH_WAYS})
    page = save(editor_of(agent, quote), go=f"ways:{quote.lines.first().pk}")
    assert "than Pos. 1" not in page.text

    def longer(line):
        result = save(editor_of(agent, quote), go=f"reopen:{line.pk}")
        result = Page(agent, "/result/?" + result.query.replace("stroke_mm=600", "stroke_mm=610"))
        return result.follow("Add to quote").submit(None, form="form", axes="2")

    page = longer(quote.lines.exclude(code="").last())
    assert "With the load on its own carriage" in page.text
    for warning in ("is sized for another job", "has another number of axes"):
        assert page.text.count(f"It {warning} than Pos. 1.") == 1


def test_a_shaft_of_another_steel_as_an_alternative_is_no_second_shaft(agent):
    steels = current_catalog().shaft_materials[:2]
    shafts = [lines.shaft_line(steel, 25, 800, fine_runout=False) for steel in steels]
    shafts[1].is_alternative = True
    quote = draft(agent.user, BIG, *shafts)
    page = editor_of(agent, quote)
    assert "but units for only" not in page.text
    assert (
        "2 shafts of Ø 25 mm, but units for only 1" in save(page, go=f"counted:{shafts[1].pk}").text
    )


def test_a_revision_keeps_alternatives_and_tiers(agent):
    reply = issued_reply(agent, {"code": BIG, "tiers": [10]}, {"code": SMALL, "alternative": True})
    list_price("95", "RS4-25-4", min_quantity=10)
    editor_of(agent, Quote.objects.get()).submit("revise", form="actions")
    again = reply_of(agent, Quote.objects.latest("pk"))
    assert (again["lines"], Decimal(again["net"])) == (reply["lines"], 100)


def test_quantity_prices_count_towards_the_length_of_the_letter(agent):
    line = {"code": BIG, "tiers": [2, 3, 4, 5, 6, 7]}
    assert "have 3006 rows" in faults_in(post_quote(agent, *[line] * 167))["lines"].replace(",", "")
