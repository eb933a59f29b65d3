"""The one place where a quote's status changes."""

from django.db import transaction
from django.utils import timezone

from configurator.quotes.drafting.drafts import locked, store
from configurator.quotes.errors import QuoteRefusedError
from configurator.quotes.models import Quote
from configurator.quotes.reporting.ledger import DECIDED
from configurator.sizing.basics.text import text

_STANDING = {Quote.Status.ISSUED, Quote.Status.SENT, Quote.Status.WON, Quote.Status.LOST}
_NEXT: dict[str, set[Quote.Status]] = {
    Quote.Status.DRAFT: {Quote.Status.ISSUED},
    **dict.fromkeys(_STANDING, _STANDING | {Quote.Status.SUPERSEDED}),
    Quote.Status.SUPERSEDED: {Quote.Status.SUPERSEDED},
}


def change_status(quote: Quote, status: str) -> None:
    """Takes an allowed step and saves it. The caller holds the quote's lock."""
    if status not in _NEXT[quote.status]:
        old, new = quote.get_status_display(), dict(Quote.Status.choices).get(status, status)
        refusal = text("A quote cannot go from “{old}” to “{new}”.", old=old, new=str(new))
        raise QuoteRefusedError(refusal)
    if status == quote.status:
        return
    was_draft, quote.status = quote.is_draft, status
    if was_draft:
        store(quote)
        if quote.revises_id:
            change_status(locked(quote.revises_id), Quote.Status.SUPERSEDED)
        return
    # A superseded quote keeps its outcome. Any other step drops what was noted of the last one.
    if status in _STANDING:
        quote.decided_on = timezone.localdate() if status in DECIDED else None
        quote.order_number = quote.lost_reason = ""
    quote.save(update_fields=["status", "decided_on", "order_number", "lost_reason"])


def standing(quote_id: int) -> Quote:
    """Returns the locked quote, and refuses a draft or a superseded one."""
    quote = locked(quote_id)
    if quote.status not in _STANDING:
        raise QuoteRefusedError(text("This is open only to the latest issued revision."))
    return quote


@transaction.atomic
def mark(quote_id: int, status: str) -> None:
    change_status(standing(quote_id), status)


@transaction.atomic
def mark_as_sent(quote_id: int) -> None:
    """A quote that is won, lost or superseded meanwhile stays so."""
    for quote in Quote.objects.select_for_update().filter(pk=quote_id, status=Quote.Status.ISSUED):
        change_status(quote, Quote.Status.SENT)
