"""Making one customer of two."""

from collections.abc import Collection

from django.db import transaction
from django.db.models import F

from configurator.quotes.drafting import drafts
from configurator.quotes.errors import QuoteRefusedError
from configurator.quotes.models import Customer, Quote
from configurator.quotes.models.customers import DETAILS
from configurator.sizing.basics.text import text

_MERGED = (*DETAILS, "owner")


def _is_empty(customer: Customer, field: str) -> bool:
    return getattr(customer, field) in ("", None)


def conflicts(kept: Customer, other: Customer) -> list[str]:
    """The fields in which both say something, and not the same."""
    return [
        field
        for field in _MERGED
        if not _is_empty(kept, field)
        and not _is_empty(other, field)
        and getattr(kept, field) != getattr(other, field)
    ]


@transaction.atomic
def merge(kept_id: int, other_id: int, taken_from_other: Collection[str] = ()) -> Customer:
    """The other fills what the kept one lacks, hands over its quotes and enquiries, and goes."""
    both = Customer.objects.select_for_update().filter(erased_at=None).in_bulk([kept_id, other_id])
    if len(both) != 2:
        raise QuoteRefusedError(text("One of the two has been merged or erased meanwhile."))
    kept, other = both[kept_id], both[other_id]
    for field in _MERGED:
        if field in taken_from_other or _is_empty(kept, field):
            setattr(kept, field, getattr(other, field))
    kept.created_at = min(kept.created_at, other.created_at)
    other.enquiries.update(customer=kept)
    # Past `save`: an issued quote prints its frozen addressee, so nothing that it shows changes.
    other.quotes.update(customer=kept)
    kept.quotes.filter(status=Quote.Status.DRAFT).update(version=F("version") + 1)
    other.delete()
    drafts.save_customer(kept)
    return kept
