"""One cycle of moves, as the torque at the shaft over time. All of it is ours.

Torques are in Nm here, and NaN where they need a figure that is not on file. As in a swept
application, an array may stand in place of a figure, to judge many variants at once.
"""

import math
from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from typing import Any, NamedTuple

from configurator.sizing.formulas import largest, motion, shaft
from configurator.sizing.motion_plan import PlannedMove, out_and_back


def _figure(value: Any) -> float:
    """Lets an array pass for a number."""
    return value  # type: ignore[no-any-return]


class Phase(NamedTuple):
    time_s: float
    torque_nm: float
    """In the direction of travel. On a smooth ramp it is the mean."""
    acceleration: int
    """1 when starting, −1 when braking, else 0."""
    direction: int
    """1 going up or out, −1 coming back, 0 at rest."""


class LoadedMove(NamedTuple):
    """A move with the figures that a cycle has for its own load."""

    plan: PlannedMove
    mass_kg: float
    resisting_nm: float
    weight_nm: float


class MoveTorques:
    """What one move asks of the shaft. A gear divides that by `gain`, and a rotor adds to it.

    `rotor_kg_m2` is the rotor's inertia times the gear ratio.
    """

    __slots__ = ("inertia_kg_m2", "load", "mean_rad_s2", "plan", "steady_nm")

    def __init__(self, load: LoadedMove, pitch_mm: float, shaft_kg_m2: float) -> None:
        self.load = load
        self.plan = plan = load.plan
        radius_m = _figure(motion.travel_per_radian_m(pitch_mm))
        self.inertia_kg_m2 = _figure(motion.load_inertia_kg_m2(load.mass_kg, pitch_mm, shaft_kg_m2))
        self.mean_rad_s2 = plan.speed_m_s / (radius_m * plan.ramp_s)
        self.steady_nm = load.resisting_nm + plan.direction * load.weight_nm

    def inertial_nm(self, gain: float = 1, rotor_kg_m2: float = 0) -> float:
        """Returns the mean over a ramp."""
        return (self.inertia_kg_m2 / gain + rotor_kg_m2) * self.mean_rad_s2

    def peak_nm(self, gain: float = 1, rotor_kg_m2: float = 0) -> float:
        """Returns the larger of starting and braking."""
        inertial_nm = self.inertial_nm(gain, rotor_kg_m2)
        return abs(self.steady_nm) / gain + self.plan.peak_factor * inertial_nm

    def heat_nm2_s(self, gain: float = 1, rotor_kg_m2: float = 0) -> float:
        """Returns its squared torque, summed over the move and its dwell.

        The mixed terms of starting and braking cancel.
        """
        plan = self.plan
        steady = plan.time_s * self.steady_nm**2 + plan.dwell_s * self.load.weight_nm**2
        ramps_s = 2 * plan.ramp_s * motion.ramp_square_factor(plan.smoothing)
        return steady / gain**2 + ramps_s * self.inertial_nm(gain, rotor_kg_m2) ** 2

    @property
    def rms_nm(self) -> float:
        """Over the move and its dwell."""
        return math.sqrt(self.heat_nm2_s() / (self.plan.time_s + self.plan.dwell_s))


# Not frozen only because a selection makes one for each type, and frozen ones take twice as long.
@dataclass(kw_only=True, slots=True, unsafe_hash=True)
class Cycle:
    """Mass, resistance and weight are those without what a move adds."""

    stroke_mm: float
    speed_m_s: float
    """The highest."""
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
    smoothing: float = 0.0
    listed: Sequence[LoadedMove] = field(default=(), hash=False)
    """The user's own moves. Without them the cycle is the stroke, out and back."""

    moves: list[MoveTorques] = field(init=False, compare=False)
    busy_s: float = field(init=False)
    """What the moves and their dwells take."""
    period_s: float = field(init=False)
    """There is no pause without a number of cycles, or where that leaves no time for one."""
    inertia_kg_m2: float = field(init=False)
    holding_nm: float = field(init=False)
    running_nm: float = field(init=False)
    """The largest steady torque, at rest too."""
    peak_nm: float = field(init=False)

    def __post_init__(self) -> None:
        loads = self.listed or [
            LoadedMove(plan, self.mass_kg, self.resisting_nm, self.weight_nm)
            for plan in out_and_back(self.stroke_mm, self.speed_m_s, self.ramp_s, self.smoothing)
        ]
        self.moves, self.busy_s = [], 0
        inertias, holding, running, peaks = [], [abs(self.weight_nm)], [], []
        for load in loads:
            move = MoveTorques(load, self.pitch_mm, self.shaft_inertia_kg_m2)
            self.moves.append(move)
            self.busy_s = self.busy_s + load.plan.time_s + load.plan.dwell_s
            inertias.append(move.inertia_kg_m2)
            holding.append(abs(load.weight_nm))
            running.append(abs(move.steady_nm))
            peaks.append(move.peak_nm())
        if other := self.lightest:
            holding.append(other.holding_nm)
            running.append(other.running_nm)
            peaks.append(other.peak_nm)
        wanted_s = 0 if self.cycles_per_hour is None else 3600 / self.cycles_per_hour
        self.period_s = largest(self.busy_s, wanted_s)
        self.inertia_kg_m2, self.holding_nm = largest(*inertias), largest(*holding)
        self.running_nm = largest(self.holding_nm, *running)
        self.peak_nm = largest(self.holding_nm, *peaks)

    @property
    def loads(self) -> "list[Cycle]":
        """A cycle for each load on its own."""
        return [replace(self, lightest=None), self.lightest] if self.lightest else [self]

    @property
    def hardest_load(self) -> "Cycle":
        """The one with the highest peak."""
        return max(self.loads, key=lambda load: load.peak_nm)

    @property
    def move_time_s(self) -> float:
        """That of the first move, which out and back is that of both."""
        return self.moves[0].plan.time_s

    @property
    def path_mm(self) -> float:
        return sum([move.plan.length_mm for move in self.moves])

    @property
    def pause_s(self) -> float:
        return self.period_s - self.busy_s

    @property
    def reaches_its_speed(self) -> bool:
        return all(move.plan.reaches_its_speed for move in self.moves)

    @property
    def shaft_speed_rpm(self) -> float:
        return _figure(shaft.shaft_speed_rpm(self.speed_m_s, self.pitch_mm))

    @property
    def acceleration_rad_s2(self) -> float:
        """The highest."""
        return _figure(largest(*[m.mean_rad_s2 * m.plan.peak_factor for m in self.moves]))

    @property
    def accelerating_nm(self) -> float:
        """The largest mean torque that a ramp takes for the inertia."""
        return _figure(largest(*[move.inertial_nm() for move in self.moves]))

    @property
    def rms_nm(self) -> float:
        return self.rms_at_motor_nm(1, 0) if self.reaches_its_speed else math.nan

    def peak_at_motor_nm(self, gain: float, rotor_kg_m2: float) -> float:
        """Returns it behind a gear, with the arguments of `MoveTorques`."""
        peaks_nm = [move.peak_nm(gain, rotor_kg_m2) for move in self.moves]
        if self.lightest:
            peaks_nm.append(self.lightest.peak_at_motor_nm(gain, rotor_kg_m2))
        return _figure(largest(self.holding_nm / gain, *peaks_nm))

    def rms_at_motor_nm(self, gain: float, rotor_kg_m2: float) -> float:
        """Returns it behind a gear, with the arguments of `MoveTorques`."""
        heat = sum([move.heat_nm2_s(gain, rotor_kg_m2) for move in self.moves])
        own_nm = ((heat + self.pause_s * (self.weight_nm / gain) ** 2) / self.period_s) ** 0.5
        if self.lightest:
            own_nm = largest(own_nm, self.lightest.rms_at_motor_nm(gain, rotor_kg_m2))
        return _figure(own_nm)

    def rms_behind_gear_nm(self, gain: float, rotor_nm: float) -> float:
        """Returns the same for a rotor that takes this torque at the highest acceleration."""
        return self.rms_at_motor_nm(gain, rotor_nm / self.acceleration_rad_s2)

    def phases(self) -> list[Phase]:
        """Returns those of the full load."""
        return self.at_motor(1, 1, 0)

    def at_motor(self, ratio: float, efficiency: float, rotor_kg_m2: float) -> list[Phase]:
        """The phases behind a gear of `ratio` motor turns per shaft turn."""
        gain, phases = ratio * efficiency, []
        for move in self.moves:
            plan, steady_nm = move.plan, move.steady_nm / gain
            inertial_nm = move.inertial_nm(gain, rotor_kg_m2 * ratio)
            phases += [
                Phase(plan.ramp_s, steady_nm + inertial_nm, 1, plan.direction),
                Phase(max(plan.time_s - 2 * plan.ramp_s, 0), steady_nm, 0, plan.direction),
                Phase(plan.ramp_s, steady_nm - inertial_nm, -1, plan.direction),
            ]
            if plan.dwell_s:
                phases.append(Phase(plan.dwell_s, move.load.weight_nm / gain, 0, 0))
        return [*phases, Phase(self.pause_s, self.weight_nm / gain, 0, 0)]


def peak_nm(phases: list[Phase]) -> float:
    return max(abs(phase.torque_nm) for phase in phases)


def rms_nm(phases: list[Phase]) -> float:
    squares = sum(phase.time_s * phase.torque_nm**2 for phase in phases)
    return math.sqrt(squares / sum(phase.time_s for phase in phases))
