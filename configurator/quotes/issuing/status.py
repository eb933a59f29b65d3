"""The one place where a quote's status changes."""

from django.contrib.auth.models import User
from django.db import transaction
from django.utils import timezone

from configurator.quotes.drafting.drafts import locked, store
from configurator.quotes.errors import QuoteRefusedError
from configurator.quotes.models import Quote
from configurator.quotes.reporting import search
from configurator.quotes.reporting.ledger import DECIDED
from configurator.sizing.basics.text import text

_WON, _SUPERSEDED = Quote.Status.WON, Quote.Status.SUPERSEDED
_STANDING = {Quote.Status.ISSUED, Quote.Status.SENT, Quote.Status.WON, Quote.Status.LOST}
_NEXT: dict[str, set[Quote.Status]] = {
    Quote.Status.DRAFT: {Quote.Status.ISSUED},
    **dict.fromkeys(_STANDING, _STANDING | {Quote.Status.SUPERSEDED}),
    Quote.Status.SUPERSEDED: {Quote.Status.SUPERSEDED},
}


def change_status(quote: Quote, status: str, by: User | None = None) -> None:
    """Takes an allowed step, saves it and records it. The caller holds the quote's lock."""
    if status not in _NEXT[quote.status]:
        old, new = quote.get_status_display(), dict(Quote.Status.choices).get(status, status)
        refusal = text("A quote cannot go from “{old}” to “{new}”.", old=old, new=str(new))
        raise QuoteRefusedError(refusal)
    if status == quote.status:
        return
    was_draft, dropped = quote.is_draft, ""
    # A superseded quote keeps its outcome. Any other step drops what was noted of the last one.
    if status in _STANDING and not was_draft:
        dropped = quote.order_number or quote.lost_reason
        quote.decided_on = timezone.localdate() if status in DECIDED else None
        quote.order_number, quote.lost_reason, quote.ordered = "", "", None
    _record(quote, status, by, dropped)
    if was_draft:
        store(quote)
    else:
        outcome = ["decided_on", "order_number", "lost_reason", "ordered"]
        quote.save(update_fields=["status", *outcome])
        search.index(quote)
    if status in _STANDING:
        _settle_earlier_revisions(quote, by)


def _record(quote: Quote, status: str, by: User | None, dropped: str = "") -> None:
    quote.status_changes.create(before=quote.status, after=status, by=by, dropped=dropped)
    quote.status = status


def _settle_earlier_revisions(latest: Quote, by: User | None) -> None:
    """They are superseded, but the last decision, if a win, stands while the latest is open."""
    key = latest.revises_id
    while key:
        earlier = locked(key)
        outcome = _outcome(earlier)
        status = _WON if outcome == _WON and latest.status not in DECIDED else _SUPERSEDED
        if status != earlier.status:
            _record(earlier, status, by)
        # Also where it stays won, since the ledger counts it otherwise once it is revised.
        earlier.save(update_fields=["status"])
        key = None if outcome in DECIDED else earlier.revises_id


def _outcome(quote: Quote) -> str:
    last_step = quote.status_changes.last() if quote.status == _SUPERSEDED else None
    return last_step.before if last_step else quote.status


def earlier_win(quote: Quote) -> Quote | None:
    """Returns the earlier revision whose order a win of this one replaces."""
    earlier = quote.revises
    while earlier and _outcome(earlier) not in DECIDED:
        earlier = earlier.revises
    return earlier if earlier and _outcome(earlier) == _WON else None


def is_latest(quote: Quote) -> bool:
    """Returns whether it is issued, and no later revision is."""
    later = Quote.objects.filter(revises=quote, number__isnull=False)
    return quote.status in _STANDING and not later.exists()


def standing(quote_id: int) -> Quote:
    """Returns the locked quote, and refuses all but the latest issued revision."""
    quote = locked(quote_id)
    if not is_latest(quote):
        raise QuoteRefusedError(text("This is open only to the latest issued revision."))
    return quote


@transaction.atomic
def mark(quote_id: int, status: str, by: User | None = None) -> None:
    change_status(standing(quote_id), status, by)


@transaction.atomic
def mark_as_lost(quote_id: int, reason: str, by: User | None = None) -> None:
    quote = standing(quote_id)
    change_status(quote, Quote.Status.LOST, by)
    quote.lost_reason = reason
    quote.save(update_fields=["lost_reason"])


@transaction.atomic
def mark_as_sent(quote_id: int, by: User | None = None) -> None:
    """A quote that is won, lost or superseded meanwhile stays so."""
    for quote in Quote.objects.select_for_update().filter(pk=quote_id, status=Quote.Status.ISSUED):
        change_status(quote, Quote.Status.SENT, by)
