"""Typical values in place of missing answers."""

import pytest

from configurator.sizing.asking.answers import read_application
from configurator.sizing.questions import InvalidAnswersError
from tests.helpers import NUT, TRAVERSE, plainly
from tests.sizing.test_probable import WIRE

NO_RAMP = NUT | {"acceleration_time_s": None, "assume": True}
MOVES = [{"distance_mm": 40, "speed_m_s": 0.1}, {"distance_mm": -40, "time_s": 2}]


def test_a_winder_needs_only_material_speed_and_spool(shipped):
    assert dict(read_application(WIRE, shipped).assumed) == {
        "winding.tension_n": 50,
        "winding.payoff_distance_mm": 500,
        "mass_kg": 2,
        "shaft_length_mm": 450,
        "reversal": "instant",
        "shaft_rotation": "right",
    }


def test_a_fast_wide_winder_is_assumed_to_slow_down(shipped):
    # 5 · 10 / (0.95 · π · 125) = 0.134 m/s
    wide = WIRE | {"winding.material_diameter_mm": 10, "winding.traverse_width_mm": 400}
    app = read_application(wide, shipped)
    assert (app.reversal, app.cam_length_mm) == ("slowdown", 40)
    assert (app.winding.payoff_distance_mm, app.shaft_length_mm) == (1200, 650)


def test_an_answer_is_never_replaced(shipped):
    own = {"mass_kg": 0, "reversal": "instant", "shaft_rotation": "left", "winding.tension_n": 0}
    app = read_application(WIRE | own, shipped)
    assert dict(app.assumed).keys() == {"winding.payoff_distance_mm", "shaft_length_mm"}
    assert (app.mass_kg, app.shaft_rotation, app.winding.tension_n) == (0, "left", 0)


@pytest.mark.parametrize(
    ("answers", "missing"),
    [
        (WIRE | {"assume": None}, "winding.tension_n"),
        (WIRE | {"mass_kg": "heavy"}, "mass_kg"),
        (WIRE | {"winding.traverse_width_mm": None}, "winding.traverse_width_mm"),
        (NO_RAMP | {"assume": None}, "acceleration_time_s"),
        (NUT | {"friction_coefficient": None, "assume": True}, "friction_coefficient"),
        (TRAVERSE | {"mass_kg": None, "assume": True}, "mass_kg"),
    ],
)
def test_what_is_not_assumed(shipped, answers, missing):
    with pytest.raises(InvalidAnswersError) as refusal:
        read_application(answers, shipped)
    assert missing in refusal.value.problems


@pytest.mark.parametrize(
    ("change", "ramp_s"),
    [
        ({}, 0.2),
        ({"stroke_mm": 60}, 0.1),
        ({"speed_m_s": None, "move_time_s": 0.2}, 0.05),
        ({"speed_m_s": None, "stroke_mm": None, "moves": MOVES}, 0.1),
    ],
)
def test_the_ramp_takes_a_quarter_of_a_short_move(shipped, change, ramp_s):
    assert read_application(NO_RAMP | change, shipped).acceleration_time_s == ramp_s


@pytest.mark.parametrize(
    ("guide", "friction"), [("ball", 0.01), ("wheels", 0.03), ("sliding", 0.3)]
)
def test_a_guide_stands_for_its_friction_and_the_result_says_so(size, guide, friction):
    candidate = size(NUT | {"friction_coefficient": None, "guide": guide}).recommended
    assert candidate.case.app.friction_n == pytest.approx(friction * 4 * 9.81)
    [note] = (plainly(note.message) for note in candidate.notes if note.id == "assumed")
    assert note == f"Typical values were assumed: Friction coefficient of the carriage {friction}."


def test_a_known_friction_outranks_the_guide_and_nothing_is_marked(shipped):
    app = read_application(NUT | {"guide": "sliding", "assume": True}, shipped)
    assert (app.friction_coefficient, app.assumed, "assume" in app.answers) == (0.01, (), False)
