"""When a quote has expired: it is unanswered, and its last valid day is over."""

from datetime import date

from django.db.models import Q
from django.utils import timezone

UNANSWERED = ("issued", "sent")
EXPIRED = "expired"


def state_of(status: str, valid_until: date | None, today: date) -> str:
    return EXPIRED if status in UNANSWERED and (valid_until or date.max) < today else status


def past_last_day() -> Q:
    """Returns the same limit for a query on quotes or ledger rows."""
    return Q(valid_until__lt=timezone.localdate())
