"""From “do you have a motor?” to whether it will do."""

import pytest

from configurator.sizing.questions import nested
from tests.forms import Page
from tests.helpers import NUT, check, datasheet, headline, pdf_pages, plainly, url, with_types

pytestmark = pytest.mark.django_db

SLIDE = NUT | {"aim": "balanced"}
FIGURES = {
    "motor.rated_speed_rpm": 600,
    "motor.rated_torque_nm": 2,
    "motor.rotor_inertia_kg_cm2": 1.4,
}
SLOW_STEPPER = SLIDE | FIGURES | {"motor.kind": "stepper", "motor.must_fit": True}
BEYOND_EVERY_MOTOR = SLIDE | {
    "mass_kg": 30,
    "speed_m_s": 1,
    "acceleration_time_s": 0.1,
    "stroke_mm": 1500,
}


def motion_step(client, answers=SLIDE):
    return Page(client, url("step", answers, "motion"))


def test_without_a_motor_nothing_more_is_asked(client):
    page = motion_step(client)
    assert "Do you have a motor already?" in page.text
    page = page.submit()
    assert page.path == "/size/shaft/"
    assert "motor" not in page.query


def test_a_stepper_is_asked_for_what_its_data_sheet_gives(client):
    page = motion_step(client).submit(typed={"motor.kind": "stepper"})
    assert (page.path, page.value("motor.must_fit")) == ("/size/motor/", "true")
    assert "Pull-out torque at that speed" in page.text
    assert "Holding torque of the motor (optional)" in page.text
    assert "Rated torque" not in page.text
    assert page.submit().text.count("This answer is needed.") == 2 * 3  # Summary and field
    result = page.submit("result", FIGURES)
    # Worked: 0.15 m/s at 600 rpm need a pitch of 15 mm, and size 35 is the first to have it.
    for words in ("RS4-35-4R17.5", "✓ Suitable", "Motor Yours will do, direct"):
        assert words in headline(result)
    assert "Pull-out torque at that speed 2 Nm" in result.text
    assert "Speed of a point on the pull-out curve 600 rpm" in result.follow("Change answers").text


def test_a_servo_needs_its_peak_torque(client):
    page = motion_step(client).submit(typed={"motor.kind": "servo"}).submit(typed=FIGURES)
    assert "Peak torque of the motor This answer is needed." in page.text


def test_a_no_stays_and_an_old_address_keeps_its_meaning(client):
    page = motion_step(client).submit(typed={"motor.kind": "servo"})
    assert page.submit(typed={"motor.must_fit": "false"}).value("motor.must_fit") == "false"
    old = SLIDE | FIGURES | {"motor.peak_torque_nm": 6}
    assert motion_step(client, old).value("motor.kind") == "servo"
    result = Page(client, url("step", old, "motor")).submit("result")
    for words in ("RS3-08-4R4", "! Not with your motor", "2,250 rpm, with a limit of 600 rpm"):
        assert words in headline(result)
    assert "Yours will do" in headline(result.follow("Choose the nut to suit your motor"))


@pytest.mark.parametrize("slug", ["motion", "all"])
def test_a_motor_can_be_taken_back(client, slug):
    page = Page(client, url("step", SLOW_STEPPER, slug)).submit("result", {"motor.kind": "none"})
    assert "motor" not in page.query
    assert "RS3-08-4R4" in headline(page)


def test_a_result_leads_to_either_kind_of_motor_and_back(client):
    form = Page(client, url("result", SLIDE)).follow("Check a motor of your own")
    assert "Your motor" not in form.submit("result").text
    assert "Pull-out torque" in form.follow("Check a stepper instead").text


def test_a_slow_motor_shows_the_nut_and_the_gear_that_it_costs(client):
    page = Page(client, url("result", SLOW_STEPPER))
    # Worked: RS3-08-4 turns at 2250 rpm, which is 3.75 times the motor's speed.
    said = "With another motor or gear ratio, RS3-08-4 would do. Run your motor geared up 1:4"
    assert said in page.text
    assert said in pdf_pages(datasheet(client, SLOW_STEPPER))[0]
    geared = headline(page.follow("Run your motor geared up 1:4"))
    assert "RS3-08-4R4" in geared
    assert "Yours will do, geared up 1:4" in geared


def test_a_motor_that_drives_nothing_still_shows_the_nut(client):
    page = Page(client, url("result", SLOW_STEPPER | {"motor.rated_torque_nm": 0.001}))
    assert "Motor rules out 10 of 10 types." in headline(page)
    assert "RS3-08-4 would do. No ordinary gear ratio lets yours drive it." in headline(page)
    assert "RS3-08-4R4" in headline(page.follow("See the motor that it needs"))
    report = datasheet(client, SLOW_STEPPER | {"motor.rated_torque_nm": 0.001})
    assert "With another motor, RS3-08-4 would do." in pdf_pages(report)[0]


def test_a_light_rotor_gets_words_of_its_own(client, api):
    answers = SLOW_STEPPER | {"type": "RS4-35-4", "motor.rotor_inertia_kg_cm2": 0.01}
    assert api(nested(answers)).json()["recommended"]["verdict"] == "warn"
    page = Page(client, url("result", answers))
    assert "! Check the motor" in headline(page)
    assert "Motor Yours may be hard to tune" in headline(page)
    assert "Maker to confirm" not in page.text + pdf_pages(datasheet(client, answers))[0]


def test_without_its_holding_torque_a_stepper_may_or_may_not_make_the_nut_slip(client):
    # Worked: size 35 slips at 900 · 17.5 / 20π + 45 = 296 Ncm.
    text = Page(client, url("result", SLOW_STEPPER, open="all")).text
    assert "to learn whether it can make the nut slip" in text
    assert "It must also carry your stepper's holding torque." in text
    text = Page(client, url("result", SLOW_STEPPER | {"motor.peak_torque_nm": 3}, open="all")).text
    assert "This motor can make the nut slip: it gives the shaft up to 300 Ncm" in text
    assert "It must carry 300 Ncm" in text


def test_an_axis_that_no_motor_drives_is_not_called_suitable(client, api):
    result = api(BEYOND_EVERY_MOTOR).json()
    assert (result["recommended"]["verdict"], result["motors"]) == ("pass", [])
    assert "no_motor" in [note["id"] for note in result["recommended"]["notes"]]
    assert "no_motor" not in [note["id"] for note in api(SLIDE).json()["recommended"]["notes"]]
    response = client.get(url("result", BEYOND_EVERY_MOTOR))
    on_paper = pdf_pages(datasheet(client, BEYOND_EVERY_MOTOR))[0]
    for words in (headline(Page(client, response=response)), on_paper):
        assert "! No motor found" in words
        assert "goes into spinning up the shaft itself" in words
        assert "Suitable" not in words
    changes = [change for change, _ in response.context["changes"]]
    assert any(plainly(change.description).startswith("Travel at") for change in changes)
    for change in changes:
        assert api(nested(change.answers)).json()["motors"]
        assert plainly(change.description) in on_paper


def test_torques_that_are_not_known_say_nothing_against_a_motor(size, shipped):
    catalog = with_types(shipped, "RS", lambda unit: {"idle_torque_ncm": None})
    servo = SLIDE | FIGURES | {"motor.rated_speed_rpm": 3000, "motor.peak_torque_nm": 6}
    assert plainly(size(servo, catalog).recommended.shown_verdict.words) == "Suitable"
    must_fit = servo | {"motor.must_fit": True}
    assert plainly(size(must_fit, catalog).ranked[0].shown_verdict.words) == "Not confirmed"
    too_slow = size(SLOW_STEPPER, catalog, type="RS3-08-4").subject
    assert "2,250 rpm, with a limit of 600 rpm" in plainly(check(too_slow, "motor").message)


def test_figures_as_a_steppers_data_sheet_writes_them(client):
    typed = {"motor.rated_torque_nm": "400 oz/in", "motor.rotor_inertia_kg_cm2": "0.26×10⁻⁴ kg·m²"}
    page = motion_step(client).submit(typed={"motor.kind": "stepper"})
    text = page.submit("result", FIGURES | typed).text
    assert "400 oz/in was read as oz-in, a force times a length: 2.82" in text
    assert "0.26×10⁻⁴ kg·m² was read as 0.26 kg·cm²." in text
