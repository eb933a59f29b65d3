"""The size to ask the maker about, and what it must have."""

import pytest

from configurator.sizing.explain.preliminary import needs_of, preliminary
from tests.helpers import TRAVERSE, WINDER, check, plainly, with_made_up_rg

KNOWN = TRAVERSE | {"type": "RG3-30-2"}
SLOWDOWN = {"reversal": "slowdown", "deceleration_m_s2": 10}
MASS, TIME = "unit_data.mass_kg", "unit_data.reversal_time_s"


def sentences(needs):
    return [plainly(each) for each in needs.sentences]


def test_the_lead_and_its_what_ifs(size):
    found = preliminary(size(WINDER))
    assert {c.unit.name for c in found.same_size} == {"KI3-15-6", "RGK3-15", "RG3-15-2", "RG4-15-2"}
    # Worked: v = 0.033506 m/s and F_K = 19.825 N; 2.5 · 2 · v / t + F_K, and 2.5 · v / t.
    assert [(w.reversal_time_s, w.thrust_n, w.per_kg_n) for w in found.needs.what_ifs] == [
        pytest.approx(row, rel=1e-4)
        for row in [(0.01, 36.578, 8.3766), (0.02, 28.201, 4.1883), (0.05, 23.175, 1.6753)]
    ]
    # Worked: (0.32 − 0.2465) mm are left, and each kg sags 0.0944 mm.
    assert sentences(found.needs)[-2:] == [
        "The thrust that it needs depends on how fast it reverses: see the table.",
        "The sag allows an own mass of up to 0.77 kg. A heavier unit needs a stiffer shaft.",
    ]
    assert [c.unit.name for c, _ in found.with_known_thrust] == ["RG3-30-2"]


def test_the_speed_rules_sizes_out(size):
    assert preliminary(size(TRAVERSE, speed_m_s=0.35)).lead.unit.shaft_diameter_mm == 30


def test_a_sag_that_would_warn_for_a_weightless_unit_ranks_as_a_warning(size):
    # Worked: size 15 sags 0.54 mm on single bearings, 0.25 mm with a double one; 0.32 mm pass.
    lead = preliminary(size(WINDER)).lead
    assert (lead.case.bearings.key, lead.warnings) == ("double_one_end", 0)
    single = size(WINDER, bearings="single", type="RG3-15-2")
    assert (check(single.subject, "sag").status.key, single.subject.warnings) == ("unknown", 1)
    assert single.ranked[0].unit.shaft_diameter_mm == 20
    assert preliminary(single).lead.unit.shaft_diameter_mm == 20


def test_nothing_is_preliminary_with_a_complete_table(size, shipped):
    assert preliminary(size(WINDER, with_made_up_rg(shipped))) is None


def test_slowdown_needs_no_what_ifs(size):
    needs = needs_of(size(TRAVERSE | SLOWDOWN, type="RG4-40-2").subject)
    assert needs.what_ifs == []
    # Worked: 5 · 9.81 / (0.2 · 2.5) = 98.1; 1.25 · 5 · 10; 0.2 · 60000 / 3000
    assert sentences(needs)[:3] == [
        "To carry the load on 4 rings, it should have a thrust of 99 N.",
        "Its thrust must be above 62.5 N, plus 12.5 N/kg of its own mass.",
        "Its largest pitch must be at least 4 mm.",
    ]


@pytest.mark.parametrize("aim", ["simplest", "balanced"])
@pytest.mark.parametrize(
    ("given", "words", "holds", "slips"),
    [
        # Worked: 260 / 12.5 − 5 = 15.8 kg
        (SLOWDOWN, "Its thrust of 260 N holds up to an own mass of 15 kg.", {MASS: 15}, {MASS: 16}),
        # Worked: exactly 16 kg, at which the thrust is reached and no longer holds.
        (SLOWDOWN | {"mass_kg": 4.8}, "own mass of 15 kg.", {MASS: 15}, {MASS: 16}),
        # Worked: 260 · 0.02 / 0.5 − 5 = 5.4 kg, again exactly.
        ({TIME: 0.02}, "own mass of 5.3 kg.", {MASS: 5.3}, {MASS: 5.4}),
        # Worked: 0.5 · 8 / 260 = 0.0154 s, and 0.5 · 10.4 / 260 = 0.02 s exactly.
        (
            {MASS: 3},
            "Its thrust of 260 N holds down to a reversal time of 0.016 s.",
            {TIME: 0.016},
            {TIME: 0.015},
        ),
        ({MASS: 5.4}, "reversal time of 0.021 s.", {TIME: 0.021}, {TIME: 0.02}),
        # Worked: 0.5 · 10 / 260 = 0.0192 s
        (
            {},
            "What if it weighs 5 kg? Then its 260 N hold down to a reversal time of 0.02 s.",
            {MASS: 5, TIME: 0.02},
            {MASS: 5, TIME: 0.019},
        ),
        # Worked: 260 · 0.01 / 0.5 − 3.25 = 1.95 kg
        (
            {"mass_kg": 3.25},
            "What if it reverses in 0.01 s? Then its 260 N hold up to an own mass of 1.9 kg.",
            {MASS: 1.9, TIME: 0.01},
            {MASS: 2, TIME: 0.01},
        ),
    ],
)
def test_a_known_thrust_holds_as_far_as_it_says(size, aim, given, words, holds, slips):
    answers = KNOWN | given | {"aim": aim}
    assert words in " ".join(sentences(needs_of(size(answers).subject)))
    statuses = [check(size(answers | each).subject, "thrust").status.key for each in (holds, slips)]
    assert statuses == ["pass", "fail"]


def test_a_riding_load_raises_the_least_pitch(size):
    answers = TRAVERSE | {"type": "RG3-20-2", "bearings": "single", "max_sag_mm": 5}
    carried = size(answers, own_carriage=True, friction_coefficient=0).subject
    assert carried.values["least_pitch_mm"] == pytest.approx(12_000 / (0.75 * 3828.125))
    # Worked: the load sags 0.31722 mm, so n_crit falls from 3828 to 1538.1 rpm.
    riding = size(answers).subject
    assert riding.values["least_pitch_mm"] == pytest.approx(12_000 / (0.75 * 1538.1), rel=1e-3)
    assert "Its largest pitch must be at least 11 mm." in sentences(needs_of(riding))
