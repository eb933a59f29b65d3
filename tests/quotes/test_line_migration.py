"""Lines that were stored before axes open as they were."""

from decimal import Decimal

import pytest
from django.core.management import call_command
from django.db import connection
from django.db.migrations.executor import MigrationExecutor

from configurator.quotes.models import QuoteLine


@pytest.mark.slow("upgrade")
@pytest.mark.django_db(transaction=True)
def test_old_lines_keep_their_figures_and_stand_alone():
    first = ("quotes", "0001_initial")
    executor = MigrationExecutor(connection)
    executor.migrate([first])
    try:
        old = executor.loader.project_state(first).apps.get_model
        quote = old("quotes.Quote").objects.create(
            customer=old("quotes.Customer").objects.create(name="Example Ltd"),
            currency="EUR",
            valid_days=30,
            status="issued",
            number="Q-2026-0001",
            frozen={},
        )
        quote.lines.create(position=1, kind="unit", quantity=1000, unit_price=Decimal("82.50"))
    finally:
        call_command("migrate", verbosity=0)
    line = QuoteLine.objects.get()
    assert (str(line.quantity), str(line.net), line.axis) == ("1000", "82500.00", "")
