import io
import re

import pytest
from django.conf import settings
from django.contrib import admin
from django.core.files.uploadedfile import SimpleUploadedFile
from django.db import IntegrityError
from django.urls import reverse
from PIL import Image
from pypdf import PdfReader

from catalog.loading import differences, load_shipped_catalog
from catalog.models import Advice, Company, Feature, Revision, Series, TypeFile, UnitType
from configurator.quotes.issuing import finalising
from configurator.services.live_catalog import current_catalog
from tests.catalog.pages import add_form, confirm, form_of, submit, unit
from tests.desk import draft, list_price
from tests.forms import Page
from tests.helpers import NUT, TRAVERSE, made_up_figures, pdf_text, url

pytestmark = pytest.mark.django_db


def recommended(api, answers=NUT):
    return (api(answers).json()["recommended"] or {}).get("type")


def test_an_editor_reaches_the_catalog_and_nothing_else(editor, agent):
    list_price("1", "RS4-25-4")
    for model in admin.site._registry:
        address = reverse(f"admin:{model._meta.app_label}_{model._meta.model_name}_changelist")
        is_catalog = model._meta.app_label == "catalog"
        assert editor.get(address, follow=True).status_code == (200 if is_catalog else 403)
        assert agent.get(address).url.startswith("/admin/login/")
        if is_catalog and (row := model.objects.first()):
            assert "was changed successfully" in submit(form_of(editor, row)).text
            assert form_of(editor, row).follow("History").response.status_code == 200
    assert "RS4-25-4" in Page(editor, "/admin/changes/").text


def test_the_front_page_shows_what_is_missing(editor):
    page = Page(editor, "/admin/")
    assert "RG3-30-2 idling torque (Ncm) , mass (kg) , reversal time (s)" in page.text
    assert "RS4-25-4" not in page.text
    assert page.address_of("mass (kg)").endswith("/change/#id_mass_kg")


def test_an_edit_shows_its_impact_and_then_changes_the_next_result(editor, agent, api):
    quote = draft(agent.user, NUT, name="Secret Ltd")
    page = submit(form_of(editor, unit("RS3-08-4")), max_shaft_speed_rpm="2000")
    assert (
        "Example “Measuring slide”: the recommendation goes from RS3-08-4 (suitable) to RS4-08-4"
        in page.text
    )
    assert f"Draft {quote.pk}: RS3-08-4 (suitable) becomes RS3-08-4 (not suitable)." in page.text
    assert "Secret" not in page.text
    assert (recommended(api), Revision.objects.get().number, unit("RS3-08-4").history.count()) == (
        "RS3-08-4",
        1,
        1,
    )
    confirm(page)
    assert (recommended(api), Revision.objects.get().number) == ("RS4-08-4", 2)


@pytest.mark.parametrize(
    ("fields", "warning"),
    [
        ({"idle_torque_ncm": "2000"}, "from 200 to 2000, a factor of ten"),
        ({"rated_thrust_n": "1299"}, "less thrust than the smaller RS4-50-3"),
    ],
)
def test_an_implausible_edit_needs_confirming(editor, fields, warning):
    page = submit(form_of(editor, unit("RS4-60-3")), **fields)
    assert warning in page.text
    token = re.search(r'name="confirmed" value="(\w+)"', page.response.text)[1]
    assert "Nothing is saved yet" in submit(page, confirmed=token, mass_kg="4.3").text
    assert "was changed successfully" in confirm(page).text


@pytest.mark.parametrize(
    "fields",
    [
        {"rated_thrust_n": -5},
        {"mass_kg": 0},
        {"a1_mm": 84},
        {"b_mm": 20},
        {"load_rating_n": float("inf")},
    ],
)
def test_no_impossible_rows(editor, fields):
    assert "Please correct the error" in submit(form_of(editor, unit("RS4-25-4")), **fields).text
    with pytest.raises(IntegrityError):
        UnitType.objects.filter(name="RS4-25-4").update(**fields)


@pytest.mark.parametrize(
    ("typed", "mass_kg"), [("2,5", 2.5), ("1.125", 1.125), ("0,085", 0.085), ("1,500", None)]
)
def test_a_figure_takes_either_decimal_mark(editor, typed, mass_kg):
    page = submit(form_of(editor, unit("RG3-80")), mass_kg=typed)
    assert unit("RG3-80").mass_kg == mass_kg
    assert ("may mean 1.5 or 1500" in page.text) == (mass_kg is None)


def test_no_form_has_a_field_that_drops_a_comma(editor):
    list_price("82.5", "RS4-25-4")
    for model in admin.site._registry:
        if model._meta.app_label == "catalog" and (row := model.objects.first()):
            assert 'type="number"' not in form_of(editor, row).response.text
    assert "RS4-25-4 82.50" in Page(editor, "/admin/catalog/price/").text


@pytest.mark.parametrize(("name", "twin"), [("RG3-30", "RG3-30-2"), ("RG3-50-0", "RG3-50")])
def test_a_name_that_differs_only_by_a_missing_category_is_no_new_type(editor, name, twin):
    upload = SimpleUploadedFile("a.csv", f"type,mass_kg\n{name},3\n".encode())
    page = submit(Page(editor, "/admin/catalog/unittype/import/"), file=upload)
    assert f"Row 2, column type: {twin} is already this type." in page.text


def test_a_pitch_step_that_no_type_has_needs_confirming(editor):
    assert (
        "above the largest pitch of every"
        in submit(add_form(editor, "pitchstep"), ratio="0,9").text
    )


def test_a_fault_of_a_fixed_field_is_said_at_the_top(editor):
    assert (
        "give the name RS4-25-3"
        in submit(form_of(editor, unit("RS4-25-4")), design_category="3").text
    )


@pytest.mark.parametrize("path", ["x/history/", "x/history/1/", "1/history/x/"])
def test_an_edited_history_address_is_not_found(editor, path):
    assert editor.get(f"/admin/catalog/unittype/{path}").status_code == 404


def test_a_family_without_types_on_offer_says_so(api, client):
    UnitType.objects.update(retired=True)
    assert "holds no type of this family" in Page(client, url("result", NUT)).text
    assert "holds no type of this family" in pdf_text(api(TRAVERSE, "datasheet").content)
    assert "retired" in Page(client, url("result", NUT | {"type": "RS3-08-4", "mass_kg": 900})).text


def test_a_relation_between_fields_has_its_message(editor):
    assert (
        "must be above the lowest"
        in submit(form_of(editor, Series.objects.get(pk="RS")), max_temperature_c="-20").text
    )


def test_a_new_type_feature_step_and_advice_need_no_code(editor, api, client):
    figures = {
        "rated_thrust_n": 60,
        "idle_torque_ncm": 1,
        "mass_kg": 0.1,
        "max_shaft_speed_rpm": 9000,
        "a_mm": 40,
    }
    name = {
        "name": "rs 3-9-4",
        "series": "RS",
        "rings": 3,
        "shaft_diameter_mm": 9,
        "design_category": 4,
    }
    submit(add_form(editor, "unittype"), **name, **figures, code_confirmed="on")
    size_8 = [unit("RS3-08-4").pk, unit("RS4-08-4").pk]
    submit(
        add_form(editor, "feature"),
        family="RS",
        key="heated",
        name="Heated housing",
        letter="T",
        not_for_types=size_8,
    )
    submit(add_form(editor, "pitchstep"), ratio="0.45")
    submit(
        add_form(editor, "advice"),
        title="New",
        body="Mind the gap.",
        topic="gap",
        condition="always",
    )

    page = Page(client, url("step", NUT, "all")).submit(
        "result", extras=["heated"], pitch_ratio="0.45"
    )
    assert "1 × RS3-09-4R4.05T" in page.text
    text = pdf_text(client.get(page.address_of("Download")).content)
    assert all(
        expected in text for expected in ("RS3-09-4R4.05T", "Heated housing", "Mind the gap.")
    )
    assert client.get("/api/v1/order-code?code=rs3-9-4r4,05t").json()["features"] == ["heated"]
    assert client.get("/api/v1/order-code?code=RS3-08-4R4T").status_code == 422


def test_a_retired_type_is_not_recommended_but_still_opens(api, client, agent):
    list_price("5", "RS3-08-4")
    quote = finalising.issue(draft(agent.user, NUT).pk)
    UnitType.objects.filter(name="RS3-08-4").update(retired=True)
    assert (recommended(api), recommended(api, NUT | {"type": "RS3-08-4"})) == ("RS4-08-4", None)
    for address in (
        url("result", NUT | {"type": "RS3-08-4"}),
        "/code/?code=RS3-08-4R4",
        "/catalog/RS3-08-4/",
    ):
        assert "This type is retired" in Page(client, address).text
    assert "RS3-08-4R4" in Page(agent, f"/sales/quotes/{quote.pk}/").text


def test_with_a_full_table_traverse_drives_rank_like_nuts(api):
    for each in UnitType.objects.filter(series__family="RG"):
        vars(each).update(made_up_figures(each.shaft_diameter_mm, each.rings), code_confirmed=True)
        each.save()
    result = api(
        TRAVERSE | {"own_carriage": True, "friction_coefficient": 0, "shaft_length_mm": 600}
    ).json()
    # Worked: 2.5 · (5 + d/10) · 0.2 / 0.025 = 100 + 2·d, against 5·d (3 rings) and 10·d (4).
    assert [c["type"] for c in result["candidates"][:5]] == [
        "RG4-15-2",
        "RG4-20-2",
        "RG4-22-2",
        "RG4-30-2",
        "RG3-40-2",
    ]
    assert result["recommended"]["order"] == [{"code": "RG4-15-2MCR", "quantity": 1, "remarks": []}]
    assert not result["recommended"]["preliminary"]


def test_makers_files_are_downloaded_without_signing_in(editor, client):
    def upload(name, content):
        return submit(
            add_form(editor, "typefile"),
            unit_type=unit("RS3-08-4").pk,
            file=SimpleUploadedFile(name, content),
        )

    assert "must end in" in upload("x.html", b"%PDF-").text
    assert "not that of a .pdf" in upload("x.pdf", b"<script>").text
    assert "larger than 20 MB" in upload("x.pdf", b"%PDF-" + bytes(20_000_000)).text
    upload("Maß.step", b"ISO-10303-21;")
    for address in (url("result", NUT), "/catalog/RS3-08-4/"):
        response = client.get(Page(client, address).address_of("Maß.step"))
        assert (response.content, response["Content-Disposition"][:10]) == (
            b"ISO-10303-21;",
            "attachment",
        )
    submit(Page(editor, reverse("admin:catalog_typefile_delete", args=[TypeFile.objects.get().pk])))
    assert "Maß.step" not in Page(client, "/catalog/RS3-08-4/").text


def test_the_logo_reaches_pages_and_pdfs(editor, api, client):
    picture = io.BytesIO()
    Image.new("RGB", (80, 20)).save(picture, "JPEG")
    page = form_of(editor, Company.objects.get())
    assert (
        "no readable PNG or JPEG" in submit(page, logo=SimpleUploadedFile("a.png", b"<svg/>")).text
    )
    submit(page, logo=SimpleUploadedFile("a.jpg", picture.getvalue()))
    assert client.get("/logo.png").content.startswith(b"\x89PNG")
    pictures = PdfReader(io.BytesIO(api(NUT, "datasheet").content)).pages[0].images
    assert (80, 20) in [each.image.size for each in pictures]


def test_an_upgrade_keeps_edits_and_shows_the_difference():
    assert list(differences(settings.SHIPPED_CATALOG_DIR)) == []
    UnitType.objects.filter(name="RS4-25-4").update(rated_thrust_n=610)
    Advice.objects.filter(topic="housing").delete()
    assert not load_shipped_catalog(settings.SHIPPED_CATALOG_DIR)
    assert list(differences(settings.SHIPPED_CATALOG_DIR)) == [
        "type RS4-25-4, rated_thrust_n: shipped 600, live 610",
        "advice RS housing: only in the shipped catalog",
    ]
    assert len(current_catalog().families["RS"].types) == 10


@pytest.mark.parametrize("ending", ["CSV", "XLSX"])
@pytest.mark.parametrize("model_name", ["unittype", "price"])
def test_an_export_from_the_list_imports_without_a_change(editor, model_name, ending):
    list_price("1.125", "RS4-25-4")
    listing = Page(editor, f"/admin/catalog/{model_name}/")
    exported = SimpleUploadedFile("a", editor.get(listing.address_of(f"Export {ending}")).content)
    assert "There is nothing to change" in submit(listing.follow("Import"), file=exported).text


def test_types_are_filtered_by_missing_figures(editor):
    page = Page(editor, "/admin/catalog/unittype/")
    assert "19 results" in page.follow("Some missing").text
    assert "10 results" in page.follow("Complete").text


def test_retiring_a_type_names_the_drafts_that_hold_its_code(editor, agent):
    quote = draft(agent.user, "RS4-60-3R30")
    page = submit(form_of(editor, unit("RS4-60-3")), retired="on")
    assert f"Draft {quote.pk}: the code RS4-60-3R30 becomes retired." in page.text


def test_a_letter_that_is_taken_is_refused(editor):
    page = submit(form_of(editor, Feature.objects.get(key="pneumatic")), letter="F")
    assert "Please correct the error" in page.text
    assert Feature.objects.get(key="pneumatic").letter == "P"
