"""The JSON that enquiries, quotes and lines keep. Old rows stay as they were written."""

from typing import NotRequired, TypeAlias, TypedDict

from configurator.services.results.result_json import CandidateJson, SelectionJson
from configurator.sizing.questions import Answers

PriceItems: TypeAlias = list[list[str]]
"""For each part of a line, the price list's items, most specific first."""

Steps: TypeAlias = list[list[int | str]]
"""Pairs of least quantity and list price."""


class Tier(TypedDict):
    """A further quantity at which a line shows its price."""

    quantity: int
    """On the lines of an axis it counts axes, and is the same on each."""
    typed_price: str | None
    """None takes the list price."""


class EnquiryResult(SelectionJson):
    answer_rows: list[list[str]]
    """Pairs of label and value, in the customer's language and units."""


class LineTexts(TypedDict):
    title: str
    details: list[str]
    warning: str
    remarks: NotRequired[list[str]]
    """Those of the details that say what the code's X stands for."""
    way: NotRequired[str]
    """The first detail, where the line is one of a result's other ways to build an axis."""
    doubt: NotRequired[str]
    """A program sent a number that may be a count or a part of the code. It is not printed."""


class LineSizing(TypedDict):
    answers: Answers
    result: CandidateJson
    revision: int
    """The catalog's."""
    group: str
    """The lines of a pair share it."""


class Summary(TypedDict):
    customer: str
    codes: list[str]
    totals: dict[str, str] | None
    """The amounts of `money.Totals` by name; None until every line has a price."""


class Ordered(TypedDict):
    quantities: dict[str, str]
    """By the index of a line, or of an axis's first line, how many of it were ordered."""
    totals: dict[str, str]


class ApprovedPrice(TypedDict):
    line: int
    """The line's key."""
    part: str
    tier: int | None
    is_alternative: bool
    quantity: str
    unit_price: str
    discount_percent: str


class ApprovedFigures(TypedDict):
    currency: str
    discount_percent: str
    share_asked: str
    prices: list[ApprovedPrice]


class Letterhead(TypedDict):
    name: str
    contact: str
    address: str
    country: NotRequired[str]
    vat_id: NotRequired[str]
    customer_number: NotRequired[str]


class Addressee(Letterhead):
    email: str


class Sender(TypedDict):
    name: str
    address: str
    email: str
    phone: str
    website: str
    legal_footer: str
    vat_id: NotRequired[str]
    country: NotRequired[str]


class Agent(TypedDict, total=False):
    """Empty for a quote that has no owner. The name is empty where they have entered none."""

    name: str
    email: str


class FrozenFacts(TypedDict):
    company: Sender
    customer: Letterhead
    agent: Agent
    catalog_revision: int
    catalog_figures: dict[str, dict[str, str]]
    """By type, then by label."""
    is_sample: bool
    tax_wording: NotRequired[str]
