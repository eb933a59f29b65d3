"""The catalog's pages as a buyer and a search engine see them, and the frame of every page."""

import math
import re
from xml.etree import ElementTree

import pytest
from django.conf import settings

from configurator.quotes.models import Enquiry
from configurator.services.charts import canvas
from tests.desk import CONTACT
from tests.forms import Page
from tests.helpers import NUT, headline, pdf_text, url
from tests.services.cad.test_step import read_step

pytestmark = pytest.mark.django_db

CAMERA = NUT | {"aim": "balanced", "mass_kg": 15, "speed_m_s": 0.5, "stroke_mm": 900}


def labels(page):
    return re.findall(r"<text[^>]*>(.*?)</text>", page.response.text)


def test_the_catalog_compares_sizes(client):
    text = Page(client, "/catalog/").text
    # 10 mm · 7,000 rpm are 1.17 m/s.
    assert "RS4-20-4 20 mm 420 N 10 mm 1.2 m/s 83 mm 52 mm 52 mm 0.55 kg 9,560 N" in text
    assert "RG4-30-2 30 mm – – 0.4 m/s 16,800 N" in text
    assert "A dash marks a figure that is not on file." in text
    assert "RS4-20-4 20 mm 94.42 lbf 10 mm" in Page(client, "/catalog/?unit_system=us").text


def test_a_type_is_drawn_with_the_dimensions_on_file_and_no_others(client):
    nut, traverse = Page(client, "/catalog/RS4-20-4/"), Page(client, "/catalog/RG3-30-2/")
    assert set(labels(nut)) == {"a = 83", "a1 = 108", "b = 52", "c = 52", "Ø 20 h6"}
    assert "e 40 mm f 30 mm g M5" in nut.text
    assert "a1 = 108" in pdf_text(client.get(nut.address_of("Download datasheet")).content)
    assert (labels(traverse), "only a sketch" in traverse.text) == (["Ø 30 h6"], True)
    assert "STEP" not in traverse.text
    assert client.get("/catalog/RG3-30-2/envelope.step").url == "/catalog/RG3-30-2/"


@pytest.mark.parametrize(("query", "length_mm"), [("", 83), ("?extras=wipers", 108)])
def test_a_type_has_its_envelope_as_step(client, query, length_mm):
    address = Page(client, f"/catalog/RS4-20-4/{query}").address_of("STEP")
    name, [(_, _, corners, volume)] = read_step(client.get(address).content.decode("ascii"))
    assert (name, corners) == ("RS4-20-4", [0, -26, -26, length_mm, 26, 26])
    assert volume == pytest.approx(length_mm * (52**2 - math.pi * 10**2))


def test_every_page_of_the_sitemap_has_its_own_title_and_description(client):
    pages = [each[0].text for each in ElementTree.fromstring(client.get("/sitemap.xml").content)]
    assert len(pages) == 2 * (4 + 29)
    found = set()
    for page in pages:
        html = client.get(page.removeprefix(settings.PUBLIC_URL)).text
        assert f'<link rel="canonical" href="{page}">' in html
        assert "noindex" not in html
        found.add(" ".join(re.search("<title>(.*?)</title>", html, re.DOTALL)[1].split()))
        found.add(re.search('name="description" content="(.{60,}?)"', html)[1])
    assert len(found) == 2 * len(pages)


def test_results_and_the_desk_are_kept_out_of_search_engines(client):
    rules = client.get("/robots.txt").text.splitlines()
    assert {"Disallow: /result/", "Disallow: /project/", "Disallow: /sales/"} < set(rules)
    assert f"Sitemap: {settings.PUBLIC_URL}/sitemap.xml" in rules
    assert 'content="noindex"' in client.get(url("result", NUT)).text


def test_the_page_on_choosing_takes_its_figures_from_the_catalog(client):
    text = Page(client, url("result", NUT)).follow("screw or belt").text
    # 25 mm · 3,400 rpm are 1.42 m/s.
    for figure in ("up to 2 % between", "strongest nut gives 2,000 N", "about 1.4 m/s"):
        assert figure in text


def test_contact_reaches_the_desk_and_the_staff_link_says_what_it_is(client, agent):
    front = Page(client, "/")
    assert front.follow("Staff sign-in").path == "/sign-in/"
    typed = {name: CONTACT[name] for name in ("contact", "email")}
    form = front.follow("Contact").submit(None, typed, form="enquiry")
    assert not Enquiry.objects.exists()
    form.submit(None, {"message": "Do you ship to Norway?"}, form="enquiry")
    desk = Page(agent, f"/sales/enquiries/{Enquiry.objects.get().pk}/")
    assert "Do you ship to Norway?" in desk.text
    assert desk.submit("quote", form="actions").response.status_code == 200


def test_one_page_keeps_the_answers(client):
    assert Page(client, url("result", NUT)).follow("One page").value("mass_kg") == "4"
    step = Page(client, url("step", NUT, "load"))
    assert '<button form="answers" name="go" value="all">' in step.response.text
    assert step.submit("all", mass_kg="7").value("mass_kg") == "7"


def test_the_first_screen_says_speed_shaft_and_bearings_once_each(client):
    first = headline(Page(client, url("result", CAMERA)))
    assert [first.count(words) for words in ("0.5 m/s", "Ø 25", "at one end")] == [1, 1, 1]


def test_a_metric_part_keeps_its_millimetres(client):
    assert "Shaft Ø 8 mm," in Page(client, url("result", NUT, unit_system="us")).text
    assert "Ø 8 mm" in Page(client, url("step", NUT, "load", unit_system="us")).text
    assert "Length a 83 mm (3.268 in)" in Page(client, "/catalog/RS4-20-4/?unit_system=us").text


def test_a_matched_thrust_gets_one_piece_of_advice(client):
    text = Page(client, url("result", CAMERA, open="all")).text
    assert "reduced to 270 N, the lowest setting that we advise" in text
    assert "already at the lowest setting that we advise" in text
    assert not re.search(r"Set to \d+ N \d", text)


@pytest.mark.parametrize(
    ("change", "colour"),
    [
        ({}, canvas.MUTED),
        ({"stroke_mm": 900}, canvas.CAUTION),
        ({"max_sag_mm": 0.01}, canvas.DANGER),
    ],
)
def test_the_colour_of_the_sag_is_its_status(client, change, colour):
    answers = NUT | {"type": "RS3-08-4", "bearings": "single", "speed_m_s": 0.02} | change
    picture = client.get(url("result", answers)).text.partition('class="chart"')[2]
    drawn = re.findall(r'stroke="(#\w+)" stroke-width="1.0" stroke-dasharray', picture)
    assert drawn[-1] == colour


def test_each_symbol_has_its_own_name(client):
    text = Page(client, url("result", NUT, open="checks-rest")).text
    assert len(set(re.findall(r"(?:Bearing|Sag) factor for \w+ ?\w*", text))) == 4


@pytest.mark.parametrize("path", [url("result", CAMERA, open="all"), "/catalog/RS4-20-4/"])
def test_a_browser_translates_no_order_code(client, path):
    tags = re.findall(r"<([^<>]*)>[^<>]*RS4-\d\d-\dR\d[^<>]*<", client.get(path).text)
    assert tags
    assert [tag for tag in tags if 'translate="no"' not in tag] == []


def test_a_pitch_step_keeps_its_millimetres_in_us_units(client):
    assert "10 mm 8 mm 6 mm" in Page(client, "/catalog/RS4-20-4/?unit_system=us").text
