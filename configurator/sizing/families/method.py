"""What a family of drives must supply. Everything else in sizing is shared."""

from abc import ABC, abstractmethod
from collections.abc import Iterator
from dataclasses import dataclass
from typing import ClassVar, Generic, TypeVar

from configurator.sizing.application import Application
from configurator.sizing.asking.tasks import Task
from configurator.sizing.axis.cycle import Cycle
from configurator.sizing.axis.winding import WindingPlan
from configurator.sizing.basics.catalog import Family, Feature, UnitType
from configurator.sizing.basics.text import Sayable, Text
from configurator.sizing.basics.variants import Variants
from configurator.sizing.checks.base import Case, Rule
from configurator.sizing.codes.letters import CodeReading
from configurator.sizing.codes.orders import Build, OrderLine
from configurator.sizing.duty import Demand
from configurator.sizing.explain.needs import Needs
from configurator.sizing.explain.request import Given
from configurator.sizing.explain.workings import Workings
from configurator.sizing.formulas import Numbers
from configurator.sizing.questions import Answers, Question
from configurator.sizing.what_if.adjustments import Dial, Switch

A = TypeVar("A", bound=Application)


@dataclass(slots=True)
class Note:
    id: str
    title: Sayable
    message: Sayable
    is_ours: bool = False
    can_injure: bool = False


class Method(ABC, Generic[A]):
    code: ClassVar[str]
    figures: ClassVar[tuple[str, ...]]
    """The catalog figures that a type of this family should have."""
    rules: tuple[Rule[A], ...]
    dials: ClassVar[tuple[Dial, ...]]
    states_the_chamfer_angle: ClassVar[bool] = False
    tasks: ClassVar[tuple[Task, ...]]
    """The first is the one that needs no group of answers."""

    @property
    def levers(self) -> tuple[Dial, ...]:
        """The name that `dials` has in release 0.1."""
        return self.dials

    @abstractmethod
    def questions(self, family: Family) -> tuple[Question, ...]:
        """The questions beyond the common ones."""

    @abstractmethod
    def conflicts(self, answers: Answers, given: set[str]) -> Iterator[tuple[str, Text]]:
        """Problems between answers. `given` also names the answers that were refused."""

    @abstractmethod
    def application(self, fields: Answers) -> A:
        """Make the application from checked answers, with defaults filled in."""

    @abstractmethod
    def demand(self, app: A, family: Family, variants: Variants) -> Demand[Numbers]: ...

    @abstractmethod
    def extra_values(self, case: Case[A], cycle: Cycle | None = None) -> dict[str, float]:
        """Result values beyond the common ones. A caller that has the case's cycle hands it in."""

    @abstractmethod
    def conditions(self, case: Case[A]) -> set[str]:
        """Which of the catalog's advice conditions hold, beyond the common ones."""

    @abstractmethod
    def our_rules(self, case: Case[A]) -> Iterator[Text]:
        """Where this family's calculation goes beyond the maker's."""

    @abstractmethod
    def builds(self, case: Case[A]) -> list[Build]:
        """The different units to order."""

    @abstractmethod
    def build(
        self, unit: UnitType, family: Family, features: tuple[Feature, ...], answers: Answers
    ) -> Build:
        """One unit from the answers to `build_questions`, without any sizing."""

    @abstractmethod
    def workings(self, case: Case[A], shared: Workings) -> Workings:
        """The shared steps of the calculation with this family's own put in."""

    @abstractmethod
    def switches(self, app: A) -> Iterator[list[Switch]]:
        """Changes other than moving a number. Each list holds tries at one, smallest first."""

    @abstractmethod
    def write_code(self, build: Build, family: Family, quantity: int = 1) -> OrderLine: ...

    @abstractmethod
    def read_code(self, prefix: str, unit: UnitType, rest: str, family: Family) -> CodeReading:
        """Read what stands before and after the type's name."""

    def assumptions(self, answers: Answers, given: set[str]) -> Answers:
        """Returns typical values for what may be left out. An answer that is wrong is None."""
        return {}

    def suppositions(self, app: A, unit: UnitType) -> dict[str, float]:
        """Returns cautious figures for those that the type lacks; none if it lacks too much."""
        return {}

    def types(self, app: A, family: Family) -> tuple[UnitType, ...]:
        """Those on offer, and a retired one only where the application names it."""
        return tuple(unit for unit in family.types if not unit.retired or unit.name == app.type)

    def needed_figures(self, app: A) -> tuple[str, ...]:
        """The figures that this application's checks and values need."""
        return self.figures

    def notes(self, case: Case[A]) -> Iterator[Note]:
        """Advice that holds computed figures, so that it cannot be catalog text."""
        return iter(())

    def offered_features(self, unit: UnitType, family: Family) -> tuple[Feature, ...]:
        """The features that this type can be ordered with."""
        return tuple(f for f in family.features if unit.name not in f.not_for_types)

    def cycle(self, case: Case[A]) -> Cycle | None:
        """None where the shaft turns steadily."""
        return None

    def move_thrusts_n(self, case: Case[A]) -> list[float]:
        """Returns the thrust that each move of the plan requires."""
        return []

    def winding_plan(self, app: A) -> WindingPlan | None:
        return None

    def stand_in(self, app: A) -> Answers | None:
        """Another family that could do the job, with the answers that it needs of its own."""
        return None

    def needs(self, case: Case[A]) -> Needs | None:
        """What a type with missing figures must have; None where nothing useful can be said."""
        return None

    def request_values(self, case: Case[A]) -> list[Given]:
        """The application in the maker's symbols; empty where we write them no request."""
        return []

    def finer_pitches(self, case: Case[A]) -> list[Switch]:
        """Tries at making a slow shaft turn faster, the smallest change first."""
        return []

    def is_worth_offering(self, case: Case[A]) -> bool:
        """Whether a change that leads to this case is one that an engineer would make."""
        return True

    def has_specific_pitch(self, build: Build, family: Family) -> bool:
        """Whether the build has a pitch off the family's steps, which is priced as an option."""
        return False

    def build_conditions(self, build: Build, family: Family) -> set[str]:
        """The advice conditions that follow from the unit alone."""
        return set()

    def build_questions(self, unit: UnitType, family: Family) -> list[Question]:
        """What an order must say beyond its features."""
        return []

    def build_answers(self, build: Build, family: Family) -> Answers:
        """The answers to those questions that lead to this build."""
        return {}


def features_asked_for(answers: Answers, family: Family) -> tuple[Feature, ...]:
    def is_asked_for(feature: Feature) -> bool:
        answer = answers.get(feature.question)
        if isinstance(answer, tuple):
            return feature.key in answer
        return feature.key == (feature.question if answer is True else answer)

    return tuple(filter(is_asked_for, family.features))
