"""What each check reads: value, limit, utilisation and sentence, worked by hand."""

import pytest

from tests.benches import LIFT_20, LINKED_20, NUT_20, RIDING_20, SLOWDOWN_30, TRAVERSE_30
from tests.helpers import check, plainly

MIN, MAX = True, False
CONFIRM = "The maker must confirm it."
BESIDE = "Beside 10 mm of overtravel and bearing blocks 38 mm wide, the shaft leaves"
# The nut needs 0.4183 Nm running, and 1200 rpm. With the shaft it has 1.471 kg·cm².
SERVO = NUT_20 | {
    "motor.must_fit": True,
    "motor.rated_speed_rpm": 3000,
    "motor.rated_torque_nm": 1,
    "motor.peak_torque_nm": 3,
    "motor.rotor_inertia_kg_cm2": 0.5,
}
STEPPER = SERVO | {"motor.kind": "stepper", "motor.peak_torque_nm": None}

# By check: answers, (status, value, kind of limit, limit, utilisation), message.
# fmt: off
READINGS = {
    "thrust": [
        (NUT_20, ("pass", 210, MAX, 420, 0.5), "The load needs 210 N; the thrust is set to 420 N."),
        (LINKED_20, ("pass", 511.1, MAX, 840, 0.60845),
         "The load needs 511 N; the thrust is set to 840 N."),
        (NUT_20 | {"extra_force_n": 620}, ("fail", 630, MAX, 420, 1.5),
         "The load needs 630 N, but the unit slips at 420 N."),
        (NUT_20 | {"max_thrust_n": 140}, ("fail", 210, MAX, 140, 1.5),
         "The load needs 210 N, but your slip limit leaves 140 N."),
        (NUT_20 | {"free_movement": "pneumatic"}, ("warn", 210, MAX, 420, 0.5),
         "The load needs 210 N of 420 N. Pneumatic free-movement lever (6 bar) lowers the thrust; "
         "the maker must confirm by how much."),
        (NUT_20 | {"extra_force_n": 0, "max_thrust_n": 80}, ("warn", 10, MAX, 80, 0.125),
         "The load needs 10 N of 80 N, but that setting is below 20 % of the rated 420 N. "
         "The maker must confirm that it can be set so low."),
        (LIFT_20 | {"max_contact_force_n": 150}, ("fail", 108.1, MAX, 100, 1.081),
         "The load needs 108 N, but your limit of 150 N on an obstacle leaves only 100 N. The load "
         "itself pulls with 49.1 N."),
        (LIFT_20 | {"max_contact_force_n": 40}, ("fail", 108.1, MAX, 1, 108.1),
         "No setting keeps the force on an obstacle within 40 N: the load alone pulls with "
         "49.1 N."),
        (TRAVERSE_30, ("pass", 133.33, MAX, 300, 0.44444),
         "The load needs 133 N; the thrust is set to 300 N."),
        (SLOWDOWN_30, ("pass", 4, MAX, 300, 0.013333),
         "The load needs 4 N; the thrust is set to 300 N."),
    ],
    "traverse_speed": [
        (TRAVERSE_30, ("pass", 0.2, MAX, 0.4, 0.5),
         "The unit travels at 0.2 m/s; instant reversal allows 0.4 m/s."),
        (SLOWDOWN_30, ("pass", 0.2, MAX, 4.2, 0.047619),
         "The unit travels at 0.2 m/s; slowdown allows 4.2 m/s."),
    ],
    "shaft_speed": [
        (NUT_20, ("pass", 1200, MAX, 7000, 0.17143),
         "The shaft must turn at 1,200 rpm; this type allows 7,000 rpm."),
        (NUT_20 | {"max_shaft_speed_rpm": 1000}, ("fail", 1200, MAX, 1000, 1.2),
         "The shaft must turn at 1,200 rpm; your motor reaches 1,000 rpm."),
        (TRAVERSE_30, ("pass", 500, MAX, 3000, 0.16667),
         "The shaft must turn at 500 rpm; this type allows 3,000 rpm."),
        (SLOWDOWN_30 | {"speed_m_s": 1.44}, ("warn", 3600, MAX, 3000, 1.2),
         f"3,600 rpm is above the usual range, which ends at 3,000 rpm. {CONFIRM}"),
        (TRAVERSE_30 | {"speed_m_s": 0.0016}, ("warn", 4, MIN, 5, 1.25),
         f"4 rpm is below the usual range, which starts at 5 rpm. {CONFIRM}"),
    ],
    "critical_speed": [
        (NUT_20, ("pass", 1200, MAX, 1826.7, 0.65693),
         "The shaft runs smoothly. Whipping would start at 1,827 rpm."),
        (NUT_20 | {"speed_m_s": 0.305}, ("warn", 1830, MAX, 1826.7, 1.0018),
         "The unit's own weight lowers the critical speed to 2,030 rpm, so at 1,830 rpm the shaft "
         f"may vibrate. {CONFIRM}"),
        (NUT_20 | {"speed_m_s": 0.4}, ("fail", 2400, MAX, 1837.5, 1.3061),
         "At 2,400 rpm the shaft would whip; it runs smoothly up to 1,838 rpm."),
        (NUT_20 | {"speed_m_s": 0.6}, ("warn", 3600, MAX, 1837.5, 1.9592),
         "At 3,600 rpm the shaft runs above its critical speed of 2,450 rpm and must pass through "
         "it on every start. The maker must confirm this."),
        (RIDING_20 | {"speed_m_s": 0.1}, ("pass", 600, MAX, 809.26, 0.74142),
         "The shaft runs smoothly. Whipping would start at 809 rpm."),
        (RIDING_20 | {"speed_m_s": 0.15, "incline_deg": 90}, ("warn", 900, MAX, 809.26, 1.1121),
         "The load on the shaft lowers its critical speed to 1,079 rpm, so at 900 rpm it may "
         "vibrate. Put the load on its own carriage, or have the maker confirm it."),
        (RIDING_20, ("fail", 1200, MAX, 809.26, 1.4828),
         "The load on the shaft lowers its critical speed to 1,079 rpm. At 1,200 rpm it would "
         "cross that resonance on every stroke."),
        (TRAVERSE_30, ("pass", 500, MAX, 3346.2, 0.14942),
         "The shaft runs smoothly. Whipping would start at 3,346 rpm."),
    ],
    "sag": [
        (NUT_20, ("pass", 0.25915, MAX, 0.4, 0.64787),
         "The shaft sags 0.26 mm; 0.4 mm is allowed."),
        (NUT_20 | {"max_sag_mm": 0.1}, ("fail", 0.25915, MAX, 0.1, 2.5915),
         "The shaft sags 0.26 mm; 0.1 mm is allowed."),
        (RIDING_20, ("warn", 0.81056, MAX, 0.4, 2.0264),
         f"The shaft sags 0.81 mm, more than our own limit of 0.4 mm. {CONFIRM}"),
        (RIDING_20 | {"mass_kg": 20}, ("fail", 2.7374, MAX, 0.4, 6.8435),
         "The shaft sags 2.7 mm; 0.4 mm is allowed."),
        (NUT_20 | {"incline_deg": 90}, ("pass", 0, MAX, 0.4, 0), "A vertical shaft does not sag."),
        (TRAVERSE_30, ("pass", 0.072365, MAX, 0.32, 0.22614),
         "The shaft sags 0.072 mm; 0.32 mm is allowed."),
    ],
    # 0.2 · 2.5 · 420 = 210 N for the nut, and 0.2 · 5 · 300 = 300 N for the traverse drive
    "riding_load": [
        (RIDING_20, ("pass", 43.655, MAX, 210, 0.20788),
         "The load weighs 43.7 N on the rings; we allow 210 N."),
        (RIDING_20 | {"mass_kg": 80, "incline_deg": 60}, ("warn", 392.4, MAX, 210, 1.8686),
         "The load weighs 392 N on the rings, more than our own limit of 210 N, and the life does "
         "not count that. Put it on its own carriage, or have the maker confirm it."),
        (RIDING_20 | {"mass_kg": 200}, ("fail", 1962, MAX, 210, 9.3429),
         "The load weighs 1,962 N on the rings, far too much for the thrust that is set. "
         "It needs its own carriage."),
        (RIDING_20 | {"incline_deg": 90}, ("pass", 0, MAX, 210, 0),
         "On a vertical shaft the load does not weigh on the rings."),
        (TRAVERSE_30 | {"own_carriage": False, "mass_kg": 4}, ("pass", 39.24, MAX, 300, 0.1308),
         "The load weighs 39.2 N on the rings; we allow 300 N."),
    ],
    # 0.5 · π² · 210000 · I / l², with I = 7854 mm⁴ for size 20 and 39761 mm⁴ for size 30
    "buckling": [
        (NUT_20, ("pass", 420, MAX, 8139.1, 0.051603),
         "The permissible push on the shaft is 8,139 N."),
        (LINKED_20, ("pass", 840, MAX, 8139.1, 0.10321),
         "The permissible push on the shaft is 8,139 N."),
        (NUT_20 | {"shaft_length_mm": 5000}, ("warn", 420, MAX, 325.57, 1.29),
         "A push of 420 N could buckle the shaft; the limit is 326 N. Place the locating bearing "
         "so that the load pulls on the shaft. On an upright shaft, that is at the top."),
        (TRAVERSE_30, ("pass", 300, MAX, 64382, 0.0046597),
         "The permissible push on the shaft is 64,382 N."),
    ],
    "move": [
        (NUT_20, ("pass", 40, MAX, 400, 0.1),
         "Starting and braking take 40 mm of the stroke of 400 mm."),
        (NUT_20 | {"stroke_mm": None}, ("pass", 40, MAX, 859, 0.046566),
         "Starting and braking take 40 mm of the stroke of 859 mm."),
        (NUT_20 | {"stroke_mm": 25}, ("fail", 40, MAX, 25, 1.6),
         "Starting and braking take 40 mm, but the stroke is 25 mm: the axis would never reach "
         "its speed."),
    ],
    "life": [
        # (9560 / 250)³ · 1e6 / 72000
        (NUT_20 | {"extra_force_n": 0, "max_thrust_n": 100, "min_life_h": 5000},
         ("pass", 776_640, MIN, 5000, 0.006438),
         "The rings last more than 100,000 h; you want 5,000 h."),
        (LIFT_20 | {"min_life_h": 300_000}, ("fail", 10483, MIN, 300_000, 28.619),
         "The unit does not last 300,000 h at a thrust that still holds the load with a reserve."),
        (NUT_20 | {"min_life_h": 20_000, "free_movement": "pneumatic"},
         ("fail", 10483, MIN, 20_000, 1.9079),
         "The unit does not last 20,000 h. Its thrust cannot be reduced, since the thrust lost to "
         "the lever is not known."),
        (NUT_20 | {"min_life_h": 5000}, ("pass", 10483, MIN, 5000, 0.47698),
         "The rings last 10,500 h; you want 5,000 h."),
        # 20,000 h allow 338.6 N, so 330 N are set: (9560 / 825)³ · 1e6 / 72000
        (NUT_20 | {"min_life_h": 20_000}, ("pass", 21611, MIN, 20_000, 0.92544),
         "With the thrust reduced to 330 N, the rings last 21,600 h."),
        (NUT_20 | {"min_life_h": 100_000}, ("fail", 10483, MIN, 100_000, 9.5395),
         "The unit does not last 100,000 h at a thrust that still moves the load."),
        (TRAVERSE_30 | {"min_life_h": 10_000}, ("pass", 46831, MIN, 10_000, 0.21353),
         "The rings last 46,800 h; you want 10,000 h."),
    ],
    "stroke": [
        (NUT_20, ("pass", 541, MAX, 1000, 0.541), f"{BESIDE} a stroke of 859 mm."),
        (LINKED_20, ("pass", 624, MAX, 1000, 0.624), f"{BESIDE} a stroke of 776 mm."),
        (NUT_20 | {"shaft_length_mm": 500}, ("warn", 541, MAX, 500, 1.082),
         f"{BESIDE} a stroke of 359 mm. Your stroke of 400 mm needs 541 mm between the bearings."),
        (NUT_20 | {"shaft_length_mm": 100, "stroke_mm": None}, ("fail", 141, MAX, 100, 1.41),
         f"{BESIDE} no stroke."),
        (TRAVERSE_30, ("pass", 500, MIN, 30, 0.06),
         "Reversing takes a stroke of 30 mm; yours is 500 mm."),
        (SLOWDOWN_30 | {"stroke_mm": 160}, ("fail", 160, MIN, 200, 1.25),
         "Reversing takes a stroke of 200 mm; yours is 160 mm. Ask the maker about features E and "
         "N, which allow any stroke."),
        (TRAVERSE_30 | {"stroke_mm": 777}, ("fail", 777, MAX, 740, 1.05),
         "Even the shortest unit of this size leaves a stroke of only 740 mm; yours is 777 mm."),
    ],
    "motor": [
        # √(0.4183² + 0.8 s · 0.1238² / 4.4 s) Nm
        (SERVO, ("pass", 52.704, MAX, 100, 0.52704),
         "Your motor will do. RMS torque: 0.422 Nm, with a limit of 0.8 Nm."),
        (SERVO | {"motor.rated_speed_rpm": 600}, ("fail", 200, MAX, 100, 2),
         "Your motor will not do. Motor speed: 1,200 rpm, with a limit of 600 rpm."),
        (SERVO | {"motor.rotor_inertia_kg_cm2": 0.1}, ("warn", 147.07, MAX, 100, 1.4707),
         "Your motor has the speed and the torque, but may be hard to tune. Inertia ratio: 14.7, "
         "with a limit of 10."),
        # 1.5 · (0.4183 + 1.9707e-4 · 628.3) Nm
        (STEPPER, ("pass", 81.320, MAX, 100, 0.81320),
         "Your motor will do. Peak torque with margin: 0.813 Nm, with a limit of 1 Nm."),
        (STEPPER | {"motor.rated_torque_nm": 0.5, "motor.peak_torque_nm": 9},
         ("fail", 162.64, MAX, 100, 1.6264),
         "Your motor will not do. Peak torque with margin: 0.813 Nm, with a limit of 0.5 Nm."),
    ],
    "pitch": [
        (NUT_20 | {"pitch_mm": 8}, ("pass", 8, MAX, 10, None),
         "The pitch is 8 mm; this size is made from 2 mm to 10 mm."),
        (NUT_20 | {"pitch_mm": 1.6}, ("fail", 1.6, MIN, 2, None),
         "The pitch is 1.6 mm; this size is made from 2 mm to 10 mm."),
    ],
    "space": [
        (NUT_20 | {"max_shaft_diameter_mm": 25, "max_housing_mm": 104}, ("pass", 20, MAX, 25, 0.8),
         "The shaft is 20 mm thick; you have room for 25 mm."),
        (NUT_20 | {"max_shaft_diameter_mm": 25, "max_housing_mm": 40}, ("fail", 52, MAX, 40, 1.3),
         "The housing is 52 mm wide; you have room for 40 mm."),
        (TRAVERSE_30 | {"max_shaft_diameter_mm": 40}, ("pass", 30, MAX, 40, 0.75),
         "The shaft is 30 mm thick; you have room for 40 mm."),
        (TRAVERSE_30 | {"max_housing_mm": 90}, ("unknown", None, MAX, 90, None),
         "Cannot be checked. Not on file: housing width b."),
    ],
    "temperature": [
        (NUT_20 | {"max_temperature_c": 35}, ("pass", 35, MAX, 50, None),
         "The temperatures lie within the range of −10 °C to 50 °C."),
        (NUT_20 | {"min_temperature_c": -16}, ("warn", -16, MIN, -10, None),
         f"−16 °C is outside the range of −10 °C to 50 °C. {CONFIRM}"),
        (TRAVERSE_30 | {"max_temperature_c": 89}, ("warn", 89, MAX, 80, None),
         f"89 °C is outside the range of −10 °C to 80 °C. {CONFIRM}"),
        (TRAVERSE_30 | {"max_temperature_c": 75, "extras": ["wipers"]}, ("warn", 75, MAX, 70, None),
         f"Wipers: made for up to 70 °C, not 75 °C. {CONFIRM}"),
    ],
    "features": [
        (NUT_20, ("pass", None, MAX, None, None), "Everything that you asked for is available."),
        (NUT_20 | {"type": "RS4-08-4", "steady_rollers": True}, ("fail", None, MAX, None, None),
         "Not available for size 8: Steady rollers."),
        (TRAVERSE_30 | {"stops_on_rotating_shaft": True}, ("fail", None, MAX, None, None),
         "Standing still on the turning shaft needs slowdown or a control lever."),
    ],
}
# fmt: on


@pytest.mark.parametrize(
    ("check_id", "answers", "figures", "message"),
    [
        pytest.param(check_id, *row, id=f"{check_id}-{number}")
        for check_id, rows in READINGS.items()
        for number, row in enumerate(rows)
    ],
)
def test_reading(size, check_id, answers, figures, message):
    read = check(size(answers).subject, check_id)
    status, value, is_minimum, limit, utilisation = figures
    found = read.value.value, read.limit.value, read.utilisation
    assert list(found) == [
        None if each is None else pytest.approx(each, rel=1e-4)
        for each in (value, limit, utilisation)
    ]
    assert (read.status.key, read.is_minimum) == (status, is_minimum)
    assert plainly(read.message) == message


@pytest.mark.parametrize("family", ["RS", "RG"])
def test_every_check_of_a_family_has_a_reading_here(size, family):
    tried = [(key, row[0]) for key, rows in READINGS.items() for row in rows]
    tried = [(key, answers) for key, answers in tried if answers["family"] == family]
    made = {each.id for _, answers in tried for each in size(answers).subject.checks}
    assert made == {key for key, _ in tried}
