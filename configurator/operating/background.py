"""The one thread of each web process that sends mail and clears out what has expired."""

import logging
import threading
import time

from django.contrib.sessions.backends.db import SessionStore
from django.db import close_old_connections
from django.utils import timezone

from configurator.models import RateCount
from configurator.services import outbox

logger = logging.getLogger(__name__)

_POLL_S, _CLEAR_EVERY_S = 5, 3600


def start() -> None:
    threading.Thread(target=_work, name="background", daemon=True).start()


def _work() -> None:
    cleared_at = time.monotonic()
    while True:
        outbox.mail_is_waiting.wait(_POLL_S)
        outbox.mail_is_waiting.clear()
        try:
            close_old_connections()
            outbox.send_due_mail()
            if time.monotonic() - cleared_at > _CLEAR_EVERY_S:
                cleared_at = time.monotonic()
                RateCount.objects.filter(ends_at__lt=timezone.now()).delete()
                SessionStore.clear_expired()
        except Exception as error:  # The database may be down; the next round tries again.
            logger.warning("Background work failed: %s", type(error).__name__)
