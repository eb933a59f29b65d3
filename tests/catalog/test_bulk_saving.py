import copy
from decimal import Decimal

import pytest
from django.db import connection
from django.test.utils import CaptureQueriesContext

from catalog.models import Price, PriceList, UnitType
from catalog.spreadsheets.plans import Plan, RowChange, current_revision

pytestmark = pytest.mark.django_db


def prices(count):
    shared = {
        "price_list": PriceList.objects.create(currency="EUR"),
        "unit_type": UnitType.objects.get(name="RS4-20-4"),
    }
    return [Price(kind="type", min_quantity=n + 1, amount=5, **shared) for n in range(count)]


def test_a_large_import_takes_few_statements_and_keeps_its_history():
    def apply(pairs):
        before = current_revision()
        with CaptureQueriesContext(connection) as queries:
            Plan([], [RowChange(old, new, []) for old, new in pairs]).apply(None, "list.csv")
        assert len(queries) < 50
        assert current_revision() != before

    rows = prices(600)
    apply([(None, row) for row in rows])
    dearer = [copy.copy(row) for row in rows]
    for row in dearer:
        row.amount = Decimal(6)
    apply(zip(rows, dearer, strict=True))
    assert Price.objects.filter(amount=6, item=rows[0].priced_item()).count() == 600
    apply([(row, None) for row in dearer])
    assert not Price.objects.exists()
    records = Price.history.filter(id=rows[-1].pk).values_list("history_type", "amount")
    assert list(records) == [("-", 6), ("~", 6), ("+", 5)]


def test_previewing_prices_writes_nothing(django_assert_num_queries):
    plan = Plan([], [RowChange(None, row, []) for row in prices(3)])
    with django_assert_num_queries(0):
        assert plan.impact() == []
