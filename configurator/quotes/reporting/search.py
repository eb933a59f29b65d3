"""The words by which a quote is found."""

from collections.abc import Iterator

from django.apps import apps as live_apps
from django.apps.registry import Apps
from django.db import connection, transaction
from django.db.models import Q
from django.utils import translation

from catalog.pasted_text import search_text
from configurator.quotes.customers.spelling import plain_vat_id
from configurator.quotes.models import Customer, Enquiry, LedgerRow, Quote, QuoteIndex
from configurator.quotes.reporting import ledger
from configurator.services.language.wording import LANGUAGES

_TRIGRAM = 3
_ADD = "INSERT INTO quotes_trigrams(rowid, text) VALUES (new.id, new.text);"
_REMOVE = (
    "INSERT INTO quotes_trigrams(quotes_trigrams, rowid, text) VALUES ('delete', old.id, old.text);"
)
_TRIGGERS = {"insert": _ADD, "delete": _REMOVE, "update": _REMOVE + _ADD}


def index(quote: Quote) -> None:
    QuoteIndex.objects.update_or_create(
        id=quote.pk, defaults={"quote": quote, "text": _words(quote)}
    )


def _words(quote: Quote) -> str:
    """An issued quote is found by the name that it shows, and by its customer's name of today."""
    customer = quote.customer
    shown = quote.addressee
    return search_text(
        *([quote.number] if quote.number else _draft_names(quote)),
        quote.enquiry.reference if quote.enquiry else "",
        shown["name"],
        shown["contact"],
        customer.name,
        quote.customer_reference,
        quote.order_number,
        plain_vat_id(shown.get("vat_id", "")),
        plain_vat_id(customer.vat_id),
        *quote.summary.get("codes", ()),
    )


def index_quotes_of(customer: Customer) -> None:
    for quote in customer.quotes.select_related("enquiry"):
        index(quote)


def _draft_names(draft: Quote) -> Iterator[str]:
    for language in LANGUAGES:
        with translation.override(language):
            name = str(Quote(pk=draft.pk))
        yield name


@transaction.atomic
def reindex(apps: Apps = live_apps) -> None:
    """Spells search texts and customers' keys anew, and brings the ledger up to date.

    From a migration it does nothing: see `quotes.migrating`.
    """
    if apps is not live_apps:
        return
    for model in (Customer, Enquiry):
        for contact in model.objects.iterator():
            spelled = contact.spelled()
            if any(getattr(contact, field) != value for field, value in spelled.items()):
                model.objects.filter(pk=contact.pk).update(**spelled)
    stored = dict(QuoteIndex.objects.values_list("pk", "text"))
    for quote in Quote.objects.select_related("customer", "enquiry").iterator():
        if _words(quote) != stored.get(quote.pk):
            index(quote)
    quotes = Quote.objects.select_for_update().values_list("pk", flat=True)
    ledger.refresh({*quotes, *LedgerRow.objects.values_list("pk", flat=True)})


def holding(words: list[str]) -> Q:
    return Q(*(Q(text__contains=word) for word in words))


def _has_trigram_table() -> bool:
    if connection.vendor != "sqlite":
        return False
    with connection.cursor() as cursor:
        cursor.execute("SELECT 1 FROM sqlite_master WHERE name = 'quotes_trigrams'")
        return bool(cursor.fetchone())


def keep_trigrams_current(triggers_present: set[str]) -> None:
    """Make the triggers that fill SQLite's index. A table that is rebuilt loses them."""
    missing = [event for event in _TRIGGERS if f"quotes_trigrams_{event}" not in triggers_present]
    if missing and _has_trigram_table():
        with transaction.atomic(), connection.cursor() as cursor:
            for event in missing:
                cursor.execute(
                    f"CREATE TRIGGER quotes_trigrams_{event} AFTER {event} ON quotes_quoteindex "
                    f"BEGIN {_TRIGGERS[event]} END"
                )
            cursor.execute("INSERT INTO quotes_trigrams(quotes_trigrams) VALUES ('rebuild')")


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
