"""Does the shaft stay straight when the unit pushes against it with all its thrust?"""

from typing import ClassVar

from configurator.sizing.application import Application
from configurator.sizing.basics.status import Status, exceeds, grade, missing
from configurator.sizing.basics.steps import Origin, Step, step
from configurator.sizing.basics.text import Amount, Text, text
from configurator.sizing.checks.base import Case, Reading, Rule, Trial
from configurator.sizing.formulas.shaft import (
    STEEL_MODULUS_N_MM2,
    buckling_load_n,
    second_moment_mm4,
)


def _buckles_at_n(case: Case[Application]) -> float:
    diameter_mm, length_mm = case.unit.shaft_diameter_mm, case.free_span_mm
    return float(buckling_load_n(diameter_mm, length_mm, case.bearings.buckling_factor))


class Buckling(Rule[Application]):
    id = "buckling"
    title = text("Buckling")
    condition = text("The thrust should stay well below the load at which the shaft buckles.")
    shortfall = text("could buckle")
    grows_with_length = True
    unit = "N"
    origin = Origin.OURS
    symbols: ClassVar = {"e": text("Bearing factor for buckling")}

    def judge(self, trial: Trial[Application]) -> Reading:
        duty, variants = trial.duty, trial.variants
        thrust_n = variants.units * duty.set_thrust_n
        span_mm = duty.shaft_length_mm / trial.app.spans
        limit_n = trial.family.buckling_share * buckling_load_n(
            variants.diameter_mm, span_mm, variants.column("bearings.buckling_factor")
        )
        status = grade(unknown=missing(thrust_n + limit_n), warns=exceeds(thrust_n, limit_n))
        return Reading(status, thrust_n, limit_n)

    def describe(
        self, case: Case[Application], status: Status, value: Amount, limit: Amount
    ) -> Text:
        if status is Status.UNKNOWN:
            return case.not_checked(case.app.length_figure if value.value else "rated_thrust_n")
        if status is Status.PASS:
            return text("The permissible push on the shaft is {limit}.", limit=limit)
        return text(
            "A push of {value} could buckle the shaft; the limit is {limit}. Place the locating "
            "bearing so that the load pulls on the shaft. On an upright shaft, that is at the "
            "top.",
            value=value,
            limit=limit,
        )

    def hazard(self, case: Case[Application]) -> Text | None:
        if not exceeds(case.duty.least_thrust_n, _buckles_at_n(case)):
            return None
        return text(
            "The load would buckle this shaft if it pushed on it. The shaft must be pulled: hang "
            "it from the locating bearing."
        )

    def steps(self, case: Case[Application]) -> list[Step]:
        share = case.family.buckling_share
        return [
            step(
                text("Limit against buckling"),
                f"F_b = {share:g}" + case.for_one_span(" · {e} · π² · {E} · {I} / {l}²"),
                share * _buckles_at_n(case),
                "N",
                Origin.OURS,
                e=case.bearings.buckling_factor,
                E=STEEL_MODULUS_N_MM2,
                I=second_moment_mm4(case.unit.shaft_diameter_mm),
                l=case.duty.shaft_length_mm,
            )
        ]
