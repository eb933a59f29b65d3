from typing import Any

from django.db import migrations

from configurator.quotes import triggers


def take_off(apps: Any, editor: Any) -> None:
    triggers.thaw()


class Migration(migrations.Migration):
    """The triggers are made after the last migration. Going back past this one removes them."""

    dependencies = [
        ("quotes", "0006_pasted_text"),
    ]

    operations = [
        migrations.RunPython(migrations.RunPython.noop, take_off),
    ]
