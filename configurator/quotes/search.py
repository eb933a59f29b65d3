"""The words by which a quote is found."""

from collections.abc import Iterator

from django.db import connection, transaction
from django.db.models import Q
from django.utils import translation

from configurator.quotes import ledger
from configurator.quotes.models import Customer, Enquiry, Quote, QuoteIndex
from configurator.quotes.models.customers import searchable
from configurator.services.language.wording import LANGUAGES

_TRIGRAM = 3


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


@transaction.atomic
def reindex() -> None:
    """Spell anew all that `searchable` has spelled. The database's trigram index follows."""
    for model in (Customer, Enquiry):
        for contact in model.objects.iterator():
            contact.save()
    for quote in Quote.objects.select_related("customer", "enquiry").iterator():
        index(quote)
    ledger.rebuild()


def holding(words: list[str]) -> Q:
    return Q(*(Q(text__contains=word) for word in words))


def _has_trigram_table() -> bool:
    if connection.vendor != "sqlite":
        return False
    with connection.cursor() as cursor:
        cursor.execute("SELECT 1 FROM sqlite_master WHERE name = 'quotes_trigrams'")
        return bool(cursor.fetchone())


def hits(words: list[str], most: int) -> list[int] | None:
    """The keys of the quotes that hold every word, or None if there are more than `most`."""
    phrases = ['"{}"'.format(word.replace('"', '""')) for word in words if len(word) >= _TRIGRAM]
    if phrases and _has_trigram_table():
        with connection.cursor() as cursor:
            cursor.execute(
                "SELECT rowid, text FROM quotes_trigrams WHERE quotes_trigrams MATCH %s LIMIT %s",
                [" ".join(phrases), most + 1],
            )
            found = cursor.fetchall()
    else:
        # PostgreSQL takes its trigram index for this by itself.
        found = list(
            QuoteIndex.objects.filter(holding(words)).values_list("pk", "text")[: most + 1]
        )
    if len(found) > most:
        return None
    return [key for key, text in found if all(word in text for word in words)]
