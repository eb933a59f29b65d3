"""The words by which a quote is found."""

from collections.abc import Iterator

from django.utils import translation

from configurator.quotes.models import Customer, Quote, QuoteIndex
from configurator.quotes.models.customers import searchable
from configurator.services.language.wording import LANGUAGES


def index(quote: Quote) -> None:
    """An issued quote is found by the name that it shows, and by its customer's name of today."""
    addressee = quote.addressee
    words = searchable(
        *([quote.number] if quote.number else _draft_names(quote)),
        quote.enquiry.reference if quote.enquiry else "",
        addressee["name"],
        addressee["contact"],
        quote.customer.name,
        quote.customer_reference,
        *quote.summary["codes"],
    )
    QuoteIndex.objects.update_or_create(id=quote.pk, defaults={"quote": quote, "text": words})


def index_quotes_of(customer: Customer) -> None:
    for quote in customer.quotes.select_related("enquiry"):
        index(quote)


def _draft_names(draft: Quote) -> Iterator[str]:
    for language in LANGUAGES:
        with translation.override(language):
            name = str(draft)
        yield name
