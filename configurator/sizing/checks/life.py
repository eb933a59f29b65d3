"""Do the rings last as long as wanted?"""

from dataclasses import replace

import numpy as np

from configurator.sizing.application import Application
from configurator.sizing.basics.status import Status, exceeds, grade, known, missing
from configurator.sizing.basics.steps import Origin, Step, step
from configurator.sizing.basics.text import (
    ESTIMATE_DIGITS,
    Amount,
    Text,
    digits_to_tell_apart,
    exact,
    text,
)
from configurator.sizing.checks.base import Case, Reading, Rule, Trial
from configurator.sizing.formulas.life import life_h


class Life(Rule[Application]):
    id = "life"
    shortfall = text("would not last long enough")
    title = text("Life")
    origin = Origin.OURS
    condition = text("The life must reach the wanted life.")
    in_live_panel = True
    unit = "h"

    def judge(self, trial: Trial[Application]) -> Reading | None:
        wanted_h, duty = trial.app.wanted_life_h, trial.duty
        if wanted_h is None:
            return None
        # An unknown rating is at best just enough to move the load.
        just_enough_n = duty.least_thrust_n / (trial.variants.units * duty.thrust_factor)
        best_h = life_h(
            duty.load_rating_n,
            trial.variants.figure("radial_load_factor"),
            np.where(missing(duty.set_thrust_n), just_enough_n, duty.set_thrust_n),
            duty.mean_speed_rpm,
        )
        status = grade(fails=exceeds(wanted_h, best_h), unknown=missing(duty.life_h))
        return Reading(status, duty.life_h, wanted_h)

    def ceiling(self, case: Case[Application]) -> float:
        return case.life(None).ceiling

    def is_minimum(self, case: Case[Application], value: float, limit: float) -> bool:
        return True

    def as_asked(
        self, case: Case[Application], value: Amount, limit: Amount
    ) -> tuple[Amount, Amount]:
        if not (years := case.app.wanted_life_years) or not limit.value:
            return value, limit
        lasts = known(years * case.duty.life_h / limit.value)
        digits = digits_to_tell_apart(lasts, years, ESTIMATE_DIGITS)
        return replace(case.life_as(lasts, "years"), digits=digits), exact(years, "years")

    def describe(
        self, case: Case[Application], status: Status, value: Amount, limit: Amount
    ) -> Text:
        if status is Status.UNKNOWN:
            return text("The life depends on figures not on file.")
        value, limit = self.as_asked(case, value, limit)
        if status is Status.FAIL and any(f.has_unpublished_loss for f in case.features):
            return text(
                "The unit does not last {limit}. Its thrust cannot be reduced, since the thrust "
                "lost to the lever is not known.",
                limit=limit,
            )
        if status is Status.FAIL and case.app.is_balanced_for_one_load:
            return text(
                "The unit does not last {limit}. Its thrust cannot be reduced until you give the "
                "lightest load.",
                limit=limit,
            )
        if status is Status.FAIL and case.app.is_pulled:
            return text(
                "The unit does not last {limit} at a thrust that still holds the load with a "
                "reserve.",
                limit=limit,
            )
        if status is Status.FAIL:
            return text(
                "The unit does not last {limit} at a thrust that still moves the load.", limit=limit
            )
        if case.duty.reduced_for_life:
            return text(
                "With the thrust reduced to {thrust}, the rings last {value}.",
                thrust=Amount(known(case.duty.set_thrust_n), "N"),
                value=value,
            )
        return text("The rings last {value}; you want {limit}.", value=value, limit=limit)

    def steps(self, case: Case[Application]) -> list[Step]:
        duty = case.duty
        worked = step(
            text("Life"),
            case.at_mean_speed("L_10h = ({C} / ({k_R} · {F_set}))³ · 10⁶ / (60 · {n})"),
            duty.life_h,
            "h",
            Origin.OURS,
            C=duty.load_rating_n,
            k_R=case.unit.radial_load_factor,
            F_set=duty.set_thrust_n,
            n=duty.shaft_speed_rpm,
            n_m=duty.mean_speed_rpm,
        )
        return [replace(worked, result=replace(worked.result, ceiling=self.ceiling(case)))]
