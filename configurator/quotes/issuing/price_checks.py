"""The checks of a draft's prices and of their approval. `checks.CHECKS` lists them."""

from collections.abc import Iterator

from configurator.quotes.issuing import approvals
from configurator.quotes.issuing.objections import Draft, Objection
from configurator.quotes.pricing import tiers
from configurator.quotes.pricing.price_book import PriceBook
from configurator.sizing.basics.text import exact, text


def missing(draft: Draft) -> Iterator[Objection]:
    for index, line in enumerate(draft.lines):
        if line.unit_price is None:
            yield Objection(text("Enter a price."), "unit_price", index, "price")


def missing_at_tiers(draft: Draft) -> Iterator[Objection]:
    for index, line in enumerate(draft.lines):
        for place, (quantity, price) in enumerate(tiers.prices(line).items()):
            is_own, count = line.pieces_for(quantity) == line.quantity, exact(quantity)
            if is_own and tiers.typed_prices(line).get(quantity) not in (None, line.unit_price):
                message = text("The quantity {quantity} has two prices.", quantity=count)
                yield Objection(message, f"tiers.{place}", index)
            elif price is None and not is_own:
                message = text("Enter a price for the quantity {quantity}.", quantity=count)
                yield Objection(message, f"tiers.{place}", index)


def dearer_tiers(draft: Draft) -> Iterator[Objection]:
    for index, line in enumerate(draft.lines):
        steps = sorted(tiers.steps(line).items())
        prices = [price for _, price in steps if price is not None and price >= 0]
        if prices != sorted(prices, reverse=True):
            yield Objection(text("A larger quantity has a higher unit price."), "tiers", index)


def outdated(draft: Draft) -> Iterator[Objection]:
    if outdated := PriceBook(draft.quote.currency, draft.lines).outdated(draft.lines):
        numbers = [draft.lines.index(line) + 1 for line in outdated]
        message = text("The list price has changed for Pos. {lines}.", lines=numbers)
        yield Objection(message, remedy="prices")


def discounts(draft: Draft) -> Iterator[Objection]:
    for path, excess in approvals.open_excesses(draft.quote, draft.lines).items():
        yield Objection(excess, path)


def discounts_in_brief(draft: Draft) -> Iterator[Objection]:
    for excess in approvals.open_excesses(draft.quote, draft.lines, in_brief=True).values():
        yield Objection(excess, remedy="approval")


def approval(draft: Draft) -> Iterator[Objection]:
    if draft.approval and not draft.approval[1]:
        yield Objection(draft.approval[0])


def refused_approval(draft: Draft) -> Iterator[Objection]:
    if draft.approval and draft.approval[1]:
        yield Objection(draft.approval[0])
