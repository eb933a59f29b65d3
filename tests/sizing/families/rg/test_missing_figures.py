"""What is said about traverse drives while most of their figures are not on file."""

import pytest

from configurator.sizing.what_if.changes import slowdown_offer
from tests.helpers import ENTERED, TRAVERSE, WINDER, check, say

SLOWDOWN = TRAVERSE | {"reversal": "slowdown", "deceleration_m_s2": 10, "speed_m_s": 0.9}


def test_the_shipped_catalog_holds_no_invented_figure(shipped):
    figures = ("rated_thrust_n", "max_pitch_mm", "idle_torque_ncm", "mass_kg", "reversal_time_s")
    on_file = {
        (unit.name, figure): getattr(unit, figure)
        for unit in shipped.families["RG"].types
        for figure in figures
        if getattr(unit, figure) is not None
    }
    assert on_file == {("RG3-30-2", "rated_thrust_n"): 260, ("RG3-30-2", "max_pitch_mm"): 25}


def test_types_are_ruled_out_but_never_recommended(size):
    selection = size(TRAVERSE, speed_m_s=0.35)
    assert selection.recommended is None
    still_open = {c.unit.name for c in selection.ranked if c.verdict.key == "unknown"}
    assert still_open == {"RG3-30-2", "RG4-30-2", "RG3-40-2", "RG4-40-2"}
    assert all(bool(c.order) == (c.unit.name in still_open) for c in selection.ranked)


def test_least_thrust_and_pitch(size):
    values = size(SLOWDOWN, type="RG4-40-2").subject.values
    assert values["required_thrust_n"] is None
    # Worked: 1.25 · 5 · 10, and 0.9 · 60000 / 3000
    assert (values["least_thrust_n"], values["least_pitch_mm"]) == pytest.approx((62.5, 18))


def test_the_least_pitch_keeps_a_long_shaft_from_whipping(size):
    long = SLOWDOWN | {"type": "RG4-40-2", "shaft_length_mm": 2000, "max_sag_mm": 9}
    candidate = size(long, own_carriage=True, friction_coefficient=0).subject
    # Worked: n_crit = 1225 rpm
    assert candidate.values["least_pitch_mm"] == pytest.approx(54_000 / (0.75 * 1225))
    # Worked: without a carriage the load sags 0.3098 mm, which lowers it to 993.8 rpm.
    riding_mm = size(long).subject.values["least_pitch_mm"]
    assert riding_mm == pytest.approx(54_000 / (0.75 * 993.8), rel=1e-4)


@pytest.mark.parametrize(("mass_kg", "status"), [(20.7, "unknown"), (20.8, "fail")])
def test_thrust_fails_where_even_a_weightless_unit_would_slip(size, mass_kg, status):
    assert (
        check(size(SLOWDOWN, type="RG3-30-2", mass_kg=mass_kg).subject, "thrust").status.key
        == status
    )


def test_a_vertical_shaft_needs_no_mass_for_its_sag(size):
    assert size(TRAVERSE, type="RG3-50", incline_deg=90).subject.values["sag_mm"] == 0


def test_a_slip_limit_is_ordered_even_without_a_rating(size):
    line = size(TRAVERSE, type="RG3-40-2", max_thrust_n=200).subject.order[0]
    assert (line.code, say(line.remarks[0])) == ("RG3-40-2MCRX", "Thrust set to at most 200 N")


def test_cams_longer_than_the_shaft_fail_without_a_stroke(size):
    candidate = size(SLOWDOWN, type="RG3-50", stroke_mm=None, deceleration_m_s2=2).subject
    assert check(candidate, "stroke").status.key == "fail"


def test_entered_figures_count_for_their_type_only(size):
    selection = size(TRAVERSE | ENTERED)
    assert [c.unit.name for c in selection.ranked if c.unit.entered_by_user] == ["RG3-30-2"]
    assert selection.recommended.is_preliminary


def test_slowdown_is_offered_where_instant_reversal_is_too_fast(size):
    assert slowdown_offer(size(TRAVERSE, speed_m_s=0.2)) is None
    offer = slowdown_offer(size(TRAVERSE | ENTERED, speed_m_s=0.6))
    assert (offer.answers["reversal"], offer.outcome.verdict.key) == ("slowdown", "pass")


@pytest.mark.parametrize(
    ("diameter_mm", "words"),
    [(4, "Gear the spool to turn 5.7 times"), (45.6, "Gear the traverse shaft to turn 2 times")],
)
def test_the_spool_ratio_in_words(size, diameter_mm, words):
    candidate = size(WINDER | ENTERED | {"winding.material_diameter_mm": diameter_mm}).subject
    assert say(next(n for n in candidate.notes if n.id == "spool_ratio").message).startswith(words)


@pytest.mark.parametrize(
    ("changes", "code"),
    [
        ({"type": "KI3-15-6", "pitch_setting": "worm_drive"}, "KI3-15-6MR"),
        ({"type": "RGK3-20", "shaft_rotation": "left"}, "RGK3-20MD"),
        ({"type": "RG3-50", "pitch_setting": "set_screws", "shaft_rotation": "both"}, "RG3-50MSD"),
        (
            {
                "type": "RG4-20-2",
                "control_lever": True,
                "free_movement": "mechanical",
                "extras": ["wipers"],
            },
            "RG4-20-2MCRHFX",
        ),
    ],
)
def test_codes(size, changes, code):
    line = size(TRAVERSE | changes).subject.order[0]
    assert line.code == code
    assert say(line.remarks[-1]) == "Order code to be confirmed by the maker"
