"""Does the shaft stay straight enough?"""

import math

from configurator.sizing.application import Application
from configurator.sizing.basics.status import Status, exceeds, grade, missing
from configurator.sizing.basics.steps import Origin, Step, step
from configurator.sizing.basics.text import ESTIMATE_DIGITS, Amount, Text, text
from configurator.sizing.checks.base import Case, Reading, Rule, Trial, moved_mass_kg
from configurator.sizing.formulas import GRAVITY_M_S2, shaft


class Sag(Rule[Application]):
    id = "sag"
    shortfall = text("would sag too much")
    grows_with_length = True
    title = text("Shaft sag")
    condition = text("The sag must not exceed its limit.")
    in_live_panel = True
    unit = "mm"
    digits = ESTIMATE_DIGITS
    origin = Origin.OURS

    def judge(self, trial: Trial[Application]) -> Reading:
        duty, family, allowed_mm = trial.duty, trial.family, trial.app.max_sag_mm
        if allowed_mm is None:
            limit_mm = family.sag_limit_mm_per_m * duty.shaft_length_mm / trial.app.spans / 1000
            most_mm = family.sag_fails_mm_per_m * duty.least_length_mm / trial.app.spans / 1000
        else:
            limit_mm = most_mm = allowed_mm
        status = grade(
            fails=exceeds(duty.least_sag_mm, most_mm),
            unknown=missing(duty.sag_mm),
            warns=exceeds(duty.sag_mm, limit_mm),
        )
        return Reading(status, duty.sag_mm, limit_mm, exceeds(duty.least_sag_mm, limit_mm))

    def describe(
        self, case: Case[Application], status: Status, value: Amount, limit: Amount
    ) -> Text:
        if status is Status.UNKNOWN:
            if math.isnan(case.duty.shaft_length_mm):
                return case.not_checked("mass_kg", case.app.length_figure)
            return case.not_checked("mass_kg")
        if value.value is None:
            least = Amount(case.duty.least_sag_mm, "mm", self.digits)
            return text("The shaft sags at least {least}, which is too much.", least=least)
        if value.value == 0:
            return text("A vertical shaft does not sag.")
        if status is Status.WARN:
            return text(
                "The shaft sags {value}, more than our own limit of {limit}. The maker must "
                "confirm it.",
                value=value,
                limit=limit,
            )
        return text("The shaft sags {value}; {limit} is allowed.", value=value, limit=limit)

    def steps(self, case: Case[Application]) -> list[Step]:
        app, duty, diameter_mm = case.app, case.duty, case.unit.shaft_diameter_mm
        weight_n_mm = shaft.shaft_weight_n_per_mm(diameter_mm)
        moment_mm4 = shaft.second_moment_mm4(diameter_mm)
        riding = "{N} · {m_unit}" if app.own_carriage else "{m}"
        return [
            step(
                text("Weight of the shaft"),
                "w = 7.85 · 10⁻⁶ · {g} · π · {d}² / 4",
                weight_n_mm,
                "N/mm",
                Origin.OURS,
                g=GRAVITY_M_S2,
                d=diameter_mm,
            ),
            step(
                text("Second moment of area"),
                "I = π · {d}⁴ / 64",
                moment_mm4,
                "mm⁴",
                Origin.OURS,
                d=diameter_mm,
            ),
            step(
                text("Weight on the shaft"),
                ("W = {g} · " if app.centre_bearing else "W = {S} · {g} · ") + riding,
                duty.cross_load_n,
                "N",
                Origin.OURS,
                S=app.sides,
                g=GRAVITY_M_S2,
                N=case.units,
                m_unit=case.unit.mass_kg,
                m=moved_mass_kg(case),
            ),
            step(
                text("Shaft sag"),
                case.for_one_span(
                    "f = cos({θ}°) · ({α} · {w} · {l}⁴ + {β} · {W} · {l}³) / ({E} · {I})"
                ),
                duty.sag_mm,
                "mm",
                Origin.OURS,
                θ=app.incline_deg,
                α=case.bearings.spread_load_factor,
                β=case.bearings.point_load_factor,
                w=weight_n_mm,
                l=duty.shaft_length_mm,
                W=duty.cross_load_n,
                E=shaft.STEEL_MODULUS_N_MM2,
                I=moment_mm4,
            ),
        ]
