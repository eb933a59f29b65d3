from argparse import ArgumentParser
from functools import partial
from pathlib import Path
from typing import Any

from babel.numbers import is_currency
from django.core.management.base import CommandError

from catalog.management.importing import ImportCommand
from catalog.spreadsheets.prices import plan_prices


class Command(ImportCommand):
    help = "Read a price list from a spreadsheet, all or nothing."

    def add_arguments(self, parser: ArgumentParser) -> None:
        super().add_arguments(parser)
        parser.add_argument(
            "--currency", default="", help="Such as EUR; serves where the file names none."
        )

    def handle(self, *args: Any, file: Path, dry_run: bool, currency: str, **options: Any) -> None:
        code = currency.strip().upper()
        if code and not is_currency(code):
            raise CommandError(f"--currency takes a code such as EUR, not “{currency}”.")
        plan_of = partial(plan_prices, currency=code, picks=dict(options["column"]))
        self.import_file(file, plan_of, "Rows", dry_run=dry_run)
