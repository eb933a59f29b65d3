"""Mail goes into the database with the change that causes it, and is sent from there."""

import logging
import threading
from collections.abc import Sequence
from datetime import timedelta
from urllib.parse import urlsplit

from django.conf import settings
from django.core.mail import EmailMessage
from django.db import transaction
from django.db.models import F
from django.utils import timezone

from configurator.models import OutgoingMail

logger = logging.getLogger(__name__)

# A claim outlasts any one SMTP conversation. If its process dies, another takes over after it.
_CLAIM = timedelta(minutes=10)
_FIRST_RETRY, _LONGEST_RETRY = timedelta(seconds=10), timedelta(hours=1)
MOST_ATTEMPTS = 130
"""About five days."""

mail_is_waiting = threading.Event()


def queue_mail(
    *,
    key: str,
    topic: str,
    recipients: Sequence[str],
    subject: str,
    body: str,
    reply_to: str = "",
    attachment: tuple[str, bytes] = ("", b""),
) -> None:
    """The subject is logged, so it must hold no personal data."""
    fields = {
        "topic": topic,
        "recipients": list(recipients),
        "subject": " ".join(subject.split())[:300],
        "body": body,
        "reply_to": reply_to,
        "attachment_name": attachment[0],
        "attachment": attachment[1],
    }
    OutgoingMail.objects.get_or_create(key=key, defaults=fields)
    transaction.on_commit(mail_is_waiting.set)


def send_due_mail() -> None:
    waiting = OutgoingMail.objects.filter(status=OutgoingMail.Status.WAITING)
    due = waiting.filter(due_at__lte=timezone.now()).order_by("pk")
    for key, attempts in list(due.values_list("pk", "attempts")[:50]):
        # Of all the processes that see this mail, the update succeeds for one.
        mine = waiting.filter(pk=key, attempts=attempts)
        if mine.update(attempts=F("attempts") + 1, due_at=timezone.now() + _CLAIM):
            for mail in OutgoingMail.objects.filter(pk=key):
                _attempt(mail)


def _attempt(mail: OutgoingMail) -> None:
    stored = OutgoingMail.objects.filter(pk=mail.pk)
    if not settings.MAIL_SERVER_IS_GIVEN or not mail.recipients:
        cause = "no mail server is set" if mail.recipients else "it has no recipient"
        logger.info("Mail %s is only logged, as %s: %s", mail.pk, cause, mail.subject)
        stored.update(status=OutgoingMail.Status.LOGGED, attachment=b"")
        return
    try:
        _message(mail).send()
    except (OSError, ValueError) as error:
        kind = type(error).__name__
        logger.warning("Mail %s failed on attempt %s: %s", mail.pk, mail.attempts, kind)
        delay = min(_FIRST_RETRY * 2 ** min(mail.attempts - 1, 12), _LONGEST_RETRY)
        status = mail.status if mail.attempts < MOST_ATTEMPTS else OutgoingMail.Status.FAILED
        stored.update(status=status, last_error=kind, due_at=timezone.now() + delay)
    else:
        logger.info("Mail %s is sent: %s", mail.pk, mail.subject)
        stored.update(status=OutgoingMail.Status.SENT, last_error="", attachment=b"")


def _message(mail: OutgoingMail) -> EmailMessage:
    message = EmailMessage(
        mail.subject,
        mail.body,
        to=mail.recipients,
        reply_to=[mail.reply_to] if mail.reply_to else None,
        # The same on every attempt, so that a receiver can drop a double.
        headers={"Message-ID": f"<{mail.message_id}@{urlsplit(settings.PUBLIC_URL).hostname}>"},
    )
    if mail.attachment_name:
        message.attach(mail.attachment_name, bytes(mail.attachment), "application/pdf")
    return message
