"""The shape of a check: judged over all variants at once, then worded for one of them."""

import math
from abc import ABC, abstractmethod
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import ClassVar, Generic, NamedTuple, TypeVar

from configurator.sizing.application import Application, Load
from configurator.sizing.basics.bearings import Bearings
from configurator.sizing.basics.catalog import FIGURE_NAMES, Family, Feature, UnitType
from configurator.sizing.basics.status import Mask, Status, Statuses
from configurator.sizing.basics.steps import Origin, Step
from configurator.sizing.basics.text import (
    ESTIMATE_DIGITS,
    USUAL_DIGITS,
    Amount,
    Sayable,
    Text,
    text,
)
from configurator.sizing.basics.variants import Variants
from configurator.sizing.duty import Duty
from configurator.sizing.formulas import Numbers
from configurator.sizing.formulas.mounting import cut_length_mm
from configurator.sizing.motion_plan import PlannedMove
from configurator.sizing.thrust_setting import contact_cap_n

_MOST_STATED_YEARS = 50
"""Beyond this, age ends an axis before wear does."""

_WARN = Status.WARN.value

A_co = TypeVar("A_co", bound=Application, covariant=True)
A_contra = TypeVar("A_contra", bound=Application, contravariant=True)


@dataclass(frozen=True)
class Trial(Generic[A_co]):
    """An application tried on many variants."""

    app: A_co
    family: Family
    features: tuple[Feature, ...]
    variants: Variants
    duty: Duty[Numbers]


@dataclass(frozen=True)
class Case(Generic[A_co]):
    """An application tried on one variant."""

    app: A_co
    family: Family
    features: tuple[Feature, ...]
    unit: UnitType
    units: int
    bearings: Bearings
    duty: Duty[float]

    @property
    def available_thrust_n(self) -> float:
        """Of all linked units, after what the options take."""
        return self.units * self.duty.set_thrust_n * self.duty.thrust_factor

    @property
    def free_span_mm(self) -> float:
        """The length of shaft that whips, sags and buckles as one."""
        return self.duty.shaft_length_mm / self.app.spans

    @cached_property
    def advised_cut_length_mm(self) -> float:
        shaft = self.duty.shaft_length_mm, self.unit.shaft_diameter_mm, self.bearings.double_ends
        return float(cut_length_mm(*shaft, self.duty.block_mm, self.family.block_gap_mm))

    def for_one_span(self, equation: str) -> str:
        """Returns an equation in the shaft length, with that halved beside a centre bearing."""
        return equation.replace("{l}", "({l} / 2)") if self.app.centre_bearing else equation

    def at_mean_speed(self, equation: str) -> str:
        """Returns an equation in the shaft speed, which for a list of moves is their mean."""
        return equation.replace("{n}", "{n_m}") if self.app.moves else equation

    @cached_property
    def loads(self) -> list[Load]:
        """Without what a move adds."""
        return self.app.loads(self.units * (self.unit.mass_kg or math.nan))

    def loads_with(self, added_kg: Numbers | None) -> list[Load]:
        if added_kg is None:
            return self.loads
        return self.app.loads(self.units * (self.unit.mass_kg or math.nan), added_kg)

    @cached_property
    def move_loads(self) -> list[tuple[PlannedMove, Load]]:
        """Each move with its full load, and then with the lightest where that is given."""
        plan = self.app.plan
        return [(move, load) for move in plan for load in self.loads_with(move.added_mass_kg)]

    @property
    def is_set_for_contact(self) -> bool:
        """Whether the limit on an obstacle is what the thrust is set by."""
        limit_n, duty = self.app.max_contact_force_n, self.duty
        if limit_n is None:
            return False
        return bool(duty.thrust_cap_n == contact_cap_n(limit_n, duty.held_n, self.units))

    def lacks(self, *figures: str) -> list[Text]:
        """The names of those figures that are not on file."""
        return [FIGURE_NAMES[name] for name in figures if getattr(self.unit, name) is None]

    def life(self, life_h: float | None) -> Amount:
        """A life is an estimate, so a very long one gets no digits beyond what was asked for."""
        ceiling_h = max(self.family.longest_stated_life_h, float(self.app.wanted_life_h or 0))
        return Amount(life_h, "h", ceiling=ceiling_h)

    def life_as(self, value: float | None, unit: str) -> Amount:
        """This case's life in another measure, with a ceiling that stands for the same hours."""
        ceiling_h, ceiling = self.life(None).ceiling, math.inf
        if value and self.duty.life_h > ceiling_h:
            ceiling = value * ceiling_h / self.duty.life_h
            step = 10.0 ** (math.floor(math.log10(ceiling)) - 1)
            ceiling = math.floor(ceiling / step + 1e-9) * step
        if unit == "years" and (hours := self.app.running_h_per_year):
            wanted_years = float((self.app.wanted_life_h or 0) / hours)
            ceiling = max(min(ceiling, _MOST_STATED_YEARS), wanted_years)
        return Amount(value, unit, ESTIMATE_DIGITS, ceiling=ceiling)

    def not_checked(self, *figures: str) -> Text:
        return text("Cannot be checked. Not on file: {figures}.", figures=self.lacks(*figures))


def moved_mass_kg(case: Case[Application]) -> float:
    mass_kg: float = case.app.heaviest_kg
    return mass_kg + case.units * (case.unit.mass_kg or math.nan)


class Reading(NamedTuple):
    status: Statuses
    value: Numbers
    limit: Numbers
    warns_at_best: Mask | bool = False
    """Where the status is not known, but even the most favourable reading would warn."""

    @property
    def warns(self) -> Mask:
        warns: Mask = self.status == _WARN
        return warns if self.warns_at_best is False else warns | self.warns_at_best


@dataclass(slots=True)
class Check:
    id: str
    title: Text
    status: Status
    value: Amount
    limit: Amount
    is_minimum: bool
    utilisation: float | None
    """1 at the limit; None where there is nothing to measure."""
    message: Text
    origin: Origin
    condition: Sayable = ""
    in_live_panel: bool = False
    as_asked: tuple[Amount, Amount] | None = None
    """Value and limit for people, who may have asked in another measure than programs get."""

    @property
    def figures(self) -> tuple[Amount, Amount]:
        return self.as_asked or (self.value, self.limit)


class Rule(ABC, Generic[A_contra]):
    """A check, whole: judgement, wording, utilisation and worked calculation."""

    id: ClassVar[str]
    title: ClassVar[Text]
    condition: ClassVar[Sayable] = ""
    """What must hold, in one sentence."""
    shortfall: ClassVar[Text] = text("would miss a limit")
    """What a size that does not pass would do, to follow "Size 25"."""
    grows_with_length: ClassVar[bool] = False
    """Whether it is the shaft's length that makes this check hard to pass."""
    unit: ClassVar[str] = ""
    digits: ClassVar[int] = USUAL_DIGITS
    """Those that its value deserves, unless it takes more to tell it from its limit."""
    origin: ClassVar[Origin]
    """Whose rule it is. Pages print that, so there is no default."""
    in_live_panel: ClassVar[bool] = False
    symbols: ClassVar[Mapping[str, Text]] = {}
    """The meaning of those symbols in `steps` that no other calculation uses."""

    def __init__(self) -> None:
        if not hasattr(self, "origin"):
            raise TypeError(f"{type(self).__name__} must say whose rule it is: set its `origin`.")

    @abstractmethod
    def judge(self, trial: Trial[A_contra]) -> Reading | None:
        """None where the application gives nothing to check."""

    @abstractmethod
    def describe(self, case: Case[A_contra], status: Status, value: Amount, limit: Amount) -> Text:
        """One or two sentences that say why."""

    def steps(self, case: Case[A_contra]) -> list[Step]:
        """The calculation behind value and limit."""
        return []

    def ceiling(self, case: Case[A_contra]) -> float:
        """Above this, the value is shown as "more than" it."""
        return math.inf

    def as_asked(self, case: Case[A_contra], value: Amount, limit: Amount) -> tuple[Amount, Amount]:
        """Value and limit in the measure that the user stated the limit in."""
        return value, limit

    def deciding_moves(self, case: Case[A_contra], value: float) -> Sequence[PlannedMove]:
        """Returns the moves from which the value comes, if it comes from any."""
        return ()

    def hazard(self, case: Case[A_contra]) -> Text | None:
        """What this check finds that could injure somebody."""
        return None

    def is_minimum(self, case: Case[A_contra], value: float, limit: float) -> bool:
        """Whether the value must reach the limit rather than stay under it."""
        return False

    def utilisation(self, case: Case[A_contra], value: float, limit: float) -> float | None:
        used, available = (limit, value) if self.is_minimum(case, value, limit) else (value, limit)
        return used / available if available else None
