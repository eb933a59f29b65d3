"""Does the unit hold the load?"""

import math
from typing import ClassVar

from configurator.sizing.application import Application
from configurator.sizing.basics.catalog import Feature
from configurator.sizing.basics.status import Status, exceeds, grade, missing, reaches
from configurator.sizing.basics.steps import Calculation, Origin, Step, step
from configurator.sizing.basics.text import Amount, Sayable, Text, exact, text
from configurator.sizing.checks.base import Case, Reading, Rule, Trial
from configurator.sizing.formulas.forces import riding_load_n
from configurator.sizing.formulas.life import thrust_for_life_n
from configurator.sizing.thrust_setting import contact_cap_n


def _with_unpublished_loss(features: tuple[Feature, ...]) -> list[Feature]:
    return [f for f in features if f.has_unpublished_loss]


class Thrust(Rule[Application]):
    id = "thrust"
    shortfall = text("would not have the thrust")
    title = text("Thrust")
    condition = text("The required thrust must stay below the available thrust.")
    in_live_panel = True
    unit = "N"
    symbols: ClassVar = {
        "F_rated": text("Rated thrust"),
        "F_c": text("Largest force on an obstacle"),
    }
    origin = Origin.BOTH

    def judge(self, trial: Trial[Application]) -> Reading:
        duty = trial.duty
        share = trial.variants.units * duty.thrust_factor
        floor_n = trial.family.least_thrust_share * trial.variants.figure("rated_thrust_n")
        fails = reaches(duty.least_thrust_n, share * duty.thrust_cap_n)
        if (contact_n := trial.app.max_contact_force_n) is not None:
            # Even the lowest setting that can be ordered may press too hard.
            fails = fails | exceeds(trial.variants.units + duty.held_n, contact_n)
        status = grade(
            fails=fails,
            unknown=missing(duty.required_thrust_n + duty.set_thrust_n),
            warns=exceeds(floor_n, duty.set_thrust_n)
            | bool(_with_unpublished_loss(trial.features)),
        )
        return Reading(status, duty.required_thrust_n, share * duty.set_thrust_n)

    def describe(
        self, case: Case[Application], status: Status, value: Amount, limit: Amount
    ) -> Text:
        duty = case.duty
        if status is Status.PASS:
            return text(
                "The load needs {value}; the thrust is set to {limit}.", value=value, limit=limit
            )
        if status is Status.WARN and not _with_unpublished_loss(case.features):
            return text(
                "The load needs {value} of {limit}, but that setting is below {share} % of the "
                "rated {rated}. The maker must confirm that it can be set so low.",
                value=value,
                limit=limit,
                share=Amount(100 * case.family.least_thrust_share),
                rated=Amount(case.unit.rated_thrust_n, "N"),
            )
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
        if too_hard := _too_hard_on_an_obstacle(case, needed, value.digits):
            return too_hard
        if duty.thrust_cap_n == case.unit.rated_thrust_n:
            return text(
                "The load needs {needed}, but the unit slips at {most}.", needed=needed, most=most
            )
        return text(
            "The load needs {needed}, but your slip limit leaves {most}.", needed=needed, most=most
        )

    def steps(self, case: Case[Application]) -> list[Step]:
        duty = case.duty
        factor = " · {k_F}" if duty.thrust_factor != 1 else ""
        return [
            *_set_thrust(case),
            step(
                text("Available thrust"),
                "F_max = {N} · {F_set}" + factor,
                case.available_thrust_n,
                "N",
                Origin.MAKER,
                N=case.units,
                F_set=duty.set_thrust_n,
                k_F=duty.thrust_factor,
            ),
        ]


def _too_hard_on_an_obstacle(case: Case[Application], needed: Sayable, digits: int) -> Text | None:
    """None where the limit on an obstacle alone would leave the load enough."""
    limit_n, held_n = case.app.max_contact_force_n, case.duty.held_n
    if limit_n is None:
        return None
    limit, held = exact(limit_n, "N"), Amount(held_n, "N")
    if exceeds(case.units + held_n, limit_n):
        return text(
            "No setting keeps the force on an obstacle within {limit}: the load alone pulls with "
            "{held}.",
            limit=limit,
            held=held,
        )
    most_n = (
        case.units * case.duty.thrust_factor * float(contact_cap_n(limit_n, held_n, case.units))
    )
    if not reaches(case.duty.least_thrust_n, most_n):
        return None
    too_little = text(
        "The load needs {needed}, but your limit of {limit} on an obstacle leaves only {most}.",
        needed=needed,
        limit=limit,
        most=Amount(most_n, "N", digits),
    )
    if not held_n:
        return too_little
    return text("{cause} The load itself pulls with {held}.", cause=too_little, held=held)


def _set_thrust(case: Case[Application]) -> list[Step]:
    """None where it is the rating."""
    app, duty, label = case.app, case.duty, text("Set thrust")
    if not duty.set_thrust_n < (case.unit.rated_thrust_n or math.nan):
        return []
    if duty.matched:
        return [_matched_thrust(case)]
    if case.is_set_for_contact and not duty.reduced_for_life:
        sheet = Calculation(F_c=app.max_contact_force_n, F_H=duty.held_n, N=case.units)
        equation = "F_set = max(1; floor(({F_c} − {F_H}) / {N}))"
        return [sheet.add(label, equation, duty.set_thrust_n, "N")]
    if not duty.reduced_for_life:
        equation = "F_set = {F_slip} / {N}"
        return [
            step(
                label,
                equation,
                duty.set_thrust_n,
                "N",
                Origin.MAKER,
                F_slip=app.max_thrust_n,
                N=case.units,
            )
        ]
    factor, step_n = case.unit.radial_load_factor, f"{case.family.thrust_step_n:g}"
    assert factor is not None
    assert app.wanted_life_h is not None
    lasting_n = thrust_for_life_n(
        duty.load_rating_n, factor, app.wanted_life_h, duty.mean_speed_rpm
    )
    return [
        step(
            text("Thrust for the wanted life"),
            case.at_mean_speed("F_L = {C} / ({k_R} · (60 · {n} · {L_min} / 10⁶)^(1/3))"),
            lasting_n,
            "N",
            Origin.OURS,
            C=duty.load_rating_n,
            k_R=factor,
            n=duty.shaft_speed_rpm,
            n_m=duty.mean_speed_rpm,
            L_min=app.wanted_life_h,
        ),
        step(
            label,
            f"F_set = {step_n} · floor({{F_L}} / {step_n})",
            duty.set_thrust_n,
            "N",
            Origin.OURS,
            F_L=lasting_n,
        ),
    ]


def _matched_thrust(case: Case[Application]) -> Step:
    family, duty = case.family, case.duty
    factor = " / {k_F}" if duty.thrust_factor != 1 else ""
    terms = [
        f"{family.matched_thrust_share:g} · {{F_rated}}",
        f"{family.thrust_reserve:g} · {{F}} / {{N}}" + factor,
    ]
    if case.app.riding_kg:
        terms.append(f"{{F_Q}} / ({family.riding_load_passes_share:g} · {{N}} · {{k_R}})")
    if duty.held_n:
        terms.append("({F} + {F_H}) / {N}" + factor)
    step_n = f"{family.thrust_step_n:g}"
    return step(
        text("Set thrust"),
        f"F_set = {step_n} · ceil(max({'; '.join(terms)}) / {step_n})",
        duty.set_thrust_n,
        "N",
        Origin.OURS,
        F_rated=case.unit.rated_thrust_n,
        F=duty.required_thrust_n,
        F_H=duty.held_n,
        N=case.units,
        k_F=duty.thrust_factor,
        F_Q=riding_load_n(case.app.riding_kg, case.app.incline_deg),
        k_R=case.unit.radial_load_factor,
    )
