from dataclasses import replace

import pytest

from configurator.sizing.axis.drivetrain import drivetrain_of
from configurator.sizing.basics.status import Status
from tests.axis_cases import LIFT, SERVO_100_W, SLIDE, TIMED
from tests.helpers import TRAVERSE, check, plainly


@pytest.fixture
def train(size, shipped):
    def train(answers, motors=shipped.motors):
        return drivetrain_of(size(answers).candidates[0], motors)

    return train


def readings(drive):
    return [figure.value for each in drive.checks for figure in (each.value, each.limit)]


def test_a_direct_drive_adds_its_rotor(train):
    # Worked: α = 1256.6 rad/s², so the rotor takes 0.00828 Nm.
    expected = [2400, 3000, 8.8607, 10, 0.13306, 0.888, 0.041317, 0.2544, 0.051405, 0.2544]
    assert readings(train(SLIDE).proposed[0]) == pytest.approx(expected, rel=1e-4)


def test_a_gear_divides_the_torque_and_loses_a_tenth(train):
    # Worked: the shaft's torques over 2.7, and 0.003975 Nm for the rotor.
    expected = [1440, 3000, 5.1882, 10, 0.25059, 0.888, 0.15284, 0.2544, 0.2237, 0.2544]
    assert readings(train(LIFT).proposed[1]) == pytest.approx(expected, rel=1e-4)


MORE_TORQUE = "The limit is 80 % of its rated torque. Take a larger motor, or gear it further down."


# Each figure just below and just above what the slide needs.
@pytest.mark.parametrize(
    ("check_id", "figure", "failing", "passing", "message"),
    [
        (
            "motor_speed",
            "rated_speed_rpm",
            2399,
            2400,
            "The limit is its rated speed. Take a faster motor, or a lower gear ratio.",
        ),
        (
            "motor_inertia",
            "rotor_inertia_kg_cm2",
            0.0583,
            0.0584,
            "This is the load's inertia at the motor, divided by the rotor's. Take a motor with a "
            "heavier rotor, "
            "or gear it further down.",
        ),
        (
            "motor_peak_torque",
            "peak_torque_nm",
            0.166,
            0.167,
            "The limit is 80 % of its peak torque. Start more gently, or take a larger motor.",
        ),
        ("motor_rms_torque", "rated_torque_nm", 0.051, 0.052, MORE_TORQUE),
        ("motor_running_torque", "rated_torque_nm", 0.064, 0.065, MORE_TORQUE),
    ],
)
def test_each_check_of_an_own_motor(train, check_id, figure, failing, passing, message):
    motor = SERVO_100_W | {"motor.rated_torque_nm": 0.1}
    bad, good = (train(SLIDE | motor | {f"motor.{figure}": v}).own for v in (failing, passing))
    assert (check(bad, check_id).status, check(good, check_id).status) == (Status.FAIL, Status.PASS)
    assert plainly(check(bad, check_id).message) == message
    assert not bad.fits


@pytest.mark.parametrize(
    ("answers", "summary"),
    [
        (SLIDE, "Servo 100 W, direct"),
        (LIFT, "Servo 400 W, direct; or Servo 100 W, geared down 3:1"),
        (TIMED, "Servo 200 W, geared up 1:2"),
    ],
)
def test_the_proposal(train, answers, summary):
    assert plainly(train(answers).summary) == summary


@pytest.mark.parametrize(("power_w", "ratios"), [(500, [1, 3]), (501, [3])])
def test_a_direct_drive_of_over_five_times_the_power_is_dropped(train, shipped, power_w, ratios):
    by_power = {motor.rated_power_w: motor for motor in shipped.motors}
    motors = (replace(by_power[400], rated_power_w=power_w), by_power[100])
    assert [drive.ratio for drive in train(LIFT, motors).proposed] == ratios


def test_why_no_motor_fits(train, shipped):
    weakest = min(shipped.motors, key=lambda motor: motor.rated_power_w)
    too_weak = train(SLIDE, (weakest,))
    assert (too_weak.proposed, plainly(too_weak.summary)) == ([], "None on file fits")
    # Worked: the shaft's 4.0966e-5 kg·m² · 1256.6 rad/s² are 5.15 Ncm; the resistance is 5.14.
    assert plainly(too_weak.why_none) == (
        "No motor on file fits, by torque or by inertia. Of the peak torque of 12.5 Ncm, 41 % goes "
        "into spinning up the shaft itself."
    )
    gentle = train(SLIDE | {"acceleration_time_s": 0.4, "type": "RS4-15-4"}, (weakest,))
    assert plainly(gentle.why_none).endswith("58 % goes into friction, idling and the extra force.")
    slow = train(SLIDE, (replace(weakest, rated_speed_rpm=1000),))
    assert plainly(slow.why_none).endswith("none turns fast enough for 2,400 rpm at the shaft.")
    assert plainly(train(SLIDE, ()).why_none) == "No motors are on file."


def test_whether_the_motor_can_make_the_nut_slip(train):
    lift = train(LIFT | SERVO_100_W)
    # Worked: 1.11 Nm · 3 · 0.9 through the gear
    assert plainly(lift.slip_sentence(lift.proposed[1])).startswith(
        "This motor can make the nut slip: it gives the shaft up to 300 Ncm, and the nut slips at "
        "139 Ncm."
    )
    assert plainly(lift.slip_sentence(lift.own)).startswith(
        "This motor cannot make the nut slip: it gives the shaft up to 111 Ncm, and the nut slips "
        "at 139"
    )


def test_stepper_and_brake(train):
    stepper = plainly(train(LIFT).stepper)
    assert "must give 99.9 Ncm at 480 rpm on its pull-out curve" in stepper
    assert "Its own rotor comes on top" in stepper
    # n = 4800 · v, and a stepper is named up to 1500 rpm.
    fast, too_fast = (train(LIFT | {"type": "RS4-25-4", "speed_m_s": v}) for v in (0.3125, 0.3126))
    assert fast.stepper is not None
    assert too_fast.stepper is train(LIFT | SERVO_100_W).stepper is None
    assert "must hold 80.8 Ncm at the shaft" in plainly(train(LIFT).brake)
    assert train(SLIDE).brake is None


def test_no_servo_is_proposed_without_a_cycle(train):
    assert train(TRAVERSE) is None
    assert train(SLIDE | {"stroke_mm": 50}) is None  # The ramps take 60 mm.
