"""The company's limit on discounts, however a discount is written."""

from decimal import ROUND_UP, Decimal

from django.contrib.auth.models import User

from catalog.models import Company, Price
from configurator.accounts.roles import MANAGE_DESK
from configurator.quotes.models import Quote, QuoteLine
from configurator.quotes.pricing.price_book import PriceBook, price_at
from configurator.sizing.basics.text import Amount, Sayable, Text, exact, text


def excesses(quote: Quote, lines: list[QuoteLine]) -> dict[str, Sayable]:
    """Each line that goes beyond the limit, else the whole quote if its credit lines do."""
    limit = Company.current().discount_limit_percent
    if limit is None:
        return {}
    found: dict[str, Sayable] = {}
    book, full_sum, asked_sum = PriceBook(quote.currency, lines), Decimal(0), Decimal(0)
    main_items = {line.price_items[0][0] for line in lines if line.price_items}
    listed_anywhere = set(Price.objects.filter(item__in=main_items).values_list("item", flat=True))
    for index, line in enumerate(lines):
        if line.unit_price is None:
            continue
        listed = _listed(line, book)
        if listed is None and line.price_items and line.price_items[0][0] in listed_anywhere:
            found[f"lines.{index}.unit_price"] = text(
                "Line {number} has a list price, but none in {currency}. "
                "A typed price needs a manager.",
                number=index + 1,
                currency=quote.currency,
            )
        full = max(line.unit_price, listed or Decimal(0))
        # Unrounded, so that a discount of just the limit is never a cent above it.
        asked = line.unit_price * _left(line.discount_percent) * _left(quote.discount_percent)
        full_sum, asked_sum = full_sum + line.quantity * full, asked_sum + line.quantity * asked
        if full and asked < full * _left(limit):
            field = "unit_price" if full > line.unit_price else "discount_percent"
            found[f"lines.{index}.{field}"] = _line_excess(index, field, _off(asked, full), limit)
    if not found and full_sum and asked_sum < full_sum * _left(limit):
        discount = _off(asked_sum, full_sum)
        excess = text("With its credit lines, the quote gives {discount} off.", discount=discount)
        found["lines"] = _beyond(excess, limit)
    return found


def _listed(line: QuoteLine, book: PriceBook) -> Decimal | None:
    """Returns the line's list price, or else what its listed parts cost today."""
    kept = price_at(line.limit_steps or line.price_steps, line.quantity)
    return price_at(book.least_steps(line), line.quantity) if kept is None else kept


def binds(user: User | None) -> bool:
    """None stands for the site's own code, which has no role."""
    return user is not None and not user.has_perm(MANAGE_DESK)


def _line_excess(index: int, field: str, discount: Amount, limit: Decimal) -> Text:
    if field == "unit_price":
        excess = text(
            "Line {number} ends up {discount} below its list price.",
            number=index + 1,
            discount=discount,
        )
    else:
        excess = text(
            "Line {number} has a discount of {discount} in all.",
            number=index + 1,
            discount=discount,
        )
    return _beyond(excess, limit)


def _beyond(excess: Text, limit: Decimal) -> Text:
    return text("{excess} More than {limit} needs a manager.", excess=excess, limit=_percent(limit))


def _left(discount_percent: Decimal) -> Decimal:
    return 1 - Decimal(discount_percent) / 100


def _off(asked: Decimal, full: Decimal) -> Amount:
    """Rounded up, so that it never reads the same as the limit."""
    return _percent((100 - 100 * asked / full).quantize(Decimal("0.01"), ROUND_UP))


def _percent(value: Decimal) -> Amount:
    return exact(float(value), "%")
