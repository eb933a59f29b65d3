"""What we ask about a motor that the user has. Its data sheet gives every figure."""

from collections.abc import Iterator

from configurator.sizing.basics.text import Text, text
from configurator.sizing.families.rs.application import SERVO, STEPPER
from configurator.sizing.questions import (
    MISSING,
    Answers,
    Choice,
    Kind,
    Measure,
    Question,
    Rewording,
)

_A_STEPPER = "motor.kind", STEPPER
_PEAK = "motor.peak_torque_nm"
_FIGURES = (
    Question(
        "motor.rated_speed_rpm",
        text("Rated speed of the motor"),
        unit="rpm",
        limits=(1, 100_000),
        rewording=Rewording(
            _A_STEPPER,
            text("Speed of a point on the pull-out curve"),
            text("Take the highest speed at which you would run it."),
        ),
    ),
    Question(
        "motor.rated_torque_nm",
        text("Rated torque of the motor"),
        unit="Nm",
        limits=(0.0001, 10_000),
        rewording=Rewording(
            _A_STEPPER,
            text("Pull-out torque at that speed"),
            text("Read it off the curve for your driver's voltage. It is not the holding torque."),
        ),
    ),
    Question(
        _PEAK,
        text("Peak torque of the motor"),
        unit="Nm",
        limits=(0.0001, 100_000),
        rewording=Rewording(
            _A_STEPPER,
            text("Holding torque of the motor"),
            text("It only rates the coupling, and tells whether the nut can slip."),
        ),
    ),
    Question(
        "motor.rotor_inertia_kg_cm2",
        text("Inertia of the rotor"),
        unit="kg·cm²",
        limits=(0.00001, 100_000),
    ),
)
OWN_MOTOR = (
    Question(
        "motor.kind",
        text("Kind of motor"),
        kind=Kind.ONE_OF,
        choices=(Choice(SERVO, text("A servo motor")), Choice(STEPPER, text("A stepper motor"))),
        default=SERVO,
    ),
    *_FIGURES,
    Question(
        "motor.ratio",
        text("Gear ratio"),
        text("Turns of the motor per turn of the shaft; 1 is a direct drive."),
        limits=(0.01, 1000),
        default=1.0,
        measure=Measure.RATIO,
    ),
    Question(
        "motor.must_fit",
        text("Choose the nut to suit this motor"),
        kind=Kind.FLAG,
        choices=(
            Choice(True, text("Yes"), text("We recommend only what this motor can drive.")),
            Choice(False, text("No"), text("We choose the best nut, then check the motor.")),
        ),
        default=False,
    ),
)


def motor_conflicts(answers: Answers, given: set[str]) -> Iterator[tuple[str, Text]]:
    is_stepper = answers.get("motor.kind") == STEPPER
    needed = (each.name for each in _FIGURES if not (is_stepper and each.name == _PEAK))
    yield from ((name, MISSING) for name in needed if name not in given)
    rated_nm, peak_nm = answers.get("motor.rated_torque_nm"), answers.get(_PEAK)
    if not (rated_nm and peak_nm and peak_nm < rated_nm):
        return
    if is_stepper:
        yield _PEAK, text("The holding torque cannot be below the pull-out torque.")
    else:
        yield _PEAK, text("The peak torque cannot be below the rated torque.")
