"""Quotes for an ERP, with the rights of the token's user."""

from decimal import Decimal
from typing import Any

from django.contrib.auth.models import User
from django.core.exceptions import ValidationError
from django.core.validators import validate_email
from django.db import transaction
from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404
from ninja import Router, Status
from ninja.errors import HttpError
from ninja.security import HttpBearer

from catalog.models.prices import validate_currency
from configurator.accounts import tokens
from configurator.accounts.roles import USE_DESK, display_name
from configurator.api import schemas
from configurator.api.bodies import refusal
from configurator.api.quote_schemas import LineIn, LineOut, QuoteIn, QuoteOut
from configurator.api.sizing_routes import ERRORS, PDF_REPLY
from configurator.quotes import access, drafts, issuing, letters, lines
from configurator.quotes.errors import QuoteRefusedError
from configurator.quotes.models import Customer, Quote, QuoteLine
from configurator.quotes.money import without_padding
from configurator.services.language.wording import wording_for
from configurator.services.live_catalog import current_catalog
from configurator.services.printing.datasheets import pdf_response
from configurator.sizing.basics.catalog import Catalog
from configurator.sizing.basics.text import Sayable, text


class Token(HttpBearer):
    def authenticate(self, request: HttpRequest, token: str) -> User | None:
        user = tokens.user_of(token)
        if user and not user.has_perm(USE_DESK):
            raise HttpError(403, "This user's role has no access to quotes.")
        return user


router = Router(tags=["Quotes"], auth=Token())

_ERRORS = ERRORS | dict.fromkeys((401, 403, 404, 503), schemas.Error)


def _user(request: Any) -> User:
    user: User = request.auth
    return user


def _found(request: HttpRequest, quote_id: int) -> Quote:
    return get_object_or_404(access.quotes_of(_user(request)), pk=quote_id)


@router.post("/quotes", response={201: QuoteOut, **_ERRORS})
def create_quote(request: HttpRequest, payload: QuoteIn) -> Status[QuoteOut]:
    """Make a draft."""
    user, catalog, problems, made = _user(request), current_catalog(), _head_problems(payload), []
    for index, line in enumerate(payload.lines):
        try:
            made.append(_line(line, user, catalog))
        except QuoteRefusedError as error:
            problems[f"lines.{index}.code"] = error.problems[""]
    if problems:
        raise refusal(problems, wording_for())
    fields, given = (
        payload.model_dump(exclude={"customer", "lines"}, exclude_none=True),
        payload.customer.model_dump(),
    )
    with transaction.atomic():
        same = Customer.objects.filter(owner=user, erased_at=None, **given).first()
        quote = drafts.create_draft(
            same or Customer.objects.create(owner=user, **given), user, made, **fields
        )
    return Status(201, _reply(quote))


def _head_problems(payload: QuoteIn) -> dict[str, Sayable]:
    problems: dict[str, Sayable] = {}
    for field, validate, value in (
        ("currency", validate_currency, payload.currency),
        ("customer.email", validate_email, payload.customer.email or None),
    ):
        try:
            if value is not None:
                validate(value)
        except ValidationError as error:
            problems[field] = error.messages
    return problems


def _line(given: LineIn, user: User, catalog: Catalog) -> QuoteLine:
    if not given.code and not given.description:
        raise QuoteRefusedError(text("Give an order code or a description."))
    line = lines.code_line(given.code, catalog) if given.code else lines.text_line()
    line.description, line.quantity = given.description, given.quantity
    line.unit_price, line.price_is_typed = given.unit_price, given.unit_price is not None
    line.discount_percent = given.discount_percent
    line.acknowledged_by = display_name(user) if given.acknowledged else ""
    return line


@router.get("/quotes/{int:quote_id}", response={200: QuoteOut, **_ERRORS})
def read_quote(request: HttpRequest, quote_id: int) -> QuoteOut:
    return _reply(_found(request, quote_id))


@router.post("/quotes/{int:quote_id}/issue", response={200: QuoteOut, **_ERRORS})
def issue_quote(request: HttpRequest, quote_id: int) -> QuoteOut:
    """Number and freeze a draft. Asked again, it returns the same quote."""
    try:
        return _reply(issuing.issue(_found(request, quote_id).pk))
    except QuoteRefusedError as error:
        raise refusal(error.problems, wording_for()) from None


@router.get(
    "/quotes/{int:quote_id}/pdf",
    response={200: None, **_ERRORS},
    openapi_extra={"responses": PDF_REPLY},
)
def quote_pdf(request: HttpRequest, quote_id: int) -> HttpResponse:
    """The stored PDF of an issued quote, or a preview that is marked as a draft."""
    quote = _found(request, quote_id)
    return pdf_response(letters.pdf_of(quote, current_catalog()), str(quote))


def _decimal(amount: Decimal, currency: str | None = None) -> str:
    return format(without_padding(amount, currency), "f")


def _reply(quote: Quote) -> QuoteOut:
    stored, currency = list(quote.lines.all()), quote.currency

    def money(amount: Decimal | None) -> str | None:
        return None if amount is None else _decimal(amount, currency)

    totals = quote.totals(stored)
    warnings = issuing.warnings(quote, stored, current_catalog())
    return QuoteOut.model_validate(
        {
            **{
                name: getattr(quote, name)
                for name in (
                    "id",
                    "number",
                    "revision",
                    "language",
                    "currency",
                    "issued_on",
                    "valid_until",
                )
            },
            **{name: money(getattr(totals, name, None)) for name in ("net", "tax", "gross")},
            "status": quote.state,
            "customer": quote.addressee,
            "tax_percent": _decimal(quote.tax_percent),
            "discount_percent": _decimal(quote.discount_percent),
            "warnings": [wording_for().say(warning) for warning in warnings],
            "lines": [
                LineOut(
                    code=line.code or None,
                    description=line.description or line.texts_in(quote.language)["title"],
                    quantity=line.quantity,
                    unit_price=money(line.unit_price),
                    discount_percent=_decimal(line.discount_percent),
                    net=money(line.net),
                    warning=line.texts_in(quote.language)["warning"] or None,
                    acknowledged=bool(line.acknowledged_by),
                )
                for line in stored
            ],
        }
    )
