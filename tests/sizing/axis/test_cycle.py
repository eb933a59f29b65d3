"""The cycle, its check, and life in the machine's terms."""

import pytest

from configurator.services.results.axis_sheet import life_in_full
from configurator.sizing.axis.cycle import Cycle, peak_nm, rms_nm
from configurator.sizing.basics.status import Status
from configurator.sizing.formulas.motion import speed_for_move_m_s
from configurator.sizing.what_if.changes import changes_that_help
from tests.axis_cases import LIFT, PUBLISHED_MOTORS, SLIDE, TIMED
from tests.helpers import check, plainly

SIZE_15 = {"type": "RS4-15-4"}


@pytest.mark.parametrize("name", PUBLISHED_MOTORS)
def test_published_motor_sizing(name):
    case = PUBLISHED_MOTORS[name]
    speed_m_s = case.get("speed_m_s") or speed_for_move_m_s(
        case["stroke_mm"], case["move_time_s"], case["ramp_s"]
    )
    given = ("stroke_mm", "ramp_s", "cycles_per_hour", "pitch_mm", "mass_kg", "shaft_inertia_kg_m2")
    cycle = Cycle(
        **{key: case[key] for key in given},
        speed_m_s=speed_m_s,
        resisting_nm=case["resisting_torque_nm"],
        weight_nm=0,
    )
    phases = cycle.at_motor(1, 1, case["rotor_inertia_kg_m2"])
    ours = {
        "shaft_speed_rpm": cycle.shaft_speed_rpm,
        "load_inertia_kg_m2": cycle.inertia_kg_m2,
        "inertia_ratio": cycle.inertia_kg_m2 / case["rotor_inertia_kg_m2"],
        "peak_motor_torque_nm": peak_nm(phases),
        "rms_motor_torque_nm": rms_nm(phases),
    }
    published = case["published"]
    assert {key: ours[key] for key in published} == pytest.approx(published, rel=0.01)


# Worked: out and back take 2 · (0.8 / 0.3 + 0.2) = 5.733 s, so 627.9 cycles fill an hour.
@pytest.mark.parametrize(
    ("cycles", "status", "message"),
    [
        (300, Status.PASS, "Out and back take 5.73 s of a cycle of 12 s."),
        (
            900,
            Status.FAIL,
            "Out and back take 5.73 s, but a cycle has only 4 s. Move faster, or run at most 627 "
            "cycles per hour.",
        ),
    ],
)
def test_the_cycle_check(size, cycles, status, message):
    found = check(size(SLIDE, cycles_per_hour=cycles).candidates[0], "cycle")
    assert (found.value.value, found.limit.value) == pytest.approx((5.73333, 3600 / cycles))
    assert (found.status, plainly(found.message)) == (status, message)


@pytest.mark.parametrize(("cycles", "status"), [(1200, Status.PASS), (1201, Status.FAIL)])
def test_a_cycle_may_be_filled_to_its_end(size, cycles, status):
    assert check(size(TIMED, cycles_per_hour=cycles).candidates[0], "cycle").status is status


# Worked: a cycle of 4 s needs 0.8 / 1.8 = 0.444 m/s, or a stroke of 0.3 · 1.8 = 0.54 m.
# One of 2.4 s leaves 1.2 s for a move.
@pytest.mark.parametrize(
    ("answers", "expected"),
    [
        (
            SLIDE | {"cycles_per_hour": 900},
            {
                "Travel at 0.45 m/s at least",
                "Run 620 cycles per hour at most",
                "Shorten the stroke to 540 mm",
            },
        ),
        (
            TIMED | {"cycles_per_hour": 1500, "min_life_years": None},
            {"Make the move in 1.2 s", "Run 1,200 cycles per hour at most"},
        ),
    ],
)
def test_a_cycle_that_cannot_be_done_is_offered_changes(size, answers, expected):
    selection = size(answers)
    assert selection.recommended is None
    assert {plainly(change.description) for change in changes_that_help(selection)} == expected


def test_without_cycles_there_is_no_pause_and_no_life_in_years(size):
    best = size(SLIDE, cycles_per_hour=None).recommended
    # Worked: √(5.1405² + 0.8 · 7.3377² / 5.7333)
    assert best.values["rms_torque_ncm"] == pytest.approx(5.8256, rel=1e-4)
    assert best.values["life_years"] is None
    assert "cycle" not in [each.id for each in best.checks]


def test_the_safety_factor_stays_out_of_the_torques(size):
    best = size(SLIDE | SIZE_15, safety_factor=2).recommended
    assert best.values["peak_torque_ncm"] == pytest.approx(12.4782, rel=1e-5)


def test_an_opposed_pair_doubles_the_resistance_and_holds_itself(size):
    pair = size(LIFT, type="RS4-25-4", pitch_direction="opposed", bearings="single").recommended
    # Worked: l = 2 · 585 + 40 + 38, cut to 1350 mm; J = 41.4 · 0.0019894² + 4.0641e-4.
    expected = {"holding_torque_ncm": 0, "running_torque_ncm": 40, "load_inertia_kg_m2": 5.7026e-4}
    assert {name: pair.values[name] for name in expected} == pytest.approx(expected, rel=1e-4)


# Worked: the slide runs 1777.8 h a year, and 100,000 h are 108,000 km or 67.5 million cycles.
@pytest.mark.parametrize(
    ("changes", "expected"),
    [
        ({}, "25 years (44,900 h, 30,000,000 cycles, 49,000 km)"),
        ({"cycles_per_hour": None}, "44,900 h (30,000,000 cycles, 49,000 km)"),
        (
            {"cycles_per_hour": 30, "max_thrust_n": 120},
            "more than 50 years (44,900 h, 30,000,000 cycles, 49,000 km)",
        ),
        (
            {"max_thrust_n": 60, "hours_per_year": 8000},
            "more than 28 years (more than 100,000 h, more than 67,000,000 cycles, more than "
            "100,000 km)",
        ),
    ],
)
def test_life_in_every_measure(size, changes, expected):
    assert plainly(life_in_full(size(SLIDE | SIZE_15 | changes).recommended)) == expected


# Worked: the timed axis runs 3750 h a year. It lasts 43,746 h at 110 N, and 3313 h at 260 N.
@pytest.mark.parametrize(
    ("changes", "limit_h", "message"),
    [
        ({}, 37_500, "With the thrust reduced to 110 N, the rings last 12 years."),
        (
            {"min_life_h": 1000},
            37_500,
            "With the thrust reduced to 110 N, the rings last 12 years.",
        ),
        (
            {"min_life_h": 40_000},
            40_000,
            "With the thrust reduced to 110 N, the rings last 43,700 h.",
        ),
        ({"min_life_years": 0.5}, 1875, "The rings last 0.88 years; you want 0.5 years."),
        (
            {"min_life_years": 32.5, "max_thrust_n": 60},
            121_875,
            "The rings last more than 32.5 years; you want 32.5 years.",
        ),
        (
            {"extra_force_n": 150, "max_units": 1},
            37_500,
            "The unit does not last 10 years at a thrust that still moves the load.",
        ),
    ],
)
def test_the_longer_wanted_life_counts_and_reads_as_it_was_asked(size, changes, limit_h, message):
    found = check(size(TIMED | SIZE_15 | changes).candidates[0], "life")
    assert found.limit.value == pytest.approx(limit_h)
    assert plainly(found.message) == message
