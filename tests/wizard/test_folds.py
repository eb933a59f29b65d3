import html
import re

import pytest

from catalog.models import UnitType
from tests.axis_cases import SERVO_100_W
from tests.forms import Page
from tests.helpers import ENTERED, NUT, TRAVERSE, WINDER, url

pytestmark = pytest.mark.django_db

CALCULATION = "n = v · 60000 / h = 0.15 · 60000 / 4 = 2,250 rpm"


def open_folds(page):
    return re.findall(r'<details[^>]* id="([^"]+)"[^>]* open>', page.response.text)


def link_of(page, fold):
    return html.unescape(re.search(rf'href="([^"]+#{fold})"', page.response.text)[1])


def test_the_first_page_has_the_figures_and_leaves_out_the_costly_parts(client):
    text = Page(client, url("result", NUT)).text
    for kept in ("Thrust ✓ Passes 6.53 N max. 50 N", "Peak torque", "Stroke 400 mm"):
        assert kept in text
    for left_out in (CALCULATION, "Types over load and speed", "Larger than needed", "We supply"):
        assert left_out not in text


@pytest.mark.parametrize(
    ("fold", "opened", "words"),
    [
        ("checks-shaft_speed", ["checks", "checks-shaft_speed"], CALCULATION),
        ("checks-rest", ["checks", "checks-rest"], "worked out by beam theory"),
        ("motor", ["motor"], "Torque at the shaft"),
        ("shaft", ["shaft"], "We supply"),
        ("headroom", ["headroom"], "More load, speed or length"),
        ("charts", ["charts"], "Types over load and speed"),
        ("types", ["types"], "Larger than needed"),
    ],
)
def test_a_plain_link_gives_the_full_page_with_that_fold_open(client, fold, opened, words):
    first = Page(client, url("result", NUT))
    full = Page(client, link_of(first, fold))
    assert words not in first.text
    assert words in full.text
    assert open_folds(full) == opened
    assert 'class="deferred"' not in full.response.text
    assert "were ignored" not in full.text


@pytest.mark.parametrize(
    "answers", [NUT, NUT | {"speed_m_s": 2}, TRAVERSE, WINDER, WINDER | ENTERED]
)
def test_the_full_page_has_every_part_that_the_first_one_waits_for(client, answers):
    first = Page(client, url("result", answers))
    waiting = re.findall(r'id="([^"]+)" class="deferred"', first.response.text)
    full = first.follow("Unfold all")
    assert waiting
    assert re.findall(r'id="([^"]+)" hx-swap-oob', full.response.text) == waiting
    assert {"types", "your-answers"} <= set(open_folds(full))


def test_the_link_keeps_language_and_units(client):
    first = Page(client, url("result", NUT, language="de", unit_system="us"))
    full = Page(client, link_of(first, "headroom"))
    assert "8,818 lb" in full.response.text.split('id="headroom"')[1].replace("\xa0", " ")


def test_a_fold_that_is_open_at_first_is_whole(client):
    result = Page(client, url("result", NUT | SERVO_100_W))
    assert open_folds(result) == ["motor"]
    assert "Torque at the shaft" in result.text


def test_parts_from_a_newer_catalog_do_not_fit_into_an_older_page(client):
    first = Page(client, url("result", NUT))
    place = re.search(r'id="types-[^"]+"', first.response.text)[0]
    assert place in first.follow("Unfold all").response.text
    unit = UnitType.objects.get(name="RS3-08-4")
    unit.retired = True
    unit.save()
    assert place not in first.follow("Unfold all").response.text
