import re

import pytest

from tests.helpers import ENTERED, NUT, TRAVERSE, url

pytestmark = pytest.mark.django_db

DOUBLE = NUT | {"type": "RS4-15-4", "shaft_length_mm": 892, "bearings": "double_one_end"}


def drawn(client, answers, **wording):
    """The labels of the wide and of the narrow drawing."""
    page = client.get(url("result", answers, open="all", **wording)).text
    pictures = re.findall(r'class="shaft-drawing \w+">(.*?)</svg>', page, re.DOTALL)
    return [" ".join(re.findall(r">([^<]+)</text>", picture)) for picture in pictures]


def test_a_workshop_finds_every_figure(client):
    # Worked: 3 · 15 = 45, 2.5 · 15 more, then the span; 892 + 6.5 · 15 = 989.5
    for labels in (pictures := drawn(client, DOUBLE)):
        for expected in (
            "Cut length 990 mm 0 45 82.5 974.5 Drive end Ø 15 h6 2 × 30°",
            "Cf 53 (1.1213), hardened to 60–64 HRC",
            "Run-out at most 0.1 mm/m",
            "length and angle are our suggestion",
        ):
            assert expected in labels
    assert len(pictures) == 2


def test_inches_come_beside_the_millimetres(client):
    assert "990 mm [38.98] 0 45 [1.77]" in drawn(client, DOUBLE, unit_system="us")[0]


def test_the_angle_of_a_traverse_drive_is_the_makers(client):
    assert "its length is our suggestion" in drawn(client, TRAVERSE | ENTERED)[0]


def test_an_assembly_has_no_shaft_to_cut(client):
    assert drawn(client, TRAVERSE | ENTERED | {"assembly": True}) == []
