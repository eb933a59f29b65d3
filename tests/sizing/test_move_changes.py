"""What to change and headroom, for a list of moves."""

import pytest
from hypothesis import given, settings

from configurator.sizing.what_if.changes import changes_that_help
from configurator.sizing.what_if.headroom import headroom
from configurator.sizing.what_if.motor_changes import changes_that_bring_a_motor
from tests.axis_cases import SERVO_100_W
from tests.helpers import plainly
from tests.move_cases import FEED, LOADED_LIFT, NAMED_FEED, RESONANT, with_move
from tests.strategies import cycling_nuts, some

ONE_NUT = {"type": "RS4-20-4", "max_units": 1}


@pytest.mark.parametrize(
    ("answers", "expected"),
    [
        # Worked: 0.407 s must go. The feed then has 2.093 s for 50 mm, or the dwell 0.593 s.
        (
            NAMED_FEED | {"cycles_per_hour": 700},
            {
                "Move 2 (Feed): Travel at 0.024 m/s at least",
                "Move 2 (Feed): Shorten the dwell to 0.59 s",
                "Run 640 cycles per hour at most",
            },
        ),
        # Worked: 50 mm allow v · t = 0.05. The other moves are as fast, and stay as they are.
        (
            with_move(FEED, 2, speed_m_s=0.3, acceleration_time_s=0.3, force_n=None),
            {"Move 2: Travel at 0.16 m/s at most", "Move 2: Start and brake within 0.16 s"},
        ),
        # Worked: 420 N less 4.2 N for mass and friction.
        (
            with_move(FEED | ONE_NUT, 2, force_n=500),
            {"Move 2: Lower the process force to 410 N", "Link up to 2 nuts"},
        ),
        # Worked: the shaft whips from 1100 rpm, or 0.229 m/s, to 1834 rpm, or 0.382 m/s.
        (
            RESONANT,
            {"Every move: Travel at 0.22 m/s at most", "Move 1: Travel at 0.39 m/s at least"},
        ),
    ],
)
def test_a_change_names_the_moves_that_it_alters(size, answers, expected):
    assert {plainly(change.description) for change in changes_that_help(size(answers))} == expected


def test_a_change_leaves_out_the_moves_that_need_none(size):
    moves = [
        {"distance_mm": 300, "speed_m_s": 0.3, "added_mass_kg": 100},
        {"distance_mm": 300, "speed_m_s": 0.25, "added_mass_kg": 100},
        {"distance_mm": -600, "time_s": 1.6},
    ]
    changes = {
        plainly(c.description): c for c in changes_that_help(size(FEED | ONE_NUT, moves=moves))
    }
    # Worked: 2 · 108.55 · v / 0.1 + 10.6 < 420 needs v < 0.189 m/s. The empty return may stay.
    change = changes["Move 1, Move 2: Travel at 0.18 m/s at most"]
    assert change.answers["moves.3.time_s"] == 1.6


def test_a_timed_move_is_given_a_speed(size):
    [change] = [
        each
        for each in changes_that_help(size(with_move(FEED | ONE_NUT, 3, time_s=0.3)))
        if "moves.3.speed_m_s" in each.answers
    ]
    assert "moves.3.time_s" not in change.answers


def test_a_lift_is_offered_less_load_or_a_counterweight_between_both(size):
    offered = {
        plainly(c.description) for c in changes_that_help(size(LOADED_LIFT, max_thrust_n=300))
    }
    assert "Add a counterweight of 11 kg" in offered
    assert any(each.startswith("Move 1: Add ") for each in offered)
    assert any(each.endswith("at most, plus what the moves add") for each in offered)


def test_a_weak_motor_is_offered_a_lower_force(size):
    weak = SERVO_100_W | {"motor.rotor_inertia_kg_cm2": 0.2}
    changes = changes_that_bring_a_motor(size(NAMED_FEED | weak | ONE_NUT))
    # Worked: 80 % of 0.32 Nm, less 0.101 Nm for idling and friction, leave 97 N.
    assert "Move 2 (Feed): Lower the process force to 90 N" in [
        plainly(c.description) for c in changes
    ]


def test_headroom_names_its_moves(size):
    rooms = {plainly(room.question.label): room for room in headroom(size(NAMED_FEED).recommended)}
    assert list(rooms) == [
        "Mass to move",
        "Move 1 (Approach): Speed",
        "Move 2 (Feed): Process force",
        "Move 2 (Feed): Speed",
        "Stroke, with the same moves",
    ]
    # Worked: 420 − 4.2 N; and 50 mm leave room for ramps up to 0.5 m/s.
    assert [rooms[f"Move 2 (Feed): {name}"].most for name in ("Process force", "Speed")] == [
        415,
        0.5,
    ]


@settings(max_examples=40)
@given(answers=cycling_nuts)
def test_headroom_holds_for_each_move(size, answers):
    selection = size(answers)
    best = some(selection.recommended)
    same = selection.application.answers | {"type": best.unit.name}
    for room in headroom(best):
        name = room.question.name
        untimed = {name.replace("speed_m_s", "time_s"): None}
        assert size(same | untimed | {name: room.most}).recommended


@settings(max_examples=25)
@given(answers=cycling_nuts)
def test_every_change_fits_and_keeps_the_distances(size, answers):
    selection = size(answers, max_units=1, max_shaft_diameter_mm=20)
    for change in some(changes_that_help(selection)):
        changed = size(change.answers)
        assert changed.recommended
        assert [m.distance_mm for m in changed.application.moves] == [
            move["distance_mm"] for move in answers["moves"]
        ]


def test_two_short_moves_are_slowed_without_the_others(size):
    moves = [{"distance_mm": mm, "speed_m_s": 0.4} for mm in (500, 10, 20, -530)]
    # Slowing all four to 0.1 m/s would take 11 s, and the cycle has 9 s.
    offered = [plainly(c.description) for c in changes_that_help(size(FEED, moves=moves))]
    assert "Move 2, Move 3: Travel at 0.1 m/s at most" in offered
