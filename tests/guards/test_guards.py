import logging
import re
import sys
import threading

import pytest
from django.test import Client

from configurator.accounts.roles import make_user
from configurator.guards import rate_limits
from configurator.guards.clients import client_address
from configurator.operating.log_format import ImpersonalFormatter
from configurator.services.outbox import send_due_mail
from configurator.services.printing import pdf
from configurator.wizard import step_views
from tests.desk import enquire
from tests.forms import Page
from tests.helpers import NUT, url

pytestmark = pytest.mark.django_db

PASSWORD = "long-enough-for-a-test"


@pytest.fixture
def limits_on(settings, monkeypatch):
    settings.RATE_LIMITS_ON = True
    # One window for the whole test.
    monkeypatch.setattr(rate_limits, "time", type("Clock", (), {"time": lambda: 1_800_000_010}))


@pytest.mark.parametrize(
    ("proxies", "peer", "forwarded", "client"),
    [
        ([], "192.0.2.1", "198.51.100.7", "192.0.2.1"),
        (["127.0.0.1"], "192.0.2.1", "198.51.100.7", "192.0.2.1"),
        (["127.0.0.1"], "127.0.0.1", "203.0.113.9, 198.51.100.7", "198.51.100.7"),
        (["127.0.0.0/8"], "127.0.0.1", "198.51.100.7, 127.0.0.2", "198.51.100.7"),
        (["127.0.0.1"], "127.0.0.1", "junk", "127.0.0.1"),
        ([], "2001:db8::1:2", "", "2001:db8::"),
    ],
)
def test_the_proxy_header_counts_only_where_configured(
    rf, settings, proxies, peer, forwarded, client
):
    settings.TRUSTED_PROXIES = proxies
    assert client_address(rf.get("/", REMOTE_ADDR=peer, HTTP_X_FORWARDED_FOR=forwarded)) == client


def test_pdfs_are_limited_per_client(limits_on, client, api):
    assert {client.get(url("datasheet", NUT)).status_code for _ in range(30)} == {200}
    page, reply = client.get(url("datasheet", NUT)), api(NUT, "datasheet")
    assert (page.status_code, reply.status_code, reply["Retry-After"]) == (429, 429, "50")
    assert "Too many requests" in page.text
    assert client.get(url("datasheet", NUT), REMOTE_ADDR="127.0.0.2").status_code == 200


def test_enquiries_are_limited_per_client(limits_on, client):
    assert [enquire(client, NUT).response.status_code for _ in range(11)] == [200] * 10 + [429]


@pytest.mark.parametrize("path", ["/sign-in/", "/admin/login/"])
def test_sign_in_is_throttled(client, path):
    make_user("someone", "editor", password=PASSWORD)
    for _ in range(5):
        client.post(path, {"username": "someone", "password": "wrong"})
    response = client.post(path, {"username": "someone", "password": PASSWORD})
    assert (response.status_code, response["Retry-After"]) == (429, "900")


def test_a_password_is_reset_by_mail_to_the_public_address(client, smtp, settings):
    settings.PUBLIC_URL, settings.ALLOWED_HOSTS = "https://drives.example.com", ["*"]
    make_user("someone", "agent", email="someone@example.com", password="forgotten")
    client.post(
        "/password/reset/", {"email": "someone@example.com"}, headers={"Host": "other.example"}
    )
    send_due_mail()
    path = re.search(r"https://drives\.example\.com(/\S+)", smtp.mails[0].get_content())[1]
    page = Page(client, path).submit(
        None, form="account", new_password1=PASSWORD, new_password2=PASSWORD
    )
    assert (
        page.submit(None, form="account", username="someone", password=PASSWORD).path == "/sales/"
    )
    assert "used up" in Page(Client(), path).text


def test_a_reset_stays_in_the_chosen_language(client, smtp):
    make_user("someone", "agent", email="someone@example.com", password="forgotten")
    asked = Page(client, "/password/reset/?language=de").submit(
        None, form="account", email="someone@example.com"
    )
    send_due_mail()
    form = Page(client, re.search(r"(/password/\S+)", smtp.mails[0].get_content())[1])
    done = form.submit(None, form="account", new_password1=PASSWORD, new_password2=PASSWORD)
    assert [page.response["Content-Language"] for page in (asked, form, done)] == ["de"] * 3
    assert done.path == "/sign-in/"


def test_a_full_line_of_pdfs_gets_a_503(api, monkeypatch):
    monkeypatch.setattr(pdf._short_lane, "_line", threading.Semaphore(0))
    response = api(NUT | {"mass_kg": 1.234}, "datasheet")
    assert (response.status_code, response["Retry-After"]) == (503, "5")


def test_a_slow_rendering_is_stopped_and_the_next_one_works(api, monkeypatch):
    with monkeypatch.context() as patch:
        patch.setattr(pdf, "LONGEST_RENDERING_S", 0.0)
        failed = api(NUT | {"mass_kg": 1.235}, "datasheet")
    assert (failed.status_code, "Retry-After" in failed) == (500, False)
    assert failed.json()["detail"].startswith("The PDF could not be made: its renderer failed")
    assert api(NUT | {"mass_kg": 1.235}, "datasheet").status_code == 200


@pytest.mark.parametrize(
    ("path", "size"),
    [
        ("/api/v1/quotes", 1_000_001),
        ("/enquiry/", 1_000_001),
        ("/sales/", 5_000_001),
        ("/admin/", 21_000_001),
    ],
)
def test_a_large_body_is_refused(client, path, size):
    assert client.generic("POST", path, bytes(size)).status_code == 413


def test_friendly_error_pages(editor, monkeypatch):
    assert "does not have the role" in editor.get("/sales/").text
    assert "form has expired" in Client(enforce_csrf_checks=True).post("/sign-in/").text
    assert Client().get("/", headers={"Host": "other.example"}).status_code == 400
    monkeypatch.setattr(step_views, "current_catalog", lambda: 1 / 0)
    response = Client(raise_request_exception=False).get("/?language=de")
    assert (response.status_code, "Bei uns ist etwas schiefgegangen" in response.text) == (
        500,
        True,
    )


def test_the_policy_is_strict(client):
    policy = client.get("/")["Content-Security-Policy"]
    assert "default-src 'none'" in policy
    assert "unsafe" not in policy


def test_a_logged_exception_loses_its_message():
    address = "buyer@example.com"
    try:
        raise ValueError(address)
    except ValueError:
        record = logging.LogRecord("x", logging.ERROR, "", 0, "Failed", (), sys.exc_info())
    line = ImpersonalFormatter().format(record)
    assert ("ValueError" in line, address in line) == (True, False)


@pytest.mark.parametrize(
    "path",
    [
        "/admin/catalog/unittype/%00/change/",
        "/admin/catalog/family/a%00/history/",
        "/admin/catalog/unittype/?name=%00",
        "/admin/catalog/unittype/?q=%00",
        "/catalog/%00/",
    ],
)
def test_a_nul_in_an_address_finds_nothing(editor, path):
    assert editor.get(path).status_code == 404


def test_a_body_that_the_server_cannot_measure_needs_a_length(client):
    reply = client.generic("POST", "/api/v1/selection", headers={"Transfer-Encoding": "chunked"})
    assert (reply.status_code, "Content-Length" in reply.json()["detail"]) == (411, True)
