from django.db import connection

from catalog.admin.base import CatalogAdmin
from catalog.models import Company
from configurator.quotes.drafting import impact
from tests.catalog.pages import confirm, form_of, submit, unit


def test_the_impact_of_an_edit_is_worked_out_outside_a_transaction(
    committed_db, editor, monkeypatch
):
    in_transaction, resized = set(), impact.resized

    def watched(*arguments):
        in_transaction.add(connection.in_atomic_block)
        return resized(*arguments)

    monkeypatch.setattr(impact, "resized", watched)
    made_up = {"idle_torque_ncm": "9", "mass_kg": "3", "reversal_time_s": "0.03"}
    asked = submit(form_of(editor, unit("RG3-30-2")), **made_up)
    assert "the recommendation goes from none to RG3-30-2" in asked.text
    assert unit("RG3-30-2").idle_torque_ncm is None
    confirm(asked)
    assert unit("RG3-30-2").idle_torque_ncm == 9
    assert in_transaction == {False}


def test_a_colleagues_save_after_the_review_is_not_undone(committed_db, editor, monkeypatch):
    page, save_model = form_of(editor, Company.objects.get()), CatalogAdmin.save_model

    def overtaken(*arguments):
        monkeypatch.undo()
        company = Company.objects.get()
        company.phone = "0431 123"
        company.save()
        save_model(*arguments)

    monkeypatch.setattr(CatalogAdmin, "save_model", overtaken)
    asked = submit(page, name="Drives")
    assert ("Nothing is saved yet" in asked.text, "0431 123" in asked.text) == (True, True)
    assert Company.objects.values_list("name", "phone").get() == ("Ringdrive", "0431 123")
    submit(asked, phone="0431 123")
    assert Company.objects.values_list("name", "phone").get() == ("Drives", "0431 123")
