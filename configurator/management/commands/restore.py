from argparse import ArgumentParser
from pathlib import Path
from typing import Any

from django.core.management import call_command
from django.core.management.base import BaseCommand, CommandError
from django.db import DatabaseError

from configurator.operating.backups import BackupError, database_name, holds_data, restore_backup
from configurator.operating.first_start import alone
from configurator.operating.id_counters import count_on_from, last_ids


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
                is_new = not holds_data()
                if not (is_new or overwrite):
                    raise CommandError(
                        f"The database holds data. Add --overwrite to replace {database_name()}."
                    )
                used = last_ids()
                rows = restore_backup(file)
        except (OSError, DatabaseError, BackupError) as error:
            raise CommandError(f"Nothing was restored: {error}") from error
        call_command("prepare")
        # Tables that are younger than the backup exist only now.
        count_on_from(used)
        self.stdout.write(f"Restored {rows} rows.")
        if is_new:
            self.stderr.write(f"Made a new site in {database_name()}.", self.style.WARNING)
        else:
            self.stdout.write(f"They replace what was in {database_name()}.")
