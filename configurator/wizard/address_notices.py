"""What a result says about its own address: a datasheet's mark, and parts that are no answers."""

from contextlib import suppress

from django.http import HttpRequest

from configurator.services.language.preferences import PREFERENCES
from configurator.services.printing.sheet_names import SHEET_NAMES
from configurator.services.results.printed_unit import PRINTED, answers_as_printed
from configurator.sizing.asking.answers import read_application
from configurator.sizing.basics.text import Text, text
from configurator.sizing.questions import InvalidAnswersError
from configurator.sizing.selection import Selection, select
from configurator.wizard.state import State, question_names

_NO_ANSWERS = ("family", "read", "compare", PRINTED, "fbclid", "gclid", "msclkid", *PREFERENCES)


def as_printed(request: HttpRequest, selection: Selection) -> tuple[Selection, list[Text]]:
    """A datasheet's QR code leads to its unit even where the catalog has changed since."""
    mark = request.GET.get(PRINTED, "")
    answers = answers_as_printed(mark, selection)
    if answers is None:
        return selection, []
    with suppress(InvalidAnswersError):
        pinned = select(read_application(answers, selection.catalog), selection.catalog)
        if answers_as_printed(mark, pinned) is None:
            return pinned, [
                text(
                    "The catalog has changed since your datasheet was made. This is the unit on "
                    "it, checked against today's figures."
                )
            ]
    return selection, [
        text(
            "The catalog has changed since your datasheet was made, and the unit on it is no "
            "longer what these answers give. Compare the two before you order."
        )
    ]


def ignored_parts(request: HttpRequest, state: State) -> list[Text]:
    """A misspelt name in a hand-edited address must not drop a load in silence."""
    known = (*_NO_ANSWERS, *SHEET_NAMES, *question_names(state.catalog))
    unknown = [
        name[:40] for name in request.GET if name not in known and not name.startswith("utm_")
    ]
    if not unknown:
        return []
    return [
        text(
            "These parts of the address are no answers and were ignored: {names}.",
            names=unknown[:5],
        )
    ]
