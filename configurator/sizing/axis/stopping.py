"""What happens when the shaft stops dead or the load meets an obstacle, per side. All ours."""

import math
from typing import Any

from configurator.sizing.application import Application
from configurator.sizing.basics.status import exceeds
from configurator.sizing.basics.text import Amount, Text, exact, text
from configurator.sizing.checks.base import Case
from configurator.sizing.formulas import largest, motion


class Stopping:
    """Each figure is that of the move and the load for which it is largest."""

    def __init__(self, case: Case[Application], ramp_s: float | None = None) -> None:
        """`ramp_s` stands in place of the moves' own times to brake."""
        self.case, self.ramp_s = case, ramp_s
        thrust_n = case.available_thrust_n
        self.energies_j: list[Any] = []
        self.slides_mm: list[Any] = []
        """Both in the order of the case's `move_loads`."""
        for move, load in case.move_loads:
            energy_j = motion.kinetic_energy_j(load.moved_kg, move.speed_m_s)
            braking_n = thrust_n + load.friction_n - load.held_n
            self.energies_j.append(energy_j)
            self.slides_mm.append(
                motion.slide_mm(energy_j, braking_n if braking_n > 0 else math.nan)
            )
        self.kinetic_energy_j: float = largest(*self.energies_j)
        self.slide_mm: float = largest(*self.slides_mm)

    @property
    def contact_force_n(self) -> float:
        return contact_force_n(self.case)

    @property
    def braking_mm(self) -> float:
        """The way that the motor takes to stop the load."""
        return max(500 * m.speed_m_s * (self.ramp_s or m.ramp_s) for m in self.case.app.plan)

    @property
    def clear_overtravel_mm(self) -> float:
        """With this much, either kind of stop from the end of the stroke misses the end stops."""
        return math.ceil(max(self.slide_mm, self.braking_mm) - 1e-9)

    @property
    def is_known(self) -> bool:
        return math.isfinite(self.slide_mm)

    @property
    def slides_too_far(self) -> Text | None:
        if not exceeds(self.slide_mm, self.case.app.overtravel_mm):
            return None
        return text(
            "After a dead stop the load slides {slide}, past the overtravel.",
            slide=Amount(self.slide_mm, "mm"),
        )

    @property
    def sentence(self) -> Text:
        """What it takes to stop without touching the end stops."""
        return text(
            "A stop from full speed needs an overtravel of {needed} to stay clear of the end "
            "stops: braking takes {braking}, and sliding {slide}. The axis has {overtravel}.",
            needed=Amount(self.clear_overtravel_mm, "mm"),
            braking=Amount(self.braking_mm, "mm"),
            slide=Amount(self.slide_mm, "mm"),
            overtravel=exact(self.case.app.overtravel_mm, "mm"),
        )


def contact_force_n(case: Case[Application]) -> float:
    """Returns N · F_set + |G|: what an obstacle gets, without the blow of the moving mass."""
    loads = (load for kg in case.app.extremes_added_kg for load in case.loads_with(kg))
    held_n: float = largest(*(load.held_n for load in loads))
    return case.units * case.duty.set_thrust_n + held_n
