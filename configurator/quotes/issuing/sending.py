"""Mailing an issued quote, and how each recipient fared."""

import secrets
from collections.abc import Sequence
from dataclasses import dataclass
from datetime import datetime
from typing import Any

from django.contrib.auth.models import User
from django.db import transaction
from django.dispatch import receiver
from django.template.loader import render_to_string

from catalog.mail_addresses import addresses_in, for_the_server
from catalog.pasted_text import as_seen
from configurator.models import Delivery, OutgoingMail
from configurator.quotes.errors import QuoteRefusedError
from configurator.quotes.issuing.status import mark_as_sent, standing
from configurator.quotes.models import Quote
from configurator.services.language.wording import speaking, wording_for
from configurator.services.outbox import mail_was_accepted, queue_mail
from configurator.sizing.basics.text import Sayable, text

MOST_RECIPIENTS, LONGEST_SUBJECT, LONGEST_MESSAGE = 20, 200, 5000
_TOPIC = "quote "


@dataclass(frozen=True)
class Recipient:
    address: str
    status: str
    """`waiting`, `sent` or `refused`."""
    cause: str
    is_copy: bool
    queued_at: datetime


def suggested_subject(quote: Quote) -> str:
    assert quote.frozen
    subject = text(
        "Quote {number} from {company}", number=str(quote), company=quote.frozen["company"]["name"]
    )
    return " ".join(wording_for(quote.language).say(subject).split())


def suggested_message(quote: Quote, user: User | None) -> str:
    """Signed with a real name or with none: a user name is half of a sign-in."""
    assert quote.valid_until
    wording = wording_for(quote.language)
    said = {"number": str(quote), "until": wording.date(quote.valid_until, "medium")}
    enclosure = (
        text("Please find our quote {number} attached. It was valid until {until}.", **said)
        if quote.is_past_its_last_day
        else text("Please find our quote {number} attached. It holds until {until}.", **said)
    )
    context = {
        "quote": quote,
        "enclosure": enclosure,
        "agent": user.get_full_name() if user else "",
    }
    with speaking(wording):
        return render_to_string("mail/quote.txt", context).strip()


@transaction.atomic
def send_quote(
    quote_id: int,
    *,
    to: str | Sequence[str],
    cc: Sequence[str] = (),
    subject: str = "",
    message: str = "",
    user: User | None = None,
    reply_to: str = "",
    key: str = "",
) -> None:
    """An empty subject or message is the suggested one. The same `key` twice makes one mail.

    Raises `QuoteRefusedError`, by argument. The quote is "sent" once the server takes the mail.
    """
    quote = standing(quote_id)
    assert quote.frozen
    if quote.customer.erased_at:
        raise QuoteRefusedError(text("This customer's data has been erased."))
    to, cc = addresses_in(*([to] if isinstance(to, str) else to)), addresses_in(*cc)
    if found := problems(to, cc, subject, message):
        raise QuoteRefusedError(found)
    queue_mail(
        key=f"{_TOPIC}{quote.pk} {key or secrets.token_hex(16)}",
        topic=f"{_TOPIC}{quote.pk}",
        recipients=to,
        copies=cc,
        subject=as_seen(subject) or suggested_subject(quote),
        subject_is_typed=True,
        queued_by=user,
        body=message if message.strip() else suggested_message(quote, user),
        reply_to=reply_to or (user.email if user else "") or quote.frozen["company"]["email"],
        attachment=(f"{quote}.pdf", bytes(quote.document.pdf)),
    )


def problems(
    to: Sequence[str], cc: Sequence[str], subject: str, message: str
) -> dict[str, Sayable]:
    found: dict[str, Sayable] = {}
    if not to:
        found["to"] = text("Enter at least one address.")
    elif len(to) + len(cc) > MOST_RECIPIENTS:
        found["to"] = text("A mail takes at most {most} addresses.", most=MOST_RECIPIENTS)
    for field, addresses in (("to", to), ("cc", cc)):
        if wrong := [address for address in addresses if not for_the_server(address)]:
            found[field] = text("“{address}” is no email address.", address=wrong[0][:80])
    for field, typed, most in (
        ("subject", subject, LONGEST_SUBJECT),
        ("message", message, LONGEST_MESSAGE),
    ):
        if len(typed) > most or "\0" in typed:
            found[field] = text("Use plain text of at most {most} characters.", most=most)
    return found


def mails_of(quote: Quote) -> list[Recipient]:
    """Oldest first. Whatever will not be tried again counts as refused."""
    rows = Delivery.objects.filter(mail__topic=f"{_TOPIC}{quote.pk}").values_list(
        "address", "status", "answer", "is_copy", "mail__created_at"
    )
    return [
        Recipient(
            address,
            status if status in ("waiting", "sent") else "refused",
            "" if status == "sent" else answer,
            is_copy,
            queued_at,
        )
        for address, status, answer, is_copy, queued_at in rows
    ]


@receiver(mail_was_accepted)
def _note_acceptance(mail: OutgoingMail, **kwargs: Any) -> None:
    if mail.topic.startswith(_TOPIC):
        mark_as_sent(int(mail.topic.removeprefix(_TOPIC)), mail.queued_by)
