"""Direction and pitch of a nut that is picked from the catalog without sizing."""

from dataclasses import replace

from configurator.sizing.basics.catalog import Family, Feature, UnitType
from configurator.sizing.basics.text import Text, exact, text
from configurator.sizing.codes.orders import Build
from configurator.sizing.families.rs.geometry import (
    pitch_range_mm,
    pitch_steps_mm,
    standard_pitch_mm,
    step_pitch_mm,
)
from configurator.sizing.families.rs.questions import questions
from configurator.sizing.questions import Answers, Choice, Question


def _in_millimetres(pitch_mm: float) -> Text:
    """A pitch step is part of the code, so it is metric in every unit system."""
    return text("{length} mm", length=exact(pitch_mm))


def _steps_by_ratio(unit: UnitType, family: Family) -> dict[float, float]:
    return dict(zip(family.pitch_ratios, pitch_steps_mm(unit, family), strict=False))


def build_questions(unit: UnitType, family: Family) -> list[Question]:
    general = {question.name: question for question in questions(family)}
    direction, steps = general["pitch_direction"], _steps_by_ratio(unit, family)
    finest_mm, largest_mm = pitch_range_mm(unit, family)
    standard = family.standard_pitch_ratio
    return [
        replace(direction, choices=tuple(c for c in direction.choices if c.value != "opposed")),
        replace(
            general["pitch_ratio"],
            choices=tuple(
                Choice(ratio, _in_millimetres(steps[ratio])) for ratio in reversed(steps)
            ),
            default=standard if standard in steps else max(steps, default=None),
        ),
        replace(
            general["pitch_mm"],
            hint=text(
                "Instead of a step: any pitch from {low} to {high}.",
                low=exact(finest_mm, "mm"),
                high=exact(largest_mm, "mm"),
            ),
            limits=(finest_mm, largest_mm),
        ),
    ]


def build(unit: UnitType, family: Family, features: tuple[Feature, ...], answers: Answers) -> Build:
    pitch_mm = answers["pitch_mm"] or standard_pitch_mm(unit, family)
    if answers["pitch_mm"] is None and answers["pitch_ratio"] is not None:
        pitch_mm = float(step_pitch_mm(answers["pitch_ratio"], unit.shaft_diameter_mm))
    return Build(unit, features, answers["pitch_direction"], pitch_mm)


def build_answers(build: Build, family: Family) -> Answers:
    answers: Answers = {"pitch_direction": build.direction}
    for ratio, pitch_mm in _steps_by_ratio(build.unit, family).items():
        if pitch_mm == build.pitch_mm:
            return answers | {"pitch_ratio": ratio}
    return answers | {"pitch_mm": build.pitch_mm}
