from functools import partial
from pathlib import Path
from typing import Any

from catalog.management.importing import ImportCommand
from configurator.quotes.customers.sheets import plan_customers


class Command(ImportCommand):
    help = "Read customers from a spreadsheet, all or nothing. Known ones are updated."

    def handle(self, *args: Any, file: Path, dry_run: bool, **options: Any) -> None:
        plan_of = partial(plan_customers, picks=dict(options["column"]))
        self.import_file(file, plan_of, "Customers", dry_run=dry_run)
