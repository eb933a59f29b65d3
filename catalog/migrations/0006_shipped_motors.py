"""Brings the shipped motors to sites that have a catalog already."""

from typing import Any

from django.db import migrations

from catalog.upgrading import ShippedRows, has_catalog, move_revision

FIELDS = (
    "rated_power_w",
    "rated_speed_rpm",
    "rated_torque_nm",
    "peak_torque_nm",
    "rotor_inertia_kg_cm2",
    "source",
)
MOTORS = {
    "Servo 50 W": (50, 3000, 0.159, 0.557, 0.0395, "Yaskawa SGM7J-A5A"),
    "Servo 100 W": (100, 3000, 0.318, 1.11, 0.0659, "Yaskawa SGM7J-01A"),
    "Servo 200 W": (200, 3000, 0.637, 2.23, 0.263, "Yaskawa SGM7J-02A"),
    "Servo 400 W": (400, 3000, 1.27, 4.46, 0.486, "Yaskawa SGM7J-04A"),
    "Servo 750 W": (750, 3000, 2.39, 8.36, 1.59, "Yaskawa SGM7J-08A"),
    "Servo 1 kW": (1000, 3000, 3.18, 9.54, 1.74, "Yaskawa SGMSH-10A"),
    "Servo 1.5 kW": (1500, 3000, 4.9, 14.7, 2, "Yaskawa SGM7A-15A"),
    "Servo 2 kW": (2000, 3000, 6.36, 19.1, 2.47, "Yaskawa SGM7A-20A"),
    "Servo 3 kW": (3000, 3000, 9.8, 29.4, 7, "Yaskawa SGM7A-30A"),
}


def upgrade(apps: Any, schema_editor: Any) -> None:
    if not has_catalog(apps):
        return
    motors = ShippedRows(apps, "Motor")
    for name, values in MOTORS.items():
        motors.add({"name": name}, dict(zip(FIELDS, values, strict=True)))
    move_revision(apps)


class Migration(migrations.Migration):
    dependencies = [("catalog", "0005_motors")]

    operations = [migrations.RunPython(upgrade, migrations.RunPython.noop)]
