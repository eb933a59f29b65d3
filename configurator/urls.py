from django.contrib import admin
from django.urls import include, path

from configurator import site_views
from configurator.api.root import api

urlpatterns = [
    path("healthz", site_views.healthz),
    path("api/v1/", api.urls),
    path("", include("configurator.wizard.urls")),
    path("logo.png", site_views.logo, name="logo"),
    path("admin/", admin.site.urls),
]

handler404 = site_views.not_found
