"""Addresses as mail programs leave them: with the sentence's punctuation, escaped, or wrapped."""

import json
import re
from collections.abc import Callable
from urllib.parse import quote_plus, unquote, unquote_plus

from django.http import HttpRequest, HttpResponse, HttpResponseRedirect, QueryDict
from django.urls import is_valid_path, reverse
from django.utils.encoding import escape_uri_path

from configurator.services.language.preferences import link
from configurator.services.printing.sheet_names import SHEET_NAMES

LOST_ANSWERS = "lost"
"""In the start page's address: the link that led there held answers beyond repair."""
QUOTE_MARKS = "\"'’”“‘"
_PUNCTUATION = ".,;:!?…*_|\\)]}>»«。） \t\xa0"
_BRACKETS = {"(": ")", "[": "]", "{": "}", "<": ">"}
_WITH_ANSWERS = re.compile(r"/($|(size|result|compare|catalog|code|enquiry|replace)\b)")
_ESCAPED_AMPERSAND = re.compile(r"&(?:(?:amp|%2338|%23x26)(?:;|%3B))+", re.IGNORECASE)
_LINE_BREAK = re.compile(r"=?(?:%0D|%0A)+(?:%3E|>|%20|%09)*|%E2%80%8B|%C2%AD", re.IGNORECASE)
_SECOND_QUERY = re.compile(r"\?(?=utm_|fbclid=|gclid=|msclkid=)")
_ENDING_ENTITY = re.compile(r"(?:&(?:gt|quot|nbsp)(?:;|%3B)[.,)]*)+$", re.IGNORECASE)


class MangledLinkMiddleware:
    """Mends an address before any view reads it, where there is one way to do so."""

    def __init__(self, get_response: Callable[[HttpRequest], HttpResponse]) -> None:
        self.get_response = get_response

    def __call__(self, request: HttpRequest) -> HttpResponse:
        query, path = request.META.get("QUERY_STRING", ""), request.path_info
        if not query and request.method in ("GET", "HEAD"):
            bare = path.rstrip(_PUNCTUATION + QUOTE_MARKS)
            if bare != path and _is_page(bare) and not is_valid_path(path):
                script_name = request.path.removesuffix(path)
                return HttpResponseRedirect(escape_uri_path(script_name + bare))
        # What a form sends is somebody's own typing, and came through no mail.
        is_link = query and _WITH_ANSWERS.match(path) and "typed=1" not in query.split("&")
        if is_link and (mended := mended_query(query)) != query:
            request.META["QUERY_STRING"] = mended
            request.GET = QueryDict(mended)
        if is_link and path == reverse("enquiry") and not _has_whole_answers(request.GET):
            return HttpResponseRedirect(link(request, "start", {LOST_ANSWERS: "1"}))
        return self.get_response(request)


def _has_whole_answers(query: QueryDict) -> bool:
    try:
        json.loads(query.get("answers", "{}"))
    except (ValueError, RecursionError):
        return False
    return True


def _is_page(path: str) -> bool:
    return not path.startswith("/api/") and bool(is_valid_path(path) or is_valid_path(f"{path}/"))


def mended_query(query: str) -> str:
    """Undo what happened to a query on its way.

    >>> mended_query("task=wind&amp;mass_kg=0.5).")
    'task=wind&mass_kg=0.5'
    """
    if "=" not in query and "%3D" in query.upper():
        query = unquote(query)
    query = _ENDING_ENTITY.sub("", _ESCAPED_AMPERSAND.sub("&", query))
    parts = [_unwrapped(part) for part in _SECOND_QUERY.sub("&", query).split("&")]
    if all("=3D" in part for part in parts):  # Quoted-printable that nobody decoded.
        parts = [part.replace("=3D", "=", 1) for part in parts]
    return "&".join([*parts[:-1], _without_ending(parts[-1])])


def _is_free_text(name: str) -> bool:
    return name in (*SHEET_NAMES, "read", "plate") or name.endswith((".typed", ".name"))


def _unwrapped(part: str) -> str:
    if _is_free_text(part.partition("=")[0]):
        return part
    # A break may follow the one “=” that belongs there.
    keeps_equals = part.count("=") == 1
    part = _LINE_BREAK.sub(lambda found: "=" * (keeps_equals and found[0][0] == "="), part)
    name, equals, value = part.partition("=")
    return re.sub(r"%20|\+", "", name) + equals + value


def _without_ending(part: str) -> str:
    name, equals, spelling = part.partition("=")
    if not equals:
        return quote_plus(unquote_plus(name).rstrip(_PUNCTUATION + QUOTE_MARKS))
    if _is_free_text(name):
        return part
    value = unquote_plus(spelling)
    bare = _leading_json(value) if name == "answers" else _bare(name, value)
    return part if bare == value else f"{name}={quote_plus(bare, safe=',')}"


def _bare(name: str, value: str) -> str:
    # After a length, a quote mark may mean inches or feet. It stays, and the page says so.
    marks = _PUNCTUATION + ("" if name.endswith("_mm") else QUOTE_MARKS)
    own = {closing for opening, closing in _BRACKETS.items() if opening in value}
    return value.rstrip("".join(set(marks) - own)) or value


def _leading_json(value: str) -> str:
    whole = unquote_plus(value) if value.upper().startswith("%7B") else value
    try:
        return whole[: json.JSONDecoder().raw_decode(whole)[1]]
    except (ValueError, RecursionError):
        return value
