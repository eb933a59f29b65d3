import logging
from collections.abc import Callable

from django.http import HttpRequest, HttpResponse

from configurator.guards import error_pages, rate_limits
from configurator.services.printing.pdf import PdfBusyError
from configurator.sizing.basics.text import text

logger = logging.getLogger(__name__)

_USUAL_LIMIT_BYTES = 1_000_000
# The admin's limit leaves room for the form around a file of 20 MB.
_LIMITS_BYTES = {"/admin/": 21_000_000, "/sales/": 5_000_000}
_MOST_DRAINED_BYTES = 64_000_000
_SIGN_IN_PATHS = ("/sign-in/", "/admin/login/")


class GuardMiddleware:
    """Refuses oversized bodies before they are parsed, and turns overload into 429 or 503."""

    def __init__(self, get_response: Callable[[HttpRequest], HttpResponse]) -> None:
        self.get_response = get_response

    def __call__(self, request: HttpRequest) -> HttpResponse:
        length = request.META.get("CONTENT_LENGTH") or ""
        if length.isdecimal() and (size := int(length[:20])) > _USUAL_LIMIT_BYTES:
            limits = (
                limit for start, limit in _LIMITS_BYTES.items() if request.path.startswith(start)
            )
            if size > (limit := next(limits, _USUAL_LIMIT_BYTES)):
                return _too_large(request, size, limit)
        if request.method == "POST" and request.path in _SIGN_IN_PATHS:
            try:
                rate_limits.count(request, rate_limits.SIGN_INS)
            except rate_limits.TooManyRequestsError as error:
                return error_pages.too_many(request, error.retry_after_s)
        return self.get_response(request)

    def process_exception(self, request: HttpRequest, exception: Exception) -> HttpResponse | None:
        if isinstance(exception, rate_limits.TooManyRequestsError):
            return error_pages.too_many(request, exception.retry_after_s)
        if isinstance(exception, (PdfBusyError, *error_pages.DATABASE_ERRORS)):
            logger.warning("Unavailable: %s", type(exception).__name__)
            return error_pages.unavailable(request)
        return None


def _too_large(request: HttpRequest, size: int, limit: int) -> HttpResponse:
    # A client that is still sending would see a broken connection in place of our answer.
    while size <= _MOST_DRAINED_BYTES and request.read(1 << 20):
        pass
    message = text("A request may hold {limit} MB at most.", limit=limit // 1_000_000)
    if request.path.startswith("/admin/"):
        message = text("A spreadsheet may have 5 MB at most, and a drawing 20 MB.")
    return error_pages.error_page(request, 413, message)
