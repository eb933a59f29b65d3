"""The smallest single changes that make a failing application fit."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass, replace

import numpy as np

from configurator.sizing.application import Application
from configurator.sizing.asking.answers import questions_of, read_application
from configurator.sizing.axis.shaft import ShaftPart
from configurator.sizing.basics.catalog import Family
from configurator.sizing.basics.status import Status, exceeds, known
from configurator.sizing.basics.text import Text, exact, text
from configurator.sizing.basics.units import Unit
from configurator.sizing.basics.variants import Variants
from configurator.sizing.candidate import Candidate
from configurator.sizing.explain.rank_reasons import nearest_miss
from configurator.sizing.families import METHODS
from configurator.sizing.formulas import Array
from configurator.sizing.questions import Answers, InvalidAnswersError
from configurator.sizing.selection import Selection, all_variants, evaluate, select
from configurator.sizing.what_if.adjustments import COMMON_DIALS, Dial, Switch, common_switches
from configurator.sizing.what_if.move_dials import (
    MOVE_DIALS,
    MoveBound,
    beside_the_moves,
    move_bounds,
)
from configurator.sizing.what_if.sweeps import UnitOf, current_value, round_values, tidy_value

_MOST_LENGTHENINGS = 4


@dataclass(frozen=True)
class Change:
    description: Text
    answers: Answers
    """All answers, with the change made."""
    outcome: Candidate


def changes_that_help(selection: Selection, unit_of: UnitOf = Unit) -> list[Change]:
    """Empty unless every candidate fails. Each change is sized again before it is offered."""
    if not selection.candidates or selection.candidates[0].verdict is not Status.FAIL:
        return []
    return _better_than(Status.FAIL, selection, unit_of)


def changes_that_clear_warnings(selection: Selection, unit_of: UnitOf = Unit) -> list[Change]:
    """Those that leave nothing to confirm. Allowing more sag would only hide it."""
    if selection.subject is None or selection.subject.verdict is not Status.WARN:
        return []
    sag_mm = selection.application.max_sag_mm
    changes = _better_than(Status.WARN, selection, unit_of)
    return [change for change in changes if change.answers.get("max_sag_mm") == sag_mm]


def _better_than(verdict: Status, selection: Selection, unit_of: UnitOf) -> list[Change]:
    app = selection.application
    method = METHODS[app.family]
    variants = Variants(
        [
            row
            for row in all_variants(app, selection.family).rows
            if app.type in (None, row.unit.name)
        ]
    )
    tries = [
        *method.switches(app),
        *common_switches(app),
        *_without_options(selection),
        _longer_cut(selection, verdict),
        *_bounds_on_moves(selection, variants, unit_of, verdict),
        *(
            _moved(dial, selection, variants, unit_of, verdict)
            for dial in beside_the_moves((*COMMON_DIALS, *method.dials), app)
        ),
    ]
    changes = [
        change for switches in tries if (change := first_that_helps(switches, selection, verdict))
    ]
    return sorted(changes, key=lambda change: change.outcome.verdict)


def slowdown_offer(selection: Selection) -> Change | None:
    """Where instant reversal is too fast for a type that might otherwise do."""
    too_fast = any(
        finding.rule.id == "traverse_speed" and finding.status is Status.FAIL
        for candidate in selection.candidates
        for finding in candidate.findings
    )
    if not too_fast or selection.recommended:
        return None
    groups = METHODS[selection.application.family].switches(selection.application)
    slowdowns = [switch for group in groups for switch in group if "reversal" in switch.answers]
    return first_that_helps(slowdowns, selection)


def finer_pitch_offer(selection: Selection) -> Change | None:
    """Where the shaft would turn so slowly that a motor runs unevenly."""
    subject = selection.subject
    if not subject or not subject.verdict.fits:
        return None
    if not exceeds(selection.family.slow_shaft_rpm, subject.case.duty.shaft_speed_rpm):
        return None
    change = first_that_helps(METHODS[selection.family.code].finer_pitches(subject.case), selection)
    return change if change and change.outcome.verdict <= subject.verdict else None


def longer_overtravel(selection: Selection) -> Change | None:
    """Where a stop from full speed at the end of the stroke would touch the end stops."""
    change, subject = None, selection.subject
    # A longer shaft may take another nut, which slides another way.
    for _ in range(_MOST_LENGTHENINGS):
        if not (subject and subject.verdict.fits and subject.stopping):
            return None
        if (needed_mm := subject.stopping.clear_overtravel_mm) <= subject.case.app.overtravel_mm:
            return change
        description = text("Allow an overtravel of {to}", to=exact(needed_mm, "mm"))
        change = first_that_helps([Switch(description, {"overtravel_mm": needed_mm})], selection)
        subject = change.outcome if change else None
    return None


def tried(switches: Iterable[Switch], selection: Selection) -> Iterator[Change]:
    """Yields each switch that can be made, sized again."""
    for switch in switches:
        answers = selection.application.answers | switch.answers
        try:
            changed = read_application(answers, selection.catalog)
        except InvalidAnswersError:
            continue
        outcome = select(changed, selection.catalog).candidates[0]
        yield Change(switch.description, changed.answers, outcome)


def first_that_helps(
    switches: list[Switch], selection: Selection, to_beat: Status = Status.FAIL
) -> Change | None:
    method = METHODS[selection.application.family]
    for change in tried(switches, selection):
        if change.outcome.verdict < to_beat and method.is_worth_offering(change.outcome.case):
            return change
    return None


def _without_options(selection: Selection) -> Iterator[list[Switch]]:
    app = selection.application
    for feature in selection.ranked[0].case.features:
        if feature.not_for_types and feature.question in ("extras", "free_movement"):
            rest = [key for key in app.extras if key != feature.key]
            answers = {feature.question: rest if feature.question == "extras" else None}
            yield [Switch(text("Do without: {feature}", feature=feature.name), answers)]


def _longer_cut(selection: Selection, to_beat: Status) -> list[Switch]:
    """The advised cut length: the least that passes the check has no room for the bearings."""
    name = "shaft_cut_length_mm"
    if selection.application.shaft_cut_length_mm is None:
        return []
    uncut = first_that_helps([Switch(text("Cut length"), {name: None})], selection, to_beat)
    if uncut is None or not (length_mm := known(ShaftPart(uncut.outcome.case).cut_length_mm)):
        return []
    return [Switch(text("Cut the shaft to {to}", to=exact(length_mm, "mm")), {name: length_mm})]


def _moved(
    dial: Dial, selection: Selection, variants: Variants, unit_of: UnitOf, to_beat: Status
) -> list[Switch]:
    """The nearest round value with the best verdict that this dial can reach."""
    app, family = selection.application, selection.family
    start = current_value(app, dial.question)
    if start is None and dial.question == "max_sag_mm":
        start = family.sag_fails_mm_per_m / 1000 * (app.shaft_length_mm or app.stroke_mm or 0)
    if start is None:
        return []
    question = questions_of(family)[dial.question]
    values = round_values(start, question, unit_of, upward=dial.upward)
    best = _nearest_best(app.swept(dial.question, values[:, None]), values, family, variants)
    if best is None or best[0] >= 2 * to_beat:
        return []
    return [Switch(dial.wording(exact(best[1], question.unit)), {dial.question: best[1]})]


def _bounds_on_moves(
    selection: Selection, variants: Variants, unit_of: UnitOf, to_beat: Status
) -> Iterator[list[Switch]]:
    """The same for each dial of a list of moves, of which as few are altered as possible."""
    if not selection.application.moves:
        return
    family = selection.family
    nearest = selection.subject or nearest_miss(selection) or selection.candidates[0]
    for dial in MOVE_DIALS:
        score, found = 2 * to_beat.value, None
        for bound in move_bounds(dial, nearest):
            values = round_values(bound.start, bound.question, unit_of, upward=dial.upward)
            best = _nearest_best(bound.swept(values[:, None]), values, family, variants)
            if best and best[0] < score:
                score, found = best[0], (bound, best[1])
        if found:
            yield [_on_the_fewest(*found, score, family, variants)]


def _on_the_fewest(
    bound: MoveBound, value: float, score: int, family: Family, variants: Variants
) -> Switch:
    """Returns the bound's switch without each move that the score does not need."""
    values = np.array([value])
    bound = replace(bound, moves=bound.beyond(value))
    for move in bound.moves:
        fewer = replace(bound, moves=[other for other in bound.moves if other is not move])
        if not fewer.moves:
            break
        best = _nearest_best(fewer.swept(values[:, None]), values, family, variants)
        if best and best[0] <= score:
            bound = fewer
    return bound.switch(value)


def _nearest_best(
    swept: Application, values: Array, family: Family, variants: Variants
) -> tuple[int, float] | None:
    """Returns the best score, which is twice a verdict or one more, and the first value with it."""
    if not values.size:
        return None
    evaluation = evaluate(swept, family, variants)
    whipping = next(r for rule, r in evaluation.readings.items() if rule.id == "critical_speed")
    # Running above the critical speed comes last: just below that, "at most" would not hold.
    scores = 2 * evaluation.verdicts + np.where(whipping.status == Status.WARN.value, 1, 0)
    best = np.broadcast_to(scores, (values.size, len(variants.rows))).min(axis=1)
    return int(best.min()), tidy_value(values[best.argmin()])
