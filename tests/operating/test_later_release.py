"""An old backup restores under a release whose search reads a field that the backup lacks."""

import shutil
import subprocess
import sys

import pytest

from tests.operating.test_nothing_lost import FIRST_RELEASE
from tests.server import environment

_MIGRATION = """
from django.db import migrations, models
class Migration(migrations.Migration):
    dependencies = [("quotes", {last!r})]
    operations = [
        migrations.AddField("customer", "town", models.CharField(max_length=40, default="Kiel"))
    ]
"""
_LATER_RELEASE = """
import os, sys, django
os.environ["DJANGO_SETTINGS_MODULE"] = "configurator.settings"
django.setup()
from django.conf import settings
from django.core.management import call_command
from django.db import models
from configurator.quotes.models import Customer, LedgerRow
sys.path.append(sys.argv[1])
settings.MIGRATION_MODULES = {"quotes": "later"}
Customer.add_to_class("town", models.CharField(max_length=40, default="Kiel"))
Customer.SEARCHED += ("town",)
call_command("restore", sys.argv[2])
print(Customer.objects.filter(search_text__contains="kiel").count(), LedgerRow.objects.count())
"""


@pytest.mark.slow("upgrade")
def test_a_new_searchable_field_is_found_after_a_restore(tmp_path, database, settings):
    later = shutil.copytree(settings.PACKAGE_DIR / "quotes" / "migrations", tmp_path / "later")
    last = max(later.glob("0*.py")).stem
    (later / "9999_town.py").write_text(_MIGRATION.format(last=last))
    done = subprocess.run(
        [sys.executable, "-c", _LATER_RELEASE, tmp_path, FIRST_RELEASE],
        env=environment(tmp_path, DATABASE_URL=database.url),
        capture_output=True,
        text=True,
        check=False,
    )
    # The backup has one customer, with a quote and a draft.
    assert done.stdout.split()[-2:] == ["1", "2"], done.stderr
