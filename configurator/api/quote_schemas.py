"""Quotes as JSON. Money is a decimal string."""

from collections.abc import Callable
from datetime import date
from decimal import Decimal
from typing import Annotated, Any, Literal

from pydantic import BaseModel, BeforeValidator, ConfigDict, Field, StringConstraints

from catalog.mail_addresses import one_address
from catalog.models.prices import MAX_QUANTITY, PRICE_PLACES
from catalog.pasted_text import as_seen
from configurator.quotes.models import quotes as limits
from configurator.quotes.models.quantity import QUANTITY_PLACES

_NO_NUL = r"^[^\x00]*$"
Percent = Annotated[Decimal, Field(ge=0, le=100, decimal_places=limits.PERCENT_PLACES)]
Price = Annotated[Decimal, Field(ge=0, le=9_999_999, decimal_places=PRICE_PLACES)]
Words = Annotated[str, StringConstraints(strip_whitespace=True, pattern=_NO_NUL)]


def _read_by(read: Callable[[str], str]) -> BeforeValidator:
    return BeforeValidator(lambda value: read(value) if isinstance(value, str) else value)


OneLine = Annotated[Words, _read_by(as_seen)]
Language = Literal["en", "de"]
UnitSystem = Literal["metric", "us"]
Treatment = Literal["standard", "reverse_charge", "export"]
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


class LineIn(Strict):
    code: OneLine = Field(
        "", description="An order code. A line needs this, answers or a description."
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


class QuoteIn(Strict):
    """What is left out comes from the customer's terms and the company's settings."""

    customer: CustomerIn
    lines: list[LineIn] = Field([], max_length=limits.MAX_LINES)
    currency: OneLine | None = Field(None, max_length=3)
    tax_percent: Percent | None = None
    discount_percent: Percent | None = None
    language: Language | None = None
    valid_days: int | None = Field(None, ge=1, le=730)
    delivery_time: Words | None = Field(None, max_length=200)
    note: Words | None = Field(None, max_length=limits.MAX_NOTE_LENGTH)
    terms: Words | None = Field(None, max_length=limits.MAX_NOTE_LENGTH)
    tax_treatment: Treatment | None = None
    customer_reference: OneLine | None = Field(None, max_length=120)
    payment_terms: Words | None = Field(None, max_length=200)
    unit_system: UnitSystem | None = Field(None, description="Of the attached datasheets.")
    attaches_datasheets: bool | None = None
    internal_note: Words | None = Field(
        None, max_length=limits.MAX_NOTE_LENGTH, description="Shown only on the desk."
    )


class MailIn(Strict):
    to: list[Words]
    cc: list[Words] = []
    subject: Words = Field("", description="Left out, like the message: the desk's suggestion.")
    message: Words = ""


class MailOut(BaseModel):
    address: str
    status: Literal["waiting", "sent", "refused"]


class LineOut(BaseModel):
    code: str | None
    description: str
    quantity: int | str = Field(description="A decimal string only where it is not whole.")
    unit_price: str | None
    discount_percent: str
    net: str | None
    warning: str | None
    acknowledged: bool
    axis: str | None = Field(None, description="The same on the lines of one axis.")
    axis_name: str = ""


class QuoteOut(BaseModel):
    id: int
    number: str | None
    revision: int
    status: Literal["draft", "issued", "sent", "won", "lost", "superseded", "expired"]
    customer: dict[str, str]
    language: Language
    currency: str
    tax_percent: str
    discount_percent: str
    issued_on: date | None
    valid_until: date | None
    lines: list[LineOut]
    net: str | None = Field(description="Null, like tax and gross, while a line has no price.")
    tax: str | None
    gross: str | None
    warnings: list[str]
    customer_id: int | None = None
    customer_reference: str = ""
    tax_treatment: Treatment = "standard"
    payment_terms: str = ""
    unit_system: UnitSystem = "metric"
    attaches_datasheets: bool = True
    order_number: str = ""
    decided_on: date | None = None
    mails: list[MailOut] = []
