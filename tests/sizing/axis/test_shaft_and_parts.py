import pytest

from configurator.sizing.axis.drivetrain import drivetrain_of
from configurator.sizing.axis.parts import added_parts, supplied_parts
from configurator.sizing.axis.shaft import ShaftPart
from tests.axis_cases import LIFT, SLIDE
from tests.helpers import check, plainly

# 800 + 62 + 2 · 10 + 38 = 920 mm between the bearings
FIXED = SLIDE | {"type": "RS4-15-4", "bearings": "double_one_end"}


@pytest.fixture
def shaft(size):
    return lambda answers, **changes: ShaftPart(size(answers, **changes).candidates[0].case)


# Worked: the ends take 24 + 30 and 24 mm, and each double bearing 38 + 5 mm.
@pytest.mark.parametrize(
    ("bearings", "cut_mm", "centres_mm"),
    [
        ("single", 1000, [54, 974]),
        ("double_one_end", 1050, [54, 97, 1017]),
        ("double_both_ends", 1090, [54, 97, 1017, 1060]),
    ],
)
def test_the_cut_length_holds_bearings_and_coupling(shaft, bearings, cut_mm, centres_mm):
    part = shaft(FIXED, bearings=bearings, max_units=1)
    assert (part.cut_length_mm, part.bearings_mm, part.too_short) == (cut_mm, centres_mm, None)


def test_a_given_cut_length_counts_in_the_inertia(size):
    values = size(FIXED, shaft_cut_length_mm=1980).recommended.values
    assert values["shaft_cut_length_mm"] == 1980
    # Worked: 1980 mm of shaft are 7.725e-5 kg·m², and the load is 1.7426e-5.
    assert values["load_inertia_kg_m2"] == pytest.approx(9.4676e-5, rel=1e-4)


# Worked: the outer centres stand 920 + 43 apart, and the blocks reach 38 further.
@pytest.mark.parametrize("span", [{}, {"shaft_length_mm": 920}])
@pytest.mark.parametrize(
    ("own_blocks", "statuses"),
    [({}, "fail warn warn pass"), ({"bearing_width_mm": 38}, "fail fail fail pass")],
)
def test_a_cut_length_must_reach_through_the_blocks(size, span, own_blocks, statuses):
    found = [
        check(size(FIXED | span | own_blocks, shaft_cut_length_mm=mm).candidates[0], "stroke")
        for mm in (963, 963.1, 1000.9, 1001)
    ]
    assert [each.status.key for each in found] == statuses.split()
    assert (found[0].value.value, found[0].limit.value) == (1001, 963)
    assert plainly(found[0].message) == (
        "Bearing blocks 38 mm wide reach over 1,001 mm, and you cut the shaft to 963 mm. We advise "
        "1,050 mm."
    )


def test_a_short_span_does_not_hide_a_short_cut(size):
    stroke = check(size(FIXED, shaft_length_mm=900, shaft_cut_length_mm=950).subject, "stroke")
    assert "needs 920 mm between the bearings. Your cut length does not" in plainly(stroke.message)


@pytest.mark.parametrize(
    ("cut_mm", "problem"),
    [
        (1010, "leaves only 9 mm outside the bearing blocks, for both ends and the coupling"),
        (1000, "does not reach through all the bearing blocks"),
    ],
)
def test_a_tight_cut_length_is_said(shaft, cut_mm, problem):
    said = plainly(shaft(FIXED, shaft_cut_length_mm=cut_mm).too_short)
    assert said == f"Your cut length {problem}. We advise 1,050 mm."


# Worked: the shafts weigh 0.013609 and 0.037801 N/mm, and the slide's nut 2.2563 N.
@pytest.mark.parametrize(
    ("answers", "loads_n"), [(SLIDE, (120, 8.5162, 42.535)), (LIFT, (628.35, 0))]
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
    assert plainly(shaft.name) == "Shaft Ø 15 h6 × 1050 mm"
    expected = {
        "3 × Bearing block": "up to 8.52 N across the shaft, and the locating bearing 120 N along "
        "it. Each block of a double bearing takes 42.5 N more.",
        "1 × Coupling or pulley": "Bore 15 mm. It must carry 111 Ncm at 2,400 rpm.",
        "1 × Motor": "2,400 rpm, 12.5 Ncm at the peak and 4.03 Ncm RMS",
        "1 × Guide": "It must carry 12 kg, with a friction coefficient of at most 0.01.",
        "2 × Limit switch": "They must stop the motor.",
        # Worked: 12.23 · 0.3² / 2
        "2 × End stop": "Each must take 0.55 J and then 120 N.",
        "1 × Position sensor": "It must measure at the load",
    }
    parts = added(slide, shipped)
    assert list(parts) == list(expected)
    for name, duty in expected.items():
        assert duty in parts[name]


def test_a_lift_gets_a_brake_and_hangs_from_its_upper_bearing(size, shipped):
    parts = added(size(LIFT).recommended, shipped)
    assert "80.8 Ncm" in parts["1 × Brake"]
    assert parts["2 × Bearing block"].count("Make the upper one the locating bearing.") == 1
    assert " ".join(parts.values()).count("the brake belongs on the shaft") == 1
