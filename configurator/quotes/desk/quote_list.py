"""The list of quotes, and its export."""

from collections.abc import Sequence
from urllib.parse import urlencode

from django.contrib.auth.models import User
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect
from django.urls import reverse

from configurator.quotes.desk import base, quote_export, quote_filter
from configurator.quotes.errors import QuoteRefusedError
from configurator.quotes.models import Quote
from configurator.sizing.basics.text import exact, text

MAX_EXPORTED = 20_000

_LISTED = (
    "number",
    "status",
    "currency",
    "summary",
    "ordered",
    "issued_on",
    "valid_until",
    "created_at",
    "decided_on",
    "owner__username",
)


def listed(keys: Sequence[int]) -> list[Quote]:
    found = Quote.objects.select_related("owner").only(*_LISTED).in_bulk(keys)
    return [found[key] for key in keys if key in found]


def _address(request: HttpRequest, **changes: str) -> str:
    kept = {name: v for name, v in request.GET.items() if v and name not in ("before", "after")}
    return f"?{urlencode(kept | changes)}"


def _headings(request: HttpRequest, sort: str) -> dict[str, dict[str, str]]:
    """For each column, how it is sorted now and where a click on it leads."""
    headings = {}
    for first in ("-number", "-date", "customer", "-value", "valid_until"):
        name = first.removeprefix("-")
        now = {name: "ascending", f"-{name}": "descending"}.get(sort, "")
        then = {"ascending": f"-{name}", "descending": name}.get(now, first)
        headings[name] = {"sorted": now, "address": _address(request, sort=then)}
    return headings


@base.desk_view
def quote_list(request: HttpRequest, user: User) -> HttpResponse:
    asked = quote_filter.asked(request, user)
    listing = asked.listing
    rows = listing.rows().none() if asked.problem else listing.rows()
    found = base.slice_of(request, rows.values_list("pk", flat=True), asked.order)
    adds_up = found.rows and ("sum" in request.GET or not listing.is_slow_to_add_up())
    context = {
        "slice": found,
        "quotes": listed(found.rows),
        "asked": asked,
        "is_by_decision": listing.day == "counted_on",
        "sums": listing.sums() if adds_up else None,
        "other_revisions": listing.other_revisions() if adds_up else 0,
        "sum_address": "" if adds_up else _address(request, sum="1"),
        "headings": _headings(request, asked.sort),
        "sorts": quote_filter.SORTS.items(),
        "status": listing.status,
        "statuses": quote_filter.STATUSES.items(),
        "colleagues": base.colleagues(user),
    }
    return base.page(request, "quotes", context)


@base.desk_view
def export(request: HttpRequest, user: User, ending: str) -> HttpResponse:
    asked = quote_filter.asked(request, user)
    if asked.problem:
        return redirect(reverse("desk:quotes") + _address(request))
    rows = asked.listing.rows().order_by(asked.order, "-pk" if asked.order[0] == "-" else "pk")
    keys = list(rows.values_list("pk", flat=True)[: MAX_EXPORTED + 1])
    if len(keys) > MAX_EXPORTED:
        raise QuoteRefusedError(
            text(
                "An export holds {most} quotes at most. Narrow the search.",
                most=exact(MAX_EXPORTED),
            )
        )
    return quote_export.spreadsheet(request, keys, ending)
