from django.contrib import admin
from django.urls import include, path

from configurator.api.root import api
from configurator.guards import error_pages
from configurator.operating import site_views

urlpatterns = [
    path("healthz", site_views.healthz),
    path("api/v1/", api.urls),
    path("", include("configurator.wizard.urls")),
    path("", include("configurator.accounts.urls")),
    path("", include("configurator.quotes.urls")),
    path("logo.png", site_views.logo, name="logo"),
    path("admin/", admin.site.urls),
]

handler400 = error_pages.bad_request
handler403 = error_pages.forbidden
handler500 = error_pages.server_error
handler404 = site_views.not_found
