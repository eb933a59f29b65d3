"""Making and changing drafts. Every change happens under the quote's lock."""

import copy
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import asdict
from typing import Any

from django.contrib.auth.models import User
from django.db import transaction
from django.db.models import Max, Q

from catalog.models import Company
from configurator.quotes import search
from configurator.quotes.customers import quote_defaults
from configurator.quotes.errors import QuoteRefusedError
from configurator.quotes.lines import sized_lines
from configurator.quotes.models import Customer, Enquiry, Quote, QuoteLine
from configurator.quotes.models.quotes import MAX_LINES
from configurator.quotes.pricing import PriceBook, follow_steps
from configurator.sizing.basics.text import text
from configurator.sizing.selection import Selection

_COPIED = (
    "language",
    "currency",
    "tax_percent",
    "discount_percent",
    "valid_days",
    "delivery_time",
    "note",
    "terms",
    "unit_system",
    "tax_treatment",
    "payment_terms",
)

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
        yield quote
        quote.version += 1
        store(quote)


def store(quote: Quote) -> None:
    """Save a quote with what lists and search show of it."""
    lines, addressee = list(quote.lines.all()), quote.addressee
    codes = list(dict.fromkeys(line.code for line in lines if line.code))
    totals = quote.totals(lines)
    amounts = {name: str(amount) for name, amount in asdict(totals).items()} if totals else None
    quote.summary = {
        "customer": addressee["name"],
        "codes": codes,
        "totals": amounts,
    }
    quote.save()
    search.index(quote)


def standard_terms(company: Company, language: str) -> str:
    return company.terms_de if language == "de" and company.terms_de else company.terms


@transaction.atomic
def create_draft(customer: Customer, owner: User, lines: list[QuoteLine], **fields: Any) -> Quote:
    if customer.erased_at:
        raise QuoteRefusedError(text("This customer's data has been erased."))
    company = Company.objects.first() or Company()
    defaults = quote_defaults(customer) | {
        "tax_percent": company.tax_percent,
        "valid_days": company.valid_days,
        "terms": standard_terms(company, fields.get("language", customer.language)),
    }
    quote = Quote.objects.create(customer=customer, owner=owner, **(defaults | fields))
    add_lines(quote, lines)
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


def replace_sizing(quote: Quote, line_id: int, selection: Selection, axes: int) -> None:
    """Put a new sizing in the place of a line's. The same code keeps its price."""
    lines = list(quote.lines.all())
    group = next(
        (line.sizing["group"] for line in lines if line.pk == line_id and line.sizing), None
    )
    old = [line for line in lines if line.sizing and line.sizing["group"] == group]
    if not old:
        raise QuoteRefusedError(text("That line has been deleted meanwhile."))
    new = sized_lines(selection, axes)
    # Spares that were added to one line of a pair stay, as long as the axes are the same.
    keeps_quantities = new[0].quantity == next(line.quantity for line in old if line.pk == line_id)
    for index, line in enumerate(new):
        before = next(
            (each for each in old if each.code == line.code), old[min(index, len(old) - 1)]
        )
        line.description, line.discount_percent = before.description, before.discount_percent
        if keeps_quantities:
            line.quantity = before.quantity
        if (line.code, line.price_items) == (before.code, before.price_items):
            line.unit_price, line.price_is_typed = before.unit_price, before.price_is_typed
            line.price_steps = before.price_steps
            follow_steps(line)
    for line in old:
        line.delete()
    add_lines(quote, new)
    for line in new:
        line.position = old[0].position
        line.save()


def _copy(source: Quote, owner: User, **fields: Any) -> Quote:
    lines = [copy.copy(line) for line in source.lines.all()]
    for line in lines:
        line.pk, line._state.adding = None, True
        # What was acknowledged for one quote is asked again for the next.
        line.acknowledged_by = ""
        line.price_is_typed = line.price_is_typed or (
            not line.price_steps and line.unit_price is not None
        )
    copied = {name: getattr(source, name) for name in _COPIED}
    return create_draft(source.customer, owner, lines, **copied, **fields)


def duplicate(source: Quote, user: User) -> Quote:
    return _copy(source, user)


@transaction.atomic
def revise(quote_id: int, user: User) -> Quote:
    """The next revision as a draft. Asked again, it is the same one."""
    source = locked(quote_id)
    if source.is_draft:
        return source
    if existing := Quote.objects.filter(revises=source).first():
        return existing
    return _copy(
        source,
        source.owner or user,
        revises=source,
        revision=source.revision + 1,
        enquiry=source.enquiry,
    )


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
    enquiry = quote.enquiry
    quote.delete()
    if enquiry and not enquiry.quotes.exists():
        enquiry.status = enquiry.Status.OPEN
        enquiry.save(update_fields=["status"])


@transaction.atomic
def save_customer(customer: Customer) -> None:
    """Drafts follow their customer's new name; issued quotes keep the old one."""
    customer.save()
    for quote in customer.quotes.select_for_update().filter(status=Quote.Status.DRAFT):
        store(quote)
    search.index_quotes_of(customer)
