"""A line's prices at further quantities. On the lines of an axis, a quantity counts axes."""

import copy
from collections.abc import Iterable
from decimal import Decimal

from catalog.models.prices import MAX_QUANTITY
from configurator.quotes.errors import TOO_MANY_UNITS, QuoteRefusedError
from configurator.quotes.models import QuoteLine
from configurator.quotes.pricing.price_book import price_at
from configurator.sizing.basics.text import text

MOST_TIERS = 6


def typed_prices(line: QuoteLine) -> dict[int, Decimal]:
    return {t["quantity"]: Decimal(t["typed_price"]) for t in line.tiers if t["typed_price"]}


def prices(line: QuoteLine) -> dict[int, Decimal | None]:
    """Returns the typed price of each tier, or else that of the list which the line has kept."""
    typed = typed_prices(line)
    return {
        quantity: typed.get(quantity, price_at(line.price_steps, line.pieces_for(quantity)))
        for quantity in (tier["quantity"] for tier in line.tiers)
    }


def steps(line: QuoteLine) -> dict[int | Decimal, Decimal | None]:
    """Returns the price from each number of pieces. The line's own quantity is one of them."""
    of_tiers = {line.pieces_for(least): price for least, price in prices(line).items()}
    return of_tiers | {line.quantity: line.unit_price}


def at_quantity(line: QuoteLine, quantity: int | Decimal) -> QuoteLine:
    """Returns a copy at the price of the highest step that is reached, or else at its own."""
    other, by_pieces = copy.copy(line), steps(line)
    other.quantity = line.pieces_for(quantity)
    reached = [pieces for pieces in by_pieces if pieces <= other.quantity]
    other.unit_price = by_pieces[max(reached, default=line.quantity)]
    return other


def refuse_unfit(line: QuoteLine, quantities: list[int]) -> None:
    if len(quantities) > MOST_TIERS:
        raise QuoteRefusedError(text("Give {most} further quantities at most.", most=MOST_TIERS))
    if len(set(quantities)) < len(quantities):
        raise QuoteRefusedError(text("A quantity stands twice."))
    if any(line.pieces_for(quantity) > MAX_QUANTITY for quantity in quantities):
        raise QuoteRefusedError(TOO_MANY_UNITS)


def set_prices(line: QuoteLine, typed: dict[int, Decimal | None]) -> None:
    """Gives the line these tiers. One without a typed price takes the list's."""
    line.tiers = [
        {"quantity": quantity, "typed_price": None if price is None else str(price)}
        for quantity, price in sorted(typed.items())
    ]


def set_quantities(line: QuoteLine, quantities: Iterable[int]) -> None:
    """A tier that stays keeps its typed price."""
    typed = typed_prices(line)
    set_prices(line, {quantity: typed.get(quantity) for quantity in quantities})
