"""Giving a draft to another customer."""

from dataclasses import dataclass
from decimal import Decimal
from typing import Any

from catalog.models import Company
from configurator.quotes.customers.matching import quote_defaults
from configurator.quotes.drafting import drafts
from configurator.quotes.errors import QuoteRefusedError
from configurator.quotes.models import Customer, Quote
from configurator.quotes.models.terms import TaxTreatment
from configurator.quotes.pricing.price_book import PriceBook
from configurator.sizing.basics.text import text


@dataclass(frozen=True)
class Change:
    field: str
    before: Any
    after: Any


def refuse_a_revision(quote: Quote) -> None:
    """Issuing it would supersede the first customer's quote."""
    if quote.revises_id:
        raise QuoteRefusedError(
            text("A revision stays with its customer. Duplicate it to quote to another.")
        )


def give(quote_id: int, customer: Customer) -> list[Change]:
    """The draft takes the customer's defaults, and drops the first one's reference and enquiry."""
    with drafts.editing(quote_id) as quote:
        refuse_a_revision(quote)
        if customer.pk == quote.customer_id:
            return []
        if customer.erased_at:
            raise QuoteRefusedError(text("This customer's data has been erased."))
        company = Company.current()
        is_taxed = customer.tax_treatment == TaxTreatment.STANDARD
        wanted = quote_defaults(customer) | {
            "tax_percent": company.tax_percent if is_taxed else Decimal(0),
            "customer_reference": "",
        }
        changes = [
            Change(field, getattr(quote, field), value)
            for field, value in wanted.items()
            if getattr(quote, field) != value
        ]
        if quote.terms.split() == drafts.standard_terms(company, quote.language).split():
            quote.terms = drafts.standard_terms(company, wanted["language"])
        has_other_currency = quote.currency != wanted["currency"]
        vars(quote).update(wanted)
        if has_other_currency:
            _price_anew(quote)
        drafts.leave_enquiry(quote)
        quote.customer, quote.own_letterhead = customer, None
    return changes


def _price_anew(quote: Quote) -> None:
    lines = list(quote.lines.all())
    book = PriceBook(quote.currency, lines)
    for line in lines:
        book.take(line)
        line.save()
