"""What differs between a line's stored result and today's, in words.

A changed catalog and a corrected method look alike from here, so no sentence names a cause.
Values and passed checks that the stored result does not have are additions, not changes.
"""

import math
from collections.abc import Iterator

from configurator.quotes.models import QuoteLine
from configurator.services.results.result_json import CandidateJson, stored_verdict
from configurator.sizing.basics.status import Status
from configurator.sizing.basics.text import Amount, Localized, Text, digits_to_tell_apart, text
from configurator.sizing.basics.verdicts import Verdict
from configurator.sizing.candidate import Candidate
from configurator.sizing.explain.rank_reasons import RETIRED

_NAMED_VALUES = {
    "required_thrust_n": (text("Required thrust"), "N"),
    "set_thrust_n": (text("Set thrust"), "N"),
    "shaft_speed_rpm": (text("Shaft speed"), "rpm"),
    "shaft_length_mm": (text("Shaft length"), "mm"),
    "shaft_cut_length_mm": (text("Cut length"), "mm"),
}


def changes_since(stored: CandidateJson, today: Candidate) -> list[Text]:
    return [*_verdict(stored, today), *_build(stored, today), *_values(stored, today)]


def shaft_changes(stored: QuoteLine, today: QuoteLine) -> list[Text]:
    """Returns a sentence if the two shafts differ in size, steel or run-out."""
    if _shaft_words(stored, "en") == _shaft_words(today, "en"):
        return []

    def news(language: str) -> str:
        old, new = _shaft_words(stored, language), _shaft_words(today, language)
        return "; ".join([words for words in new if words not in old] or new)

    return [text("The shaft is now: {shaft}.", shaft=Localized(news("en"), news("de")))]


def _shaft_words(shaft: QuoteLine, language: str) -> list[str]:
    words = shaft.texts_in(language)
    return [words["title"], *words["details"]]


def _verdict(stored: CandidateJson, today: Candidate) -> Iterator[Text]:
    verdict_differs = stored["verdict"] != today.verdict.key
    if verdict_differs:
        old = _in_a_sentence(stored_verdict(stored))
        new = _in_a_sentence(today.shown_verdict)
        yield text("The verdict was “{old}” and is now “{new}”.", old=old, new=new)
    before = {check["id"]: check["status"] for check in stored["checks"]}
    for check in today.checks:
        # One more check that lacks a figure adds nothing to a sizing that already lacked one.
        is_no_news = check.id not in before and check.status is Status.UNKNOWN
        if check.status.key != before.get(check.id, "pass") and (verdict_differs or not is_no_news):
            yield text("{check}, now: {message}", check=check.title, message=check.message)
    if stored["retired"] != today.unit.retired:
        yield RETIRED if today.unit.retired else text("The type is no longer retired.")
    if stored["preliminary"] != today.is_preliminary:
        yield (
            text("The sizing is preliminary.")
            if today.is_preliminary
            else text("The sizing is no longer preliminary.")
        )


def _in_a_sentence(verdict: Verdict) -> Text:
    is_usual = verdict.words is verdict.status.as_verdict
    return verdict.status.as_verdict_in_a_sentence if is_usual else verdict.words


def _build(stored: CandidateJson, today: Candidate) -> Iterator[Text]:
    case = today.case
    if stored["units"] != case.units:
        yield text("Linked nuts: {new} in place of {old}.", new=case.units, old=stored["units"])
    if stored["bearings"] != case.bearings.key:
        yield text("The bearings are now: {bearings}.", bearings=case.bearings.name)
    # A failing sizing has no order, which its verdict has said.
    old, new = [line["code"] for line in stored["order"]], [line.code for line in today.order]
    if old and new and old != new:
        yield text("The order code is {new} in place of {old}.", new=new, old=old)


def _values(stored: CandidateJson, today: Candidate) -> Iterator[Text]:
    has_others = False
    for name, old in stored["values"].items():
        new = today.values.get(name, old)
        # Only to the digits that survive any database's JSON.
        if old == new or (old and new and math.isclose(old, new, rel_tol=1e-9)):
            continue
        if name in _NAMED_VALUES and old is not None and new is not None:
            (label, unit), digits = _NAMED_VALUES[name], digits_to_tell_apart(old, new)
            yield text(
                "{figure}: {new} in place of {old}.",
                figure=label,
                new=Amount(new, unit, digits),
                old=Amount(old, unit, digits),
            )
        else:
            has_others = True
    if has_others:
        yield text("Calculated figures on its datasheet differ.")
