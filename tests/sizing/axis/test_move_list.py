"""A cycle of several moves: its torques, its checks, and which move decides."""

import math
import re

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from configurator.services.charts.life import life_chart
from configurator.sizing.axis.cycle import Cycle, LoadedMove, rms_nm
from configurator.sizing.axis.cycle_curves import curves_of
from configurator.sizing.axis.motors import own_drive, why_no_motor
from configurator.sizing.basics.status import Status
from configurator.sizing.explain.deciding_moves import deciding_moves
from configurator.sizing.explain.decision import thrust_sentence
from configurator.sizing.explain.symbols import legend
from configurator.sizing.formulas.motion import travel_per_radian_m
from configurator.sizing.motion_plan import PlannedMove
from configurator.sizing.what_if.headroom import longer_lives
from tests.axis_cases import SERVO_100_W
from tests.helpers import NUT, check, plainly, with_types
from tests.move_cases import FEED, LOADED_LIFT, NAMED_FEED, RESONANT, with_move
from tests.strategies import built_nuts, cycling_nuts, nuts, some, timed_nuts


def test_the_vertical_example_of_thks_general_catalog():
    """Published: 0.743 Nm from these torques and times. The two braking torques are derived."""
    # 0.90 Nm up and 0.83 Nm down are 0.865 Nm of weight and 0.035 Nm of resistance. Each ramp takes
    # 0.20 Nm, and 0.658 Nm hold the axis without its work.
    pitch_mm, speed_m_s, ramp_s = 10, 0.3, 0.2
    inertia_kg_m2 = 0.2 * ramp_s * travel_per_radian_m(pitch_mm) / speed_m_s
    cycle = Cycle(
        stroke_mm=600,
        speed_m_s=speed_m_s,
        ramp_s=ramp_s,
        cycles_per_hour=3600 / 12,
        pitch_mm=pitch_mm,
        mass_kg=0,
        shaft_inertia_kg_m2=inertia_kg_m2,
        resisting_nm=0.035,
        weight_nm=0.658,
        listed=[
            LoadedMove(PlannedMove(number, way, 600, speed_m_s, ramp_s), 0, 0.035, 0.865)
            for number, way in ((1, 1), (2, -1))
        ],
    )
    phases = cycle.phases()
    assert [abs(p.torque_nm) for p in phases] == pytest.approx(
        [1.1, 0.9, 0.7, 0.63, 0.83, 1.03, 0.658]
    )
    assert [p.time_s for p in phases] == pytest.approx([0.2, 1.8, 0.2, 0.2, 1.8, 0.2, 7.6])
    assert [cycle.rms_nm, rms_nm(phases)] == pytest.approx([0.743, 0.743], rel=0.01)


def stepped(answers, best, rotor_kg_m2=0, ratio=1, step_s=2e-5):
    """The torque at every step of time, from Newton's law and the answers alone."""
    values, unit, share = best.values, best.unit, answers["smoothing"]
    radius_m, angle = values["pitch_mm"] / 2000 / math.pi, math.radians(answers["incline_deg"])
    shaft_m = unit.shaft_diameter_mm / 1000, values["shaft_cut_length_mm"] / 1000
    shaft_kg_m2 = 7850 * math.pi * shaft_m[0] ** 4 * shaft_m[1] / 32
    gain, torques = ratio * (1 if ratio == 1 else 0.9), []

    def weight_n(load_kg):
        return (load_kg + unit.mass_kg) * 9.81 * math.sin(angle)

    for move in answers["moves"]:
        load_kg = answers["mass_kg"] + move.get("added_mass_kg", 0)
        ramp_s = move.get("acceleration_time_s", answers["acceleration_time_s"])
        way, speed_m_s = math.copysign(1, move["distance_mm"]), move["speed_m_s"]
        times_s, edge_s = np.arange(step_s / 2, ramp_s, step_s), share * ramp_s / 2
        shape = np.interp(times_s, [0, edge_s, ramp_s - edge_s, ramp_s], [0, 1, 1, 0])
        rising = shape * speed_m_s / (shape.sum() * step_s)
        ramps_m = 2 * rising.cumsum().sum() * step_s**2
        run = np.zeros(round((abs(move["distance_mm"]) / 1000 - ramps_m) / speed_m_s / step_s))
        accelerations = way * np.concatenate([rising, run, -rising])
        drag_n = 0.01 * load_kg * 9.81 * math.cos(angle) + move.get("force_n", 0)
        forces_n = (load_kg + unit.mass_kg) * accelerations + weight_n(load_kg) + way * drag_n
        turning = accelerations / radius_m
        at_shaft = forces_n * radius_m + shaft_kg_m2 * turning + way * unit.idle_torque_ncm / 100
        torques += list(at_shaft / gain + rotor_kg_m2 * ratio * turning)
        torques += [weight_n(load_kg) * radius_m / gain] * round(move.get("dwell_s", 0) / step_s)
    pause = round(3600 / answers["cycles_per_hour"] / step_s) - len(torques)
    return np.array(torques + [weight_n(answers["mass_kg"]) * radius_m / gain] * pause)


@pytest.mark.parametrize("smoothing", [0.01, 0.4, 1])
def test_a_smoothed_cycle_agrees_with_stepping_through_time(size, smoothing):
    moves = [
        {"distance_mm": 300, "speed_m_s": 0.4, "added_mass_kg": 6, "acceleration_time_s": 0.3},
        {"distance_mm": 20, "speed_m_s": 0.05, "force_n": 80, "added_mass_kg": 6, "dwell_s": 0.5},
        {"distance_mm": -320, "speed_m_s": 0.5},
    ]
    answers = FEED | {"incline_deg": 30, "smoothing": smoothing, "cycles_per_hour": 1000}
    answers |= {"moves": moves, **SERVO_100_W, "motor.ratio": 2}
    best = size(answers).recommended
    torques = stepped(answers, best)
    expected = [np.abs(torques).max(), np.sqrt(np.mean(torques**2))]
    assert [best.cycle.peak_nm, best.cycle.rms_nm] == pytest.approx(expected, rel=1e-3)

    drive = own_drive(best.case.app, best.cycle, best.case.family)
    at_motor = stepped(answers, best, SERVO_100_W["motor.rotor_inertia_kg_cm2"] / 1e4, 2)
    expected = [np.abs(at_motor).max(), np.sqrt(np.mean(at_motor**2))]
    assert [drive.peak_nm, drive.rms_nm] == pytest.approx(expected, rel=1e-3)

    curves, times_s = curves_of(best.cycle), np.arange(0.0137, 3.6, 0.05)
    drawn = np.interp(times_s, curves.times_s, curves.torques_nm)
    assert drawn == pytest.approx(torques[(times_s / 2e-5).astype(int)], abs=2e-3)
    ways_mm = 1000 * np.cumsum(
        np.diff(curves.times_s) * np.convolve(curves.speeds_m_s, [0.5, 0.5], "valid")
    )
    assert ways_mm == pytest.approx(curves.positions_mm[1:], abs=1e-6)
    assert (curves.positions_mm.max(), curves.positions_mm[-1]) == pytest.approx((320, 0))


def comparable(candidate):
    figures = [x for f in candidate.findings for x in (f.value, f.limit)]
    values = {
        name: math.nan if value is None else value
        for name, value in candidate.values.items()
        if name != "move_time_s"
    }
    case, statuses = candidate.case, [(f.rule.id, f.status) for f in candidate.findings]
    notes = [(note.id, plainly(note.message)) for note in candidate.notes if note.id != "no_motor"]
    said = case.unit, case.units, case.bearings, statuses, notes, bool(candidate.no_motor)
    return said, [line.code for line in candidate.order], values, figures


@given(answers=nuts | built_nuts | timed_nuts)
def test_out_and_back_as_two_moves_has_the_same_result(size, answers):
    listed = dict(answers)
    pace = {"speed_m_s": listed.pop("speed_m_s", None), "time_s": listed.pop("move_time_s", None)}
    stroke_mm = listed.pop("stroke_mm")
    listed["moves"] = [{"distance_mm": way * stroke_mm, **pace} for way in (1, -1)]
    for old, new in zip(size(answers).ranked, size(listed).ranked, strict=True):
        (*said, values, figures), (*said_too, values_too, figures_too) = map(comparable, (old, new))
        assert said == said_too
        assert values_too == pytest.approx(values, rel=1e-9, nan_ok=True)
        assert figures_too == pytest.approx(figures, rel=1e-9, nan_ok=True)


@settings(max_examples=40)
@given(answers=cycling_nuts, figure=st.sampled_from(["mass_kg", "a_mm", "idle_torque_ncm"]))
def test_a_missing_figure_rules_out_no_type_that_fits_the_moves(size, shipped, answers, figure):
    fitting = some({c.unit.name for c in size(answers).ranked if c.verdict.fits})
    lacking = size(answers, with_types(shipped, "RS", lambda unit: {figure: None})).ranked
    assert [c for c in lacking if c.unit.name in fitting and c.verdict is Status.FAIL] == []


def test_the_calculation_is_written_out_without_the_nuts_mass_too(size, shipped):
    lacking = size(FEED, with_types(shipped, "RS", lambda unit: {"mass_kg": None})).ranked[0]
    steps = [step for steps in lacking.workings.values() for step in steps]
    assert "F_P" in legend(steps)
    assert deciding_moves(lacking) == []


def test_smoothing_doubles_the_force_to_accelerate_out_and_back_too(size):
    best = size(NUT, type="RS3-08-4", smoothing=1).recommended
    # Worked: 2 · 4.09 · 0.15 / 0.2 · 2 + 0.3924
    assert best.values["required_thrust_n"] == pytest.approx(12.6624)
    plain = size(NUT, type="RS3-08-4").recommended.values
    assert (
        best.values["shaft_acceleration_torque_ncm"] == 2 * plain["shaft_acceleration_torque_ncm"]
    )
    assert best.values["move_time_s"] == plain["move_time_s"]


def test_the_stroke_is_the_range_of_the_moves_unless_a_longer_one_is_given(size):
    moves = [{"distance_mm": mm, "speed_m_s": 0.1} for mm in (100, -350, 250)]
    same = size(FEED, type="RS4-20-4", moves=moves).recommended.values
    longer = size(FEED, type="RS4-20-4", moves=moves, stroke_mm=500).recommended.values
    assert (same["shaft_length_mm"], longer["shaft_length_mm"]) == (491, 641)
    # Worked: either way a cycle has a path of 700 mm.
    assert longer["life_cycles"] == pytest.approx(longer["life_km"] / 700e-6)


def test_the_wanted_life_takes_the_mean_speed(size):
    # Worked: 400 · 2000 cycles of 4.25 s run 944.4 h a year. At 420 N the rings last 12,729 h, so
    # 28,333 h allow 420 · (12,729 / 28,333)^(1/3) = 321.7 N.
    best = size(FEED, type="RS4-20-4", min_life_years=30).recommended
    assert check(best, "life").limit.value == pytest.approx(28_333.33)
    assert best.values["set_thrust_n"] == 320


# Worked for 0.7 kg of nut. The counterweight balances 16.7 kg but for 6.9 N, and pulls the empty
# 6.7 kg up with 91.2 N.
def test_holding_the_empty_carriage_can_decide(size):
    moves = [{"distance_mm": mm, "speed_m_s": 0.05, "added_mass_kg": 10} for mm in (600, -600)]
    answers = LOADED_LIFT | {"moves": moves, "counterweight_kg": 16, "cycles_per_hour": 10}
    best = size(answers, type="RS4-25-4").recommended
    assert best.values["required_thrust_n"] == pytest.approx(2 * 9.3 * 9.81)
    assert best.values["contact_force_n"] == pytest.approx(600 + 9.3 * 9.81)
    assert best.values["holding_torque_ncm"] == pytest.approx(9.3 * 9.81 * 1.25 / 2 / math.pi)
    assert best.values["running_torque_ncm"] == pytest.approx(20 + 0.7 * 9.81 * 1.25 / 2 / math.pi)
    nut, _, motor = (plainly(sentence) for _, sentence in deciding_moves(best))
    assert nut == "The load needs the most thrust at rest: 182 N."
    assert motor.endswith("It warms up most at rest.")


def test_a_limit_on_an_obstacle_counts_the_added_mass(size):
    # Worked: 600 N less 16.7 kg · 9.81
    best = size(LOADED_LIFT, type="RS4-25-4", max_contact_force_n=600).recommended
    assert best.values["set_thrust_n"] == 436


def test_the_lightest_load_carries_what_a_move_adds(size):
    best = size(LOADED_LIFT, type="RS4-25-4", counterweight_kg=20, lightest_mass_kg=1).recommended
    # Worked, coming down with 1.7 kg: 2 · (21.7 · 0.3 / 0.2 + 18.3 · 9.81)
    assert best.values["required_thrust_n"] == pytest.approx(424.146)
    assert best.values["holding_torque_ncm"] == pytest.approx(18.3 * 9.81 * 1.25 / 2 / math.pi)


def test_a_riding_load_is_the_heaviest(size):
    riding = with_move(FEED, 2, added_mass_kg=4) | {"own_carriage": False, "type": "RS4-35-4"}
    best = size(riding).subject
    assert plainly(check(best, "riding_load").message).startswith("Move 2: The load weighs 118 N")
    assert (
        best.values["sag_mm"]
        == size(riding, mass_kg=12, moves=FEED["moves"]).subject.values["sag_mm"]
    )
    assert "It carries the most in move 2: 12 kg." in plainly(deciding_moves(best)[1][1])


def test_braking_takes_the_longest_way_of_any_move(size):
    best = size(with_move(FEED, 3, time_s=None, speed_m_s=0.3, acceleration_time_s=0.5)).recommended
    assert best.stopping.braking_mm == 75  # Worked: 500 · 0.3 · 0.5, though move 1 is faster.


@pytest.mark.parametrize(
    ("answers", "check_id", "message"),
    [
        (NAMED_FEED, "thrust", "Move 2 (Feed): The load needs 204 N; the thrust is set to 420 N."),
        (NAMED_FEED, "move", "Move 1 (Approach): Starting and braking take 40 mm of its 300 mm."),
        (NAMED_FEED, "cycle", "The moves and their dwells take 5.55 s of a cycle of 9 s."),
        (
            FEED | {"cycles_per_hour": 700},
            "cycle",
            "The moves and their dwells take 5.55 s, but a cycle has only 5.14 s. Move faster, or "
            "run at most 648 cycles per hour.",
        ),
        (
            with_move(NAMED_FEED, 2, speed_m_s=0.3, acceleration_time_s=0.3),
            "move",
            "Move 2 (Feed): Starting and braking take 90 mm, but the move is only 50 mm long and "
            "would "
            "never reach its speed. Travel at 0.166 m/s at most, or start and brake within "
            "0.166 s.",
        ),
        (
            RESONANT,
            "critical_speed",
            "Move 1: At 1,440 rpm the shaft would whip; it runs smoothly up to 1,100 rpm.",
        ),
    ],
)
def test_a_check_names_its_move(size, answers, check_id, message):
    assert plainly(check(size(answers).candidates[0], check_id).message) == message


def test_which_move_decides(size):
    said = [tuple(map(plainly, row)) for row in deciding_moves(size(LOADED_LIFT).recommended)]
    assert said == [
        ("Nut", "The load needs the most thrust in move 1: 353 N."),
        ("Shaft", "It turns fastest in move 2: 1,440 rpm."),
        ("Motor", "Its torque peaks in move 1: 64.7 Ncm at the shaft. It warms up most in move 1."),
    ]
    assert deciding_moves(size(NUT).recommended) == []


def test_without_a_motor_the_move_and_its_force_are_named(size, shipped):
    cycle = size(NAMED_FEED).recommended.cycle
    assert plainly(why_no_motor(cycle, shipped.motors[:1])).endswith(
        "43.1 Ncm, 97 % goes into the process force, friction and idling. That is in move 2 (Feed)."
    )


def test_the_running_torque_may_be_that_of_a_rest_and_the_inertia_is_the_largest(size):
    answers = with_move(with_move(LOADED_LIFT, 1, added_mass_kg=None), 2, added_mass_kg=15)
    values = size(answers, type="RS4-25-4", max_units=1).subject.values
    # Worked: going down, idling helps to hold 21.7 kg, and at rest it does not.
    assert values["running_torque_ncm"] == pytest.approx(21.7 * 9.81 * 1.25 / 2 / math.pi)
    # Worked: the known case's 3.21983e-4 with 5 kg more at 1.98944 mm.
    assert values["load_inertia_kg_m2"] == pytest.approx(3.41772e-4, rel=1e-5)


def test_of_moves_that_all_whip_the_fastest_is_named(size):
    moves = [(1000, 0.26), (1000, 0.3), (-2000, 0.5)]
    answers = RESONANT | {"moves": [{"distance_mm": mm, "speed_m_s": v} for mm, v in moves]}
    assert plainly(check(size(answers).subject, "critical_speed").message).startswith(
        "Move 2: At 1,440"
    )


def test_a_slower_move_can_cross_the_resonance_of_a_riding_load(size):
    answers = with_move(RESONANT, 1, speed_m_s=0.2) | {"own_carriage": False}
    message = plainly(check(size(answers).subject, "critical_speed").message)
    assert message.startswith("Move 1: The load on the shaft lowers its critical speed")
    assert message.endswith("At 960 rpm it would cross that resonance on every stroke.")


def test_every_life_that_is_shown_takes_the_mean_speed(size):
    best = size(FEED).recommended
    # Worked from the known case: 12,729 h · (420 / 310)³
    assert longer_lives(best)[0].life_h == pytest.approx(31_656, rel=1e-4)
    svg = life_chart(best).svg
    dot = re.search(r'<circle cx="([\d.]+)" cy="([\d.]+)"', svg)
    assert f'L{dot[1]} {dot[2]}"' in svg  # At the rated thrust, the curve ends in the dot.
    light = size(with_move(FEED, 2, force_n=None), type="RS4-15-4", hours_per_year=8000).recommended
    # Worked: (5590 / (2.5 · 260))³ · 10⁶ / (60 · 1317.6 rpm)
    assert plainly(thrust_sentence(light)).endswith("they would last only 8,050 h.")
