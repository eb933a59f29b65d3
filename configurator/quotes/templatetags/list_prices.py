"""List prices on a result, for those who may use the desk."""

from typing import Any

from django import template
from django.http import HttpRequest

from catalog.models import Company, PriceList
from configurator.accounts.roles import USE_DESK
from configurator.quotes.drafting.lines import sized_shaft_line, unit_lines
from configurator.quotes.pricing.price_book import PriceBook, price_at
from configurator.sizing.candidate import Candidate

register = template.Library()


@register.inclusion_tag("result/list_price.html")
def list_price(request: HttpRequest, candidate: Candidate) -> dict[str, Any]:
    """Of one axis, in the company's currency."""
    if not request.user.has_perm(USE_DESK) or not candidate.order:
        return {}
    currency = Company.current().currency
    units, shaft = unit_lines(candidate), sized_shaft_line(candidate)
    lines = [*units, shaft] if shaft else units
    book = PriceBook(currency, lines)
    prices = [price_at(book.steps(line), line.quantity) for line in lines]
    nets = [p * line.quantity for p, line in zip(prices, lines, strict=True) if p is not None]
    return {
        "parts": list(zip(lines, prices, strict=True)),
        "has_prices": bool(nets),
        "total": sum(nets) if len(nets) == len(lines) else None,
        "currency": currency,
        "is_sample": PriceList.objects.filter(pk=currency, is_sample=True).exists(),
    }
