"""A drive nut's application, and what follows from it before any type is tried."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any, Self

import numpy as np

from configurator.sizing.application import Application
from configurator.sizing.asking.move_questions import member_name
from configurator.sizing.basics.catalog import Motor, Stepper
from configurator.sizing.families.rs.geometry import free_stroke_mm, room_mm
from configurator.sizing.formulas import Numbers, largest, motion
from configurator.sizing.formulas.drive import drive_power_kw
from configurator.sizing.motion_plan import PlannedMove, out_and_back

HOURS_PER_YEAR = 2000.0
"""One shift."""
OVERTRAVEL_MM = 10.0
SERVO, STEPPER = "servo", "stepper"


@dataclass(frozen=True, kw_only=True)
class RsApplication(Application):
    speed_m_s: float | None
    acceleration_time_s: float
    pitch_ratio: float
    pitch_mm: float | None
    pitch_direction: str
    steady_rollers: bool
    move_time_s: float | None = None
    cycles_per_hour: float | None = None
    hours_per_year: float = HOURS_PER_YEAR
    min_life_years: float | None = None
    motor: Mapping[str, Any] | None = None
    overtravel_mm: float = OVERTRAVEL_MM
    smoothing: float = 0.0

    @cached_property
    def plan(self) -> Sequence[PlannedMove]:
        """Where the stroke follows from the shaft, its moves have a nominal length of 1 mm."""
        if not self.moves:
            return self._out_and_back(1.0 if self.stroke_mm is None else self.stroke_mm)
        ramp_s = self.acceleration_time_s
        return [move.planned(n, ramp_s, self.smoothing) for n, move in enumerate(self.moves, 1)]

    def plan_over(self, stroke_mm: Numbers) -> Sequence[PlannedMove]:
        """Returns the plan with the stroke that a variant leaves, where none was given."""
        return self._out_and_back(stroke_mm) if self.stroke_mm is None else self.plan

    def _out_and_back(self, stroke_mm: Numbers) -> list[PlannedMove]:
        ramp_s = self.acceleration_time_s
        return out_and_back(stroke_mm, self.travel_speed_m_s, ramp_s, self.smoothing)

    @cached_property
    def mean_speed_share(self) -> Numbers:
        top_m_s, plan = self.travel_speed_m_s, self.plan
        at_top_mm = sum(move.length_mm * (top_m_s / move.speed_m_s) for move in plan)
        return sum(move.length_mm for move in plan) / at_top_mm

    @cached_property
    def travel_speed_m_s(self) -> Numbers:
        """The highest, however it was given."""
        if self.moves:
            top_m_s: Numbers = largest(*(move.speed_m_s for move in self.plan))
            return top_m_s
        if self.speed_m_s is not None:
            return self.speed_m_s
        assert self.stroke_mm is not None
        assert self.move_time_s is not None
        return motion.speed_for_move_m_s(self.stroke_mm, self.move_time_s, self.acceleration_time_s)

    @cached_property
    def running_h_per_year(self) -> Numbers | None:
        if self.cycles_per_hour is None or self.stroke_mm is None:
            return None
        cycles = self.cycles_per_hour * self.hours_per_year
        one_way_mm = sum(move.length_mm for move in self.plan) / 2
        mean_m_s = self.mean_speed_share * self.travel_speed_m_s
        return motion.running_h_per_year(cycles, one_way_mm, mean_m_s)

    @property
    def wanted_life_h(self) -> Numbers | None:
        if self.min_life_years is None or (hours := self.running_h_per_year) is None:
            return self.min_life_h
        return np.maximum(
            self.min_life_years * hours, 0 if self.min_life_h is None else self.min_life_h
        )

    @property
    def wanted_life_years(self) -> float | None:
        return None if self.wanted_life_h == self.min_life_h else self.min_life_years

    @property
    def own_motor(self) -> tuple[Motor, float] | None:
        if self.motor is None:
            return None
        speed_rpm, torque_nm = self.motor["rated_speed_rpm"], self.motor["rated_torque_nm"]
        power_w = 1000 * float(drive_power_kw(100 * torque_nm, speed_rpm))
        peak_nm, rotor_kg_cm2 = self.motor["peak_torque_nm"], self.motor["rotor_inertia_kg_cm2"]
        figures = "", power_w, speed_rpm, torque_nm, peak_nm or torque_nm, rotor_kg_cm2
        if self.motor.get("kind") == STEPPER:
            return Stepper(*figures, holding_torque_is_known=bool(peak_nm)), self.motor["ratio"]
        return Motor(*figures), self.motor["ratio"]

    @property
    def motor_must_fit(self) -> bool:
        return bool(self.motor and self.motor.get("must_fit"))

    def with_speed_stated(self) -> Self:
        if self.moves:
            return self.with_moves("speed_m_s", {m.number: float(m.speed_m_s) for m in self.plan})
        return replace(self, speed_m_s=float(self.travel_speed_m_s), move_time_s=None)

    @property
    def speed_question(self) -> str:
        if not self.moves:
            return "speed_m_s"
        return member_name(max(self.plan, key=lambda move: move.speed_m_s).number, "speed_m_s")

    @property
    def sides(self) -> int:
        return 2 if self.pitch_direction == "opposed" else 1

    def room_beside(self, block_mm: Numbers) -> Numbers:
        """Returns what overtravel and blocks of this width take of the length between bearings."""
        return room_mm(self.sides, self.spans, self.overtravel_mm, block_mm)

    def stroke_with(self, units: Numbers, nut_length_mm: Numbers, block_mm: Numbers = 0) -> Numbers:
        """The stroke that was given, or else all that is usable beside these nuts and blocks."""
        if self.stroke_mm is not None:
            return self.stroke_mm
        return self.usable_stroke_mm(units, nut_length_mm, block_mm)

    def usable_stroke_mm(
        self, units: Numbers, nut_length_mm: Numbers, block_mm: Numbers
    ) -> Numbers:
        """Returns what the given shaft leaves beside these nuts, the overtravel and the blocks."""
        assert self.shaft_length_mm is not None
        free_mm = self.shaft_length_mm - self.room_beside(block_mm)
        return free_stroke_mm(self.sides, free_mm, units, nut_length_mm)
