"""The list of quotes, and its export."""

from collections.abc import Iterator, Sequence
from decimal import Decimal
from urllib.parse import urlencode

from django.contrib.auth.models import User
from django.db.models import Prefetch, QuerySet
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect
from django.urls import reverse

from catalog.spreadsheets.writing import download, write_table
from configurator.quotes.desk import base, quote_filter
from configurator.quotes.drafting.line_remarks import order_of
from configurator.quotes.errors import QuoteRefusedError
from configurator.quotes.models import Quote, QuoteLine
from configurator.services.language.wording import current_wording
from configurator.services.live_catalog import current_catalog
from configurator.services.orders.writing import written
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
    "decided_on",
    "owner__username",
)
_EXPORTED = (
    "customer__customer_number",
    "customer__country",
    "customer_reference",
    "order_number",
    "lost_reason",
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
    text("Customer number"),
    text("Country"),
    text("Customer's reference"),
    text("Won or lost on"),
    text("Order number"),
    text("Reason"),
    text("Counts, codes and remarks"),
)


def _in_order(quotes: QuerySet[Quote], keys: Sequence[int]) -> list[Quote]:
    found = quotes.in_bulk(keys)
    return [found[key] for key in keys if key in found]


def listed(keys: Sequence[int]) -> list[Quote]:
    return _in_order(Quote.objects.select_related("owner").only(*_LISTED), keys)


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
    header = [current_wording().say(column) for column in _COLUMNS]
    table = write_table(
        header, _rows(keys), ending, decimal_comma=request.GET.get("decimal") == "comma"
    )
    return download(table, "quotes", ending)


def _rows(keys: list[int]) -> Iterator[list[object]]:
    quotes = Quote.objects.select_related("owner", "customer").only(*_LISTED, *_EXPORTED)
    units = QuoteLine.objects.exclude(code="").only("quote", "code", "quantity", "texts")
    quotes = quotes.prefetch_related(Prefetch("lines", units))
    catalog, wording = current_catalog(), current_wording()
    batches = (keys[start : start + 500] for start in range(0, len(keys), 500))
    for quote in (quote for batch in batches for quote in _in_order(quotes, batch)):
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
            quote.customer.customer_number,
            quote.customer.country,
            quote.customer_reference,
            quote.decided_on,
            quote.order_number,
            quote.lost_reason,
            " + ".join(
                written(order_of(line, wording.language, catalog), wording)
                for line in quote.lines.all()
            ),
        ]
