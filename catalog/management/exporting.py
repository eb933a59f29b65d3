"""What the export commands share: the file's ending chooses its format."""

from argparse import ArgumentParser
from collections.abc import Callable
from pathlib import Path

from django.core.management.base import CommandError

from catalog.management.base import PreparedCommand
from catalog.spreadsheets.writing import CONTENT_TYPES


class ExportCommand(PreparedCommand):
    def add_arguments(self, parser: ArgumentParser) -> None:
        parser.add_argument("file", type=Path)

    def export_file(self, file: Path, content_as: Callable[[str], bytes]) -> None:
        ending = file.suffix.lower().removeprefix(".")
        if ending not in CONTENT_TYPES:
            raise CommandError("The file's name must end in .csv or .xlsx.")
        try:
            file.write_bytes(content_as(ending))
        except OSError as error:
            raise CommandError(f"Cannot write {file}: {error.strerror}.") from error
        self.stdout.write(f"Wrote {file}.")
