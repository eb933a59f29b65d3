"""The price import command, a rise by a percentage, and quantity breaks that cost more."""

from decimal import Decimal
from io import StringIO

import pytest
from django.core.management import CommandError, call_command

from catalog.models import Price
from tests.catalog.pages import confirm, form_of, submit
from tests.forms import Page

pytestmark = pytest.mark.django_db

RISE = "/admin/catalog/price/raise/"
DEARER = "EUR: type RS4-25-4 would cost more each from 10 (225) than from 1 (200)."


@pytest.fixture
def run(tmp_path):
    def run(rows, *flags):
        file, output = tmp_path / "prices.csv", StringIO()
        file.write_text("type,min_quantity,price\n" + rows)
        call_command("import_prices", str(file), *flags, stdout=output)
        return output.getvalue()

    return run


@pytest.fixture
def listed(run):
    run("RS4-25-4,1,262.50\nRS4-25-4,10,225", "--currency", "eur")


def amounts(currency="EUR"):
    return [price.amount for price in Price.objects.filter(price_list=currency)]


def test_a_dry_run_shows_the_prices_and_saves_none(run):
    assert "price: empty -> 262.5" in run("RS4-25-4,1,262.50", "--currency=EUR", "--dry-run")
    assert amounts() == []


@pytest.mark.parametrize(("currency", "cause"), [("EUR", "Row 3"), ("Taler", "not “Taler”")])
def test_a_fault_imports_nothing(run, currency, cause):
    with pytest.raises(CommandError, match=cause):
        run("RS4-25-4,1,262.50\nRS4-20-4,1,-5", "--currency", currency)
    assert amounts() == []


@pytest.mark.parametrize(
    ("rows", "is_warned"),
    [("", True), ("RS4-25-4,10,200", False), ("RS4-25-4,10,", False)],
)
def test_an_import_is_held_against_the_breaks_that_stay(listed, run, rows, is_warned):
    output = run(f"RS4-25-4,1,200\n{rows}", "--currency=EUR", "--dry-run")
    assert (DEARER in output) == is_warned


def test_an_edit_by_hand_is_held_against_the_breaks(listed, editor):
    page = submit(form_of(editor, Price.objects.get(min_quantity=1)), amount="200")
    assert DEARER in page.text
    confirm(page)
    assert amounts() == [200, 225]


def test_a_rise_is_previewed_saved_and_reverted(listed, run, editor):
    run("RS4-25-4,1,1010", "--currency=JPY")
    preview = submit(Page(editor, RISE), price_list="EUR", percent="3,4 %")
    assert "262.5 271.43" in preview.text  # 271.425, half up.
    assert "Import prices" not in preview.text
    assert amounts() == [Decimal("262.5"), 225]
    preview.submit(None, form=None)
    assert (amounts(), amounts("JPY")) == ([Decimal("271.43"), Decimal("232.65")], [1010])
    changes = Page(editor, "/admin/changes/")
    assert "EUR prices +3.4 %" in changes.text
    submit(changes.follow("Revert the whole import"))
    assert amounts() == [Decimal("262.5"), 225]


def test_a_rise_rounds_to_the_currency_and_warns_of_a_dearer_break(run, editor):
    run("RS4-25-4,1,1010\nRS4-25-4,10,2000", "--currency=JPY")
    preview = submit(Page(editor, RISE), percent="5")
    assert "more each from 10 (2100) than from 1 (1061)" in preview.text


@pytest.mark.parametrize("percent", ["", "abc", "-100", "1,500"])
def test_a_bad_percentage_stays_at_its_field(listed, editor, percent):
    assert 'id="id_percent_error"' in submit(Page(editor, RISE), percent=percent).response.text


def test_an_agent_cannot_raise_prices(listed, agent):
    assert agent.post(RISE, {"price_list": "EUR", "percent": "5"}).status_code in (302, 403)
