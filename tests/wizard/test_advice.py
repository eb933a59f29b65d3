"""What helps to decide, as the result page and the datasheet show it."""

import io
import re

import pytest
from pypdf import PdfReader

from catalog.models import Family, UnitType
from configurator.services.charts import canvas
from tests.benches import FAST_20, LONG_AND_LIGHT, NUT_20
from tests.forms import Page
from tests.helpers import ENTERED, NUT, TRAVERSE, datasheet, headline, pdf_pages, pdf_text, say, url
from tests.judgement_cases import JUDGEMENT

pytestmark = pytest.mark.django_db

AXIS = JUDGEMENT["Smallest: the same axis"]["answers"] | {"aim": "balanced"}
LIFT = {"incline_deg": 90, "free_movement": "mechanical"}
CHANGED = "The catalog or our method has changed since your datasheet was made"


def result(client, answers):
    return Page(client, url("result", answers, open="all"))


def edit_family(**thresholds):
    family = Family.objects.get(code="RS")
    vars(family).update(thresholds)
    family.save()


@pytest.mark.parametrize(
    ("answers", "title", "code", "said"),
    [
        (AXIS, "The smallest", "RS4-20-4R10X", "Drawbacks: more bearings to align"),
        (AXIS, "The simplest, at full thrust", "RS4-35-4R17.5", "no thrust setting to order"),
        (
            AXIS | {"aim": "simplest"},
            "With a reserve and a long life",
            "RS4-25-4R12.5X",
            "a longer life",
        ),
        # With friction 0.1 the load needs 10.1 N of 50 N.
        (
            NUT | {"aim": "balanced", "own_carriage": False},
            "With the load on its own carriage (friction 0.1 assumed)",
            "RS3-08-4R4",
            "a guide and a carriage to add",
        ),
        # 3000 rpm take a pitch of 6 mm.
        (
            NUT | {"aim": "balanced", "speed_m_s": 0.3, "stroke_mm": 150},
            "Driven directly by a motor of 3,000 rpm",
            "RS4-15-4R7.5X",
            "a shaft speed within 3,000 rpm",
        ),
    ],
)
def test_another_way_leads_to_what_it_shows(client, answers, title, code, said):
    page = result(client, answers)
    ways = [part.split("Choose")[0] for part in page.text.split(f"{title} {code} ")[1:]]
    assert len(ways) == 1
    assert said in ways[0]
    chosen = headline(page.follow(f"Choose: {title}"))
    assert "Our recommendation" in chosen
    assert f"1 × {code} " in chosen
    for figures in re.search(r"Bearings (.*) Shaft speed (.* Life [^A]+ h)", ways[0]).groups():
        assert figures in chosen
    assert f"{title}: {code} " in pdf_text(datasheet(client, answers))


def test_no_other_way_is_shown_where_none_differs(client):
    assert "Other ways to build it" not in result(client, NUT | {"aim": "balanced"}).text


def test_the_ordinary_motor_follows_the_catalog(client):
    edit_family(ordinary_motor_rpm=1500)
    assert "Driven directly by a motor of 1,500 rpm" in result(client, NUT).text


@pytest.mark.parametrize(
    ("answers", "sentences"),
    [
        (
            LONG_AND_LIGHT,
            [
                "Size 25 would sag too much. The thrust alone would need only size 8.",
                "The thrust stays at the rated 900 N",
                "This is a hard job for a rolling-ring drive",
            ],
        ),
        (
            FAST_20 | {"extra_force_n": 385},
            [
                "That leaves 5 % in reserve, where we advise 25 %.",
                "The rings last 6,990 h of running",
            ],
        ),
    ],
)
def test_page_and_datasheet_give_the_reasons(client, answers, sentences):
    for text in (result(client, answers).text, pdf_text(datasheet(client, answers))):
        assert [each for each in sentences if each not in text] == []


def test_a_slow_shaft_gets_the_offer_of_a_finer_pitch(client):
    # 15 rpm at a pitch of 4 mm. 2.4 mm give 25 rpm, and 1.6 mm give 37.5 rpm.
    page = result(client, NUT | {"speed_m_s": 0.001})
    assert "The shaft turns at only 15 rpm" in page.text
    finer = page.follow("Use a finer pitch of 0.2 × shaft diameter")
    assert "1 × RS3-08-4R1.6" in headline(finer)
    assert "turns at only" not in finer.text
    assert "turns at only" not in result(client, NUT | {"speed_m_s": 0.002}).text
    edit_family(slow_shaft_rpm=31)
    assert "turns at only 30 rpm" in result(client, NUT | {"speed_m_s": 0.002}).text


def test_a_very_long_life_gets_no_digits(client):
    # (9560 / 250)³ · 1e6 / 72000 = 776,640 h
    gentle = NUT_20 | {"extra_force_n": 0, "max_thrust_n": 100}
    for text in (result(client, gentle).text, pdf_text(datasheet(client, gentle))):
        assert "Life more than 100,000 h" in text.replace("Life:", "Life")
        assert "777,000" not in text
    edit_family(longest_stated_life_h=1_000_000)
    assert "Life 777,000 h" in result(client, gentle).text


def test_pitch_and_temperature_have_no_bar(client):
    text = result(client, NUT_20 | {"pitch_mm": 8, "max_temperature_c": 35}).text
    assert "8 mm max. 10 mm The pitch is" in text
    assert "35 °C max. 50 °C The temperatures lie within the range" in text


@pytest.mark.parametrize(
    ("answers", "is_recommended"),
    [
        (NUT, True),
        (NUT | {"speed_m_s": 9}, False),
        (NUT | {"type": "RS3-08-4", "mass_kg": 500}, False),
        (TRAVERSE | ENTERED, True),
        (TRAVERSE, False),
        (TRAVERSE | {"speed_m_s": 9}, False),
    ],
)
def test_what_can_injure_comes_first(client, answers, is_recommended):
    hazards = ["lever drops the load", "a load above people", "brake motor", "Guard the turning"]
    first_card = headline(result(client, answers | LIFT))
    assert ("Our recommendation" in first_card) is is_recommended
    for text in (first_card, pdf_pages(datasheet(client, answers | LIFT))[0]):
        assert [each for each in hazards if each not in text] == []
    level = headline(result(client, answers))
    assert [each for each in hazards if each in level] == ["Guard the turning"]


def test_a_shaft_that_must_be_pulled_comes_first(client):
    # F = 181 N, and size 10 buckles at π² · 210000 · 490.9 / 3075² = 108 N.
    answers = NUT | {"type": "RS4-10-4", "bearings": "single", "incline_deg": 90}
    answers |= {"mass_kg": 9, "speed_m_s": 0.005, "stroke_mm": 3000}
    for text in (headline(result(client, answers)), pdf_pages(datasheet(client, answers))[0]):
        assert "The shaft must be pulled" in text


@pytest.mark.parametrize(
    ("incline_deg", "bearings", "blocks"),
    [(0, "single", 2), (30, "double_one_end", 3), (90, "double_both_ends", 4)],
)
def test_the_drawing_shows_incline_and_bearings(client, incline_deg, bearings, blocks):
    page = result(client, NUT_20 | {"incline_deg": incline_deg, "bearings": bearings})
    drawn = re.search(r'rotate\((-?\d+)\)">(.*?)</g>', page.response.text, re.S)
    assert int(drawn[1]) == -incline_deg
    fills = [drawn[2].count(f'fill="{colour}"') for colour in (canvas.INK, canvas.BLOCK)]
    assert fills == [1, blocks - 1]


@pytest.fixture
def printed_link(client):
    page = PdfReader(io.BytesIO(datasheet(client, AXIS))).pages[0]
    return page["/Annots"][0].get_object()["/A"]["/URI"].removeprefix("http://127.0.0.1:8000")


@pytest.mark.parametrize(
    ("thresholds", "has_changed"),
    [({}, False), ({"matched_thrust_share": 0.6}, True), ({"good_life_h": 1000}, True)],
)
def test_the_printed_link_leads_to_the_printed_unit(client, printed_link, thresholds, has_changed):
    edit_family(**thresholds)
    page = Page(client, printed_link)
    assert (f"{CHANGED}. This is the unit on it" in page.text) is has_changed
    assert "were ignored" not in page.text
    for text in (headline(page), pdf_text(client.get(page.address_of("Download")).content)):
        for expected in ("1 × RS4-25-4R12.5X", "reduced to 270 N", "Double bearing at one end"):
            assert expected in text


def test_a_printed_unit_that_is_no_longer_made_so_says_that(client, printed_link):
    unit = UnitType.objects.get(name="RS4-25-4")
    unit.rated_thrust_n = 250
    unit.save()
    assert "is no longer what these answers give" in Page(client, printed_link).text


@pytest.mark.parametrize(
    "mark", ["", "x", "1,single,nan", "0,single,5", "1,none,-4", "9" * 400 + ",single,1"]
)
def test_a_mistyped_printed_mark_still_gives_the_result(client, mark):
    assert "1 × RS4-25-4R12.5X" in headline(Page(client, url("result", AXIS, printed=mark)))


def test_a_warning_comes_with_the_changes_that_clear_it(client, db):
    heavy = {"family": "RS", "mass_kg": 300, "speed_m_s": 0.02, "acceleration_time_s": 1}
    page = client.get(url("result", heavy | {"stroke_mm": 100}))
    offers = {say(change.description): change for change, _ in page.context["changes"]}
    assert "Put the load on a carriage (friction 0.1 assumed)" in offers
    # 0.2 · 2 nuts · 2.5 · 2000 N ÷ 9.81 is 203.9 kg.
    assert "Move 200\N{NO-BREAK SPACE}kg at most" in offers
    assert {change.outcome.verdict.key for change in offers.values()} == {"pass"}
