from argparse import ArgumentParser
from pathlib import Path
from typing import Any

from django.core.management import call_command
from django.core.management.base import BaseCommand, CommandError
from django.db import OperationalError

from configurator.operating.backups import (
    BackupError,
    database_name,
    holds_data,
    row_counts,
    write_backup,
)


class Command(BaseCommand):
    help = "Write everything stored into one file. The site may keep running."

    def add_arguments(self, parser: ArgumentParser) -> None:
        parser.add_argument("file", type=Path)

    def handle(self, *args: Any, file: Path, **options: Any) -> None:
        try:
            # A database in use is saved as it is, and not migrated under a running site.
            if not holds_data():
                call_command("prepare", stderr=options.get("stderr"))
            rows = write_backup(file)
        except (OSError, OperationalError, BackupError) as error:
            raise CommandError(f"No backup was written: {error}") from error
        counts = row_counts(file)
        self.stdout.write(f"Wrote {rows} rows to {file}.")
        self.stdout.write(
            f"They are from {database_name()}. "
            f"Users: {counts.get('auth.user', 0)}. Quotes: {counts.get('quotes.quote', 0)}."
        )
