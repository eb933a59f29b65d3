"""A quote as the API returns it."""

from decimal import Decimal
from typing import Any

from django.contrib.auth.models import User

from configurator.api.quote_schemas import QuoteOut
from configurator.quotes.drafting.line_remarks import remarks_of
from configurator.quotes.issuing import checks, sending
from configurator.quotes.models import Quote, QuoteLine
from configurator.quotes.models.field_uses import Api
from configurator.quotes.models.quotes import fields_where
from configurator.quotes.ordering.orders import order_in
from configurator.quotes.pricing import tiers
from configurator.quotes.pricing.money import Totals, without_padding
from configurator.services.language.wording import wording_for
from configurator.services.live_catalog import current_catalog
from configurator.sizing.basics.catalog import Catalog


def _decimal(amount: Decimal, currency: str | None = None) -> str:
    return format(without_padding(amount, currency), "f")


def _money(amount: Decimal | None, quote: Quote) -> str | None:
    return None if amount is None else _decimal(amount, quote.priced_in)


def _sums(totals: Totals | None, quote: Quote) -> dict[str, str | None]:
    return {name: _money(getattr(totals, name, None), quote) for name in ("net", "tax", "gross")}


def _under_the_title(line: QuoteLine, language: str) -> list[str]:
    """Free text has no title: its description is all that is printed."""
    words = line.texts_in(language)
    typed = line.description.splitlines() if words["title"] else []
    return list(filter(None, [*words["details"], *typed, words["warning"]]))


def _line(line: QuoteLine, quote: Quote, catalog: Catalog) -> dict[str, Any]:
    words = line.texts_in(quote.language)
    return {
        "code": line.code or None,
        "remarks": remarks_of(line, quote.language, catalog),
        "title": words["title"],
        "details": _under_the_title(line, quote.language),
        "description": line.description or words["title"],
        "quantity": _decimal(line.quantity) if line.quantity % 1 else int(line.quantity),
        "unit_price": _money(line.unit_price, quote),
        "discount_percent": _decimal(line.discount_percent),
        "net": _money(line.net, quote),
        "warning": words["warning"] or None,
        "acknowledged": bool(line.acknowledged_by),
        "axis": line.axis or None,
        "axis_name": line.axis_name,
        "alternative": line.is_alternative,
        "tier_prices": [
            {"quantity": n, "unit_price": _money(tiers.at_quantity(line, n).unit_price, quote)}
            for n in tiers.prices(line)
        ],
    }


def _order(quote: Quote, lines: list[QuoteLine], catalog: Catalog) -> dict[str, Any] | None:
    if not (order := order_in(quote, lines)):
        return None
    # What is ordered is no longer a choice, so that its lines add up.
    settled = {"alternative": False, "tier_prices": []}
    ordered = [
        _line(line, quote, catalog) | settled | {"index": index}
        for index, line in order.lines.items()
    ]
    return {"lines": ordered, **_sums(order.totals, quote)}


def reply_of(quote: Quote, user: User | None = None) -> QuoteOut:
    lines, catalog = list(quote.lines.all()), current_catalog()
    warnings = checks.for_a_program(checks.Draft(quote, lines, catalog, user))
    returned = fields_where(lambda use: Api.RETURNED in use.api)
    values = {field.attname: field.value_from_object(quote) for field in returned}
    reply: QuoteOut = QuoteOut.model_validate(
        {
            **{name: _decimal(v) if isinstance(v, Decimal) else v for name, v in values.items()},
            **_sums(quote.totals(lines), quote),
            "status": quote.state,
            "customer": quote.addressee,
            "warnings": [wording_for().say(warning) for warning in warnings],
            "mails": [
                {"address": each.address, "status": each.status} for each in sending.mails_of(quote)
            ],
            "lines": [_line(line, quote, catalog) for line in lines],
            "order": _order(quote, lines, catalog),
        }
    )
    return reply
