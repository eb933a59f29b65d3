"""Each limit from both sides. Every bound is worked by hand from the method."""

from dataclasses import replace

import pytest

from tests.benches import LIFT_20, NUT_20, RIDING_20
from tests.helpers import ENTERED, NUT, TRAVERSE, check, plainly, say, with_family, with_types

# RS4-20-4: 420 N, 0.55 kg, pitch 10 mm, 7000 rpm, a = 83 mm, a1 = 108 mm, b = 52 mm.
SIZE_20 = NUT | {
    "type": "RS4-20-4",
    "max_units": 1,
    "bearings": "single",
    "friction_coefficient": 0,
}
# 2 · (4.45 + 0.55) · 0.2 / 0.2 = 10 N
TEN_NEWTONS = SIZE_20 | {"mass_kg": 4.45, "speed_m_s": 0.2}
# n_crit = 1.225e8 · 20 / 1000² = 2450 rpm, and n = 6000 · v
METRE = SIZE_20 | {"stroke_mm": None, "shaft_length_mm": 1000}
ON_A_CENTRE_BEARING = {"pitch_direction": "opposed", "centre_bearing": True}
RG30 = TRAVERSE | ENTERED | {"bearings": "single"}
SLOW = RG30 | {"reversal": "slowdown", "cam_length_mm": 100}


def speed_at(ratio):
    return ratio * 2450 / 6000


@pytest.mark.parametrize(
    ("base", "check_id", "name", "inside", "outside", "beyond"),
    [
        (TEN_NEWTONS, "thrust", "extra_force_n", 409.999, 410, "fail"),
        (TEN_NEWTONS | {"extra_force_n": 90}, "thrust", "max_thrust_n", 100.001, 100, "fail"),
        # 20 % of 420 N
        (TEN_NEWTONS, "thrust", "max_thrust_n", 84, 83.99, "warn"),
        (RIDING_20, "critical_speed", "speed_m_s", 809.2 / 6000, 809.3 / 6000, "warn"),
        (RIDING_20, "riding_load", "mass_kg", 210 / 9.81, 21.41, "warn"),
        # 420 N = e · 8139.1 N · (1000 / l)²
        (NUT_20, "buckling", "shaft_length_mm", 4402, 4403, "warn"),
        (
            NUT_20 | {"bearings": "double_one_end"},
            "buckling",
            "shaft_length_mm",
            6225,
            6226,
            "warn",
        ),
        (
            NUT_20 | {"bearings": "double_both_ends"},
            "buckling",
            "shaft_length_mm",
            8804,
            8805,
            "warn",
        ),
        (NUT_20, "move", "stroke_mm", 40, 39.99, "fail"),
        # 40 + 83 + 2 · 10 + 38
        (NUT_20 | {"stroke_mm": None}, "move", "shaft_length_mm", 181, 180.9, "fail"),
        (
            NUT_20 | {"stroke_mm": None, "pitch_direction": "opposed"},
            "move",
            "shaft_length_mm",
            324,
            323.9,
            "fail",
        ),
        # 108.1 + 49.05 N leave 160 N as the lowest setting: (9560/400)³ · 1e6/72000 = 189610 h
        (LIFT_20, "life", "min_life_h", 189_600, 189_700, "fail"),
        # 108.1 + 2.85 + 49.05 N are 160 N exactly.
        (LIFT_20 | {"min_life_h": 189_600}, "life", "extra_force_n", 2.84, 2.85, "fail"),
        (RG30, "stroke", "stroke_mm", 740, 740.1, "fail"),
        (RG30 | {"extras": ["wipers"]}, "temperature", "max_temperature_c", 70, 70.1, "warn"),
        (TEN_NEWTONS | {"extra_force_n": 200}, "thrust", "safety_factor", 1.999, 2, "fail"),
        (SIZE_20, "shaft_speed", "speed_m_s", 7000 / 6000, 1.1667, "fail"),
        (SIZE_20, "shaft_speed", "max_shaft_speed_rpm", 900, 899.9, "fail"),
        # With the nut's own weight: 0.9 / √(1 / 2450² + 0.068152 / 946²) = 1826.7 rpm
        (METRE, "critical_speed", "speed_m_s", 1826.6 / 6000, 1826.7 / 6000, "warn"),
        (
            METRE | {"own_carriage": False, "mass_kg": 0},
            "critical_speed",
            "speed_m_s",
            1826.6 / 6000,
            1826.7 / 6000,
            "warn",
        ),
        # 0.190994 mm from the shaft and 0.068152 mm from the nut
        (METRE, "sag", "max_sag_mm", 0.2592, 0.2591, "fail"),
        # (0.4 − 0.25914) mm ÷ 0.12391 mm/kg
        (METRE | {"own_carriage": False}, "sag", "mass_kg", 1.136, 1.138, "warn"),
        (SIZE_20, "stroke", "shaft_length_mm", 541, 540.9, "warn"),
        (SIZE_20 | {"extras": ["wipers"]}, "stroke", "shaft_length_mm", 566, 565.9, "warn"),
        (
            SIZE_20 | {"pitch_direction": "opposed"},
            "stroke",
            "shaft_length_mm",
            1044,
            1043.9,
            "warn",
        ),
        (SIZE_20 | {"overtravel_mm": 0}, "stroke", "shaft_length_mm", 521, 520.9, "warn"),
        (SIZE_20 | ON_A_CENTRE_BEARING, "stroke", "shaft_length_mm", 1082, 1081.9, "warn"),
        (SIZE_20 | {"stroke_mm": None}, "stroke", "shaft_length_mm", 141.1, 141, "fail"),
        (SIZE_20, "pitch", "pitch_mm", 10, 10.001, "fail"),
        (SIZE_20, "pitch", "pitch_mm", 2, 1.999, "fail"),
        (SIZE_20, "space", "max_shaft_diameter_mm", 20, 19.9, "fail"),
        (SIZE_20, "space", "max_housing_mm", 52, 51.9, "fail"),
        (SIZE_20 | {"max_housing_mm": 60}, "space", "max_shaft_diameter_mm", 20, 19.9, "fail"),
        (SIZE_20, "temperature", "max_temperature_c", 50, 50.1, "warn"),
        (SIZE_20, "temperature", "min_temperature_c", -10, -10.1, "warn"),
        (SIZE_20, "temperature", "min_temperature_c", 50, 50.1, "warn"),
        # The load needs 405 N, so 410 N is the lowest setting: (9560/1025)³ · 1e6/72000 = 11268.6 h
        (TEN_NEWTONS | {"extra_force_n": 395}, "life", "min_life_h", 11_268, 11_269, "fail"),
        (SIZE_20 | {"steady_rollers": True}, "features", "type", "RS3-10-4", "RS4-08-4", "fail"),
        (RG30, "traverse_speed", "speed_m_s", 0.4, 0.401, "fail"),
        (SLOW, "traverse_speed", "speed_m_s", 4.2, 4.21, "fail"),
        (RG30, "stroke", "stroke_mm", 30, 29.9, "fail"),
        (SLOW, "stroke", "stroke_mm", 200, 199.9, "fail"),
        # n = 2500 · v
        (SLOW, "shaft_speed", "speed_m_s", 1.2, 1.201, "warn"),
        (RG30, "shaft_speed", "speed_m_s", 0.002, 0.00199, "warn"),
        (RG30, "shaft_speed", "max_shaft_speed_rpm", 500, 499, "fail"),
        (RG30, "temperature", "max_temperature_c", 80, 80.1, "warn"),
        (TRAVERSE | {"type": "RGK3-20"}, "temperature", "max_temperature_c", 50, 50.1, "warn"),
        (
            RG30 | {"stops_on_rotating_shaft": True},
            "features",
            "control_lever",
            True,
            False,
            "fail",
        ),
        # 2.5 · 8 · 0.2 / 0.03 = 133.33 N
        (RG30, "thrust", "extra_force_n", 166.66, 166.67, "fail"),
        # 133.33 N + 1.25 · 8 · 9.81 = 231.43 N
        (RG30 | {"incline_deg": 90}, "thrust", "extra_force_n", 68.56, 68.57, "fail"),
    ],
)
def test_limit(size, base, check_id, name, inside, outside, beyond):
    statuses = [
        check(size(base, **{name: v}).subject, check_id).status.key for v in (inside, outside)
    ]
    assert statuses == ["pass", beyond]


@pytest.mark.parametrize(
    ("ratio", "status"), [(1.25, "fail"), (1.251, "warn"), (2, "warn"), (2.001, "fail")]
)
def test_above_the_critical_speed(size, ratio, status):
    assert (
        check(size(METRE, speed_m_s=speed_at(ratio)).subject, "critical_speed").status.key == status
    )


@pytest.mark.parametrize(
    ("base", "check_id", "name", "inside", "outside"),
    [
        (TEN_NEWTONS, "thrust", "max_thrust_n", 10.001, 10),
        (RIDING_20, "critical_speed", "speed_m_s", 1078.9 / 6000, 1079.1 / 6000),
        (RIDING_20, "riding_load", "mass_kg", 1050 / 9.81, 107.04),
        (SIZE_20, "stroke", "shaft_length_mm", 483, 482.9),
        (SIZE_20 | {"extras": ["wipers"]}, "stroke", "shaft_length_mm", 508, 507.9),
        (SIZE_20 | {"pitch_direction": "opposed"}, "stroke", "shaft_length_mm", 966, 965.9),
        (SIZE_20 | {"bearing_width_mm": 30}, "stroke", "shaft_length_mm", 513, 512.9),
        (
            SIZE_20 | ON_A_CENTRE_BEARING | {"bearing_width_mm": 30},
            "stroke",
            "shaft_length_mm",
            1026,
            1025.9,
        ),
        (METRE, "critical_speed", "speed_m_s", speed_at(0.75), speed_at(0.7501)),
        (
            METRE | {"bearings": "double_one_end"},
            "critical_speed",
            "speed_m_s",
            speed_at(1.125),
            speed_at(1.126),
        ),
        (
            METRE | {"bearings": "double_both_ends"},
            "critical_speed",
            "speed_m_s",
            speed_at(1.65),
            speed_at(1.651),
        ),
        # (1.8 − 0.25914) mm ÷ 0.12391 mm/kg
        (RIDING_20, "sag", "mass_kg", 12.43, 12.44),
    ],
)
def test_where_a_warning_ends(size, base, check_id, name, inside, outside):
    found = [check(size(base, **{name: v}).subject, check_id) for v in (inside, outside)]
    assert [each.status.key for each in found] == ["warn", "fail"]


@pytest.mark.parametrize(
    ("answers", "check_id", "threshold", "before", "after"),
    [
        (NUT_20, "sag", {"sag_limit_mm_per_m": 0.25}, "pass", "warn"),
        (RIDING_20, "sag", {"sag_fails_mm_per_m": 0.8}, "warn", "fail"),
        (
            RIDING_20 | {"speed_m_s": 0.1},
            "critical_speed",
            {"loaded_whip_ratio": 0.55},
            "pass",
            "warn",
        ),
        (NUT_20 | {"max_thrust_n": 250}, "thrust", {"least_thrust_share": 0.6}, "pass", "warn"),
        (RIDING_20, "riding_load", {"riding_load_passes_share": 0.04}, "pass", "warn"),
        (
            RIDING_20 | {"mass_kg": 50},
            "riding_load",
            {"riding_load_fails_share": 0.46},
            "warn",
            "fail",
        ),
        (NUT_20, "buckling", {"buckling_share": 0.025}, "pass", "warn"),
        (NUT_20, "critical_speed", {"unloaded_whip_ratio": 0.59}, "pass", "warn"),
        (NUT_20 | {"shaft_length_mm": 540}, "stroke", {"bearing_blocks": ()}, "warn", "pass"),
    ],
)
def test_a_threshold_follows_the_catalog(
    size, shipped, answers, check_id, threshold, before, after
):
    catalogs = shipped, with_family(shipped, "RS", **threshold)
    statuses = [check(size(answers, each).subject, check_id).status.key for each in catalogs]
    assert statuses == [before, after]


@pytest.mark.parametrize(("length_mm", "hazards"), [(8804, []), (8805, [True])])
def test_a_load_that_itself_buckles_the_shaft_can_injure(size, length_mm, hazards):
    # 210 N = 16278 N · (1000 / l)²
    notes = size(NUT_20, shaft_length_mm=length_mm).subject.notes
    assert [note.can_injure for note in notes if note.id == "buckling"] == hazards


@pytest.mark.parametrize("answers", [NUT_20, RIDING_20 | {"mass_kg": 0}])
def test_without_a_riding_load_there_is_no_such_check(size, answers):
    assert "riding_load" not in [each.id for each in size(answers).subject.checks]


def test_a_value_just_over_its_limit_does_not_look_equal(size):
    message = say(check(size(METRE, max_sag_mm=0.2591).subject, "sag").message)
    assert message == "The shaft sags 0.25915\xa0mm; 0.2591\xa0mm is allowed."


def test_thrust_stays_where_reducing_it_would_slip(size):
    candidate = size(TEN_NEWTONS, extra_force_n=395, min_life_h=11_269).subject
    assert candidate.values["set_thrust_n"] == 420


def test_a_slip_limit_is_shared_by_linked_nuts(size):
    candidate = size(TEN_NEWTONS, max_units=2, extra_force_n=500, max_thrust_n=600).subject
    assert (candidate.case.units, candidate.values["set_thrust_n"]) == (2, 300)
    assert [say(r) for r in candidate.order[0].remarks] == ["Thrust reduced to 300 N"]


def test_a_slip_limit_above_the_rating_needs_no_remark(size):
    assert size(SIZE_20, max_thrust_n=420).subject.order[0].code == "RS4-20-4R10"


@pytest.mark.parametrize(
    ("factor", "force_n", "status", "words"),
    [
        (None, 0, "warn", "10 N of 420 N"),
        (0.5, 199, "pass", "209 N; the thrust is set to 210 N"),
        (0.5, 200, "fail", "slips at 210 N"),
    ],
)
def test_the_pneumatic_lever_warns_until_its_factor_is_on_file(
    size, shipped, factor, force_n, status, words
):
    family = shipped.families["RS"]
    features = tuple(
        replace(f, thrust_factor=factor) if f.letter == "P" else f for f in family.features
    )
    catalog = replace(shipped, families={"RS": replace(family, features=features)})
    candidate = size(TEN_NEWTONS, catalog, free_movement="pneumatic", extra_force_n=force_n).subject
    assert check(candidate, "thrust").status.key == status
    assert words in plainly(check(candidate, "thrust").message)


@pytest.mark.parametrize(
    ("figure", "unknown_check", "null_value"),
    [
        ("mass_kg", "thrust", "required_thrust_n"),
        ("rated_thrust_n", "thrust", "set_thrust_n"),
        ("a_mm", "critical_speed", "shaft_length_mm"),
        ("load_rating_n", "life", "life_h"),
        ("max_shaft_speed_rpm", "shaft_speed", None),
    ],
)
def test_a_missing_figure_is_never_guessed(size, shipped, figure, unknown_check, null_value):
    selection = size(SIZE_20, with_types(shipped, "RS", lambda unit: {figure: None}), min_life_h=10)
    assert selection.recommended is None
    assert check(selection.subject, unknown_check).status.key == "unknown"
    assert selection.subject.missing_figures == (figure,)
    assert selection.subject.values.get(null_value) is None
