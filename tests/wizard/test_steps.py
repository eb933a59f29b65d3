"""Moving through the wizard without JavaScript."""

import re

import pytest

from configurator.wizard.state import State
from configurator.wizard.steps import FAMILY_OF_TASK, SIDE_STEPS
from tests.forms import Page
from tests.helpers import ENTERED, NUT, TRAVERSE, WINDER, url

pytestmark = pytest.mark.django_db


def at(client, slug, answers=NUT, **query):
    return Page(client, url("step", answers, slug, **query))


def test_six_answers_lead_to_a_code(client):
    page = Page(client, "/").submit(task="position").submit(mass_kg="4", own_carriage="false")
    page = page.submit(speed_m_s="0,15", acceleration_time_s="0.2").submit(stroke_mm="400")
    # Worked: size 15 passes with one double bearing, and lasts 8834 h at its full thrust.
    assert "Best so far RS4-15-4R7.5X" in page.text
    result = page.submit().submit().submit()
    assert result.path == "/result/"
    assert set(result.query.split("&")) == {
        "task=position",
        "aim=balanced",
        "mass_kg=4",
        "own_carriage=false",
        "speed_m_s=0.15",
        "stroke_mm=400",
        "acceleration_time_s=0.2",
    }
    assert "assumed that the load" not in result.text
    assert not client.cookies


def test_a_new_sizing_asks_what_carries_the_load(client):
    page = Page(client, "/").submit(task="position")
    assert not re.search(r'name="own_carriage"[^>]*checked', page.response.text)
    asked = page.submit(mass_kg="4")
    assert (asked.path, asked.value("mass_kg")) == ("/size/load/", "4")
    assert "What carries the load? – Choose one of these." in asked.text
    chosen = asked.submit(own_carriage="false").submit("back")
    assert re.search(r'name="own_carriage"[^>]*checked', chosen.response.text)


def test_a_result_says_that_it_assumed_a_riding_load(client):
    answers = {name: value for name, value in NUT.items() if name != "own_carriage"}
    page = at(client, "load", answers | {"aim": "balanced"}).submit("result")
    assert "We assumed that the load rides on the drive shaft." in page.text
    assert page.address_of("Say what carries it").startswith("/size/load/")


def test_the_one_page_starts_from_a_good_balance(client):
    assert Page(client, "/size/all/").value("aim") == "balanced"


@pytest.mark.parametrize("slug", ["task", "load", "review", "all"])
def test_an_address_without_an_aim_gets_none_on_the_way(client, slug):
    # 40 kg at 0.3 m/s over 1200 mm, for which a good balance is size 25
    answers = NUT | {"mass_kg": 40, "speed_m_s": 0.3, "stroke_mm": 1200}
    page = at(client, slug, answers).submit("result")
    assert "aim=" not in page.query
    assert "Our recommendation Linear drive nut RS4-35-4" in page.text


@pytest.mark.parametrize("task", FAMILY_OF_TASK)
def test_every_question_has_a_step(shipped, task):
    state = State({"task": task}, shipped)
    placed = [q.name for step in (*state.steps, *SIDE_STEPS) for q in state.on(step)]
    assert sorted(placed) == sorted(state.questions)


@pytest.mark.parametrize(
    ("example", "expected"),
    [
        ("Measuring slide", "RS3-08-4R4F"),
        ("Sliding door", "RS4-25-4L12.5X"),
        ("Ejector", "RS4-20-4R10RX"),
        ("Vertical lift", "2 × RS4-60-3R30"),
        ("Spray traverse", "1 × RG3-30-2VCR"),
        ("Cable winder", "1 × RG3-30-2MCR"),
    ],
)
def test_examples(client, example, expected):
    result = Page(client, "/").follow(example).submit()
    assert expected in result.text
    assert "aim=balanced" in result.query


@pytest.mark.parametrize("typed", ["5 mm", "abc", "nan", "1e999", "1,500", "-1", "<b>"])
def test_bad_input_stays_at_its_field_and_loses_nothing(client, typed):
    page = at(client, "load").submit(mass_kg=typed, extra_force_n="7")
    assert page.path == "/size/load/"
    assert 'id="mass_kg-error"' in page.response.text
    assert page.response.text.count('aria-invalid="true"') == 1
    assert (page.value("mass_kg"), page.value("extra_force_n")) == (typed, "7")
    assert page.value("stroke_mm") == "400"


def test_back_needs_no_valid_input_and_keeps_what_was_typed(client):
    back = at(client, "motion").submit("back", speed_m_s="fast", acceleration_time_s="")
    assert back.path == "/size/load/"
    again = back.submit()
    assert (again.value("speed_m_s"), again.value("acceleration_time_s")) == ("fast", "")


def test_an_unclear_number_stays_unclear_in_another_language(client):
    page = at(client, "shaft").submit("language:de", stroke_mm="1,500")
    assert "Prüfen Sie diese Zahl" in page.text
    assert "Aktuelle Empfehlung" not in page.text


def test_a_typed_unit_is_converted_and_said(client):
    page = at(client, "shaft").submit(stroke_mm='12"')
    assert 'Stroke: 12" was read as 304.8 mm.' in page.text
    assert page.value("stroke_mm") == "304.8"


@pytest.mark.parametrize(
    ("name", "typed", "reading"),
    [
        ("material_diameter_mm", "42 AWG", "0.06334 mm. That is the bare wire"),
        ("tension_n", "25 cN", "0.25 N"),
        ("tension_n", "25 Newton", "25 N"),
    ],
)
def test_a_winder_s_notations_are_said(client, name, typed, reading):
    page = at(client, "all", WINDER).submit("result", {f"winding.{name}": typed})
    assert f"{typed} was read as {reading}" in page.text


def test_a_type_s_page_says_how_it_read_a_pitch(client):
    page = Page(client, "/catalog/RS4-25-4/?typed=1&pitch_mm=8mm/rev")
    assert "8mm/rev was read as 8 mm." in page.text


def test_another_task_on_the_one_page_form_stays_on_it(client):
    page = at(client, "all").submit("task:wind")
    assert (page.path, page.value("mass_kg")) == ("/size/all/", "4")
    assert "Material diameter" in page.text


def test_friction_no_longer_counts_without_a_carriage(client):
    page = at(client, "load").submit("result", friction_coefficient="junk", own_carriage="false")
    assert page.path == "/result/"
    assert "Friction coefficient" not in page.text


def test_steady_rollers_explain_why_size_8_is_out(client):
    page = at(client, "load", NUT | {"steady_rollers": True, "mass_kg": 90}).submit(
        "result", mass_kg="4"
    )
    assert "RS3-10-4R5R" in page.text
    assert "Not available for size 8: Steady rollers." in page.unfolded().text


def test_start_again_forgets_every_answer(client):
    assert at(client, "review").follow("Start again").query == ""


def test_switching_units_and_language_changes_no_answer(client):
    page = at(client, "all", NUT | {"mass_kg": 4.123456789, "max_temperature_c": 33})
    before = page.submit("result")
    for switch in ("unit_system:us", "language:de", "unit_system:metric", "language:en") * 5:
        page = page.submit(switch)
    after = page.submit("result")
    assert set(after.query.split("&")) == {
        *before.query.split("&"),
        "language=en",
        "unit_system=metric",
    }
    assert after.text == before.text


def test_us_fields_take_and_show_us_units(client):
    page = at(client, "load", unit_system="us")
    assert page.value("mass_kg") == "8.818"
    page = page.submit(mass_kg="20")
    assert page.value("mass_kg") == "9.0718474"
    assert page.submit("back").value("mass_kg") == "20"


def test_two_tabs_do_not_affect_each_other(client):
    first, second = at(client, "load"), at(client, "load")
    second.submit(mass_kg="90")
    assert "RS3-08-4R4" in first.submit("result").text


def test_another_task_drops_the_type_but_keeps_shared_answers(client):
    page = at(client, "task", NUT | {"type": "RS4-25-4"}).submit(task="traverse")
    assert page.value("mass_kg") == "4"
    assert "type=" not in page.query


def test_another_type_drops_entered_figures(client):
    page = at(client, "review", TRAVERSE | ENTERED)
    assert "unit_data" in page.submit().query
    assert "unit_data" not in page.submit(type="RG3-40-2").query


def test_a_spool_wider_than_the_shaft_is_said_at_the_shaft(client):
    page = at(client, "winding", WINDER).submit("result", {"winding.traverse_width_mm": "900"})
    assert page.path == "/size/shaft/"
    assert "Shaft length – The shaft must be longer than the traverse width." in page.text


def test_the_step_is_derived_from_the_answers(client):
    assert Page(client, "/?task=position&mass_kg=4").path == "/size/motion/"
    assert Page(client, "/size/shaft/").path == "/size/task/"
    assert Page(client, "/size/review/?family=RG&mass_kg=1").path == "/size/motion/"


def test_htmx_gets_the_panel_but_a_history_restore_the_page(client):
    address = url("step", NUT, "load", typed="1")
    live = client.get(address, headers={"HX-Request": "true"})
    assert "RS3-08-4R4" in live.text
    assert "<input" not in live.text
    assert "HX-Request" in live["Vary"]
    assert "typed" not in live["HX-Replace-Url"]
    restore = {"HX-Request": "true", "HX-History-Restore-Request": "true"}
    assert "<html" in client.get(address, headers=restore, follow=True).text


def test_the_browser_chooses_the_language_until_the_address_does(client):
    german = {"Accept-Language": "de-CH,de;q=0.9"}
    assert "Was soll der Antrieb tun?" in client.get("/", headers=german).text
    assert "What should the drive do?" in client.get("/?language=en", headers=german).text


def test_figures_typed_together_with_another_type_count_for_it(client):
    page = at(client, "all", TRAVERSE | ENTERED)
    query = page.submit("result", {"type": "RG3-40-2", "unit_data.rated_thrust_n": "200"}).query
    assert [part for part in query.split("&") if "unit_data" in part] == [
        "unit_data.rated_thrust_n=200"
    ]


def test_a_choice_that_the_new_task_lacks_is_said_in_plain_words(client):
    answers = NUT | {"shaft_length_mm": 800, "free_movement": "pneumatic"}
    page = at(client, "task", answers).submit(task="traverse")
    assert "Free-movement lever: What was chosen here is not available for this task." in page.text


def test_a_specific_pitch_takes_the_place_of_the_step(client):
    page = at(client, "motion", NUT | {"pitch_ratio": 0.2})
    assert "RS3-08-4R3X" in page.submit("result", pitch_mm="3").text
    assert 'value="0.2" checked' in page.response.text
    assert 'value="0.2" checked' not in page.submit("motion", pitch_mm="3").response.text
