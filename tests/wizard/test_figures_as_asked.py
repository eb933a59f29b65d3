"""A result's figures read in the measure that the user asked in, and the same everywhere."""

import pytest

from configurator.sizing.what_if.changes import changes_that_help
from tests.axis_cases import LIFT, SERVO_100_W
from tests.helpers import NUT, TRAVERSE, WINDER, check, page_text, plainly, url

pytestmark = pytest.mark.django_db

IN_YEARS = NUT | {"cycles_per_hour": 60, "min_life_years": 5}


@pytest.fixture
def read(client):
    return lambda answers, **query: page_text(client.get(url("result", answers, **query)))


def test_a_life_in_years_is_checked_in_years(read):
    assert "min. 5 years" in read(IN_YEARS, open="checks")


def test_programs_get_that_life_in_hours(size):
    # 5 · 2000 · 60 · 2 · 0.4 / 0.15 s at speed are 889 h.
    limit = check(size(IN_YEARS).subject, "life").limit
    assert (limit.value, limit.unit) == (pytest.approx(888.9, abs=0.1), "h")


def test_the_thinnest_setting_reads_the_same_in_plan_and_warning(read):
    # 9.5 · 0.2 / 4 = 0.475
    words = read(WINDER | {"winding.min_material_diameter_mm": 0.2})
    assert "0.475 for 0.2 mm" in words
    assert "a setting of 0.475" in words


def test_what_ifs_are_round_in_us_units(read):
    words = read(WINDER, unit_system="us")
    # 8.38 N/kg ÷ 9.80665 = 0.854 lbf/lb
    assert "0.01 s 8.22 lbf 0.854 lbf/lb" in words
    assert "What if it weighs 11 lb?" in read(TRAVERSE, unit_system="us")


@pytest.mark.parametrize(("unit_system", "is_said"), [("metric", True), ("us", False)])
def test_nm_and_ncm_are_related_where_both_show(read, unit_system, is_said):
    words = read(LIFT | SERVO_100_W, unit_system=unit_system)
    assert ("Motor torques are in Nm" in words) == is_said
    assert ("1 Nm is 100 Ncm" in words) == is_said


def test_an_upright_shaft_names_no_load_across_it(read):
    words = read(LIFT, open="shaft")
    assert "The locating bearing carries" in words
    assert "up to 0 N" not in words


def test_the_peak_torque_is_explained_and_stands_apart_from_the_slip_torque(read):
    # 35 mm by 920 mm have 10.6 kg·cm²: 215 rad/s in 0.05 s take 457 Ncm; it slips at 296 at most.
    answers = NUT | {"type": "RS4-35-4", "speed_m_s": 0.6, "stroke_mm": 600}
    words = read(answers | {"acceleration_time_s": 0.05})
    assert "speeding up the shaft itself, which the nut does not feel" in words
    assert "unit slips" not in words.partition("Peak torque")[2].partition("Motors that fit")[0]


def test_the_offered_cut_length_reaches_through_the_bearings(size):
    fixed = {"type": "RS4-20-4", "bearings": "single", "shaft_length_mm": 600}
    changes = changes_that_help(size(NUT | fixed | {"shaft_cut_length_mm": 500}))
    # 600 + 2 · (19 + 5) + 2 · 20 = 688
    assert "Cut the shaft to 690 mm" in [plainly(change.description) for change in changes]
