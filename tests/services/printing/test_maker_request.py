import io
import re

import pytest
from pypdf import PdfReader

from configurator.services.language.wording import speaking, wording_for
from configurator.services.printing.datasheets import datasheet, datasheet_html
from tests.helpers import BELOW_30, ENTERED, NUT, TRAVERSE, WINDER, pdf_pages, with_made_up_rg
from tests.sizing.test_probable import WIRE

FULL_WINDER = WINDER | {"winding.full_diameter_mm": 400}
SPRAY = TRAVERSE | {"speed_m_s": 0.6, "reversal": "slowdown", "deceleration_m_s2": 8}
NAMED = FULL_WINDER | {"type": "RG3-30-2"}
REQUEST = "Request to the maker"

pytestmark = pytest.mark.django_db


@pytest.fixture
def pages(size):
    def pages(answers, *catalog, unit_system="metric"):
        with speaking(wording_for("en", unit_system)):
            return pdf_pages(datasheet(size(answers, *catalog)).content)

    return pages


def test_the_request_is_metric_on_a_us_sheet(pages):
    request, plan, *_ = pages(FULL_WINDER, unit_system="us")
    # v = 5 · 4 / (0.95 · π · 200), and F_K = 400 · 120 / (1.6 · √(200² + 1500²)).
    for expected in (
        "Traverse speed 0.0335 m/s",
        "Side force from winding 19.8 N",
        "Barrel diameter 200 mm",
        "Pay-off distance 1,500 mm",
        "Shaft rotation",
        "Reversal time t",
        "Tick it, or correct it",
        "which larger type",
    ):
        assert expected in request
    assert "Side force from winding 4.46 lbf" in plan


def test_slowdown_asks_for_no_reversal_time(pages):
    request = pages(SPRAY | BELOW_30)[0]
    assert "Cam length 45 mm" in request  # 1000 · 0.6² / 8
    assert "Rated thrust" in request
    assert "Reversal time" not in request
    assert "Line speed" not in request


def test_a_named_type_is_asked_only_for_what_it_lacks(pages):
    request, *rest = pages(NAMED)
    assert "Own mass" in request
    assert "Rated thrust" not in request
    assert "Your winding plan" in " ".join(rest)
    assert "÷ reversal time" not in " ".join(rest)


def test_what_can_injure_stands_in_the_request(pages):
    request, report, *_ = pages(
        SPRAY | BELOW_30 | {"incline_deg": 90, "free_movement": "mechanical"}
    )
    assert "drops the load" in request
    assert "Answered by" in request
    assert "Sizing report" in report


def test_the_customer_gets_plan_size_and_nut_in_this_order(pages):
    # 400 + 3 · 30 + 48 mm do not fit, so size 30 is not probable.
    text = " ".join(pages(FULL_WINDER | {"shaft_length_mm": 530})[1:])
    assert "may fit" not in text
    assert "N·s" not in text
    for expected in (
        "25, each of 100 turns",
        "is the smallest that the shaft and the speed allow",
        "These times are what-ifs",
        "RG3-30-2: its thrust is on file",
        "1 × RS",
        "a controller that follows the spool",
        "Your answers",
        "Not ruled out",
    ):
        assert expected in text
        text = text.partition(expected)[2]


def test_the_nut_links_to_its_own_result(size, client):
    document = PdfReader(io.BytesIO(datasheet(size(SPRAY | BELOW_30)).content))
    links = [a.get_object()["/A"]["/URI"] for p in document.pages for a in p.get("/Annots", [])]
    link = next(link for link in links if "task=position" in link)
    code = next(word for word in document.pages[1].extract_text().split() if word.startswith("RS"))
    assert code in client.get(link).text


def test_a_complete_table_gives_plan_and_motor_without_request_or_nut(pages, shipped):
    found = pages(FULL_WINDER, with_made_up_rg(shipped))
    text = " ".join(found)
    assert len(found) <= 5
    for expected in ("25, each of 100 turns", "teeth", "Motors that fit"):
        assert expected in text
    assert REQUEST not in text
    assert "To order today" not in text


def test_where_no_type_fits_the_plan_and_the_nut_remain(pages):
    text = " ".join(pages(FULL_WINDER | {"stops_on_rotating_shaft": True}))
    for expected in ("No type fits", "25, each of 100 turns", "1 × RS"):
        assert expected in text
    assert REQUEST not in text
    assert text.count("needs slowdown or a control lever") == 2  # The closest type, then all.


@pytest.mark.parametrize("answers", [NUT, WINDER | ENTERED])
def test_nothing_is_asked_where_nothing_is_missing(pages, answers):
    assert REQUEST not in pages(answers)[0]


def test_a_quotes_attachment_describes_only_the_quoted_unit(size):
    html = datasheet_html(size(NAMED))
    assert "Your winding plan" in html
    assert REQUEST not in html
    assert "To order today" not in html


def test_the_request_names_the_size_to_expect_for_a_steep_pitch(pages):
    spray = SPRAY | {"stroke_mm": 870, "shaft_length_mm": 1000, "aim": "balanced"}
    request = pages(spray)[0]
    assert "size 20" in request
    assert "Expect size 30." in request


def test_the_request_is_for_the_probable_type_and_asks_for_a_smaller_one(pages):
    request, sheet, *_ = pages(FULL_WINDER)
    assert "Traverse drive RG3-30-2 Please fill in" in request
    for asked in ("Own mass", "Reversal time", "Length of the unit", "Would a smaller type do?"):
        assert asked in request
    assert "Rated thrust" not in request
    assert "This type will probably do." in sheet
    assert "supposed figures that are not on file: own mass 5.7 kg, reversal time 0.01 s" in sheet
    assert "adds 20 N across the shaft" in sheet  # 0.17 · 120 N
    assert "What if" not in sheet


def test_the_metric_request_leaves_the_us_sheet_its_round_limits(pages):
    _, *sheet = pages(WIRE, unit_system="us")
    assert re.search(r"holds up to an own mass of \d+0 lb", " ".join(sheet))
