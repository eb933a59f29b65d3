"""The figures that a manager has approved, and what has got worse than them since."""

from collections.abc import Iterator
from decimal import Decimal

from configurator.quotes.models import Quote, QuoteLine
from configurator.quotes.models.stored_json import ApprovedFigures, ApprovedPrice
from configurator.quotes.pricing import discount_limit
from configurator.quotes.pricing.discount_limit import OfferedPrice
from configurator.sizing.basics.text import Text, text


def figures_of(quote: Quote, lines: list[QuoteLine]) -> ApprovedFigures:
    return {
        "currency": quote.currency,
        "discount_percent": str(quote.discount_percent),
        "share_asked": str(discount_limit.share_asked(quote, lines)),
        "prices": [_recorded(price) for price in discount_limit.offered_prices(lines)],
    }


def _recorded(price: OfferedPrice) -> ApprovedPrice:
    line = price.line
    return {
        "line": line.pk,
        "part": str((line.code, line.price_items, line.length_mm)),
        "tier": price.tier,
        "is_alternative": line.is_alternative,
        "quantity": str(line.quantity),
        "unit_price": str(line.unit_price),
        "discount_percent": str(line.discount_percent),
    }


def worse_than(approved: ApprovedFigures, quote: Quote, lines: list[QuoteLine]) -> Iterator[Text]:
    """Yields each change that the manager would have had to see."""
    if quote.currency != approved["currency"]:
        yield text("The currency has changed.")
        return
    if quote.discount_percent > Decimal(approved["discount_percent"]):
        yield text("The discount on the quote is higher.")
    unmatched, keys = list(approved["prices"]), {line.pk for line in lines}
    beyond = discount_limit.excesses(quote, lines)
    prices = discount_limit.offered_prices(lines)
    has_credit = any(_is_credit(_recorded(price)) for price in prices)
    gives_more = discount_limit.share_asked(quote, lines) < Decimal(approved["share_asked"])
    for price in prices:
        now = _recorded(price)
        is_beyond = {price.path("unit_price"), price.path("discount_percent")} & beyond.keys()
        if before := _same_as(now, unmatched, keys):
            unmatched.remove(before)
            yield from _worse(price.name, before, now)
            is_more = _counts(now) and price.line.quantity > Decimal(before["quantity"])
            if is_more and is_beyond and gives_more:
                yield text("{line} has more pieces, so the quote gives more off.", line=price.name)
        elif (
            is_beyond
            or _is_credit(now)
            # A credit weighs more on a cheaper choice.
            or (has_credit and not _counts(now))
        ):
            yield text("{line} is new.", line=price.name)
    if any(_counts(before) and not _is_credit(before) for before in unmatched):
        yield text("A line has been removed or replaced.")


def _same_as(
    now: ApprovedPrice, approved: list[ApprovedPrice], keys: set[int]
) -> ApprovedPrice | None:
    """An axis that is sized again has new lines, which may be for the same parts."""
    alike = [
        each for each in approved if (each["part"], each["tier"]) == (now["part"], now["tier"])
    ]
    own = (each for each in alike if each["line"] == now["line"])
    return next(own, None) or next((each for each in alike if each["line"] not in keys), None)


def _worse(line: Text, before: ApprovedPrice, now: ApprovedPrice) -> Iterator[Text]:
    if Decimal(now["unit_price"]) < Decimal(before["unit_price"]):
        yield text("{line} has a lower price.", line=line)
    more_pieces = Decimal(now["quantity"]) - Decimal(before["quantity"])
    more_off = Decimal(now["discount_percent"]) - Decimal(before["discount_percent"])
    if _is_credit(now):
        if more_pieces > 0 or more_off < 0 or _counts(now) > _counts(before):
            yield text("{line} is a larger credit.", line=line)
        return
    if more_pieces < 0:
        yield text("{line} has a lower quantity.", line=line)
    if more_off > 0:
        yield text("{line} has a higher discount.", line=line)
    if _counts(before) and not _counts(now):
        yield text("{line} has become an alternative.", line=line)


def _counts(price: ApprovedPrice) -> bool:
    return price["tier"] is None and not price["is_alternative"]


def _is_credit(price: ApprovedPrice) -> bool:
    return Decimal(price["unit_price"]) < 0
