"""The winding plan, and the drive nut that stands in for a traverse drive."""

import pytest

from configurator.services.language.wording import wording_for
from configurator.services.results.result_json import selection_json
from configurator.sizing.questions import nested
from tests.helpers import ENTERED, SPOOL, TRAVERSE, WINDER, with_made_up_rg

FULL, THINNEST = "winding.full_diameter_mm", "winding.min_material_diameter_mm"
SLOWDOWN = TRAVERSE | {"reversal": "slowdown"}


@pytest.fixture
def result(api):
    return lambda answers: api(nested(answers)).json()


def test_the_plan(result):
    # Worked: 100 · 25 · π · (200 + 25 · 4) mm
    assert result(WINDER | {FULL: 407})["winding"] == pytest.approx(
        {
            "layers": 25,
            "turns_per_layer": 100,
            "length_m": 2356.19,
            "fill_time_s": 471.24,
            "spool_speed_empty_rpm": 477.46,
            "spool_speed_full_rpm": 234.63,
            "fleet_angle_deg": 7.5946,
        },
        rel=1e-4,
    )
    assert result(WINDER)["winding"] is result(TRAVERSE)["winding"] is None


def test_the_published_drum_holds_942_ft_of_rope(result):
    inches = {"barrel_diameter": 10, "full_diameter": 20, "traverse_width": 12}
    drum = {f"winding.{name}_mm": 25.4 * value for name, value in inches.items()}
    plan = result(WINDER | drum | {"winding.material_diameter_mm": 12.7})["winding"]
    assert round(plan["length_m"] / 0.3048) == 942


@pytest.mark.parametrize(
    ("field", "allowed", "refused", "words"),
    [
        (FULL, 208, 207.9, "One layer on the barrel already makes 208 mm."),
        (FULL, 208, 100, "One layer on the barrel already makes 208 mm."),
        (THINNEST, 4, 4.1, "The thinnest material cannot be thicker than the material diameter."),
    ],
)
def test_conflicts(api, field, allowed, refused, words):
    assert api(nested(WINDER | {field: allowed})).status_code == 200
    reply = api(nested(WINDER | {field: refused}))
    assert reply.status_code == 422
    found = [(each["field"], " ".join(each["msg"].split())) for each in reply.json()["detail"]]
    assert found == [(field, words)]


def test_a_full_diameter_alone_asks_for_the_rest_of_the_spool(api):
    reply = api(nested(TRAVERSE | {FULL: 400}))
    assert reply.status_code == 422
    assert {each["field"] for each in reply.json()["detail"]} >= {f"winding.{n}" for n in SPOOL}


def test_the_nut_takes_the_shared_answers_and_gives_its_own_result(result):
    shared = {
        "mass_kg": 3,
        "incline_deg": 10,
        "own_carriage": True,
        "friction_coefficient": 0.02,
        "safety_factor": 1.5,
        "min_life_h": 8000,
        "max_temperature_c": 40,
        "free_movement": "mechanical",
        "extras": ["wipers"],
    }
    only_its_own = {"type": "RG3-30-2", "shaft_rotation": "left", "aim": "smallest"}
    other = result(WINDER | shared | only_its_own | {"extra_force_n": 10})["alternative"]
    answers = other["answers"]
    assert {name: answers[name] for name in shared} == shared
    assert (answers["family"], answers["aim"], answers["stroke_mm"]) == ("RS", "balanced", 400)
    # Worked: v = 5 · 4 / (0.95 · π · 200), and F_K = 19.825 N
    assert (answers["speed_m_s"], answers["extra_force_n"]) == pytest.approx(
        (0.033506, 29.825), rel=1e-4
    )
    assert not {"type", "shaft_length_mm", "shaft_rotation", "reversal", "winding"} & set(answers)
    assert other["recommended"]["verdict"] == "pass"
    assert result(answers)["recommended"] == other["recommended"]


def test_the_nut_keeps_the_shaft_length_where_no_stroke_is_known(result):
    answers = result(TRAVERSE | {"stroke_mm": None})["alternative"]["answers"]
    assert (answers["shaft_length_mm"], answers.get("stroke_mm")) == (800, None)


@pytest.mark.parametrize(
    ("answers", "ramp_s"),
    [
        (TRAVERSE, 0.1),
        (SLOWDOWN | {"deceleration_m_s2": 0.8}, 0.25),
        (SLOWDOWN | {"cam_length_mm": 10}, 0.05),
        (TRAVERSE | {"stroke_mm": 60}, 0.075),
        (WINDER, 0.1),
        (WINDER | {"winding.line_speed_m_s": 10}, 0.0628319),
        (SLOWDOWN | {"speed_m_s": 0.005, "deceleration_m_s2": 10}, 0.001),
    ],
    ids=["brisk", "v/a", "cam", "quarter stroke", "slow spool", "spool turn", "range"],
)
def test_the_nuts_ramp(result, answers, ramp_s):
    assert result(answers)["alternative"]["answers"]["acceleration_time_s"] == pytest.approx(ramp_s)


def test_no_nut_where_none_fits_either(result):
    reply = result(TRAVERSE | {"mass_kg": 9000})
    assert reply["recommended"] is reply["alternative"] is None


@pytest.mark.parametrize("answers", [WINDER, SLOWDOWN | {"deceleration_m_s2": 8}])
def test_with_a_complete_table_the_traverse_drive_leads(size, shipped, result, answers):
    on_file = selection_json(size(answers, with_made_up_rg(shipped)), wording_for())
    for reply in (on_file, result(answers | ENTERED)):
        assert reply["recommended"]["type"].startswith(("RG", "KI"))
        assert reply["alternative"] is None
