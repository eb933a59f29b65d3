"""Making a data folder ready, whether it is empty or from an older release."""

import fcntl
from collections.abc import Iterator
from contextlib import contextmanager

from django.conf import settings
from django.contrib.auth.models import User
from django.core.management import call_command
from django.db import connection, transaction
from django.db.models import Q

from catalog.loading import load_shipped_catalog
from configurator.accounts.roles import ROLES, random_password, role_group
from configurator.models import SiteSecret
from configurator.operating.data_folder import replace_secret_key

ADMIN_NAME = "admin"
_ADVISORY_LOCK = 0x52494E47


@contextmanager
def alone() -> Iterator[None]:
    """Two hosts or commands that start at once must not both migrate."""
    if connection.vendor == "postgresql":
        with connection.cursor() as cursor:
            cursor.execute("SELECT pg_advisory_lock(%s)", [_ADVISORY_LOCK])
            try:
                yield
            finally:
                cursor.execute("SELECT pg_advisory_unlock(%s)", [_ADVISORY_LOCK])
    else:
        with (settings.DATA_DIR / "start.lock").open("w") as lock:
            fcntl.flock(lock, fcntl.LOCK_EX)
            yield


def prepare_database() -> None:
    with alone():
        call_command("migrate", interactive=False, verbosity=0)
        load_shipped_catalog(settings.SHIPPED_CATALOG_DIR)
        for role in ROLES:
            role_group(role)
        if not settings.SECRET_KEY_IS_GIVEN:
            _share_secret_key()


def _share_secret_key() -> None:
    shared, _ = SiteSecret.objects.get_or_create(pk=1, defaults={"key": settings.SECRET_KEY})
    if shared.key != settings.SECRET_KEY:
        replace_secret_key(settings.DATA_DIR, shared.key)
        settings.SECRET_KEY = shared.key


def make_first_admin() -> str | None:
    """Return the new admin's password, or None where the site has an admin already."""
    with alone(), transaction.atomic():
        if User.objects.filter(Q(is_superuser=True) | Q(username=ADMIN_NAME)).exists():
            return None
        password = random_password()
        User.objects.create_superuser(ADMIN_NAME, password=password)
        return password
