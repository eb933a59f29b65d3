import pytest

from tests.benches import LINKED_20, NUT_20, PAIR_20, TRAVERSE_30
from tests.helpers import TRAVERSE, plainly, with_made_up_rg, with_types

UNCONFIRMED = "Order code to be confirmed by the maker"


def test_entered_figures_alone_make_a_result_preliminary(size, shipped):
    catalog = with_types(with_made_up_rg(shipped), "RG", lambda unit: {"code_confirmed": True})
    on_file = {name: value for name, value in TRAVERSE_30.items() if "unit_data" not in name}
    # 2.5 · 8 · 0.2 / 0.025 = 160 N would slip at the made-up 150 N.
    results = [size(each, catalog, speed_m_s=0.1).subject for each in (on_file, TRAVERSE_30)]
    assert [each.verdict.key for each in results] == ["pass", "pass"]
    assert [each.is_preliminary for each in results] == [False, True]


@pytest.mark.parametrize(
    ("changes", "extra_force_n", "is_preliminary"),
    [
        ({}, 0, False),
        ({"code_confirmed": False}, 0, True),
        ({"mass_kg": None}, 0, True),
        ({"code_confirmed": False}, 500, False),
    ],
)
def test_what_else_makes_a_result_preliminary(
    size, shipped, changes, extra_force_n, is_preliminary
):
    catalog = with_types(shipped, "RS", lambda unit: changes)
    candidate = size(NUT_20, catalog, extra_force_n=extra_force_n).subject
    assert candidate.is_preliminary is is_preliminary


@pytest.mark.parametrize(
    ("answers", "lines"),
    [
        (LINKED_20, [(2, "RS4-20-4R10", "")]),
        (
            PAIR_20,
            [(2, "RS4-20-4R10", ""), (2, "RS4-20-4L10", "")],
        ),
        (LINKED_20 | {"max_thrust_n": 625}, [(2, "RS4-20-4R10X", "Thrust reduced to 312.5 N")]),
        (NUT_20 | {"pitch_mm": 9.25}, [(1, "RS4-20-4R9.25X", "Specific pitch of 9.25 mm")]),
        (
            TRAVERSE | {"type": "RG4-30-2", "max_thrust_n": 150},
            [(1, "RG4-30-2MCRX", f"Thrust set to at most 150 N, {UNCONFIRMED}")],
        ),
        (NUT_20 | {"extra_force_n": 500}, []),
    ],
)
def test_the_order(size, answers, lines):
    order = size(answers).subject.order
    assert [(line.quantity, line.code, plainly(line.remarks)) for line in order] == lines
