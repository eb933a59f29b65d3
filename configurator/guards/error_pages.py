"""Errors in plain words: JSON for the API, otherwise a page that needs no database."""

import math
import sys
from typing import Any

from axes.models import AccessAttempt
from django.conf import settings
from django.db import InterfaceError, OperationalError
from django.http import HttpRequest, HttpResponse, JsonResponse
from django.template.loader import render_to_string
from django.utils import timezone

from configurator.guards.clients import client_address
from configurator.services.language.preferences import wording_of
from configurator.services.language.wording import speaking
from configurator.sizing.basics.text import Text, text

DATABASE_ERRORS = (OperationalError, InterfaceError)

_TITLES = {
    400: text("This request cannot be read"),
    403: text("This is not open to you"),
    404: text("Page not found"),
    408: text("This request cannot be read"),
    411: text("This request cannot be read"),
    413: text("That is too large"),
    429: text("Too many requests"),
    500: text("Something went wrong on our side"),
    503: text("Please try again in a moment"),
}


def error_page(
    request: HttpRequest,
    status: int,
    message: Text,
    retry_after_s: int | None = None,
    *,
    offers_admin: bool = False,
) -> HttpResponse:
    headers = {"Retry-After": str(retry_after_s)} if retry_after_s else {}
    with speaking(wording_of(request)) as wording:
        if request.path.startswith("/api/"):
            return JsonResponse({"detail": wording.say(message)}, status=status, headers=headers)
        context = {
            "title": _TITLES[status],
            "message": message,
            "language": wording.language,
            "offers_admin": offers_admin,
        }
        return HttpResponse(
            render_to_string("errors/plain.html", context), status=status, headers=headers
        )


def too_many(request: HttpRequest, retry_after_s: int) -> HttpResponse:
    message = text(
        "Please wait {minutes} min, then go back and try again.", minutes=-(-retry_after_s // 60)
    )
    return error_page(request, 429, message, retry_after_s)


def unavailable(request: HttpRequest) -> HttpResponse:
    message = text("The site is busy or cannot reach its data. Reload this page shortly.")
    return error_page(request, 503, message, retry_after_s=5)


def no_pdf(request: HttpRequest) -> HttpResponse:
    message = text(
        "The PDF could not be made: its renderer failed on this document or ran out of time. "
        "The fault is logged, and nothing is lost. A shorter document may work."
    )
    return error_page(request, 500, message)


def locked_out(request: HttpRequest, *args: Any) -> HttpResponse:
    name = (getattr(request, "axes_credentials", None) or {}).get("username")
    failures = AccessAttempt.objects.filter(username=name, ip_address=client_address(request))
    now = timezone.now()
    began = max(failures.values_list("attempt_time", flat=True), default=now)
    return too_many(
        request, max(1, math.ceil((began + settings.AXES_COOLOFF_TIME - now).total_seconds()))
    )


def stale_form(request: HttpRequest, reason: str = "") -> HttpResponse:
    message = text("The form has expired, or cookies are blocked. Go back, reload and try again.")
    return error_page(request, 403, message)


def bad_request(request: HttpRequest, exception: Exception) -> HttpResponse:
    message = text("It is malformed, or names a host that this site is not set up for.")
    return error_page(request, 400, message)


def forbidden(request: HttpRequest, exception: Exception) -> HttpResponse:
    message = text("Your account does not have the role that this needs.")
    return error_page(request, 403, message, offers_admin=request.user.is_staff)


def server_error(request: HttpRequest) -> HttpResponse:
    if isinstance(sys.exc_info()[1], DATABASE_ERRORS):
        return unavailable(request)
    return error_page(
        request, 500, text("The fault is logged. Go back; your answers are still there.")
    )
