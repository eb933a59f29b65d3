import re

import pytest

from catalog.models import Company
from configurator.accounts.roles import make_user
from configurator.accounts.tokens import make_token
from configurator.models import ApiToken
from configurator.quotes.drafting import drafts
from configurator.quotes.models import Customer
from configurator.services.outbox import send_due_mail
from tests.desk import editor_of, list_price
from tests.forms import Page
from tests.helpers import NUT, pdf_text

pytestmark = pytest.mark.django_db

UNIT = {"code": "RS4-25-4R12.5", "quantity": 10, "unit_price": "82.50", "discount_percent": "15"}
QUOTE = {
    "customer": {"name": "Example Ltd"},
    "currency": "EUR",
    "tax_percent": "19",
    "discount_percent": "0",
    "lines": [UNIT, {"description": "Packing", "quantity": 1, "unit_price": "12.00"}],
}


@pytest.fixture
def erp(client):
    def call(path="", body=None, token=None):
        headers = {"Authorization": f"Bearer {token or call.token}"}
        if body is None:
            return client.get(f"/api/v1/quotes{path}", headers=headers)
        return client.post(f"/api/v1/quotes{path}", body, "application/json", headers=headers)

    call.token = make_token(make_user("erp", "agent"), "ERP")
    return call


def test_make_issue_and_fetch(erp, real_pdfs):
    made = erp(body=QUOTE).json()
    assert (made["number"], made["status"]) == (None, "draft")
    # Worked: 701.25 + 12.00, and 19 % of that is 135.5175.
    assert [line["net"] for line in made["lines"]] == ["701.25", "12.00"]
    assert (made["net"], made["tax"], made["gross"]) == ("713.25", "135.52", "848.77")
    path = f"/{made['id']}"
    issued = erp(f"{path}/issue", {}).json()
    assert (issued["status"], issued["number"][-5:]) == ("issued", "-0001")
    assert erp(f"{path}/issue", {}).json() == issued == erp(path).json()
    assert "701.25" in pdf_text(erp(f"{path}/pdf").content)


@pytest.mark.parametrize(
    ("changes", "field"),
    [
        ({"customer": {"name": " "}}, "customer.name"),
        ({"customer": {"name": "a\0b"}}, "customer.name"),
        ({"customer": {"name": "\ud800"}}, "customer.name"),
        ({"customer": {"name": "X", "email": "nobody"}}, "customer.email"),
        ({"currency": "EURO"}, "currency"),
        ({"currency": "XYZ"}, "currency"),
        ({"tax_percent": "101"}, "tax_percent"),
        ({"colour": 1}, "colour"),
        ({"lines": [UNIT, UNIT | {"code": "RS4-25-4R15"}]}, "lines.1.code"),
        ({"lines": [{"quantity": 1}]}, "lines.0.code"),
        ({"customer": {"name": "X", "country": "Austria"}}, "customer.country"),
        ({"tax_treatment": "none"}, "tax_treatment"),
        ({"lines": [{"description": "Credit", "unit_price": "-1"}]}, "lines"),
        ({"lines": [UNIT | {"shaft_price": "1"}]}, "lines.0.shaft_price"),
        ({"lines": [UNIT | {"answers": NUT}]}, "lines.0.code"),
        ({"lines": [{"answers": NUT | {"mass_kg": -1}}]}, "lines.0.answers.mass_kg"),
        ({"lines": [{"answers": NUT | {"mass_kg": 10000, "incline_deg": 90}}]}, "lines.0.answers"),
        (
            {"lines": [{"answers": NUT, "with_shaft": False, "shaft_price": "1"}]},
            "lines.0.shaft_price",
        ),
        *(
            ({"lines": [{"description": "Hours", "quantity": bad}]}, "lines.0.quantity")
            for bad in ("0", "1.0005", "NaN", "1,5", 1.5, None)
        ),
        *(
            ({"lines": [UNIT | {"quantity": bad}]}, "lines.0.quantity")
            for bad in (0, 1.5, "1.5", True, 10**20)
        ),
        *(
            ({"lines": [UNIT | {"unit_price": bad}]}, "lines.0.unit_price")
            for bad in ("NaN", "-1", "1e99", "1,5", "0.00001")
        ),
    ],
)
def test_bad_input_is_refused_by_name(erp, changes, field):
    response = erp(body=QUOTE | changes)
    assert (response.status_code, [each["field"] for each in response.json()["detail"]]) == (
        422,
        [field],
    )
    assert not Customer.objects.exists()


def test_what_blocks_issuing_is_named(erp):
    made = erp(body=QUOTE | {"lines": [{"code": "ARG3-30-2VCRF"}]}).json()
    assert made["gross"] is None
    detail = erp(f"/{made['id']}/issue", {}).json()["detail"]
    assert [each["field"] for each in detail] == ["lines.0.unit_price", "lines.0.acknowledged"]


@pytest.mark.parametrize(("suffix", "body"), [("", None), ("/pdf", None), ("/issue", {})])
def test_every_route_against_every_role(erp, suffix, body):
    path = f"/{erp(body=QUOTE).json()['id']}{suffix}"
    tokens = [
        "wrong",
        *(make_token(make_user(role, role), "") for role in ("editor", "agent", "manager")),
    ]
    assert [erp(path, body, token).status_code for token in tokens] == [401, 403, 404, 200]
    assert [erp("", QUOTE, token).status_code for token in tokens] == [401, 403, 201, 201]


def test_a_token_is_stored_hashed_and_can_be_revoked(erp, agent):
    page = Page(agent, "/sales/tokens/").submit(None, form="form", name="Mine")
    token = re.search(r"rd_\S+", page.text)[0]
    assert token not in str(list(ApiToken.objects.values()))
    assert erp(body=QUOTE, token=token).status_code == 201
    for stored in ApiToken.objects.all():
        agent.post("/sales/tokens/", {"revoke": stored.pk})
    assert [erp(body=QUOTE, token=each).status_code for each in (token, erp.token)] == [401, 201]


def refused_fields(response):
    assert response.status_code == 422
    return [each["field"] for each in response.json()["detail"]]


def test_an_axis_a_credit_and_a_part_quantity(erp):
    lines = [
        {"answers": NUT, "quantity": 2, "unit_price": "100", "shaft_price": "30", "axis_name": "X"},
        {"description": "Fitting", "quantity": "1.125", "unit_price": "80"},
        {"description": "Trade-in", "quantity": "2.000", "unit_price": "-25"},
    ]
    made = erp(body=QUOTE | {"lines": lines, "internal_note": "Slow payer"})
    unit, shaft, *_ = lines = made.json()["lines"]
    assert [(line["quantity"], line["net"]) for line in lines] == [
        (2, "200.00"),
        (2, "60.00"),
        ("1.125", "90.00"),
        (2, "-50.00"),
    ]
    assert (unit["code"][:8], shaft["description"][:9]) == ("RS3-08-4", "Shaft Ø 8")
    assert unit["axis"] == shaft["axis"] is not None
    assert (shaft["axis_name"], made.json()["net"]) == ("X", "300.00")
    assert "Slow payer" not in made.text


def test_reverse_charge_needs_a_vat_id_and_the_customer_is_remembered(erp):
    body = QUOTE | {"tax_treatment": "reverse_charge", "customer_reference": "RFQ-7"}
    first = erp(body=body).json()
    assert (first["tax_percent"], first["tax"], first["gross"]) == ("0", "0.00", "713.25")
    assert refused_fields(erp(f"/{first['id']}/issue", {})) == ["customer.vat_id"]
    again = {"name": " EXAMPLE  ltd", "vat_id": "ATU00000000", "country": "at"}
    assert erp(body=body | {"customer": again}).json()["customer_id"] == first["customer_id"]
    issued = erp(f"/{first['id']}/issue", {}).json()
    assert (issued["customer"]["country"], issued["customer_reference"]) == ("AT", "RFQ-7")
    assert "The company's own VAT ID is missing" in issued["warnings"][-1]


def test_a_discount_above_the_limit_takes_a_managers_token(erp):
    Company.objects.update(discount_limit_percent=20)
    list_price("100", "RS4-25-4")
    made = erp(body=QUOTE).json()
    # Worked: 82.50 less 15 % is 70.125.
    assert "Line 1 ends up 29.88\N{NO-BREAK SPACE}% below its list price." in made["warnings"][-1]
    path = f"/{made['id']}/issue"
    assert refused_fields(erp(path, {})) == ["lines.0.unit_price"]
    assert erp(path, {}, make_token(make_user("head", "manager"), "")).json()["status"] == "issued"


@pytest.mark.parametrize(
    ("name", "address", "is_warned"),
    [("Ringdrive", "Street 1", True), ("Drives", "", True), ("Drives", "Street 1", False)],
)
def test_a_quote_without_its_sender_is_issued_with_a_warning(
    erp, signed_in, name, address, is_warned
):
    company = Company.objects.get()
    company.name, company.address = name, address
    company.save()
    key = erp(body=QUOTE).json()["id"]
    page = Page(signed_in("manager"), f"/sales/quotes/{key}/issue/")
    assert ("name or address is missing" in page.text) == is_warned
    issued = erp(f"/{key}/issue", {}).json()
    assert (issued["status"], len(issued["warnings"])) == ("issued", is_warned)
    Company.objects.update(name="Later", address="Street 2")
    assert erp(f"/{key}").json() == issued


def test_send_and_read_how_each_recipient_fared(erp, smtp):
    path = f"/{erp(body=QUOTE | {'internal_note': 'Slow payer'}).json()['id']}"
    mail = {"to": ["a@example.com"], "cc": ["b@example.com"]}
    assert erp(f"{path}/send", mail).status_code == 422
    erp(f"{path}/issue", {})
    assert refused_fields(erp(f"{path}/send", mail | {"cc": ["nobody"]})) == ["cc"]
    assert erp(f"{path}/send", mail, make_token(make_user("other", "agent"), "")).status_code == 404
    assert [each["status"] for each in erp(f"{path}/send", mail).json()["mails"]] == ["waiting"] * 2
    send_due_mail()
    assert erp(path).json()["mails"] == [
        {"address": address, "status": "sent"} for address in ("a@example.com", "b@example.com")
    ]
    body = smtp.mails[0].get_body().get_content()
    assert body.split()[-3:] == ["Kind", "regards", "Ringdrive"]
    assert "Slow payer" not in body


def test_each_draft_keeps_the_address_that_it_was_posted_with(erp, client, real_pdfs):
    north = {"name": "Example Ltd", "address": "North Road 1", "contact": ""}
    south = north | {"address": "South Road 2", "contact": "Ann", "language": "de"}
    first, second = (erp(body=QUOTE | {"customer": each}).json() for each in (north, south))
    assert first["customer_id"] == second["customer_id"]
    assert (second["language"], Customer.objects.get().language) == ("de", "en")
    assert erp(f"/{first['id']}").json() == first
    letter = pdf_text(erp(f"/{second['id']}/pdf").content)
    assert ("South Road 2" in letter, "North Road" in letter) == (True, False)

    issued = erp(f"/{second['id']}/issue", {}).json()
    assert (issued["customer"]["address"], issued["customer"]["contact"]) == ("South Road 2", "Ann")
    owner = Customer.objects.get().owner
    client.force_login(owner, "django.contrib.auth.backends.ModelBackend")
    revision = drafts.revise(second["id"], owner)
    page = editor_of(client, revision)
    assert "Example Ltd · Ann · South Road 2" in page.text
    assert "South Road" not in page.submit("as-on-file", form="draft").text
    assert erp(f"/{revision.pk}").json()["customer"]["address"] == "North Road 1"


def test_pasted_text_is_read_as_it_looks(erp):
    customer = {
        "name": "Ex\u200bample",
        "email": "A <a@example.com\u202c>",
        "country": "\u200bat",
    }
    two = {"code": "RS4-25-4R12.5, RS4-20-4R10"}
    made = erp(body={"customer": customer, "lines": [two]}).json()
    assert [made["customer"][name] for name in customer] == ["Example", "a@example.com", "AT"]
    assert [line["code"] for line in made["lines"]] == ["RS4-25-4R12.5", "RS4-20-4R10"]
    assert refused_fields(erp(body=QUOTE | {"lines": [UNIT | two]})) == ["lines.0.code"]
    assert refused_fields(erp(body={"customer": {"name": "\u200b"}})) == ["customer.name"]
