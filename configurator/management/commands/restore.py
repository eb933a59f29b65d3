from argparse import ArgumentParser
from pathlib import Path
from typing import Any

from django.core.management import call_command
from django.core.management.base import BaseCommand, CommandError
from django.db import DatabaseError

from configurator.operating.backups import BackupError, holds_data, restore_backup
from configurator.operating.first_start import alone


class Command(BaseCommand):
    help = "Load a backup into an empty SQLite or PostgreSQL database."

    def add_arguments(self, parser: ArgumentParser) -> None:
        parser.add_argument("file", type=Path)
        parser.add_argument(
            "--overwrite",
            action="store_true",
            help="Replace what the database holds. Stop the site first.",
        )

    def handle(self, *args: Any, file: Path, overwrite: bool, **options: Any) -> None:
        try:
            with alone():
                if holds_data() and not overwrite:
                    raise CommandError("The database holds data. Add --overwrite to replace it.")
                rows = restore_backup(file)
        except (OSError, DatabaseError, BackupError) as error:
            raise CommandError(f"Nothing was restored: {error}") from error
        call_command("prepare")
        self.stdout.write(f"Restored {rows} rows.")
