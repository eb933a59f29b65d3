"""One conversation with the mail server, and what it answered for each recipient."""

import smtplib
from collections.abc import Sequence
from contextlib import suppress
from dataclasses import dataclass

from django.core.mail import EmailMessage, get_connection
from django.core.mail.backends.smtp import EmailBackend
from django.core.mail.message import sanitize_address

from catalog.mail_addresses import for_the_server
from configurator.models import OutgoingMail

ACKNOWLEDGEMENT_S = 600
"""RFC 5321, 4.5.3.2.6. Giving up sooner sends a second copy of what the server has taken."""
_SIGN_IN_FIRST = 530


@dataclass(frozen=True)
class Answer:
    status: OutgoingMail.Status
    words: str
    """May repeat an address, so it is never logged."""
    kind: str = ""


_NO_ADDRESS = Answer(OutgoingMail.Status.FAILED, "This is no email address.", "Bad address")


def hand_over(
    message: EmailMessage, addresses: Sequence[str], *, patience_s: float = ACKNOWLEDGEMENT_S
) -> dict[str, Answer]:
    """Only `addresses` get the message, whoever its headers name."""
    backend = get_connection()
    answers: dict[str, Answer] = {}
    try:
        if isinstance(backend, EmailBackend):
            backend.open()
            assert backend.connection
            rest = _converse(backend.connection, message, addresses, answers, patience_s)
        else:
            backend.send_messages([message])
            rest = Answer(OutgoingMail.Status.SENT, "")
    except (OSError, ValueError) as error:
        # Not the recipient's fault: a mended password or server lets the mail go.
        rest = Answer(OutgoingMail.Status.WAITING, _cause(error), type(error).__name__)
    # A rude goodbye does not undo what was accepted.
    with suppress(OSError):
        backend.close()
    return dict.fromkeys(addresses, rest) | answers


def _converse(
    server: smtplib.SMTP,
    message: EmailMessage,
    addresses: Sequence[str],
    turned_down: dict[str, Answer],
    patience_s: float,
) -> Answer:
    """Fills `turned_down`, and returns the answer that holds for all the others."""
    content = message.message().as_bytes(linesep="\r\n")
    server.ehlo_or_helo_if_needed()
    answer = _answer(*server.mail(sanitize_address(message.from_email, "utf-8")))
    if answer.status != OutgoingMail.Status.SENT:
        return answer
    for address in addresses:
        written = for_the_server(address)
        answer = _answer(*server.rcpt(written)) if written else _NO_ADDRESS
        if answer.status != OutgoingMail.Status.SENT:
            turned_down[address] = answer
    if len(turned_down) == len(addresses):
        return answer
    assert server.sock
    usual_s = server.sock.gettimeout()
    server.sock.settimeout(patience_s)
    try:
        return _answer(*server.data(content))
    except smtplib.SMTPDataError as error:
        return _answer(error.smtp_code, error.smtp_error)
    finally:
        if server.sock:
            server.sock.settimeout(usual_s)


def _answer(code: int, said: bytes | str) -> Answer:
    words = _one_line(
        f"{code} {said.decode(errors='replace') if isinstance(said, bytes) else said}"
    )
    if code // 100 == 2:
        return Answer(OutgoingMail.Status.SENT, words)
    is_final = code // 100 == 5 and code != _SIGN_IN_FIRST
    status = OutgoingMail.Status.FAILED if is_final else OutgoingMail.Status.WAITING
    return Answer(status, words, f"SMTP {code}")


def _cause(error: Exception) -> str:
    if isinstance(error, smtplib.SMTPResponseException):
        return _answer(error.smtp_code, error.smtp_error).words
    return _one_line(str(error) or type(error).__name__)


def _one_line(words: str) -> str:
    return " ".join(words.replace("\0", "").split())[:300]
