"""Made-up rows for the benchmark: `fill.py types`, or `fill.py quotes COUNT`."""

import os
import sys

import django


def more_types() -> None:
    """Nine bigger copies of each drive nut."""
    from catalog.models import UnitType

    for index, unit in enumerate(list(UnitType.objects.filter(series="RS")) * 9):
        unit.pk, unit.shaft_diameter_mm = None, 61 + index
        unit.name = f"RS{unit.rings}-{unit.shaft_diameter_mm}-{unit.design_category}"
        unit.b_mm = unit.c_mm = unit.max_pitch_mm = 2 * unit.shaft_diameter_mm
        unit.save()


def quotes_up_to(count: int) -> None:
    """Prints a session key of the agent who owns half of them."""
    from django.contrib.auth.models import User
    from django.db import transaction
    from django.test import Client

    from configurator.accounts.roles import make_user
    from configurator.quotes.models import Customer, Quote, QuoteIndex
    from configurator.quotes.models.customers import searchable

    agents = [User.objects.filter(username=n).first() or make_user(n, "agent") for n in "ab"]
    customer = Customer.objects.create(name="Sample")
    for start in range(Quote.objects.count() + 1, count + 1, 1000):
        quotes, index = [], []
        for key in range(start, start + 1000):
            name, codes = f"Sample Customer {key % 5000} Ltd", ["RS4-25-4R12.5", "RS4-20-4R10X"]
            number = f"Q-2026-{key:06}"
            quotes.append(
                Quote(
                    pk=key,
                    customer=customer,
                    owner=agents[key % 2],
                    number=number,
                    status="won",
                    currency="EUR",
                    valid_days=30,
                    terms="Terms " * 50,
                    frozen={"filler": "x" * 1000},
                    summary={"customer": name, "codes": codes, "totals": {"gross": "100.00"}},
                )
            )
            index.append(QuoteIndex(id=key, quote_id=key, text=searchable(number, name, *codes)))
        with transaction.atomic():
            Quote.objects.bulk_create(quotes)
            QuoteIndex.objects.bulk_create(index)
    client = Client()
    client.force_login(agents[0], "django.contrib.auth.backends.ModelBackend")
    print(client.cookies["sessionid"].value)


if __name__ == "__main__":
    os.environ["DJANGO_SETTINGS_MODULE"] = "configurator.settings"
    django.setup()
    if sys.argv[1] == "types":
        more_types()
    else:
        quotes_up_to(int(sys.argv[2]))
