"""The figures that result page and datasheet show, worked by hand."""

import re

import pytest

from tests.benches import LINKED_20, NUT_20, PAIR_20, SLOWDOWN_30, TRAVERSE_30
from tests.helpers import BELOW_30, WINDER, page_text, pdf_text, url

pytestmark = pytest.mark.django_db


def missing_from(text, expected):
    return [each for each in expected if each not in text]


@pytest.fixture
def read(client):
    def read(view, answers, **query):
        unfolded = {"open": "all"} if view == "result" else {}
        response = client.get(url(view, answers, **query, **unfolded))
        return pdf_text(response.content) if view == "datasheet" else page_text(response)

    return read


@pytest.mark.parametrize(
    ("answers", "rows"),
    [
        (
            LINKED_20 | {"min_life_h": 5000, "max_housing_mm": 65},
            [
                ("Thrust", "511 N max. 840 N", 61, "The load needs"),
                ("Shaft speed", "1,200 rpm max. 7,000 rpm", 17, "The shaft must turn"),
                ("Critical speed", "1,200 rpm max. 1,594 rpm", 75, "The shaft runs smoothly"),
                ("Shaft sag", "0.33 mm max. 0.4 mm", 82, "The shaft sags"),
                ("Life", "10,500 h min. 5,000 h", 48, "The rings last"),
                ("Stroke", "624 mm max. 1,000 mm", 62, "Beside 10 mm"),
                ("Space", "52 mm max. 65 mm", 80, "The housing is"),
            ],
        ),
        (
            TRAVERSE_30,
            [
                ("Thrust", "133 N max. 300 N", 44, "The load needs"),
                ("Traverse speed", "0.2 m/s max. 0.4 m/s", 50, "The unit travels at"),
                ("Critical speed", "500 rpm max. 3,346 rpm", 15, "The shaft runs smoothly"),
                ("Stroke", "500 mm min. 30 mm", 6, "Reversing takes"),
            ],
        ),
    ],
)
def test_a_check_shows_value_limit_and_reason(read, answers, rows):
    on_page = [f"{title} ✓ Passes {figures} {used} % {why}" for title, figures, used, why in rows]
    in_pdf = [f"{title} ✓ Passes {figures} {why}" for title, figures, _, why in rows]
    assert missing_from(read("result", answers), on_page) == []
    assert missing_from(read("datasheet", answers), in_pdf) == []


def test_a_bar_is_as_long_as_the_share_used(client):
    page = client.get(url("result", NUT_20 | {"max_shaft_speed_rpm": 1000}, open="all")).text
    bars = re.findall(r'class="bar (\w+)"[^>]*>\s*<rect\s+width="([\d.]+)%"', page)
    assert bars[:3] == [("pass", "50.0"), ("fail", "100.0"), ("pass", "65.7")]


# Md = 420 · 10 / 20π + 10 = 76.85 Ncm.
# The load and 1090 mm of shaft have 1.471e-4 kg·m² and gain 628.3 rad/s², which takes 9.24 Ncm.
# Running takes 200 · 10 / 20π + 10 = 41.83 Ncm.
@pytest.mark.parametrize("view", ["result", "datasheet"])
@pytest.mark.parametrize(
    ("answers", "unit_system", "rows"),
    [
        (
            NUT_20,
            "metric",
            "Shaft speed 1,200 rpm; Torque at which the unit slips 76.8 Ncm; "
            "Peak torque 51.1 Ncm; Shaft length between bearings 1,000 mm; Pitch 10 mm; "
            "Set thrust per unit 420 N; Life 10,500 h",
        ),
        (
            NUT_20,
            "us",
            "unit slips 6.8 in·lbf; Peak torque 4.52 in·lbf; Set thrust per unit 94.4 lbf; "
            "47.2 lbf max. 94.4 lbf; 0.01 in max. 0.0157 in",
        ),
        (
            PAIR_20,
            "metric",
            "2 × RS4-20-4R10; 2 × RS4-20-4L10; unit slips 307 Ncm; Set thrust per unit 420 N; "
            "4.45 kg per side; 300 mm per side; 500 N per side",
        ),
        # Md = 300 · 24 / 20π + 9 = 123.6 Ncm
        (
            SLOWDOWN_30,
            "metric",
            "unit slips 124 Ncm; Traverse speed 0.2 m/s; Cam length 100 mm Deceleration 0.4 m/s²",
        ),
    ],
)
def test_the_rows(read, view, answers, unit_system, rows):
    # The datasheet sets these as lines of text.
    words = read(view, answers, unit_system=unit_system)
    words = words.replace("Life:", "Life").replace("slips:", "slips")
    assert missing_from(words, rows.split("; ")) == []


def test_the_datasheet_gives_the_figures_of_the_type(read):
    rows = (
        "Rated thrust 420 N; Largest pitch 10 mm; Highest shaft speed 7,000 rpm; "
        "Idling torque 10 Ncm; Mass of the unit 0.55 kg; Load rating C 9,560 N; "
        "Radial load factor 2.5; Length a 83 mm; Length a1, with wipers 108 mm; Width b 52 mm; "
        "Height c 52 mm; Greatest screw depth q 8 mm"
    )
    assert missing_from(read("datasheet", NUT_20), rows.split("; ")) == []


def test_the_charts_say_in_words_what_they_show(client):
    page = " ".join(
        client.get(url("result", LINKED_20 | {"min_life_h": 20_000}, open="all")).text.split()
    )
    descriptions = [
        "With 1,000 mm between the bearings, the shaft can whip from 1,594 rpm. It turns at 1,200 "
        "rpm.",
        # (9560 / 825)³ · 1e6 / 72000 = 21611 h
        "Set to 330 N, the rings last 21,600 h.",
        "Shaft Ø 20 mm, 1,000 mm between bearings. Each unit is 83 mm long and 52 mm high.",
        "Sag 0.33 mm, exaggerated",
        "around your 4.45 kg at 0.2 m/s",
    ]
    assert missing_from(page, descriptions) == []


def test_the_speed_chart_says_where_the_speed_is_not_known(read):
    assert "rpm. Its speed is not known." in read("result", WINDER | {"type": "RG3-20-2"})


@pytest.mark.parametrize("view", ["result", "datasheet"])
def test_the_nut_that_stands_in_is_named_before_its_code(read, view):
    text = read(view, WINDER | BELOW_30)
    assert re.search(r"To order today: a drive nut with a reversing motor RS4-\d", text)


def test_a_comparison_gives_each_type_its_own_figures(read):
    text = read("compare", LINKED_20, compare=["RS4-20-4", "RS4-25-4"])
    rows = ["510 N max. 600 N", "511 N max. 840 N", "Linked units 1 2", "Pitch 12.5 mm 10 mm"]
    assert missing_from(text, rows) == []
