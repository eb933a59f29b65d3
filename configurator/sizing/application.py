"""A customer's machine, as checked answers. Each family adds its own fields in a subclass."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any, NamedTuple, Self

import numpy as np

from configurator.sizing.asking.common_questions import ROOM_TEMPERATURE_C
from configurator.sizing.asking.move_questions import move_and_member
from configurator.sizing.basics.catalog import Family, Motor
from configurator.sizing.basics.status import missing
from configurator.sizing.basics.variants import Variants, ordinary_block_widths_mm
from configurator.sizing.formulas import Array, Numbers, largest
from configurator.sizing.formulas.forces import friction_force_n, standing_force_n
from configurator.sizing.motion_plan import GivenMove, PlannedMove
from configurator.sizing.questions import Answers


class Load(NamedTuple):
    """What moves on one side, with its units and counterweight."""

    moved_kg: Numbers
    standing_n: Numbers
    """Positive where it pulls towards the start."""
    friction_n: Numbers

    @property
    def held_n(self) -> Numbers:
        return abs(self.standing_n)  # type: ignore[return-value]


@dataclass(frozen=True, kw_only=True)
class Application:
    answers: Answers
    """What was said, cleaned and without defaults: enough to make this application again."""
    family: str
    type: str | None
    mass_kg: float
    incline_deg: float
    own_carriage: bool
    friction_coefficient: float | None
    extra_force_n: float
    stroke_mm: float | None
    shaft_length_mm: float | None
    bearings: str
    safety_factor: float
    min_life_h: float | None
    max_thrust_n: float | None
    max_sag_mm: float | None
    max_shaft_speed_rpm: float | None
    max_shaft_diameter_mm: float | None
    max_housing_mm: float | None
    min_temperature_c: float | None
    max_temperature_c: float | None
    free_movement: str
    extras: tuple[str, ...]
    max_units: int = 1
    aim: str = "simplest"
    shaft_cut_length_mm: float | None = None
    shaft_steel: str | None = None
    fine_runout: bool = False
    bearing_width_mm: float | None = None
    overtravel_mm: float = 0
    centre_bearing: bool = False
    counterweight_kg: float = 0
    steady_force_n: float = 0
    lightest_mass_kg: float | None = None
    max_contact_force_n: float | None = None
    moves: tuple[GivenMove, ...] = ()
    """Only where the user has listed them."""
    assumed: tuple[tuple[str, Any], ...] = ()
    """The questions that got a typical value in place of an answer, each with that value."""
    rests_on_suppositions: bool = False
    """Whether it is tried on types whose missing figures are only supposed."""

    @property
    def plan(self) -> Sequence[PlannedMove]:
        """The moves of a cycle, however they were given. Empty where the shaft turns steadily."""
        return ()

    @cached_property
    def most_added_kg(self) -> Numbers | None:
        """None where no move adds a mass."""
        masses_kg = [move.added_mass_kg for move in self.moves if move.added_mass_kg is not None]
        return largest(*masses_kg) if masses_kg else None

    @property
    def heaviest_kg(self) -> Any:
        """The mass to move, with the most that a move adds."""
        return self.mass_kg if self.most_added_kg is None else self.mass_kg + self.most_added_kg

    @property
    def mean_speed_share(self) -> Numbers:
        """The speed at which the rings wear, over the highest."""
        return 1

    @property
    def wanted_life_years(self) -> float | None:
        """Only where the life was asked for in years, and no number of hours asks for more."""
        return None

    @property
    def own_motor(self) -> tuple[Motor, float] | None:
        """The user's motor and its gear ratio."""
        return None

    @property
    def motor_must_fit(self) -> bool:
        """Whether the user's motor steers the choice."""
        return False

    @property
    def spans(self) -> int:
        """2 where a centre bearing halves the length between the bearings."""
        return 2 if self.centre_bearing else 1

    def block_widths_mm(self, family: Family, variants: Variants) -> Numbers:
        if self.bearing_width_mm is None:
            return ordinary_block_widths_mm(variants, family)
        return self.bearing_width_mm

    @property
    def is_pulled(self) -> bool:
        """Whether something pulls along the shaft at rest too."""
        return bool(self.incline_deg or self.counterweight_kg or self.steady_force_n)

    @property
    def is_counterbalanced(self) -> bool:
        return self.counterweight_kg > 0 or self.steady_force_n < 0

    @property
    def is_balanced_for_one_load(self) -> bool:
        """Whether a lighter load, of which we know nothing, could pull harder."""
        return self.is_counterbalanced and self.lightest_mass_kg is None

    def loads(self, units_kg: Numbers, added_kg: Numbers | None = None) -> list[Load]:
        """Returns the full load, and then the lightest where that is given."""
        masses_kg: list[Numbers] = [self.mass_kg]
        if self.lightest_mass_kg is not None:
            # The smaller of the two, as a sweep of the mass may go below the lightest.
            masses_kg.append(-largest(-self.lightest_mass_kg, -self.mass_kg))
        if added_kg is not None:
            masses_kg = [kg + added_kg for kg in masses_kg]
        incline_deg, counterweight_kg = self.incline_deg, self.counterweight_kg
        friction = 0 if self.friction_coefficient is None else self.friction_coefficient
        return [
            Load(
                kg + units_kg + counterweight_kg,
                standing_force_n(kg + units_kg, incline_deg, counterweight_kg, self.steady_force_n),
                friction_force_n(friction, kg, incline_deg),
            )
            for kg in masses_kg
        ]

    def least_loads(self, variants: Variants, added_kg: Numbers | None = None) -> list[Load]:
        """Returns each variant's loads, on the most favourable reading of a missing own mass."""
        loads = self.loads(variants.units * variants.figure_or("mass_kg", 0), added_kg)
        if variants.is_complete:
            return loads
        # A weightless unit is not the best case under a counterweight, which it might balance.
        least_n = np.where(missing(variants.figure("mass_kg")), 0, -np.inf)
        return [load._replace(standing_n=np.maximum(load.standing_n, least_n)) for load in loads]

    @property
    def extremes_added_kg(self) -> list[Numbers | None]:
        """Nothing, and the most that a move adds. The standing force is largest with either."""
        return [None] if self.most_added_kg is None else [None, self.most_added_kg]

    @property
    def slowest_share(self) -> float:
        """The shaft's lowest steady speed over its highest."""
        return 1

    @property
    def comes_with_shaft(self) -> bool:
        """Whether the unit is delivered on its shaft and bearings."""
        return False

    def with_speed_stated(self) -> Self:
        """The same, with an answer to `speed_question` where the speed was given another way."""
        return self

    @property
    def riding_kg(self) -> float:
        """The largest load that the shaft itself carries."""
        return 0.0 if self.own_carriage else self.heaviest_kg

    @property
    def wanted_life_h(self) -> Numbers | None:
        """In running hours, however it was asked for."""
        return self.min_life_h

    @property
    def running_h_per_year(self) -> Numbers | None:
        """At the speed at which the rings wear; None where the cycle is not known."""
        return None

    @property
    def sides(self) -> int:
        """2 where two loads move against each other on one shaft."""
        return 1

    @property
    def speed_question(self) -> str:
        """The answer that sets how fast the unit travels."""
        return "speed_m_s"

    @property
    def travel_mm(self) -> float | None:
        """The stroke, however it was given."""
        return self.stroke_mm

    @property
    def temperatures_c(self) -> tuple[float, float]:
        given = [t for t in (self.min_temperature_c, self.max_temperature_c) if t is not None]
        return (given[0], given[-1]) if given else (ROOM_TEMPERATURE_C, ROOM_TEMPERATURE_C)

    @property
    def friction_n(self) -> Numbers:
        if self.friction_coefficient is None:
            return 0.0
        return friction_force_n(self.friction_coefficient, self.mass_kg, self.incline_deg)

    @property
    def length_figure(self) -> str:
        """The catalog figure that is the unit's length here."""
        return "a1_mm" if "wipers" in self.extras else "a_mm"

    def swept(self, name: str, values: Array) -> Self:
        """A copy with an array in place of one number, to evaluate many values at once."""
        if of_a_move := move_and_member(name):
            return self.with_moves(of_a_move[1], {of_a_move[0]: values})
        changes: dict[str, Any] = {name: values}
        return replace(self, **changes)

    def with_moves(self, member: str, values_by_number: Mapping[int, Numbers]) -> Self:
        """Returns a copy with that member changed in some moves. A speed outranks a time."""
        moves = list(self.moves)
        for number, values in values_by_number.items():
            changes: dict[str, Any] = {member: values}
            moves[number - 1] = replace(moves[number - 1], **changes)
        return replace(self, moves=tuple(moves))
