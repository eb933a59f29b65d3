"""Made-up rows for the benchmark: `fill.py types`, `quotes N`, `drafts N` or `project N`."""

import os
import random
import sys
from collections import defaultdict
from datetime import date, timedelta
from typing import Any

import django

PASSWORD = "only for the benchmark"
_QUOTES_A_CUSTOMER, _QUOTES_AN_ENQUIRY = 20, 2


def more_types() -> None:
    """Nine bigger copies of each drive nut."""
    from catalog.models import UnitType

    for index, unit in enumerate(list(UnitType.objects.filter(series="RS")) * 9):
        unit.pk, unit.shaft_diameter_mm = None, 61 + index
        unit.name = f"RS{unit.rings}-{unit.shaft_diameter_mm}-{unit.design_category}"
        unit.b_mm = unit.c_mm = unit.max_pitch_mm = 2 * unit.shaft_diameter_mm
        unit.save()


def _quote_fields(key: int, count: int, chance: random.Random) -> dict[str, Any]:
    """One of `count` quotes that are spread evenly over the last three years."""
    from django.utils import timezone

    age_days = (count - key) * 1095 // count
    created_at = timezone.now() - timedelta(days=age_days)
    issued_on, answer_days = created_at.date(), chance.randrange(45)
    shares = {"won": 30, "lost": 30, "sent": 22, "issued": 5, "superseded": 10, "draft": 3}
    status = chance.choices(list(shares), list(shares.values()))[0]
    if status in ("won", "lost") and answer_days > age_days:
        status = "sent"
    net = f"{chance.lognormvariate(7.5, 1):.2f}"
    fields = {
        "status": status,
        "created_at": created_at,
        "currency": chance.choices(["EUR", "USD", "GBP"], [80, 15, 5])[0],
        "summary": {
            "customer": f"Sample Customer {chance.randrange(5000)} Ltd",
            "codes": ["RS4-25-4R12.5", "RS4-20-4R10X"],
            "totals": {"net": net, "tax": "0.00", "gross": net},
        },
    }
    if status in ("won", "lost") and age_days < 730:
        fields["decided_on"] = issued_on + timedelta(days=answer_days)
    if status != "draft":
        fields["number"] = f"Q-{issued_on.year}-{key:04}"
        fields["issued_on"], fields["valid_until"] = issued_on, issued_on + timedelta(days=30)
        fields["frozen"] = {"filler": "x" * 1000}
    return fields


def _insert(model: Any, rows: list[dict[str, Any]]) -> None:
    """By column name, with defaults for the rest. `bulk_create` would take minutes."""
    from django.db import connections

    connection, blank = connections["default"], model()
    fields = [f for f in model._meta.concrete_fields if not f.primary_key or f.attname in rows[0]]
    defaults = [f.get_db_prep_save(f.pre_save(blank, add=True), connection) for f in fields]

    def stored(field: Any, value: object) -> object:
        is_plain = not isinstance(value, dict | date)
        return value if is_plain else field.get_db_prep_save(value, connection)

    values = (
        [
            stored(field, row[field.attname]) if field.attname in row else default
            for field, default in zip(fields, defaults, strict=True)
        ]
        for row in rows
    )
    columns = ", ".join(connection.ops.quote_name(field.column) for field in fields)
    target = f"{model._meta.db_table} ({columns})"
    with connection.cursor() as cursor:
        if connection.vendor == "postgresql":
            with cursor.copy(f"COPY {target} FROM STDIN") as copy:
                for each in values:
                    copy.write_row(each)
        else:
            cursor.execute("PRAGMA cache_size = -500000")
            cursor.executemany(
                f"INSERT INTO {target} VALUES ({', '.join(['%s'] * len(fields))})", values
            )
            cursor.execute("PRAGMA cache_size = -2000")


def _fill_ledger(quotes: list[dict[str, Any]]) -> None:
    """What `ledger.rebuild` would write, by its own rules but in one pass."""
    from django.utils import timezone

    from configurator.quotes.models.ledger import LedgerRow, LedgerTotal
    from configurator.quotes.reporting import ledger

    today, unset = timezone.localdate(), dict.fromkeys(ledger._READ)
    rows = [ledger._row(unset | q | {"pk": q["id"], "owner": q["owner_id"]}, today) for q in quotes]
    sums: dict[tuple[Any, ...], list[int]] = defaultdict(lambda: [0] * len(ledger.MEASURES))
    for row in rows:
        for span in ledger._spans(row):
            ledger._add(sums, (*span, row["owner"], row["state"], row["currency"]), row)
    names = (*ledger._KEY, *ledger.MEASURES)
    _insert(LedgerRow, rows)
    _insert(LedgerTotal, [dict(zip(names, (*k, *sum_), strict=True)) for k, sum_ in sums.items()])


def _fill_contacts(customers: int, enquiries: int, owner: int) -> None:
    """The newest thirty enquiries are open."""
    from configurator.quotes.models import Customer, Enquiry

    def contact(key: int) -> dict[str, Any]:
        name, words = f"Sample Customer {key} Ltd", f"samplecustomer{key}ltd"
        return {"id": key, "owner_id": owner, "name": name, "search_text": words}

    def enquiry(key: int) -> dict[str, Any]:
        asked = {"reference": f"E-{key}", "submission_key": str(key), "quantity": 1}
        status = "open" if key > enquiries - 30 else "quoted"
        empty: dict[str, Any] = {"answers": {}, "result": {}}
        return contact(key) | asked | empty | {"status": status, "customer_id": key % customers + 1}

    _insert(Customer, [contact(key) for key in range(1, customers + 1)])
    _insert(Enquiry, [enquiry(key) for key in range(1, enquiries + 1)])


def quotes_up_to(count: int) -> None:
    """Into a desk without quotes. Prints a session key of the agent who owns half of them."""
    from django.db import transaction

    from configurator.accounts.roles import make_user
    from configurator.quotes.models import Quote, QuoteIndex
    from configurator.quotes.models.customers import searchable

    agents = [make_user(name, "agent") for name in "abcde"]
    chance = random.Random(1)
    owners, quotes, index = [*(agent.pk for agent in agents), None], [], []
    common = {"valid_days": 30, "terms": "Terms " * 50}
    customers = count // _QUOTES_A_CUSTOMER
    for key in range(1, count + 1):
        [owner] = chance.choices(owners, [50, 20, 12, 10, 6, 2])
        quote = {"id": key, "owner_id": owner, "customer_id": key % customers + 1} | common
        quote |= _quote_fields(key, count, chance)
        name, summary = quote.get("number", f"Draft {key}"), quote["summary"]
        words = searchable(name, summary["customer"], *summary["codes"])
        quotes.append(quote)
        index.append({"id": key, "quote_id": key, "text": words})
    with transaction.atomic():
        _fill_contacts(customers, count // _QUOTES_AN_ENQUIRY, agents[0].pk)
        _insert(Quote, quotes)
        _insert(QuoteIndex, index)
        _fill_ledger(quotes)
    print(_session_key(agents[0]))


def long_drafts(count: int) -> None:
    """Of 100 lines each. Prints their owner's session key, then `key:version` of each."""
    from decimal import Decimal

    from configurator.accounts.roles import make_user
    from configurator.quotes.drafting import drafts, lines
    from configurator.quotes.models import Customer
    from configurator.services.live_catalog import current_catalog

    make_user("colleague", "agent", password=PASSWORD)
    owner, customer = make_user("issuer", "manager"), Customer.objects.create(name="Sample")
    catalog = current_catalog()
    print(_session_key(owner))
    for _ in range(count):
        units = [lines.code_line("RS4-25-4R12.5", catalog) for _ in range(100)]
        draft = drafts.create_draft(customer, owner, units)
        draft.lines.update(unit_price=Decimal(100))
        draft.refresh_from_db()
        print(f"{draft.pk}:{draft.version}")


def project_of(count: int) -> None:
    """Prints the key of a project whose axes all differ."""
    from configurator.services.live_catalog import current_catalog
    from configurator.services.projects import keeping
    from configurator.services.projects.items import read_item

    motion = {"family": "RS", "aim": "balanced", "speed_m_s": 0.3, "acceleration_time_s": 0.2}
    entries = []
    for n in range(count):
        answers = motion | {"mass_kg": 4 + n / 2, "stroke_mm": 500 + 20 * n, "cycles_per_hour": 300}
        item = read_item({"answers": answers}, current_catalog())
        assert item.as_ordered, "It has no result."
        entries.append(keeping.entry_of(item, keeping.new_id(), f"Axis {n + 1}", 1))
    project = keeping.create("Sample", entries[0])
    for entry in entries[1:]:
        keeping.put(project, entry)
    print(project.key)


def _session_key(user: Any) -> str:
    from django.test import Client

    client = Client()
    client.force_login(user, "django.contrib.auth.backends.ModelBackend")
    return client.cookies["sessionid"].value


if __name__ == "__main__":
    os.environ["DJANGO_SETTINGS_MODULE"] = "configurator.settings"
    django.setup()
    if sys.argv[1] == "types":
        more_types()
    elif sys.argv[1] == "project":
        project_of(int(sys.argv[2]))
    elif sys.argv[1] == "drafts":
        long_drafts(int(sys.argv[2]))
    else:
        quotes_up_to(int(sys.argv[2]))
