import json

from django.apps import apps

from configurator.quotes.customers import privacy
from configurator.quotes.drafting import drafts
from configurator.quotes.issuing import finalising, sending
from configurator.quotes.models import Customer, Quote
from tests.desk import draft, priced_text


def test_export_and_erasure_reach_every_personal_field(agent):
    issued = finalising.issue(draft(agent.user).pk)
    sending.send_quote(
        issued.pk,
        to=["mark-to@example.com"],
        cc=["mark-cc@example.com"],
        message="mark-message",
        user=agent.user,
    )
    details = {f: f"mark-{f}" for f in ("vat_id", "customer_number", "payment_terms")}
    unprinted = {f: f"mark-{f}" for f in ("internal_note", "order_number", "lost_reason")}
    Customer.objects.update(**details, country="AT", discount_percent=5)
    Quote.objects.update(**unprinted)
    customer, line = Customer.objects.get(), priced_text()
    line.axis_name = "mark-axis"
    drafts.create_draft(customer, agent.user, [line], customer_reference="mark-reference")

    exported = json.dumps(privacy.personal_data(customer), default=str)
    marks = [*details, *unprinted, "to@", "cc@", "message", "axis", "reference"]
    assert [mark for mark in marks if f"mark-{mark}" not in exported] == []

    privacy.erase(customer)
    ours = [m for m in apps.get_models() if m._meta.app_label in ("quotes", "configurator")]
    assert [
        m
        for m in ours
        if "mark-" in json.dumps(list(m.objects.values()), default=str).replace("\\", "")
    ] == []
    assert Customer.objects.values_list(
        "country", "discount_percent", "name_key", "email_key"
    ).get() == ("", 0, "", "")
