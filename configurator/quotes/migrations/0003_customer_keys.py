from typing import Any

from django.conf import settings
from django.db import migrations, models

from catalog.pasted_text import without_invisibles
from configurator.quotes.spelling import spelling_key


def fill_keys(apps: Any, schema_editor: Any) -> None:
    customers = apps.get_model("quotes", "Customer").objects.using(schema_editor.connection.alias)
    for key, name, email in list(
        customers.filter(erased_at=None).values_list("pk", "name", "email")
    ):
        customers.filter(pk=key).update(name_key=spelling_key(name), email_key=spelling_key(email))


def drop_invisibles_from_search(apps: Any, schema_editor: Any) -> None:
    for model, field in (
        ("Customer", "search_text"),
        ("Enquiry", "search_text"),
        ("QuoteIndex", "text"),
    ):
        rows = apps.get_model("quotes", model).objects.using(schema_editor.connection.alias)
        for key, words in list(rows.values_list("pk", field)):
            if not words.isascii():
                rows.filter(pk=key).update(
                    **{field: " ".join(map(without_invisibles, words.split()))}
                )


def take_units_from_enquiries(apps: Any, schema_editor: Any) -> None:
    """Issued quotes stay metric, as their datasheets are."""
    database = schema_editor.connection.alias
    customers, quotes = (
        apps.get_model("quotes", model).objects.using(database) for model in ("Customer", "Quote")
    )
    customers.filter(enquiries__unit_system="us", erased_at=None).update(unit_system="us")
    quotes.filter(status="draft", enquiry__unit_system="us").update(unit_system="us")


class Migration(migrations.Migration):
    dependencies = [
        ("quotes", "0002_terms"),
        migrations.swappable_dependency(settings.AUTH_USER_MODEL),
    ]

    operations = [
        migrations.RemoveIndex(
            model_name="customer",
            name="customer_by_name",
        ),
        migrations.AddField(
            model_name="customer",
            name="email_key",
            field=models.CharField(default="", editable=False, max_length=64),
        ),
        migrations.AddField(
            model_name="customer",
            name="name_key",
            field=models.CharField(default="", editable=False, max_length=64),
        ),
        migrations.AddIndex(
            model_name="customer",
            index=models.Index(fields=["name_key"], name="customer_by_name_key"),
        ),
        migrations.AddIndex(
            model_name="customer",
            index=models.Index(fields=["email_key"], name="customer_by_email_key"),
        ),
        migrations.RunPython(fill_keys, migrations.RunPython.noop),
        migrations.RunPython(drop_invisibles_from_search, migrations.RunPython.noop),
        migrations.RunPython(take_units_from_enquiries, migrations.RunPython.noop),
    ]
