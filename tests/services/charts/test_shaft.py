import re

import pytest

from tests.helpers import ENTERED, NUT, TRAVERSE, url

pytestmark = pytest.mark.django_db

DOUBLE = NUT | {"type": "RS4-15-4", "shaft_length_mm": 920, "bearings": "double_one_end"}


def drawn(client, answers, **wording):
    """The labels of the wide and of the narrow drawing."""
    page = client.get(url("result", answers, open="all", **wording)).text
    pictures = re.findall(r'class="shaft-drawing \w+">(.*?)</svg>', page, re.DOTALL)
    return [" ".join(re.findall(r">([^<]+)</text>", picture)) for picture in pictures]


def test_a_workshop_finds_every_figure(client):
    # Worked: 2 · 15 + 19 + 5 = 54, then 38 + 5 more, then the span and 24, which make 1041.
    for labels in (pictures := drawn(client, DOUBLE)):
        for expected in (
            "Cut length 1050 ±1 mm Drive end, 2 × 30° 2 × 30° Ø 15 h6 54 97 1017",
            "Right-hand nut Locating bearing Overtravel 10\xa0mm Floating bearing",
            "Cf 53 (1.1213), surface induction hardened to 60–64 HRC",
            "Roughness at most Ra 0.35 µm",
            "38 wide and otherwise like UCP202",
            "Set screws do not bite",
            "order soft ends with the shaft",
            "pull comes on top of the bearing loads",
            "Run-out at most 0.1 mm/m",
            "length and angle are our suggestion",
        ):
            assert expected in labels
    assert len(pictures) == 2


def test_inches_come_beside_the_millimetres(client):
    labels = drawn(client, DOUBLE, unit_system="us")[0]
    assert "1050 ±1 mm [41.34]" in labels
    assert "54 [2.13] 97 [3.82]" in labels


def test_the_angle_of_a_traverse_drive_is_the_makers(client):
    assert "its length is our suggestion" in drawn(client, TRAVERSE | ENTERED)[0]


def test_an_assembly_has_no_shaft_to_cut(client):
    assert drawn(client, TRAVERSE | ENTERED | {"assembly": True}) == []
