"""The winding plan, and the pulleys between spool and traverse shaft. All of it is ours."""

import math
from dataclasses import dataclass
from typing import NamedTuple

from configurator.sizing.formulas import spool

PULLEY_TEETH = (12, 14, 15, 16, 18, 20, 22, 24, 25, 26, 28, 30, 32, 36, 40, 44, 48, 60, 72, 84, 96)
"""Counts in which timing pulleys are commonly made."""
_WIDEST_RATIO = PULLEY_TEETH[-1] / PULLEY_TEETH[0]


@dataclass(frozen=True, kw_only=True)
class WindingPlan:
    """What needs the full diameter or the thinnest material is None without it."""

    line_speed_m_s: float
    material_mm: float
    thinnest_mm: float | None
    barrel_mm: float
    full_mm: float | None
    width_mm: float
    payoff_distance_mm: float
    shaft_length_mm: float
    traverse_speed_m_s: float
    side_force_n: float
    thickest_setting: float
    thinnest_setting: float | None
    """On the pitch scale of 10 points."""

    @property
    def turns_per_layer(self) -> int:
        return spool.turns_per_layer(self.width_mm, self.material_mm)

    @property
    def layers(self) -> int | None:
        if self.full_mm is None:
            return None
        return spool.layers(self.barrel_mm, self.full_mm, self.material_mm)

    @property
    def length_m(self) -> float | None:
        if (layers := self.layers) is None:
            return None
        return spool.wound_length_m(self.turns_per_layer, layers, self.barrel_mm, self.material_mm)

    @property
    def fill_time_s(self) -> float | None:
        return None if self.length_m is None else self.length_m / self.line_speed_m_s

    @property
    def spool_speed_empty_rpm(self) -> float:
        return spool.spool_speed_rpm(self.line_speed_m_s, self.barrel_mm)

    @property
    def spool_speed_full_rpm(self) -> float | None:
        if self.full_mm is None:
            return None
        return spool.spool_speed_rpm(self.line_speed_m_s, self.full_mm)

    @property
    def fleet_angle_deg(self) -> float:
        return spool.fleet_angle_deg(self.width_mm, self.payoff_distance_mm)


class Pulleys(NamedTuple):
    driving_teeth: int
    """On the spool's side."""
    driven_teeth: int

    @property
    def ratio(self) -> float:
        return self.driven_teeth / self.driving_teeth


_PAIRS = [Pulleys(driving, driven) for driving in PULLEY_TEETH for driven in PULLEY_TEETH]


def pulleys_for(ratio: float) -> list[Pulleys]:
    """The belt stages that come closest to a spool-to-shaft ratio without exceeding it.

    >>> pulleys_for(5.7), pulleys_for(0.5)
    ([Pulleys(driving_teeth=15, driven_teeth=84)], [Pulleys(driving_teeth=24, driven_teeth=12)])
    """
    # One pair does where it comes within a tenth, which the pitch scale makes up for.
    reach = max(0.9 * ratio, 1 / ratio)
    count = max(1, math.ceil(math.log(reach) / math.log(_WIDEST_RATIO) - 1e-13))
    stages = []
    for left in range(count, 0, -1):
        most = ratio ** (1 / left) * (1 + 1e-12)
        allowed = [pair for pair in _PAIRS if pair.ratio <= most]
        stages.append(max(allowed, key=lambda pair: pair.ratio))
        ratio /= stages[-1].ratio
    return stages
