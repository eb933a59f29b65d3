"""What brings a motor within reach, and what the user's own motor costs in size."""

from collections.abc import Iterator
from dataclasses import dataclass, field

from configurator.sizing.asking.answers import questions_of
from configurator.sizing.basics.text import Text, exact, text
from configurator.sizing.basics.units import Unit
from configurator.sizing.candidate import Candidate
from configurator.sizing.families import METHODS
from configurator.sizing.questions import Answers
from configurator.sizing.selection import Selection
from configurator.sizing.what_if.adjustments import (
    COMMON_DIALS,
    Switch,
    common_switches,
    other_gear_ratios,
)
from configurator.sizing.what_if.changes import Change, tried
from configurator.sizing.what_if.move_dials import MOVE_DIALS, MoveBound, beside_the_moves
from configurator.sizing.what_if.sweeps import UnitOf, current_value, round_values, tidy_value

# The dials that lower a torque, an inertia or a speed: by question, whether that is upward.
_EASING = {
    "acceleration_time_s": True,
    "move_time_s": True,
    "speed_m_s": False,
    "mass_kg": False,
    "extra_force_n": False,
    "force_n": False,
    "added_mass_kg": False,
    "stroke_mm": False,
    "cycles_per_hour": False,
}
_MOST_TRIES = 12
"""For each dial, in steps of one significant digit: a change of ten to twenty times."""
_TO_SUIT_THE_MOTOR = Switch(text("Choose the nut to suit your motor"), {"motor.must_fit": True})
_WHATEVER_THE_MOTOR = Switch(text("Choose the nut regardless"), {"motor.must_fit": None})


def changes_that_bring_a_motor(selection: Selection, unit_of: UnitOf = Unit) -> list[Change]:
    """Returns single changes after which the user's motor, or else one on file, will do."""
    subject = selection.subject
    if subject is None or subject.motor_trouble is None:
        return []

    def best_of(switches: list[Switch]) -> Change | None:
        """The first that adds no warning, else the first that fits at all."""
        fallback = None
        for change in tried(switches, selection):
            if change.outcome.verdict.fits and not change.outcome.motor_trouble:
                if change.outcome.verdict <= subject.verdict:
                    return change
                fallback = fallback or change
        return fallback

    changes = filter(None, map(best_of, _tries(selection, unit_of)))
    return sorted(changes, key=lambda change: change.outcome.verdict)


def _tries(selection: Selection, unit_of: UnitOf) -> Iterator[list[Switch]]:
    app, method = selection.application, METHODS[selection.family.code]
    if app.own_motor:
        yield from ([_TO_SUIT_THE_MOTOR], other_gear_ratios(app))
    yield from (*method.switches(app), *common_switches(app))
    for dial in MOVE_DIALS if app.moves else ():
        bound, upward = MoveBound(dial, app, app.plan), dial.upward
        if _EASING.get(dial.question) is upward and bound.start:
            values = round_values(bound.start, bound.question, unit_of, upward=upward, digits=1)
            yield [bound.switch(value) for value in map(tidy_value, values[:_MOST_TRIES])]
    for dial in beside_the_moves((*COMMON_DIALS, *method.dials), app):
        if _EASING.get(dial.question) is dial.upward and (now := current_value(app, dial.question)):
            question = questions_of(selection.family)[dial.question]
            values = round_values(now, question, unit_of, upward=dial.upward, digits=1)
            yield [
                Switch(dial.wording(exact(value, question.unit)), {dial.question: value})
                for value in map(tidy_value, values[:_MOST_TRIES])
            ]


@dataclass(frozen=True)
class WithoutTheMotor:
    """The nut that would be recommended if the user's motor did not steer the choice."""

    nut: Candidate
    geared: Change | None
    """The nearest gear ratio with which that motor gets this nut."""
    answers: Answers = field(default_factory=dict)
    """Those that give it."""

    @property
    def sentence(self) -> Text:
        name = self.nut.unit.name
        nuts = f"{self.nut.case.units} × {name}" if self.nut.case.units > 1 else name
        if self.geared is None:
            return text(
                "With another motor, {nuts} would do. No ordinary gear ratio lets yours drive it.",
                nuts=nuts,
            )
        return text("With another motor or gear ratio, {nuts} would do.", nuts=nuts)


def without_the_motor(selection: Selection) -> WithoutTheMotor | None:
    """None where the motor does not steer, or costs nothing."""
    app, chosen = selection.application, selection.recommended
    if not (app.motor_must_fit and selection.ranked) or app.type:
        return None
    regardless = next(tried([_WHATEVER_THE_MOTOR], selection))
    nut = regardless.outcome

    def is_that_nut(other: Candidate) -> bool:
        return (other.unit, other.case.units) == (nut.unit, nut.case.units)

    if not nut.can_be_recommended or (chosen and is_that_nut(chosen)):
        return None
    geared = (
        change
        for change in tried(other_gear_ratios(app), selection)
        if is_that_nut(change.outcome) and change.outcome.verdict.fits
    )
    return WithoutTheMotor(nut, next(geared, None), regardless.answers)
