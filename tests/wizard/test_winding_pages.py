"""What a winding customer is asked, and reads, while the traverse figures are not on file."""

import html
import re
from types import SimpleNamespace

import pytest

from configurator.wizard.panel import Panel
from tests.helpers import BELOW_30, ENTERED, TRAVERSE, WINDER, page_text, plainly, url

pytestmark = pytest.mark.django_db

FULL = WINDER | {"winding.full_diameter_mm": 400, "winding.min_material_diameter_mm": 0.4}
LEAD = "Size 15 is the smallest that the shaft and the speed allow."


def test_without_a_probable_type_the_plan_comes_first(client):
    words = page_text(client.get(url("result", FULL | BELOW_30)))
    rows = [
        "Your winding plan",
        "Layers 25, each of 100 turns",
        "Length on the spool 2,356 m",
        "Time to fill 7.85 min",
        "Spool speed 477 rpm empty, 239 rpm full",
        "Traverse speed 0.0335 m/s",
        "Side force from winding 19.8 N",
        "Greatest angle of the material 7.6",
        "9.5 for 4 mm, 0.95 for 0.4 mm",
        "One spool ratio cannot cover both materials",
    ]
    plan = words[: words.index(LEAD)]
    assert [row for row in rows if row not in plan] == []
    assert "0.01 s 36.6 N 8.38 N" in words
    assert "These times are what-ifs, not the maker's figures." in words


def test_without_a_full_diameter_the_plan_asks_for_it(client):
    words = page_text(client.get(url("result", WINDER, open="all")))
    assert "Turns per layer 100 Spool speed, empty 477 rpm" in words
    assert "Give the full diameter" in words
    assert "Length on the spool" not in words


def test_the_nut_is_one_click_away(client):
    page = client.get(url("result", FULL))
    words = page_text(page)
    assert "A traverse drive is the simpler machine" in words
    assert "a controller that follows the spool" in words
    code = re.search(r"RS\d-\d\d-\d[RL][\d.]+X?", words)[0]
    address = re.search(r'href="([^"]+)">See the nut', page.text)[1]
    assert code in page_text(client.get(html.unescape(address), follow=True))


def test_a_confirmed_traverse_drive_has_the_plan_and_pulleys_but_no_nut(client):
    words = page_text(client.get(url("result", FULL | ENTERED)))
    assert "Layers 25, each of 100 turns" in words
    assert "15 teeth on the spool and 84 on the traverse shaft" in words
    assert "Standard motor of 0.06 kW" in words
    assert "To order today" not in words


@pytest.mark.parametrize("answers", [TRAVERSE, WINDER])
def test_the_shaft_rotation_is_asked_in_the_open_and_with_its_reason(client, answers):
    page = client.get(url("step", answers, "motion"))
    unfolded = re.sub(r"<details.*?</details>", "", page.text, flags=re.DOTALL)
    assert 'name="shaft_rotation"' in unfolded
    assert "reverses only when the shaft turns the way that was ordered" in page_text(page)


def test_a_screen_reader_hears_the_size_that_the_panel_shows(size):
    state = SimpleNamespace(
        selection=size(WINDER | BELOW_30), steps=(), on=lambda step: (), problems={}
    )
    assert plainly(Panel(state).announcement) == LEAD
