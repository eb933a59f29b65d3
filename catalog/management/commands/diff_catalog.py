from typing import Any

from django.conf import settings

from catalog.loading import differences
from catalog.management.base import PreparedCommand


class Command(PreparedCommand):
    help = "Show where the shipped catalog differs from the live one. Changes nothing."

    def handle(self, *args: Any, **options: Any) -> None:
        lines = list(differences(settings.SHIPPED_CATALOG_DIR))
        self.stdout.write("\n".join(lines) or "The live catalog is the shipped one.")
