from argparse import ArgumentParser
from functools import partial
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
        plan_of, rows = (plan_motors, "Motors") if motors else (plan_types, "Types")
        self.import_file(
            file, partial(plan_of, picks=dict(options["column"])), rows, dry_run=dry_run
        )
