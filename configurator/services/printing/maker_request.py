"""The page that asks the maker for the figures that a preliminary sizing lacks."""

from dataclasses import dataclass

from configurator.services.results.figures import Row
from configurator.services.results.reports import Report
from configurator.sizing.asking.answers import questions_of
from configurator.sizing.basics.catalog import FIGURE_NAMES
from configurator.sizing.basics.status import Status
from configurator.sizing.basics.text import Text, text
from configurator.sizing.candidate import Candidate
from configurator.sizing.checks.base import Check
from configurator.sizing.explain.request import FIGURE_SYMBOLS, Given
from configurator.sizing.families import METHODS

_CONDITIONS = (
    "stops_on_rotating_shaft",
    "safety_factor",
    "min_life_h",
    "max_thrust_n",
    "max_sag_mm",
    "max_shaft_speed_rpm",
    "max_shaft_diameter_mm",
    "max_housing_mm",
    "min_temperature_c",
    "max_temperature_c",
)


@dataclass(frozen=True)
class AskedFigure:
    name: Text
    symbol: str
    unit: str
    by_type: list[float | None]
    """None is a box to fill in."""


@dataclass(frozen=True)
class MakerRequest:
    given: list[Given]
    candidates: list[Candidate]
    """The types in question. They share one size and one bearing arrangement."""
    doubts: list[Text]

    @property
    def lead(self) -> Candidate:
        return self.candidates[0]

    @property
    def conditions(self) -> list[Row]:
        """What bears on the choice and has no symbol."""
        case = self.lead.case
        questions, answers = questions_of(case.family), case.app.answers
        options = [f.name for f in case.features if f.question != "shaft_rotation"]
        carried = text("Its own carriage") if case.app.own_carriage else text("The shaft")
        rotation = [f.name for f in case.features if f.question == "shaft_rotation"]
        return [
            Row(text("Options"), options),
            Row(text("Shaft rotation"), rotation),
            Row(text("Bearings"), case.bearings.name),
            Row(text("What carries the load"), carried),
            *(
                Row(questions[name].label, questions[name].shown(answers[name]))
                for name in _CONDITIONS
                if name in answers and answers[name] is not questions[name].default
            ),
        ]

    @property
    def figures(self) -> list[AskedFigure]:
        missing = {name for candidate in self.candidates for name in candidate.missing_figures}
        return [
            AskedFigure(
                FIGURE_NAMES[name], symbol, unit, [getattr(c.unit, name) for c in self.candidates]
            )
            for name, (symbol, unit) in FIGURE_SYMBOLS.items()
            if name in missing
        ]

    @property
    def has_unconfirmed_code(self) -> bool:
        return not all(candidate.unit.code_confirmed for candidate in self.candidates)

    @property
    def to_confirm(self) -> list[Check]:
        return [
            check
            for check in (self.lead.supposed or self.lead).checks
            if check.status is Status.WARN
        ]


def maker_request(report: Report) -> MakerRequest | None:
    """None where no verdict waits for a figure, or the family has no such request."""
    if report.preliminary:
        candidates = report.preliminary.same_size
    elif report.sheet and report.sheet.candidate.verdict is Status.UNKNOWN:
        candidates = [report.sheet.candidate]
    else:
        return None
    given = METHODS[report.selection.family.code].request_values(candidates[0].case)
    doubts = report.preliminary.doubts if report.preliminary else []
    return MakerRequest(given, candidates, doubts) if given else None
