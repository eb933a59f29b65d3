"""A visitor's language and units. They travel in the address, so nothing is stored."""

import re
from collections.abc import Callable
from functools import wraps
from typing import Concatenate, ParamSpec

from django.conf import settings
from django.core.exceptions import SuspiciousOperation
from django.http import HttpRequest, HttpResponseBase
from django.template.response import SimpleTemplateResponse
from django.utils.cache import add_never_cache_headers, patch_vary_headers
from django.utils.translation import get_language_from_request

from catalog.keys import number_in
from configurator.services.addresses import address
from configurator.services.language.wording import (
    LANGUAGES,
    UNIT_SYSTEMS,
    Wording,
    speaking,
    wording_for,
)

P = ParamSpec("P")

PREFERENCES = {"language": LANGUAGES, "unit_system": UNIT_SYSTEMS}
IN_HAND = DRAFT_IN_HAND, REOPENED_LINE = "draft_in_hand", "reopened_line"
"""Where an agent left the desk for the wizard. In the address, each tab keeps its own."""
PROJECT_IN_HAND = IN_PROJECT, REOPENED_ENTRY = "in_project", "reopened_entry"
"""Where a visitor left a project for the wizard."""


def preferences(request: HttpRequest) -> dict[str, str]:
    """Returns what the address names and every link hands on: these, a draft and a project."""
    keys = {name: str(key) for name in IN_HAND if (key := number_in(request.GET.get(name, "")))}
    keys |= {
        name: word
        for name in PROJECT_IN_HAND
        if re.fullmatch("[0-9a-f]{12,32}", word := request.GET.get(name, ""))
    }
    return keys | {
        name: request.GET.get(name, "")
        for name, allowed in PREFERENCES.items()
        if request.GET.get(name) in allowed
    }


def preferences_after_form(request: HttpRequest) -> dict[str, str]:
    """On a page with a form the switches submit it, as `go=language:de`, to keep what is typed."""
    name, _, value = request.GET.get("go", "").partition(":")
    return preferences(request) | ({name: value} if value in PREFERENCES.get(name, ()) else {})


def link(request: HttpRequest, view: str, query: dict[str, str], *args: object) -> str:
    return address(view, query | preferences(request), *args)


def wording_of(request: HttpRequest) -> Wording:
    """The language of the address, or else of the browser."""
    try:
        named = preferences(request)
    except SuspiciousOperation:
        named = {}
    language = named.get("language") or get_language_from_request(request)
    return wording_for(language, named.get("unit_system", "metric"))


def worded(
    view: Callable[Concatenate[HttpRequest, P], HttpResponseBase],
) -> Callable[Concatenate[HttpRequest, P], HttpResponseBase]:
    """Run a view in the visitor's language and units."""

    @wraps(view)
    def worded_view(request: HttpRequest, /, *args: P.args, **kwargs: P.kwargs) -> HttpResponseBase:
        with speaking(wording_of(request)) as wording:
            response = view(request, *args, **kwargs)
            if isinstance(response, SimpleTemplateResponse):
                response.render()
        patch_vary_headers(response, ["Accept-Language", "HX-Request"])
        if settings.SESSION_COOKIE_NAME in request.COOKIES:
            # A signed-in user's page may show list prices, which no cache must hand to a visitor.
            add_never_cache_headers(response)
        response.headers.setdefault("Content-Language", wording.language)
        return response

    return worded_view
