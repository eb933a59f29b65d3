import re

import pytest

from configurator.accounts.roles import make_user
from configurator.accounts.tokens import make_token
from configurator.models import ApiToken
from configurator.quotes.models import Customer
from tests.forms import Page
from tests.helpers import pdf_text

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


def test_make_issue_and_fetch(erp):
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
        *(
            ({"lines": [UNIT | {"quantity": bad}]}, "lines.0.quantity")
            for bad in (0, 1.5, True, 10**20)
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
