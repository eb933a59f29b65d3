"""The checks before issuing. The draft, "Check and issue" and the API all read this one list."""

from collections.abc import Iterable, Iterator
from dataclasses import replace

from django.contrib.auth.models import User

from configurator.quotes import first_day
from configurator.quotes.drafting import alternatives, line_remarks, shaft_fit, text_limit
from configurator.quotes.drafting.lines import code_line, sizing_change
from configurator.quotes.errors import QuoteRefusedError
from configurator.quotes.issuing import letters, price_checks, terms_checks
from configurator.quotes.issuing.objections import Draft as Draft
from configurator.quotes.issuing.objections import DraftCheck as DraftCheck
from configurator.quotes.issuing.objections import Effect as Effect
from configurator.quotes.issuing.objections import Objection as Objection
from configurator.quotes.issuing.objections import Shown as Shown
from configurator.quotes.models import Quote, QuoteLine
from configurator.quotes.models.terms import TaxTreatment
from configurator.quotes.pricing import discount_limit
from configurator.services.language.wording import current_wording
from configurator.services.printing.fonts import unprintable
from configurator.sizing.basics.text import Localized, Sayable, text


def _length(draft: Draft) -> Iterator[Objection]:
    rows = text_limit.rows_of(draft.quote, (line.description for line in draft.lines))
    if not draft.lines:
        yield Objection(text("The quote has no lines."), "lines")
    elif too_long := text_limit.excess(rows):
        yield Objection(too_long, "lines")


def _entries(draft: Draft) -> Iterator[Objection]:
    for index, line in enumerate(draft.lines):
        if line.kind == QuoteLine.Kind.TEXT and not line.description:
            yield Objection(text("Enter a description."), "description", index)
        if line.needs_acknowledgement and not line.acknowledged_by:
            yield Objection(text("Acknowledge its warning."), "acknowledged", index)


def _sizings(draft: Draft) -> Iterator[Objection]:
    shafts = {ln.axis: ln for ln in draft.lines if ln.axis and ln.kind == QuoteLine.Kind.SHAFT}
    for index, line in enumerate(draft.lines):
        shaft = shafts.pop(line.axis, None)
        if line.sizing and (change := sizing_change(line.sizing, draft.catalog, shaft)):
            yield Objection(change, "code", index, "resize")


def _codes(draft: Draft) -> Iterator[Objection]:
    for index, line in enumerate(draft.lines):
        if line.sizing or not line.code:
            continue
        try:
            remarks = line_remarks.remarks_of(line, "en", draft.catalog)
            warning = code_line(line.code, draft.catalog, remarks).texts["en"]["warning"]
        except QuoteRefusedError as error:
            yield Objection(error.problems[""], "code", index)
            continue
        if warning not in ("", line.texts["en"]["warning"]):
            message = text("The catalog now warns of this type. Add its code again.")
            yield Objection(message, "code", index)


def _orders(draft: Draft) -> Iterator[Objection]:
    for index, line in enumerate(draft.lines):
        if line_remarks.is_unexplained(line):
            message = text(
                "Nothing says what the X in {code} stands for, so it cannot be ordered. "
                "Enter its remarks.",
                code=line.code,
            )
            yield Objection(message, "remarks", index)
        if doubt := line.texts_in("en").get("doubt"):
            yield Objection(Localized(doubt, line.texts_in("de").get("doubt", "")), "code", index)


def _shafts(draft: Draft) -> Iterator[Objection]:
    for find in (shaft_fit.misfits, shaft_fit.outdated):
        for index, misfit in find(draft.lines, draft.catalog):
            yield Objection(misfit, line=index)


def _alternatives(draft: Draft) -> Iterator[Objection]:
    for index, difference in alternatives.sized_otherwise(draft.lines):
        yield Objection(difference, line=index)


def _earlier_win(draft: Draft) -> Iterator[Objection]:
    won = next((q for q in draft.quote.earlier_revisions() if q.status == Quote.Status.WON), None)
    if won and draft.quote.status != Quote.Status.SUPERSEDED:
        message = text(
            "{number} is won. That win stands until this revision is marked as won or lost.",
            number=str(won),
        )
        yield Objection(message)


def _validity(draft: Draft) -> Iterator[Objection]:
    quote = draft.quote
    if (
        quote.valid_until
        and quote.is_past_its_last_day
        and quote.status not in (Quote.Status.WON, Quote.Status.SUPERSEDED)
    ):
        message = text(
            "This quote expired after {day}. To offer it again, make a new revision.",
            day=current_wording().date(quote.valid_until),
        )
        yield Objection(message)


def _sender(draft: Draft) -> Iterator[Objection]:
    """An issued letter is judged by the company's details as it printed them."""
    printed = draft.quote.frozen["company"] if draft.quote.frozen else None
    missing = first_day.missing_for_issuing(printed)
    sale = draft.sale
    if not (
        sale.treatment == TaxTreatment.STANDARD or sale.seller.vat_id or sale.seller.is_outside_eu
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


def _addressee(draft: Draft) -> Iterator[Objection]:
    if not draft.quote.letterhead()["address"]:
        yield Objection(text("The customer has no postal address."), remedy="customer")


def _signature(draft: Draft) -> Iterator[Objection]:
    if draft.user and draft.quote.owner == draft.user and not draft.user.get_full_name():
        yield Objection(text("The letter is signed with the company's name alone."), remedy="name")


CHECKS = (
    # The draft's own fields show these three faults where they are mended.
    DraftCheck(_length, Effect.BLOCKS, Shown.REVIEW),
    DraftCheck(price_checks.missing, Effect.BLOCKS, Shown.DESK),
    DraftCheck(_entries, Effect.BLOCKS, Shown.REVIEW),
    DraftCheck(price_checks.missing_at_tiers, Effect.BLOCKS),
    DraftCheck(price_checks.dearer_tiers, Effect.WARNS),
    DraftCheck(_sizings, Effect.BLOCKS),
    DraftCheck(_codes, Effect.BLOCKS),
    DraftCheck(_orders, Effect.WARNS, Shown.EVERYWHERE),
    DraftCheck(_shafts, Effect.WARNS),
    DraftCheck(_alternatives, Effect.WARNS, Shown.DESK),
    DraftCheck(price_checks.outdated, Effect.WARNS),
    DraftCheck(terms_checks.countries, Effect.WARNS, Shown.EVERYWHERE | Shown.MERGE),
    DraftCheck(_sender, Effect.WARNS, Shown.EVERYWHERE & ~Shown.DRAFT),
    DraftCheck(_fonts, Effect.WARNS, Shown.REVIEW | Shown.API),
    DraftCheck(terms_checks.vat_id, Effect.BLOCKS, Shown.USUAL | Shown.MERGE),
    DraftCheck(terms_checks.untaxed, Effect.WARNS),
    DraftCheck(terms_checks.goods_as_services, Effect.WARNS),
    DraftCheck(terms_checks.agreed_terms, Effect.WARNS, Shown.USUAL | Shown.MERGE),
    DraftCheck(terms_checks.payment, Effect.WARNS),
    DraftCheck(_earlier_win, Effect.WARNS, Shown.EVERYWHERE | Shown.ISSUED),
    DraftCheck(_validity, Effect.WARNS, Shown.API_ONCE_ISSUED | Shown.SENDING),
    DraftCheck(price_checks.discounts, Effect.NEEDS_MANAGER, Shown.API),
    DraftCheck(
        price_checks.discounts_in_brief, Effect.NEEDS_MANAGER, Shown.DESK, only_restates=True
    ),
    DraftCheck(price_checks.refused_approval, Effect.WARNS),
    # A hint offers something that only the desk can do.
    DraftCheck(price_checks.approval, Effect.HINTS, Shown.DESK),
    DraftCheck(terms_checks.enquirers_place, Effect.HINTS, Shown.DESK),
    DraftCheck(terms_checks.exemption, Effect.HINTS, Shown.DESK),
    DraftCheck(terms_checks.usual_terms, Effect.HINTS, Shown.DESK | Shown.MERGE),
    DraftCheck(terms_checks.unknown_countries, Effect.HINTS, Shown.REVIEW),
    DraftCheck(_addressee, Effect.HINTS, Shown.REVIEW),
    DraftCheck(_signature, Effect.HINTS, Shown.REVIEW),
)


def _run(draft: Draft, checks: Iterable[DraftCheck]) -> list[Objection]:
    return [replace(each, effect=check.effect) for check in checks for each in check.find(draft)]


def _in_reading_order(found: list[Objection]) -> list[Objection]:
    return sorted(found, key=lambda o: (o.effect.value, o.line is not None, o.line or 0))


def concerning(user: User | None, found: list[Objection]) -> list[Objection]:
    return [o for o in found if o.effect is not Effect.NEEDS_MANAGER or discount_limit.binds(user)]


def for_a_page(draft: Draft, page: Shown) -> list[Objection]:
    return _in_reading_order(_run(draft, (check for check in CHECKS if page in check.shown)))


def for_a_program(draft: Draft) -> list[Sayable]:
    place = Shown.API if draft.quote.is_draft else Shown.API_ONCE_ISSUED
    found = _run(draft, (check for check in CHECKS if place in check.shown))
    return [objection.numbered for objection in concerning(draft.user, found)]


def refusals(draft: Draft) -> dict[str, Sayable]:
    """Returns why this user cannot issue the draft, by field."""
    refusing = (c for c in CHECKS if c.effect in (Effect.NEEDS_MANAGER, Effect.BLOCKS))
    found = _run(draft, (check for check in refusing if not check.only_restates))
    return {o.path: o.as_refusal for o in _in_reading_order(concerning(draft.user, found))}
