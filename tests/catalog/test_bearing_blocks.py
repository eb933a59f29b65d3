"""Staff keep the bearing blocks, and results follow."""

import re

import pytest

from catalog.models import BearingBlock
from tests.catalog.pages import add_form, submit
from tests.helpers import NUT

NARROW = {
    "name": "Narrow 8",
    "bore_mm": 8,
    "width_mm": 9,
    "centre_height_mm": 15,
    "base_length_mm": 50,
    "height_mm": 30,
}


def span_mm(api):
    return api(NUT | {"type": "RS3-08-4"}).json()["recommended"]["values"]["shaft_length_mm"]


def test_a_block_that_staff_add_changes_the_shaft(editor, api):
    # Worked: 400 + 40 + 2 · 10, and the block.
    assert span_mm(api) == 473
    review = submit(add_form(editor, "bearingblock"), **NARROW)
    assert "from 520 mm (473 mm between bearings) to 510 mm (469 mm between" in review.text
    assert span_mm(api) == 473
    submit(
        review, confirmed=re.search(r'name="confirmed"\s+value="(\w+)"', review.response.text)[1]
    )
    assert span_mm(api) == 469


def test_the_next_bore_stands_in_and_at_last_the_shaft_diameter(db, api):
    BearingBlock.objects.filter(bore_mm=8).delete()
    assert span_mm(api) == 476
    BearingBlock.objects.all().delete()
    assert span_mm(api) == 468


@pytest.mark.parametrize(
    "figure", [{"centre_height_mm": 4}, {"height_mm": 19}, {"base_length_mm": 8}]
)
def test_a_block_must_surround_its_bore(editor, figure):
    page = submit(add_form(editor, "bearingblock"), **NARROW | figure)
    assert "The block must reach beyond its bore" in page.text
    assert not BearingBlock.objects.filter(name="Narrow 8").exists()
