"""Quotes for an ERP, with the rights of the token's user."""

from typing import Any

from django.contrib.auth.models import User
from django.core.exceptions import ValidationError
from django.db import transaction
from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404
from ninja import Query, Router, Status
from ninja.errors import HttpError
from ninja.security import HttpBearer

from catalog.countries import country_names
from catalog.mail_addresses import validate_address
from catalog.models.prices import validate_currency
from configurator.accounts import tokens
from configurator.accounts.roles import USE_DESK
from configurator.api import schemas
from configurator.api.bodies import refusal
from configurator.api.quote_lines import lines_from
from configurator.api.quote_pages import QuoteFilter, page_of_quotes
from configurator.api.quote_replies import reply_of
from configurator.api.quote_schemas import LostIn, MailIn, QuoteIn, QuoteOut, QuotesOut, WonIn
from configurator.api.sizing_routes import ERRORS, PDF_REPLY
from configurator.quotes import access
from configurator.quotes.customers import matching
from configurator.quotes.drafting import drafts, text_limit
from configurator.quotes.errors import QuoteRefusedError
from configurator.quotes.issuing import finalising, letters, sending, status
from configurator.quotes.models import Quote, QuoteLine
from configurator.quotes.ordering import orders
from configurator.services.language.wording import wording_for
from configurator.services.live_catalog import current_catalog
from configurator.services.printing.datasheets import pdf_response
from configurator.sizing.basics.text import Sayable, text


class Token(HttpBearer):
    def authenticate(self, request: HttpRequest, token: str) -> User | None:
        user = tokens.user_of(token)
        if user and not user.has_perm(USE_DESK):
            raise HttpError(403, "This user's role has no access to quotes.")
        return user


router = Router(tags=["Quotes"], auth=Token())

_ERRORS = ERRORS | dict.fromkeys((401, 403, 404, 503), schemas.Error)
_IN_FULL, _NO_REASON = WonIn(order_number="", lines=None), LostIn(reason="")


def _user(request: Any) -> User:
    user: User = request.auth
    return user


def _found(request: HttpRequest, quote_id: int) -> Quote:
    return get_object_or_404(access.quotes_of(_user(request)), pk=quote_id)


@router.post("/quotes", response={201: QuoteOut, **_ERRORS})
def create_quote(request: HttpRequest, payload: QuoteIn) -> Status[QuoteOut]:
    """Make a draft."""
    user, catalog, problems = _user(request), current_catalog(), _head_problems(payload)
    made: list[QuoteLine] = []
    for index, line in enumerate(payload.lines):
        try:
            made += lines_from(line, user, catalog)
        except QuoteRefusedError as error:
            problems |= {f"lines.{index}.{name}": why for name, why in error.problems.items()}
    if payload.lines and payload.lines[0].alternative:
        problems["lines.0.alternative"] = text("The first line has none above it to stand in for.")
    if problems:
        raise refusal(problems, wording_for())
    try:
        return Status(201, reply_of(_stored(payload, user, made), user))
    except QuoteRefusedError as error:
        raise refusal(
            {name or "lines": why for name, why in error.problems.items()}, wording_for()
        ) from None


@transaction.atomic
def _stored(payload: QuoteIn, user: User, lines: list[QuoteLine]) -> Quote:
    given = payload.customer.model_dump(exclude_unset=True)
    if "country" in given:
        given["country"] = given["country"].upper()
    customer = matching.find_or_create(user, **given)
    fields = {
        "language": given.get("language", customer.language),
        "own_letterhead": matching.own_letterhead(customer, given),
        **payload.model_dump(exclude={"customer", "lines"}, exclude_none=True),
    }
    return drafts.create_draft(customer, user, lines, **fields)


def _head_problems(payload: QuoteIn) -> dict[str, Sayable]:
    problems: dict[str, Sayable] = {}
    for field, validate, value in (
        ("currency", validate_currency, payload.currency),
        ("customer.email", validate_address, payload.customer.email or None),
    ):
        try:
            if value is not None:
                validate(value)
        except ValidationError as error:
            problems[field] = error.messages
    if (country := payload.customer.country) and country.upper() not in country_names("en"):
        problems["customer.country"] = text("Give the country as two letters, such as DE.")
    return problems


@router.get("/quotes", response={200: QuotesOut, **_ERRORS})
def list_quotes(request: HttpRequest, wanted: Query[QuoteFilter]) -> QuotesOut:
    """The quotes that the token's user may see, oldest first and 100 to a page."""
    user = _user(request)
    quotes, next_address = page_of_quotes(request, user, wanted)
    return QuotesOut(items=[reply_of(quote, user) for quote in quotes], next=next_address)


@router.get("/quotes/{int:quote_id}", response={200: QuoteOut, **_ERRORS})
def read_quote(request: HttpRequest, quote_id: int) -> QuoteOut:
    return reply_of(_found(request, quote_id), _user(request))


@router.post("/quotes/{int:quote_id}/issue", response={200: QuoteOut, **_ERRORS})
def issue_quote(request: HttpRequest, quote_id: int) -> QuoteOut:
    """Number and freeze a draft. Asked again, it returns the same quote."""
    try:
        quote = finalising.issue(_found(request, quote_id).pk, by=_user(request))
    except QuoteRefusedError as error:
        raise refusal(error.problems, wording_for()) from None
    return reply_of(quote)


@router.post("/quotes/{int:quote_id}/send", response={200: QuoteOut, **_ERRORS})
def send_quote(request: HttpRequest, quote_id: int, payload: MailIn) -> QuoteOut:
    """Mail an issued quote. `mails` then tells how each recipient has fared."""
    try:
        sending.send_quote(
            _found(request, quote_id).pk, **payload.model_dump(), user=_user(request)
        )
    except QuoteRefusedError as error:
        raise refusal(error.problems, wording_for()) from None
    return reply_of(_found(request, quote_id))


@router.post("/quotes/{int:quote_id}/won", response={200: QuoteOut, **_ERRORS})
def mark_quote_won(request: HttpRequest, quote_id: int, payload: WonIn = _IN_FULL) -> QuoteOut:
    """Mark an issued quote as won, with what was ordered. A second call replaces the first."""
    choices = None if payload.lines is None else [(c.index, c.quantity) for c in payload.lines]
    try:
        key = _found(request, quote_id).pk
        return reply_of(orders.mark_as_won(key, choices, payload.order_number, _user(request)))
    except QuoteRefusedError as error:
        raise refusal(error.problems, wording_for()) from None


@router.post("/quotes/{int:quote_id}/lost", response={200: QuoteOut, **_ERRORS})
def mark_quote_lost(request: HttpRequest, quote_id: int, payload: LostIn = _NO_REASON) -> QuoteOut:
    """Mark an issued quote as lost."""
    try:
        status.mark_as_lost(_found(request, quote_id).pk, payload.reason, _user(request))
    except QuoteRefusedError as error:
        raise refusal(error.problems, wording_for()) from None
    return reply_of(_found(request, quote_id))


@router.get(
    "/quotes/{int:quote_id}/pdf",
    response={200: None, **_ERRORS},
    openapi_extra={"responses": PDF_REPLY},
)
def quote_pdf(request: HttpRequest, quote_id: int) -> HttpResponse:
    """The stored PDF of an issued quote, or a preview that is marked as a draft."""
    quote = _found(request, quote_id)
    if quote.is_draft and (too_long := text_limit.excess(text_limit.rows_of(quote))):
        raise refusal({"lines": too_long}, wording_for())
    return pdf_response(letters.pdf_of(quote, current_catalog()), str(quote))
