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
from configurator.sizing.asking.move_questions import MOVES, move_conflicts, too_little_time
from configurator.sizing.asking.tasks import Task
from configurator.sizing.basics.catalog import Family
from configurator.sizing.basics.text import Text, exact, text
from configurator.sizing.families.rs.application import HOURS_PER_YEAR, OVERTRAVEL_MM
from configurator.sizing.families.rs.motor_questions import OWN_MOTOR, motor_conflicts
from configurator.sizing.questions import MISSING, Answers, Choice, Kind, Measure, Question, flag

MOST_UNITS = 4
_NO_LENGTH = text("Give the stroke, the shaft length or both.")

TASKS = (
    Task(
        "position",
        text("Position or feed something"),
        text("The motor starts, stops and reverses the movement, as with a screw."),
        shown_later={"stroke_mm": _NO_LENGTH},
    ),
)


CYCLE = (
    Question(
        "move_time_s",
        text("Time for one move"),
        text("For the whole stroke in one direction, for example {time}.", time=typical(3, "s")),
        unit="s",
        limits=(0.002, 1_000_000),
    ),
    MOVES,
    Question(
        "smoothing",
        text("Smoothing of the ramps"),
        text(
            "0 is a plain ramp and 1 a full S-curve, which takes as long but doubles the peak "
            "acceleration."
        ),
        limits=(0, 1),
        default=0.0,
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
        text("From end to end. Left empty, it includes what bearings and coupling need."),
        unit="mm",
        limits=(LENGTH_LIMITS_MM[0], 25_000),
    ),
)

_ROOM_AND_FORCES = (
    Question(
        "overtravel_mm",
        text("Overtravel"),
        text("Free travel past each end of the stroke, in which a limit switch can act."),
        unit="mm",
        limits=(0, 1000),
        default=OVERTRAVEL_MM,
    ),
    flag(
        "centre_bearing",
        text("A bearing between the two nuts"),
        text(
            "The nuts never cross the middle. A bearing there halves the span, and may allow a "
            "thinner shaft."
        ),
    ),
    Question(
        "counterweight_kg",
        text("Counterweight"),
        text("It hangs on a rope that pulls the load up along the shaft."),
        unit="kg",
        limits=(0, 10_000),
        default=0.0,
    ),
    Question(
        "lightest_mass_kg",
        text("Lightest mass to move"),
        text(
            "Such as the empty carriage. A counterweight or gas spring pulls hardest against it. "
            "If the load never changes, repeat its mass."
        ),
        unit="kg",
        limits=(0, 10_000),
    ),
    Question(
        "steady_force_n",
        text("Steady force"),
        text(
            "A spring or a pressure that pushes towards the start, also at rest. Enter a negative "
            "value for a force that helps, such as a gas spring."
        ),
        unit="N",
        limits=(-100_000, 100_000),
        default=0.0,
    ),
    Question(
        "max_contact_force_n",
        text("Largest force on an obstacle"),
        text(
            "The slip force plus the load's own pull. Slipping protects the machine; it is no "
            "safety function for people."
        ),
        unit="N",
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
            hint=text("Between the bearing centres. Left empty, it follows from the stroke."),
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
        *_ROOM_AND_FORCES,
        flag(
            "steady_rollers",
            text("Steady rollers"),
            text("They run on a guide bar and keep the nut from turning with the shaft."),
        ),
        Question(
            "max_units",
            text("Most nuts to link"),
            text("Linked nuts add their thrust. More than one is proposed only where it helps."),
            Kind.WHOLE_NUMBER,
            limits=(1, MOST_UNITS),
            default=2,
        ),
    )


def conflicts(answers: Answers, given: set[str]) -> Iterator[tuple[str, Text]]:
    yield from _cycle_conflicts(answers, given)
    if "motor" in given:
        yield from motor_conflicts(answers, given)
    yield from _room_and_force_conflicts(answers)
    if not given & {"stroke_mm", "shaft_length_mm", MOVES.name}:
        yield "stroke_mm", _NO_LENGTH
    if given >= {"pitch_ratio", "pitch_mm"}:
        yield "pitch_mm", text("Give a pitch step or a specific pitch, not both.")
    if "pitch_mm" not in given and answers.get("pitch_ratio") is None:
        yield "pitch_ratio", text("No standard pitch is on file. Choose a pitch.")


def _cycle_conflicts(answers: Answers, given: set[str]) -> Iterator[tuple[str, Text]]:
    if MOVES.name in given:
        problem = text("The moves have their own speeds and times. Leave this out.")
        yield from ((name, problem) for name in ("speed_m_s", "move_time_s") if name in given)
        yield from move_conflicts(answers, given)
    else:
        yield from _out_and_back_conflicts(answers, given)
    if "cycles_per_hour" not in given and "min_life_years" in given:
        yield "cycles_per_hour", text("A life in years needs the cycles per hour.")


def _out_and_back_conflicts(answers: Answers, given: set[str]) -> Iterator[tuple[str, Text]]:
    if given >= {"speed_m_s", "move_time_s"}:
        yield "move_time_s", text("Give the speed or the time for one move, not both.")
    elif not given & {"speed_m_s", "move_time_s"}:
        yield "speed_m_s", MISSING
    if "stroke_mm" not in given and "move_time_s" in given:
        yield "stroke_mm", text("The time for one move needs the stroke.")
    if "stroke_mm" not in given and "cycles_per_hour" in given:
        yield "stroke_mm", text("The cycles per hour need the stroke.")
    if problem := too_little_time(answers.get("move_time_s"), answers.get("acceleration_time_s")):
        yield "move_time_s", problem


def _room_and_force_conflicts(answers: Answers) -> Iterator[tuple[str, Text]]:
    if answers.get("pitch_direction") == "opposed":
        problem = text("We cannot size this for an opposed pair. Leave it out, or use two axes.")
        yield from ((n, problem) for n in ("counterweight_kg", "steady_force_n") if answers.get(n))
    elif answers.get("centre_bearing"):
        yield "centre_bearing", text("A centre bearing needs an opposed pair.")
    if answers.get("centre_bearing") and answers.get("bearings") == "double_one_end":
        yield "bearings", text("With a centre bearing, double both ends or neither.")
    mass_kg, lightest_kg = answers.get("mass_kg"), answers.get("lightest_mass_kg")
    if mass_kg is not None and lightest_kg is not None and lightest_kg > mass_kg:
        yield "lightest_mass_kg", text("This is above the mass to move.")
