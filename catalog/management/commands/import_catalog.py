import sys
from argparse import ArgumentParser
from pathlib import Path
from typing import Any

from django.core.management.base import CommandError

from catalog.management.base import PreparedCommand
from catalog.spreadsheets.faults import FileRefusedError
from catalog.spreadsheets.files import MAX_FILE_BYTES
from catalog.spreadsheets.motors import plan_motors
from catalog.spreadsheets.types import plan_types


class Command(PreparedCommand):
    help = "Read types, or motors, from a CSV or XLSX file, all or nothing."

    def add_arguments(self, parser: ArgumentParser) -> None:
        parser.add_argument("file", type=Path)
        parser.add_argument("--motors", action="store_true", help="The file holds motors.")
        parser.add_argument(
            "--dry-run", action="store_true", help="Show the changes; save nothing."
        )

    def handle(
        self, *args: Any, file: Path, dry_run: bool, motors: bool = False, **options: Any
    ) -> None:
        try:
            with file.open("rb") as opened:
                content = opened.read(MAX_FILE_BYTES + 1)
        except OSError as error:
            raise CommandError(f"Cannot read {file}: {error.strerror}.") from error
        try:
            self._import(content, file.name, dry_run=dry_run, motors=motors)
        except FileRefusedError as error:
            raise CommandError(f"Nothing was imported.\n{error}") from error

    def _import(self, content: bytes, name: str, *, dry_run: bool, motors: bool = False) -> None:
        plan, rows = (plan_motors(content), "Motors") if motors else (plan_types(content), "Types")
        warnings = plan.warnings()
        for line in (
            *(f"Note: {note}" for note in plan.notes),
            *(line for change in plan.changes for line in change.lines()),
            *(f"Implausible: {warning}" for warning in warnings),
            *(f"Impact: {line}" for line in plan.impact()),
        ):
            self.stdout.write(line)
        if dry_run:
            self.stdout.write(f"Dry run. {rows} that would change: {len(plan.changes)}.")
            return
        # A script cannot be asked; it has --dry-run to look first.
        if warnings and sys.stdin.isatty() and input("Import anyway? [y/N] ").lower() != "y":
            raise CommandError("Nothing was imported.")
        plan.apply(file_name=name)
        self.stdout.write(f"{rows} changed: {len(plan.changes)}.")
