"""The checks before issuing. The draft, "Check and issue" and the API all read this one list."""

from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass, replace
from enum import Enum, Flag, auto

from django.contrib.auth.models import User

from catalog.models import Company
from configurator.quotes import first_day
from configurator.quotes.drafting import shaft_fit, text_limit
from configurator.quotes.drafting.lines import code_line, sizing_change
from configurator.quotes.errors import QuoteRefusedError
from configurator.quotes.issuing import letters
from configurator.quotes.models import Quote, QuoteLine
from configurator.quotes.models.terms import TaxTreatment
from configurator.quotes.pricing import discount_limit
from configurator.services.printing.fonts import unprintable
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


@dataclass(frozen=True)
class Draft:
    quote: Quote
    lines: list[QuoteLine]
    catalog: Catalog
    user: User | None = None
    """Who would issue it. None stands for the site's own code."""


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
    shown: Shown = Shown.DRAFT | Shown.REVIEW | Shown.API


def _length(draft: Draft) -> Iterator[Objection]:
    rows = text_limit.rows_of(draft.quote, (line.description for line in draft.lines))
    if not draft.lines:
        yield Objection(text("The quote has no lines."), "lines")
    elif too_long := text_limit.excess(rows):
        yield Objection(too_long, "lines")


def _prices(draft: Draft) -> Iterator[Objection]:
    for index, line in enumerate(draft.lines):
        if line.unit_price is None:
            yield Objection(text("Enter a price."), "unit_price", index, "price")


def _entries(draft: Draft) -> Iterator[Objection]:
    for index, line in enumerate(draft.lines):
        if line.kind == QuoteLine.Kind.TEXT and not line.description:
            yield Objection(text("Enter a description."), "description", index)
        if line.needs_acknowledgement and not line.acknowledged_by:
            yield Objection(text("Acknowledge its warning."), "acknowledged", index)


def _sizings(draft: Draft) -> Iterator[Objection]:
    for index, line in enumerate(draft.lines):
        if line.sizing and (change := sizing_change(line.sizing, draft.catalog)):
            yield Objection(change, "code", index, "resize")


def _codes(draft: Draft) -> Iterator[Objection]:
    for index, line in enumerate(draft.lines):
        if line.sizing or not line.code:
            continue
        try:
            warning = code_line(line.code, draft.catalog).texts["en"]["warning"]
        except QuoteRefusedError as error:
            yield Objection(error.problems[""], "code", index)
            continue
        if warning not in ("", line.texts["en"]["warning"]):
            message = text("The catalog now warns of this type. Add its code again.")
            yield Objection(message, "code", index)


def _shafts(draft: Draft) -> Iterator[Objection]:
    for index, misfit in shaft_fit.misfits(draft.lines, draft.catalog):
        yield Objection(misfit, line=index)


def _sender(draft: Draft) -> Iterator[Objection]:
    """An issued letter is judged by the company's details as it printed them."""
    printed = draft.quote.frozen["company"] if draft.quote.frozen else None
    missing = first_day.missing_for_issuing(printed)
    if draft.quote.tax_treatment != TaxTreatment.STANDARD and not (
        printed.get("vat_id") if printed else Company.current().vat_id
    ):
        missing.append(text("The company's own VAT ID is missing from the company settings."))
    return (Objection(message, remedy="company") for message in missing)


def _fonts(draft: Draft) -> Iterator[Objection]:
    facts = letters.frozen_facts(draft.quote, [], draft.catalog)
    if missing := unprintable(letters.letter_html(draft.quote, draft.lines, facts, draft.catalog)):
        message = text(
            "No font on this server has these characters, so the PDF cannot show them: "
            "{characters}",
            characters=" ".join(missing[:20]),
        )
        yield Objection(message)


def _tax(draft: Draft) -> Iterator[Objection]:
    quote = draft.quote
    if quote.tax_treatment == TaxTreatment.REVERSE_CHARGE and not quote.letterhead().get("vat_id"):
        yield Objection(text("Reverse charge needs the customer's VAT ID."), "customer.vat_id")


def _discounts(draft: Draft) -> Iterator[Objection]:
    for path, excess in discount_limit.excesses(draft.quote, draft.lines).items():
        yield Objection(excess, path)


def _addressee(draft: Draft) -> Iterator[Objection]:
    letterhead = draft.quote.letterhead()
    if not letterhead["address"]:
        yield Objection(text("The customer has no postal address."), remedy="customer")
    elif letters.tax_wording(draft.quote, Company.current()) and not letterhead.get("vat_id"):
        yield Objection(text("The customer has no VAT ID."), remedy="customer")


def _signature(draft: Draft) -> Iterator[Objection]:
    if draft.user and draft.quote.owner == draft.user and not draft.user.get_full_name():
        yield Objection(text("The letter is signed with the company's name alone."), remedy="name")


CHECKS = (
    DraftCheck(_length, Effect.BLOCKS, Shown.REVIEW),
    DraftCheck(_prices, Effect.BLOCKS, Shown.DRAFT | Shown.REVIEW),
    DraftCheck(_entries, Effect.BLOCKS, Shown.REVIEW),
    DraftCheck(_sizings, Effect.BLOCKS),
    DraftCheck(_codes, Effect.BLOCKS, Shown.REVIEW),
    DraftCheck(_shafts, Effect.WARNS),
    DraftCheck(_sender, Effect.WARNS, Shown.REVIEW | Shown.API | Shown.API_ONCE_ISSUED),
    DraftCheck(_fonts, Effect.WARNS, Shown.REVIEW | Shown.API),
    DraftCheck(_tax, Effect.BLOCKS, Shown.REVIEW | Shown.API),
    DraftCheck(_discounts, Effect.NEEDS_MANAGER, Shown.REVIEW | Shown.API),
    DraftCheck(_addressee, Effect.HINTS, Shown.REVIEW),
    DraftCheck(_signature, Effect.HINTS, Shown.REVIEW),
)


def _run(draft: Draft, checks: Iterable[DraftCheck]) -> list[Objection]:
    return [replace(each, effect=check.effect) for check in checks for each in check.find(draft)]


def _in_reading_order(found: list[Objection]) -> list[Objection]:
    return sorted(found, key=lambda o: (o.effect.value, o.line is not None, o.line or 0))


def _concerning(user: User | None, found: list[Objection]) -> list[Objection]:
    return [o for o in found if o.effect is not Effect.NEEDS_MANAGER or discount_limit.binds(user)]


def for_a_page(draft: Draft, page: Shown) -> list[Objection]:
    return _in_reading_order(_run(draft, (check for check in CHECKS if page in check.shown)))


def for_a_program(draft: Draft) -> list[Sayable]:
    place = Shown.API if draft.quote.is_draft else Shown.API_ONCE_ISSUED
    found = _run(draft, (check for check in CHECKS if place in check.shown))
    return [objection.numbered for objection in _concerning(draft.user, found)]


def refusals(draft: Draft) -> dict[str, Sayable]:
    """Returns why this user cannot issue the draft, by field."""
    found = _run(draft, (c for c in CHECKS if c.effect in (Effect.NEEDS_MANAGER, Effect.BLOCKS)))
    return {o.path: o.as_refusal for o in _in_reading_order(_concerning(draft.user, found))}
