import pytest

from tests.forms import Page
from tests.helpers import pdf_text

pytestmark = pytest.mark.django_db


def test_a_known_size_gives_code_and_datasheet_without_questions(client):
    page = Page(client, "/catalog/").follow("RS4-25-4")
    page = page.submit(
        None, pitch_direction="left", pitch_ratio="0.3", steady_rollers="true", extras=["wipers"]
    )
    assert "RS4-25-4L7.5RX" in page.text
    text = pdf_text(client.get(page.address_of("Download")).content)
    assert "RS4-25-4L7.5RX" in text
    assert "not checked against an application" in text


def test_a_lever_that_lowers_the_thrust_is_said_beside_the_rating(client):
    page = Page(client, "/catalog/RS4-20-4/?pitch_mm=7.3&free_movement=pneumatic")
    sheet = pdf_text(client.get(page.address_of("Download")).content)
    for text in (page.text, sheet, Page(client, "/code/?code=RS4-20-4R10P").text):
        assert "(6 bar): the thrust is below the rating." in text
    assert "dimension h is a little smaller" in sheet
    assert "below the rating" not in Page(client, "/catalog/RS4-20-4/").text


def test_only_valid_choices_are_offered(client):
    assert "Steady rollers" not in Page(client, "/catalog/RS3-08-4/").text
    assert "Pitch set on a scale" not in Page(client, "/catalog/RGK3-15/").text
    page = Page(client, "/catalog/RS4-25-4/").submit(None, pitch_mm="15")
    assert "Enter a value from 2.5 mm to 12.5 mm." in page.text
    assert "Download" not in page.text


def test_a_code_is_explained_and_can_be_checked(client):
    page = Page(client, "/code/?code=rs+4-25-4+l+7,5+f")
    assert "L Left-hand pitch 7.5 7.5 mm of travel per turn F Mechanical" in page.text
    assert "Rated thrust 600 N" in page.text
    page = page.follow("Check this in my application").submit().submit(mass_kg="2")
    page = page.submit(speed_m_s="0.1", acceleration_time_s="0.2").submit("result", stroke_mm="300")
    assert "1 × RS4-25-4L7.5F" in page.text


def test_a_wrong_code_offers_the_nearest(client):
    page = Page(client, "/code/?code=RS4-25-4R11")
    assert "needs an X" in page.text
    assert "Specific pitch of 11 mm" in page.follow("RS4-25-4R11X").text


def test_an_unknown_type_is_a_friendly_404(client):
    page = Page(client, "/catalog/RS4-30-4/")
    assert (page.response.status_code, "Page not found" in page.text) == (404, True)
