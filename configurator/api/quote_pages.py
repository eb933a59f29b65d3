"""The API's list of quotes: its filter and its pages."""

import re
from datetime import UTC, datetime, time, timedelta
from typing import Annotated

from django.contrib.auth.models import User
from django.db.models import Q
from django.http import HttpRequest
from django.utils import timezone
from ninja import Schema
from ninja.errors import ValidationError
from pydantic import AwareDatetime, BeforeValidator, Field

from configurator.api.quote_schemas import OneLine, State
from configurator.quotes import access
from configurator.quotes.models import Quote
from configurator.quotes.models.expiry import EXPIRED, UNANSWERED, past_last_day

_PAGE_SIZE = 100


def _with_its_plus(value: object) -> object:
    """The plus of a time zone arrives as a space unless it was encoded."""
    return (
        re.sub(r"(:[0-9.]+) (?=[0-9:]{2,5}$)", r"\1+", value) if isinstance(value, str) else value
    )


_Moment = Annotated[
    AwareDatetime,
    Field(ge=datetime(1900, 1, 1, tzinfo=UTC), lt=datetime(9000, 1, 1, tzinfo=UTC)),
    BeforeValidator(_with_its_plus),
]


class QuoteFilter(Schema):
    status: State | None = None
    number: OneLine | None = None
    changed_since: _Moment | None = Field(None, description="An ISO time with its zone, inclusive.")
    after: int = Field(0, ge=0, lt=2**63, description="The page starts after the quote of this id.")


def _in_state(state: str) -> Q:
    if state == EXPIRED:
        return Q(past_last_day(), status__in=UNANSWERED)
    return Q(~past_last_day(), status=state) if state in UNANSWERED else Q(status=state)


def _changed_since(moment: datetime) -> Q:
    """A quote also changes at the midnight at which it expires, though nothing is written."""
    local = timezone.localtime(moment)
    last_day = local.date() - timedelta(days=local.time() == time.min)
    return Q(changed_at__gte=moment) | Q(_in_state(EXPIRED), valid_until__gte=last_day)


def page_of_quotes(
    request: HttpRequest, user: User, wanted: QuoteFilter
) -> tuple[list[Quote], str | None]:
    """Returns the quotes, and the address of the next page if there is one."""
    # A mistyped filter must not pass for a list of everything.
    if unknown := sorted(request.GET.keys() - QuoteFilter.model_fields.keys()):
        cause = f"There is no such filter. Use {', '.join(QuoteFilter.model_fields)}."
        raise ValidationError([{"loc": ["query", name], "msg": cause} for name in unknown])
    quotes = access.quotes_of(user).filter(pk__gt=wanted.after)
    if wanted.status:
        quotes = quotes.filter(_in_state(wanted.status))
    if wanted.number is not None:
        quotes = quotes.filter(number=wanted.number.upper())
    if wanted.changed_since:
        quotes = quotes.filter(_changed_since(wanted.changed_since))
    found = list(quotes.select_related("customer").order_by("pk")[: _PAGE_SIZE + 1])
    if len(found) <= _PAGE_SIZE:
        return found, None
    query = request.GET.copy()
    query["after"] = str(found[_PAGE_SIZE - 1].pk)
    return found[:_PAGE_SIZE], request.build_absolute_uri(f"{request.path}?{query.urlencode()}")
