"""Does the shaft run without whipping?"""

import math
from collections.abc import Sequence

import numpy as np

from configurator.sizing.application import Application
from configurator.sizing.basics.status import Status, exceeds, grade, missing, reaches
from configurator.sizing.basics.steps import Origin, Step, step
from configurator.sizing.basics.text import Amount, Sayable, Text, text
from configurator.sizing.checks.base import Case, Reading, Rule, Trial
from configurator.sizing.checks.shaft_speed import moves_at
from configurator.sizing.formulas import Numbers, shaft
from configurator.sizing.formulas.shaft import critical_speed_rpm, loaded_critical_speed_rpm
from configurator.sizing.motion_plan import PlannedMove


class CriticalSpeed(Rule[Application]):
    id = "critical_speed"
    shortfall = text("would risk whipping")
    grows_with_length = True
    title = text("Critical speed")
    condition = text("The shaft speed should stay below the start of whipping.")
    in_live_panel = True
    unit = "rpm"
    origin = Origin.BOTH

    def judge(self, trial: Trial[Application]) -> Reading:
        """Takes the worst of the moves' speeds, since a slower move may be the one that whips."""
        worst = self._at(trial, trial.duty.shaft_speed_rpm)
        for move in trial.app.plan:
            # By identity, as either may be an array. Judging a speed twice does no harm.
            if move.speed_m_s is not trial.duty.speed_m_s:
                other = self._at(trial, shaft.shaft_speed_rpm(move.speed_m_s, trial.duty.pitch_mm))
                ties = (other.status == worst.status) & (other.value > worst.value)
                is_worse = (other.status > worst.status) | ties
                worst = Reading(
                    np.maximum(other.status, worst.status),
                    np.where(is_worse, other.value, worst.value),
                    np.where(is_worse, other.limit, worst.limit),
                )
        return worst

    def deciding_moves(self, case: Case[Application], value: float) -> Sequence[PlannedMove]:
        return moves_at(case, value)

    def _at(self, trial: Trial[Application], speed_rpm: Numbers) -> Reading:
        duty, family, variants = trial.duty, trial.family, trial.variants
        ratio = speed_rpm / duty.critical_speed_rpm
        shortest_mm = duty.least_length_mm / trial.app.spans
        highest_rpm = critical_speed_rpm(
            variants.diameter_mm, shortest_mm, variants.column("bearings.speed_factor")
        )
        above_band = exceeds(ratio, family.clear_of_whip_ratio)
        whips = exceeds(ratio, family.whip_ratio)
        status = grade(
            fails=(whips & ~above_band)
            | exceeds(speed_rpm, family.second_mode_ratio * highest_rpm),
            unknown=missing(ratio),
            warns=above_band,
        )
        limit_rpm = family.whip_ratio * duty.critical_speed_rpm
        carries = np.asarray(trial.app.riding_kg > 0)
        loaded_rpm = loaded_critical_speed_rpm(duty.critical_speed_rpm, duty.load_sag_mm)
        share = np.where(carries, family.loaded_whip_ratio, family.unloaded_whip_ratio)
        lowered_rpm = np.minimum(limit_rpm, share * loaded_rpm)
        loaded_status = grade(warns=exceeds(speed_rpm, lowered_rpm))
        if carries.any():
            best_rpm = loaded_critical_speed_rpm(highest_rpm, duty.least_load_sag_mm)
            graver = grade(fails=reaches(speed_rpm, best_rpm), unknown=missing(loaded_rpm))
            loaded_status = np.maximum(loaded_status, carries * graver)
        # With no load on it and no own mass on file, the maker's formula stands alone.
        is_lowered = (status == Status.PASS.value) & (carries | ~missing(loaded_rpm))
        return Reading(
            np.where(is_lowered, loaded_status, status),
            speed_rpm,
            np.where(is_lowered, lowered_rpm, limit_rpm),
        )

    def describe(
        self, case: Case[Application], status: Status, value: Amount, limit: Amount
    ) -> Text:
        critical = Amount(case.duty.critical_speed_rpm, "rpm")
        if status is not Status.PASS and _load_decides(case, value):
            return _loaded_message(case, status, value)
        if status is Status.UNKNOWN:
            return case.not_checked(case.app.length_figure if value.value else "max_pitch_mm")
        if status is Status.PASS:
            return text("The shaft runs smoothly. Whipping would start at {limit}.", limit=limit)
        if status is Status.WARN:
            return text(
                "At {value} the shaft runs above its critical speed of {critical} and must "
                "pass through it on every start. The maker must confirm this.",
                value=value,
                critical=critical,
            )
        if limit.value is None:
            return text("At {value} even the shortest possible shaft would whip.", value=value)
        return text(
            "At {value} the shaft would whip; it runs smoothly up to {limit}.",
            value=value,
            limit=limit,
        )

    def steps(self, case: Case[Application]) -> list[Step]:
        duty = case.duty
        whip_rpm = case.family.whip_ratio * duty.critical_speed_rpm
        steps = [
            step(
                text("Critical speed"),
                case.for_one_span("n_crit = {k} · 1.225 · 10⁸ · {d} / {l}²"),
                duty.critical_speed_rpm,
                "rpm",
                Origin.MAKER,
                k=case.bearings.speed_factor,
                d=case.unit.shaft_diameter_mm,
                l=duty.shaft_length_mm,
            ),
            step(
                text("Start of whipping"),
                f"n_max = {case.family.whip_ratio:g} · {{n_crit}}",
                whip_rpm,
                "rpm",
                Origin.BOTH,
                n_crit=duty.critical_speed_rpm,
            ),
        ]
        is_lowered = case.app.riding_kg or lowered_whip_rpm(case) < whip_rpm
        return [*steps, *_loaded_steps(case)] if is_lowered else steps


def _loaded_share(case: Case[Application]) -> float:
    family = case.family
    return family.loaded_whip_ratio if case.app.riding_kg else family.unloaded_whip_ratio


def lowered_whip_rpm(case: Case[Application]) -> float:
    """Returns where whipping starts under what rides on the shaft, if only the units.

    An own mass that is not on file counts as none.
    """
    return _loaded_share(case) * _loaded_rpm(case)


def _loaded_rpm(case: Case[Application]) -> float:
    duty = case.duty
    return float(loaded_critical_speed_rpm(duty.critical_speed_rpm, duty.least_load_sag_mm))


def _load_decides(case: Case[Application], speed: Amount) -> bool:
    """Whether the shaft would pass without the weight that rides on it."""
    limit_rpm = case.family.whip_ratio * case.duty.critical_speed_rpm
    return bool(reaches(limit_rpm, speed.value or math.nan))


def _loaded_message(case: Case[Application], status: Status, value: Amount) -> Text:
    if status is Status.UNKNOWN:
        return case.not_checked("mass_kg")
    loaded: Sayable = Amount(_loaded_rpm(case), "rpm")
    if case.unit.mass_kg is None:
        loaded = text("at most {amount}", amount=loaded)
    if not case.app.riding_kg:
        return text(
            "The unit's own weight lowers the critical speed to {loaded}, so at {value} the shaft "
            "may vibrate. The maker must confirm it.",
            loaded=loaded,
            value=value,
        )
    if status is Status.WARN:
        return text(
            "The load on the shaft lowers its critical speed to {loaded}, so at {value} it may "
            "vibrate. Put the load on its own carriage, or have the maker confirm it.",
            loaded=loaded,
            value=value,
        )
    return text(
        "The load on the shaft lowers its critical speed to {loaded}. At {value} it would cross "
        "that resonance on every stroke.",
        loaded=loaded,
        value=value,
    )


def _loaded_steps(case: Case[Application]) -> list[Step]:
    duty, ratio = case.duty, _loaded_share(case)
    return [
        step(
            text("Bending by the load"),
            case.for_one_span("f_W = {β} · {W} · {l}³ / ({E} · {I})"),
            duty.load_sag_mm,
            "mm",
            Origin.OURS,
            β=case.bearings.point_load_factor,
            W=duty.cross_load_n,
            l=duty.shaft_length_mm,
            E=shaft.STEEL_MODULUS_N_MM2,
            I=shaft.second_moment_mm4(case.unit.shaft_diameter_mm),
        ),
        step(
            text("Start of whipping with the load"),
            f"n_load = {ratio:g}" + " / √(1 / {n_crit}² + {f_W} / 946²)",
            ratio * loaded_critical_speed_rpm(duty.critical_speed_rpm, duty.load_sag_mm),
            "rpm",
            Origin.OURS,
            n_crit=duty.critical_speed_rpm,
            f_W=duty.load_sag_mm,
        ),
    ]
