"""Sites of the first release, made from its backup, with and without edits by staff."""

import json
import zipfile
from itertools import product

import pytest

from tests.operating.test_nothing_lost import FIRST_RELEASE
from tests.server import ringdrive

pytestmark = pytest.mark.slow("upgrade")

# Prints whether each newest version equals its row, links included, then reverts the hazards.
_REVERTS = """
from catalog.models import Advice
def links(rows, name): return sorted(getattr(row, name) for row in rows)
print(all(
    row.history.first().body == row.body
    and links(row.history.first().series.all(), 'series_id') == links(row.series.all(), 'pk')
    and row.history.first().not_for_types.count() == row.not_for_types.count()
    for row in Advice.objects.filter(family='RG')
))
for row in Advice.objects.filter(can_injure=True):
    row.history.earliest().instance.save()
print(Advice.objects.filter(can_injure=True).count())
"""


def edited_backup(path, edit):
    """`edit` changes a table's row in place, or returns True to delete it."""
    with zipfile.ZipFile(FIRST_RELEASE) as source, zipfile.ZipFile(path, "w") as copy:
        manifest = source.read("manifest.json").decode()
        for name in set(source.namelist()) - {"manifest.json"}:
            table = name.removeprefix("tables/").removesuffix(".jsonl")
            rows = [json.loads(line) for line in source.read(name).splitlines()]
            kept = [row for row in rows if not edit(table, row)]
            manifest = manifest.replace(f'"{table}": {len(rows)}', f'"{table}": {len(kept)}')
            copy.writestr(name, "".join(json.dumps(row) + "\n" for row in kept))
        copy.writestr("manifest.json", manifest)
    return path


def differences_after(backup, folder, database):
    ringdrive(folder, "restore", backup, DATABASE_URL=database.url)
    return ringdrive(folder, "diff_catalog", DATABASE_URL=database.url).stdout.splitlines()


def test_an_untouched_catalog_becomes_the_shipped_one(tmp_path, database):
    lines = differences_after(FIRST_RELEASE, tmp_path, database)
    assert lines == ["The live catalog is the shipped one."]
    assert database.query("SELECT number FROM catalog_revision") == [(8,)]
    shell = ringdrive(tmp_path, "shell", "-v0", "-c", _REVERTS, DATABASE_URL=database.url)
    assert shell.stdout.split() == ["True", "5"]


def test_an_old_site_gets_motors_and_blocks_and_its_editors_may_keep_them(tmp_path, database):
    ringdrive(tmp_path, "restore", FIRST_RELEASE, DATABASE_URL=database.url)
    torques = dict(database.query("SELECT name, rated_torque_nm FROM catalog_motor"))
    assert (len(torques), torques["Servo 400 W"]) == (9, 1.27)
    reasons = database.query("SELECT history_change_reason FROM catalog_historicalmotor")
    assert reasons == [("Shipped with an upgrade",)] * 9
    widths = dict(database.query("SELECT name, width_mm FROM catalog_bearingblock"))
    assert (len(widths), widths["UCP202"]) == (11, 38)
    granted = database.query(
        "SELECT g.name, p.codename FROM auth_group g "
        "JOIN auth_group_permissions link ON link.group_id = g.id "
        "JOIN auth_permission p ON p.id = link.permission_id WHERE p.codename LIKE '%motor' "
        "OR p.codename LIKE '%block'"
    )
    rights = product(("add", "change", "delete", "view"), ("motor", "bearingblock"))
    assert set(granted) == {("editor", f"{to}_{table}") for to, table in rights}


def test_edits_and_deletions_stay(tmp_path, database):
    def edit(table, row):
        if table == "catalog.family" and row["code"] == "RS":
            row["sag_limit_mm_per_m"] = 2.5
        if table != "catalog.advice":
            return False
        if (row["family_id"], row["topic"]) in {("RS", "brake"), (None, "coupling")}:
            row["body"] = "Ask us."
        if row["topic"] == "safety":
            row["topic"] = "guards"
        return row["topic"] == "anti_rotation"

    lines = differences_after(edited_backup(tmp_path / "old.zip", edit), tmp_path, database)
    assert {line.partition(":")[0] for line in lines} == {
        "family RS, sag_limit_mm_per_m",
        "family RS, sag_fails_mm_per_m",
        "advice RS brake, body",
        "advice RS brake, body_de",
        "advice RS coupling, body",
        "advice RG coupling, body",
        "advice RS anti_rotation",
        "advice RG anti_rotation",
        "advice safety",
        "advice guards",
    }
    hazards = database.query("SELECT topic, body FROM catalog_advice WHERE can_injure")
    assert ("brake", "Ask us.") in hazards
    assert "guards" in dict(hazards)
