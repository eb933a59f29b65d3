"""Worked from 1 in = 25.4 mm, 1 lbf = 4.448 N, 1 bar = 14.5 psi and °F = 1.8 · °C + 32."""

import pytest

from configurator.services.language.wording import wording_for
from configurator.sizing.basics.text import Localized


def advised(english, german="", language="en", unit_system="us"):
    said = wording_for(language, unit_system).advise(Localized(english, german))
    return said.replace("\N{NO-BREAK SPACE}", " ")


@pytest.mark.parametrize(
    ("figure", "equivalent"),
    [
        ("±0.5 mm", "±0.0197 in"),
        ("254mm", "10 in"),
        ("0,5 mm", "0.0197 in"),
        ("0.1 mm/m", "0.0012 in/ft"),
        ("0.35 µm", "13.8 µin"),
        ("1,000 N", "225 lbf"),
        ("1 000 N", "225 lbf"),
        ("6 bar", "87 psi"),
        ("4-6 bar", "58-87 psi"),
        ("-10 to +50 °C", "14 to +122 °F"),
        ("-40 °C", "\N{MINUS SIGN}40 °F"),
        ("±5 °C", "±9 °F"),
        ("by 10 °C", "18 °F"),
    ],
)
def test_a_figure_is_followed_by_its_equivalent(figure, equivalent):
    assert advised(f"Mind {figure}.") == f"Mind {figure} ({equivalent})."


def test_numbers_are_read_in_the_language_they_were_written_in():
    assert advised("", "1.000 N, 0,1 mm/m", "de") == "1.000 N (225 lbf), 0,1 mm/m (0,0012 in/ft)"
    assert advised("1,000 N", "", "de") == "1,000 N (225 lbf)"


@pytest.mark.parametrize(
    "prose",
    ["5 N/mm²", "3 mm²", "5 N m", "2 bars", "2 Nuts", "25.4 mm (1 in)", "1/2 mm", "1.2.3 mm"],
)
def test_what_is_no_plain_figure_stays(prose):
    assert advised(prose) == prose


def test_metric_readers_get_the_text_as_written():
    assert advised("6 bar", unit_system="metric") == "6 bar"
