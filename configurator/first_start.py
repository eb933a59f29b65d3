"""Making a data folder ready, whether it is empty or from an older release."""

import secrets

from django.contrib.auth.models import User
from django.core.management import call_command
from django.db import transaction

ADMIN_NAME = "admin"


def prepare_database() -> None:
    call_command("migrate", interactive=False, verbosity=0)
    call_command("load_catalog", verbosity=0)


def random_password() -> str:
    return secrets.token_urlsafe(12)


@transaction.atomic
def make_first_admin() -> str | None:
    """Return the new admin's password, or None where the site has an admin already."""
    if User.objects.filter(is_superuser=True).exists() or User.objects.filter(username=ADMIN_NAME):
        return None
    password = random_password()
    User.objects.create_superuser(ADMIN_NAME, password=password)
    return password
