"""The page on when to choose this drive, and what search engines are told of the site."""

from django.conf import settings
from django.http import HttpRequest, HttpResponse
from django.shortcuts import render
from django.views.decorators.http import require_safe

from configurator.services.addresses import public_address
from configurator.services.language.preferences import worded
from configurator.services.live_catalog import current_catalog
from configurator.services.results.catalog_table import range_of
from configurator.services.spares.questions import measurable_families

_PRIVATE = ("result", "compare", "size", "project", "enquiry", "sales", "sign-in", "admin", "api")


@require_safe
@worded
def choosing(request: HttpRequest) -> HttpResponse:
    catalog = current_catalog()
    nuts = next(map(range_of, measurable_families(catalog)), {})
    return render(request, "catalog/choosing.html", {"catalog": catalog, "nuts": nuts})


@require_safe
def sitemap(request: HttpRequest) -> HttpResponse:
    families = current_catalog().families.values()
    pages = [public_address(view, {}) for view in ("start", "catalog", "choosing", "replace")]
    pages += [public_address("type", {}, unit.name) for each in families for unit in each.types]
    pages += [f"{page}?language=de" for page in pages]
    return render(request, "catalog/sitemap.xml", {"pages": pages}, "application/xml")


@require_safe
def robots(request: HttpRequest) -> HttpResponse:
    lines = [
        "User-agent: *",
        *(f"Disallow: /{path}/" for path in _PRIVATE),
        f"Sitemap: {settings.PUBLIC_URL}/sitemap.xml",
    ]
    return HttpResponse("\n".join(lines) + "\n", "text/plain")
