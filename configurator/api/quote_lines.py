"""A quote's lines from what a program sent."""

from decimal import Decimal

from django.contrib.auth.models import User
from ninja.errors import ValidationError

from configurator.accounts.roles import display_name
from configurator.api.bodies import read_answers
from configurator.api.quote_schemas import LineIn
from configurator.quotes.drafting import lines
from configurator.quotes.errors import QuoteRefusedError
from configurator.quotes.models import QuoteLine
from configurator.quotes.pricing import tiers
from configurator.services.printing.sheet_names import SHEET_NAMES, read_sheet_names
from configurator.sizing.basics.catalog import Catalog
from configurator.sizing.basics.text import Sayable, text
from configurator.sizing.selection import select


def lines_from(given: LineIn, user: User, catalog: Catalog) -> list[QuoteLine]:
    """One line, or those of an axis. Raises `QuoteRefusedError`, by the line's field."""
    if problems := _conflicts(given):
        raise QuoteRefusedError(problems)
    try:
        made = _unsized(given, catalog) if given.answers is None else _axis(given, catalog)
    except QuoteRefusedError as error:
        main = "code" if given.answers is None else "answers"
        raise QuoteRefusedError(
            {field or main: problem for field, problem in error.problems.items()}
        ) from None
    made[0].description = given.description
    for line in made:
        price = given.shaft_price if line.kind == QuoteLine.Kind.SHAFT else given.unit_price
        line.unit_price, line.price_is_typed = price, price is not None
        line.discount_percent = given.discount_percent
        line.acknowledged_by = display_name(user) if given.acknowledged else ""
        line.is_alternative = given.alternative
    _add_tiers(given, made)
    return made


def _add_tiers(given: LineIn, made: list[QuoteLine]) -> None:
    has_shaft = made[-1].kind == QuoteLine.Kind.SHAFT
    try:
        if not has_shaft and any(tier.shaft_price is not None for tier in given.tiers):
            raise QuoteRefusedError(text("Only an axis with a separate shaft takes a shaft price."))
        tiers.refuse_unfit(made[0], [tier.quantity for tier in given.tiers])
    except QuoteRefusedError as error:
        raise QuoteRefusedError({"tiers": error.problems[""]}) from None
    for line in made:
        typed = {tier.quantity: tier.unit_price for tier in given.tiers}
        if line.kind == QuoteLine.Kind.SHAFT:
            typed = {
                tier.quantity: given.shaft_price if tier.shaft_price is None else tier.shaft_price
                for tier in given.tiers
            }
        tiers.set_prices(line, typed)


def _conflicts(given: LineIn) -> dict[str, Sayable]:
    found: dict[str, Sayable] = {}
    if given.answers is None:
        for field in ("shaft_price", "axis_name", "with_shaft"):
            if getattr(given, field) not in (None, ""):
                found[field] = text("Only a line with answers takes this.")
        if not given.code and not given.description:
            found["code"] = text("Give an order code, answers or a description.")
    elif given.code:
        found["code"] = text("Give an order code or answers, not both.")
    if given.remarks and not given.code:
        found["remarks"] = text("Only a line with an order code takes this.")
    if given.code or given.answers is not None:
        if given.quantity % 1:
            found["quantity"] = text("Only free text takes a part quantity.")
        if (given.unit_price or Decimal(0)) < 0:
            found["unit_price"] = text("Only free text takes a negative price.")
        if any((tier.unit_price or 0) < 0 for tier in given.tiers):
            found["tiers"] = text("Only free text takes a negative price.")
    return found


def _unsized(given: LineIn, catalog: Catalog) -> list[QuoteLine]:
    if not given.code:
        line = lines.text_line()
        line.quantity = given.quantity
        return [line]
    orders = lines.read_orders(given.code, catalog)
    prices = [given.unit_price, *(tier.unit_price for tier in given.tiers)]
    if len(orders) > 1 and any(price is not None for price in prices):
        raise QuoteRefusedError(text("A price is for one order code. Send a line for each."))
    if len(orders) > 1 and given.alternative:
        raise QuoteRefusedError(text("An alternative is one order code, or one axis."))
    if given.remarks:
        try:
            orders = lines.read_orders(given.code, catalog, given.remarks)
        except QuoteRefusedError as error:
            raise QuoteRefusedError({"remarks": error.problems[""]}) from None
    made = [lines.line_of(order) for order in orders]
    for order, line in zip(orders, made, strict=True):
        line.quantity = order.count or given.quantity
        if "quantity" in given.model_fields_set and line.quantity != given.quantity:
            conflict = text(
                "The code's count is {count}, and the quantity another.", count=int(line.quantity)
            )
            raise QuoteRefusedError({"quantity": conflict})
    return made


def _axis(given: LineIn, catalog: Catalog) -> list[QuoteLine]:
    body = given.answers or {}
    names, problems = read_sheet_names(body)
    try:
        application, _ = read_answers({k: body[k] for k in body if k not in SHEET_NAMES}, catalog)
    except ValidationError as error:
        problems = problems | {each["field"]: each["msg"] for each in error.errors}
    if problems:
        raise QuoteRefusedError({f"answers.{name}": cause for name, cause in problems.items()})
    selection = select(application, catalog)
    if selection.subject is None:
        raise QuoteRefusedError(text("No unit can be recommended for these answers."))
    made = lines.axis_lines(
        selection,
        int(given.quantity),
        name=given.axis_name or names.get("axis_name", ""),
        with_shaft=given.with_shaft is not False,
    )
    if given.shaft_price is not None and made[-1].kind != QuoteLine.Kind.SHAFT:
        raise QuoteRefusedError({"shaft_price": text("This axis has no separate shaft.")})
    return made
