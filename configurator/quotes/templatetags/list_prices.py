"""List prices on public pages, for those who may use the desk."""

from dataclasses import replace
from typing import Any

from django import template
from django.http import HttpRequest

from catalog.models import Company, PriceList
from configurator.accounts.roles import USE_DESK
from configurator.quotes.drafting.lines import sized_shaft_line, spare_line, unit_lines
from configurator.quotes.models import QuoteLine
from configurator.quotes.pricing.price_book import PriceBook, price_at
from configurator.sizing.basics.catalog import Family
from configurator.sizing.candidate import Candidate
from configurator.sizing.codes.orders import OrderLine

register = template.Library()


@register.inclusion_tag("result/list_price.html")
def list_price(request: HttpRequest, candidate: Candidate) -> dict[str, Any]:
    """Of one axis, in the company's currency."""
    if not request.user.has_perm(USE_DESK) or not candidate.order:
        return {}
    units, shaft = unit_lines(candidate), sized_shaft_line(candidate)
    return _priced([*units, shaft] if shaft else units)


@register.inclusion_tag("result/list_price.html")
def order_price(request: HttpRequest, line: OrderLine, family: Family) -> dict[str, Any]:
    """Of one piece, in the company's currency."""
    if not request.user.has_perm(USE_DESK):
        return {}
    return _priced([spare_line(replace(line, quantity=1), family)]) | {
        "is_one_piece": True,
        "breakdown": [],
        "has_unexplained_x": line.has_unexplained_x,
    }


def _priced(lines: list[QuoteLine]) -> dict[str, Any]:
    currency = Company.current().currency
    book = PriceBook(currency, lines)
    prices = [price_at(book.steps(line), line.quantity) for line in lines]
    nets = [p * line.quantity for p, line in zip(prices, lines, strict=True) if p is not None]
    return {
        "parts": lines,
        "breakdown": list(zip(lines, prices, strict=True)),
        "has_prices": bool(nets),
        "total": sum(nets) if len(nets) == len(lines) else None,
        "currency": currency,
        "is_sample": PriceList.objects.filter(pk=currency, is_sample=True).exists(),
    }
