import pytest

from tests.helpers import NUT, TRAVERSE

LIFT = NUT | {"incline_deg": 90}
# Worked for RS4-25-4: f_W = 2.13 mm, so n_loaded = 635 rpm, and n = 4800 · v
RIDING = NUT | {
    "type": "RS4-25-4",
    "own_carriage": False,
    "mass_kg": 41.3,
    "shaft_length_mm": 1000,
    "bearings": "single",
    "max_sag_mm": 5,
    "acceleration_time_s": 1,
}


@pytest.mark.parametrize(
    ("topic", "applies", "does_not"),
    [
        ("brake", LIFT, NUT),
        ("load_above_people", LIFT, NUT),
        ("lever_drops_load", LIFT | {"free_movement": "mechanical"}, LIFT),
        ("coupling", NUT, NUT | {"own_carriage": False}),
        ("anti_rotation", NUT | {"own_carriage": False}, NUT),
        ("fine_pitch", NUT | {"pitch_ratio": 0.4}, NUT),
        ("repitching", NUT | {"pitch_ratio": 0.4}, NUT | {"pitch_ratio": 0.4, "type": "RS4-50-3"}),
        ("wipers", NUT | {"extras": ["wipers"]}, NUT),
        ("double_bearings", NUT | {"bearings": "double_one_end"}, NUT),
        ("loaded_critical_speed", RIDING | {"speed_m_s": 0.1}, RIDING | {"speed_m_s": 0.098}),
        (
            "load_direction",
            TRAVERSE | {"incline_deg": 5, "type": "RG3-30-2"},
            TRAVERSE | {"incline_deg": 5, "type": "RG4-30-2"},
        ),
        ("standstill", TRAVERSE | {"stops_on_rotating_shaft": True}, TRAVERSE),
    ],
)
def test_only_what_applies_is_said(size, topic, applies, does_not):
    said = [topic in {n.id for n in size(a).candidates[0].notes} for a in (applies, does_not)]
    assert said == [True, False]
