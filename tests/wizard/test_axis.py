"""The cycle, the motor and the shaft, from the form to the result and through the API."""

import re

import pytest

from configurator.sizing.questions import nested
from tests.axis_cases import LIFT, SERVO_100_W, SLIDE, TIMED
from tests.forms import Page
from tests.helpers import plainly, url

pytestmark = pytest.mark.django_db

NO_STROKE = {"stroke_mm": None, "shaft_length_mm": 900}


def given(answers):
    return {name: value for name, value in answers.items() if value is not None}


@pytest.mark.parametrize(
    ("answers", "slug", "field", "message"),
    [
        (
            SLIDE | {"move_time_s": 3},
            "motion",
            "move_time_s",
            "Give the speed or the time for one move, not both.",
        ),
        (
            TIMED | {"move_time_s": 0.4},
            "motion",
            "move_time_s",
            "Starting and braking alone take 0.5 s. Allow at least that, or start and stop within "
            "0.2 s.",
        ),
        (
            TIMED | NO_STROKE | {"cycles_per_hour": None, "min_life_years": None},
            "motion",
            "stroke_mm",
            "The time for one move needs the stroke.",
        ),
        (SLIDE | NO_STROKE, "motion", "stroke_mm", "The cycles per hour need the stroke."),
        (
            TIMED | {"cycles_per_hour": None},
            "life",
            "cycles_per_hour",
            "A life in years needs the cycles per hour.",
        ),
        (
            SLIDE | SERVO_100_W | {"motor.peak_torque_nm": 0.3},
            "motor",
            "motor.peak_torque_nm",
            "The peak torque cannot be below the rated torque.",
        ),
    ],
)
def test_a_conflict_is_said_at_its_field(api, client, answers, slug, field, message):
    reply = api(nested(given(answers)))
    assert reply.status_code == 422
    problems = [(p["field"], " ".join(p["msg"].split())) for p in reply.json()["detail"]]
    assert problems == [(field, message)]
    page = Page(client, url("result", given(answers)))
    assert page.path == f"/size/{slug}/"
    assert message in page.text


@pytest.mark.parametrize("name", ["speed_m_s", *SERVO_100_W])
def test_a_missing_speed_or_motor_figure_is_named(api, name):
    reply = api(nested(given(SLIDE | SERVO_100_W | {name: None})))
    assert [problem["field"] for problem in reply.json()["detail"]] == [name]


def test_an_own_motor_that_fails_leaves_the_nut_as_it_is(api, client):
    without, result = api(LIFT).json(), api(nested(LIFT | SERVO_100_W)).json()
    assert (without["own_motor"], result["own_motor"]["fits"]) == (None, False)
    assert result | {"own_motor": None} == without
    form = Page(client, url("result", LIFT)).follow("Check a motor of your own")
    text = form.submit("result", SERVO_100_W | {"motor.must_fit": "false"}).text
    assert "Not with your motor" in text
    assert "Your motor will not do. Inertia ratio: 46.7, with a limit of 10." in text
    assert "0.604 Nm max. 0.254 Nm" in text


def test_a_time_for_the_move_can_be_typed_in_place_of_the_speed(client):
    form = Page(client, url("step", SLIDE, "motion"))
    text = form.submit("result", speed_m_s="", move_time_s="3 s").unfolded().text
    assert "= 800 / (1000 · (3 − 0.2)) = 0.2857 m/s" in text


def test_each_other_way_names_its_motor(client):
    answers = SLIDE | {"mass_kg": 40, "stroke_mm": 1200}
    ways = client.get(url("result", answers)).context["ways"]
    assert ways
    for _way, rows, address in ways:
        motor = next(plainly(row.value) for row in rows if plainly(row.label) == "Motor")
        assert motor.startswith("Servo ")
        assert f"The motor {motor}" in Page(client, address).text


@pytest.mark.parametrize(
    ("query", "expected"),
    [
        ({}, ["X40Cr13 (1.4034), 51–55 HRC, run-out at most 0.03 mm/m.", "Cut length 1,050 mm"]),
        # Worked: 0.03 mm/m are 0.03 · 12 / 1000 in/ft.
        (
            {"unit_system": "us"},
            ["Run-out 0.00036 in/ft", "Cut length 41.34 in", "15 h6 × 1050 mm"],
        ),
        ({"language": "de"}, ["Rostbeständig: X40Cr13", "0,03 mm/m", "25 Jahre"]),
    ],
)
def test_steel_and_run_out_reach_the_result(client, query, expected):
    form = Page(client, url("step", SLIDE, "shaft", **query))
    result = form.submit("result", shaft_steel="1.4034", fine_runout="true").unfolded()
    assert {"shaft_steel=1.4034", "fine_runout=true"} <= set(result.query.split("&"))
    for words in expected:
        assert words in result.text
    again = Page(client, f"/size/shaft/?{result.query}")
    assert again.value("shaft_steel") == "1.4034"


def test_the_standard_steel_is_the_default_and_an_unknown_one_is_refused(api, client):
    text = Page(client, url("result", SLIDE)).unfolded().text
    assert "Cf 53 (1.1213), 60–64 HRC, run-out at most 0.1 mm/m." in text
    assert api(SLIDE | {"shaft_steel": "1.0038"}).json()["detail"][0]["field"] == "shaft_steel"


@pytest.mark.parametrize(
    "answers",
    [
        TIMED | {"move_time_s": 1_000_000, "stroke_mm": 1, "cycles_per_hour": 0.000001},
        TIMED | {"move_time_s": 0.002, "acceleration_time_s": 0.001, "stroke_mm": 20_000},
        TIMED | {"cycles_per_hour": 0.000001, "hours_per_year": 1, "min_life_years": 0.001},
        TIMED | {"cycles_per_hour": 1_000_000, "hours_per_year": 8760, "min_life_years": 1000},
        SLIDE | {"mass_kg": 0, "speed_m_s": 0.00001, "cycles_per_hour": 0.000001},
        SLIDE | {"shaft_cut_length_mm": 25_000},
        SLIDE | {"shaft_cut_length_mm": 893, "type": "RS4-15-4"},
        SLIDE | {"shaft_cut_length_mm": 1},
        LIFT | dict.fromkeys(SERVO_100_W, 1) | {"motor.ratio": 1000},
    ],
)
def test_the_ends_of_the_ranges_give_a_page_of_numbers(client, answers):
    page = Page(client, url("result", answers))
    assert (page.response.status_code, page.path) == (200, "/result/")
    assert not re.search(r"\b(nan|inf|None)\b(?! on file)", page.response.text)
