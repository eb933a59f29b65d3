"""What decides the size, and why the thrust is set as it is: one sentence each."""

from functools import cached_property

import numpy as np

from configurator.sizing.application import Application
from configurator.sizing.asking.common_questions import SIMPLEST
from configurator.sizing.basics.bearings import Bearings
from configurator.sizing.basics.status import Status, exceeds, reaches
from configurator.sizing.basics.text import Amount, Text, exact, text
from configurator.sizing.candidate import Candidate
from configurator.sizing.checks.base import Rule
from configurator.sizing.formulas.life import life_h
from configurator.sizing.formulas.shaft import shaft_mass_kg
from configurator.sizing.ranking import marks_missed_by
from configurator.sizing.selection import Evaluation
from configurator.sizing.thrust_setting import matched_thrusts


class SizeDecision:
    """The recommendation beside the smaller types, each built with the same units and bearings."""

    def __init__(self, chosen: Candidate, evaluation: Evaluation) -> None:
        self.chosen, self.evaluation = chosen, evaluation
        self.size_mm = chosen.unit.shaft_diameter_mm

    @cached_property
    def _smaller(self) -> tuple[Candidate, ...]:
        """In rank order."""
        case, variants = self.chosen.case, self.evaluation.trial.variants.rows
        return self.evaluation.candidates(
            [
                row
                for row in self.evaluation.order.tolist()
                if (variants[row].units, variants[row].bearings) == (case.units, case.bearings)
                and variants[row].unit.shaft_diameter_mm < self.size_mm
            ]
        )

    @cached_property
    def _strong_enough(self) -> list[Candidate]:
        needs_reserve = self.chosen.case.app.aim != SIMPLEST
        return [
            other
            for other in self._smaller
            if exceeds(other.reserve, 1)
            and not (needs_reserve and marks_missed_by(other.case).reserve)
        ]

    @property
    def sentence(self) -> Text:
        if not self._smaller:
            return text("No smaller size is made, and this one is enough.")
        next_mm = max(other.unit.shaft_diameter_mm for other in self._smaller)
        rival = next(o for o in self._smaller if o.unit.shaft_diameter_mm == next_mm)
        shortfall = self._shortfall(rival)
        least_mm = min((o.unit.shaft_diameter_mm for o in self._strong_enough), default=None)
        if bearings := self._bearings_that_would_do(rival):
            shortfall = text(
                "{shortfall} with these bearings, but fits with others ({bearings})",
                shortfall=shortfall,
                bearings=bearings.name,
            )
        if least_mm is None or least_mm == next_mm:
            return text("Size {size} {shortfall}.", size=next_mm, shortfall=shortfall)
        return text(
            "Size {size} {shortfall}. The thrust alone would need only size {least}.",
            size=next_mm,
            shortfall=shortfall,
            least=least_mm,
        )

    @property
    def hard_job(self) -> Text | None:
        """Where the length alone forces a shaft that dwarfs the load."""
        case = self.chosen.case
        shaft_kg = float(shaft_mass_kg(self.size_mm, case.duty.shaft_length_mm))
        load_kg = case.app.sides * case.app.heaviest_kg
        if not load_kg or not reaches(shaft_kg, case.family.heavy_shaft_ratio * load_kg):
            return None
        if not any(r.grows_with_length for o in self._strong_enough for r in self._worse(o)):
            return None
        return text(
            "This is a hard job for a rolling-ring drive: the length forces a shaft of {shaft} to "
            "move {load}. Compare it with a toothed belt before you decide.",
            shaft=Amount(shaft_kg, "kg", 2),
            load=Amount(load_kg, "kg"),
        )

    def _worse(self, other: Candidate) -> list[Rule[Application]]:
        """The checks in which it does worse than the recommendation, the worst first."""
        pairs = zip(other.findings, self.chosen.findings, strict=True)
        worse = [theirs for theirs, ours in pairs if theirs.status > ours.status]
        return [finding.rule for finding in sorted(worse, key=lambda finding: -finding.status)]

    def _shortfall(self, rival: Candidate) -> Text:
        if rival.verdict is Status.UNKNOWN:
            return text("cannot be checked with the figures on file")
        if worse := self._worse(rival):
            return worse[0].shortfall
        theirs, ours = marks_missed_by(rival.case), marks_missed_by(self.chosen.case)
        if theirs.reserve > ours.reserve:
            return text("would leave too little reserve of thrust")
        if theirs.life > ours.life:
            return text("would last only {life}", life=rival.case.life(rival.case.duty.life_h))
        if theirs.speed > ours.speed:
            speed = Amount(rival.case.duty.shaft_speed_rpm, "rpm")
            return text("would have to turn at {speed}", speed=speed)
        return text("would be no better")

    def _bearings_that_would_do(self, rival: Candidate) -> Bearings | None:
        if rival.verdict <= self.chosen.verdict:
            return None
        rows, verdicts = self.evaluation.trial.variants.rows, self.evaluation.verdicts.tolist()
        fitting = (rows[i] for i in self.evaluation.order if verdicts[i] <= self.chosen.verdict)
        same = (row for row in fitting if (row.unit, row.units) == (rival.unit, rival.case.units))
        return next((row.bearings for row in same), None)


def thrust_sentence(candidate: Candidate) -> Text | None:
    """None where the figures for it are not on file."""
    case, duty = candidate.case, candidate.case.duty
    if not candidate.verdict.fits or np.isnan(duty.life_h):
        return None
    thrust = Amount(duty.set_thrust_n, "N")
    if duty.matched:
        return _matched(candidate)
    if duty.reduced_for_life:
        return text(
            "The thrust is reduced to {thrust}, the most at which the rings reach the life that "
            "you want.",
            thrust=thrust,
        )
    if candidate.has_lowered_thrust and case.is_set_for_contact:
        return text(
            "The thrust is set to {thrust}, so that an obstacle gets at most {limit}.",
            thrust=thrust,
            limit=exact(case.app.max_contact_force_n, "N"),
        )
    if candidate.has_lowered_thrust and case.units == 1:
        return text(
            "The thrust is set to {thrust}, the force at which you want the unit to slip.",
            thrust=thrust,
        )
    if candidate.has_lowered_thrust:
        return text(
            "Each nut is set to {thrust}, so that together they slip at your limit of {limit}.",
            thrust=thrust,
            limit=exact(case.app.max_thrust_n, "N"),
        )
    return text(
        "The thrust stays at the rated {thrust}, {why}.", thrust=thrust, why=_why_full(candidate)
    )


def _why_full(candidate: Candidate) -> Text:
    case = candidate.case
    if any(feature.has_unpublished_loss for feature in case.features):
        return text("since the thrust lost to the lever is not known")
    if case.app.is_balanced_for_one_load:
        return text("since a lighter load could pull harder")
    if not marks_missed_by(case).life:
        return text("since the rings last long enough with it")
    if case.app.aim == SIMPLEST:
        return text("as the unit is delivered; a lower setting would last longer")
    return text("since the load leaves no room to lower it")


def _matched(candidate: Candidate) -> Text:
    case, duty = candidate.case, candidate.case.duty
    rated_n, load_factor = case.unit.rated_thrust_n, case.unit.radial_load_factor
    assert rated_n is not None
    assert load_factor is not None
    least = matched_thrusts(
        case.app,
        case.family,
        rated_n=rated_n,
        required_n=duty.required_thrust_n,
        units=case.units,
        load_factor=load_factor,
        factor=duty.thrust_factor,
        held_n=duty.held_n,
    )
    reasons = (
        text("the lowest setting that we advise"),
        text("which leaves the load its reserve"),
        text("the least with which the rings carry the load"),
        text("which leaves a reserve on the force that it holds"),
    )
    full_h = float(life_h(duty.load_rating_n, load_factor, rated_n, duty.mean_speed_rpm))
    return text(
        "The thrust is reduced to {thrust}, {why}. That spares the rings: at the rated "
        "{rated} they would last only {life}.",
        thrust=Amount(duty.set_thrust_n, "N"),
        why=reasons[int(np.argmax(np.array(least)))],
        rated=Amount(rated_n, "N"),
        life=case.life(full_h),
    )
