"""What a check before issuing looks at, and what it says."""

from collections.abc import Callable, Iterable
from dataclasses import dataclass
from enum import Enum, Flag, auto
from functools import cached_property

from django.contrib.auth.models import User

from configurator.quotes.drafting.customer_terms import Change, differences
from configurator.quotes.issuing.approvals import state_in_words
from configurator.quotes.models import Quote, QuoteLine
from configurator.quotes.pricing.tax import Sale
from configurator.sizing.basics.catalog import Catalog
from configurator.sizing.basics.text import Sayable, text


class Effect(Enum):
    NEEDS_MANAGER = auto()
    BLOCKS = auto()
    WARNS = auto()
    HINTS = auto()


class Shown(Flag):
    DRAFT = auto()
    REVIEW = auto()
    """This is the page "Check and issue"."""
    API = auto()
    """These are a draft's `warnings`. A refusal names all that blocks, wherever it is shown."""
    API_ONCE_ISSUED = auto()
    ISSUED = auto()
    """This is the page of an issued quote."""
    SENDING = auto()
    """This is the page that mails an issued quote."""
    MERGE = auto()
    """A merge of two customers names the drafts to which this objects."""
    DESK = DRAFT | REVIEW
    USUAL = DESK | API
    EVERYWHERE = USUAL | API_ONCE_ISSUED


@dataclass(frozen=True)
class Draft:
    quote: Quote
    lines: list[QuoteLine]
    catalog: Catalog
    user: User | None = None
    """Who would issue it. None stands for the site's own code."""

    @cached_property
    def sale(self) -> Sale:
        return Sale.of(self.quote)

    @cached_property
    def other_terms(self) -> list[Change]:
        """Where the customer's terms differ from the draft's."""
        return differences(self.quote)

    @cached_property
    def approval(self) -> tuple[Sayable, bool] | None:
        """How the latest request for approval stands, and whether it has come to nothing."""
        return state_in_words(self.quote, self.lines)


@dataclass(frozen=True)
class Objection:
    message: Sayable
    field: str = ""
    """As the API names it, within the line if there is one."""
    line: int | None = None
    """The line's index."""
    remedy: str = ""
    """Which link or button `desk/objection.html` offers beside it."""
    effect: Effect = Effect.WARNS
    """It is set from the list of checks."""

    @property
    def path(self) -> str:
        return self.field if self.line is None else f"lines.{self.line}.{self.field}"

    @property
    def numbered(self) -> Sayable:
        if self.line is None:
            return self.message
        return text("Line {number}: {problem}", number=self.line + 1, problem=self.message)

    @property
    def as_refusal(self) -> Sayable:
        if self.remedy == "resize":
            return text("{change} Size it again.", change=self.numbered)
        return self.numbered


@dataclass(frozen=True)
class DraftCheck:
    find: Callable[[Draft], Iterable[Objection]]
    effect: Effect
    shown: Shown = Shown.USUAL
    only_restates: bool = False
    """It words another check's findings for a page, so a refusal leaves it out."""
