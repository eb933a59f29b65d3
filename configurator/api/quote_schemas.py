"""Quotes as JSON. Money is a decimal string."""

from datetime import date
from decimal import Decimal
from typing import Annotated, Literal

from pydantic import BaseModel, ConfigDict, Field, StringConstraints

from catalog.models.prices import MAX_QUANTITY, PRICE_PLACES
from configurator.quotes.models import quotes as limits

_NO_NUL = r"^[^\x00]*$"
Percent = Annotated[Decimal, Field(ge=0, le=100, decimal_places=limits.PERCENT_PLACES)]
Price = Annotated[Decimal, Field(ge=0, le=9_999_999, decimal_places=PRICE_PLACES)]
Words = Annotated[str, StringConstraints(strip_whitespace=True, pattern=_NO_NUL)]
Language = Literal["en", "de"]


class Strict(BaseModel):
    model_config = ConfigDict(extra="forbid")


class CustomerIn(Strict):
    name: Words = Field(min_length=1, max_length=200)
    contact: Words = Field("", max_length=200)
    email: Words = Field("", max_length=254)
    phone: Words = Field("", max_length=40)
    address: Words = Field("", max_length=400)
    language: Language = "en"


class LineIn(Strict):
    code: Words = Field("", description="An order code. A line needs this or a description.")
    description: Words = Field("", max_length=limits.MAX_DESCRIPTION_LENGTH)
    quantity: int = Field(1, ge=1, le=MAX_QUANTITY, strict=True)
    unit_price: Price | None = Field(None, description="Left out: the list price, if there is one.")
    discount_percent: Percent = Decimal(0)
    acknowledged: bool = Field(False, description="Needed to issue a line that has a warning.")


class QuoteIn(Strict):
    """What is left out comes from the company's settings."""

    customer: CustomerIn
    lines: list[LineIn] = Field([], max_length=limits.MAX_LINES)
    currency: Words | None = Field(None, max_length=3)
    tax_percent: Percent | None = None
    discount_percent: Percent | None = None
    language: Language | None = None
    valid_days: int | None = Field(None, ge=1, le=730)
    delivery_time: Words | None = Field(None, max_length=200)
    note: Words | None = Field(None, max_length=limits.MAX_NOTE_LENGTH)
    terms: Words | None = Field(None, max_length=limits.MAX_NOTE_LENGTH)


class LineOut(BaseModel):
    code: str | None
    description: str
    quantity: int
    unit_price: str | None
    discount_percent: str
    net: str | None
    warning: str | None
    acknowledged: bool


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
