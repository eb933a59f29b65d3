from argparse import ArgumentParser
from pathlib import Path
from typing import Any

from django.core.management.base import CommandError

from catalog.management.base import PreparedCommand
from catalog.spreadsheets.motors import export_motors
from catalog.spreadsheets.types import export_types
from catalog.spreadsheets.writing import CONTENT_TYPES


class Command(PreparedCommand):
    help = "Write the types, or the motors, to a .csv or .xlsx file."

    def add_arguments(self, parser: ArgumentParser) -> None:
        parser.add_argument("file", type=Path)
        parser.add_argument("--motors", action="store_true", help="The motors, not the types.")

    def handle(self, *args: Any, file: Path, motors: bool = False, **options: Any) -> None:
        ending = file.suffix.lower().removeprefix(".")
        if ending not in CONTENT_TYPES:
            raise CommandError("The file's name must end in .csv or .xlsx.")
        try:
            file.write_bytes(export_motors(ending) if motors else export_types(ending))
        except OSError as error:
            raise CommandError(f"Cannot write {file}: {error.strerror}.") from error
        self.stdout.write(f"Wrote {file}.")
