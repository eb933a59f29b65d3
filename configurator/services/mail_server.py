"""One conversation with the mail server, and what it answered for each recipient."""

import base64
import smtplib
from collections.abc import Sequence
from contextlib import suppress
from dataclasses import dataclass, replace
from email.encoders import encode_quopri

from django.core.mail import EmailMessage, get_connection
from django.core.mail.backends.smtp import EmailBackend
from django.core.mail.message import sanitize_address

from catalog.mail_addresses import for_the_server
from configurator.models import OutgoingMail

ACKNOWLEDGEMENT_S = 600
"""RFC 5321, 4.5.3.2.6. Giving up sooner sends a second copy of what the server has taken."""
_SIGNED_IN, _GO_ON, _SIGN_IN_FIRST, _TOO_MUCH = 235, 334, 530, 552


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
            rest = _converse(_opened(backend), message, addresses, answers, patience_s)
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


def _opened(backend: EmailBackend) -> smtplib.SMTP:
    """smtplib signs in with ASCII only. Anything else goes as UTF-8, as RFC 4616 has it."""
    user, password = backend.username or "", backend.password or ""
    is_ours_to_do = bool(user and password) and not (user + password).isascii()
    if is_ours_to_do:
        backend.password = ""
    backend.open()
    server = backend.connection
    assert server
    if is_ours_to_do:
        server.ehlo_or_helo_if_needed()
        has_plain = "PLAIN" in server.esmtp_features.get("auth", "").upper().split()
        code, said = server.docmd("AUTH", "PLAIN" if has_plain else "LOGIN")
        for secret in [f"\0{user}\0{password}"] if has_plain else [user, password]:
            if code == _GO_ON:
                code, said = server.docmd(base64.b64encode(secret.encode()).decode())
        if code != _SIGNED_IN:
            raise smtplib.SMTPAuthenticationError(code, said)
    return server


def _in_seven_bits(message: EmailMessage) -> bytes:
    """Every server takes these, whether or not it knows 8BITMIME."""
    whole = message.message()
    for part in whole.walk():
        if part["Content-Transfer-Encoding"] == "8bit":
            del part["Content-Transfer-Encoding"]
            encode_quopri(part)
    return bytes(whole.as_bytes(linesep="\r\n"))


def _converse(
    server: smtplib.SMTP,
    message: EmailMessage,
    addresses: Sequence[str],
    turned_down: dict[str, Answer],
    patience_s: float,
) -> Answer:
    """Fills `turned_down`, and returns the answer that holds for all the others."""
    content = _in_seven_bits(message)
    server.ehlo_or_helo_if_needed()
    answer = _answer(*server.mail(sanitize_address(message.from_email, "utf-8")))
    if answer.status != OutgoingMail.Status.SENT:
        return answer
    for asked, address in enumerate(addresses):
        written = for_the_server(address)
        answer = _answer(*server.rcpt(written)) if written else _NO_ADDRESS
        # RFC 5321, 4.5.3.1.10: older servers say 552 for "too many recipients", which passes.
        is_too_many = asked > len(turned_down) or "too many" in answer.words.lower()
        if answer.kind == f"SMTP {_TOO_MUCH}" and is_too_many:
            answer = replace(answer, status=OutgoingMail.Status.WAITING)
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
