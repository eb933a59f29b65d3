"""Why a type ranks where it does, and why there is no recommendation."""

from collections import Counter

from configurator.sizing.asking.common_questions import BALANCED, SIMPLEST, SMALLEST
from configurator.sizing.basics.status import Status
from configurator.sizing.basics.text import Amount, Text, text
from configurator.sizing.candidate import Candidate
from configurator.sizing.checks.critical_speed import CriticalSpeed
from configurator.sizing.ranking import marks_missed_by
from configurator.sizing.selection import Selection

RETIRED = text("This type is retired and no longer recommended. Ask whether it can be supplied.")
LEADS = {
    SIMPLEST: text("The simplest build that fits."),
    BALANCED: text("The best balance of reserve, life and effort."),
    SMALLEST: text("The smallest size that fits well."),
}


def rank_reasons(candidate: Candidate, selection: Selection) -> list[Text]:
    if candidate.unit.retired:
        return [RETIRED]
    leader = selection.best or candidate
    if candidate.verdict is Status.UNKNOWN:
        figures = candidate.case.lacks(*candidate.missing_figures)
        if figures:
            return [text("Not on file: {figures}.", figures=figures)]
    if not candidate.verdict.fits or candidate.verdict > leader.verdict:
        return [check.message for check in candidate.deciding_checks]
    return [_tie_break(candidate, leader), *(c.message for c in candidate.deciding_checks)]


def _warnings(candidate: Candidate) -> tuple[bool, int]:
    checks = candidate.deciding_checks
    return any(check.id == CriticalSpeed.id for check in checks), len(checks)


def _tie_break(candidate: Candidate, leader: Candidate) -> Text:
    case, best, name = candidate.case, leader.case, leader.unit.name
    if candidate is leader:
        return LEADS[case.app.aim]
    if _warnings(candidate) > _warnings(leader):
        return text("Has graver warnings than {name}.", name=name)
    missed, also_missed = marks_missed_by(case), marks_missed_by(best)
    ranks_by_marks = case.app.aim != SIMPLEST
    if ranks_by_marks and missed.reserve > also_missed.reserve:
        return text("Leaves too little reserve of thrust.")
    if case.units > best.units:
        return text("Needs {units} linked nuts.", units=case.units)
    if ranks_by_marks and missed.life > also_missed.life:
        return text("Lasts only {life}.", life=case.life(case.duty.life_h))
    if ranks_by_marks and missed.speed > also_missed.speed:
        return text("Must turn at {speed}.", speed=Amount(case.duty.shaft_speed_rpm, "rpm"))
    is_larger = case.unit.shaft_diameter_mm > best.unit.shaft_diameter_mm
    if case.bearings.double_ends > best.bearings.double_ends and not (ranks_by_marks and is_larger):
        return text("Needs more bearings than {name}.", name=name)
    if is_larger:
        return text("Larger than needed.")
    if case.unit.rings > best.unit.rings:
        return text("More rings than needed.")
    return text("As good as {name}, which comes first by name.", name=name)


def why_none(selection: Selection) -> list[Text]:
    """The causes, most common first, where no type is recommended."""
    candidates = selection.ranked
    if not candidates:
        return [text("The catalog holds no type of this family.")]
    if open_count := sum(c.verdict is Status.UNKNOWN for c in candidates):
        return [
            text(
                "{count} of {total} types may fit, but figures that their checks need are not on "
                "file.",
                count=open_count,
                total=len(candidates),
            )
        ]
    blocked = Counter(f.rule.title for c in candidates for f in c.findings if f.fails_every_variant)
    reasons = [
        text(
            "{check} rules out {count} of {total} types.",
            check=title,
            count=n,
            total=len(candidates),
        )
        for title, n in blocked.most_common()
    ]
    if any(not any(f.fails_every_variant for f in c.findings) for c in candidates):
        reasons.append(text("For some types, the remedy for one check makes another fail."))
    return reasons


def nearest_miss(selection: Selection) -> Candidate | None:
    """The failing type with the fewest hopeless checks, then the smallest overload."""

    def distance(candidate: Candidate) -> tuple[int, float]:
        overloads = [check.utilisation or 1.0 for check in candidate.deciding_checks]
        return sum(f.fails_every_variant for f in candidate.findings), max(overloads)

    failing = [c for c in selection.ranked if c.verdict is Status.FAIL]
    return min(failing, key=distance, default=None)
