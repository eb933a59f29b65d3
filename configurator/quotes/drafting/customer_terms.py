"""Where a draft's terms differ from those that its customer's new quotes get."""

from dataclasses import dataclass
from decimal import Decimal
from typing import Any

from catalog.models import Company
from configurator.quotes.customers.matching import quote_defaults, usual_payment_terms
from configurator.quotes.drafting import drafts
from configurator.quotes.field_words import label_of, shown_value
from configurator.quotes.models import Customer, Quote
from configurator.quotes.models.terms import TaxTreatment
from configurator.quotes.pricing.price_book import price_anew
from configurator.quotes.pricing.tax import Sale


@dataclass(frozen=True)
class Change:
    field: str
    before: Any
    after: Any


def terms_of(customer: Customer, language: str = "") -> dict[str, Any]:
    is_taxed = customer.tax_treatment == TaxTreatment.STANDARD
    tax_percent = Company.current().tax_percent if is_taxed else Decimal(0)
    return quote_defaults(customer, language) | {"tax_percent": tax_percent}


def changes_to(quote: Quote, wanted: dict[str, Any]) -> list[Change]:
    pairs = ((field, getattr(quote, field), value) for field, value in wanted.items())
    return [Change(field, before, after) for field, before, after in pairs if before != after]


def differences(quote: Quote) -> list[Change]:
    """Our suggested tax, the enquirer's language and our own terms in it are no difference."""
    is_the_enquirers = quote.enquiry and quote.language == quote.enquiry.language
    wanted = terms_of(quote.customer, quote.language if is_the_enquirers else "")
    if quote.tax_treatment == Sale.of(quote).treatment_for_goods:
        del wanted["tax_treatment"], wanted["tax_percent"]
    usual = usual_payment_terms(Company.current(), quote.language)
    if not quote.customer.payment_terms and quote.payment_terms == usual:
        del wanted["payment_terms"]
    return changes_to(quote, wanted)


def is_agreed(change: Change, customer: Customer) -> bool:
    """Returns whether somebody has entered this term for the customer."""
    is_commercial = change.field in (
        "currency",
        "tax_treatment",
        "discount_percent",
        "payment_terms",
    )
    return is_commercial and getattr(customer, change.field) != getattr(Customer(), change.field)


def apply(quote: Quote, changes: list[Change]) -> None:
    """Changes a draft that is being edited. In another currency it takes list prices anew."""
    language, currency = quote.language, quote.currency
    wanted = {change.field: change.after for change in changes}
    quote.language = wanted.get("language", language)
    drafts.translate_standard_texts(quote, language)
    vars(quote).update(wanted)
    if quote.currency != currency:
        price_anew(list(quote.lines.all()), quote.currency)


def in_words(changes: list[Change]) -> str:
    return "; ".join(
        f"{label_of(Quote, change.field)}: "
        + " → ".join(shown_value(Quote, change.field, v) for v in (change.before, change.after))
        for change in changes
    )
