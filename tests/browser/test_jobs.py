"""Eight jobs that customers come with, each from the front page as a new user would do it."""

import io
import re

import pytest
from openpyxl import load_workbook
from playwright.sync_api import expect

from tests.browser.actions import (
    accessibility_faults,
    answer,
    downloaded,
    downloaded_text,
    fill,
    press,
)

PHONE = {"width": 360, "height": 800}
COUNT_CLICKS = "addEventListener('click', (e) => e.target.matches('a, button, input') && clicked())"


def follow(page, name):
    page.get_by_role("link", name=name).first.click()


def choose(page, name):
    page.get_by_role("radio", name=name).first.check()


def begin(page, task="Position or feed something"):
    choose(page, task)
    press(page, "Continue")


def size_a_slide(page, mass, stroke):
    begin(page)
    choose(page, "Its own carriage")
    choose(page, "Ball or roller guides")
    answer(page, {"Mass to move": mass})
    fill(page, {"Stroke": stroke, "Travel speed": "0.2"})
    expect(page.locator("#panel")).to_contain_text("RS")
    press(page, "See the full result")


def counting(page):
    clicks = []
    page.expose_function("clicked", lambda: clicks.append(1))
    page.add_init_script(COUNT_CLICKS)
    page.reload()
    return clicks


def send_in_german(page):
    fill(page, {"Ihr Name": "Einkauf", "E-Mail": "einkauf@example.com"})
    press(page, "Anfrage senden")
    expect(page.get_by_text(re.compile(r"^E-\w{8}$"))).to_be_visible()


def test_1_a_camera_carriage_needs_no_guess(open_page):
    page = open_page()
    begin(page)
    choose(page, "Its own carriage")
    choose(page, "Ball or roller guides")
    answer(page, {"Mass to move": "15"})
    expect(page.get_by_label("Time for one move")).to_be_hidden()
    choose(page, "Time")
    expect(page.get_by_label("Travel speed")).to_be_hidden()
    answer(page, {"Stroke": "900", "Time for one move": "2"})
    press(page, "Continue")
    fill(page, {"Cycles per hour": "200"})
    press(page, "See the full result")
    first = page.locator(".headline")
    # Worked: 0.9 m / (2 s − 0.2 s)
    for said in ("RS4-25-4R12.5X", "0.5 m/s", "Servo", "Typical values were assumed"):
        expect(first).to_contain_text(said)
    for name in ("Download datasheet", "DXF", "STEP"):
        expect(first.get_by_role("link", name=name)).to_be_in_viewport()
    assert downloaded(page, "STEP").startswith(b"ISO-10303-21;")


def test_2_a_spare_from_its_plate_takes_four_clicks(open_page):
    page = open_page(viewport=PHONE, locale="de")
    clicks = counting(page)
    follow(page, "Ersatzteil finden")
    fill(page, {"Bezeichnung vom Typenschild": "RS 4-20-4 R 10 F"})
    page.locator("main").get_by_role("button", name="Suchen").click()
    press(page, "Angebot anfragen")
    expect(page.locator("aside")).to_contain_text("RS4-20-4R10F")
    send_in_german(page)
    assert len(clicks) == 4


def test_2_a_spare_without_a_plate_takes_seven_clicks(open_page):
    page = open_page(viewport=PHONE, locale="de")
    clicks = counting(page)
    follow(page, "Ersatzteil finden")
    expect(page.locator(".measuring svg")).to_have_count(5)
    fill(page, {"Wellendurchmesser": "19,98", "Gehäuselänge": "83", "Gehäusebreite": "52"})
    fill(page, {"Weg bei zehn Umdrehungen": "99"})
    choose(page, "Auf mich zu")
    choose(page, "Mechanischer Freischalter")
    choose(page, "Nein")
    press(page, "Einheit finden")
    expect(page.locator(".order-code")).to_contain_text("RS4-20-4R10F")
    press(page, "Angebot anfragen")
    send_in_german(page)
    assert len(clicks) == 7


@pytest.mark.parametrize(
    ("torque", "finding"), [("2 Nm", "Yours will do"), ("0.05 Nm", "will not do")]
)
def test_3_the_first_screen_says_whether_the_stepper_lifts_it(open_page, torque, finding):
    page = open_page()
    press(page, "US")
    press(page, "Vertical")
    expect(page.get_by_label("Incline of the shaft")).to_have_value("90")
    expect(page.get_by_role("button", name="Vertical")).to_have_attribute("aria-pressed", "true")
    begin(page)
    choose(page, "The drive shaft")
    answer(page, {"Mass to move": "25"})
    choose(page, "A stepper motor")
    answer(page, {"Stroke": "20", "Travel speed": "2"})
    curve = {"Speed of a point": "600", "Pull-out torque": torque}
    fill(page, curve | {"Inertia of the rotor": "0.48 kg cm²"})
    expect(page.locator("#panel .has-result")).to_be_visible()
    press(page, "See the full result")
    said = page.locator("main > section").first.get_by_text(finding).first
    expect(said).to_be_in_viewport()


@pytest.mark.parametrize("javascript", [True, False])
def test_4_a_winder_gets_a_code_from_wire_and_spool(open_page, javascript):
    page = open_page(viewport=PHONE, java_script_enabled=javascript)
    begin(page, "Lay wire or cable on a spool")
    page.get_by_label("Unit", exact=True).select_option("m/min")
    fill(page, {"Line speed": "300", "Material diameter": "1.2", "Barrel diameter": "125"})
    fill(page, {"Diameter of the full spool": "250", "Traverse width": "160"})
    press(page, "Show the result")
    expect(page.get_by_text("300 m/min was read as 5 m/s.")).to_be_visible()
    expect(page.locator(".order-code").first).to_contain_text("RG3-30-2MCR")
    for assumed in ("Tension 50 N", "Pay-off distance 500 mm", "Mass to move 2 kg", "1,100 N"):
        expect(page.locator(".assumptions")).to_contain_text(assumed)
    expect(page.get_by_text("What if it reverses")).to_be_hidden()
    press_for = page.locator(".headline .button:not(.quiet)")
    expect(press_for).to_have_text("Ask for a quote")


@pytest.mark.parametrize("javascript", [True, False])
def test_5_a_feed_axis_is_sized_and_drawn_as_its_cycle(open_page, javascript):
    page = open_page(viewport=PHONE, java_script_enabled=javascript, reduced_motion="reduce")
    page.get_by_label("Position or feed something").check()
    press(page, "Continue")
    page.get_by_role("radio", name="Its own carriage").check()
    answer(page, {"Mass to move": "8", "Friction coefficient": "0.01"})
    fill(page, {"Travel speed": "24 m/min", "Time to start or stop": "0.1"})
    press(page, "Several different moves")
    press(page, "Approach, feed and return")
    press(page, "Remove move 3")
    typed = {"Distance of move 1": "0.3 m", "Speed of move 2": "20 mm/s", "force of move 2": "200"}
    fill(page, typed)
    if javascript:
        expect(page.locator("#moves-return")).to_contain_text("Add the return of −350 mm")
    page.locator("[value='moves:return']").click()
    expect(page.get_by_label("Distance of move 3")).to_have_value("-350")
    expect(page.get_by_label("Distance of move 3")).to_be_in_viewport()
    press(page, "See the full result")
    expect(page.locator("h1")).to_contain_text("RS4-20-4")
    expect(page.locator(".moves-chart.narrow")).to_contain_text("2 Feed")
    expect(page.get_by_role("button", name="Play the cycle")).to_have_count(int(javascript))
    assert "2 Feed 50 0.02 0.1 2.6 1 200 204" in downloaded_text(page, "Datasheet (PDF)")


def test_6_a_gantry_is_one_document_one_enquiry_and_one_link(open_page):
    page = open_page()
    size_a_slide(page, "30", "800")
    follow(page, "Add another axis")
    fill(page, {"Name": "X", "Quantity": "2", "Name of the project": "Gantry"})
    press(page, "Save and size the next axis")
    for name, button in (("Y", "Save and size the next axis"), ("Z", "Save and open the project")):
        size_a_slide(page, "4", "400")
        follow(page, "Save in the project")
        fill(page, {"Name": name})
        press(page, button)
    link = page.locator(".share a").inner_text()

    page = open_page(link, viewport=PHONE)  # Next week, on another device.
    expect(page.locator(".item h2 a")).to_have_text(["X", "Y", "Z"])
    assert accessibility_faults(page) == []
    assert "2 × Linear drive nut RS3-08-4R4" in downloaded_text(page, "Download the project")
    sheet = load_workbook(io.BytesIO(downloaded(page, "Parts list"))).active
    assert ("RS3-08-4R4", 2) in [(row[3], row[1]) for row in sheet.iter_rows(values_only=True)]
    follow(page, "Change Y")
    assert accessibility_faults(page) == []
    follow(page, "Cancel")
    follow(page, "Ask for a quote")
    assert accessibility_faults(page) == []
    fill(page, {"Your name": "Buyer", "Email": "buyer@example.com"})
    press(page, "Send the enquiry")
    expect(page.get_by_role("heading", level=1)).to_have_text("We have your enquiry")


def test_7_screw_or_belt_is_answered_on_one_page_and_on_the_result(open_page):
    page = open_page()
    follow(page, "Rolling ring, screw or belt?")
    headings = ["rolling-ring drive is right", "How exact", "screw is better", "belt is better"]
    expect(page.locator("main h2")).to_contain_text(headings)
    page.locator("main").get_by_role("link", name="Size a drive").click()
    size_a_slide(page, "4", "400")
    # Worked: 2 % of 400 mm
    expect(page.get_by_text("the load drifts up to 8 mm")).to_be_in_viewport()
    follow(page, "Rolling ring, screw or belt?")
    expect(page.get_by_text("no figures for screws or belts")).to_be_visible()


def test_8_a_buyer_compares_sees_a_drawing_and_asks(open_page):
    page = open_page()
    follow(page, "Catalog")
    expect(page).to_have_title(re.compile("drive nuts and traverse drives"))
    expect(page.get_by_role("row", name="RS4-25-4")).to_contain_text("600 N")
    follow(page, "RS4-25-4")
    expect(page.locator(".envelope svg")).to_contain_text("a = 85")
    fill(page, {"Quantity": "12"})
    choose(page, "Left-hand")
    expect(page.locator("#order")).to_contain_text("RS4-25-4L12.5")
    press(page, "Ask for a quote")
    expect(page.get_by_label("Quantity")).to_have_value("12")
    expect(page.locator("aside")).to_contain_text("RS4-25-4L12.5")


def test_without_scripts_a_type_is_asked_for_with_the_options_just_chosen(open_page):
    page = open_page("/catalog/RS4-20-4/", java_script_enabled=False)
    page.get_by_label("Left").check()
    assert not page.get_by_role("button", name="Ask for a quote").is_visible()
    page.get_by_role("button", name="Go on to the quantity").click()
    page.get_by_role("button", name="Ask for a quote").click()
    assert "RS4-20-4L10" in page.locator("aside").inner_text()


def test_an_enquiry_keeps_what_was_typed_when_the_language_changes(open_page):
    page = open_page("/contact/")
    page.locator("[name=contact]").fill("Buyer")
    page.locator("[name=message]").fill("Two lines\nof text")
    page.get_by_role("link", name="Deutsch").click()
    expect(page.locator("html")).to_have_attribute("lang", "de")
    expect(page.locator("[name=contact]")).to_have_value("Buyer")
    expect(page.locator("[name=message]")).to_have_value("Two lines\nof text")
    assert page.evaluate("sessionStorage.typed") is None
