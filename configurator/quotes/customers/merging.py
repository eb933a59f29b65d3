"""Making one customer of two."""

from collections.abc import Collection

from django.db import transaction
from django.db.models import F

from configurator.quotes.customers.spelling import plain_vat_id
from configurator.quotes.drafting import drafts
from configurator.quotes.errors import QuoteRefusedError
from configurator.quotes.models import Customer, Quote
from configurator.quotes.models.customers import DETAILS, PLACE
from configurator.sizing.basics.text import text

_MERGED = (*DETAILS, "owner")


def _is_empty(customer: Customer, field: str) -> bool:
    return getattr(customer, field) in ("", None)


def _place(customer: Customer) -> set[tuple[str, str]]:
    said = ((field, getattr(customer, field)) for field in PLACE)
    return {(f, plain_vat_id(v) if f == "vat_id" else " ".join(v.split())) for f, v in said if v}


def conflicts(kept: Customer, other: Customer) -> list[str]:
    """Returns the fields in which both say something, and not the same.

    One field stands for address, country and VAT ID together. They conflict unless one of the
    two customers has all that the other has.
    """
    found = [
        field
        for field in _MERGED
        if not _is_empty(kept, field)
        and not _is_empty(other, field)
        and getattr(kept, field) != getattr(other, field)
    ]
    is_one_place = _place(kept) <= _place(other) or _place(other) <= _place(kept)
    for_place = None if is_one_place else next((f for f in PLACE if f in found), PLACE[0])
    return [f for f in _MERGED if f == for_place or (f in found and f not in PLACE)]


@transaction.atomic
def merge(kept_id: int, other_id: int, taken_from_other: Collection[str] = ()) -> Customer:
    """The other fills what the kept one lacks, hands over its quotes and enquiries, and goes."""
    both = Customer.objects.select_for_update().filter(erased_at=None).in_bulk([kept_id, other_id])
    if len(both) != 2:
        raise QuoteRefusedError(text("One of the two has been merged or erased meanwhile."))
    kept, other = both[kept_id], both[other_id]
    takes_place = _place(kept) < _place(other) or not set(PLACE).isdisjoint(taken_from_other)
    for field in _MERGED:
        is_wanted = field in taken_from_other or _is_empty(kept, field)
        if takes_place if field in PLACE else is_wanted:
            setattr(kept, field, getattr(other, field))
    kept.created_at = min(kept.created_at, other.created_at)
    drafts.keep_own_places(other, kept)
    other.enquiries.update(customer=kept)
    # Past `save`: an issued quote prints its frozen addressee, so nothing that it shows changes.
    other.quotes.update(customer=kept)
    kept.quotes.filter(status=Quote.Status.DRAFT).update(version=F("version") + 1)
    other.delete()
    drafts.save_customer(kept)
    return kept
