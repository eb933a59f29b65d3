"""gzip for what holds no secret.

The length of a compressed page betrays a secret that stands beside reflected input (BREACH).
So nothing is compressed for a client with a session or a token. A visitor's only secret is the
CSRF token, which Django masks anew in each response.
"""

import gzip
import re
from collections.abc import Callable
from functools import lru_cache
from pathlib import Path
from typing import Any

from django.conf import settings
from django.http import HttpRequest, HttpResponse, HttpResponseBase
from django.utils.cache import patch_vary_headers
from whitenoise.middleware import WhiteNoiseMiddleware

# PDFs, pictures, workbooks and web fonts are compressed already.
_TEXT_TYPES = ("text/", "application/json", "image/svg+xml", "image/vnd.dxf")
_SMALLEST_BYTES = 1000
_FASTEST_LEVEL = 1
_ACCEPTS_GZIP = re.compile(r"\bgzip\b(?!\s*;\s*q=0(\.0*)?\s*(,|$))", re.IGNORECASE)


class PageCompressionMiddleware:
    def __init__(self, get_response: Callable[[HttpRequest], HttpResponseBase]) -> None:
        self.get_response = get_response

    def __call__(self, request: HttpRequest) -> HttpResponseBase:
        response = self.get_response(request)
        if (
            isinstance(response, HttpResponse)
            and len(response.content) >= _SMALLEST_BYTES
            and _is_text(response)
            and not _may_hold_a_secret(request, response)
        ):
            patch_vary_headers(response, ["Accept-Encoding"])
            if _accepts_gzip(request):
                _fill(response, gzip.compress(response.content, _FASTEST_LEVEL, mtime=0))
        return response


class StaticFilesMiddleware(WhiteNoiseMiddleware):  # type: ignore[misc]
    """WhiteNoise sends only what collectstatic has compressed; this compresses on first use."""

    @staticmethod
    def serve(static_file: Any, request: HttpRequest) -> HttpResponseBase:
        # WhiteNoise compares ETags letter by letter, and would send a part whatever If-Range says.
        known = request.META.get("HTTP_IF_NONE_MATCH", "")
        if known.startswith("W/"):
            request.META["HTTP_IF_NONE_MATCH"] = known.removeprefix("W/")
        if "HTTP_IF_RANGE" in request.META:
            request.META.pop("HTTP_RANGE", None)
        whole = WhiteNoiseMiddleware.serve(static_file, request)
        response: HttpResponseBase = whole
        is_whole_file = request.method == "GET" and whole.status_code == 200
        if is_whole_file and _is_text(whole) and _accepts_gzip(request):
            with whole.file_to_stream as file:
                response = HttpResponse(headers=whole.headers)
                _fill(response, _compressed_file(file.name, whole["ETag"]))
        if "Content-Encoding" in response or (whole.status_code == 304 and known.startswith("W/")):
            # A strong ETag promises the same bytes, so the plain file's is not the packed one's.
            response["ETag"] = f"W/{whole['ETag']}"
        patch_vary_headers(response, ["Accept-Encoding"])
        return response


@lru_cache(maxsize=500)
def _compressed_file(path: str, version: str) -> bytes:
    return gzip.compress(Path(path).read_bytes(), mtime=0)


def _is_text(response: HttpResponseBase) -> bool:
    is_text = response.get("Content-Type", "").startswith(_TEXT_TYPES)
    return is_text and "Content-Encoding" not in response


def _accepts_gzip(request: HttpRequest) -> bool:
    return bool(_ACCEPTS_GZIP.search(request.META.get("HTTP_ACCEPT_ENCODING", "")))


def _may_hold_a_secret(request: HttpRequest, response: HttpResponse) -> bool:
    session = settings.SESSION_COOKIE_NAME
    has_session = session in request.COOKIES or session in response.cookies
    return has_session or "HTTP_AUTHORIZATION" in request.META


def _fill(response: HttpResponse, compressed: bytes) -> None:
    response.content = compressed
    response["Content-Encoding"], response["Content-Length"] = "gzip", len(compressed)
