"""Each recipient of a stored mail takes over the state of that mail."""

from typing import Any

from django.db import migrations


def one_for_each_recipient(apps: Any, schema_editor: Any) -> None:
    delivery = apps.get_model("configurator", "Delivery")
    mails = apps.get_model("configurator", "OutgoingMail").objects.order_by("pk")
    rows = mails.values_list("pk", "recipients", "status", "last_error")
    delivery.objects.bulk_create(
        (
            delivery(mail_id=key, address=address, status=status, answer=error)
            for key, recipients, status, error in rows
            for address in dict.fromkeys(recipients)
        ),
        batch_size=500,
    )


class Migration(migrations.Migration):
    dependencies = (("configurator", "0002_deliveries"),)
    operations = (migrations.RunPython(one_for_each_recipient, migrations.RunPython.noop),)
