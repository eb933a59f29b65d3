from functools import partial
from pathlib import Path
from typing import Any

from catalog.management.exporting import ExportCommand
from configurator.quotes.customers.sheets import export_customers
from configurator.quotes.models import Customer


class Command(ExportCommand):
    help = "Write all customers to a .csv or .xlsx file."

    def handle(self, *args: Any, file: Path, **options: Any) -> None:
        rows = Customer.objects.filter(erased_at=None).select_related("owner")
        self.export_file(file, partial(export_customers, rows.order_by("search_text", "pk")))
