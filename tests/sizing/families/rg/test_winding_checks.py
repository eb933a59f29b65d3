"""What the full diameter and the thinnest material add to the checks, and the steady motor."""

import pytest

from configurator.sizing.axis.drivetrain import standard_motor
from configurator.sizing.axis.parts import added_parts
from tests.helpers import ENTERED, TRAVERSE, WINDER, check, plainly

THINNEST = "winding.min_material_diameter_mm"
NOT_ON_FILE = "Bore 30 mm. Its loads depend on figures that are not on file."


@pytest.mark.parametrize(
    ("thinnest_mm", "status", "setting", "words"),
    [
        (0.95, "pass", 1, "The thinnest material winds at a setting of 1."),
        (
            0.9,
            "warn",
            0.9 / 0.95,
            "One spool ratio cannot cover both materials: the thinnest needs a setting of 0.947, "
            "and below 1 it winds badly. Use a second ratio below 0.95 mm.",
        ),
    ],
)
def test_pitch_range(size, thinnest_mm, status, setting, words):
    # Worked: 10 · 0.95 · d / 9.025 is 1 for 0.95 mm.
    answers = WINDER | ENTERED | {"winding.material_diameter_mm": 9.025, THINNEST: thinnest_mm}
    found = check(size(answers).subject, "pitch_range")
    assert (found.status.key, plainly(found.message)) == (status, words)
    assert (found.value.value, found.limit.value) == pytest.approx((setting, 1))


def test_one_material_has_no_pitch_range(size):
    assert "pitch_range" not in [each.id for each in size(WINDER | ENTERED).subject.checks]


def test_the_lowest_shaft_speed_counts_on_the_full_spool(size):
    # Worked: the empty spool turns 47.746 rpm, and the shaft 5.7 times slower, 8.3766 rpm.
    slow = WINDER | ENTERED | {"winding.line_speed_m_s": 0.5}
    for full_mm in (None, 335):
        found = check(size(slow | {"winding.full_diameter_mm": full_mm}).subject, "shaft_speed")
        assert (found.status.key, found.value.value) == ("pass", pytest.approx(8.3766, rel=1e-4))
    found = check(size(slow | {"winding.full_diameter_mm": 400}).subject, "shaft_speed")
    assert (found.status.key, found.limit.value) == ("warn", 5)
    assert found.value.value == pytest.approx(4.1883, rel=1e-4)
    assert plainly(found.message).startswith(
        "4.19 rpm on the full spool is below the usual range, which starts at 5 rpm."
    )


def added(candidate):
    parts = added_parts(candidate, None)
    return {plainly(part.name): [plainly(each) for each in part.details] for part in parts}


@pytest.mark.parametrize(("speed_m_s", "power_w"), [(0.1, 60), (0.2, 90), (0.4, 180)])
def test_the_standard_motor(size, speed_m_s, power_w):
    # Worked: Md = 300 · 24 / (20 π) + 9 = 123.6 Ncm; 1.2 · P = 0.039, 0.078 and 0.155 kW.
    candidate = size(TRAVERSE | ENTERED, speed_m_s=speed_m_s).subject
    assert candidate.values["standard_motor_kw"] == power_w / 1000
    assert added(candidate)["Motor"][-1] == f"For example: Standard motor of {power_w / 1000:g} kW."


def test_the_parts_list_says_where_figures_are_missing(size):
    candidate = size(TRAVERSE, type="RG3-30-2").subject
    parts = added(candidate)
    assert parts["Bearing block"][0] == parts["Coupling or pulley"][0] == NOT_ON_FILE
    assert parts["Motor"] == ["What it must give depends on figures that are not on file."]
    assert candidate.values["standard_motor_kw"] is standard_motor(candidate) is None
