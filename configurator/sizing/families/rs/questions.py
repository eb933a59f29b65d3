"""What we ask about a drive nut's application."""

from collections.abc import Iterator
from dataclasses import replace

from configurator.sizing.asking.common_questions import (
    LENGTH_LIMITS_MM,
    SHAFT_LENGTH,
    SPEED,
    STROKE,
    typical,
)
from configurator.sizing.asking.tasks import Task
from configurator.sizing.basics.catalog import Family
from configurator.sizing.basics.text import Text, exact, text
from configurator.sizing.families.rs.application import HOURS_PER_YEAR
from configurator.sizing.questions import MISSING, Answers, Choice, Kind, Measure, Question, flag

MOST_UNITS = 4

TASKS = (
    Task(
        "position",
        text("Position or feed something"),
        text("The motor starts, stops and reverses the movement, as with a screw."),
    ),
)


CYCLE = (
    Question(
        "move_time_s",
        text("Time for one move"),
        text(
            "In place of the speed: the whole stroke one way, such as {stroke} in {time}. We ask "
            "for the stroke next.",
            stroke=typical(800, "mm"),
            time=typical(3, "s"),
        ),
        unit="s",
        limits=(0.002, 1_000_000),
    ),
    Question(
        "cycles_per_hour",
        text("Cycles per hour"),
        text("Out and back is one cycle; for example 300. This gives the life in years."),
        limits=(0.000001, 1_000_000),
        measure=Measure.CYCLES_PER_HOUR,
    ),
    Question(
        "hours_per_year",
        text("Working hours per year"),
        text(
            "One shift is about {one}, and three are {three}.",
            one=typical(2000, "h"),
            three=typical(6000, "h"),
        ),
        unit="h",
        limits=(1, 8760),
        default=HOURS_PER_YEAR,
        measure=Measure.HOURS_PER_YEAR,
    ),
    Question(
        "min_life_years",
        text("Wanted life in years"),
        text("It needs the cycles per hour. Machines are often built for 10 years."),
        unit="years",
        limits=(0.001, 1000),
    ),
    Question(
        "shaft_cut_length_mm",
        text("Cut length of the shaft"),
        text("From end to end. Left empty, we add what bearings and coupling need."),
        unit="mm",
        limits=(LENGTH_LIMITS_MM[0], 25_000),
    ),
)

# No typical values here: they stand on the motor's data sheet.
_MOTOR_FIGURES = (
    Question(
        "motor.rated_speed_rpm", text("Rated speed of the motor"), unit="rpm", limits=(1, 100_000)
    ),
    Question(
        "motor.rated_torque_nm",
        text("Rated torque of the motor"),
        unit="Nm",
        limits=(0.0001, 10_000),
    ),
    Question(
        "motor.peak_torque_nm",
        text("Peak torque of the motor"),
        unit="Nm",
        limits=(0.0001, 100_000),
    ),
    Question(
        "motor.rotor_inertia_kg_cm2",
        text("Inertia of the rotor"),
        unit="kg·cm²",
        limits=(0.00001, 100_000),
    ),
)
OWN_MOTOR = (
    *_MOTOR_FIGURES,
    Question(
        "motor.ratio",
        text("Gear ratio"),
        text("Turns of the motor per turn of the shaft; 1 is a direct drive."),
        limits=(0.01, 1000),
        default=1.0,
        measure=Measure.RATIO,
    ),
)


def _pitch_choice(ratio: float, family: Family) -> Choice:
    if ratio == family.standard_pitch_ratio:
        return Choice(ratio, text("{ratio} × shaft diameter (standard)", ratio=exact(ratio)))
    return Choice(ratio, text("{ratio} × shaft diameter", ratio=exact(ratio)))


def questions(family: Family) -> tuple[Question, ...]:
    return (
        replace(SPEED, required=False),
        *CYCLE,
        *OWN_MOTOR,
        STROKE,
        replace(
            SHAFT_LENGTH,
            hint=text("Between the bearing centres. Left empty, we work it out from the stroke."),
        ),
        Question(
            "acceleration_time_s",
            text("Time to start or stop"),
            text(
                "Whichever is shorter. {brisk} is brisk and {gentle} is gentle.",
                brisk=typical(0.1, "s"),
                gentle=typical(0.5, "s"),
            ),
            unit="s",
            limits=(0.001, 600),
            required=True,
        ),
        Question(
            "pitch_ratio",
            text("Pitch"),
            text("The travel per turn of the shaft. A finer pitch needs a faster shaft."),
            Kind.ONE_OF,
            choices=tuple(_pitch_choice(ratio, family) for ratio in family.pitch_ratios[::-1]),
            default=family.standard_pitch_ratio,
        ),
        Question(
            "pitch_mm",
            text("Specific pitch"),
            text(
                "Instead of a step: an exact travel per turn, such as {typical}.",
                typical=typical(6, "mm"),
            ),
            unit="mm",
            limits=(0.01, 1000),
            measure=Measure.PITCH,
        ),
        Question(
            "pitch_direction",
            text("Pitch direction"),
            kind=Kind.ONE_OF,
            choices=(
                Choice("right", text("Right-hand"), text("Travels like a nut on a normal screw.")),
                Choice("left", text("Left-hand"), text("Travels the other way.")),
                Choice(
                    "opposed",
                    text("Opposed pair"),
                    text(
                        "Two loads move apart and together. Give mass, stroke and forces for "
                        "one side."
                    ),
                ),
            ),
            default="right",
        ),
        flag(
            "steady_rollers",
            text("Steady rollers"),
            text("They run on a guide bar and keep the nut from turning with the shaft."),
        ),
        Question(
            "max_units",
            text("Most nuts to link"),
            text("Linked nuts add their thrust. We take more than one only where it helps."),
            Kind.WHOLE_NUMBER,
            limits=(1, MOST_UNITS),
            default=2,
        ),
    )


def conflicts(answers: Answers, given: set[str]) -> Iterator[tuple[str, Text]]:
    yield from _cycle_conflicts(answers, given)
    if "motor" in given:
        yield from _motor_conflicts(answers, given)
    if not given & {"stroke_mm", "shaft_length_mm"}:
        yield "stroke_mm", text("Give the stroke, the shaft length or both.")
    if given >= {"pitch_ratio", "pitch_mm"}:
        yield "pitch_mm", text("Give a pitch step or a specific pitch, not both.")
    if "pitch_mm" not in given and answers.get("pitch_ratio") is None:
        yield "pitch_ratio", text("No standard pitch is on file. Choose a pitch.")


def _cycle_conflicts(answers: Answers, given: set[str]) -> Iterator[tuple[str, Text]]:
    if given >= {"speed_m_s", "move_time_s"}:
        yield "move_time_s", text("Give the speed or the time for one move, not both.")
    elif not given & {"speed_m_s", "move_time_s"}:
        yield "speed_m_s", MISSING
    if "stroke_mm" not in given and "move_time_s" in given:
        yield "stroke_mm", text("The time for one move needs the stroke.")
    if "stroke_mm" not in given and "cycles_per_hour" in given:
        yield "stroke_mm", text("The cycles per hour need the stroke.")
    if "cycles_per_hour" not in given and "min_life_years" in given:
        yield "cycles_per_hour", text("A life in years needs the cycles per hour.")
    move_s, ramp_s = answers.get("move_time_s"), answers.get("acceleration_time_s")
    if move_s and ramp_s and move_s < 2 * ramp_s:
        problem = text(
            "Starting and braking alone take {least}. Allow at least that, or start and stop "
            "within {ramp}.",
            least=exact(2 * ramp_s, "s"),
            ramp=exact(move_s / 2, "s"),
        )
        yield "move_time_s", problem


def _motor_conflicts(answers: Answers, given: set[str]) -> Iterator[tuple[str, Text]]:
    yield from ((each.name, MISSING) for each in _MOTOR_FIGURES if each.name not in given)
    rated_nm, peak_nm = answers.get("motor.rated_torque_nm"), answers.get("motor.peak_torque_nm")
    if rated_nm and peak_nm and peak_nm < rated_nm:
        yield "motor.peak_torque_nm", text("The peak torque cannot be below the rated torque.")
