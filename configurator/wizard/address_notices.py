"""What a page says about its own address: a datasheet's mark, and parts that are no answers."""

from contextlib import suppress

from django.http import HttpRequest

from configurator.guards.mangled_links import LOST_ANSWERS, QUOTE_MARKS
from configurator.services.language.preferences import IN_HAND, PREFERENCES, PROJECT_IN_HAND
from configurator.services.printing.sheet_names import SHEET_NAMES
from configurator.services.results.folds import OPEN
from configurator.services.results.printed_unit import (
    PRINTED,
    answers_as_printed,
    shaft_since_printing,
)
from configurator.sizing.asking.answers import read_application
from configurator.sizing.basics.text import Text, text
from configurator.sizing.questions import Answers, InvalidAnswersError
from configurator.sizing.selection import Selection, select
from configurator.wizard.spelling import DRAFT, TYPED_MARK, WAS, Spelled, how_it_was_read
from configurator.wizard.state import State, names_in

_NO_ANSWERS = (
    "family",
    "read",
    "compare",
    OPEN,
    PRINTED,
    "fbclid",
    "gclid",
    "msclkid",
    *PREFERENCES,
    *IN_HAND,
    *PROJECT_IN_HAND,
)
_SHORTEST_STUMP = 3
_CHECKED_ANEW = text(
    "The catalog or our method has changed since your datasheet was made. This is the unit on it, "
    "checked against today's figures."
)
_NO_LONGER_GIVEN = text(
    "The catalog or our method has changed since your datasheet was made, and the unit on it is no "
    "longer what these answers give. Compare the two before you order."
)


def as_printed(request: HttpRequest, selection: Selection) -> tuple[Selection, list[Text]]:
    """A datasheet's QR code leads to its unit even where catalog or method have changed since."""
    mark, notices = request.GET.get(PRINTED, ""), []
    if answers := answers_as_printed(mark, selection):
        if (pinned := _with_the_printed_unit(mark, answers, selection)) is None:
            return selection, [_NO_LONGER_GIVEN]
        selection, notices = pinned, [_CHECKED_ANEW]
    if selection.subject and (shaft := shaft_since_printing(mark, selection.subject)):
        notices.append(shaft)
    return selection, notices


def _with_the_printed_unit(mark: str, answers: Answers, selection: Selection) -> Selection | None:
    with suppress(InvalidAnswersError):
        pinned = select(read_application(answers, selection.catalog), selection.catalog)
        if answers_as_printed(mark, pinned) is None:
            return pinned
    return None


def ignored_parts(request: HttpRequest, state: State) -> list[Text]:
    """A misspelt name in a hand-edited address must not drop a load in silence."""
    known = (*_NO_ANSWERS, *SHEET_NAMES, *names_in(request.GET, state.catalog))
    unknown = [
        name[:40] for name in request.GET if name not in known and not name.startswith("utm_")
    ]
    return _ignored(unknown) + _quote_marks(state)


def damaged_parts(request: HttpRequest, state: State) -> Spelled:
    """Parts that were answers before the address was cut short or garbled."""
    names = names_in(request.GET, state.catalog)
    whole = {name + ending for name in names for ending in ("", DRAFT, WAS)}
    return {
        part: request.GET.get(part, "")
        for part in request.GET
        if part not in (*whole, *_NO_ANSWERS, *SHEET_NAMES, TYPED_MARK)
        and len(part) >= _SHORTEST_STUMP
        and (
            part.startswith("moves.")
            or any(name.startswith(part) or ("_" in name and name in part) for name in names)
        )
    }


def damage_notices(request: HttpRequest, state: State) -> list[Text]:
    """Where the answers may not be those that were sent."""
    if LOST_ANSWERS in request.GET and state.is_blank:
        return [
            text(
                "The link to this enquiry is damaged or cut short, so its answers could not be "
                "read. Copy the whole link, or start here."
            )
        ]
    return _ignored([part[:40] for part in damaged_parts(request, state)]) + _quote_marks(state)


def _ignored(names: list[str]) -> list[Text]:
    notice = text(
        "These parts of the link were not understood, and were ignored: {names}.", names=names[:5]
    )
    return [notice] if names else []


def _quote_marks(state: State) -> list[Text]:
    """One after a length counts as inches or feet, but may have closed a quotation."""
    return [
        text("{label}: {message}", label=question.label, message=reading)
        for name, question in state.questions.items()
        if question.unit
        and (spelling := state.answers.get(name, "")).endswith(tuple(QUOTE_MARKS))
        and (reading := how_it_was_read(question, spelling))
    ]
