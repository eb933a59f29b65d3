"""The traverse drive that will probably do. Expected values are worked from the method."""

import pytest

from configurator.sizing.what_if.probable import Reach, probable, supposed_figures, tension_limit
from tests.helpers import BELOW_30, ENTERED, NUT, WINDER, plainly, with_made_up_rg, with_types

WIRE = {
    "family": "RG",
    "assume": True,
    "winding.line_speed_m_s": 5,
    "winding.material_diameter_mm": 1.2,
    "winding.barrel_diameter_mm": 125,
    "winding.traverse_width_mm": 160,
}


def test_it_is_named_with_its_bearings_and_stays_unknown(size):
    found = probable(size(WINDER))
    answers, candidate = found.application.answers, found.subject
    assert (answers["type"], answers["bearings"]) == ("RG3-30-2", "single")
    assert (candidate.verdict.key, found.recommended) == ("unknown", None)
    assert plainly(candidate.shown_verdict.words) == "Maker to confirm"
    assert candidate.values["drive_torque_ncm"] is None
    # A steel cube of 90 mm.
    supposed = {"mass_kg": pytest.approx(5.72265), "reversal_time_s": 0.01}
    assert supposed_figures(candidate) == supposed


def test_a_small_type_is_supposed_to_weigh_five_kilograms(size, shipped):
    figures = {"rated_thrust_n": 160, "max_pitch_mm": 15}
    catalog = with_types(shipped, "RG", lambda unit: figures if unit.name == "RG3-22-2" else {})
    candidate = probable(size(WINDER | {"shaft_length_mm": 550}, catalog)).subject
    assert (candidate.unit.name, supposed_figures(candidate)["mass_kg"]) == ("RG3-22-2", 5)


def test_slowdown_supposes_no_reversal_time(size):
    slowdown = WINDER | {"reversal": "slowdown", "cam_length_mm": 20}
    assert supposed_figures(probable(size(slowdown)).subject).keys() == {"mass_kg"}


def test_it_says_how_far_it_holds(size):
    # The sag allows (0.32 − 0.0348) / 0.01253 − 2 = 20.8 kg, before the thrust's 26.7 kg.
    # The thrust allows 2.5 · 7.72 · 0.0335 / (260 − 19.8) = 0.00269 s.
    reach = Reach(probable(size(WINDER)).subject)
    assert list(map(plainly, reach.sentences)) == [
        "We supposed figures that are not on file: own mass 5.7 kg, reversal time 0.01 s.",
        "The sizing holds up to an own mass of 20 kg, or down to a reversal time of 0.0027 s.",
        "The unit's real length is not on file; the shaft leaves 352 mm for it and the end stops.",
    ]
    assert reach.smaller_may_do is None  # It needs 84.5 N, over a fifth of 260 N.


def test_a_light_job_is_told_that_a_smaller_size_may_do(size):
    # 2.5 · 7.72 · 0.01608 / 0.01 + 9.87 = 40.9 N
    sentence = plainly(Reach(probable(size(WIRE)).subject).smaller_may_do)
    assert "needs only 41 N of the unit's 260 N" in sentence


@pytest.mark.parametrize(
    ("change", "is_probable"),
    [
        ({"shaft_length_mm": 538}, True),  # 400 + 3 · 30 + 48
        ({"shaft_length_mm": 537}, False),
        ({"winding.tension_n": 1150}, True),  # 64.7 + 190 N
        ({"winding.tension_n": 1200}, False),  # 64.7 + 198 N
        ({"winding.line_speed_m_s": 0.1}, False),  # 1.6 rpm are below the usual range.
        ({"type": "RG3-30-2"}, True),
        ({"type": "RG4-30-2"}, False),
        (BELOW_30, False),
        (ENTERED, False),
    ],
)
def test_when_a_type_is_probable(size, change, is_probable):
    assert (probable(size(WINDER | change)) is not None) == is_probable


def test_none_is_probable_beside_a_recommendation_or_when_retired(size, shipped):
    assert probable(size(NUT)) is None
    assert probable(size(WINDER, with_made_up_rg(shipped))) is None
    retired = with_types(shipped, "RG", lambda unit: {"retired": unit.name == "RG3-30-2"})
    assert probable(size(WINDER | {"type": "RG3-30-2"}, retired)) is None


def test_a_length_on_file_replaces_the_supposed_one(size, shipped):
    catalog = with_types(shipped, "RG", lambda unit: {"a_mm": 150})
    assert probable(size(WINDER | {"shaft_length_mm": 597}, catalog)) is None
    assert probable(size(WINDER | {"shaft_length_mm": 598}, catalog)) is not None


def test_the_supposed_mass_can_call_for_other_bearings(size):
    # Over 1,500 mm, shaft and load sag 0.43 + 0.64 mm; one double bearing leaves 0.46 of 0.6 mm.
    found = probable(size(WINDER | {"shaft_length_mm": 1500}))
    assert found.application.answers["bearings"] == "double_one_end"
    assert found.subject.supposed.verdict.key == "pass"


def test_the_thrust_is_never_lowered_on_a_supposition(size):
    # At 260 N and 1,440 rpm the rings last 25,000 h.
    fast = {"family": "RG", "mass_kg": 1, "speed_m_s": 0.6, "shaft_length_mm": 800}
    fast |= {"reversal": "slowdown", "deceleration_m_s2": 4}
    assert probable(size(fast | {"min_life_h": 20_000})).subject.order[0].code == "RG3-30-2VCR"
    assert probable(size(fast | {"min_life_h": 30_000})) is None


def test_the_limit_of_the_tension_is_that_of_the_thrust_as_ordered(size, shipped):
    catalog = with_types(shipped, "RG", lambda unit: {"mass_kg": 3, "reversal_time_s": 0.025})
    long_lived = {"type": "RG3-30-2", "min_life_h": 1e6, "winding.line_speed_m_s": 25}
    candidate = size(WIRE | long_lived, catalog).subject
    assert candidate.case.duty.set_thrust_n == 140
    # (140 − 40.2) / (160 / (1.6 · 506.4)) = 505 N, where the rated 260 N would allow 1,113 N.
    assert "up to a tension of 500 N" in plainly(tension_limit(candidate))


def test_an_unknown_tension_gets_its_limit(size):
    # (260 − 31.05) / (160 / (1.6 · 506.4)) = 1,159 N
    limit = tension_limit(probable(size(WIRE)).subject)
    assert plainly(limit).startswith("The drive holds up to a tension of 1,100 N")
    assert tension_limit(probable(size(WIRE | {"winding.tension_n": 50})).subject) is None
