"""The list of quotes as a spreadsheet, with a row for each quote or for each line."""

from collections.abc import Iterator
from decimal import Decimal

from django.db.models import Prefetch, QuerySet
from django.http import HttpRequest, HttpResponse

from catalog.spreadsheets.writing import download, write_table
from configurator.quotes.drafting.line_remarks import order_of, remarks_of
from configurator.quotes.errors import QuoteRefusedError
from configurator.quotes.models import Quote, QuoteLine
from configurator.quotes.ordering.orders import order_in
from configurator.quotes.pricing import money, tiers
from configurator.services.language.wording import current_wording
from configurator.services.live_catalog import current_catalog
from configurator.services.orders.writing import written
from configurator.sizing.basics.text import Text, exact, text

_MOST_LINES, _BATCH = 50_000, 500
_QUOTE_COLUMNS: tuple[Text, ...] = (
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
    text("Ordered net"),
)
_LINE_COLUMNS = (
    text("Number"),
    text("Status"),
    text("Customer"),
    text("Customer number"),
    text("Agent"),
    text("Issued on"),
    text("Pos."),
    text("Name of the axis"),
    text("Alternative"),
    text("Order code"),
    text("Remarks"),
    text("Description"),
    text("Quantity"),
    text("Currency"),
    text("Unit price"),
    text("Discount (%)"),
    text("Net"),
    text("Discount on the quote (%)"),
    text("Quantity prices"),
    text("Order number"),
    text("Ordered quantity"),
    text("Ordered unit price"),
    text("Ordered net"),
)


def spreadsheet(request: HttpRequest, keys: list[int], ending: str) -> HttpResponse:
    """Returns these quotes in this order, or with `rows=lines` in the address their lines."""
    name, columns, rows = "quotes", _QUOTE_COLUMNS, _quote_rows(keys)
    if request.GET.get("rows") == "lines":
        lines = sum(QuoteLine.objects.filter(quote__in=batch).count() for batch in _batches(keys))
        if lines > _MOST_LINES:
            raise QuoteRefusedError(
                text(
                    "An export holds {most} lines at most. Narrow the search.",
                    most=exact(_MOST_LINES),
                )
            )
        name, columns, rows = "quote-lines", _LINE_COLUMNS, _line_rows(keys)
    header = [current_wording().say(column) for column in columns]
    table = write_table(header, rows, ending, decimal_comma=request.GET.get("decimal") == "comma")
    return download(table, name, ending)


def _batches(keys: list[int]) -> Iterator[list[int]]:
    return (keys[start : start + _BATCH] for start in range(0, len(keys), _BATCH))


def _quotes(keys: list[int], lines: QuerySet[QuoteLine]) -> Iterator[Quote]:
    quotes = Quote.objects.select_related("owner", "customer").defer("frozen", "note", "terms")
    for batch in _batches(keys):
        found = quotes.prefetch_related(Prefetch("lines", lines)).in_bulk(batch)
        yield from (found[key] for key in batch if key in found)


def _quote_rows(keys: list[int]) -> Iterator[list[object]]:
    units = QuoteLine.objects.exclude(code="").filter(is_alternative=False)
    catalog, wording = current_catalog(), current_wording()
    for quote in _quotes(keys, units.only("quote", "code", "quantity", "texts")):
        totals, is_won = quote.summary["totals"], quote.status == Quote.Status.WON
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
            Decimal(quote.counted_net) if is_won and quote.counted_net else None,
        ]


def _line_rows(keys: list[int]) -> Iterator[list[object]]:
    catalog, wording = current_catalog(), current_wording()
    for quote in _quotes(keys, QuoteLine.objects.all()):
        lines = list(quote.lines.all())
        order = order_in(quote, lines)
        for index, line in enumerate(lines):
            ordered = order.lines.get(index) if order else None
            words = line.texts_in(wording.language)
            said = [words["title"], *([] if line.code else words["details"]), line.description]
            yield [
                str(quote),
                quote.state_label,
                quote.summary["customer"],
                quote.customer.customer_number,
                quote.owner.username if quote.owner else "",
                quote.issued_on,
                index + 1,
                line.axis_name,
                wording.say(text("Yes") if line.is_alternative else text("No")),
                line.code,
                "; ".join(remarks_of(line, wording.language, catalog)),
                "; ".join(filter(None, said)),
                line.quantity,
                quote.currency,
                _price(line),
                money.without_padding(line.discount_percent),
                # An alternative has no net here, so that the column adds up to the quote.
                None if line.is_alternative else line.net,
                money.without_padding(quote.discount_percent),
                _tier_prices(line),
                quote.order_number,
                *([ordered.quantity, _price(ordered), ordered.net] if ordered else [None] * 3),
            ]


def _price(line: QuoteLine) -> Decimal | None:
    price = line.unit_price
    return None if price is None else money.without_padding(price, line.quote.priced_in)


def _tier_prices(line: QuoteLine) -> str:
    language = current_wording().language
    return "; ".join(
        f"{at.quantity}: {money.shown(at.unit_price, line.quote.priced_in, language)}"
        for at in (tiers.at_quantity(line, quantity) for quantity in tiers.prices(line))
        if at.unit_price is not None
    )
