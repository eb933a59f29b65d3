"""How far a fitting choice, exactly as ordered, is from its limits."""

import math
from dataclasses import dataclass, replace

import numpy as np

from configurator.sizing.asking.answers import questions_of
from configurator.sizing.asking.common_questions import SIMPLEST
from configurator.sizing.asking.move_questions import MEMBERS, member_name
from configurator.sizing.basics.status import Status, exceeds
from configurator.sizing.basics.text import text
from configurator.sizing.basics.units import Unit
from configurator.sizing.basics.variants import Variant, Variants
from configurator.sizing.candidate import Candidate
from configurator.sizing.explain.deciding_moves import moves_behind
from configurator.sizing.formulas.life import life_h
from configurator.sizing.motion_plan import about
from configurator.sizing.questions import Question
from configurator.sizing.selection import evaluate
from configurator.sizing.thrust_setting import may_lower_thrust
from configurator.sizing.what_if.sweeps import UnitOf, current_value, round_values, tidy_value

_THRUST_SHARES = (0.75, 0.5, 0.25)


@dataclass(frozen=True)
class Headroom:
    question: Question
    now: float
    most: float
    """With every other answer unchanged, and no check getting worse."""


@dataclass(frozen=True)
class LongerLife:
    set_thrust_n: float
    max_thrust_n: float
    """The answer that brings this thrust about."""
    life_h: float
    reserve: float
    """Available thrust ÷ required thrust."""


def headroom(candidate: Candidate, unit_of: UnitOf = Unit) -> list[Headroom]:
    if not candidate.verdict.fits:
        return []
    app = candidate.case.app.with_speed_stated()
    candidate = replace(candidate, case=replace(candidate.case, app=app))
    length = "stroke_mm" if app.shaft_length_mm is None else "shaft_length_mm"
    asked = dict(questions_of(candidate.case.family))
    if app.moves:
        asked["stroke_mm"] = replace(asked["stroke_mm"], label=text("Stroke, with the same moves"))
    motion = _of_the_moves(candidate) if app.moves else [asked[app.speed_question]]
    return [_headroom(candidate, q, unit_of) for q in (asked["mass_kg"], *motion, asked[length])]


def _of_the_moves(candidate: Candidate) -> list[Question]:
    """Returns the speed of the moves that decide, the largest force and the largest added mass."""
    plan, members = candidate.case.app.plan, {member.name: member for member in MEMBERS}
    deciding = [
        m for check in ("thrust", "shaft_speed") for m in moves_behind(candidate, check)[:1]
    ]
    wanted = {(move.number, "speed_m_s") for move in deciding}
    for member in ("force_n", "added_mass_kg"):
        if figures := {move.number: figure for move in plan if (figure := getattr(move, member))}:
            wanted.add((max(figures, key=figures.__getitem__), member))
    return [
        replace(
            members[member],
            name=member_name(number, member),
            label=about([plan[number - 1]], plan, members[member].label),
        )
        for number, member in sorted(wanted)
    ]


def _headroom(candidate: Candidate, question: Question, unit_of: UnitOf) -> Headroom:
    case = candidate.case
    now = current_value(case.app, question.name) or 0.0
    values = round_values(now, question, unit_of, upward=True, digits=3)
    ordered_n = case.duty.set_thrust_n
    as_ordered = replace(case.app, max_thrust_n=case.units * ordered_n, aim=SIMPLEST)
    variant = Variants([Variant(case.unit, case.units, case.bearings)])
    evaluation, as_asked = (
        evaluate(app.swept(question.name, values[:, None]), case.family, variant)
        for app in (as_ordered, case.app)
    )
    statuses = {finding.rule: finding.status.value for finding in candidate.findings}
    worse = np.zeros((values.size, 1), dtype=bool)
    worse |= exceeds(ordered_n, evaluation.trial.duty.set_thrust_n)
    # The selection lowers a lift's thrust for a wanted life only while that leaves a reserve.
    worse |= as_asked.verdicts > Status.WARN.value
    for rule, reading in evaluation.readings.items():
        worse |= reading.status > statuses.get(rule, 0)
    count = int(worse.argmax()) if worse.any() else values.size
    return Headroom(question, now, tidy_value(values[count - 1]) if count else now)


def longer_lives(candidate: Candidate) -> list[LongerLife]:
    """A few lower thrust settings that still hold the load, and make no check worse."""
    case, duty = candidate.case, candidate.case.duty
    if not candidate.verdict.fits or candidate.values["life_h"] is None:
        return []
    if not may_lower_thrust(case.app, case.features):
        return []
    if duty.matched:
        return []  # It is the lowest that we advise for this load already.
    assert case.unit.radial_load_factor is not None
    step_n = case.family.thrust_step_n
    settings_n = {
        math.floor(share * duty.set_thrust_n / step_n) * step_n for share in _THRUST_SHARES
    }
    share = case.units * duty.thrust_factor
    least_n = duty.required_thrust_n + duty.held_n
    lives = []
    for thrust_n in sorted(settings_n, reverse=True):
        reserve = share * thrust_n / duty.required_thrust_n
        if exceeds(share * thrust_n, least_n) and _is_no_worse(candidate, thrust_n):
            factor = case.unit.radial_load_factor
            hours = float(life_h(duty.load_rating_n, factor, thrust_n, duty.mean_speed_rpm))
            lives.append(LongerLife(thrust_n, tidy_value(thrust_n * case.units), hours, reserve))
    return lives


def _is_no_worse(candidate: Candidate, thrust_n: float) -> bool:
    case = candidate.case
    lowered = replace(case.app, max_thrust_n=case.units * thrust_n, aim=SIMPLEST)
    variant = Variants([Variant(case.unit, case.units, case.bearings)])
    readings = evaluate(lowered, case.family, variant).readings
    return all(readings[f.rule].status <= f.status.value for f in candidate.findings)
