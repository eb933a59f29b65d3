"""Making and changing drafts. Every change happens under the quote's lock."""

from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any

from django.contrib.auth.models import User
from django.db import transaction
from django.db.models import Max, Q

from catalog.models import Company
from configurator.models import OutgoingMail
from configurator.quotes.customers.matching import quote_defaults, usual_payment_terms
from configurator.quotes.drafting import text_limit
from configurator.quotes.drafting.alternatives import keep_the_way, other_way_lines
from configurator.quotes.drafting.axes import Block, arrange, block_with, group_with, unsaved_copy
from configurator.quotes.drafting.lines import axis_lines, sized_lines, sized_shaft_line
from configurator.quotes.errors import QuoteRefusedError
from configurator.quotes.models import Customer, Enquiry, Quote, QuoteLine
from configurator.quotes.models.customers import PLACE
from configurator.quotes.models.field_uses import Copy
from configurator.quotes.models.quotes import FIELD_USES, MAX_LINES
from configurator.quotes.pricing import tiers
from configurator.quotes.pricing.price_book import PriceBook, follow_steps
from configurator.quotes.reporting import search
from configurator.services.language.wording import wording_for
from configurator.sizing.basics.text import Localized, text
from configurator.sizing.selection import Selection

GONE = text("This draft has been deleted meanwhile.")


def locked(quote_id: int) -> Quote:
    """The stored quote, held until the transaction ends."""
    if quote := Quote.objects.select_for_update().filter(pk=quote_id).first():
        return quote
    raise QuoteRefusedError(GONE)


@contextmanager
def editing(quote_id: int) -> Iterator[Quote]:
    with transaction.atomic():
        quote = locked(quote_id)
        if not quote.is_draft:
            raise QuoteRefusedError(
                text("This quote has been issued. Make a new revision to change it.")
            )
        rows_before = text_limit.rows_of(quote)
        yield quote
        text_limit.refuse_excess(quote, rows_before)
        quote.version += 1
        store(quote)


def store(quote: Quote) -> None:
    """Save a quote with what lists and search show of it."""
    lines, addressee = list(quote.lines.all()), quote.addressee
    codes = list(dict.fromkeys(line.code for line in lines if line.code))
    quote.follow_tax_treatment()
    # A draft that is being issued must not take its decimals from an older total.
    quote.summary["totals"] = None
    refuse_negative_net(quote, lines)
    totals = quote.totals(lines)
    quote.summary = {
        "customer": addressee["name"],
        "codes": codes,
        "totals": totals.as_json() if totals else None,
    }
    quote.save()
    search.index(quote)


def refuse_negative_net(quote: Quote, lines: list[QuoteLine]) -> None:
    if (totals := quote.totals(lines)) and totals.lines < 0:
        raise QuoteRefusedError(
            text("The credits are larger than the other lines. A quote's net cannot be negative.")
        )


def standard_terms(company: Company, language: str) -> str:
    return wording_for(language).say(Localized(company.terms, company.terms_de))


def translate_standard_texts(quote: Quote, language_before: str) -> None:
    """The company's own terms follow the draft's language; typed ones stay."""
    company = Company.current()
    for field, standard in (("terms", standard_terms), ("payment_terms", usual_payment_terms)):
        if getattr(quote, field).split() == standard(company, language_before).split():
            setattr(quote, field, standard(company, quote.language))


@transaction.atomic
def create_draft(
    customer: Customer, owner: User, lines: list[QuoteLine], *, copied_rows: int = 0, **fields: Any
) -> Quote:
    """A copy may be as long as its source, so that it can be shortened."""
    if customer.erased_at:
        raise QuoteRefusedError(text("This customer's data has been erased."))
    company, language = Company.current(), fields.get("language", customer.language)
    defaults = quote_defaults(customer, language) | {
        "tax_percent": company.tax_percent,
        "valid_days": company.valid_days,
        "terms": standard_terms(company, language),
    }
    quote = Quote.objects.create(customer=customer, owner=owner, **(defaults | fields))
    add_lines(quote, lines)
    text_limit.refuse_excess(quote, copied_rows)
    store(quote)
    return quote


def add_lines(quote: Quote, lines: list[QuoteLine]) -> None:
    if quote.lines.count() + len(lines) > MAX_LINES:
        raise QuoteRefusedError(text("A quote holds {most} lines at most.", most=MAX_LINES))
    last = quote.lines.aggregate(last=Max("position"))["last"] or 0
    book = PriceBook(quote.currency, lines)
    for position, line in enumerate(lines, last + 1):
        line.quote, line.position = quote, position
        if not line.price_steps:
            book.take(line)
        line.save()


def replace_sizing(
    quote: Quote,
    line_id: int,
    selection: Selection,
    axes: int,
    *,
    name: str | None = None,
    with_shaft: bool | None = None,
) -> list[QuoteLine]:
    """Puts a new sizing in the place of a line's. Name and shaft stay as they are unless given.

    Returns the old lines whose typed price or description no new line has taken.
    """
    lines = list(quote.lines.all())
    group = next(
        (line.sizing["group"] for line in lines if line.pk == line_id and line.sizing), None
    )
    old = [line for line in lines if line.sizing and line.sizing["group"] == group]
    if not old:
        raise QuoteRefusedError(text("That line has been deleted meanwhile."))
    axis = old[0].axis
    shaft = Block([line for line in lines if axis and line.axis == axis]).shaft
    name = old[0].axis_name if name is None else name
    with_shaft = shaft is not None if with_shaft is None else with_shaft
    if axis or name or with_shaft:
        new = axis_lines(selection, axes, name=name, with_shaft=with_shaft)
    else:
        new = sized_lines(selection, axes)
    # Spares that were added to one line of a pair stay, as long as the axes are the same.
    keeps_quantities = new[0].quantity == next(line.quantity for line in old if line.pk == line_id)
    for index, line in enumerate(new):
        if line.sizing:
            before = next(
                (each for each in old if each.code == line.code), old[min(index, len(old) - 1)]
            )
            if keeps_quantities:
                line.quantity = before.quantity
            _inherit(line, before)
        elif shaft:
            _inherit(line, shaft)
        _offer_like(line, old[0])
    keep_the_way(old[0], new[0])
    place = lines.index(old[0])
    kept = [line for line in lines if line not in old and line is not shaft]
    replaced = [*old, shaft] if shaft else old
    for line in replaced:
        line.delete()
    add_lines(quote, new)
    arrange([*kept[:place], *new, *kept[place:]])
    return [line for line in replaced if not _lives_on(line, new)]


def _offer_like(line: QuoteLine, other: QuoteLine) -> None:
    """Makes the line an alternative if the other is one, and gives it the same quantities."""
    line.is_alternative = other.is_alternative
    tiers.set_quantities(line, [tier["quantity"] for tier in other.tiers])


def _lives_on(old: QuoteLine, new: list[QuoteLine]) -> bool:
    return not (old.price_is_typed or old.description or tiers.typed_prices(old)) or any(
        line.description == old.description
        and tiers.typed_prices(line) == tiers.typed_prices(old)
        and (not old.price_is_typed or (line.price_is_typed and line.unit_price == old.unit_price))
        for line in new
    )


def _inherit(line: QuoteLine, before: QuoteLine) -> None:
    """What was typed goes over to the new line, but a price only to the same part."""
    line.description, line.discount_percent = before.description, before.discount_percent
    if all(getattr(line, n) == getattr(before, n) for n in ("code", "price_items", "length_mm")):
        line.unit_price, line.price_is_typed = before.unit_price, before.price_is_typed
        line.price_steps, line.limit_steps = before.price_steps, before.limit_steps
        line.tiers = before.tiers
        follow_steps(line)


def add_after(quote: Quote, last: QuoteLine, new: list[QuoteLine]) -> None:
    lines = list(quote.lines.all())
    place = lines.index(last) + 1
    add_lines(quote, new)
    arrange([*lines[:place], *new, *lines[place:]])


def add_other_ways(
    quote: Quote, line: QuoteLine, lines: list[QuoteLine], selection: Selection
) -> bool:
    """Adds them below the line's axis and its alternatives. Returns whether there were any."""
    group = group_with(line, lines)
    new = other_way_lines(selection, block_with(line, lines), group)
    add_after(quote, group[-1].lines[-1], new)
    return bool(new)


def add_axis_shaft(quote: Quote, axis: Block, selection: Selection) -> None:
    """Put back the shaft that was left out."""
    if axis.shaft:
        return
    shaft = sized_shaft_line(selection.subject) if selection.subject else None
    if shaft is None:
        raise QuoteRefusedError(text("This sizing has no shaft of its own to add."))
    shaft.axis, shaft.axis_name, shaft.quantity = axis.first.axis, axis.first.axis_name, axis.count
    _offer_like(shaft, axis.first)
    add_after(quote, axis.lines[-1], [shaft])


def _copy(source: Quote, owner: User, kind: Copy, **fields: Any) -> Quote:
    lines = [unsaved_copy(line) for line in source.lines.all()]
    if kind is Copy.DUPLICATE:
        book = PriceBook(source.currency, lines)
        for line in lines:
            line.limit_steps = book.least_steps(line)
    copied = {name: getattr(source, name) for name, use in FIELD_USES.items() if kind in use.copy}
    own, printed = source.own_letterhead or {}, source.addressee
    if "address" in own and printed.get("country", "") != source.letterhead()["country"]:
        # The customer has moved since it was issued.
        copied["own_letterhead"] = {field: printed.get(field, "") for field in PLACE} | own
    rows = text_limit.rows_of(source)
    return create_draft(owner=owner, lines=lines, copied_rows=rows, **copied, **fields)


def duplicate(source: Quote, user: User) -> Quote:
    """For another request, so without reference and internal note, and held to today's list."""
    return _copy(source, user, Copy.DUPLICATE)


@transaction.atomic
def revise(quote_id: int, user: User) -> Quote:
    """The next revision as a draft. Asked again, it is the same one."""
    source = locked(quote_id)
    if source.is_draft:
        return source
    if existing := Quote.objects.filter(revises=source).first():
        return existing
    owner = source.owner or user
    return _copy(source, owner, Copy.REVISION, revises=source, revision=source.revision + 1)


@transaction.atomic
def share_owner(quote: Quote) -> None:
    """A quote's revisions and its enquiry go with it, so that its agent can read them."""
    keys = {quote.pk}
    while related := set(
        Quote.objects.filter(Q(revises__in=keys) | Q(revised_by__in=keys))
        .exclude(pk__in=keys)
        .values_list("pk", flat=True)
    ):
        keys |= related
    Quote.objects.filter(pk__in=keys).update(owner=quote.owner)
    Enquiry.objects.filter(pk=quote.enquiry_id or 0).update(owner=quote.owner)


@transaction.atomic
def delete_draft(quote_id: int) -> None:
    quote = locked(quote_id)
    if not quote.is_draft:
        raise QuoteRefusedError(text("An issued quote cannot be deleted."))
    leave_enquiry(quote)
    drop_approvals(quote)
    quote.delete()


def drop_approvals(quote: Quote) -> None:
    """Their mails go too, since no erasure of the customer would find them afterwards."""
    quote.approvals.all().delete()
    OutgoingMail.objects.filter(topic=f"approval {quote.pk}").delete()


def leave_enquiry(quote: Quote) -> None:
    """Takes the draft off its enquiry, which is open again unless another quote answers it."""
    enquiry, quote.enquiry = quote.enquiry, None
    if enquiry and not enquiry.quotes.exclude(pk=quote.pk).exists():
        enquiry.mark(Enquiry.Status.OPEN)


@transaction.atomic
def save_customer(customer: Customer) -> None:
    """Drafts follow their customer's new name; issued quotes keep the old one."""
    if before := Customer.objects.filter(pk=customer.pk).first():
        keep_own_places(before, customer)
    customer.save()
    for quote in customer.quotes.select_for_update().filter(status=Quote.Status.DRAFT):
        store(quote)
    search.index_quotes_of(customer)


def keep_own_places(before: Customer, after: Customer) -> None:
    """A draft with an address of its own keeps its country and VAT ID when its customer moves."""
    if (before.address.split(), before.country) == (after.address.split(), after.country):
        return
    place = {field: getattr(before, field) for field in PLACE}
    for quote in before.quotes.select_for_update().filter(status=Quote.Status.DRAFT):
        own = quote.own_letterhead or {}
        if own.get("address", after.address).split() != after.address.split():
            quote.own_letterhead = place | own
            quote.save()
