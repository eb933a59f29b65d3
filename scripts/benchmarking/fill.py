"""Made-up rows for the benchmark: `fill.py types`, or `fill.py quotes COUNT`."""

import os
import random
import sys
from datetime import timedelta
from typing import Any

import django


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


def quotes_up_to(count: int) -> None:
    """Prints a session key of the agent who owns half of them."""
    from django.contrib.auth.models import User
    from django.db import transaction
    from django.test import Client

    from configurator.accounts.roles import make_user
    from configurator.quotes.models import Customer, Quote, QuoteIndex
    from configurator.quotes.models.customers import searchable

    agents = [User.objects.filter(username=n).first() or make_user(n, "agent") for n in "abcde"]
    customer, chance = Customer.objects.create(name="Sample"), random.Random(1)
    for start in range(Quote.objects.count() + 1, count + 1, 1000):
        quotes, index = [], []
        for key in range(start, start + 1000):
            owner = chance.choices([*agents, None], [50, 20, 12, 10, 6, 2])[0]
            quote = Quote(
                pk=key, customer=customer, owner=owner, valid_days=30, terms="Terms " * 50
            )
            vars(quote).update(_quote_fields(key, count, chance))
            words = searchable(str(quote), quote.summary["customer"], *quote.summary["codes"])
            quotes.append(quote)
            index.append(QuoteIndex(id=key, quote_id=key, text=words))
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
