"""The live panel: the best unit so far, or what is still needed for one."""

from dataclasses import dataclass

from configurator.services.results.reports import Report
from configurator.sizing.asking.move_questions import MOVES
from configurator.sizing.basics.text import Sayable, Text, text
from configurator.sizing.candidate import Candidate
from configurator.sizing.checks.base import Check
from configurator.wizard.state import State
from configurator.wizard.steps import SIDE_STEPS


@dataclass(frozen=True)
class Wrong:
    label: Sayable
    message: Text


class Panel:
    def __init__(self, state: State) -> None:
        self.report = Report(state.selection) if state.selection else None
        self.candidate: Candidate | None = self.report.selection.subject if self.report else None
        self.needed: list[Sayable] = []
        self.wrong: list[Wrong] = []
        if not state.problems:
            return
        asked = [q.name for step in (*state.steps, *SIDE_STEPS) for q in state.on(step)]
        for name in filter(state.problems.__contains__, dict.fromkeys(asked)):
            problem = state.problems[name]
            label = (
                text("Task")
                if name == "task"
                else state.questions[name].as_asked(state.answers).label
            )
            if state.is_given(name) or name == MOVES.name:
                self.wrong.append(Wrong(label, problem))
            else:
                self.needed.append(label)

    @property
    def checks(self) -> list[Check]:
        if not (candidate := self.candidate):
            return []
        candidate = candidate.supposed or candidate
        checks = (candidate.check(f) for f in candidate.findings if f.rule.in_live_panel)
        return [check for check in checks if check.utilisation is not None]

    @property
    def announcement(self) -> Sayable:
        """One sentence for a screen reader."""
        if self.wrong:
            return [
                text("{label}: {message}", label=w.label, message=w.message) for w in self.wrong
            ]
        if self.report is None:
            return text("Still needed: {answers}.", answers=self.needed)
        if self.report.preliminary:
            return text(
                "Size {size} is the smallest that the shaft and the speed allow.",
                size=self.report.preliminary.lead.unit.shaft_diameter_mm,
            )
        if self.candidate is None:
            return self.report.why_none[0]
        name = self.candidate.unit.name
        if self.candidate.supposed:
            return text("{name} will probably do.", name=name)
        if trouble := self.candidate.motor_trouble:
            return text("{name}: {reason}", name=name, reason=trouble.words)
        if self.candidate.verdict.fits:
            return text("{name} fits.", name=name)
        return text("{name}: {reason}", name=name, reason=self.candidate.deciding_checks[0].message)
