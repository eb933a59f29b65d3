from typing import Any

from django.db import migrations, models

from catalog.pasted_text import as_seen
from configurator.quotes import search

_ADDRESSES = (
    ("auth.User", "email"),
    ("catalog.Company", "email"),
    ("catalog.Company", "sales_email"),
    ("quotes.Customer", "email"),
    ("quotes.Enquiry", "email"),
)


def clean_addresses(apps: Any, editor: Any) -> None:
    for model, field in _ADDRESSES:
        rows = apps.get_model(model)._base_manager
        for key, address in list(rows.values_list("pk", field)):
            if as_seen(address) != address:
                rows.filter(pk=key).update(**{field: as_seen(address)})


def spell_anew(apps: Any, editor: Any) -> None:
    search.reindex(apps)


class Migration(migrations.Migration):
    dependencies = [
        ("auth", "0012_alter_user_first_name_max_length"),
        ("catalog", "0001_initial"),
        ("quotes", "0005_ledger"),
    ]

    operations = [
        migrations.AddField(
            model_name="quote", name="own_letterhead", field=models.JSONField(null=True)
        ),
        migrations.RunPython(clean_addresses, migrations.RunPython.noop),
        migrations.RunPython(spell_anew, migrations.RunPython.noop),
    ]
