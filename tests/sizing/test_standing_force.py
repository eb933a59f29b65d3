"""Counterweights, two loads and a centre bearing, beyond what the whole cases show."""

import pytest
from hypothesis import given

from configurator.sizing.axis.cycle import peak_nm, rms_nm
from configurator.sizing.axis.drivetrain import drivetrain_of
from configurator.sizing.basics.status import Status
from configurator.sizing.what_if.headroom import longer_lives
from tests.axis_cases import SERVO_100_W
from tests.benches import LIFT_20
from tests.buildable_cases import BUILDABLE
from tests.helpers import check, with_types
from tests.strategies import built_nuts, own_motors, some

TWO_LOADS = BUILDABLE["The same counterweight, with the load taken off"]["answers"]
DOORS = BUILDABLE["Double doors on a centre bearing, in place of size 50"]["answers"]


def test_a_motor_must_suit_the_lightest_load_too(size):
    motor = drivetrain_of(size(TWO_LOADS | SERVO_100_W).recommended, ()).own
    # Worked: the case's torques, and 6.59e-6 kg·m² · 359.04 rad/s² for the rotor.
    found = motor.peak_nm, motor.running_nm, motor.rms_nm
    assert found == pytest.approx((1.30554 + 0.00237, 0.899462, 0.6748), rel=1e-3)


def test_a_unit_of_unknown_mass_may_balance_its_counterweight(size, shipped):
    # The nut's own 4.2 kg make up the balance. A weightless one would hold 41 N, and need 83 N.
    lift = LIFT_20 | {"type": "RS4-60-3", "counterweight_kg": 8.65, "max_thrust_n": 60}
    assert size(lift).recommended
    lacking = with_types(shipped, "RS", lambda unit: {"mass_kg": None})
    assert check(size(lift, lacking).subject, "thrust").status is Status.UNKNOWN


def test_a_longer_life_is_offered_only_with_a_reserve_on_what_is_held(size):
    # Worked: 173 N would move it, but with the weight it needs 251 N, so 210 N are too little.
    lives = longer_lives(size(LIFT_20, mass_kg=7.45).recommended)
    assert [life.set_thrust_n for life in lives] == [310]
    assert longer_lives(size(LIFT_20, counterweight_kg=4).recommended) == []


def test_a_centre_bearing_leaves_the_limits_of_half_the_length(size):
    nut = size(DOORS).recommended
    # Worked: 0.4 mm/m · 1.043 m, and 0.5 · 2 · π² · 210000 · 19175 / 1043²
    limits = check(nut, "sag").limit.value, check(nut, "buckling").limit.value
    assert limits == pytest.approx((0.4172, 36533), rel=1e-4)


@given(answers=built_nuts, motor=own_motors)
def test_a_motors_torques_are_those_of_its_phases(size, answers, motor):
    train = drivetrain_of(some(size(answers | motor).recommended), ())
    drive, rotor_kg_m2 = train.own, motor["motor.rotor_inertia_kg_cm2"] / 1e4
    share = 1 if drive.ratio == 1 else 0.9
    loads = [load.at_motor(drive.ratio, share, rotor_kg_m2) for load in train.cycle.loads]
    stepped = max(map(peak_nm, loads)), max(map(rms_nm, loads))
    assert (drive.peak_nm, drive.rms_nm) == pytest.approx(stepped)
