"""What a catalog change would do to the built-in examples and to open quotes.

Catalog editors read this, so it names quotes by number and nothing of their customers.
"""

import json
from collections.abc import Callable, Iterator

from django.db import transaction
from django.db.models import Q

from configurator.quotes.drafting.lines import resized
from configurator.quotes.models import Quote, QuoteLine
from configurator.quotes.models.expiry import UNANSWERED, past_last_day
from configurator.services.examples import EXAMPLES
from configurator.services.language.wording import wording_for
from configurator.services.live_catalog import read_catalog
from configurator.sizing.axis.drivetrain import drivetrain_of
from configurator.sizing.axis.shaft import ShaftPart
from configurator.sizing.basics.catalog import Catalog
from configurator.sizing.basics.text import Amount
from configurator.sizing.candidate import Candidate
from configurator.sizing.codes.reader import WrongCodeError, read_code
from configurator.sizing.questions import Answers

MOST_LINES_CHECKED = 2000


def impact_of(apply: Callable[[], None]) -> list[str]:
    before = read_catalog(0)
    # Only the trial holds the write lock. The sizings, which take the time, come after it.
    with transaction.atomic():
        apply()
        after = read_catalog(0)
        transaction.set_rollback(True)
    found = [
        f"Example “{wording_for().say(example.name)}”: {change}"
        for example in EXAMPLES
        for change in _changes(example.answers, before, after)
    ]
    return found + list(dict.fromkeys(_open_quotes(before, after)))


def _open_quotes(before: Catalog, after: Catalog) -> Iterator[str]:
    is_open = Q(status=Quote.Status.DRAFT) | Q(~past_last_day(), status__in=UNANSWERED)
    lines = QuoteLine.objects.filter(quote__in=Quote.objects.filter(is_open))
    lines = lines.exclude(code="").order_by("-quote_id")
    rows = list(
        lines.values_list("quote_id", "quote__number", "code", "sizing")[: MOST_LINES_CHECKED + 1]
    )
    known: dict[str, list[str]] = {}
    for quote_id, number, code, sizing in rows[:MOST_LINES_CHECKED]:
        key = json.dumps(sizing["answers"]) if sizing else code
        if key not in known:
            known[key] = list(
                _changes(sizing["answers"], before, after)
                if sizing
                else _code_changes(code, before, after)
            )
        yield from (f"{number or f'Draft {quote_id}'}: {change}" for change in known[key])
    if len(rows) > MOST_LINES_CHECKED:
        yield f"Only the newest {MOST_LINES_CHECKED} lines of open quotes were checked."


def _changes(answers: Answers, before: Catalog, after: Catalog) -> Iterator[str]:
    old, new = resized(answers, before), resized(answers, after)
    if old is None or new is None:
        if old is not None:
            yield "its answers would no longer be accepted."
        return
    if answers.get("type") and _outcome(old.subject) != _outcome(new.subject):
        yield f"{_outcome(old.subject)} becomes {_outcome(new.subject)}."
    elif _outcome(old.best) != _outcome(new.best):
        yield f"the recommendation goes from {_outcome(old.best)} to {_outcome(new.best)}."
    elif (was := _shaft(old.subject)) != (now := _shaft(new.subject)):
        yield f"the shaft goes from {was} to {now}."
    elif (was := _motors(old.subject, before)) != (now := _motors(new.subject, after)):
        yield f"the proposed motor goes from {was} to {now}."


def _shaft(candidate: Candidate | None) -> str:
    if candidate is None:
        return "none"
    shaft, say = ShaftPart(candidate.case), wording_for().say
    cut, span = (say(Amount(mm, "mm")) for mm in (shaft.cut_length_mm, shaft.span_mm))
    return f"{cut} ({span} between bearings)"


def _motors(candidate: Candidate | None, catalog: Catalog) -> str:
    train = drivetrain_of(candidate, catalog.motors) if candidate else None
    drives = train.proposed if train else []
    return " or ".join(f"{d.motor.name} ({wording_for().say(d.gearing)})" for d in drives) or "none"


def _code_changes(code: str, before: Catalog, after: Catalog) -> Iterator[str]:
    def standing(catalog: Catalog) -> str:
        try:
            return "retired" if read_code(code, catalog).line.build.unit.retired else "valid"
        except WrongCodeError:
            return "invalid"

    if standing(before) != standing(after):
        yield f"the code {code} becomes {standing(after)}."


def _outcome(candidate: Candidate | None) -> str:
    if candidate is None:
        return "none"
    count = f"{candidate.case.units} × " if candidate.case.units > 1 else ""
    retired = ", retired" if candidate.unit.retired else ""
    verdict = wording_for().say(candidate.shown_verdict.words).lower()
    return f"{count}{candidate.unit.name} ({verdict}{retired})"
