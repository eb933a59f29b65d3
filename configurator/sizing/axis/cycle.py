"""One cycle, out and back, as the torque at the shaft over time. All of it is ours.

Torques are in Nm here, and NaN where they need a figure that is not on file. As in a swept
application, an array may stand in place of a figure, to judge many variants at once.
"""

import math
from dataclasses import dataclass, replace
from typing import Any, NamedTuple

from configurator.sizing.formulas import largest, motion, shaft


def _figure(value: Any) -> float:
    """Lets an array pass for a number."""
    return value  # type: ignore[no-any-return]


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
    """Of the standing force, and negative where that pulls away from the start."""
    lightest: "Cycle | None" = None
    """The same with the lightest load. Every torque that sizes a motor is the larger of the two."""

    @property
    def loads(self) -> "list[Cycle]":
        """A cycle for each load on its own."""
        return [replace(self, lightest=None), self.lightest] if self.lightest else [self]

    @property
    def move_time_s(self) -> float:
        return _figure(motion.move_time_s(self.stroke_mm, self.speed_m_s, self.ramp_s))

    @property
    def period_s(self) -> float:
        """There is no pause without a number of cycles, or where that leaves no time for one."""
        moving_s = 2 * self.move_time_s
        if self.cycles_per_hour is None:
            return moving_s
        return _figure(largest(moving_s, 3600 / self.cycles_per_hour))

    @property
    def reaches_its_speed(self) -> bool:
        return self.move_time_s >= 2 * self.ramp_s * (1 - 1e-9)

    @property
    def shaft_speed_rpm(self) -> float:
        return _figure(shaft.shaft_speed_rpm(self.speed_m_s, self.pitch_mm))

    @property
    def acceleration_rad_s2(self) -> float:
        return self.speed_m_s / (_figure(motion.travel_per_radian_m(self.pitch_mm)) * self.ramp_s)

    @property
    def inertia_kg_m2(self) -> float:
        return _figure(
            motion.load_inertia_kg_m2(self.mass_kg, self.pitch_mm, self.shaft_inertia_kg_m2)
        )

    @property
    def accelerating_nm(self) -> float:
        return self.inertia_kg_m2 * self.acceleration_rad_s2

    @property
    def holding_nm(self) -> float:
        own_nm = abs(self.weight_nm)
        return _figure(largest(own_nm, self.lightest.holding_nm)) if self.lightest else own_nm

    @property
    def running_nm(self) -> float:
        own_nm = self.resisting_nm + abs(self.weight_nm)
        return _figure(largest(own_nm, self.lightest.running_nm)) if self.lightest else own_nm

    @property
    def peak_nm(self) -> float:
        """Starting against the standing force, where resistance, weight and inertia all add up."""
        own_nm = self.resisting_nm + abs(self.weight_nm) + self.accelerating_nm
        return _figure(largest(own_nm, self.lightest.peak_nm)) if self.lightest else own_nm

    @property
    def rms_nm(self) -> float:
        return self.rms_behind_gear_nm(1, 0) if self.reaches_its_speed else math.nan

    def rms_behind_gear_nm(self, gain: float, rotor_nm: float) -> float:
        """Returns it where a gear divides every torque, and a rotor adds its own on each ramp.

        The squares of the seven phases are summed here, in which their mixed terms cancel.
        """
        resisting_nm, inertial_nm = self.resisting_nm / gain, self.accelerating_nm / gain + rotor_nm
        moving = 2 * self.move_time_s * resisting_nm**2 + 4 * self.ramp_s * inertial_nm**2
        own_nm = ((self.weight_nm / gain) ** 2 + moving / self.period_s) ** 0.5
        if self.lightest:
            own_nm = largest(own_nm, self.lightest.rms_behind_gear_nm(gain, rotor_nm))
        return _figure(own_nm)

    @property
    def hardest_load(self) -> "Cycle":
        """The one with the highest peak."""
        return max(self.loads, key=lambda load: load.peak_nm)

    def phases(self) -> list[Phase]:
        """Returns those of the full load."""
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
