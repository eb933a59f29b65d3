"""What decides the size, why the thrust is as it is, and the marks that are missed."""

import pytest

from configurator.sizing.explain.decision import SizeDecision, thrust_sentence
from tests.benches import FAST_20, LIFT_20, LONG_AND_LIGHT, NUT_20
from tests.helpers import NUT, plainly, with_family

BALANCED_20 = FAST_20 | {"aim": "balanced"}
PRESS = NUT | {"mass_kg": 1, "speed_m_s": 0.02, "stroke_mm": 200, "extra_force_n": 258}
WEAR = "That spares the rings: at the rated 420 N they would last only 6,990 h."
FULL = "The thrust stays at the rated 420 N,"


def decision(selection):
    return SizeDecision(selection.recommended, selection.evaluation)


@pytest.mark.parametrize(
    ("answers", "sentence"),
    [
        (NUT, "No smaller size is made, and this one is enough."),
        (LONG_AND_LIGHT, "Size 25 would sag too much. The thrust alone would need only size 8."),
        (
            LONG_AND_LIGHT | {"bearings": "auto"},
            "Size 25 would sag too much with these bearings, but fits with others (Double bearing "
            "at one end). The thrust alone would need only size 8.",
        ),
        (PRESS, "Size 10 would not have the thrust."),
        (PRESS | {"aim": "balanced"}, "Size 15 would leave too little reserve of thrust."),
    ],
)
def test_what_decides_the_size(size, answers, sentence):
    assert plainly(decision(size(answers)).sentence) == sentence


@pytest.mark.parametrize(
    ("answers", "sentence"),
    [
        (BALANCED_20, f"The thrust is reduced to 270 N, which leaves the load its reserve. {WEAR}"),
        (
            BALANCED_20 | {"extra_force_n": 0},
            f"The thrust is reduced to 190 N, the lowest setting that we advise. {WEAR}",
        ),
        (
            BALANCED_20
            | {"extra_force_n": 0, "own_carriage": False, "mass_kg": 12, "shaft_length_mm": 490},
            f"The thrust is reduced to 240 N, the least with which the rings carry the load. "
            f"{WEAR}",
        ),
        (
            NUT_20 | {"min_life_h": 20_000},
            "The thrust is reduced to 330 N, the most at which the rings reach the life that you "
            "want.",
        ),
        (
            NUT_20 | {"max_thrust_n": 300},
            "The thrust is set to 300 N, the force at which you want the unit to slip.",
        ),
        (NUT_20, f"{FULL} since the rings last long enough with it."),
        (LIFT_20 | {"counterweight_kg": 4}, f"{FULL} since a lighter load could pull harder."),
        (
            LIFT_20 | {"max_contact_force_n": 300},
            "The thrust is set to 250 N, so that an obstacle gets at most 300 N.",
        ),
        (FAST_20, f"{FULL} as the unit is delivered; a lower setting would last longer."),
        (
            BALANCED_20 | {"extra_force_n": 330},
            f"{FULL} since the load leaves no room to lower it.",
        ),
        (
            BALANCED_20 | {"free_movement": "pneumatic"},
            f"{FULL} since the thrust lost to the lever is not known.",
        ),
    ],
)
def test_why_the_thrust_is_set_so(size, answers, sentence):
    assert plainly(thrust_sentence(size(answers).recommended)) == sentence


def test_a_shaft_of_ten_times_the_load_is_a_hard_job(size, shipped):
    # Ø 35 × 1500 mm weighs 11.33 kg.
    assert plainly(decision(size(LONG_AND_LIGHT, mass_kg=1.13)).hard_job).startswith(
        "This is a hard job for a rolling-ring drive: the length forces a shaft of 11 kg to move "
        "1.13 kg."
    )
    assert decision(size(LONG_AND_LIGHT, mass_kg=1.14)).hard_job is None
    lenient = with_family(shipped, "RS", heavy_shaft_ratio=12)
    assert decision(size(LONG_AND_LIGHT, lenient)).hard_job is None


def test_a_shaft_that_the_thrust_forces_is_no_hard_job(size):
    assert decision(size(PRESS, mass_kg=0.1, extra_force_n=1500)).hard_job is None


@pytest.mark.parametrize(
    ("answers", "beginnings"),
    [
        (NUT_20 | {"extra_force_n": 326}, []),  # 1.25 · 336 N is 420 N exactly.
        (
            NUT_20 | {"extra_force_n": 326.1},
            ["The load needs 336 N of 420 N. That leaves 24.9 % in reserve, where we advise 25 %."],
        ),
        (FAST_20, ["The rings last 6,990 h of running, where we advise 10,000 h."]),
        (FAST_20 | {"incline_deg": 30}, ["The rings last 6,990 h of running"]),
        (FAST_20 | {"min_life_h": 1000}, []),
        (NUT | {"speed_m_s": 0.4, "stroke_mm": 150, "min_life_h": 100}, []),
        (
            NUT | {"speed_m_s": 0.45, "stroke_mm": 150, "min_life_h": 100},
            ["The shaft turns at 6,750 rpm. Above 6,000 rpm few motors drive it directly."],
        ),
    ],
)
def test_a_missed_mark_is_said_and_changes_no_status(size, answers, beginnings):
    candidate = size(answers).recommended
    assert candidate.verdict.key == "pass"
    for note, beginning in zip(candidate.missed_marks, beginnings, strict=True):
        assert plainly(note.message).startswith(beginning)
