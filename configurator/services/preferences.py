"""A visitor's language and units. They travel in the address, so nothing is stored."""

from collections.abc import Callable
from functools import wraps
from typing import Concatenate, ParamSpec

from django.http import HttpRequest, HttpResponse
from django.utils.cache import patch_vary_headers
from django.utils.translation import get_language_from_request

from configurator.services.addresses import address
from configurator.services.wording import LANGUAGES, UNIT_SYSTEMS, speaking, wording_for

P = ParamSpec("P")

PREFERENCES = {"language": LANGUAGES, "unit_system": UNIT_SYSTEMS}


def preferences(request: HttpRequest) -> dict[str, str]:
    """Those that the address names, to be handed on in every link."""
    return {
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


def worded(
    view: Callable[Concatenate[HttpRequest, P], HttpResponse],
) -> Callable[Concatenate[HttpRequest, P], HttpResponse]:
    """Run a view in the language of its address, or else of the browser."""

    @wraps(view)
    def worded_view(request: HttpRequest, /, *args: P.args, **kwargs: P.kwargs) -> HttpResponse:
        named = preferences(request)
        language = named.get("language") or get_language_from_request(request)
        with speaking(wording_for(language, named.get("unit_system", "metric"))):
            response = view(request, *args, **kwargs)
        patch_vary_headers(response, ["Accept-Language", "HX-Request"])
        response.headers.setdefault("Content-Language", language)
        return response

    return worded_view
