"""Brings the bearing blocks, the pitch difference and two wider warnings to existing sites."""

from typing import Any

from django.db import migrations

from catalog.upgrading import ShippedRows, has_catalog, move_revision

FIELDS = (
    "bore_mm",
    "width_mm",
    "centre_height_mm",
    "base_length_mm",
    "bolt_spacing_mm",
    "height_mm",
    "source",
)
SMALL = "NopSCADlib's table of KP blocks"
LARGE = "FYH catalog 3300; Timken and NSK agree within 2 mm of height"
BLOCKS = {
    "KP08": (8, 13, 15, 55, 42, 29, SMALL),
    "KP000": (10, 16, 18, 67, 53, 35, SMALL),
    "UCP202": (15, 38, 30.2, 127, 95, 60, LARGE),
    "UCP204": (20, 38, 33.3, 127, 95, 64, LARGE),
    "UCP205": (25, 38, 36.5, 140, 105, 71, LARGE),
    "UCP206": (30, 48, 42.9, 165, 121, 84, LARGE),
    "UCP207": (35, 48, 47.6, 167, 127, 93, LARGE),
    "UCP208": (40, 54, 49.2, 184, 137, 98, LARGE),
    "UCP210": (50, 60, 57.2, 206, 159, 113, LARGE),
    "UCP212": (60, 70, 69.8, 241, 184, 138, LARGE),
    "UCP216": (80, 78, 88.9, 292, 232, 174, LARGE),
}
WIDER_CONDITIONS = {
    ("RS", "brake"): ("inclined", "pulled"),
    (None, "lever_drops_load"): ("inclined_with_lever", "pulled_with_lever"),
}


def upgrade(apps: Any, schema_editor: Any) -> None:
    if not has_catalog(apps):
        return
    blocks, advice = ShippedRows(apps, "BearingBlock"), ShippedRows(apps, "Advice")
    for name, values in BLOCKS.items():
        blocks.add({"name": name}, dict(zip(FIELDS, values, strict=True)))
    ShippedRows(apps, "Family").backfill({"code": "RS"}, pitch_difference_percent=2)
    for (family, topic), (old, new) in WIDER_CONDITIONS.items():
        key = {"family_id": family, "topic": topic}
        advice.correct(key, {"condition": old}, {"condition": new})
    move_revision(apps)


class Migration(migrations.Migration):
    dependencies = [("catalog", "0010_bearing_blocks")]

    operations = [migrations.RunPython(upgrade, migrations.RunPython.noop)]
