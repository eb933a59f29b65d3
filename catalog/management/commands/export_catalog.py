from argparse import ArgumentParser
from pathlib import Path
from typing import Any

from catalog.management.exporting import ExportCommand
from catalog.spreadsheets.motors import export_motors
from catalog.spreadsheets.types import export_types


class Command(ExportCommand):
    help = "Write the types, or the motors, to a .csv or .xlsx file."

    def add_arguments(self, parser: ArgumentParser) -> None:
        super().add_arguments(parser)
        parser.add_argument("--motors", action="store_true", help="The motors, not the types.")

    def handle(self, *args: Any, file: Path, motors: bool = False, **options: Any) -> None:
        self.export_file(file, export_motors if motors else export_types)
