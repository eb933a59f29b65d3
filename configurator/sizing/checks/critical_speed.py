"""Does the shaft run without whipping?"""

import numpy as np

from configurator.sizing.application import Application
from configurator.sizing.basics.status import Status, exceeds, grade, missing, reaches
from configurator.sizing.basics.steps import Origin, Step, step
from configurator.sizing.basics.text import Amount, Sayable, Text, text
from configurator.sizing.checks.base import Case, Reading, Rule, Trial
from configurator.sizing.formulas import shaft
from configurator.sizing.formulas.shaft import critical_speed_rpm, loaded_critical_speed_rpm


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
        duty, family, variants = trial.duty, trial.family, trial.variants
        speed_rpm = duty.shaft_speed_rpm
        ratio = speed_rpm / duty.critical_speed_rpm
        highest_rpm = critical_speed_rpm(
            variants.diameter_mm, duty.least_length_mm, variants.column("bearings.speed_factor")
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
        if trial.app.own_carriage:
            return Reading(status, speed_rpm, limit_rpm)

        loaded_rpm = loaded_critical_speed_rpm(duty.critical_speed_rpm, duty.load_sag_mm)
        best_rpm = loaded_critical_speed_rpm(highest_rpm, duty.least_load_sag_mm)
        loaded_limit_rpm = np.minimum(limit_rpm, family.loaded_whip_ratio * loaded_rpm)
        loaded_status = grade(
            fails=reaches(speed_rpm, best_rpm),
            unknown=missing(loaded_rpm),
            warns=exceeds(speed_rpm, loaded_limit_rpm),
        )
        is_loaded = (status == Status.PASS.value) & (trial.app.mass_kg > 0)
        return Reading(
            np.where(is_loaded, loaded_status, status),
            speed_rpm,
            np.where(is_loaded, loaded_limit_rpm, limit_rpm),
        )

    def describe(
        self, case: Case[Application], status: Status, value: Amount, limit: Amount
    ) -> Text:
        critical = Amount(case.duty.critical_speed_rpm, "rpm")
        if status is not Status.PASS and _load_decides(case):
            return _loaded_message(case, status, value)
        if status is Status.UNKNOWN:
            return case.not_checked(case.app.length_figure if value.value else "max_pitch_mm")
        if status is Status.PASS:
            return text("The shaft runs smoothly: it could whip from {limit}.", limit=limit)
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
        steps = [
            step(
                text("Critical speed"),
                "n_crit = {k} · 1.225 · 10⁸ · {d} / {l}²",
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
                case.family.whip_ratio * duty.critical_speed_rpm,
                "rpm",
                Origin.BOTH,
                n_crit=duty.critical_speed_rpm,
            ),
        ]
        return [*steps, *_loaded_steps(case)] if case.app.riding_kg else steps


def _load_decides(case: Case[Application]) -> bool:
    """Whether a load rides on a shaft that would pass without it."""
    limit_rpm = case.family.whip_ratio * case.duty.critical_speed_rpm
    return bool(case.app.riding_kg and reaches(limit_rpm, case.duty.shaft_speed_rpm))


def _loaded_message(case: Case[Application], status: Status, value: Amount) -> Text:
    if status is Status.UNKNOWN:
        return case.not_checked("mass_kg")
    duty = case.duty
    loaded_rpm = loaded_critical_speed_rpm(duty.critical_speed_rpm, duty.least_load_sag_mm)
    loaded: Sayable = Amount(float(loaded_rpm), "rpm")
    if case.unit.mass_kg is None:
        loaded = text("at most {amount}", amount=loaded)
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
    duty, ratio = case.duty, case.family.loaded_whip_ratio
    loaded_rpm = loaded_critical_speed_rpm(duty.critical_speed_rpm, duty.load_sag_mm)
    return [
        step(
            text("Bending by the load"),
            "f_W = {β} · {W} · {l}³ / ({E} · {I})",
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
            ratio * loaded_rpm,
            "rpm",
            Origin.OURS,
            n_crit=duty.critical_speed_rpm,
            f_W=duty.load_sag_mm,
        ),
    ]
