"""May the shaft turn that fast, or that slowly?"""

import math
from collections.abc import Sequence

import numpy as np

from configurator.sizing.application import Application
from configurator.sizing.basics.status import Status, exceeds, grade, missing
from configurator.sizing.basics.steps import Origin, Step, step
from configurator.sizing.basics.text import Amount, Sayable, Text, text
from configurator.sizing.checks.base import Case, Reading, Rule, Trial
from configurator.sizing.formulas.shaft import shaft_speed_rpm
from configurator.sizing.motion_plan import PlannedMove


def moves_at(case: Case[Application], speed_rpm: float) -> list[PlannedMove]:
    """Returns the moves in which the shaft turns at that speed."""
    pitch_mm, plan = case.duty.pitch_mm, case.app.plan
    return [m for m in plan if math.isclose(shaft_speed_rpm(m.speed_m_s, pitch_mm), speed_rpm)]


class ShaftSpeed(Rule[Application]):
    """A type's own maximum and the motor's are hard limits; a series' usual range only warns."""

    id = "shaft_speed"
    shortfall = text("would turn outside its speed range")
    title = text("Shaft speed")
    origin = Origin.MAKER
    condition = text("The shaft speed must stay within the limits of type and motor.")
    in_live_panel = True
    unit = "rpm"

    def judge(self, trial: Trial[Application]) -> Reading:
        speed_rpm, motor_rpm = trial.duty.shaft_speed_rpm, trial.app.max_shaft_speed_rpm
        type_rpm = trial.variants.figure("max_shaft_speed_rpm")
        lowest_rpm = trial.variants.figure("series.usual_min_shaft_speed_rpm")
        usual_rpm = trial.variants.figure("series.usual_max_shaft_speed_rpm")
        hard_rpm = type_rpm if motor_rpm is None else np.fmin(type_rpm, motor_rpm)
        slowest_rpm = speed_rpm * trial.app.slowest_share
        too_fast, too_slow = exceeds(speed_rpm, hard_rpm), exceeds(lowest_rpm, slowest_rpm)
        status = grade(
            fails=too_fast,
            unknown=missing(speed_rpm + np.fmin(type_rpm, usual_rpm)),
            warns=too_slow | exceeds(speed_rpm, usual_rpm),
        )
        range_rpm = np.where(too_slow, lowest_rpm, np.fmin(hard_rpm, usual_rpm))
        return Reading(
            status,
            np.where(too_slow & ~too_fast, slowest_rpm, speed_rpm),
            np.where(too_fast, hard_rpm, range_rpm),
        )

    def is_minimum(self, case: Case[Application], value: float, limit: float) -> bool:
        return limit == case.unit.series.usual_min_shaft_speed_rpm and value < limit

    def deciding_moves(self, case: Case[Application], value: float) -> Sequence[PlannedMove]:
        return moves_at(case, value)

    def describe(
        self, case: Case[Application], status: Status, value: Amount, limit: Amount
    ) -> Text:
        if status is Status.UNKNOWN:
            return case.not_checked("max_shaft_speed_rpm" if value.value else "max_pitch_mm")
        if status is Status.WARN and self.is_minimum(case, value.value or 0, limit.value or 0):
            slowest: Sayable = value
            if case.app.slowest_share < 1:
                slowest = text("{speed} on the full spool", speed=value)
            return text(
                "{value} is below the usual range, which starts at {limit}. The maker must "
                "confirm it.",
                value=slowest,
                limit=limit,
            )
        if status is Status.WARN:
            return text(
                "{value} is above the usual range, which ends at {limit}. The maker must "
                "confirm it.",
                value=value,
                limit=limit,
            )
        if limit.value == case.app.max_shaft_speed_rpm:
            return text(
                "The shaft must turn at {value}; your motor reaches {limit}.",
                value=value,
                limit=limit,
            )
        return text(
            "The shaft must turn at {value}; this type allows {limit}.", value=value, limit=limit
        )

    def steps(self, case: Case[Application]) -> list[Step]:
        duty = case.duty
        return [
            step(
                text("Shaft speed"),
                "n = {v} · 60000 / {h}",
                duty.shaft_speed_rpm,
                "rpm",
                Origin.MAKER,
                v=duty.speed_m_s,
                h=duty.pitch_mm,
            )
        ]
