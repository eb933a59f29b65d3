"""The list of quotes, and its export."""

from collections.abc import Iterator
from decimal import Decimal
from typing import Any

from django.contrib.auth.models import User
from django.db.models import Q, QuerySet
from django.http import HttpRequest, HttpResponse
from django.utils import timezone

from catalog.spreadsheets.writing import download, write_table
from configurator.quotes import access
from configurator.quotes.desk import base
from configurator.quotes.errors import QuoteRefusedError
from configurator.quotes.models import Quote, QuoteIndex
from configurator.quotes.models.quotes import EXPIRED, STATE_LABELS
from configurator.services.language.wording import current_wording
from configurator.sizing.basics.text import exact, text

MAX_EXPORTED = 20_000

_LISTED = (
    "number",
    "status",
    "currency",
    "summary",
    "issued_on",
    "valid_until",
    "created_at",
    "owner__username",
)
_COLUMNS = (
    text("Number"),
    text("Status"),
    text("Customer"),
    text("Order code"),
    text("Agent"),
    text("Issued on"),
    text("Valid until"),
    text("Currency"),
    text("Net"),
    text("Tax"),
    text("Total"),
)


def _in_state(state: str, path: str) -> Q:
    today = timezone.localdate()
    if state == EXPIRED:
        return Q(**{f"{path}status__in": Quote.AWAITING_ANSWER, f"{path}valid_until__lt": today})
    if state in Quote.AWAITING_ANSWER:
        return Q(**{f"{path}status": state, f"{path}valid_until__gte": today})
    return Q(**{f"{path}status": state}) if state in Quote.Status.values else Q()


def _keys(request: HttpRequest, user: User) -> QuerySet[Any, int]:
    """A search starts from the narrow index table, whose keys are those of the quotes."""
    words = base.matching(request, "text")
    path = "quote__" if words else ""
    rows: QuerySet[Any] = QuoteIndex.objects.filter(words) if words else Quote.objects.all()
    return rows.filter(
        access.open_to(user, path),
        base.owned_as_asked(request, user, path),
        _in_state(request.GET.get("status", ""), path),
    ).values_list("pk", flat=True)


def _quotes(keys: Any) -> QuerySet[Quote]:
    return Quote.objects.filter(pk__in=keys).select_related("owner").only(*_LISTED).order_by("-pk")


@base.desk_view
def quote_list(request: HttpRequest, user: User) -> HttpResponse:
    found = base.slice_of(request, _keys(request, user))
    context = {
        "slice": found,
        "quotes": _quotes(found.rows),
        "status": request.GET.get("status", ""),
        "statuses": STATE_LABELS.items(),
        "colleagues": base.colleagues(user),
    }
    return base.page(request, "quotes", context)


@base.desk_view
def export(request: HttpRequest, user: User, ending: str) -> HttpResponse:
    keys = _keys(request, user)
    if keys[MAX_EXPORTED : MAX_EXPORTED + 1]:
        raise QuoteRefusedError(
            text(
                "An export holds {most} quotes at most. Narrow the search.",
                most=exact(MAX_EXPORTED),
            )
        )
    header = [current_wording().say(column) for column in _COLUMNS]
    return download(write_table(header, _rows(_quotes(keys)), ending), "quotes", ending)


def _rows(quotes: QuerySet[Quote]) -> Iterator[list[object]]:
    for quote in quotes.iterator():
        totals = quote.summary["totals"]
        yield [
            str(quote),
            quote.state_label,
            quote.summary["customer"],
            ", ".join(quote.summary["codes"]),
            quote.owner.username if quote.owner else "",
            quote.issued_on,
            quote.valid_until,
            quote.currency,
            *(Decimal(totals[name]) if totals else None for name in ("net", "tax", "gross")),
        ]
