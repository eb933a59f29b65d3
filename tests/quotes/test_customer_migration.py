"""Customers, enquiries and drafts as release 0.1 stored them."""

import pytest
from django.core.management import call_command
from django.db import connection
from django.db.migrations.executor import MigrationExecutor

from configurator.quotes.customers import matching
from configurator.quotes.enquiries import receiving
from configurator.quotes.models import Customer, Quote
from configurator.quotes.reporting import search


@pytest.mark.slow("upgrade")
def test_old_customers_are_recognised_and_keep_their_units(committed_db, agent):
    first = [("quotes", "0001_initial")]
    try:
        old = MigrationExecutor(connection).migrate(first).apps
        customer, enquiry, quote = (
            old.get_model("quotes", m).objects for m in ("Customer", "Enquiry", "Quote")
        )
        keys = {}
        for units in ("us", "metric"):
            who = customer.create(
                name=f"Ac\u200bme {units}",
                contact="Jörg",
                email="A@example.com\u202c",
                search_text=f"ac\u200bme{units}",
            )
            keys[units] = enquiry.create(
                customer=who,
                reference=units,
                submission_key=units,
                unit_system=units,
                quantity=1,
                answers={},
                result={},
            ).pk
            quote.create(
                customer=who, enquiry_id=keys[units], language="en", currency="EUR", valid_days=30
            )
    finally:
        call_command("migrate", verbosity=0)

    for units, key in keys.items():
        found = matching.same_as(f"ACME{units}", "a@example.com").get()
        assert (found.unit_system, found.email, found.quotes.get().unit_system) == (
            units,
            "A@example.com",
            units,
        )
        assert {f"acme{units}", "jorg", "joerg"} <= set(found.search_text.split())
        assert search.hits(["joerg", f"acme{units}"], 9) == [found.quotes.get().pk]
        Quote.objects.filter(enquiry=key).delete()
        Customer.objects.filter(pk=found.pk).update(unit_system="metric")
        assert receiving.quote_for(key, agent.user).unit_system == units
