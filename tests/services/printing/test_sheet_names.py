import pytest

from configurator.services.printing.sheet_names import read_sheet_names
from tests.helpers import NUT, page_text, pdf_text, url

pytestmark = pytest.mark.django_db

NAMES = {"project": "<b>Line 4</b>", "axis_name": "Feed X"}


def test_the_names_are_printed_and_change_no_result(client):
    def post(route, body):
        return client.post(f"/api/v1/{route}", body, "application/json")

    printed = pdf_text(post("datasheet", NUT | NAMES).content)
    assert all(name in printed for name in NAMES.values())
    assert post("selection", NUT | NAMES).json() == post("selection", NUT).json()


@pytest.mark.parametrize(
    ("name", "cause"),
    [
        ("x" * 81, "Project: use at most 80 characters; this has 81."),
        (4, "Project: give it as text."),
    ],
)
def test_the_api_refuses_a_bad_name(client, name, cause):
    reply = client.post("/api/v1/datasheet", NUT | {"project": name}, "application/json")
    assert reply.status_code == 422
    assert [(each["field"], each["msg"]) for each in reply.json()["detail"]] == [("project", cause)]


def test_a_long_name_comes_back_in_its_field(client):
    page = client.get(url("datasheet", NUT, axis_name="x" * 81))
    assert page.status_code == 422
    assert "Axis name: use at most 80 characters; this has 81." in page_text(page)
    assert f'value="{"x" * 81}"' in page.text


def test_a_name_stays_on_one_line():
    assert read_sheet_names({"project": " a\r\n\0b\ud800"}) == ({"project": "a b"}, {})
