import pytest


@pytest.fixture(autouse=True)
def no_database(request):
    """pytest-django refuses every query of a test that has not asked for the database."""
    asks = "django_db_setup" in request.fixturenames or request.node.get_closest_marker("django_db")
    assert not asks, "Sizing works without a database. Use the `shipped` snapshot."
