"""Answers in an address: one spelling, in metric units, whatever the page's language."""

import zlib
from collections.abc import Mapping
from typing import Any
from urllib.parse import parse_qsl, urlencode

from django.conf import settings
from django.urls import reverse
from django.utils.http import urlsafe_base64_decode, urlsafe_base64_encode

from configurator.services.language.wording import Wording
from configurator.sizing.codes.orders import plain_number
from configurator.sizing.families import METHODS
from configurator.sizing.questions import Answers

_LONGEST_QUERY = 16_000
_IMPLIED = ("family", "assume")
"""An address has the task in place of the family, and always takes typical values."""


def spelled(value: Any) -> str:
    if isinstance(value, bool):
        return "true" if value else "false"
    if isinstance(value, int | float):
        return plain_number(value) if value == 0 or 1e-9 < abs(value) < 1e15 else repr(value)
    return value if isinstance(value, str) else ",".join(value)


def task_of(answers: Mapping[str, object]) -> str:
    """The wizard's first question stands in for the family."""
    tasks = METHODS[str(answers.get("family"))].tasks
    return next((task for task in tasks if task.has_its_group_in(answers)), tasks[0]).key


def answers_query(answers: Answers) -> dict[str, str]:
    spellings = {name: spelled(value) for name, value in answers.items() if name not in _IMPLIED}
    return {"task": task_of(answers), **spellings}


def wording_query(wording: Wording) -> dict[str, str]:
    """What an address needs to bring this wording back."""
    query = {"language": wording.language, "unit_system": wording.unit_system}
    return {name: value for name, value in query.items() if value not in ("en", "metric")}


def address(view: str, query: Mapping[str, Any], *args: object) -> str:
    path = reverse(view, args=args)
    return f"{path}?{urlencode(query, doseq=True, safe=',')}" if query else path


def public_address(view: str, query: Mapping[str, Any], *args: object) -> str:
    """For mail and QR codes. Never built from the Host header, which a client chooses."""
    return f"{settings.PUBLIC_URL}{address(view, query, *args)}"


def packed(query: Mapping[str, str]) -> str:
    """Returns a query as one short word. A long list of moves would overfill a QR code."""
    return urlsafe_base64_encode(zlib.compress(urlencode(query, safe=",").encode(), 9))


def unpacked(word: str) -> dict[str, str] | None:
    """Returns None for a word that is damaged, or that holds more than an address can."""
    unpacker = zlib.decompressobj()
    try:
        query = unpacker.decompress(urlsafe_base64_decode(word), _LONGEST_QUERY).decode()
    except (ValueError, zlib.error):
        return None
    return dict(parse_qsl(query)) if unpacker.eof else None
