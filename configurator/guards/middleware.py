import logging
from collections.abc import Callable

from django.db import DataError
from django.http import Http404, HttpRequest, HttpResponse, UnreadablePostError

from configurator.guards import bodies, error_pages, rate_limits
from configurator.services.printing.pdf import PdfBusyError, PdfFailedError

logger = logging.getLogger(__name__)

_SIGN_IN_PATHS = ("/sign-in/", "/admin/login/")


class GuardMiddleware:
    """Refuses bad bodies and addresses before a view runs, and turns overload into 429 or 503."""

    def __init__(self, get_response: Callable[[HttpRequest], HttpResponse]) -> None:
        self.get_response = get_response

    def __call__(self, request: HttpRequest) -> HttpResponse:
        if refusal := bodies.refusal_of_body(request):
            return refusal
        if request.method == "POST" and request.path in _SIGN_IN_PATHS:
            try:
                rate_limits.count(request, rate_limits.SIGN_INS)
            except rate_limits.TooManyRequestsError as error:
                return error_pages.too_many(request, error.retry_after_s)
        return self.get_response(request)

    def process_view(self, request: HttpRequest, *view: object) -> None:
        # PostgreSQL refuses to look for a NUL, and the admin looks for whatever its address holds.
        path, query = request.path_info, request.META.get("QUERY_STRING", "")
        if "\0" in path or (path.startswith("/admin/") and "%00" in query):
            raise Http404

    def process_exception(self, request: HttpRequest, exception: Exception) -> HttpResponse | None:
        if isinstance(exception, rate_limits.TooManyRequestsError):
            return error_pages.too_many(request, exception.retry_after_s)
        if isinstance(exception, UnreadablePostError):
            return bodies.broken_off(request)
        if isinstance(exception, DataError) and "NUL" in str(exception):
            return error_pages.bad_request(request, exception)
        if isinstance(exception, PdfFailedError):
            return error_pages.no_pdf(request)
        if isinstance(exception, (PdfBusyError, *error_pages.DATABASE_ERRORS)):
            logger.warning("Unavailable: %s", type(exception).__name__)
            return error_pages.unavailable(request)
        return None
