"""What the import commands share: read, show, ask, and save all or nothing."""

import sys
from argparse import ArgumentParser, ArgumentTypeError
from collections.abc import Callable
from pathlib import Path

from django.core.management.base import CommandError

from catalog.management.base import PreparedCommand
from catalog.spreadsheets.faults import FileRefusedError
from catalog.spreadsheets.files import MAX_FILE_BYTES
from catalog.spreadsheets.plans import Plan


def _pick(typed: str) -> tuple[str, str]:
    heading, equals, name = typed.rpartition("=")
    if not equals:
        raise ArgumentTypeError(f"“{typed}” is not of the form HEADING=NAME.")
    return heading.strip(), name.strip()


class ImportCommand(PreparedCommand):
    def add_arguments(self, parser: ArgumentParser) -> None:
        parser.add_argument("file", type=Path)
        parser.add_argument(
            "--dry-run", action="store_true", help="Show the changes; save nothing."
        )
        parser.add_argument(
            "--column",
            action="append",
            default=[],
            type=_pick,
            metavar="HEADING=NAME",
            help="Read the file's column HEADING as our column NAME; - leaves it out.",
        )

    def import_file(
        self, file: Path, plan_of: Callable[[bytes], Plan], rows: str, *, dry_run: bool
    ) -> None:
        try:
            with file.open("rb") as opened:
                content = opened.read(MAX_FILE_BYTES + 1)
        except OSError as error:
            raise CommandError(f"Cannot read {file}: {error.strerror}.") from error
        try:
            self._carry_out(plan_of(content), file.name, rows, dry_run=dry_run)
        except FileRefusedError as error:
            raise CommandError(f"Nothing was imported.\n{error}") from error

    def _carry_out(self, plan: Plan, name: str, rows: str, *, dry_run: bool) -> None:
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
