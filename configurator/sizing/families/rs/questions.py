"""What we ask about a drive nut's application."""

from collections.abc import Iterator
from dataclasses import dataclass, replace

from configurator.sizing.application import Application
from configurator.sizing.asking.common_questions import SHAFT_LENGTH, SPEED, STROKE, typical
from configurator.sizing.asking.tasks import Task
from configurator.sizing.basics.catalog import Family
from configurator.sizing.basics.text import Text, exact, text
from configurator.sizing.families.rs.geometry import free_stroke_mm
from configurator.sizing.formulas import Numbers
from configurator.sizing.questions import Answers, Choice, Kind, Question, flag

MOST_UNITS = 4

TASKS = (
    Task(
        "position",
        text("Position or feed something"),
        text("The motor starts, stops and reverses the movement, as with a screw."),
    ),
)


@dataclass(frozen=True, kw_only=True)
class RsApplication(Application):
    speed_m_s: float
    acceleration_time_s: float
    pitch_ratio: float
    pitch_mm: float | None
    pitch_direction: str
    steady_rollers: bool

    @property
    def sides(self) -> int:
        return 2 if self.pitch_direction == "opposed" else 1

    def stroke_with(self, units: Numbers, nut_length_mm: Numbers) -> Numbers:
        """The stroke that was given, or else all that the shaft leaves beside these nuts."""
        if self.stroke_mm is not None:
            return self.stroke_mm
        assert self.shaft_length_mm is not None
        return free_stroke_mm(self.sides, self.shaft_length_mm, units, nut_length_mm)


def _pitch_choice(ratio: float, family: Family) -> Choice:
    if ratio == family.standard_pitch_ratio:
        return Choice(ratio, text("{ratio} × shaft diameter (standard)", ratio=exact(ratio)))
    return Choice(ratio, text("{ratio} × shaft diameter", ratio=exact(ratio)))


def questions(family: Family) -> tuple[Question, ...]:
    return (
        SPEED,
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
    if not given & {"stroke_mm", "shaft_length_mm"}:
        yield "stroke_mm", text("Give the stroke, the shaft length or both.")
    if given >= {"pitch_ratio", "pitch_mm"}:
        yield "pitch_mm", text("Give a pitch step or a specific pitch, not both.")
    if "pitch_mm" not in given and answers.get("pitch_ratio") is None:
        yield "pitch_ratio", text("No standard pitch is on file. Choose a pitch.")
