from typing import Any

from django.core.management.base import BaseCommand, CommandError

from configurator.services.language.translations import GERMAN_PO, update_german


class Command(BaseCommand):
    help = "Add new texts to the German .po file, drop unused ones, and compile it."

    def handle(self, *args: Any, **options: Any) -> None:
        if untranslated := update_german():
            self.stdout.write("\n".join(untranslated))
            raise CommandError(f"Translate these in {GERMAN_PO}, then run this again.")
