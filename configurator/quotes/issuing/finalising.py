"""Issuing a draft: it gets its number, its frozen facts and its PDF."""

from collections.abc import Iterator
from contextlib import contextmanager
from datetime import timedelta

from django.contrib.auth.models import User
from django.db import transaction
from django.db.models import F
from django.utils import timezone

from configurator.quotes.drafting.drafts import locked
from configurator.quotes.errors import QuoteRefusedError
from configurator.quotes.issuing import checks, letters
from configurator.quotes.issuing.status import change_status
from configurator.quotes.models import NumberCounter, Quote, QuoteDocument
from configurator.services.live_catalog import current_catalog
from configurator.services.turns import Turn, TurnNotFreeError, in_turn
from configurator.sizing.basics.text import text

CHANGED_MEANWHILE = text("The draft has changed meanwhile. Look at it again before you issue it.")
_TURN_NOT_FREE = text(
    "The database's lock for issuing was not freed in time, so nothing was issued. Try again. "
    "If this goes on, tell your administrator: a pooler such as PgBouncer must use session pooling."
)
_MOST_RENDERINGS = 3


def _refuse_unless_ready(draft: checks.Draft) -> None:
    if found := checks.refusals(draft):
        raise QuoteRefusedError(found)


@contextmanager
def _as_the_only_issuer() -> Iterator[None]:
    try:
        with in_turn(Turn.ISSUING):
            yield
    except TurnNotFreeError as error:
        raise QuoteRefusedError(_TURN_NOT_FREE) from error


def issue(quote_id: int, *, seen_version: int | None = None, by: User | None = None) -> Quote:
    """Number, frozen facts and PDF are stored together or not at all. Again: the same quote."""
    with transaction.atomic():
        draft = locked(quote_id)
        lines = list(draft.lines.all())
    if not draft.is_draft:
        return draft
    if seen_version not in (None, draft.version):
        raise QuoteRefusedError(CHANGED_MEANWHILE)
    catalog, checked_addressee = current_catalog(), draft.letterhead()
    _refuse_unless_ready(checks.Draft(draft, lines, catalog, by))
    # The datasheets need no number, so nobody has to wait for them.
    attached = letters.attachments(draft, lines, catalog, patient=True)

    # The letter prints its number before that is taken, so issuers go one by one.
    with _as_the_only_issuer():
        for _ in range(_MOST_RENDERINGS):
            with transaction.atomic():
                quote = locked(quote_id)
            if not quote.is_draft:
                return quote
            if quote.version != draft.version:
                break
            # Editing the customer does not move the draft's version.
            if quote.letterhead() != checked_addressee:
                _refuse_unless_ready(checks.Draft(quote, lines, catalog, by))
            quote.frozen = letters.frozen_facts(quote, lines, catalog)
            quote.issued_on = timezone.localdate()
            quote.valid_until = quote.issued_on + timedelta(days=quote.valid_days)
            quote.number = _next_number(quote, quote.issued_on.year)
            html = letters.letter_html(quote, lines, quote.frozen, catalog)
            pdf = letters.letter_pdf(
                html, attached, catalog, patient=True, unit_system=quote.unit_system
            )
            if _store_if_current(quote, pdf, by):
                return quote
    raise QuoteRefusedError(CHANGED_MEANWHILE)


def _next_number(quote: Quote, year: int) -> str:
    """Without taking it. A revision keeps its quote's number."""
    if quote.revises:
        return f"{str(quote.revises.number).partition('-R')[0]}-R{quote.revision}"
    counter = NumberCounter.objects.filter(year=year).first() or NumberCounter()
    return f"Q-{year}-{counter.last + 1:04}"


@transaction.atomic
def _store_if_current(quote: Quote, pdf: bytes, by: User | None) -> bool:
    """False if the draft, its addressee, its agent or the next number is no longer as printed."""
    assert quote.frozen
    assert quote.issued_on
    stored, year = locked(quote.pk), quote.issued_on.year
    if (
        not stored.is_draft
        or (stored.version, stored.owner_id) != (quote.version, quote.owner_id)
        or stored.letterhead() != quote.frozen["customer"]
        or _next_number(stored, year) != quote.number
    ):
        return False
    if not quote.revises_id:
        NumberCounter.objects.get_or_create(year=year)
        NumberCounter.objects.filter(year=year).update(last=F("last") + 1)
    change_status(quote, Quote.Status.ISSUED, by)
    QuoteDocument(quote=quote, pdf=pdf).save()
    return True
