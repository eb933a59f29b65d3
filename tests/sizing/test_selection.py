import pytest

from configurator.sizing.selection import recommend
from tests.helpers import NUT, with_types


@pytest.mark.parametrize(
    ("changes", "retired", "expected"),
    [
        ({}, None, "RS3-08-4"),
        ({}, "RS3-08-4", "RS4-08-4"),
        ({"type": "RS4-25-4"}, None, "RS4-25-4"),
        ({"type": "RS3-08-4"}, "RS3-08-4", None),
        ({"speed_m_s": 2}, None, None),
    ],
)
def test_the_short_way_recommends_what_a_whole_selection_does(
    size, shipped, changes, retired, expected
):
    catalog = with_types(shipped, "RS", lambda unit: {"retired": unit.name == retired})
    selection = size(NUT, catalog, **changes)
    short, whole = recommend(selection.application, catalog), selection.recommended
    assert (short and short.unit.name) == expected
    assert (short and short.values) == (whole and whole.values)
