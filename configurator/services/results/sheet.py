"""One candidate laid out for reading."""

import json
from collections.abc import Callable
from dataclasses import dataclass
from functools import cached_property, partial

from configurator.services.charts.axis import axis_drawing
from configurator.services.charts.canvas import Chart
from configurator.services.charts.life import life_chart
from configurator.services.charts.speed import speed_chart
from configurator.services.language.wording import current_wording
from configurator.services.results.axis_sheet import (
    MOTOR_TOPICS,
    SHAFT_TOPICS,
)
from configurator.services.results.candidate_rows import axis_rows, drive_rows
from configurator.services.results.figures import Row, dimension_rows, type_rows
from configurator.services.results.offers import Offer, least_offer
from configurator.services.results.winding_sheet import GEARING_NOTES, ROLLER
from configurator.sizing.axis.cycle_curves import curves_of
from configurator.sizing.basics.catalog import FIGURE_NAMES
from configurator.sizing.basics.status import Status
from configurator.sizing.basics.steps import Step
from configurator.sizing.basics.text import Sayable, Text, text
from configurator.sizing.basics.verdicts import NO_MOTOR
from configurator.sizing.candidate import Candidate
from configurator.sizing.checks.base import Check
from configurator.sizing.codes.orders import CodePart
from configurator.sizing.explain.assumed import ASSUMED
from configurator.sizing.explain.deciding_moves import deciding_moves
from configurator.sizing.explain.decision import thrust_sentence
from configurator.sizing.explain.needs import Needs
from configurator.sizing.explain.operating_advice import our_rules
from configurator.sizing.explain.preliminary import needs_of
from configurator.sizing.explain.safety import SLIDE
from configurator.sizing.explain.symbols import legend
from configurator.sizing.families.method import Note
from configurator.sizing.what_if.probable import Reach, tension_limit

_SAID_ELSEWHERE = ("loaded_critical_speed", NO_MOTOR, SLIDE, ASSUMED, ROLLER, *GEARING_NOTES)


@dataclass(frozen=True)
class ExplainedCheck:
    check: Check
    condition: Sayable
    steps: list[Step]


class Sheet:
    """All that is said about one candidate."""

    def __init__(self, candidate: Candidate) -> None:
        self.candidate = candidate
        self.unit = candidate.unit
        self.fails = candidate.verdict is Status.FAIL

    @cached_property
    def checks(self) -> list[ExplainedCheck]:
        return [
            ExplainedCheck(check, check.condition, self.steps_of(check))
            for check in self.candidate.checks
        ]

    def steps_of(self, check: Check) -> list[Step]:
        return self.candidate.workings.get(check.id, [])

    @property
    def checks_with_late_steps(self) -> list[tuple[Check, Callable[[], list[Step]]]]:
        """For a page that may leave the calculations out."""
        return [(check, partial(self.steps_of, check)) for check in self.candidate.checks]

    @property
    def code_parts(self) -> list[CodePart]:
        """The parts of all lines in their order, each once: a pair differs in one part only."""
        columns = zip(*(line.parts for line in self.candidate.order), strict=True)
        return [part for column in columns for part in {p.letters: p for p in column}.values()]

    @cached_property
    def steps(self) -> list[Step]:
        return [step for steps in self.candidate.workings.values() for step in steps]

    @property
    def symbols(self) -> dict[str, Text]:
        return legend(self.steps)

    @cached_property
    def other_steps(self) -> list[Step]:
        """Those that belong to no check, nor to the motor or the shaft."""
        checked = {*(check.id for check in self.candidate.checks), *MOTOR_TOPICS, *SHAFT_TOPICS}
        workings = self.candidate.workings
        return [step for topic in workings if topic not in checked for step in workings[topic]]

    @cached_property
    def reach(self) -> Reach | None:
        """Only of a probable type."""
        return Reach(self.candidate, current_wording().unit) if self.candidate.supposed else None

    @cached_property
    def tension_limit(self) -> Text | None:
        return tension_limit(self.candidate, current_wording().unit)

    @cached_property
    def preliminary_reasons(self) -> list[Text]:
        candidate, found = self.candidate, []
        if self.reach:
            found += self.reach.sentences
        elif candidate.verdict is Status.UNKNOWN:
            found.append(text("Figures that the checks need are not on file."))
        if entered := sorted(self.unit.entered_by_user):
            figures = [FIGURE_NAMES[name] for name in entered]
            found.append(text("Entered by you, not verified by us: {figures}.", figures=figures))
        if not self.unit.code_confirmed:
            found.append(text("The order code is to be confirmed by the maker."))
        return found

    @cached_property
    def offer(self) -> Offer | None:
        return least_offer(self.candidate) if self.candidate.verdict is Status.UNKNOWN else None

    @property
    def urgent_notes(self) -> list[Note]:
        """What can injure."""
        return [note for note in self.candidate.notes if note.can_injure]

    @property
    def other_notes(self) -> list[Note]:
        """The advice that does not stand on the first screen."""
        shown = [*self.urgent_notes, *self.candidate.missed_marks]
        return [n for n in self.candidate.notes if n not in shown and n.id not in _SAID_ELSEWHERE]

    @property
    def objections(self) -> tuple[Check, ...]:
        """The checks behind the verdict; where that is "not known", those that warn."""
        if self.candidate.supposed:
            return self.candidate.supposed.deciding_checks
        if self.candidate.verdict is Status.UNKNOWN:
            return tuple(check for check in self.candidate.checks if check.status is Status.WARN)
        return self.candidate.deciding_checks

    @property
    def needs(self) -> Needs | None:
        return None if self.candidate.supposed else needs_of(self.candidate)

    @property
    def passing_checks(self) -> int:
        return sum(finding.status is Status.PASS for finding in self.candidate.findings)

    @cached_property
    def thrust_sentence(self) -> Text | None:
        return thrust_sentence(self.candidate)

    @property
    def drive_rows(self) -> list[Row]:
        return drive_rows(self.candidate)

    @property
    def axis_rows(self) -> list[Row]:
        return axis_rows(self.candidate)

    @cached_property
    def type_rows(self) -> list[Row]:
        return type_rows(self.unit, self.candidate.case.family)

    @cached_property
    def dimension_rows(self) -> list[Row]:
        return dimension_rows(self.unit)

    @property
    def our_rules(self) -> list[Text]:
        return list(our_rules(self.candidate.case))

    @cached_property
    def drawing(self) -> Chart | None:
        return axis_drawing(self.candidate)

    @cached_property
    def stages(self) -> str:
        """What the playing picture says from each time on, as JSON. Empty where it cannot play."""
        cycle, say = self.candidate.cycle, current_wording().say
        if self.fails or cycle is None or not cycle.reaches_its_speed:
            return ""
        stages, start_s = [], 0.0
        for move in (each.plan for each in cycle.moves):
            stages.append((start_s, say(move.label)))
            start_s += move.time_s
            stages.append((start_s, say(text("Dwell"))))
            start_s += move.dwell_s
        return json.dumps([*stages, (start_s, say(text("Pause")))])

    @cached_property
    def playable_drawing(self) -> Chart | None:
        if self.stages and (cycle := self.candidate.cycle):
            return axis_drawing(self.candidate, curves_of(cycle))
        return self.drawing

    @cached_property
    def deciding_moves(self) -> list[Row]:
        return [Row(*part) for part in deciding_moves(self.candidate)]

    @cached_property
    def charts(self) -> list[Chart]:
        return [chart for draw in (speed_chart, life_chart) if (chart := draw(self.candidate))]
