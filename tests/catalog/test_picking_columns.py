from decimal import Decimal

import pytest
from django.core.management import CommandError, call_command

from catalog.models import Price


def test_a_command_is_told_what_a_heading_means(committed_db, tmp_path):
    file = tmp_path / "list.csv"
    file.write_text("Teil;Tarif A;Tarif B\nRS4-25-4;262,50;240,00\n")
    with pytest.raises(CommandError, match="Nothing was imported"):
        call_command("import_prices", file, "--currency", "EUR")
    with pytest.raises(CommandError, match="not of the form HEADING=NAME"):
        call_command("import_prices", file, "--column", "Teil")
    picks = ("--column", "Teil=item", "--column", "Tarif B=price")
    call_command("import_prices", file, "--currency", "EUR", *picks)
    assert [price.amount for price in Price.objects.all()] == [Decimal(240)]
