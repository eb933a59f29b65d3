"""Drafts and prices for tests. Every price is made up."""

import json
from decimal import Decimal

from catalog.models import Price, PriceList, ShaftMaterial, UnitType
from configurator.accounts.tokens import make_token
from configurator.quotes.drafting import drafts, lines
from configurator.quotes.models import Customer
from configurator.services.addresses import address
from configurator.services.live_catalog import current_catalog
from tests.forms import Page

CONTACT = {
    "contact": "Buyer",
    "company": "Example Ltd",
    "email": "buyer@example.com",
    "quantity": "3",
}
CUSTOMER_TERMS = {
    "language": "de",
    "unit_system": "us",
    "currency": "USD",
    "tax_treatment": "export",
    "discount_percent": Decimal("7.5"),
    "payment_terms": "30 days net",
}


def list_price(amount, type_name=None, currency="EUR", min_quantity=1, **item):
    price_list, _ = PriceList.objects.get_or_create(currency=currency)
    kind = "option" if "option" in item else "shaft" if "material" in item else "type"
    unit_type = UnitType.objects.filter(name=type_name).first()
    key = {
        "price_list": price_list,
        "kind": kind,
        "unit_type": unit_type,
        "min_quantity": min_quantity,
    }
    return Price.objects.update_or_create(**key, **item, defaults={"amount": Decimal(amount)})[0]


def priced_text(price="10", description="Packing"):
    line = lines.text_line(description)
    line.unit_price, line.price_is_typed = Decimal(price), True
    return line


def draft(user, *items, name="Example Ltd", **fields):
    """Each item is an order code, answers to size, or a line."""
    made = []
    for item in items or [priced_text()]:
        if isinstance(item, dict):
            made += lines.sized_lines(lines.resized(item, current_catalog()), 1)
        else:
            made.append(lines.code_line(item, current_catalog()) if isinstance(item, str) else item)
    customer = Customer.objects.create(name=name, owner=user, email="buyer@example.com")
    return drafts.create_draft(customer, user, made, **fields)


def editor_of(client, quote):
    return Page(client, f"/sales/quotes/{quote.pk}/")


def check_page(client, quote):
    return Page(client, f"/sales/quotes/{quote.pk}/issue/")


def bearer(client):
    return {"Authorization": f"Bearer {make_token(client.user, 'test')}"}


def save(page, line=None, go="save", head=None, **line_fields):
    typed = {f"line{line.pk}-{name}": value for name, value in line_fields.items()}
    return page.submit(go, typed | (head or {}), form="draft")


def enquiry_page(client, answers, **query):
    return Page(client, address("enquiry", {"answers": json.dumps(answers), **query}))


def enquire(client, answers, **typed):
    return enquiry_page(client, answers).submit(None, CONTACT | typed, form="enquiry")


def reply_of(client, quote):
    return client.get(f"/api/v1/quotes/{quote.pk}", headers=bearer(client)).json()


def post_quote(client, *lines, **fields):
    body = {"customer": {"name": "Example Ltd"}, "lines": lines} | fields
    return client.post("/api/v1/quotes", body, "application/json", headers=bearer(client)).json()


def press(page, go, **typed):
    """A button of an issued quote."""
    return page.submit(go, form="actions", **typed)


def issued_reply(client, *lines, **fields):
    draft = post_quote(client, *lines, **fields)
    reply = post_to(client, draft["id"], "issue")
    assert reply.status_code == 200, reply.json()
    return reply.json()


def post_to(client, quote_id, action, **body):
    path = f"/api/v1/quotes/{quote_id}/{action}"
    return client.post(path, body, "application/json", headers=bearer(client))


def faults_in(reply):
    reply = reply if isinstance(reply, dict) else reply.json()
    return {fault["field"]: " ".join(fault["msg"].split()) for fault in reply["detail"]}


def list_with_breaks():
    """RS4-25-4 costs 100, 90 from 10 and 80 from 50; RS4-20-4 70, and 60 from 10."""
    for least, amount in ((1, "100"), (10, "90"), (50, "80")):
        list_price(amount, "RS4-25-4", min_quantity=least)
    for least, amount in ((1, "70"), (10, "60")):
        list_price(amount, "RS4-20-4", min_quantity=least)
    for diameter_mm in (20, 25):
        list_price("30", material=ShaftMaterial.objects.first(), shaft_diameter_mm=diameter_mm)
