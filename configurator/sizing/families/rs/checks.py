"""A drive nut's checks of pitch and motion."""

import math
from collections.abc import Sequence
from functools import lru_cache
from typing import Any

import numpy as np

from configurator.sizing.basics.catalog import Family
from configurator.sizing.basics.status import Status, exceeds, grade, missing
from configurator.sizing.basics.steps import Origin, Step, step
from configurator.sizing.basics.text import Amount, Text, exact, text
from configurator.sizing.basics.variants import Variants
from configurator.sizing.checks.base import Case, Reading, Rule, Trial
from configurator.sizing.checks.thrust import Thrust
from configurator.sizing.families.rs.application import RsApplication
from configurator.sizing.families.rs.demand import hardest_moves
from configurator.sizing.families.rs.geometry import pitch_range_mm, ramps_mm
from configurator.sizing.formulas import Array, Numbers
from configurator.sizing.motion_plan import PlannedMove, foremost, of_move

_OUT_AND_BACK, _LISTED = text("Out and back"), text("The moves and their dwells")


@lru_cache(maxsize=64)
def _ranges_mm(variants: Variants, family: Family) -> Array:
    return np.array([pitch_range_mm(row.unit, family) for row in variants.rows]).reshape(-1, 2).T


class NutThrust(Thrust):
    def deciding_moves(self, case: Case[Any], value: float) -> Sequence[PlannedMove]:
        return list({move.number: move for move, _ in hardest_moves(case)}.values())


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
        (needed_mm, length_mm), (_, most_mm) = (
            _tightest(app.plan_over(app.stroke_with(variants.units, nut_mm, trial.duty.block_mm)))
            for nut_mm in (
                variants.figure(app.length_figure),
                variants.figure_or(app.length_figure, 0),
            )
        )
        status = grade(fails=exceeds(needed_mm, most_mm), unknown=missing(length_mm))
        return Reading(status, needed_mm, length_mm)

    def deciding_moves(self, case: Case[RsApplication], value: float) -> Sequence[PlannedMove]:
        return _tightest_moves(case.app)[:1]

    def describe(
        self, case: Case[RsApplication], status: Status, value: Amount, limit: Amount
    ) -> Text:
        if status is Status.UNKNOWN:
            return case.not_checked(case.app.length_figure)
        if case.app.moves:
            return _of_the_tightest_move(case.app, status, value, limit)
        if status is Status.PASS:
            return text(
                "Starting and braking take {value} of the stroke of {limit}.",
                value=value,
                limit=limit,
            )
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
        move = _tightest_moves(case.app)[0]
        speed_m_s, ramp_s = move.speed_m_s, move.ramp_s
        label = of_move(self.title, move) if case.app.moves else self.title
        equation, needed_mm = "H_min = 1000 · {v} · {t}", ramps_mm(speed_m_s, ramp_s)
        return [step(label, equation, needed_mm, "mm", Origin.OURS, v=speed_m_s, t=ramp_s)]


def _tightest(plan: Sequence[PlannedMove]) -> tuple[Numbers, Numbers]:
    """Returns the ramps' travel and the length of the move of which they take the largest share."""
    (needed_mm, length_mm), *others = ((ramps_mm(m.speed_m_s, m.ramp_s), m.length_mm) for m in plan)
    for its_needed_mm, its_length_mm in others:
        if (is_tighter := its_needed_mm * length_mm > needed_mm * its_length_mm) is not False:
            needed_mm = np.where(is_tighter, its_needed_mm, needed_mm)
            length_mm = np.where(is_tighter, its_length_mm, length_mm)  # type: ignore[assignment]
    return needed_mm, length_mm


def _tightest_moves(app: RsApplication) -> list[PlannedMove]:
    return foremost(app.plan, lambda move: move.speed_m_s * move.ramp_s / move.length_mm)


def _of_the_tightest_move(app: RsApplication, status: Status, value: Amount, limit: Amount) -> Text:
    if status is Status.PASS:
        return text("Starting and braking take {value} of its {limit}.", value=value, limit=limit)
    move = _tightest_moves(app)[0]
    return text(
        "Starting and braking take {value}, but the move is only {limit} long and would never "
        "reach its speed. Travel at {speed} at most, or start and brake within {ramp}.",
        value=value,
        limit=limit,
        speed=_at_most(move.length_mm / 1000 / move.ramp_s, "m/s"),
        ramp=_at_most(move.length_mm / 1000 / move.speed_m_s, "s"),
    )


def _at_most(value: float, unit: str) -> Amount:
    step_size = 10 ** (math.floor(math.log10(value)) - 2)
    return Amount(math.floor(value / step_size + 1e-9) * step_size, unit, rounding=-1)


class CycleTime(Rule[RsApplication]):
    id = "cycle"
    title = text("Cycle time")
    condition = text("The moves and their dwells must take no longer than the cycle.")
    unit = "s"
    origin = Origin.OURS

    def judge(self, trial: Trial[RsApplication]) -> Reading | None:
        app = trial.app
        if app.cycles_per_hour is None or app.stroke_mm is None:
            return None
        moving_s = sum(move.time_s + move.dwell_s for move in app.plan)
        period_s = 3600 / app.cycles_per_hour
        return Reading(grade(fails=exceeds(moving_s, period_s)), moving_s, period_s)

    def describe(
        self, case: Case[RsApplication], status: Status, value: Amount, limit: Amount
    ) -> Text:
        what = _LISTED if case.app.moves else _OUT_AND_BACK
        if status is Status.PASS or not value.value:
            return text(
                "{what} take {value} of a cycle of {limit}.", what=what, value=value, limit=limit
            )
        most = 3600 / value.value
        step_size = 10 ** min(0, math.floor(math.log10(most)) - 1)
        return text(
            "{what} take {value}, but a cycle has only {limit}. Move faster, or run at most {most} "
            "cycles per hour.",
            what=what,
            value=value,
            limit=limit,
            most=Amount(math.floor(most / step_size) * step_size),
        )
