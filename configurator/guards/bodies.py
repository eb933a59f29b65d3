"""Request bodies that are too large, come in chunks, or stop coming."""

import io
import socket
from contextlib import suppress

from django.http import HttpRequest, HttpResponse
from gunicorn.http.errors import NoMoreData, ParseException

from configurator.guards.error_pages import error_page
from configurator.sizing.basics.text import text

_USUAL_LIMIT_BYTES = 1_000_000
# The admin's limit leaves room for the form around a file of 20 MB.
_LIMITS_BYTES = {"/admin/": 21_000_000, "/sales/": 5_000_000}
_MOST_DRAINED_BYTES = 64_000_000


def refusal_of_body(request: HttpRequest) -> HttpResponse | None:
    """Takes in a body of the usual size, so that no view meets half of one."""
    length = request.META.get("CONTENT_LENGTH") or ""
    try:
        if length.isdecimal():
            return _refusal_of_measured(request, int(length[:20]))
        if "chunked" in request.META.get("HTTP_TRANSFER_ENCODING", "").lower():
            return _refusal_of_chunked(request)
    except (ParseException, NoMoreData):
        _stop_reading(request)
        return error_page(
            request, 400, text("The chunks of this request are malformed or cut off.")
        )
    except OSError:
        return broken_off(request)
    return None


def broken_off(request: HttpRequest) -> HttpResponse:
    _stop_reading(request)
    return error_page(request, 408, text("The request did not arrive whole. Send it again."))


def _stop_reading(request: HttpRequest) -> None:
    if connection := request.META.get("gunicorn.socket"):
        # Or the server would go on to wait for the rest.
        with suppress(OSError):
            connection.shutdown(socket.SHUT_RD)


def _limit_bytes(request: HttpRequest) -> int:
    limits = (limit for start, limit in _LIMITS_BYTES.items() if request.path.startswith(start))
    return next(limits, _USUAL_LIMIT_BYTES)


def _refusal_of_measured(request: HttpRequest, size: int) -> HttpResponse | None:
    if size <= _USUAL_LIMIT_BYTES:
        return broken_off(request) if len(request.body) < size else None
    if size <= _limit_bytes(request):
        return None
    # A client that is still sending would see a broken connection in place of our answer.
    while size <= _MOST_DRAINED_BYTES and request.read(1 << 20):
        pass
    return _too_large(request)


def _refusal_of_chunked(request: HttpRequest) -> HttpResponse | None:
    """Django takes a body without a stated length for an empty one."""
    if request.META.get("wsgi.input_terminated"):
        body = request.META["wsgi.input"].read(_USUAL_LIMIT_BYTES + 1)
        if len(body) <= _USUAL_LIMIT_BYTES:
            request._stream = io.BytesIO(body)
            request.META["CONTENT_LENGTH"] = str(len(body))
            return None
        if _limit_bytes(request) == _USUAL_LIMIT_BYTES:
            return _too_large(request)
    return error_page(request, 411, text("Send this request with a Content-Length header."))


def _too_large(request: HttpRequest) -> HttpResponse:
    limit_mb = _limit_bytes(request) // 1_000_000
    message = text("A request may hold {limit} MB at most.", limit=limit_mb)
    if request.path.startswith("/admin/"):
        message = text("A spreadsheet may have 5 MB at most, and a drawing 20 MB.")
    return error_page(request, 413, message)
