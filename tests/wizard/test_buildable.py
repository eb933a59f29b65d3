"""Room, standing forces and stopping, from the form to the result."""

import pytest

from configurator.sizing.questions import nested
from tests.buildable_cases import BUILDABLE
from tests.forms import Page
from tests.helpers import NUT, datasheet, headline, pdf_pages, url

pytestmark = pytest.mark.django_db

DOOR, DOORS, LIFT, BALANCED, TIGHT = (
    next(case["answers"] for name, case in BUILDABLE.items() if name.startswith(start))
    for start in ("A door", "Double doors", "A slip limit", "A counterweight", "A span")
)
PAIR = NUT | {"pitch_direction": "opposed"}
OF_A_LIFT = {"counterweight_kg", "lightest_mass_kg"}


def first_screen_and_page(client, answers):
    return headline(Page(client, url("result", answers))), pdf_pages(datasheet(client, answers))[0]


@pytest.mark.parametrize(
    ("answers", "asked"),
    [
        (NUT, set()),
        (NUT | {"incline_deg": 5}, OF_A_LIFT),
        (PAIR | {"incline_deg": 5}, set()),
        (NUT | {"counterweight_kg": 1}, OF_A_LIFT),
        (NUT | {"steady_force_n": 9}, set()),
        (NUT | {"steady_force_n": -9}, {"lightest_mass_kg"}),
    ],
)
def test_counterweight_and_lightest_load_are_asked_where_they_apply(client, answers, asked):
    assert set(Page(client, url("step", answers, "load")).names("answers")) & OF_A_LIFT == asked
    review = Page(client, url("step", answers, "review")).text
    assert ("Lightest mass to move" in review) is bool(asked)


def test_a_helping_force_brings_its_question_once(client):
    page = Page(client, url("step", NUT, "load")).submit(steady_force_n="−20")
    assert (page.path, page.value("lightest_mass_kg")) == ("/size/load/", "")
    assert "Give the lightest mass too." in page.text
    assert page.submit().path == "/size/motion/"


def test_a_new_pair_starts_with_a_centre_bearing_and_an_old_one_without(client):
    page = Page(client, url("step", NUT, "motion"))
    assert "centre_bearing" not in page.submit().query
    assert "and one in the middle" in headline(page.submit("result", pitch_direction="opposed"))
    old = Page(client, url("step", PAIR, "motion")).submit("result")
    assert "in the middle" not in headline(old)
    assert "between the two nuts" not in Page(client, url("step", NUT, "review")).text


@pytest.mark.parametrize(
    ("answers", "field", "message"),
    [
        (
            NUT | {"centre_bearing": True},
            "centre_bearing",
            "A centre bearing needs an opposed pair.",
        ),
        (DOORS | {"bearings": "double_one_end"}, "bearings", "double both ends or neither."),
        (
            PAIR | {"counterweight_kg": 1},
            "counterweight_kg",
            "cannot size this for an opposed pair",
        ),
        (PAIR | {"steady_force_n": -1}, "steady_force_n", "cannot size this for an opposed pair"),
        (NUT | {"lightest_mass_kg": 4.1}, "lightest_mass_kg", "This is above the mass to move."),
    ],
)
def test_a_conflict_is_said_at_its_field(api, client, answers, field, message):
    [problem] = api(nested(answers)).json()["detail"]
    assert (problem["field"], message in problem["msg"]) == (field, True)
    page = Page(client, url("result", answers))
    assert f'id="{field}-error"' in page.response.text
    assert message in page.text


@pytest.mark.parametrize(
    ("answers", "said", "not_said"),
    [
        (NUT, ["Without a position sensor, the load drifts up to 8 mm (2 %) a cycle"], "dead stop"),
        (DOOR, ["up to 18 mm (2 %)"], "dead stop"),
        (
            DOOR | {"overtravel_mm": 60},
            ["the load slides 60.9 mm, past the overtravel"],
            "obstacle gets",
        ),
        (LIFT, ["An obstacle gets 201 N, not 150 N", "no safety function for people"], "rope"),
        (BALANCED, ["This result holds for 20 kg only.", "the nut may not hold"], "obstacle gets"),
        (BALANCED | {"lightest_mass_kg": 2}, ["the nut may not hold"], "20 kg only"),
        (
            NUT | {"steady_force_n": 10, "free_movement": "mechanical"},
            ["use a brake motor", "lever drops the load"],
            "above people",
        ),
        (TIGHT, ["! Check the room", "leaves a stroke of 372 mm"], "Maker to confirm"),
        (TIGHT | {"max_temperature_c": 70}, ["! Maker to confirm", "372 mm"], "Check the room"),
        (
            DOORS,
            ["Right-hand nut", "Left-hand nut", "Locating bearing", "Overtravel 10 mm"],
            "rope",
        ),
    ],
)
def test_the_first_screen_and_the_first_page_say_it(client, answers, said, not_said):
    for words in first_screen_and_page(client, answers):
        assert [each for each in said if each not in words] == []
        assert not_said not in words


def test_the_overtravel_for_a_clean_stop_is_offered(client):
    page = Page(client, url("result", DOOR, open="all"))
    # Worked: 500 · 0.5 m/s · 1 s
    assert (
        "250 mm to stay clear of the end stops: braking takes 250 mm, and sliding 60.9 mm"
        in page.text
    )
    assert "Each must take 10.1 J and then 150 N." in page.text
    longer = page.follow("Allow an overtravel of 250 mm").unfolded().text
    assert "The axis has 250 mm." in longer
    assert "Allow an overtravel" not in longer


def test_a_lift_that_presses_too_hard_is_offered_a_counterweight(client):
    page = Page(client, url("result", LIFT | {"max_contact_force_n": 100}))
    assert "The load itself pulls with" in page.text
    assert "1 × Counterweight" in page.follow("Add a counterweight of 5 kg").unfolded().text


def test_one_blocked_side_slips_alone(client):
    text = Page(client, url("result", DOORS, open="all")).text
    # Worked: 150 · 12.5 / 20π + 20 for that side, and 7.848 · 12.5 / 20π + 20 for the other.
    assert "Torque at which one blocked side slips 71.4 Ncm" in text
    assert "the nut slips at 71.4 Ncm" in text
    assert "Axial load on the locating bearing 300 N" in text
    # Worked: 0.037801 · 1043 / 2 + 0.7 · 9.81 from each span
    assert "Radial load on each end 26.6 N Radial load on the centre bearing 53.2 N" in text
    for part in ("5 × Bearing block", "4 × Limit switch", "4 × End stop"):
        assert part in text


def test_a_nut_that_fails_has_no_figures_for_stopping(api):
    [nut] = api(LIFT | {"type": "RS4-60-3", "max_shaft_diameter_mm": 50}).json()["candidates"]
    names = "contact_force_n", "slide_mm", "kinetic_energy_j"
    assert [nut["values"][name] for name in names] == [None] * 3


def test_the_cad_files_stand_beside_the_pdf(client):
    page = Page(client, url("result", NUT))
    assert "Datasheet (PDF) 2D drawing for CAD: DXF 3D model for CAD: STEP" in headline(page)
    assert page.address_of("STEP").startswith("/result/axis.step?")


# The marks are those that release 0.2 printed.
def test_a_printed_link_of_the_last_release_shows_its_unit_and_what_has_changed(client):
    lift = LIFT | {"max_thrust_n": None, "type": "RS4-10-4"}
    lift = {name: value for name, value in lift.items() if value is not None}
    assert "RS4-10-4R5X" in headline(Page(client, url("result", lift)))
    page = Page(client, url("result", lift, printed="1,single,200"))
    assert "1 × RS4-10-4R5 " in headline(page)
    assert "This is the unit on it" in page.text
    # Worked: 500 + 55 + 2 · 10 and 4 · 10 more; today 500 + 55 + 20 + 16, and 46 more.
    assert "a shaft of 620 mm, with 575 mm between the bearings" in page.text
    assert "it is 640 mm, with 591 mm." in page.text


@pytest.mark.parametrize(
    ("mark", "differs"), [("473,520", False), ("470,520", True), ("x,1", False)]
)
def test_a_printed_shaft_is_compared_with_todays(client, mark, differs):
    text = Page(
        client, url("result", NUT | {"type": "RS3-08-4"}, printed=f"1,single,50,{mark}")
    ).text
    assert ("Your datasheet has a shaft of" in text) is differs
    assert "This is the unit on it" not in text
