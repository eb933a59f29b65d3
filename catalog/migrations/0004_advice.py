"""Advice that was missing or untrue, and marks for what can injure and what is borrowed."""

from typing import Any

from django.db import migrations

from catalog.upgrading import ShippedRows, has_catalog, move_revision

HAZARDS = (
    (None, "lever_drops_load"),
    (None, "load_above_people"),
    (None, "safety"),
    ("RS", "brake"),
    ("RG", "brake"),
)
BORROWED_EXTRAS = (
    "adapter",
    "wipers",
    "felt_rings",
    "corrosion_protection",
    "grease_nipples",
    "special_paint",
)
BORROWED_ADVICE = ("coupling", "anti_rotation", "wipers")

OLD_BRAKE = {
    "body": (
        "The load can turn the shaft backwards, so use a brake motor. Consider a second"
        " nut as a reserve."
    ),
    "body_de": (
        "Die Last kann die Welle rückwärts drehen; verwenden Sie daher einen "
        "Bremsmotor. Erwägen Sie eine zweite Mutter als Reserve."
    ),
}
BRAKE = {
    "body": (
        "The load can turn the shaft backwards: use a brake motor. Consider one more "
        "nut than the load needs."
    ),
    "body_de": (
        "Die Last kann die Welle rückwärts drehen: Verwenden Sie einen Bremsmotor. "
        "Erwägen Sie eine Mutter mehr, als die Last braucht."
    ),
}
OLD_WIPERS = {
    "body": "Wipers make the unit longer: allow for length a1 in place of a.",
    "body_de": "Abstreifer verlängern die Einheit: Rechnen Sie mit der Länge a1 statt a.",
}
WIPERS = {
    "RS": {
        "body": (
            "Wipers make the unit longer: allow for length a1 in place of a. They stand up "
            "to +70 °C."
        ),
        "body_de": (
            "Abstreifer verlängern die Einheit: Rechnen Sie mit der Länge a1 statt a. Sie "
            "vertragen bis zu +70 °C."
        ),
    },
    "RG": {
        "body": (
            "Wipers make the unit longer; ask the maker by how much. They stand up to +70 °C."
        ),
        "body_de": (
            "Abstreifer verlängern die Einheit; fragen Sie den Hersteller, um wie viel. Sie"
            " vertragen bis zu +70 °C."
        ),
    },
}
# Early sites hold these German texts in an older wording.
REWORDED = {
    ("RG", "pitch_scale"): (
        (
            "Einstellungen unter 1 auf der zehnteiligen Skala verlegen schlecht. Ändern Sie"
            " für viel dünneres Material stattdessen die Übersetzung."
        ),
        (
            "Einstellungen unter 1 auf der zehnteiligen Skala ergeben ein schlechtes "
            "Wickelbild. Ändern Sie für viel dünneres Material stattdessen die Übersetzung."
        ),
    ),
    ("RG", "shaft"): (
        (
            "Verwenden Sie eine induktiv gehärtete, geschliffene Stahlwelle mit mindestens "
            "50 HRC: Toleranz h6, Rundheit innerhalb der halben Toleranz h6, Rundlauf "
            "höchstens 0,1 mm/m. Fasen Sie das Ende, das in die Einheit eingeführt wird, "
            "mit 30° an."
        ),
        (
            "Verwenden Sie eine induktiv gehärtete, geschliffene Stahlwelle mit mindestens "
            "50 HRC: Toleranz h6, Rundheit innerhalb der halben Toleranz h6, Rundlauf "
            "höchstens 0,1 mm/m. Versehen Sie das Einführende mit einer Fase von 30°."
        ),
    ),
    ("RS", "shaft"): (
        (
            "Verwenden Sie eine induktiv gehärtete, geschliffene Stahlwelle mit mindestens "
            "50 HRC: Toleranz h6, Rundheit innerhalb der halben Toleranz h6, Rundlauf "
            "höchstens 0,1 mm/m. Fasen Sie das Ende, das in die Einheit eingeführt wird, "
            "an."
        ),
        (
            "Verwenden Sie eine induktiv gehärtete, geschliffene Stahlwelle mit mindestens "
            "50 HRC: Toleranz h6, Rundheit innerhalb der halben Toleranz h6, Rundlauf "
            "höchstens 0,1 mm/m. Versehen Sie das Einführende mit einer Fase."
        ),
    ),
}
NEW_ADVICE: list[dict[str, Any]] = [
    {
        "family_id": None,
        "topic": "off_axis_load",
        "condition": "riding_load",
        "position": 31,
        "is_ours": True,
        "title": "Load beside the axis",
        "title_de": "Last neben der Achse",
        "body": (
            "A load beside the shaft's axis twists the unit and lowers its thrust. Keep it "
            "close to the axis, or give it its own carriage."
        ),
        "body_de": (
            "Eine Last neben der Wellenachse verkantet die Einheit und verringert ihre "
            "Schubkraft. Halten Sie die Last nah an der Achse, oder geben Sie ihr einen "
            "eigenen Schlitten."
        ),
    },
    {
        "family_id": "RG",
        "topic": "shaft_rotation",
        "condition": "one_way",
        "position": 22,
        "title": "Shaft rotation",
        "title_de": "Drehrichtung der Welle",
        "body": "The unit reverses only while the shaft turns the way that was ordered.",
        "body_de": (
            "Das Getriebe schaltet nur um, wenn die Welle in der bestellten Richtung dreht."
        ),
    },
    {
        "family_id": "RG",
        "topic": "end_stops",
        "condition": "instant",
        "position": 27,
        "title": "End stops",
        "title_de": "Endanschläge",
        "body": (
            "With instant reversal the stroke grows a little with pitch and speed. Set the "
            "end stops at working speed."
        ),
        "body_de": (
            "Bei Momentumschaltung wächst der Hub etwas mit Steigung und Geschwindigkeit. "
            "Stellen Sie die Endanschläge bei Arbeitsgeschwindigkeit ein."
        ),
    },
    {
        "family_id": "RG",
        "topic": "slip_limit",
        "condition": "slow_with_slip_limit",
        "position": 28,
        "title": "Slip limit",
        "title_de": "Rutschgrenze",
        "body": ("Below 300 rpm of the shaft, the thrust rises a little above the set value."),
        "body_de": (
            "Unter 300 U/min der Welle steigt die Schubkraft etwas über den eingestellten Wert."
        ),
    },
    {
        "family_id": "RG",
        "topic": "pressure_screw",
        "condition": "always",
        "position": 41,
        "series": ["RG"],
        "not_for_types": ["RG4-15-2", "RG4-20-2", "RG4-22-2", "RG4-30-2"],
        "title": "Inserting the shaft",
        "title_de": "Welle einführen",
        "body": (
            "On a unit with a pressure screw the shaft enters from one side only. See the "
            "maker's instructions."
        ),
        "body_de": (
            "Bei einem Getriebe mit Druckschraube wird die Welle nur von einer Seite "
            "eingeführt. Beachten Sie die Anleitung des Herstellers."
        ),
    },
    {
        "family_id": "RG",
        "topic": "set_screws",
        "condition": "set_screws",
        "position": 52,
        "title": "Set screws",
        "title_de": "Stellschrauben",
        "body": "The set screws can match the speed to a process, as for a flying cut.",
        "body_de": (
            "Mit den Stellschrauben lässt sich die Geschwindigkeit an einen Prozess "
            "anpassen, etwa für einen fliegenden Schnitt."
        ),
    },
    {
        "family_id": "RG",
        "topic": "cams",
        "condition": "slowdown",
        "position": 53,
        "title": "Cams",
        "title_de": "Kurven",
        "body": "Cams along the stroke can give any speed profile.",
        "body_de": "Kurven entlang des Hubs ermöglichen jeden Geschwindigkeitsverlauf.",
    },
]


def _key(family: str | None, topic: str) -> dict[str, Any]:
    return {"family_id": family, "topic": topic}


def _give_each_family_its_own(advice: ShippedRows, topic: str) -> None:
    """Both keep the wording that they had, staff's included; the traverse drives' is ours."""
    row = advice.find(_key(None, topic))
    if row is None or row.family_id:
        return
    copied = ("condition", "position", "title", "title_de", "body", "body_de", "can_injure")
    advice.add(
        _key("RG", row.topic),
        {name: getattr(row, name) for name in copied} | {"is_ours": True},
        series=row.series.all(),
        not_for_types=row.not_for_types.all(),
    )
    advice.backfill(_key(None, topic), family_id="RS")


def upgrade(apps: Any, schema_editor: Any) -> None:
    if not has_catalog(apps):
        return
    advice, features = ShippedRows(apps, "Advice"), ShippedRows(apps, "Feature")
    for family, topic in HAZARDS:
        advice.backfill(_key(family, topic), can_injure=True)
    for extra in BORROWED_EXTRAS:
        features.backfill({"family_id": "RG", "key": extra}, is_ours=True)
    for topic in BORROWED_ADVICE:
        _give_each_family_its_own(advice, topic)
    for family, wording in WIPERS.items():
        features.backfill({"family_id": family, "key": "wipers"}, max_temperature_c=70)
        advice.correct(_key(family, "wipers"), OLD_WIPERS, wording)
    advice.correct(_key("RS", "brake"), OLD_BRAKE, BRAKE)
    for (family, topic), (old, new) in REWORDED.items():
        advice.correct(_key(family, topic), {"body_de": old}, {"body_de": new})
    types = apps.get_model("catalog", "UnitType").objects
    for row in NEW_ADVICE:
        values = dict(row)
        series, names = values.pop("series", []), values.pop("not_for_types", [])
        key = _key(row["family_id"], row["topic"])
        advice.add(key, values, series=series, not_for_types=types.filter(name__in=names))
    move_revision(apps)


class Migration(migrations.Migration):
    dependencies = [("catalog", "0003_advice_conditions")]

    operations = [migrations.RunPython(upgrade, migrations.RunPython.noop)]
