"""One nut and one traverse drive whose every figure is easy to work by hand."""

from tests.helpers import ENTERED, NUT, TRAVERSE

_PLAIN = {"bearings": "single", "own_carriage": True, "friction_coefficient": 0}

# RS4-20-4: 420 N, 0.55 kg, pitch 10 mm, M0 = 10 Ncm, C = 9560 N, k_R = 2.5, a = 83 mm, b = 52 mm.
#   F = 2 · (4.45 + 0.55) · 0.2 / 0.2 + 200 = 210 N
#   n = 60000 · 0.2 / 10 = 1200 rpm
#   n_crit = 1.225e8 · 20 / 1000² = 2450 rpm
#   f = 0.19099 (shaft) + 0.06815 (nut) = 0.25915 mm
#   L10h = (9560 / 1050)³ · 1e6 / 72000 = 10483 h
NUT_20 = {
    **NUT,
    **_PLAIN,
    "type": "RS4-20-4",
    "max_units": 1,
    "mass_kg": 4.45,
    "speed_m_s": 0.2,
    "extra_force_n": 200,
    "shaft_length_mm": 1000,
}
# F = 2 · (4.45 + 2 · 0.55) · 0.2 / 0.2 + 500 = 511.1 N, which takes two nuts.
LINKED_20 = NUT_20 | {"max_units": 2, "extra_force_n": 500}
PAIR_20 = LINKED_20 | {"pitch_direction": "opposed", "stroke_mm": 300, "max_sag_mm": 1}
# W = 5 · 9.81 N bends the shaft by f_W = 0.61957 mm, so f = 0.81056 mm.
#   n_loaded = 1 / √(1 / 2450² + 0.61957 / 946²) = 1079.0 rpm
RIDING_20 = NUT_20 | {"own_carriage": False}
# F = 2 · 5 · (0.2 / 0.2 + 9.81) = 108.1 N
LIFT_20 = NUT_20 | {"incline_deg": 90, "extra_force_n": 0}
# F = 215 N and n = 1800 rpm, at which the full thrust lasts 6988 h.
FAST_20 = NUT_20 | {"speed_m_s": 0.3}

# RG3-30-2 with made-up 300 N, 3 kg, pitch 24 mm, M0 = 9 Ncm and t = 0.03 s; C = 16800 N, k_R = 5.
#   F = 2.5 · (5 + 3) · 0.2 / 0.03 = 133.33 N
#   n = 60000 · 0.2 / 24 = 500 rpm
#   n_crit = 1.225e8 · 30 / 800² = 5742.2 rpm
#   f = 0.03477 (shaft) + 0.03760 (unit) = 0.07237 mm
#   L10h = (16800 / 1500)³ · 1e6 / 30000 = 46831 h
TRAVERSE_30 = TRAVERSE | ENTERED | _PLAIN
# a = 1000 · 0.2² / 100 = 0.4 m/s², and F = 1.25 · 8 · 0.4 = 4 N
SLOWDOWN_30 = TRAVERSE_30 | {"reversal": "slowdown", "cam_length_mm": 100}

# 0.6 mm of sag pass. The shaft alone sags 0.619 mm in size 25, and 0.316 mm in size 35.
LONG_AND_LIGHT = NUT | _PLAIN | {"mass_kg": 1, "speed_m_s": 0.02, "shaft_length_mm": 1500}
