from decimal import Decimal

import pytest
from django.contrib import admin
from django.core.files.uploadedfile import SimpleUploadedFile
from django.urls import reverse

from catalog.models import Advice, Feature, Price, ShaftMaterial, TypeFile
from catalog.spreadsheets.prices import plan_prices
from catalog.spreadsheets.types import plan_types
from tests.catalog.pages import confirm, form_of, submit, unit
from tests.desk import list_price
from tests.forms import Page

pytestmark = pytest.mark.django_db

UNDOES = "Saving would undo later changes"


def latest(editor, link):
    return Page(editor, "/admin/changes/").follow(link)


def test_an_import_is_previewed_recorded_and_revertible(editor):
    upload = SimpleUploadedFile("new.csv", b"type;idle_torque_ncm;q_mm\nRS4-60-3;2000;\n")
    preview = submit(Page(editor, "/admin/catalog/unittype/import/"), file=upload)
    assert "RS4-60-3 idle_torque_ncm 200 2000 q_mm 15 cleared" in preview.text
    assert "Confirm the implausible figures" in submit(preview).text
    assert unit("RS4-60-3").idle_torque_ncm == 200
    submit(preview, confirmed="on")
    assert "imported already" in submit(preview, confirmed="on").text

    log = Page(editor, "/admin/changes/")
    assert (
        "editor Type RS4-60-3 : changed (Import of new.csv onto revision 1) "
        "idling torque (Ncm): 200 → 2000" in log.text
    )
    confirm(submit(log.follow("Revert")))
    assert (unit("RS4-60-3").idle_torque_ncm, unit("RS4-60-3").q_mm) == (200, 15)


def test_revert_brings_back_restrictions_and_deleted_rows(editor):
    rollers = Feature.objects.get(key="steady_rollers")
    before = rollers.history.first()
    submit(form_of(editor, rollers), not_for_types=[])
    submit(
        Page(editor, reverse("admin:catalog_feature_simple_history", args=[rollers.pk, before.pk]))
    )
    assert rollers.not_for_types.count() == 2
    Advice.objects.get(topic="housing").delete()
    submit(Page(editor, "/admin/changes/").follow("Revert"))
    assert Advice.objects.filter(topic="housing").exists()


def test_a_form_left_open_does_not_silently_undo_a_colleagues_change(editor):
    left_open = form_of(editor, unit("RG3-40-2"))
    plan_types(b"type,mass_kg\nRG3-40-2,7.5\n").apply()
    held = submit(left_open, note="Seen in a brochure")
    assert f"{UNDOES} Mass (kg) has since gone from empty to 7.5" in held.text
    assert (unit("RG3-40-2").mass_kg, held.value("note", None)) == (7.5, "Seen in a brochure")
    assert "was changed successfully" in submit(held, mass_kg="7.5").text
    assert (unit("RG3-40-2").mass_kg, unit("RG3-40-2").note) == (7.5, "Seen in a brochure")


def test_a_colleagues_restriction_is_undone_only_when_confirmed(editor):
    rollers = Feature.objects.get(key="steady_rollers")
    left_open = form_of(editor, rollers)
    submit(form_of(editor, rollers), not_for_types=[unit("RS4-60-3").pk])
    held = submit(left_open, position="7")
    assert "from RS3-08-4, RS4-08-4 to RS4-60-3" in held.text
    confirm(held)
    assert rollers.not_for_types.count() == 2


def test_reverting_one_change_names_the_later_ones_that_would_go_with_it(editor):
    submit(form_of(editor, unit("RS4-60-3")), q_mm="16")
    address = Page(editor, "/admin/changes/").address_of("Revert")
    confirm(submit(form_of(editor, unit("RS4-60-3")), mass_kg="20"))
    held = submit(Page(editor, address))
    assert f"{UNDOES} Mass (kg)" in held.text
    assert "depth q (mm) has since" not in held.text
    submit(held, mass_kg="20")
    assert (unit("RS4-60-3").q_mm, unit("RS4-60-3").mass_kg) == (15, 20)


def test_a_whole_import_of_types_is_reverted_and_other_changes_stay(editor):
    plan_types(b"type,k_mm\nRS4-60-3,33\n").apply(file_name="a.csv")
    plan_types(b"type,q_mm\nRS4-60-3,16\nRG3-40-2,9\nRS3-09-4,\n").apply(file_name="a.csv")
    confirm(submit(form_of(editor, unit("RS4-60-3")), mass_kg="20"))
    preview = latest(editor, "Revert the whole import")
    assert "would change 3 rows" in preview.text
    assert unit("RS4-60-3").q_mm == 16
    submit(preview)
    changed = unit("RS4-60-3")
    assert (changed.q_mm, changed.k_mm, changed.mass_kg) == (15, 33, 20)
    assert (unit("RG3-40-2").q_mm, unit("RS3-09-4").retired) == (None, True)


def test_a_whole_import_of_prices_is_reverted(editor):
    plan_prices(b"currency,type,price\nEUR,RS3-08-4,10.25\nEUR,RS4-08-4,20\n").apply()
    plan_prices(b"currency,type,price\nEUR,RS3-08-4,11\nEUR,RS4-08-4,\nEUR,RS4-15-4,30\n").apply()
    submit(latest(editor, "Revert the whole import"))
    assert dict(Price.objects.values_list("unit_type__name", "amount")) == {
        "RS3-08-4": Decimal("10.25"),
        "RS4-08-4": 20,
    }


@pytest.mark.parametrize("record", ["x", "1", "9" * 30])
def test_only_an_import_is_reverted_as_one(editor, record):
    assert editor.get(f"/admin/catalog/unittype/import/?revert={record}").status_code == 404


def test_a_deleted_row_does_not_come_back_beside_its_twin(editor):
    material = ShaftMaterial.objects.first()
    material.delete()
    address = Page(editor, "/admin/changes/").address_of("Revert")
    material.save()
    assert "already exists" in submit(Page(editor, address)).text


def test_a_price_of_a_deleted_material_cannot_come_back(editor):
    plan_prices(b"currency,material,shaft_diameter_mm,price\nEUR,Cf 53,20,5\n").apply()
    Price.objects.get().delete()
    address = Page(editor, "/admin/changes/").address_of("Revert")
    ShaftMaterial.objects.get(steel="Cf 53").delete()
    assert "Bring that back first" in Page(editor, address).text
    assert "Nothing was imported" in latest(editor, "Revert the whole import").text


@pytest.mark.parametrize(
    "model",
    [
        model
        for model in admin.site._registry
        if hasattr(model, "history") and model is not TypeFile
    ],
)
def test_every_kind_of_row_can_go_back_to_an_earlier_version(editor, model):
    list_price("1", "RS4-25-4")
    row = model.objects.first()
    submit(form_of(editor, row))
    earlier = form_of(editor, row).follow("History").follow("Go back to this version")
    assert "was changed successfully" in submit(earlier).text
