"""One cycle, out and back, as the torque at the shaft over time. All of it is ours.

Torques are in Nm here, and NaN where they need a figure that is not on file.
"""

import math
from dataclasses import dataclass
from typing import NamedTuple

from configurator.sizing.formulas import motion, shaft


class Phase(NamedTuple):
    time_s: float
    torque_nm: float
    """In the direction of travel."""
    acceleration: int
    """1 when starting, −1 when braking, else 0."""
    direction: int
    """1 going up or out, −1 coming back, 0 in the pause."""


@dataclass(frozen=True, kw_only=True, slots=True)
class Cycle:
    stroke_mm: float
    speed_m_s: float
    ramp_s: float
    cycles_per_hour: float | None
    pitch_mm: float
    mass_kg: float
    """All that moves, on both sides."""
    shaft_inertia_kg_m2: float
    resisting_nm: float
    weight_nm: float

    @property
    def move_time_s(self) -> float:
        return float(motion.move_time_s(self.stroke_mm, self.speed_m_s, self.ramp_s))

    @property
    def period_s(self) -> float:
        """There is no pause without a number of cycles, or where that leaves no time for one."""
        moving_s = 2 * self.move_time_s
        return max(moving_s, 3600 / self.cycles_per_hour) if self.cycles_per_hour else moving_s

    @property
    def reaches_its_speed(self) -> bool:
        return self.move_time_s >= 2 * self.ramp_s * (1 - 1e-9)

    @property
    def shaft_speed_rpm(self) -> float:
        return float(shaft.shaft_speed_rpm(self.speed_m_s, self.pitch_mm))

    @property
    def acceleration_rad_s2(self) -> float:
        return self.speed_m_s / (float(motion.travel_per_radian_m(self.pitch_mm)) * self.ramp_s)

    @property
    def inertia_kg_m2(self) -> float:
        return float(
            motion.load_inertia_kg_m2(self.mass_kg, self.pitch_mm, self.shaft_inertia_kg_m2)
        )

    @property
    def accelerating_nm(self) -> float:
        return self.inertia_kg_m2 * self.acceleration_rad_s2

    @property
    def running_nm(self) -> float:
        return self.resisting_nm + self.weight_nm

    @property
    def peak_nm(self) -> float:
        """Starting upwards, where resistance, weight and inertia all add up."""
        return self.running_nm + self.accelerating_nm

    @property
    def rms_nm(self) -> float:
        """The squares of the seven phases, summed: their mixed terms cancel."""
        if not self.reaches_its_speed:
            return math.nan
        moving = (
            2 * self.move_time_s * self.resisting_nm**2 + 4 * self.ramp_s * self.accelerating_nm**2
        )
        return math.sqrt(self.weight_nm**2 + moving / self.period_s)

    def phases(self) -> list[Phase]:
        move_s, ramp_s, inertial_nm = self.move_time_s, self.ramp_s, self.accelerating_nm
        phases = []
        for direction in (1, -1):
            steady_nm = self.resisting_nm + direction * self.weight_nm
            phases += [
                Phase(ramp_s, steady_nm + inertial_nm, 1, direction),
                Phase(max(move_s - 2 * ramp_s, 0), steady_nm, 0, direction),
                Phase(ramp_s, steady_nm - inertial_nm, -1, direction),
            ]
        return [*phases, Phase(self.period_s - 2 * move_s, self.weight_nm, 0, 0)]

    def at_motor(self, ratio: float, efficiency: float, rotor_kg_m2: float) -> list[Phase]:
        """The phases behind a gear of `ratio` motor turns per shaft turn."""
        rotor_nm, gain = rotor_kg_m2 * self.acceleration_rad_s2 * ratio, ratio * efficiency
        return [
            Phase(time_s, torque_nm / gain + acceleration * rotor_nm, acceleration, direction)
            for time_s, torque_nm, acceleration, direction in self.phases()
        ]


def peak_nm(phases: list[Phase]) -> float:
    return max(abs(phase.torque_nm) for phase in phases)


def rms_nm(phases: list[Phase]) -> float:
    squares = sum(phase.time_s * phase.torque_nm**2 for phase in phases)
    return math.sqrt(squares / sum(phase.time_s for phase in phases))
