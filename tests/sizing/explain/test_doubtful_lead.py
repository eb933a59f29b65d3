"""A preliminary sizing does not pass off a size as likely that no known pitch would serve."""

from configurator.services.language.wording import wording_for
from configurator.sizing.basics.text import Amount
from configurator.sizing.explain.preliminary import preliminary
from tests.helpers import TRAVERSE, WINDER, say

SPRAY = TRAVERSE | {
    "speed_m_s": 0.6,
    "stroke_mm": 600,
    "shaft_length_mm": 1000,
    "reversal": "slowdown",
    "deceleration_m_s2": 8,
    "aim": "balanced",
}


def test_a_pitch_beyond_all_that_are_on_file_is_doubted(size):
    # Size 20 needs 31 mm, and size 22 about 25 mm; the one pitch on file is 25 mm on 30.
    found = preliminary(size(SPRAY))
    assert found.lead.unit.shaft_diameter_mm == 20
    assert say(found.needs.sentences[-1]) == (
        "For its shaft, it would need a steeper pitch than any type on file has. Expect size 30."
    )


def test_a_slow_winder_has_no_such_doubt(size):
    assert "steeper" not in say(preliminary(size(WINDER)).needs.sentences)


def test_a_bound_stays_on_its_safe_side_in_us_units():
    in_us = wording_for("en", "us").say
    # 21 kg are 46.297 lb, and 14 mm are 0.55118 in.
    assert in_us(Amount(21, "kg", rounding=-1)) == "46.2\N{NO-BREAK SPACE}lb"
    assert in_us(Amount(14, "mm", rounding=1)) == "0.552\N{NO-BREAK SPACE}in"


def test_a_vanishing_load_still_gets_a_sizing(size):
    found = preliminary(
        size(SPRAY | {"mass_kg": 5e-324, "deceleration_m_s2": 0.4, "speed_m_s": 0.1})
    )
    assert say(found.needs.sentences[0]).startswith("To carry the load")
