"""Making a data folder ready, whether it is empty or from an older release."""

from contextlib import AbstractContextManager

from django.conf import settings
from django.contrib.auth.models import User
from django.core.management import call_command
from django.db import connection, transaction
from django.db.migrations.recorder import MigrationRecorder
from django.db.models import Q

from catalog.loading import load_shipped_catalog
from configurator.accounts.roles import ROLES, random_password, role_group
from configurator.models import SiteSecret
from configurator.operating.backups import holds_data
from configurator.operating.data_folder import replace_secret_key
from configurator.operating.id_counters import ids_kept
from configurator.operating.new_tables import create_tables
from configurator.services.turns import Turn, in_turn

ADMIN_NAME = "admin"


def alone() -> AbstractContextManager[None]:
    """Two hosts or commands that start at once must not both migrate."""
    return in_turn(Turn.START)


def prepare_database() -> bool:
    """Return whether this has made a new site."""
    with alone():
        is_new = not holds_data()
        if not MigrationRecorder(connection).applied_migrations():
            create_tables()
        with ids_kept():
            call_command("migrate", interactive=False, verbosity=0)
        load_shipped_catalog(settings.SHIPPED_CATALOG_DIR)
        for role in ROLES:
            role_group(role)
        if not settings.SECRET_KEY_IS_GIVEN:
            _share_secret_key()
    return is_new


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
