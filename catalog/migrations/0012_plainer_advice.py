"""Brings plainer wording of the advice on the brake and the shaft to existing sites."""

from typing import Any

from django.db import migrations

from catalog.upgrading import ShippedRows, has_catalog, move_revision

BRAKE = "The load can turn the shaft backwards: use a brake motor. "
BRAKE_DE = "Die Last kann die Welle rückwärts drehen: Verwenden Sie einen Bremsmotor. "
OLD_BRAKE = {
    "body": BRAKE + "Consider one more nut than the load needs.",
    "body_de": BRAKE_DE + "Erwägen Sie eine Mutter mehr, als die Last braucht.",
}
NEW_BRAKE = {
    "body": BRAKE + "One more nut adds reserve against slipping.",
    "body_de": BRAKE_DE + "Eine weitere Mutter gibt Reserve gegen Rutschen.",
}
SHAFT_DE = (
    "Verwenden Sie eine induktiv gehärtete, geschliffene Stahlwelle mit mindestens 50 HRC: "
    "Toleranz h6, Rundheit innerhalb der halben Toleranz h6, Rundlauf höchstens 0,1 mm/m. "
    "Versehen Sie {end} mit einer Fase{angle}."
)


def upgrade(apps: Any, schema_editor: Any) -> None:
    if not has_catalog(apps):
        return
    advice = ShippedRows(apps, "Advice")
    advice.correct({"family_id": "RS", "topic": "brake"}, OLD_BRAKE, NEW_BRAKE)
    for family, angle in (("RS", ""), ("RG", " von 30°")):
        old, new = (
            {"body_de": SHAFT_DE.format(end=end, angle=angle)}
            for end in ("das Einführende", "das Wellenende auf der Montageseite")
        )
        advice.correct({"family_id": family, "topic": "shaft"}, old, new)
    move_revision(apps)


class Migration(migrations.Migration):
    dependencies = [("catalog", "0011_shipped_bearing_blocks")]

    operations = [migrations.RunPython(upgrade, migrations.RunPython.noop)]
