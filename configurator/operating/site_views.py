"""The few routes that belong to no part of the product."""

from django.db import connection
from django.http import Http404, HttpRequest, HttpResponse, JsonResponse
from django.shortcuts import render
from django.views.decorators.cache import cache_control, never_cache
from django.views.decorators.http import require_safe

from configurator.services.language.preferences import worded
from configurator.services.live_catalog import current_catalog


@require_safe
@never_cache
def healthz(request: HttpRequest) -> HttpResponse:
    with connection.cursor() as cursor:
        cursor.execute("SELECT 1 FROM catalog_revision LIMIT 1")
    return HttpResponse("ok\n", "text/plain")


@require_safe
@cache_control(max_age=86_400)
def logo(request: HttpRequest) -> HttpResponse:
    """Pages link to it with the catalog's revision, so it may be cached."""
    if png := current_catalog().company.logo_png:
        return HttpResponse(png, "image/png")
    raise Http404


@worded
def not_found(request: HttpRequest, exception: Exception) -> HttpResponse:
    if request.path.startswith("/api/"):
        return JsonResponse({"detail": "Not Found"}, status=404)
    return render(request, "errors/404.html", status=404)
