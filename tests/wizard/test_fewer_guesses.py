"""Kinds of guide, typical values, the choice of speed or time, and the probable winder."""

import re

import pytest

from configurator.sizing.questions import nested
from tests.desk import post_quote
from tests.forms import Page
from tests.helpers import NUT, WINDER, datasheet, headline, pdf_text, url
from tests.sizing.test_probable import WIRE

pytestmark = pytest.mark.django_db

TYPICAL = NUT | {"guide": "ball"}
del TYPICAL["friction_coefficient"], TYPICAL["acceleration_time_s"]


def step(client, answers, slug, **query):
    return Page(client, url("step", answers, slug, **query))


def test_typical_values_are_marked_wherever_the_result_goes(client, agent):
    marked = "Typical values were assumed: Friction coefficient of the carriage 0.01, Time to start"
    page = Page(client, url("result", TYPICAL))
    assert marked in headline(page)
    assert marked in pdf_text(datasheet(client, TYPICAL))
    assert "Time to start or stop 0.2 s (assumed)" in page.follow("Enter your own").text
    assert "0.2 s (assumed)" in page.follow("Ask for a quote").text
    line = post_quote(agent, {"answers": TYPICAL | {"assume": True}})["lines"][0]
    assert marked in " ".join(" ".join(line["details"]).split())


def test_a_carriage_needs_its_guide_or_its_friction(client):
    page = step(client, {"family": "RS"}, "load").submit(mass_kg="4", own_carriage="true")
    assert "Kind of guide – Choose one, or give the friction coefficient." in page.text
    assert page.submit(guide="wheels").path == "/size/motion/"
    assert page.submit(friction_coefficient="0.05").path == "/size/motion/"


def test_choosing_the_time_drops_the_hidden_speed(client):
    page = step(client, NUT, "motion").submit("motion", pace="move_time_s", move_time_s="3")
    assert (page.value("pace"), page.value("speed_m_s")) == ("move_time_s", "")
    page = page.submit("motion", pace="speed_m_s", speed_m_s="0.2")
    assert (page.value("pace"), page.value("move_time_s")) == ("speed_m_s", "")


def test_the_shaft_step_asks_for_the_stroke_only_where_it_is_open_or_at_fault(client):
    no_stroke = {name: value for name, value in NUT.items() if name != "stroke_mm"}
    page = step(client, no_stroke, "motion").submit()
    assert (page.path, "How far the load travels" in page.text) == ("/size/shaft/", True)
    assert "Give the stroke, the shaft length or both." in page.submit().text
    assert "How far the load travels" not in step(client, NUT, "shaft").text
    traverse = {"family": "RG", "stroke_mm": 900}
    page = step(client, traverse, "shaft").submit(shaft_length_mm="800")
    assert "Stroke – The stroke cannot be longer than the shaft." in page.text


def test_the_stroke_passes_the_shaft_step_unchanged_in_inches(client):
    page = step(client, NUT, "shaft", unit_system="us").submit()
    assert "stroke_mm=400&" in page.query


@pytest.mark.parametrize(
    ("unit_system", "unit", "typed", "m_s"),
    [("metric", "m/min", "300", 5), ("us", "ft/min", "1000", 5.08)],
)
def test_the_line_speed_can_be_given_per_minute(client, unit_system, unit, typed, m_s):
    page = step(client, WIRE, "winding", unit_system=unit_system)
    assert f"<option>{unit}</option>" in page.response.text
    name = "winding.line_speed_m_s"
    assert f"{name}={m_s}&" in page.submit("next", {name: typed, f"{name}.unit": unit}).query


def test_a_picture_chooses_the_incline_without_a_script(client):
    page = Page(client, "/").submit("incline:90", task="position")
    assert (page.value("incline_deg"), page.value("task")) == ("90", "position")
    assert page.submit("incline:0").value("incline_deg") == "0"


def test_the_probable_type_leads_a_winders_page(client):
    page = Page(client, url("result", WIRE))
    first = headline(page)
    for said in (
        "Will probably do Traverse drive RG3-30-2 ! Maker to confirm",
        "1 × RG3-30-2MCR",
        "Bearings One bearing at each end",
        "Spool ratio 19.6",  # 96 / 22 · 72 / 16, for the ideal 0.95 · 25 / 1.2 = 19.8
        "Pulleys 22:96, 16:72 teeth, spool side first Pitch setting 9.4",
        "supposed figures that are not on file: own mass 5.7 kg",
        "assumed: Tension 50 N, Pay-off distance 500 mm, Mass to move 2 kg, Shaft length 450 mm",
        "up to a tension of 1,100 N",
        "Next step: ask for a quote.",
    ):
        assert said in first
    assert "What if" not in first
    assert "Smaller sizes On these figures the job needs only 41 N" in page.text
    assert "adds 8.5 N across the shaft" in page.text
    assert re.findall(r'<details id="(smaller|stand-in)">', page.response.text) == [
        "smaller",
        "stand-in",
    ]
    assert "its own shaft length, which follows from the stroke" in page.text
    assert "type=" not in page.address_of("Change answers")
    assert "RG3-30-2MCR" in page.follow("Ask for a quote").text


def test_a_warning_on_the_supposed_figures_stands_on_the_first_screen(client):
    long = WINDER | {"shaft_length_mm": 1500, "bearings": "single"}
    assert "The shaft sags 1.1 mm, more than our own" in headline(Page(client, url("result", long)))


def test_the_api_names_it_and_its_answers_make_a_quote_line(api, agent):
    reply = api(nested(WINDER)).json()
    found = reply["probable"]
    assert (reply["recommended"], found["candidate"]["verdict"]) == (None, "unknown")
    assert found["supposed"] == {"mass_kg": pytest.approx(5.72265), "reversal_time_s": 0.01}
    assert api(found["answers"]).json()["candidates"] == [found["candidate"]]
    assert api(NUT).json()["probable"] is None
    line = post_quote(agent, {"answers": found["answers"]})["lines"][0]
    assert line["code"] == "RG3-30-2MCR"
    assert "This type will probably do. The maker must confirm it." in line["warning"]
