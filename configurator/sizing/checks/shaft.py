"""Can the shaft turn that fast, and does it stay straight?"""

import math

import numpy as np

from configurator.sizing.application import Application
from configurator.sizing.basics.status import Status, exceeds, grade, missing
from configurator.sizing.basics.text import Amount, Text, text
from configurator.sizing.checks.base import Case, Origin, Reading, Rule, Trial
from configurator.sizing.formulas.shaft import critical_speed_rpm


class ShaftSpeed(Rule[Application]):
    """A type's own maximum and the motor's are hard limits; a series' usual range only warns."""

    id = "shaft_speed"
    title = text("Shaft speed")
    unit = "rpm"

    def judge(self, trial: Trial[Application]) -> Reading:
        speed_rpm, motor_rpm = trial.duty.shaft_speed_rpm, trial.app.max_shaft_speed_rpm
        type_rpm = trial.variants.figure("max_shaft_speed_rpm")
        lowest_rpm = trial.variants.figure("series.usual_min_shaft_speed_rpm")
        usual_rpm = trial.variants.figure("series.usual_max_shaft_speed_rpm")
        hard_rpm = type_rpm if motor_rpm is None else np.fmin(type_rpm, motor_rpm)
        too_fast, too_slow = exceeds(speed_rpm, hard_rpm), exceeds(lowest_rpm, speed_rpm)
        status = grade(
            fails=too_fast,
            unknown=missing(speed_rpm + np.fmin(type_rpm, usual_rpm)),
            warns=too_slow | exceeds(speed_rpm, usual_rpm),
        )
        range_rpm = np.where(too_slow, lowest_rpm, np.fmin(hard_rpm, usual_rpm))
        return Reading(status, speed_rpm, np.where(too_fast, hard_rpm, range_rpm))

    def is_minimum(self, case: Case[Application], value: float, limit: float) -> bool:
        return limit == case.unit.series.usual_min_shaft_speed_rpm and value < limit

    def describe(
        self, case: Case[Application], status: Status, value: Amount, limit: Amount
    ) -> Text:
        if status is Status.UNKNOWN:
            return case.not_checked("max_shaft_speed_rpm" if value.value else "max_pitch_mm")
        if status is Status.WARN and self.is_minimum(case, value.value or 0, limit.value or 0):
            return text(
                "{value} is below the usual range, which starts at {limit}. The maker must "
                "confirm it.",
                value=value,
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


class CriticalSpeed(Rule[Application]):
    id = "critical_speed"
    title = text("Critical speed")
    unit = "rpm"
    origin = Origin.BOTH

    def judge(self, trial: Trial[Application]) -> Reading:
        duty, family, variants = trial.duty, trial.family, trial.variants
        ratio = duty.shaft_speed_rpm / duty.critical_speed_rpm
        least_ratio = duty.shaft_speed_rpm / critical_speed_rpm(
            variants.diameter_mm, duty.least_length_mm, variants.column("bearings.speed_factor")
        )
        above_band = exceeds(ratio, family.clear_of_whip_ratio)
        in_band = exceeds(ratio, family.whip_ratio) & ~above_band
        status = grade(
            fails=in_band | exceeds(least_ratio, family.second_mode_ratio),
            unknown=missing(ratio),
            warns=above_band,
        )
        return Reading(status, duty.shaft_speed_rpm, family.whip_ratio * duty.critical_speed_rpm)

    def describe(
        self, case: Case[Application], status: Status, value: Amount, limit: Amount
    ) -> Text:
        critical = Amount(case.duty.critical_speed_rpm, "rpm")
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


class Sag(Rule[Application]):
    id = "sag"
    title = text("Shaft sag")
    unit = "mm"
    origin = Origin.OURS

    def judge(self, trial: Trial[Application]) -> Reading:
        duty, allowed_mm = trial.duty, trial.app.max_sag_mm
        slope = trial.family.sag_limit_mm_per_m / 1000
        limit_mm = slope * duty.shaft_length_mm if allowed_mm is None else allowed_mm
        least_limit_mm = slope * duty.least_length_mm if allowed_mm is None else allowed_mm
        status = grade(
            fails=exceeds(duty.least_sag_mm, least_limit_mm), unknown=missing(duty.sag_mm)
        )
        return Reading(status, duty.sag_mm, limit_mm)

    def describe(
        self, case: Case[Application], status: Status, value: Amount, limit: Amount
    ) -> Text:
        if status is Status.UNKNOWN:
            if math.isnan(case.duty.shaft_length_mm):
                return case.not_checked("mass_kg", case.app.length_figure)
            return case.not_checked("mass_kg")
        if value.value is None:
            least = Amount(case.duty.least_sag_mm, "mm")
            return text("The shaft sags at least {least}, which is too much.", least=least)
        if value.value == 0:
            return text("A vertical shaft does not sag.")
        return text("The shaft sags {value}; {limit} is allowed.", value=value, limit=limit)
