"""Does the unit hold the load, and for long enough?"""

import numpy as np

from configurator.sizing.application import Application
from configurator.sizing.basics.catalog import Feature
from configurator.sizing.basics.status import Status, exceeds, grade, known, missing, reaches
from configurator.sizing.basics.text import Amount, Text, text
from configurator.sizing.checks.base import Case, Origin, Reading, Rule, Trial
from configurator.sizing.formulas.life import life_h


def _with_unpublished_loss(features: tuple[Feature, ...]) -> list[Feature]:
    return [f for f in features if f.lowers_thrust and f.thrust_factor is None]


class Thrust(Rule[Application]):
    id = "thrust"
    title = text("Thrust")
    unit = "N"
    origin = Origin.BOTH

    def judge(self, trial: Trial[Application]) -> Reading:
        duty = trial.duty
        share = trial.variants.units * duty.thrust_factor
        status = grade(
            fails=reaches(duty.least_thrust_n, share * duty.thrust_cap_n),
            unknown=missing(duty.required_thrust_n + duty.set_thrust_n),
            warns=bool(_with_unpublished_loss(trial.features)),
        )
        return Reading(status, duty.required_thrust_n, share * duty.set_thrust_n)

    def describe(
        self, case: Case[Application], status: Status, value: Amount, limit: Amount
    ) -> Text:
        duty = case.duty
        if status is Status.PASS:
            return text("The load needs {value} of the {limit} set.", value=value, limit=limit)
        if status is Status.WARN:
            return text(
                "The load needs {value} of {limit}. {features} lowers the thrust; the maker "
                "must confirm by how much.",
                value=value,
                limit=limit,
                features=[feature.name for feature in _with_unpublished_loss(case.features)],
            )
        least = Amount(duty.least_thrust_n, "N", value.digits)
        if status is Status.UNKNOWN:
            if value.value is None:
                return text("The thrust that the load needs depends on figures not on file.")
            return case.not_checked("rated_thrust_n")
        most = Amount(case.units * duty.thrust_factor * duty.thrust_cap_n, "N", value.digits)
        needed = least if value.value is not None else text("at least {amount}", amount=least)
        if duty.thrust_cap_n == case.unit.rated_thrust_n:
            return text(
                "The load needs {needed}, but it slips at {most}.", needed=needed, most=most
            )
        return text(
            "The load needs {needed}, but your slip limit leaves {most}.", needed=needed, most=most
        )


class Life(Rule[Application]):
    id = "life"
    title = text("Life")
    unit = "h"

    def judge(self, trial: Trial[Application]) -> Reading | None:
        wanted_h, duty = trial.app.min_life_h, trial.duty
        if wanted_h is None:
            return None
        # An unknown rating is at best just enough to move the load.
        just_enough_n = duty.least_thrust_n / (trial.variants.units * duty.thrust_factor)
        best_h = life_h(
            duty.load_rating_n,
            trial.variants.figure("radial_load_factor"),
            np.where(missing(duty.set_thrust_n), just_enough_n, duty.set_thrust_n),
            duty.shaft_speed_rpm,
        )
        status = grade(fails=exceeds(wanted_h, best_h), unknown=missing(duty.life_h))
        return Reading(status, duty.life_h, wanted_h)

    def is_minimum(self, case: Case[Application], value: float, limit: float) -> bool:
        return True

    def describe(
        self, case: Case[Application], status: Status, value: Amount, limit: Amount
    ) -> Text:
        if status is Status.UNKNOWN:
            return text("The life depends on figures not on file.")
        if status is Status.FAIL:
            return text(
                "It does not last {limit} at a thrust that still moves the load.", limit=limit
            )
        if case.duty.reduced_for_life:
            return text(
                "With the thrust reduced to {thrust}, the rings last {value}.",
                thrust=Amount(known(case.duty.set_thrust_n), "N"),
                value=value,
            )
        return text("The rings last {value}; you want {limit}.", value=value, limit=limit)
