from django.db import connection

from tests.catalog.pages import form_of, submit, unit


def test_the_impact_of_an_edit_is_worked_out_outside_a_transaction(
    committed_db, editor, monkeypatch
):
    in_transaction = []

    def impact_of(apply):
        in_transaction.append(connection.in_atomic_block)
        return []

    monkeypatch.setattr("configurator.quotes.drafting.impact.impact_of", impact_of)
    submit(form_of(editor, unit("RS3-08-4")), max_shaft_speed_rpm="9000")
    assert in_transaction == [False]
    assert unit("RS3-08-4").max_shaft_speed_rpm == 9000
