"""A drive nut's checks of pitch and motion."""

import math
from functools import lru_cache

import numpy as np

from configurator.sizing.basics.catalog import Family
from configurator.sizing.basics.status import Status, exceeds, grade, missing
from configurator.sizing.basics.steps import Origin, Step, step
from configurator.sizing.basics.text import Amount, Text, exact, text
from configurator.sizing.basics.variants import Variants
from configurator.sizing.checks.base import Case, Reading, Rule, Trial
from configurator.sizing.families.rs.application import RsApplication
from configurator.sizing.families.rs.geometry import pitch_range_mm, ramps_mm
from configurator.sizing.formulas import Array
from configurator.sizing.formulas.motion import move_time_s


@lru_cache(maxsize=64)
def _ranges_mm(variants: Variants, family: Family) -> Array:
    return np.array([pitch_range_mm(row.unit, family) for row in variants.rows]).reshape(-1, 2).T


class Pitch(Rule[RsApplication]):
    id = "pitch"
    shortfall = text("is not made with your pitch")
    title = text("Pitch")
    condition = text("The pitch must lie between the finest and the largest of this size.")
    unit = "mm"
    origin = Origin.BOTH

    def judge(self, trial: Trial[RsApplication]) -> Reading:
        finest_mm, largest_mm = _ranges_mm(trial.variants, trial.family)
        pitch_mm = trial.duty.pitch_mm
        too_fine = exceeds(finest_mm, pitch_mm)
        status = grade(fails=too_fine | exceeds(pitch_mm, largest_mm))
        return Reading(status, pitch_mm, np.where(too_fine, finest_mm, largest_mm))

    def is_minimum(self, case: Case[RsApplication], value: float, limit: float) -> bool:
        return value < pitch_range_mm(case.unit, case.family)[0]

    def utilisation(self, case: Case[RsApplication], value: float, limit: float) -> None:
        """The largest pitch is the standard one, and no nearer to failing than a fine one."""

    def describe(
        self, case: Case[RsApplication], status: Status, value: Amount, limit: Amount
    ) -> Text:
        low, high = (exact(pitch, "mm") for pitch in pitch_range_mm(case.unit, case.family))
        return text(
            "The pitch is {value}; this size is made from {low} to {high}.",
            value=exact(value.value, "mm"),
            low=low,
            high=high,
        )


class Move(Rule[RsApplication]):
    id = "move"
    title = text("Starting and braking")
    condition = text("Starting and braking must fit into the stroke.")
    shortfall = text("would leave too little stroke to reach the speed")
    unit = "mm"
    origin = Origin.OURS

    def judge(self, trial: Trial[RsApplication]) -> Reading:
        app, variants = trial.app, trial.variants
        needed_mm = ramps_mm(trial.duty.speed_m_s, app.acceleration_time_s)
        stroke_mm, most_mm = (
            app.stroke_with(variants.units, nut_mm, trial.duty.block_mm)
            for nut_mm in (
                variants.figure(app.length_figure),
                variants.figure_or(app.length_figure, 0),
            )
        )
        status = grade(fails=exceeds(needed_mm, most_mm), unknown=missing(stroke_mm))
        return Reading(status, needed_mm, stroke_mm)

    def describe(
        self, case: Case[RsApplication], status: Status, value: Amount, limit: Amount
    ) -> Text:
        if status is Status.UNKNOWN:
            return case.not_checked(case.app.length_figure)
        if status is Status.PASS:
            return text("They take {value} of the stroke of {limit}.", value=value, limit=limit)
        if not limit.value:
            return text(
                "Starting and braking take {value}; the shaft has no room for that.", value=value
            )
        return text(
            "Starting and braking take {value}, but the stroke is {limit}: the axis would never "
            "reach its speed.",
            value=value,
            limit=limit,
        )

    def steps(self, case: Case[RsApplication]) -> list[Step]:
        speed_m_s, ramp_s = case.duty.speed_m_s, case.app.acceleration_time_s
        equation, needed_mm = "H_min = 1000 · {v} · {t}", ramps_mm(speed_m_s, ramp_s)
        return [step(self.title, equation, needed_mm, "mm", Origin.OURS, v=speed_m_s, t=ramp_s)]


class CycleTime(Rule[RsApplication]):
    id = "cycle"
    title = text("Cycle time")
    condition = text("Out and back must take no longer than the cycle.")
    unit = "s"
    origin = Origin.OURS

    def judge(self, trial: Trial[RsApplication]) -> Reading | None:
        app = trial.app
        if app.cycles_per_hour is None or app.stroke_mm is None:
            return None
        moving_s = 2 * move_time_s(app.stroke_mm, trial.duty.speed_m_s, app.acceleration_time_s)
        period_s = 3600 / app.cycles_per_hour
        return Reading(grade(fails=exceeds(moving_s, period_s)), moving_s, period_s)

    def describe(
        self, case: Case[RsApplication], status: Status, value: Amount, limit: Amount
    ) -> Text:
        if status is Status.PASS or not value.value:
            return text(
                "Out and back take {value} of a cycle of {limit}.", value=value, limit=limit
            )
        most = 3600 / value.value
        step_size = 10 ** min(0, math.floor(math.log10(most)) - 1)
        return text(
            "Out and back take {value}, but a cycle has only {limit}. Move faster, or run at most "
            "{most} cycles per hour.",
            value=value,
            limit=limit,
            most=Amount(math.floor(most / step_size) * step_size),
        )
