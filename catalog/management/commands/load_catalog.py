from typing import Any

from django.conf import settings
from django.core.management.base import BaseCommand

from catalog.loading import load_shipped_catalog


class Command(BaseCommand):
    help = "Load the shipped catalog into an empty database. Never overwrites anything."

    def handle(self, *args: Any, **options: Any) -> None:
        loaded = load_shipped_catalog(settings.SHIPPED_CATALOG_DIR)
        if options["verbosity"]:
            self.stdout.write("Catalog loaded." if loaded else "The catalog is already there.")
