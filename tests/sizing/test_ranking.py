"""The order of the variants, and the thrust that each aim sets."""

import pytest
from hypothesis import given
from hypothesis import strategies as st

from configurator.sizing.basics.status import Status
from tests.benches import FAST_20
from tests.helpers import NUT, with_family, with_made_up_rg
from tests.judgement_cases import JUDGEMENT
from tests.strategies import any_application, nuts, ordinary_nuts, some

matching_aims = st.sampled_from(["balanced", "smallest"])
AXIS = JUDGEMENT["Smallest: the same axis"]["answers"] | {"aim": "balanced"}


@pytest.fixture(scope="module")
def full(shipped):
    return with_made_up_rg(shipped)


def variants(selection):
    evaluation = selection.evaluation
    return evaluation.candidates(list(range(len(evaluation.trial.variants.rows))))


def warnings(candidate):
    return {finding.rule.id for finding in candidate.findings if finding.status is Status.WARN}


def has_reserve(candidate):
    values = candidate.values
    available_n = candidate.case.units * values["set_thrust_n"]
    return available_n * (1 + 1e-12) >= 1.25 * values["required_thrust_n"]


def build(candidate):
    case = candidate.case
    return case.unit.name, case.units, case.bearings.key, candidate.values["set_thrust_n"]


@given(answers=any_application)
def test_the_simplest_come_first_among_equally_sure_ones(size, full, answers):
    selection = size(answers, full, aim=None)
    keys = []
    for each in selection.ranked:
        counted = set() if each.verdict is Status.FAIL else warnings(each)
        doubts = each.verdict, "critical_speed" in counted, len(counted)
        parts = each.case.units, each.case.bearings.speed_factor
        keys.append((*doubts, *parts, each.unit.shaft_diameter_mm, each.unit.rings, each.unit.name))
    assert keys == sorted(keys)
    assert len({key[-1] for key in keys}) == len(keys) == len(selection.family.types)
    if selection.recommended:
        assert {c.status for c in selection.recommended.checks} <= {Status.PASS, Status.WARN}
    else:
        assert selection.ranked[0].verdict > Status.WARN


@given(answers=any_application, aim=matching_aims)
def test_the_recommendation_has_the_reserve_if_an_equally_sure_variant_has(
    size, full, answers, aim
):
    selection = size(answers, full, aim=aim)
    best = some(selection.recommended)
    sureness = best.verdict, warnings(best)
    peers = [each for each in variants(selection) if (each.verdict, warnings(each)) == sureness]
    assert has_reserve(best) == any(map(has_reserve, peers))


@given(answers=ordinary_nuts | nuts, aim=st.none() | matching_aims)
def test_a_warning_that_all_share_never_changes_the_choice(size, answers, aim):
    cool, warm = (size(answers, aim=aim, max_temperature_c=c).ranked for c in (20, 55))
    assert all("temperature" in warnings(each) for each in warm)
    assert list(map(build, warm)) == list(map(build, cool))


@given(answers=any_application, aim=matching_aims)
def test_matching_the_thrust_never_worsens_a_check(size, full, answers, aim):
    at_full, matched = (variants(size(answers, full, aim=each)) for each in ("simplest", aim))
    for before, after in zip(at_full, matched, strict=True):
        pairs = zip(before.findings, after.findings, strict=True)
        assert [new.rule.id for old, new in pairs if new.status > old.status] == []


@pytest.mark.parametrize(
    ("changes", "thresholds", "thrust_n"),
    [
        ({}, {}, 270),  # 1.25 · 215 N
        ({"extra_force_n": 201}, {}, 270),  # 1.25 · 216 N, exactly
        ({"extra_force_n": 201.1}, {}, 280),
        ({"extra_force_n": 0}, {}, 190),  # 45 % of 420 N
        ({"extra_force_n": 0, "own_carriage": False, "mass_kg": 12}, {}, 240),  # 117.7 N / 0.5
        ({"aim": "simplest"}, {}, 420),
        ({"incline_deg": 1}, {}, 280),  # 1.25 · 216.7 N
        ({"incline_deg": 90, "extra_force_n": 0, "mass_kg": 7.45}, {}, 260),  # 181 + 78.5 N
        ({"steady_force_n": -1}, {}, 420),
        ({"steady_force_n": -1, "lightest_mass_kg": 4.45}, {}, 280),
        ({"free_movement": "pneumatic"}, {}, 420),
        ({"min_life_h": 1000}, {}, 420),
        ({"max_thrust_n": 250}, {}, 250),
        ({}, {"thrust_reserve": 1.5}, 330),
        ({}, {"matched_thrust_share": 0.7}, 300),
        ({}, {"good_life_h": 6988}, 420),
        ({}, {"good_life_h": 6989}, 270),
    ],
)
def test_the_matched_thrust(size, shipped, changes, thresholds, thrust_n):
    catalog = with_family(shipped, "RS", **thresholds)
    selection = size(FAST_20 | {"aim": "balanced"}, catalog, **changes)
    assert selection.subject.values["set_thrust_n"] == thrust_n


# Size 20 needs double bearings at both ends, 25 at one end, and 35 none: efforts 5, 4.5 and 5.
@pytest.mark.parametrize(
    ("thresholds", "name"),
    [
        ({}, "RS4-25-4"),
        ({"one_double_bearing_effort": 1}, "RS4-35-4"),
        ({"two_double_bearings_effort": 1}, "RS4-20-4"),
    ],
)
def test_the_effort_of_bearings_follows_the_catalog(size, shipped, thresholds, name):
    assert size(AXIS, with_family(shipped, "RS", **thresholds)).recommended.unit.name == name


def test_the_speed_mark_gives_way_to_a_motor_or_the_catalog(size, shipped):
    # 6750 rpm for size 8, and 5400 rpm for size 10
    quick = NUT | {"aim": "balanced", "speed_m_s": 0.45, "stroke_mm": 150, "min_life_h": 100}
    selections = (
        size(quick),
        size(quick, max_shaft_speed_rpm=7000),
        size(quick, with_family(shipped, "RS", good_shaft_speed_rpm=6750)),
    )
    assert [each.recommended.unit.shaft_diameter_mm for each in selections] == [10, 8, 8]
