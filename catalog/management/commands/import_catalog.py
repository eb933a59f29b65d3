from argparse import ArgumentParser
from pathlib import Path
from typing import Any

from catalog.management.importing import ImportCommand
from catalog.spreadsheets.motors import plan_motors
from catalog.spreadsheets.types import plan_types


class Command(ImportCommand):
    help = "Read types, or motors, from a spreadsheet, all or nothing."

    def add_arguments(self, parser: ArgumentParser) -> None:
        super().add_arguments(parser)
        parser.add_argument("--motors", action="store_true", help="The file holds motors.")

    def handle(
        self, *args: Any, file: Path, dry_run: bool, motors: bool = False, **options: Any
    ) -> None:
        if motors:
            self.import_file(file, plan_motors, "Motors", dry_run=dry_run)
        else:
            self.import_file(file, plan_types, "Types", dry_run=dry_run)
