"""From a result's form into the catalog. The figures are made up."""

from urllib.parse import urlencode

import pytest
from django.test import Client
from django.urls import reverse

from catalog.models import PendingImport
from tests.catalog.pages import unit
from tests.forms import Page

pytestmark = pytest.mark.django_db

BUTTON = "Carry into the catalog"
IMPORT = "/admin/catalog/unittype/import/"
JOB = {
    "family": "RG",
    "mass_kg": 2,
    "speed_m_s": 0.1,
    "shaft_length_mm": 800,
    "reversal": "instant",
}


def result(client, name="RG3-50", **figures):
    entered = {f"unit_data.{figure}": value for figure, value in figures.items()}
    return Page(client, f"{reverse('result')}?{urlencode(JOB | {'type': name} | entered)}")


def carry(page):
    return page.submit(None, form="to-catalog")


def confirm(preview):
    return preview.submit(None, form=None)


def previewed_columns(preview):
    return {cell.column for cell in preview.response.context["plan"].changes[0].cells}


def test_figures_are_previewed_then_saved_and_lead_back_to_the_result(editor):
    source = unit("RG3-50").source
    preview = carry(result(editor, rated_thrust_n=260, mass_kg=2.125))
    assert previewed_columns(preview) == {"rated_thrust_n", "mass_kg", "source"}
    assert "mass_kg not on file 2.125" in preview.text
    assert unit("RG3-50").mass_kg is None

    back = confirm(preview).follow("Back to the result")
    saved = unit("RG3-50")
    assert (saved.rated_thrust_n, saved.mass_kg) == (260, 2.125)
    assert saved.source.startswith(f"{source} Entered on a result, ".lstrip())
    assert saved.history.first().history_user.groups.filter(name__iexact="editor").exists()
    assert back.path == reverse("result")
    assert "type=RG3-50" in back.query
    assert "unit_data" not in back.query
    assert BUTTON not in back.text


def test_the_preview_shows_what_is_overwritten_and_a_revert_puts_it_back(editor):
    confirm(carry(result(editor, mass_kg=2)))
    source = unit("RG3-50").source
    preview = carry(result(editor, mass_kg=3))
    assert "mass_kg 2 3" in preview.text
    confirm(preview)
    assert unit("RG3-50").mass_kg == 3
    confirm(Page(editor, reverse("admin:changes")).follow("Revert the whole import"))
    assert (unit("RG3-50").mass_kg, unit("RG3-50").source) == (2, source)


def test_figures_that_are_on_file_already_change_nothing(editor):
    confirm(carry(result(editor, mass_kg=2)))
    assert "There is nothing to change." in carry(result(editor, mass_kg=2)).text


def test_only_an_editor_with_entered_figures_gets_the_button(client, agent, editor):
    assert BUTTON in result(editor, mass_kg=2).text
    assert BUTTON not in result(editor).text
    for other in (client, agent):
        assert BUTTON not in result(other, mass_kg=2).text
        assert other.post(IMPORT, {"type": "RG3-50", "mass_kg": 2}).status_code in (302, 403)
    assert not PendingImport.objects.exists()


def test_a_post_needs_the_token_that_the_result_carries(editor):
    strict = Client(enforce_csrf_checks=True)
    strict.cookies = editor.cookies
    assert strict.post(IMPORT, {"type": "RG3-50", "mass_kg": 2}).status_code == 403
    assert "Nothing is saved yet." in carry(result(strict, mass_kg=2)).text


@pytest.mark.parametrize(
    ("posted", "cause"),
    [
        ({"type": "RG3-31", "mass_kg": 2}, "These figures name no type of the catalog."),
        ({"type": "RG3-50"}, "No figures were entered."),
        ({"type": "RG3-50", "mass_kg": "heavy"}, "mass_kg: “heavy” is not a number."),
    ],
)
def test_a_bad_post_names_its_cause(editor, posted, cause):
    assert cause in Page(editor, response=editor.post(IMPORT, posted)).text


def test_the_way_back_leads_only_to_a_result(editor):
    posted = {"type": "RG3-50", "mass_kg": 2, "back": "https://example.com/result/?a"}
    assert "example.com/result" not in editor.post(IMPORT, posted).text
