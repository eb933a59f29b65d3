from django.apps import AppConfig
from django.contrib.admin import apps as admin_apps


class CatalogConfig(AppConfig):
    name = "catalog"
    default = True

    def ready(self) -> None:
        from catalog.models.revision import watch_for_changes

        watch_for_changes(self)


class CatalogAdminConfig(admin_apps.AdminConfig):
    default = False
    default_site = "catalog.admin_site.CatalogSite"
