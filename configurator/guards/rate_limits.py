"""Requests per client, counted in the database so that all hosts count together."""

import time
from dataclasses import dataclass
from datetime import UTC, datetime

from django.conf import settings
from django.db.models import F
from django.http import HttpRequest
from django.utils.crypto import salted_hmac

from configurator.guards.clients import client_address
from configurator.models import RateCount


@dataclass(frozen=True)
class Limit:
    name: str
    most: int
    window_s: int


PDFS = Limit("pdf", 30, 60)
ENQUIRIES = Limit("enquiry", 10, 3600)
PROJECTS = Limit("project", 10, 3600)
PASSWORD_RESETS = Limit("reset", 5, 3600)
SIGN_INS = Limit("sign-in", 30, 600)


class TooManyRequestsError(RuntimeError):
    def __init__(self, retry_after_s: int) -> None:
        super().__init__(retry_after_s)
        self.retry_after_s = retry_after_s


def count(request: HttpRequest, limit: Limit) -> None:
    """Count this request, or raise `TooManyRequestsError`."""
    if not settings.RATE_LIMITS_ON:
        return
    now_s = int(time.time())
    end_s = now_s - now_s % limit.window_s + limit.window_s
    # Hashed, so that no visitor's address is stored.
    key = salted_hmac(limit.name, f"{client_address(request)} {end_s}").hexdigest()
    row = RateCount(key=key, ends_at=datetime.fromtimestamp(end_s, UTC))
    RateCount.objects.bulk_create([row], ignore_conflicts=True)
    if not RateCount.objects.filter(key=key, count__lt=limit.most).update(count=F("count") + 1):
        raise TooManyRequestsError(end_s - now_s)
