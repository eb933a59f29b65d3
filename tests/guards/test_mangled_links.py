import json
from urllib.parse import quote, urlencode

import pytest

from configurator.guards.mangled_links import mended_query
from tests.forms import Page
from tests.helpers import NUT

pytestmark = pytest.mark.django_db

QUERY = (
    "task=position&mass_kg=4&speed_m_s=0.15&acceleration_time_s=0.2"
    "&stroke_mm=400&extra_force_n=12.5"
)
ENDINGS = (".", ")", ").", "]", "%3E", ",", "!", "%20", "%E2%80%A6", "%22", "&gt;")
MANGLED = [
    *(QUERY + ending for ending in ENDINGS),
    *(QUERY.replace("&", escaped) for escaped in ("&amp;", "&amp;amp;", "&amp%3B")),
    QUERY.replace("=", "=3D"),
    QUERY.replace("force_n=12", "for%0D%0A%3E%20ce_n=%0A1%0A2"),
    quote(QUERY),
]


@pytest.mark.parametrize("query", MANGLED)
def test_a_query_is_mended(query):
    assert mended_query(query) == QUERY


@pytest.mark.parametrize(
    "ending",
    ["project=Acme+Inc.", "project=3D+%28new%29", "stroke_mm.typed=5%27", "code=RS4+(old)"],
)
def test_somebody_s_own_text_is_left_alone(ending):
    assert mended_query(f"{QUERY}&{ending}") == f"{QUERY}&{ending}"


@pytest.mark.parametrize(
    "address",
    [
        f"/result/?{QUERY}&language=de",
        f"/compare/?{QUERY}",
        f"/size/review/?{QUERY}",
        "/code/?language=de&code=RS4-25-4R12.5",
        "/catalog/RS4-25-4/",
        "/catalog/",
        "/enquiry/?" + urlencode({"language": "de", "answers": json.dumps(NUT)}),
    ],
)
def test_a_mangled_address_gives_the_same_page(client, address):
    assert Page(client, address.replace("&", "&amp;") + ").").text == Page(client, address).text


@pytest.mark.parametrize(("file", "start"), [("datasheet.pdf", b"%PDF"), ("axis.dxf", b"  0")])
def test_a_mangled_address_gives_its_file(client, file, start):
    assert client.get(f"/result/{file}?{QUERY.replace('&', '&amp;')}).").content.startswith(start)


@pytest.mark.parametrize(
    "path", ["/", "/result/", "/result/datasheet.pdf", "/result/axis.dxf", "/size/load/"]
)
def test_an_answer_that_was_cut_off_is_said(client, path):
    page = Page(client, f"{path}?{QUERY.removesuffix('ce_n=12.5')}")
    assert "were ignored: extra_for." in page.text


@pytest.mark.parametrize("path", ["/result/", "/result/datasheet.pdf"])
def test_a_quote_mark_after_a_length_is_said(client, path):
    page = Page(client, f"{path}?{QUERY}&stroke_mm=40%22")
    assert 'Stroke: 40" was read as 1,016 mm.' in page.text


def test_an_enquiry_link_that_was_cut_short_is_said(client):
    page = Page(client, "/enquiry/?" + urlencode({"answers": json.dumps(NUT)})[:-20])
    assert "The link to this enquiry is damaged or cut short" in page.text
