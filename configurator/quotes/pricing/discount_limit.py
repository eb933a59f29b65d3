"""The company's limit on discounts, however a discount is written."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from decimal import ROUND_UP, Decimal

from django.contrib.auth.models import User

from catalog.models import Company, Price
from configurator.accounts.roles import MANAGE_DESK
from configurator.quotes.drafting.axes import groups_of
from configurator.quotes.models import Quote, QuoteLine
from configurator.quotes.pricing import tiers
from configurator.quotes.pricing.price_book import PriceBook, price_at
from configurator.sizing.basics.text import Amount, Sayable, Text, exact, text


@dataclass(frozen=True)
class OfferedPrice:
    """A line at its own quantity, or at one of its tiers."""

    index: int
    line: QuoteLine
    tier: int | None

    def path(self, field: str) -> str:
        """Returns the field's name in a refusal. A tier is named by its place in the line's."""
        if self.tier is None:
            return f"lines.{self.index}.{field}"
        return f"lines.{self.index}.tiers.{list(tiers.prices(self.line)).index(self.tier)}"

    @property
    def name(self) -> Text:
        if self.tier is None:
            return text("Line {number}", number=self.index + 1)
        return text(
            "Line {number} at the quantity {quantity}",
            number=self.index + 1,
            quantity=exact(self.tier),
        )


def _choices(lines: list[QuoteLine]) -> Iterator[list[list[OfferedPrice]]]:
    """Yields for each line or axis that counts what a customer may order in its place."""
    index_of = {id(line): index for index, line in enumerate(lines)}
    for group in groups_of(lines):
        yield [
            [
                OfferedPrice(index_of[id(own)], line, None if at is block else int(at.quantity))
                for own, line in zip(block.lines, at.lines, strict=True)
                if line.unit_price is not None
            ]
            for block in group
            for at in (block, *block.at_tiers)
        ]


def offered_prices(lines: list[QuoteLine]) -> list[OfferedPrice]:
    return [price for choices in _choices(lines) for choice in choices for price in choice]


def excesses(quote: Quote, lines: list[QuoteLine], *, in_brief: bool = False) -> dict[str, Sayable]:
    """Each price that goes beyond the limit, else the whole quote if its credit lines do.

    In brief, the prices that go equally far share one sentence.
    """
    limit = Company.current().discount_limit_percent
    if limit is None:
        return {}
    book = PriceBook(quote.currency, lines)
    main_items = {line.price_items[0][0] for line in lines if line.price_items}
    listed_anywhere = set(Price.objects.filter(item__in=main_items).values_list("item", flat=True))
    alike: dict[tuple[str, Decimal | None, str], list[OfferedPrice]] = {}
    for price in offered_prices(lines):
        line, (full, asked) = price.line, _full_and_asked(quote, price.line, book)
        apart = "" if in_brief else price.path("")
        is_listed_elsewhere = line.price_items and line.price_items[0][0] in listed_anywhere
        if is_listed_elsewhere and _listed(line, book) is None:
            alike.setdefault(("unit_price", None, apart), []).append(price)
        if full and asked < full * _left(limit):
            field = "unit_price" if full > (line.unit_price or 0) else "discount_percent"
            alike.setdefault((field, _off(asked, full), apart), []).append(price)
    found: dict[str, Sayable] = {
        prices[0].path(field): _excess(prices, field, discount, limit, quote.currency)
        for (field, discount, _), prices in alike.items()
    }
    return found or _credit_excess(quote, lines, book, limit)


def share_asked(quote: Quote, lines: list[QuoteLine]) -> Decimal:
    """Returns what the lines that count ask together, as a share of their full prices."""
    counted = [line for line in lines if not line.is_alternative and line.unit_price is not None]
    full, asked = _sums(quote, counted, PriceBook(quote.currency, lines))
    return (asked / full).quantize(Decimal("0.000001")) if full else Decimal(1)


def _sums(quote: Quote, lines: Iterable[QuoteLine], book: PriceBook) -> tuple[Decimal, Decimal]:
    full_sum = asked_sum = Decimal(0)
    for line in lines:
        full, asked = _full_and_asked(quote, line, book)
        full_sum, asked_sum = full_sum + line.quantity * full, asked_sum + line.quantity * asked
    return full_sum, asked_sum


def _credit_excess(
    quote: Quote, lines: list[QuoteLine], book: PriceBook, limit: Decimal
) -> dict[str, Sayable]:
    """Judges the alternatives and quantities that come closest to the limit together."""

    def margin(prices: list[OfferedPrice]) -> Decimal:
        full, asked = _sums(quote, (price.line for price in prices), book)
        return asked - full * _left(limit)

    worst = [price for choices in _choices(lines) for price in min(choices, key=margin)]
    full, asked = _sums(quote, (price.line for price in worst), book)
    if not full or margin(worst) >= 0:
        return {}
    excess = text(
        "With its credit lines, the quote gives {discount} off.",
        discount=_percent(_off(asked, full)),
    )
    if any(price.tier or price.line.is_alternative for price in worst):
        excess = text(
            "With its credit lines, an alternative or another quantity gives {discount} off.",
            discount=_percent(_off(asked, full)),
        )
    return {"lines": _beyond(excess, limit)}


def _full_and_asked(quote: Quote, line: QuoteLine, book: PriceBook) -> tuple[Decimal, Decimal]:
    """Both are for one piece, and unrounded so that just the limit is never a cent above it."""
    price = line.unit_price or Decimal(0)
    asked = price * _left(line.discount_percent) * _left(quote.discount_percent)
    return max(price, _listed(line, book) or Decimal(0)), asked


def _listed(line: QuoteLine, book: PriceBook) -> Decimal | None:
    """Returns the line's list price, or else what its listed parts cost today."""
    kept = price_at(line.limit_steps or line.price_steps, line.quantity)
    return price_at(book.least_steps(line), line.quantity) if kept is None else kept


def binds(user: User | None) -> bool:
    """None stands for the site's own code, which has no role."""
    return user is not None and not user.has_perm(MANAGE_DESK)


def _excess(
    prices: list[OfferedPrice], field: str, discount: Decimal | None, limit: Decimal, currency: str
) -> Text:
    """Without a discount, the fault is that the list has no price in this currency."""
    line = prices[0].name
    if prices[1:]:
        whole = {price.index for price in prices if price.tier is None}
        names = [
            price.index + 1
            if price.tier is None
            else text("{number} from {quantity}", number=price.index + 1, quantity=price.tier)
            for price in prices
            if price.tier is None or price.index not in whole
        ]
        line = text("Each of Pos. {lines}", lines=names) if names[1:] else line
    if discount is None:
        return text(
            "{line} has a list price, but none in {currency}. A typed price needs a manager.",
            line=line,
            currency=currency,
        )
    said: dict[str, Sayable] = {"line": line, "discount": _percent(discount)}
    if field == "unit_price":
        return _beyond(text("{line} ends up {discount} below its list price.", **said), limit)
    return _beyond(text("{line} has a discount of {discount} in all.", **said), limit)


def _beyond(excess: Text, limit: Decimal) -> Text:
    return text("{excess} More than {limit} needs a manager.", excess=excess, limit=_percent(limit))


def _left(discount_percent: Decimal) -> Decimal:
    return 1 - Decimal(discount_percent) / 100


def _off(asked: Decimal, full: Decimal) -> Decimal:
    """Rounded up, so that it never reads the same as the limit."""
    return (100 - 100 * asked / full).quantize(Decimal("0.01"), ROUND_UP)


def _percent(value: Decimal) -> Amount:
    return exact(float(value), "%")
