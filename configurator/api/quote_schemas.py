"""Quotes as JSON. Money is a decimal string."""

from collections.abc import Callable
from datetime import date
from decimal import Decimal
from typing import Annotated, Any, Literal

from django.core.validators import MaxValueValidator, MinValueValidator
from django.db import models
from pydantic import BaseModel, BeforeValidator, ConfigDict, Field, StringConstraints, create_model

from catalog.mail_addresses import one_address
from catalog.models.prices import MAX_QUANTITY, PRICE_PLACES
from catalog.pasted_text import as_seen
from configurator.quotes.models import quotes as limits
from configurator.quotes.models.field_uses import Api
from configurator.quotes.models.quantity import QUANTITY_PLACES
from configurator.services.orders.remarks import LONGEST_OWN_WORDS

_NO_NUL = r"^[^\x00]*$"
Percent = Annotated[Decimal, Field(ge=0, le=100, decimal_places=limits.PERCENT_PLACES)]
Price = Annotated[Decimal, Field(ge=0, le=9_999_999, decimal_places=PRICE_PLACES)]
Words = Annotated[str, StringConstraints(strip_whitespace=True, pattern=_NO_NUL)]


def _read_by(read: Callable[[str], str]) -> BeforeValidator:
    return BeforeValidator(lambda value: read(value) if isinstance(value, str) else value)


OneLine = Annotated[Words, _read_by(as_seen)]
State = Literal["draft", "issued", "sent", "won", "lost", "superseded", "expired"]
Language = Literal["en", "de"]
UnitSystem = Literal["metric", "us"]
Treatment = Literal["standard", "intra_community", "reverse_charge", "export"]
SignedPrice = Annotated[Decimal, Field(ge=-9_999_999, le=9_999_999, decimal_places=PRICE_PLACES)]


def _exact(value: object) -> object:
    if isinstance(value, bool | float):
        raise ValueError('Give a whole number, or a part quantity as a string such as "1.5".')
    return value


Quantity = Annotated[
    Decimal,
    Field(gt=0, le=MAX_QUANTITY, decimal_places=QUANTITY_PLACES),
    BeforeValidator(_exact, json_schema_input_type=int | str),
]


class Strict(BaseModel):
    model_config = ConfigDict(extra="forbid")


class CustomerIn(Strict):
    name: Annotated[Words, Field(min_length=1, max_length=200), _read_by(as_seen)]
    contact: OneLine = Field("", max_length=200)
    email: Annotated[Words, Field(max_length=254), _read_by(one_address)] = ""
    phone: OneLine = Field("", max_length=40)
    address: Words = Field("", max_length=400)
    language: Language = "en"
    country: OneLine = Field("", description="Two letters, as in ISO 3166.")
    vat_id: OneLine = Field("", max_length=30)
    customer_number: OneLine = Field("", max_length=40)


Count = Annotated[int, Field(gt=0, le=MAX_QUANTITY, strict=True)]


class TierIn(Strict):
    quantity: Count
    unit_price: SignedPrice | None = Field(None, description="Left out: the list price.")
    shaft_price: Price | None = Field(
        None, description="Left out: the line's `shaft_price`, or else the list price."
    )


def _as_tier(value: object) -> object:
    return value if isinstance(value, dict) else {"quantity": value}


class LineIn(Strict):
    code: OneLine = Field(
        "",
        description="With or without a count. A line needs this, answers or a description.",
    )
    remarks: list[Annotated[Words, Field(max_length=LONGEST_OWN_WORDS)]] = Field(
        [], max_length=20, description="What the X of the code stands for."
    )
    description: Words = Field("", max_length=limits.MAX_DESCRIPTION_LENGTH)
    answers: dict[str, Any] | None = Field(
        None, description="As for a selection. Makes an axis: its units and their shaft."
    )
    axis_name: OneLine = Field("", max_length=limits.MAX_AXIS_NAME_LENGTH)
    with_shaft: bool | None = Field(None, description="False leaves an axis's shaft out.")
    shaft_price: Price | None = Field(None, description="For one shaft, at its cut length.")
    quantity: Quantity = Field(
        Decimal(1),
        description="With answers, the number of axes. On free text also a decimal string.",
    )
    unit_price: SignedPrice | None = Field(
        None, description="Left out: the list price, if there is one."
    )
    discount_percent: Percent = Decimal(0)
    acknowledged: bool = Field(False, description="Needed to issue a line that has a warning.")
    alternative: bool = Field(
        False, description="In place of the nearest line or axis above that is none."
    )
    tiers: list[
        Annotated[TierIn, BeforeValidator(_as_tier, json_schema_input_type=int | TierIn)]
    ] = Field([], description="Further quantities. With answers they count axes.")


# The API has always taken these two with their line breaks.
_AS_SENT = ("delivery_time", "payment_terms")
_DESCRIPTIONS = {
    "unit_system": "Of the attached datasheets.",
    "internal_note": "Shown only on the desk.",
}


def _type_of(field: Any, *, words: Any = str, decimal: Any = str) -> Any:
    if field.choices:
        return Literal[tuple(key for key, _ in field.choices)]
    for kind, in_json in (
        (models.CharField | models.TextField, words),
        (models.DecimalField, decimal),
        (models.IntegerField | models.ForeignKey, int),
        (models.BooleanField, bool),
        (models.DateField, date),
    ):
        if isinstance(field, kind):
            return in_json
    raise TypeError(f"The API has no JSON type for {field}.")


def _taken(field: Any) -> Any:
    """Returns type and default for a model's field that a program may send, within its limits."""
    is_one_line = isinstance(field, models.CharField) and field.name not in _AS_SENT
    checks = field.validators
    described = Field(
        None,
        description=_DESCRIPTIONS.get(field.name),
        max_length=None if field.choices else field.max_length,
        decimal_places=getattr(field, "decimal_places", None),
        ge=max((c.limit_value for c in checks if isinstance(c, MinValueValidator)), default=None),
        le=min((c.limit_value for c in checks if isinstance(c, MaxValueValidator)), default=None),
    )
    words = OneLine if is_one_line else Words
    return _type_of(field, words=words, decimal=Decimal) | None, described


def _returned(field: Any) -> Any:
    in_json = _type_of(field)
    is_optional = field.null or field.has_default() or (field.blank and not field.primary_key)
    return in_json | None if field.null else in_json, field.get_default() if is_optional else ...


_TAKEN = {f.name: _taken(f) for f in limits.fields_where(lambda use: Api.TAKEN in use.api)}
_RETURNED = {
    f.attname: _returned(f) for f in limits.fields_where(lambda use: Api.RETURNED in use.api)
}


class QuoteIn(create_model("TakenFields", __base__=Strict, **_TAKEN)):  # type: ignore[misc]
    """What is left out comes from the customer's terms and the company's settings."""

    customer: CustomerIn
    lines: list[LineIn] = Field([], max_length=limits.MAX_LINES)


class MailIn(Strict):
    to: list[Words]
    cc: list[Words] = []
    subject: Words = Field("", description="Left out, like the message: the desk's suggestion.")
    message: Words = ""


class ChoiceIn(Strict):
    index: int = Field(strict=True, description="Counts the reply's lines from 0.")
    quantity: Quantity | None = Field(
        None, description="On a line of an axis it counts axes. Left out: as quoted."
    )


class WonIn(Strict):
    order_number: OneLine = Field("", max_length=120)
    lines: list[ChoiceIn] | None = Field(
        None, max_length=limits.MAX_LINES, description="Left out: all but the alternatives."
    )


class LostIn(Strict):
    reason: OneLine = Field("", max_length=200)


class TierOut(BaseModel):
    quantity: int = Field(description="On the lines of an axis it counts axes.")
    unit_price: str | None


class MailOut(BaseModel):
    address: str
    status: Literal["waiting", "sent", "refused"]


class LineOut(BaseModel):
    code: str | None
    remarks: list[str] = Field([], description="What the X of the code stands for.")
    title: str = Field("", description="As the letter prints it; empty for free text.")
    details: list[str] = Field([], description="All that the letter prints under the title.")
    description: str
    quantity: int | str = Field(description="A decimal string only where it is not whole.")
    unit_price: str | None
    discount_percent: str
    net: str | None
    warning: str | None
    acknowledged: bool
    axis: str | None = Field(None, description="The same on the lines of one axis.")
    axis_name: str = ""
    alternative: bool = False
    tier_prices: list[TierOut] = []


class OrderedLineOut(LineOut):
    index: int = Field(description="Its place among the quote's lines, from 0.")


class OrderOut(BaseModel):
    lines: list[OrderedLineOut] = Field(description="At the ordered number of pieces.")
    net: str
    tax: str
    gross: str


class QuoteOut(create_model("ReturnedFields", **_RETURNED)):  # type: ignore[misc]
    model_config = ConfigDict(json_schema_serialization_defaults_required=True)

    status: State
    customer: dict[str, str]
    customer_id: int | None = None
    lines: list[LineOut]
    net: str | None = Field(description="Null, like tax and gross, while a line has no price.")
    tax: str | None
    gross: str | None
    warnings: list[str]
    mails: list[MailOut] = Field([])
    order: OrderOut | None = Field(None, description="What was ordered of a won quote.")


class QuotesOut(BaseModel):
    items: list[QuoteOut]
    next: str | None = Field(description="The address of the next page.")
