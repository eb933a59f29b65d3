import re

import pytest
from hypothesis import given, reject, settings
from hypothesis import strategies as st

from catalog.models import UnitType
from configurator.services.addresses import address, answers_query
from configurator.sizing.asking.answers import read_application
from configurator.sizing.questions import InvalidAnswersError
from configurator.wizard.state import question_names
from tests.cases import WORKED
from tests.forms import Page
from tests.helpers import MADE_UP, NUT, TRAVERSE, WINDER, pdf_text, url
from tests.strategies import extreme_applications

pytestmark = pytest.mark.django_db

NOT_A_NUMBER = re.compile(r"\b(nan|inf|infinity)\b|>None<|\bM?-?nan", re.I)


def result(client, answers, **query):
    return Page(client, url("result", answers, open="all", **query))


def test_the_result_gives_code_checks_drive_and_reasons(client):
    text = result(client, NUT).text
    for expected in (
        "1 × RS3-08-4R4",
        "Thrust ✓ Passes 6.53 N max. 50 N 13 %",
        "Torque at which the unit slips 3.88 Ncm",
        "n = v · 60000 / h = 0.15 · 60000 / 4 = 2,250 rpm",
        "RS4-08-4 ✓ Suitable More rings than needed.",
        "RS3-10-4 ✓ Suitable Larger than needed.",
        "Types over load and speed",
    ):
        assert expected in text


def test_another_type_can_be_chosen_and_left_again(client):
    chosen = result(client, NUT).follow("Choose RS4-25-4")
    assert "Your choice Linear drive nut RS4-25-4" in chosen.text
    assert "RS4-25-4R12.5" in pdf_text(client.get(chosen.address_of("Download")).content)
    assert "RS3-08-4R4" in chosen.follow("Back to our recommendation").text


def test_nothing_fits_gives_the_reason_no_code_and_a_way_out(client):
    page = result(client, NUT | {"speed_m_s": 2})
    assert "Shaft speed rules out 10 of 10 types." in page.text
    assert not re.search(r"RS\d-\d\d-\d[RL]", page.text)
    assert "Our recommendation" in page.follow("Travel at 1.4 m/s at most").text


def test_a_lower_thrust_is_one_click_away(client):
    assert "Thrust reduced to 30 N" in result(client, NUT).follow("Set to 30 N").text


def test_missing_figures_can_be_entered_on_the_result(client):
    page = result(client, WINDER | {"shaft_length_mm": 530})  # Too short for a probable type.
    # Worked: 2.5 · 2 kg · 0.0335 m/s
    assert "more than 19.8 N + (0.168 N·s ÷ reversal time in s)" in page.text
    assert "it has 260 N at least 0.671 mm; it has 25 mm" in page.text
    page = result(client, WINDER | {"type": "RG4-30-2"})
    typed = {f"unit_data.{name}": str(value) for name, value in MADE_UP.items()}
    wrong = page.submit("result", typed | {"unit_data.mass_kg": "heavy"}, form="figures")
    assert wrong.value("unit_data.rated_thrust_n") == "300"
    checked = wrong.submit("next", {"unit_data.mass_kg": "3"})
    assert "✓ Suitable" in checked.text
    assert "Preliminary sizing. Entered by you, not verified by us" in checked.text
    assert "unit_data" not in checked.unfolded().follow("Details RG3-40-2").query


def test_a_missing_dimension_asks_nothing_of_thrust_or_pitch(client):
    UnitType.objects.filter(name="RS4-25-4").update(a_mm=None)
    text = pdf_text(client.get(url("datasheet", NUT | {"type": "RS4-25-4"})).content)
    assert ("Not on file: length a." in text, "must offer" in text) == (True, False)


def test_slowdown_in_one_click(client):
    page = result(client, TRAVERSE | {"speed_m_s": 0.6}).follow("Reverse with slowdown")
    assert "Will probably do Traverse drive RG3-30-2" in page.text
    assert "1 × RG3-30-2VCR" in page.text
    assert "Smaller sizes Their figures are not on file Size 15 is the smallest" in page.text


def test_german_writes_a_comma_in_the_code_but_not_in_drawings(client):
    page = result(client, NUT | {"type": "RS4-25-4"}, language="de")
    assert 'data-copy="1 × RS4-25-4R12,5"' in page.response.text
    assert not re.search(r' (d|x|y|cx|cy|width|viewBox)="[^"]*,', page.response.text)
    assert "language=de" in page.address_of("Datenblatt herunterladen")


def test_a_length_in_inches_is_fit_to_cut_a_shaft_to(client):
    text = result(client, NUT | {"shaft_length_mm": 2550.16}, unit_system="us").text
    assert "Shaft length between bearings 100.4 in" in text
    assert "100.4 in between bearings" in text
    assert re.search(r"Shaft diameter \d+ mm \([\d.]+ in\)", text)
    # Worked: 12.125 · 25.4 = 307.975
    assert "Stroke 12.125 in" in result(client, NUT | {"stroke_mm": 307.975}, unit_system="us").text


def test_bearings_and_nuts_that_a_verdict_rests_on_stand_beside_it(client):
    door = WORKED["Double sliding door"]["answers"]
    page = result(client, door | {"type": "RS4-20-4"})
    for text in (page.text, pdf_text(client.get(page.address_of("Download")).content)):
        assert "Sized with: Double bearings at both ends." in text
    page = result(client, door | {"type": "RS4-15-4", "max_sag_mm": 0.51})
    assert "0.24 m/s at most RS4-15-4 ✓ Suitable Double bearings at both ends" in page.text
    linked_pair = result(
        client, door | {"type": "RS4-20-4", "extra_force_n": 400, "max_thrust_n": 800}
    )
    assert "Sized with: 2 linked nuts per side." in linked_pair.text
    assert "Sized with" not in result(client, NUT).text
    linked = NUT | {"mass_kg": 40}
    assert "2 × RS3-08-4R4" in Page(client, url("compare", linked, compare="RS3-08-4")).text


def test_a_misspelt_name_in_the_address_is_said(client):
    assert (
        "were ignored: extra_force." in result(client, NUT, extra_force="500", utm_source="x").text
    )


def test_compare_shows_up_to_three(client):
    names = ["RS4-25-4", "RS3-08-4", "RS4-60-3", "RS4-15-4"]
    text = Page(client, url("compare", NUT, compare=names)).text
    assert "RS3-08-4R4 RS4-15-4R7.5 RS4-25-4R12.5" in text
    assert "Shaft diameter 8 mm 15 mm 25 mm" in text
    assert "Up to three types" in text


@settings(max_examples=150)
@given(data=st.data(), answers=extreme_applications, unit_system=st.sampled_from(["metric", "us"]))
def test_no_valid_answers_break_the_result(client, shipped, data, answers, unit_system):
    names = [unit.name for unit in shipped.families[answers["family"]].types]
    try:
        said = read_application(
            answers | {"type": data.draw(st.none() | st.sampled_from(names))}, shipped
        ).answers
    except InvalidAnswersError:
        reject()
    response = client.get(url("result", said, unit_system=unit_system, open="all"))
    assert response.status_code == 200
    assert not NOT_A_NUMBER.search(response.text)


_JUNK = st.text(max_size=12) | st.sampled_from(
    ["nan", "1e999", "1e-999", "-0", "1e308", "9" * 400, "true", "0,5", "\0", "wind", "a,b"]
)


@settings(max_examples=400)
@given(
    data=st.data(),
    base=st.sampled_from([NUT, TRAVERSE, WINDER]),
    view=st.sampled_from(
        [
            ("result",),
            ("compare",),
            ("start",),
            ("type", "RS4-25-4"),
            ("code",),
            *(("step", s) for s in ("task", "load", "motion", "review", "all", "figures")),
        ]
    ),
    live=st.booleans(),
)
def test_no_edited_address_gives_a_500(client, shipped, data, base, view, live):
    names = [name + end for name in question_names(shipped) for end in ("", ".typed", ".was")]
    keys = st.sampled_from(names) | st.sampled_from(
        ["typed", "go", "read", "code", "language", "family", "compare"]
    )
    query = answers_query(base) | data.draw(st.dictionaries(keys, _JUNK, max_size=3))
    headers = {"HX-Request": "true"} if live else {}
    assert (
        client.get(address(view[0], query, *view[1:]), follow=True, headers=headers).status_code
        == 200
    )
