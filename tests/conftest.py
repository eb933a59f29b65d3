import pytest
from django.conf import settings
from django.test import Client
from hypothesis import HealthCheck
from hypothesis import settings as hypothesis_settings

from catalog.loading import load_shipped_catalog
from configurator.accounts.roles import make_user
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


@pytest.fixture(scope="session")
def django_db_setup(django_db_setup, django_db_blocker):
    with django_db_blocker.unblock():
        load_shipped_catalog(settings.SHIPPED_CATALOG_DIR)


@pytest.fixture
def committed_db(transactional_db):
    """For tests with several connections. Each of them empties the database when it ends."""
    load_shipped_catalog(settings.SHIPPED_CATALOG_DIR)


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
