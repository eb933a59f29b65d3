"""Can the rings carry a load that has no carriage of its own?"""

from collections.abc import Sequence

import numpy as np

from configurator.sizing.application import Application
from configurator.sizing.basics.status import Status, exceeds, grade, missing
from configurator.sizing.basics.steps import Origin, Step, step
from configurator.sizing.basics.text import Amount, Text, text
from configurator.sizing.checks.base import Case, Reading, Rule, Trial
from configurator.sizing.formulas import GRAVITY_M_S2
from configurator.sizing.formulas.forces import riding_load_n
from configurator.sizing.motion_plan import PlannedMove, foremost


class RidingLoad(Rule[Application]):
    id = "riding_load"
    title = text("Load on the rings")
    condition = text(
        "A load on the unit should be small beside the force that presses the rings on."
    )
    shortfall = text("would carry too much weight on its rings")
    unit = "N"
    origin = Origin.OURS

    def judge(self, trial: Trial[Application]) -> Reading | None:
        app, duty, family = trial.app, trial.duty, trial.family
        if not np.any(app.riding_kg):
            return None
        weight_n = riding_load_n(app.heaviest_kg, app.incline_deg)
        rings = trial.variants.units * trial.variants.figure("radial_load_factor")
        limit_n = family.riding_load_passes_share * rings * duty.set_thrust_n
        status = grade(
            fails=exceeds(weight_n, family.riding_load_fails_share * rings * duty.thrust_cap_n),
            unknown=missing(limit_n) & (weight_n > 0),
            warns=exceeds(weight_n, limit_n),
        )
        return Reading(status, weight_n, limit_n)

    def deciding_moves(self, case: Case[Application], value: float) -> Sequence[PlannedMove]:
        return foremost(case.app.plan, lambda move: move.added_mass_kg or 0)

    def describe(
        self, case: Case[Application], status: Status, value: Amount, limit: Amount
    ) -> Text:
        if status is Status.UNKNOWN:
            return case.not_checked("rated_thrust_n", "radial_load_factor")
        if status is Status.FAIL:
            return text(
                "The load weighs {value} on the rings, far too much for the thrust that is set. "
                "It needs its own carriage.",
                value=value,
            )
        if status is Status.WARN:
            return text(
                "The load weighs {value} on the rings, more than our own limit of {limit}, and "
                "the life does not count that. Put it on its own carriage, or have the maker "
                "confirm it.",
                value=value,
                limit=limit,
            )
        if not value.value:
            return text("On a vertical shaft the load does not weigh on the rings.")
        return text(
            "The load weighs {value} on the rings; we allow {limit}.", value=value, limit=limit
        )

    def steps(self, case: Case[Application]) -> list[Step]:
        app, share = case.app, case.family.riding_load_passes_share
        factor = case.unit.radial_load_factor
        return [
            step(
                text("Load on the rings"),
                "F_Q = {m_load} · {g} · cos({θ}°)",
                riding_load_n(app.heaviest_kg, app.incline_deg),
                "N",
                Origin.OURS,
                m_load=app.heaviest_kg,
                g=GRAVITY_M_S2,
                θ=app.incline_deg,
            ),
            step(
                text("Limit of that load"),
                f"F_Qmax = {share:g}" + " · {N} · {k_R} · {F_set}",
                share * case.units * (factor or np.nan) * case.duty.set_thrust_n,
                "N",
                Origin.OURS,
                N=case.units,
                k_R=factor,
                F_set=case.duty.set_thrust_n,
            ),
        ]
