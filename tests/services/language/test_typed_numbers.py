import math

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from configurator.services.language.typed_numbers import field_text, read_number
from configurator.services.language.wording import wording_for
from configurator.sizing.basics.text import Amount
from configurator.sizing.questions import Measure, RefusedError
from tests.helpers import say

LANGUAGES = ("en", "de")
wordings = st.builds(wording_for, st.sampled_from(LANGUAGES), st.sampled_from(["metric", "us"]))


@pytest.mark.parametrize("language", LANGUAGES)
@pytest.mark.parametrize(
    ("typed", "unit", "value"),
    [
        *((typed, "mm", 0.25) for typed in ("0,25", ".25", "0.25 ", ",25", "+0.25", "2.5e-1")),
        *((typed, "mm", 0.085) for typed in ("0.085", "0,085")),
        *(
            (typed, "mm", 1500)
            for typed in (
                "1 500",
                "1'500",
                "1’500",
                "1\u202f500",
                "1,500.0",
                "1.500,0",
                "1500.",
                "１５００",
            )
        ),
        *((typed, "h", 1_500_000) for typed in ("1,500,000", "1.500.000")),
        ("1500,250", "mm", 1500.25),
        ("−10", "°C", -10),
        ("2.5 m", "mm", 2500),
        ("30 m/min", "m/s", 0.5),
        ("20 lb", "kg", 9.0718474),
        ('12"', "mm", 304.8),
        ("12″", "mm", 304.8),
        ("1 1/2 in", "mm", 38.1),
        ("1½”", "mm", 38.1),
        ("50 °F", "°C", 10),
        ("1,2kN", "N", 1200),
        ("8 m/s²", "m/s²", 8),
        ("200ms", "s", 0.2),
        ("3000 1/min", "rpm", 3000),
        ("3000 min⁻¹", "rpm", 3000),
        ("0.09 Nm", "Ncm", 9),
        *(
            (typed, "mm", 1676.4)
            for typed in (
                "5' 6\"",
                "5 ft 6 in",
                "5'-6\"",
                "5′6″",
                "5 feet, 6 inches",
                "5 Fuß 6 Zoll",
            )
        ),
        ("5' 6 1/2\"", "mm", 1689.1),
        ("1 min 30 s", "s", 90),
        ("1260 grams", "kg", 1.26),
        ("2 Tonnen", "kg", 2000),
        ("25 cN", "N", 0.25),
        ("30 Meter pro Minute", "m/s", 0.5),
        ("100 feet per minute", "m/s", 0.508),
        ("2 metres per second squared", "m/s²", 2),
        ("50 Umdrehungen pro Sekunde", "rpm", 3000),
        ("2 Newtonmeter", "Ncm", 200),
        ("18 Monate", "years", 1.5),
        ("50 degrees Fahrenheit", "°C", 10),
    ],
)
def test_readings(language, typed, unit, value):
    assert read_number(typed, unit, wording_for(language)).metric_value == value


@pytest.mark.parametrize(
    ("language", "clear", "unclear", "question"),
    [("en", "1.500", "1,500", "1.5 or 1500"), ("de", "1,500", "1.500", "1,5 or 1500")],
)
def test_three_digits_after_the_foreign_mark_ask(language, clear, unclear, question):
    assert read_number(clear, "mm", wording_for(language)).metric_value == 1.5
    with pytest.raises(RefusedError) as refusal:
        read_number(unclear, "mm", wording_for(language))
    assert question in say(refusal.value.message)


@pytest.mark.parametrize(
    "typed",
    [
        "5 kg",
        "abc",
        "nan",
        "inf",
        "1e999",
        "",
        "1,2,3",
        "1.5.0",
        "12 34",
        "1,50,000",
        "10³",
        "5-6",
        "--5",
        "1_000",
        "5'6",
        "5' 14\"",
        "5 ft 6",
        "6 in 5 ft",
        "1 m - 50 cm",
        "5 ft 6 cm",
        "42 AWG",
        "500 mil",
        "8 mm/rev",
        "①",
        "1/0",
    ],
)
def test_refusals(typed):
    with pytest.raises(RefusedError):
        read_number(typed, "mm", wording_for())


@pytest.mark.parametrize(
    ("typed", "cause"),
    [("100 N", "“N” is no unit for this answer."), ("400-500", "Enter a number.")],
)
def test_a_refusal_names_what_was_typed(typed, cause):
    with pytest.raises(RefusedError) as refusal:
        read_number(typed, "kg", wording_for())
    assert say(refusal.value.message).startswith(cause)


@pytest.mark.parametrize("language", LANGUAGES)
@pytest.mark.parametrize(
    ("typed", "unit", "measure", "value"),
    [
        ("42 AWG", "mm", Measure.MATERIAL, 0.0633),
        ("AWG24", "mm", Measure.MATERIAL, 0.511),
        ("4/0 AWG", "mm", Measure.MATERIAL, 11.68),
        ("00 awg", "mm", Measure.MATERIAL, 9.266),
        ("2.8 mil", "mm", Measure.MATERIAL, 0.0711),
        ("3 thou", "mm", Measure.MATERIAL, 0.0762),
        ("25 g", "N", Measure.PLAIN, 0.245),
        ("2 oz", "N", Measure.PLAIN, 0.556),
        ("15 kg", "N", Measure.PLAIN, 147),
        ("44ounces", "kg", Measure.PLAIN, 1.247),
        ("2 lb 4 oz", "kg", Measure.PLAIN, 1.0206),
        ("5 Kilogramm", "kg", Measure.PLAIN, 5),
        ("1/2", "mm", Measure.PLAIN, 0.5),
        ("8mm/rev", "mm", Measure.PITCH, 8),
        ("8 mm/U", "mm", Measure.PITCH, 8),
        ("11 oz-in", "Ncm", Measure.PLAIN, 7.768),
        ("11 in. oz.", "Nm", Measure.PLAIN, 0.07768),
        ("400 oz/in", "Nm", Measure.PLAIN, 2.825),
        ("0.26×10⁻⁴ kg·m²", "kg·cm²", Measure.PLAIN, 0.26),
        ("2.6 x 10^-5", "kg·cm²", Measure.PLAIN, 0.000026),
        ("2,6·10^(−5) kgm2", "kg·cm²", Measure.PLAIN, 0.26),
        ("1.5*10³", "mm", Measure.PLAIN, 1500),
        ("1 ft-lb", "Nm", Measure.PLAIN, 1.356),
        ("10 kg·cm", "Nm", Measure.PLAIN, 0.9807),
        ("1 oz-in²", "kg·cm²", Measure.PLAIN, 0.1829),
        ("1 oz-in-s²", "kg·cm²", Measure.PLAIN, 70.62),
        ("5/min", "", Measure.CYCLES_PER_HOUR, 300),
        ("300 Zyklen pro Stunde", "", Measure.CYCLES_PER_HOUR, 300),
        ("2000 h/year", "h", Measure.HOURS_PER_YEAR, 2000),
        ("3:1", "", Measure.RATIO, 3),
    ],
)
def test_trade_notations_are_read_and_marked(language, typed, unit, measure, value):
    number = read_number(typed, unit, wording_for(language), measure)
    assert number.metric_value == pytest.approx(value, rel=1e-3)
    assert number.was_converted


@pytest.mark.parametrize(
    ("typed", "unit", "measure", "cause"),
    [
        *((t, "mm", Measure.MATERIAL, "Wire gauges differ") for t in ("20 SWG", "20ga", "99 AWG")),
        ("2.6 x 10-5", "kg·cm²", Measure.PLAIN, "unit"),
        ("2 x 10^1.5", "mm", Measure.PLAIN, "unit"),
        ("4 N/m", "Nm", Measure.PLAIN, "“N/m” is no unit"),
        ("2 Pfund", "kg", Measure.PLAIN, "“Pfund” is no unit"),
        ("2 tons", "kg", Measure.PLAIN, "“tons” is no unit"),
        ("2 MN", "N", Measure.PLAIN, "“MN” is no unit"),
        ("300 days", "h", Measure.PLAIN, "“days” is no unit"),
        ("900/day", "", Measure.CYCLES_PER_HOUR, "without a unit"),
        ("1:3", "", Measure.RATIO, "such as 3:1"),
        ("4 kg or 5 kg", "kg", Measure.PLAIN, "one number with one unit"),
    ],
)
def test_what_has_two_meanings_is_refused(typed, unit, measure, cause):
    with pytest.raises(RefusedError) as refusal:
        read_number(typed, unit, wording_for(), measure)
    assert cause in say(refusal.value.message)


def test_a_bare_number_is_in_the_unit_beside_the_field():
    us = wording_for("en", "us")
    bare, stated = read_number("2", "mm", us), read_number("2 mm", "mm", us)
    assert (bare.metric_value, bare.was_converted) == (50.8, False)
    assert (stated.metric_value, stated.was_converted) == (2, True)


@settings(max_examples=1000)
@given(typed=st.text() | st.text("0123456789.,' -e/m\"½"), wording=wordings)
def test_any_text_gives_a_value_or_a_refusal(typed, wording):
    try:
        outcome = math.isfinite(read_number(typed, "mm", wording).metric_value)
    except RefusedError as refusal:
        outcome = wording.say(refusal.message)
    assert outcome


@given(
    value=st.floats(1e-5, 1e6),
    unit=st.sampled_from(["mm", "kg", "m/s", "N", "h"]),
    wording=wordings,
)
def test_what_a_field_shows_reads_back(value, unit, wording):
    read = read_number(field_text(value, unit, wording), unit, wording)
    assert read.metric_value == pytest.approx(value, rel=1e-3)


@pytest.mark.parametrize(
    ("amount", "english", "german_us"),
    [
        (Amount(34504.17, "h"), "34,500 h", "34.500 h"),
        (Amount(2742.857, "rpm"), "2,743 rpm", "2.743 U/min"),
        (Amount(0.0929191, "mm"), "0.0929 mm", "0,00366 in"),
        (Amount(0.7457, "kW"), "746 W", "1 hp"),
        (Amount(-10, "°C"), "−10 °C", "14 °F"),
        (Amount(112.98, "Ncm"), "113 Ncm", "10 in·lbf"),
        (Amount(math.nan, "N"), "not known", "unbekannt"),
    ],
)
def test_amounts_are_shown_to_the_precision_they_deserve(amount, english, german_us):
    shown = [w.say(amount).replace("\xa0", " ") for w in (wording_for(), wording_for("de", "us"))]
    assert shown == [english, german_us]
