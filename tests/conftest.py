import gc
from types import SimpleNamespace
from uuid import uuid4

import pytest
from django.apps import apps
from django.conf import settings
from django.db.models.signals import post_migrate
from django.test import Client
from hypothesis import HealthCheck
from hypothesis import settings as hypothesis_settings
from hypothesis.internal.conjecture import providers

from catalog.loading import load_shipped_catalog
from configurator.accounts.roles import make_user
from configurator.quotes.issuing import letters
from configurator.sizing.asking.answers import read_application
from configurator.sizing.selection import select
from tests.shipped import shipped_snapshot
from tests.smtp import mail_server

hypothesis_settings.register_profile(
    "seeded",
    derandomize=True,
    deadline=None,
    database=None,
    suppress_health_check=list(HealthCheck),
)
hypothesis_settings.load_profile("seeded")
# Hypothesis mixes the literals of every module imported so far into its examples, and has no
# setting against that. With an empty pool, a test draws the same alone as in the whole run.
providers._get_local_constants = lambda: providers._local_constants


def pytest_addoption(parser):
    parser.addoption("--all", action="store_true", help="also run the tests that are marked slow")


def pytest_collection_modifyitems(config, items):
    if not config.getoption("--all"):
        for item in items:
            if slow := item.get_closest_marker("slow"):
                item.add_marker(pytest.mark.skip(f"{slow.args[0]} tests run with --all"))


def pytest_collection_finish():
    """As in the server, garbage is not looked for among all that was imported."""
    gc.freeze()
    gc.set_threshold(10_000)


@pytest.fixture(scope="session")
def django_db_setup(django_db_setup, django_db_blocker):
    """The catalog is loaded again after each flush, so that tests can run in any order."""

    def load(**kwargs):
        load_shipped_catalog(settings.SHIPPED_CATALOG_DIR)

    with django_db_blocker.unblock():
        load()
    post_migrate.connect(load, apps.get_app_config("catalog"), weak=False)


@pytest.fixture
def committed_db(transactional_db):
    """For tests with several connections. Each of them empties the database when it ends."""


@pytest.fixture
def real_pdfs():
    """A test that reads a quote's PDF asks for this."""


@pytest.fixture(autouse=True)
def _unrendered_quotes(request, monkeypatch):
    """No reader opens what stands in for a quote's PDF, and no two of those are alike."""
    if "real_pdfs" not in request.fixturenames:
        monkeypatch.setattr(letters, "letter_pdf", lambda *args, **kwargs: uuid4().hex.encode())
        sheets = vars(letters.datasheets) | {"to_pdf": lambda *args, **kwargs: b""}
        monkeypatch.setattr(letters, "datasheets", SimpleNamespace(**sheets))


@pytest.fixture(scope="session")
def shipped():
    return shipped_snapshot()


@pytest.fixture(scope="session")
def size(shipped):
    def size(base, catalog=shipped, **changes):
        return select(read_application(base | changes, catalog), catalog)

    return size


@pytest.fixture
def signed_in(db):
    """A client for a new user of a role."""

    def signed_in(role, name=None):
        client = Client()
        client.user = make_user(name or role, role, email=f"{name or role}@example.com")
        client.force_login(client.user, "django.contrib.auth.backends.ModelBackend")
        return client

    return signed_in


@pytest.fixture
def agent(signed_in):
    return signed_in("agent")


@pytest.fixture
def editor(signed_in):
    return signed_in("editor")


@pytest.fixture
def api(client, db):
    def post(answers, route="selection"):
        return client.post(f"/api/v1/{route}", answers, content_type="application/json")

    return post


@pytest.fixture
def smtp(settings):
    with mail_server() as server:
        settings.EMAIL_BACKEND = "django.core.mail.backends.smtp.EmailBackend"
        settings.EMAIL_HOST, settings.EMAIL_PORT = "127.0.0.1", server.port
        settings.MAIL_SERVER_IS_GIVEN, settings.DEFAULT_FROM_EMAIL = True, "site@example.com"
        yield server
