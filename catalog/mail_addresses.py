"""Email addresses as people paste them, and as a mail server takes them."""

import re

import idna
from django.core.exceptions import ValidationError
from django.core.validators import validate_email

from catalog.pasted_text import as_seen

_LONGEST_ADDRESS = 254
_PIECE = re.compile(
    r"""<(?P<enclosed>[^<>]*)>
    | (?P<remark>\([^()@]*\))
    | (?P<end>[;\n])
    | "[^"]*"(?:@[^\s,;<>]+)?
    | [^\s,;<]+ | <""",
    re.VERBOSE,
)
_LOOKS_LIKE_ADDRESS = re.compile(r'(?!".*"$).*@|[\w.-]+\.[a-z]{2,}$')


def addresses_in(*typed: str) -> list[str]:
    """Each address once, without its display name. Stray words stay, to be refused by name."""
    found: list[str] = []
    words: list[str] = []
    for piece in _PIECE.finditer(as_seen(";".join(typed)) + ";"):
        if piece["enclosed"] is not None:
            found.append(piece["enclosed"].strip() or piece[0])
            words = []
        elif piece["end"]:
            found, words = found + words, []
        elif _LOOKS_LIKE_ADDRESS.match(piece[0]):
            found, words = [*found, *words, piece[0]], []
        elif not piece["remark"]:
            words.append(piece[0])
    return list(dict.fromkeys(re.sub("(?i)^mailto:", "", address) for address in found))


def one_address(typed: str) -> str:
    """The bare address if the text holds just one; else the text, for a validator to refuse."""
    found = addresses_in(typed)
    return found[0] if len(found) == 1 else as_seen(typed)


def for_the_server(typed: str) -> str:
    """In ASCII; empty if no mail can go there.

    By IDNA 2008. Django would take Python's IDNA 2003, which sends straße's mail to strasse.
    """
    mailbox, _, domain = one_address(typed).rpartition("@")
    try:
        if not domain.isascii():
            domain = idna.encode(domain, uts46=True).decode()
        validate_email(address := f"{mailbox}@{domain}")
    except (UnicodeError, ValidationError):
        return ""
    is_plain = address.isascii() and address.isprintable()
    return address if is_plain and len(address) <= _LONGEST_ADDRESS else ""


def address_key(typed: str) -> str:
    """The same for two spellings of one mailbox."""
    return (for_the_server(typed) or as_seen(typed)).lower()


def validate_address(address: str) -> None:
    if not for_the_server(address):
        raise ValidationError(validate_email.message, code="invalid")
