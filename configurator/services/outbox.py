"""Mail goes into the database with the change that causes it, and is sent from there."""

import logging
import threading
import uuid
from collections.abc import Iterable, Sequence
from datetime import timedelta
from email.utils import formataddr, parseaddr
from urllib.parse import urlsplit

from django.conf import settings
from django.contrib.auth.models import User
from django.core.mail import EmailMessage
from django.db import transaction
from django.db.models import F, Q, QuerySet
from django.dispatch import Signal
from django.utils import timezone

from catalog.mail_addresses import address_key, for_the_server, one_address
from catalog.pasted_text import as_seen
from configurator.models import Delivery, OutgoingMail
from configurator.services.mail_server import ACKNOWLEDGEMENT_S, hand_over

logger = logging.getLogger(__name__)

Status = OutgoingMail.Status

# A claim outlasts any one SMTP conversation. If its process dies, another takes over after it.
_CLAIM = timedelta(seconds=3 * ACKNOWLEDGEMENT_S)
_FIRST_RETRY, _LONGEST_RETRY = timedelta(seconds=10), timedelta(hours=1)
MOST_ATTEMPTS = 130
"""About five days."""

mail_is_waiting = threading.Event()
mail_was_accepted = Signal()
"""With `mail`, when the server has taken it for a recipient who is not merely in copy."""


@transaction.atomic
def queue_mail(
    *,
    key: str,
    topic: str,
    recipients: Sequence[str],
    subject: str,
    body: str,
    reply_to: str = "",
    attachment: tuple[str, bytes] = ("", b""),
    copies: Sequence[str] = (),
    subject_is_typed: bool = False,
    queued_by: User | None = None,
) -> OutgoingMail:
    """The subject is logged unless it is typed, so it must hold no personal data."""
    once: dict[str, Delivery] = {}
    recipients = [one_address(address) for address in recipients]
    for address in (*recipients, *map(one_address, copies)):
        once.setdefault(
            address_key(address), Delivery(address=address, is_copy=address not in recipients)
        )
    fields = {
        "topic": topic,
        "recipients": [each.address for each in once.values() if not each.is_copy],
        "subject": " ".join(subject.split())[:300],
        "subject_is_typed": subject_is_typed,
        "body": body,
        "queued_by": queued_by,
        "reply_to": reply_to,
        "attachment_name": attachment[0],
        "attachment": attachment[1],
    }
    mail, is_new = OutgoingMail.objects.get_or_create(key=key, defaults=fields)
    if is_new:
        mail.deliveries.add(*once.values(), bulk=False)
    transaction.on_commit(mail_is_waiting.set)
    return mail


def _unclaimed(mails: QuerySet[OutgoingMail]) -> QuerySet[OutgoingMail]:
    return mails.filter(Q(claimed_until=None) | Q(claimed_until__lte=timezone.now()))


def due_mail() -> QuerySet[OutgoingMail]:
    return _unclaimed(
        OutgoingMail.objects.filter(status=Status.WAITING, due_at__lte=timezone.now())
    )


def send_due_mail() -> None:
    for key in list(due_mail().order_by("pk").values_list("pk", flat=True)[:50]):
        # Of all the senders that see this mail, the update succeeds for one.
        mine = due_mail().filter(pk=key)
        if mine.update(attempts=F("attempts") + 1, claimed_until=timezone.now() + _CLAIM):
            for mail in OutgoingMail.objects.filter(pk=key):
                _attempt(mail)


@transaction.atomic
def try_again(mails: QuerySet[OutgoingMail]) -> int:
    """Now, for those who have not got it. A mail that is being handed over is left alone."""
    keys = list(
        _unclaimed(mails.filter(status__in=(Status.WAITING, Status.FAILED))).values_list(
            "pk", flat=True
        )
    )
    Delivery.objects.filter(mail__in=keys, status=Status.FAILED).update(status=Status.WAITING)
    transaction.on_commit(mail_is_waiting.set)
    return OutgoingMail.objects.filter(pk__in=keys).update(
        status=Status.WAITING, attempts=0, due_at=timezone.now()
    )


def send_test_mail(address: str) -> Delivery:
    """Tried once, while the caller waits."""
    with transaction.atomic():
        mail = queue_mail(
            key=f"test {uuid.uuid4()}",
            topic="test",
            recipients=[address],
            subject="Test mail from Ringdrive",
            body=f"The site at {settings.PUBLIC_URL} can send mail.",
        )
        mail.attempts, mail.claimed_until = 1, timezone.now() + _CLAIM
        mail.save()
    _attempt(mail, most_attempts=1, patience_s=2 * settings.EMAIL_TIMEOUT)
    return mail.deliveries.get()


def _attempt(
    mail: OutgoingMail, most_attempts: int = MOST_ATTEMPTS, patience_s: float = ACKNOWLEDGEMENT_S
) -> None:
    stored = OutgoingMail.objects.filter(pk=mail.pk)
    waiting = mail.deliveries.filter(status=Status.WAITING)
    name = mail.topic if mail.subject_is_typed else mail.subject
    if not settings.MAIL_SERVER_IS_GIVEN or not mail.recipients:
        cause = "no mail server is set" if mail.recipients else "it has no recipient"
        logger.warning("Mail %s is only logged, as %s: %s", mail.pk, cause, name)
        waiting.update(status=Status.LOGGED, answer="No mail server is set.")
        stored.update(status=Status.LOGGED, attachment=b"", claimed_until=None)
        return
    addresses = list(waiting.values_list("address", flat=True))
    answers = hand_over(_message(mail), addresses, patience_s=patience_s)
    kind = next((answer.kind for answer in answers.values() if answer.kind), "")
    delay = min(_FIRST_RETRY * 2 ** min(mail.attempts - 1, 12), _LONGEST_RETRY)
    with transaction.atomic():
        for address, answer in answers.items():
            waiting.filter(address=address).update(status=answer.status, answer=answer.words)
        if mail.attempts >= most_attempts:
            waiting.update(status=Status.FAILED)
        states = set(mail.deliveries.values_list("status", flat=True))
        status = next((s for s in (Status.WAITING, Status.FAILED) if s in states), Status.SENT)
        stored.update(
            status=status, last_error=kind, due_at=timezone.now() + delay, claimed_until=None
        )
        if status == Status.SENT:
            stored.update(attachment=b"")
        if any(answers[to].status == Status.SENT for to in mail.recipients if to in answers):
            mail_was_accepted.send(OutgoingMail, mail=mail)
    if kind:
        logger.warning("Mail %s failed on attempt %s: %s", mail.pk, mail.attempts, kind)
    else:
        logger.info("Mail %s is sent: %s", mail.pk, name)


def _sender() -> str:
    name, address = parseaddr(as_seen(settings.DEFAULT_FROM_EMAIL))
    written = for_the_server(address)
    return formataddr((name, written)) if written else settings.DEFAULT_FROM_EMAIL


def _in_header(addresses: Iterable[str]) -> list[str]:
    """One address that cannot be written must not stop the mail for the others."""
    return list(filter(None, map(for_the_server, addresses)))


def _message(mail: OutgoingMail) -> EmailMessage:
    message = EmailMessage(
        mail.subject,
        mail.body,
        from_email=_sender(),
        to=_in_header(mail.recipients),
        cc=_in_header(mail.deliveries.filter(is_copy=True).values_list("address", flat=True)),
        reply_to=_in_header([mail.reply_to]),
        # The same on every attempt, so that a receiver can drop a double.
        headers={"Message-ID": f"<{mail.message_id}@{urlsplit(settings.PUBLIC_URL).hostname}>"},
    )
    if mail.attachment_name:
        message.attach(mail.attachment_name, bytes(mail.attachment), "application/pdf")
    return message
