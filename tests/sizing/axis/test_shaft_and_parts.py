import pytest

from configurator.sizing.axis.drivetrain import drivetrain_of
from configurator.sizing.axis.parts import added_parts, supplied_parts
from configurator.sizing.axis.shaft import ShaftPart
from configurator.sizing.basics.status import Status
from tests.axis_cases import LIFT, SLIDE
from tests.helpers import check, plainly

# 892 mm between the bearings
FIXED = SLIDE | {"type": "RS4-15-4", "bearings": "double_one_end"}


@pytest.fixture
def shaft(size):
    return lambda answers, **changes: ShaftPart(size(answers, **changes).candidates[0].case)


# Worked: 892 mm plus 4, 6.5 and 9 diameters are 952, 989.5 and 1027 mm.
@pytest.mark.parametrize(
    ("bearings", "cut_mm", "centres_mm"),
    [
        ("single", 960, [45, 937]),
        ("double_one_end", 990, [45, 82.5, 974.5]),
        ("double_both_ends", 1030, [45, 82.5, 974.5, 1012]),
    ],
)
def test_the_cut_length_holds_bearings_and_coupling(shaft, bearings, cut_mm, centres_mm):
    part = shaft(FIXED, bearings=bearings)
    assert (part.cut_length_mm, part.bearings_mm, part.too_short) == (cut_mm, centres_mm, None)


def test_a_given_cut_length_counts_in_the_inertia(size):
    values = size(FIXED, shaft_cut_length_mm=1980).recommended.values
    assert values["shaft_cut_length_mm"] == 1980
    # Worked: another 990 mm of shaft are 3.8625e-5 kg·m² more.
    assert values["load_inertia_kg_m2"] == pytest.approx(9.4676e-5, rel=1e-4)


@pytest.mark.parametrize("span", [{}, {"shaft_length_mm": 892}])
def test_a_shaft_no_longer_than_its_span_fails(size, span):
    short, longer = (
        check(size(FIXED | span, shaft_cut_length_mm=mm).candidates[0], "stroke")
        for mm in (892, 893)
    )
    assert (short.status, short.value.value, short.limit.value) == (Status.FAIL, 892, 892)
    assert plainly(short.message) == (
        "The bearings stand 892 mm apart, and the shaft must be longer; you cut it to 892 mm."
    )
    assert longer.status is Status.PASS


@pytest.mark.parametrize(
    ("cut_mm", "problem"),
    [
        (960, "leaves only 30.5 mm for both ends and the coupling"),
        (920, "does not reach through all the bearing blocks"),
    ],
)
def test_a_tight_cut_length_is_said(shaft, cut_mm, problem):
    said = plainly(shaft(FIXED, shaft_cut_length_mm=cut_mm).too_short)
    assert said == f"Your cut length {problem}. We advise 990 mm."


# Worked: the shafts weigh 0.013609 and 0.037801 N/mm, and the slide's nut 2.2563 N.
@pytest.mark.parametrize(
    ("answers", "loads_n"), [(SLIDE, (120, 8.3257, 46.156)), (LIFT, (627.97, 0))]
)
def test_the_loads_on_the_bearings(shaft, answers, loads_n):
    part = shaft(answers)
    found = (part.axial_load_n, part.radial_load_n, part.clamping_load_n)
    assert tuple(load for load in found if load is not None) == pytest.approx(
        loads_n, rel=1e-4, abs=1e-9
    )


def added(candidate, catalog):
    parts = added_parts(candidate, drivetrain_of(candidate, catalog.motors))
    return {f"{p.quantity} × {plainly(p.name)}": " ".join(map(plainly, p.details)) for p in parts}


def test_the_parts_of_a_slide(size, shipped):
    slide = size(SLIDE).recommended
    nut, shaft = supplied_parts(slide)
    assert (nut.quantity, nut.code) == (1, "RS4-15-4R7.5X")
    assert "120 N" in plainly(nut.details[0])
    assert plainly(shaft.name) == "Shaft Ø 15 h6 × 990 mm"
    expected = {
        "3 × Bearing block": "up to 8.33 N across the shaft, and the locating bearing 120 N along "
        "it. Each block of a double bearing takes 46.2 N more.",
        "1 × Coupling or pulley": "Bore 15 mm. It must carry 111 Ncm at 2,400 rpm.",
        "1 × Motor": "2,400 rpm, 12.2 Ncm at the peak and 3.99 Ncm RMS",
        "1 × Guide": "It must carry 12 kg, with a friction coefficient of at most 0.01.",
        "1 × Position sensor": "It must measure at the load",
    }
    parts = added(slide, shipped)
    assert list(parts) == list(expected)
    for name, duty in expected.items():
        assert duty in parts[name]


def test_a_lift_gets_a_brake_and_hangs_from_its_upper_bearing(size, shipped):
    parts = added(size(LIFT).recommended, shipped)
    assert "80.8 Ncm" in parts["1 × Brake"]
    assert parts["2 × Bearing block"].endswith("Make the upper one the locating bearing.")
