"""What a customer has ordered of a quote: which alternatives, and how many."""

from collections.abc import Sequence
from dataclasses import dataclass
from decimal import Decimal

from django.contrib.auth.models import User
from django.db import transaction

from catalog.models.prices import MAX_QUANTITY
from configurator.quotes.drafting.axes import Block, block_with, blocks_of, group_with, groups_of
from configurator.quotes.errors import TOO_MANY_UNITS, QuoteRefusedError
from configurator.quotes.issuing import status
from configurator.quotes.models import Quote, QuoteLine
from configurator.quotes.pricing import money
from configurator.quotes.reporting import search
from configurator.sizing.basics.text import Sayable, text

Choice = tuple[int, int | Decimal | None]
"""A line's index, and how many of that line or its axis. None takes the quoted quantity."""


@dataclass(frozen=True)
class Order:
    lines: dict[int, QuoteLine]
    """By their index in the quote, at the ordered quantity and its price. They are only read."""
    totals: money.Totals


def ordered_quantities(quote: Quote, lines: list[QuoteLine]) -> dict[int, int | Decimal]:
    """Returns them by the index of a block's first line. Without a record, they are as quoted."""
    if quote.ordered:
        return {int(i): _whole(Decimal(n)) for i, n in quote.ordered["quantities"].items()}
    return {lines.index(offer.first): offer.quantity for offer, *_ in groups_of(lines)}


def order_in(quote: Quote, lines: list[QuoteLine]) -> Order | None:
    """Only a won quote has an order."""
    if quote.status != Quote.Status.WON:
        return None
    return _order(quote, lines, ordered_quantities(quote, lines))


def replaced_order(quote: Quote) -> tuple[Quote, Order] | None:
    """Returns the earlier revision that was won, with what was ordered of it."""
    if (earlier := status.earlier_win(quote)) is None:
        return None
    lines = list(earlier.lines.all())
    return earlier, _order(earlier, lines, ordered_quantities(earlier, lines))


def _order(quote: Quote, lines: list[QuoteLine], quantities: dict[int, int | Decimal]) -> Order:
    index_of = {line.pk: index for index, line in enumerate(lines)}
    ordered = {
        index_of[line.pk]: line
        for block in blocks_of(lines)
        if (quantity := quantities.get(index_of[block.first.pk]))
        for line in block.at(quantity).lines
    }
    nets = [line.net or Decimal(0) for line in ordered.values()]
    totals = money.totals(nets, quote.discount_percent, quote.tax_percent, quote.priced_in)
    return Order(ordered, totals)


def _whole(quantity: int | Decimal) -> int | Decimal:
    return quantity if quantity % 1 else int(quantity)


def _quantities(choices: Sequence[Choice], lines: list[QuoteLine]) -> dict[int, int | Decimal]:
    """Raises `QuoteRefusedError`, by the field of the choice."""
    found: dict[int, int | Decimal] = {}
    chosen_in: dict[QuoteLine, Block] = {}
    problems: dict[str, Sayable] = {}
    for place, (index, wanted) in enumerate(choices):
        if not 0 <= index < len(lines):
            problems[f"lines.{place}.index"] = text(
                "The quote's lines count from 0 to {last}.", last=len(lines) - 1
            )
            continue
        block = block_with(lines[index], lines)
        quantity = block.quantity if wanted is None else _whole(wanted)
        if chosen_in.setdefault(group_with(block.first, lines)[0].first, block) != block:
            problems[f"lines.{place}.index"] = text(
                "Only one of a line and its alternatives can be ordered."
            )
        elif index in (earlier for earlier, _ in choices[:place]):
            problems[f"lines.{place}.index"] = text("This line is named twice.")
        elif found.setdefault(lines.index(block.first), quantity) != quantity:
            problems[f"lines.{place}.quantity"] = text(
                "The quantity counts axes, so it is the same for all lines of an axis."
            )
        elif problem := _unfit(block, quantity):
            problems[f"lines.{place}.quantity"] = problem
    if problems or not found:
        raise QuoteRefusedError(problems or {"lines": text("Order at least one line.")})
    return found


def _unfit(block: Block, quantity: int | Decimal) -> Sayable | None:
    if quantity <= 0:
        return text("The quantity must be above 0.")
    if quantity % 1 and block.first.kind != QuoteLine.Kind.TEXT:
        return text("Only free text takes a part quantity.")
    if any(line.pieces_for(quantity) > MAX_QUANTITY for line in block.lines):
        return TOO_MANY_UNITS
    return None


@transaction.atomic
def mark_as_won(
    quote_id: int, choices: Sequence[Choice] | None, order_number: str = "", by: User | None = None
) -> Quote:
    """Without choices, all but the alternatives is ordered. A second call replaces the first."""
    quote = status.standing(quote_id)
    status.change_status(quote, Quote.Status.WON, by)
    quote.order_number, quote.ordered = order_number, None
    if choices is not None:
        lines = list(quote.lines.all())
        quantities = _quantities(choices, lines)
        totals = _order(quote, lines, quantities).totals
        if totals.lines < 0:
            raise QuoteRefusedError({"lines": text("The credits are larger than what is ordered.")})
        quote.ordered = {
            "quantities": {str(index): str(quantity) for index, quantity in quantities.items()},
            "totals": totals.as_json(),
        }
    quote.save(update_fields=["order_number", "ordered"])
    search.index(quote)
    return quote
