"""What every recommended axis keeps, whatever the answers."""

import math
from itertools import pairwise

import pytest
from hypothesis import given
from hypothesis import strategies as st

from configurator.sizing.axis.drivetrain import drivetrain_of
from configurator.sizing.axis.geometry import AxisGeometry
from configurator.sizing.basics.status import Status
from tests.helpers import check
from tests.strategies import between, built_nuts, own_motors, some


def pull_n(answers, nut):
    """The largest standing force, worked here and not by the program."""
    sine, units_kg = (
        math.sin(math.radians(answers.get("incline_deg", 0))),
        nut.case.units * nut.unit.mass_kg,
    )
    masses_kg = answers["mass_kg"], answers.get("lightest_mass_kg", answers["mass_kg"])
    others_n = answers.get("steady_force_n", 0) - 9.81 * answers.get("counterweight_kg", 0)
    return max(abs((kg + units_kg) * 9.81 * sine + others_n) for kg in masses_kg)


@given(answers=built_nuts)
def test_no_two_parts_overlap_at_either_end_of_the_overtravel(size, answers):
    nut = some(size(answers).recommended)
    axis, overtravel_mm = AxisGeometry(nut.case), answers.get("overtravel_mm", 10)
    swept_mm = []
    for travel_mm in axis.travels_mm:
        low_mm, high_mm = sorted(travel_mm)
        assert high_mm - low_mm == pytest.approx(answers["stroke_mm"])
        first, last = axis.units_at(low_mm - overtravel_mm), axis.units_at(high_mm + overtravel_mm)
        swept_mm.append((first[0][0], last[-1][1]))
    parts_mm = [(0, 0), *sorted(axis.blocks_mm + swept_mm), (nut.values["shaft_cut_length_mm"], 0)]
    assert min(after[0] - before[1] for before, after in pairwise(parts_mm)) > -1e-9


@given(answers=built_nuts, limit_n=between(20, 3000), life_h=st.none() | between(1000, 90_000))
def test_the_contact_force_never_exceeds_its_limit(size, answers, limit_n, life_h):
    ranked = size(answers, max_contact_force_n=limit_n, min_life_h=life_h).ranked
    for nut in some([each for each in ranked if each.verdict.fits]):
        contact_n = nut.case.units * nut.values["set_thrust_n"] + pull_n(answers, nut)
        assert nut.values["contact_force_n"] == pytest.approx(contact_n)
        assert contact_n <= limit_n * (1 + 1e-12)


def test_a_limit_below_the_lowest_setting_fails(size):
    feather = {
        "family": "RS",
        "mass_kg": 0,
        "speed_m_s": 0.01,
        "acceleration_time_s": 1,
        "stroke_mm": 100,
    }
    assert size(feather, max_contact_force_n=1).recommended.values["contact_force_n"] == 1
    assert size(feather, max_contact_force_n=0.9).recommended is None


@given(answers=built_nuts, motor=own_motors)
def test_a_nut_that_must_suit_a_motor_fails_none_of_its_checks(size, answers, motor):
    selection = size(answers | motor | {"motor.must_fit": True})
    assert some(selection.recommended)
    for nut in selection.ranked:
        if train := drivetrain_of(nut, ()):
            worst = max(each.status for each in train.own.checks)
            assert check(nut, "motor").status is worst
            assert worst is not Status.FAIL or not nut.verdict.fits


@given(answers=built_nuts, incline_deg=between(0.1, 90), life_h=st.none() | between(3000, 90_000))
def test_a_thrust_that_we_lower_keeps_three_times_what_it_holds(size, answers, incline_deg, life_h):
    answers = answers | {"incline_deg": incline_deg}
    ranked = size(answers, min_life_h=life_h).ranked
    for nut in some([each for each in ranked if each.has_lowered_thrust]):
        assert nut.case.units * nut.values["set_thrust_n"] >= 3 * pull_n(answers, nut)
