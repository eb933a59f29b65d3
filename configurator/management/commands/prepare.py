from typing import Any

from django.core.management.base import BaseCommand, CommandError
from django.db import OperationalError

from configurator.operating.backups import database_name
from configurator.operating.first_start import prepare_database


class Command(BaseCommand):
    help = "Migrate, and load the shipped catalog into an empty database. Overwrites nothing."

    def handle(self, *args: Any, **options: Any) -> None:
        try:
            is_new = prepare_database()
        except OperationalError as error:
            raise CommandError(f"The database cannot be used: {error}") from error
        if is_new:
            self.stderr.write(
                f"Made a new site in {database_name()}. "
                "If you meant an existing one, set its RINGDRIVE_DATA_DIR or DATABASE_URL.",
                self.style.WARNING,
            )
