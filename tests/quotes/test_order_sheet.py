"""The order sheet holds all that the maker needs, and no price."""

import io

import pytest
from openpyxl import load_workbook

from catalog.models import ShaftMaterial
from configurator.quotes.drafting import drafts, lines
from configurator.quotes.issuing import finalising
from configurator.services.live_catalog import current_catalog
from tests.benches import LINKED_20
from tests.desk import draft, editor_of, issued_reply, post_to, press
from tests.forms import Page
from tests.helpers import ENTERED, NUT, TRAVERSE, pdf_text

PRICED = {"unit_price": "77.77", "acknowledged": True}
AXIS = PRICED | {
    "answers": NUT | {"type": "RS4-25-4", "shaft_cut_length_mm": 1250, "max_thrust_n": 270},
    "shaft_price": "77.77",
}

SLOWED_ASSEMBLY = {
    "assembly": True,
    "reversal": "slowdown",
    "cam_length_mm": 45,
    "bearings": "double_both_ends",
    "shaft_steel": "1.4034",
}


def sheet_rows(client, key, query=""):
    content = client.get(f"/sales/quotes/{key}/order.xlsx{query}").content
    sheet = load_workbook(io.BytesIO(content)).active
    assert {cell.data_type for row in sheet for cell in row} <= {"s", "n", "inlineStr"}
    return [[cell or "" for cell in row[1:]] for row in list(sheet.values)[1:]]


def won_quote(client, *lines, **order):
    key = issued_reply(client, *lines)["id"]
    assert post_to(client, key, "won", **order).status_code == 200
    return key


def test_it_lists_the_ordered_parts_as_the_letter_did_and_no_price(agent):
    key = won_quote(
        agent,
        AXIS | {"quantity": 2},
        AXIS | {"description": "Agreed at 77.77"},
        {"code": "RS4-15-4R7.5"} | PRICED,
        {"code": "RS4-20-4R10X", "remarks": ["=1+1 <b>blue</b>"], "alternative": True} | PRICED,
        {"description": "Packing"} | PRICED,
        lines=[
            {"index": 0, "quantity": 10},
            {"index": 2},
            {"index": 5, "quantity": 4},
            {"index": 6},
        ],
    )
    ShaftMaterial.objects.update(runout_mm_per_m=0.3)
    steel = "Standard: Cf 53 (1.1213), 60–64 HRC; Run-out at most 0.1 mm/m"
    left_out = "Free text and typed descriptions are not on the order sheet: Pos. 3, 7."
    assert sheet_rows(agent, key) == [
        ["1, 3", 11, "RS4-25-4R12.5X", "Linear drive nut", "Thrust reduced to 270 N", ""],
        ["6", 4, "RS4-20-4R10X", "Linear drive nut", "=1+1 <b>blue</b>", ""],
        ["2, 4", 11, "", "Shaft Ø 25 h6 × 1250 mm", steel, ""],
        ["", "", "", "", "", left_out],
    ]
    printed = pdf_text(agent.get(f"/sales/quotes/{key}/order.pdf").content)
    for words in (
        "11 × RS4-25-4R12.5X",
        "=1+1 <b>blue</b>",
        "11 × Shaft Ø 25 h6 × 1250 mm",
        "Cut length 1250 ±1 mm",
        "3 × 30°",
        left_out,
    ):
        assert words in printed
    assert not any(words in printed for words in ("77", "EUR", "Example Ltd", "RS4-15-4"))
    assert left_out in Page(agent, f"/sales/quotes/{key}/").text
    assert sheet_rows(agent, key, "?language=de")[0][2:5:2] == [
        "RS4-25-4R12,5X",
        "Schubkraft reduziert auf 270 N",
    ]


@pytest.mark.parametrize(
    ("line", "remark", "warning"),
    [
        ({"answers": LINKED_20, "shaft_price": "1"}, "To be linked in sets of 2", ""),
        ({"code": "RS4-25-4R12.5X"}, "", "The quote does not say what the X stands for."),
        (
            {"answers": TRAVERSE | ENTERED | {"assembly": True}},
            "One bearing at each end; Stroke 500 mm; 800 mm between the bearing centres",
            "The order code is to be confirmed by the maker.",
        ),
        (
            {"answers": TRAVERSE | ENTERED | SLOWED_ASSEMBLY},
            "Cam length 45 mm; Double bearings at both ends; Shaft of X40Cr13 (1.4034), 51–55 HRC; "
            "Stroke 500 mm; 800 mm between the bearing centres",
            "The order code is to be confirmed by the maker.",
        ),
        ({"code": "ARG3-30-2MCR"}, "", "does not give both stroke and length of the assembly."),
    ],
)
def test_it_says_what_a_code_alone_does_not(agent, line, remark, warning):
    *_, remarks, warnings = sheet_rows(agent, won_quote(agent, line | PRICED))[0]
    assert remarks.endswith(remark)
    assert warnings.endswith(warning)


@pytest.mark.parametrize("ending", ["pdf", "xlsx"])
def test_only_a_won_quote_has_one(agent, ending):
    key = issued_reply(agent, AXIS)["id"]
    page = Page(agent, f"/sales/quotes/{key}/order.{ending}")
    assert "Only a won quote has an order sheet." in page.text


def test_a_shaft_with_typed_words_is_marked(agent):
    shaft = lines.shaft_line(current_catalog().shaft_materials[0], 25, 800, fine_runout=False)
    shaft.description, shaft.unit_price, shaft.price_is_typed = "One end soft", 9, True
    key = finalising.issue(draft(agent.user, shaft).pk).pk
    post_to(agent, key, "won")
    assert sheet_rows(agent, key)[0][-1].endswith("Check it for machining to order.")


def test_winning_a_revision_shows_and_names_the_order_that_it_replaces(agent):
    nut = {"code": "RS4-15-4R7.5"} | PRICED
    key = won_quote(agent, nut, lines=[{"index": 0, "quantity": 12}], order_number="=PO-8")
    order_number = ["", "", "", "Our customer's order", "=PO-8", ""]
    assert sheet_rows(agent, key)[1:] == [order_number]
    revision = finalising.issue(drafts.revise(key, agent.user).pk)
    first, page = revision.revises.number, editor_of(agent, revision)
    assert 'value="won"' not in page.response.text
    form = press(page, "order")
    assert f"This replaces what was ordered of {first}: 12 × RS4-15-4R7.5" in form.text
    form.submit(None, form="order")
    replaces = f"This replaces the order sheet of {first}."
    assert sheet_rows(agent, revision.pk)[1:] == [order_number, [*[""] * 5, replaces]]
    assert replaces in pdf_text(agent.get(f"/sales/quotes/{revision.pk}/order.pdf").content)
