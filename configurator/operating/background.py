"""The threads of each web process that send mail and clear out what has expired."""

import logging
import threading
import time

from django.contrib.sessions.backends.db import SessionStore
from django.db import close_old_connections, connection
from django.utils import timezone

from catalog.spreadsheets import uploads
from configurator.models import RateCount
from configurator.services import outbox
from configurator.services.projects import keeping

logger = logging.getLogger(__name__)

_POLL_S, _CLEAR_EVERY_S = 5, 3600
_MOST_SENDERS = 4


def start() -> None:
    threading.Thread(target=_work, name="background", daemon=True).start()


def _work() -> None:
    cleared_at = time.monotonic()
    senders: list[threading.Thread] = []
    while True:
        outbox.mail_is_waiting.wait(_POLL_S)
        outbox.mail_is_waiting.clear()
        try:
            close_old_connections()
            senders = with_another_sender(senders)
            if time.monotonic() - cleared_at > _CLEAR_EVERY_S:
                cleared_at = time.monotonic()
                RateCount.objects.filter(ends_at__lt=timezone.now()).delete()
                SessionStore.clear_expired()
                keeping.delete_expired()
                uploads.delete_old()
        except Exception as error:  # The database may be down; the next round tries again.
            logger.warning("Background work failed: %s", type(error).__name__)


def with_another_sender(senders: list[threading.Thread]) -> list[threading.Thread]:
    """A server may take ten minutes over one mail, so what is due meanwhile gets its own thread."""
    busy = [sender for sender in senders if sender.is_alive()]
    if len(busy) < _MOST_SENDERS and outbox.due_mail().exists():
        busy.append(threading.Thread(target=_send, name="mail", daemon=True))
        busy[-1].start()
    return busy


def _send() -> None:
    try:
        outbox.send_due_mail()
    except Exception as error:  # As above: the mail stays, and is tried again.
        logger.warning("Sending mail failed: %s", type(error).__name__)
    finally:
        connection.close()
