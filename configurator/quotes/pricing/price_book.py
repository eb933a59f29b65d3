"""List prices. A line has one only if every part of it is on the list; nothing is assumed free."""

from collections.abc import Iterable
from decimal import Decimal

from catalog.models import Price
from catalog.models.prices import MAX_PRICE
from configurator.quotes.models import QuoteLine
from configurator.quotes.models.stored_json import Steps
from configurator.quotes.pricing.money import rounded


def price_at(steps: Steps, quantity: int | Decimal) -> Decimal | None:
    reached = [amount for least, amount in steps if int(least) <= quantity]
    return Decimal(reached[-1]) if reached else None


class PriceBook:
    """Today's prices for some lines, read in one query."""

    def __init__(self, currency: str, lines: Iterable[QuoteLine]) -> None:
        self.currency = currency
        items = {item for line in lines for part in line.price_items for item in part}
        self._steps: dict[str, Steps] = {}
        prices = Price.objects.filter(price_list=currency, item__in=items).order_by("min_quantity")
        for item, least, amount in prices.values_list("item", "min_quantity", "amount"):
            self._steps.setdefault(item, []).append([least, str(amount)])

    def missing_items(self, line: QuoteLine) -> list[str]:
        return [part[-1] for part in line.price_items if not self._steps.keys() & part]

    def steps(self, line: QuoteLine) -> Steps:
        return self._added_up(line, self._parts(line))

    def least_steps(self, line: QuoteLine) -> Steps:
        """Returns the steps of those parts that are listed, if the first part is one of them."""
        parts = self._parts(line)
        if not parts or not parts[0]:
            return []
        # A part that is listed only from ten pieces on costs no less below that.
        from_one = [[*part, [[1, min(part, key=_first_quantity)[0][1]]]] for part in parts if part]
        return self._added_up(line, from_one)

    def _parts(self, line: QuoteLine) -> list[list[Steps]]:
        return [
            [self._steps[item] for item in part if item in self._steps] for part in line.price_items
        ]

    def _added_up(self, line: QuoteLine, parts: list[list[Steps]]) -> Steps:
        quantities = sorted({int(least) for part in parts for steps in part for least, _ in steps})
        totals = ((quantity, self._total(line, parts, quantity)) for quantity in quantities)
        return [[quantity, str(total)] for quantity, total in totals if total is not None]

    def _total(self, line: QuoteLine, parts: list[list[Steps]], quantity: int) -> Decimal | None:
        total = Decimal(0)
        for part in parts:
            amounts = [a for steps in part if (a := price_at(steps, quantity)) is not None]
            if not amounts:
                return None
            total += amounts[0]
        if line.length_mm:
            total = rounded(total * line.length_mm / 1000, self.currency)
        return total if total <= MAX_PRICE else None

    def other_price(self, line: QuoteLine) -> Decimal | None:
        """Today's list price, where the line has another."""
        listed = price_at(self.steps(line), line.quantity)
        return None if listed == line.unit_price else listed

    def take(self, line: QuoteLine) -> None:
        """Put the line on today's list. A price that was typed stays."""
        line.price_steps, line.limit_steps = self.steps(line), []
        follow_steps(line)

    def outdated(self, lines: Iterable[QuoteLine]) -> list[QuoteLine]:
        """Returns the lines at a list price that is no longer today's."""
        return [line for line in lines if self._is_outdated(line)]

    def _is_outdated(self, line: QuoteLine) -> bool:
        if not line.price_is_typed and self.other_price(line) is not None:
            return True
        listed = (line.pieces_for(t["quantity"]) for t in line.tiers if t["typed_price"] is None)
        return any(
            price_at(self.steps(line), pieces) not in (None, price_at(line.price_steps, pieces))
            for pieces in listed
        )


def _first_quantity(steps: Steps) -> int:
    return int(steps[0][0])


def price_anew(lines: list[QuoteLine], currency: str) -> None:
    """Puts stored lines on today's list."""
    book = PriceBook(currency, lines)
    for line in lines:
        book.take(line)
        line.save()


def follow_steps(line: QuoteLine) -> None:
    """Apply the quantity breaks of the list as it was when the line was priced."""
    if not line.price_is_typed:
        line.unit_price = price_at(line.price_steps, line.quantity)
