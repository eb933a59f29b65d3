import re

import pytest
from playwright.sync_api import expect

from tests.browser.actions import accessibility_faults, answer, downloaded_text, fill, press
from tests.cases import WORKED
from tests.helpers import ENTERED, NUT, TRAVERSE, WINDER, pdf_text, url
from tests.sizing.test_probable import WIRE

DOOR = WORKED["Double sliding door"]["answers"]
MEASURED = "shaft_mm=20&width_mm=52&travel_mm=99&direction=right&free_movement=none"
PHONE = {"width": 360, "height": 800}


@pytest.mark.parametrize("javascript", [True, False])
def test_from_the_first_step_to_the_datasheet(open_page, javascript):
    page = open_page(java_script_enabled=javascript)
    page.get_by_label("Position or feed something").check()
    press(page, "Continue")
    expect(page.get_by_label("Friction coefficient of the carriage")).to_be_hidden()
    page.get_by_role("radio", name="Its own carriage").check()
    answer(page, {"Mass to move": "4", "Friction coefficient": "0,01"})
    answer(page, {"Stroke": "400", "Travel speed": "9 m/min", "Time to start or stop": "0.2"})
    expect(page.get_by_text("9 m/min was read as 0.15 m/s.")).to_be_visible()
    press(page, "Continue")
    press(page, "Continue")
    page.get_by_label("Mechanical free-movement lever").check()
    press(page, "Continue")
    press(page, "Show the result")
    assert "1 × RS3-08-4R4F" in downloaded_text(page, "Download datasheet")


def test_from_winding_cable_to_the_datasheet(open_page):
    page = open_page()
    page.get_by_label("Lay wire or cable on a spool").check()
    press(page, "Continue")
    spool = {"Line speed": "5", "Material diameter": "4", "Barrel diameter": "200"}
    answer(page, spool | {"Traverse width": "400", "Pay-off distance": "1.5 m", "Tension": "120"})
    answer(page, {"Mass to move": "2"})
    expect(page.get_by_role("alert")).to_contain_text("What carries the load?")
    page.locator("[name=own_carriage][value=false]").check()
    press(page, "Continue")
    page.get_by_label("Instant reversal").check()
    press(page, "Continue")
    fill(page, {"Shaft length": "800"})
    press(page, "See the full result")
    page.get_by_text("Enter the maker's figures").click()
    fill(page, {"Idling torque": "9", "Mass of the unit": "3", "Reversal time": "30 ms"})
    press(page, "Check with these figures")
    text = downloaded_text(page, "Download datasheet")
    # Worked: 0.95 · 25 / 4 = 5.94
    for expected in ("RG3-30-2MCR", "PRELIMINARY", "3 kg (entered by you)", "turn 5.94 times"):
        assert expected in text


def test_the_panel_follows_the_typing_and_leaves_the_focus(open_page):
    page = open_page(url("step", NUT, "load"))
    mass = page.get_by_label("Mass to move")
    mass.fill("")
    mass.press_sequentially("88 lb")
    # Worked: 39.9 kg need 63.9 N, which is beyond the 50 N of RS3-08-4.
    expect(page.locator("#panel")).to_contain_text("RS4-08-4R4")
    expect(page.get_by_role("status")).to_have_text("RS4-08-4 fits.")
    expect(page.get_by_text("88 lb was read as 39.91613 kg.")).to_be_visible()
    expect(mass).to_be_focused()
    expect(mass).to_have_value("88 lb")
    page.reload()
    expect(mass).to_have_value("39.91612856")


def test_one_page_from_the_keyboard(open_page):
    page = open_page("/size/all/")
    page.get_by_label("Incline of the shaft").focus()
    typed = {"mass_kg": "4", "speed_m_s": ".15", "acceleration_time_s": ".2", "stroke_mm": "400"}
    for _ in range(20):
        page.keyboard.press("Tab")
        page.keyboard.type(typed.pop(page.evaluate("document.activeElement.name"), ""))
        if not typed:
            break
    page.keyboard.press("Enter")
    expect(page.get_by_role("heading", level=1)).to_contain_text("RS4-15-4")


def test_one_page_renews_the_figures_with_the_type(open_page):
    page = open_page(url("step", TRAVERSE | ENTERED, "all"))
    page.get_by_label("Type", exact=False).select_option("RG3-40-2")
    expect(page.get_by_label("Rated thrust")).to_have_value("")
    fill(page, {"Rated thrust": "400"})
    expect(page).to_have_url(re.compile("rated_thrust_n=400"))
    press(page, "Show the result")
    expect(page.get_by_text("not verified by us: rated thrust.")).to_be_visible()


def test_an_error_goes_once_its_field_is_edited(open_page):
    page = open_page(url("step", NUT, "motion"))
    answer(page, {"Travel speed": "x"})
    expect(page.get_by_role("alert")).to_contain_text("Enter a number.")
    fill(page, {"Travel speed": "0.2"})
    expect(page.get_by_text("Enter a number.")).to_have_count(0)
    expect(page.get_by_role("alert")).to_have_count(0)


def test_a_pitch_step_and_a_specific_pitch_clear_each_other(open_page):
    page = open_page("/catalog/RS4-20-4/")
    fill(page, {"Specific pitch": "7.3"})
    expect(page.locator("#order")).to_contain_text("RS4-20-4R7.3X")
    expect(page.locator("#pitch_ratio :checked")).to_have_count(0)
    page.get_by_role("radio", name="4 mm").check()
    expect(page.locator("#order")).to_contain_text("RS4-20-4R4")


@pytest.mark.parametrize("is_secure", [True, False])
def test_the_code_is_copied_with_its_count_and_remarks(open_page, is_secure):
    answers = NUT | {"type": "RS4-25-4", "max_thrust_n": 270}
    page = open_page(url("result", answers), permissions=["clipboard-read", "clipboard-write"])
    page.evaluate("window.board = navigator.clipboard")
    if not is_secure:
        page.evaluate("delete Navigator.prototype.clipboard")
    press(page, "Copy")
    expect(page.get_by_role("status")).to_have_text("Copied")
    assert page.evaluate("board.readText()") == "1 × RS4-25-4R12.5X (Thrust reduced to 270 N)"


def test_a_code_is_found_from_any_page_and_changed_live(open_page):
    page = open_page(url("step", NUT, "load"))
    page.get_by_role("searchbox").fill("rs 4-25-4 r 12,5 p")
    page.keyboard.press("Enter")
    page.get_by_role("link", name="Options and datasheet").click()
    page.get_by_label("Left-hand").check()
    expect(page.locator("#order")).to_contain_text("RS4-25-4L12.5P")


@pytest.mark.parametrize("javascript", [True, False])
def test_on_a_phone_the_links_are_behind_the_menu(open_page, javascript):
    page = open_page(viewport=PHONE, java_script_enabled=javascript)
    catalog = page.get_by_role("link", name="Catalog", exact=True)
    expect(catalog).to_be_hidden()
    press(page, "Menu")
    catalog.click()
    expect(page).to_have_url(re.compile("/catalog/"))


@pytest.mark.parametrize("answers", [NUT, NUT | {"speed_m_s": 9}, TRAVERSE | ENTERED, TRAVERSE])
def test_what_can_injure_is_on_the_first_screen_of_a_phone(open_page, answers):
    lift = answers | {"incline_deg": 90, "free_movement": "mechanical"}
    page = open_page(url("result", lift), viewport=PHONE)
    expect(page.locator(".hazards")).to_contain_text("drops the load")
    expect(page.locator(".hazards")).to_be_in_viewport(ratio=1)


@pytest.mark.parametrize(("width", "language"), [(360, "de"), (1280, "en")])
def test_every_public_page_is_accessible(open_page, width, language):
    paths = [
        "/?",
        *(
            url("step", DOOR, slug)
            for slug in ("task", "load", "motion", "shaft", "life", "options", "review", "all")
        ),
        *(url("step", WINDER, slug) for slug in ("winding", "motion", "options", "all")),
        url("step", WINDER | ENTERED, "figures"),
        "/size/load/?task=position&errors=1",
        *(
            url("result", answers)
            for answers in (DOOR, NUT | {"speed_m_s": 2}, DOOR | {"type": "RS4-15-4"})
        ),
        *(
            url("result", answers)
            for answers in (
                TRAVERSE | {"speed_m_s": 0.35},
                WINDER | ENTERED,
                WINDER | {"type": "RG3-50"},
            )
        ),
        url("compare", DOOR),
        *(f"/catalog/{name}?" for name in ("", "RS4-25-4/", "RG3-30-2/")),
        *(f"/code/?code={code}" for code in ("", "RS4-25-4", "RS4-25-4R11")),
        *(f"/{name}/?" for name in ("replace", "choosing", "contact", "project/gone", "nowhere")),
        f"/replace/?{MEASURED}&length_mm=108",
        f"/replace/?{MEASURED}&length_mm=70",
        "/replace/?errors=1",
        "/enquiry/?code=RS4-25-4R12.5X",
        url("result", WIRE),
    ]
    page = open_page(viewport={"width": width, "height": 800})
    faults = {}
    for path in paths:
        page.goto(f"{path}&language={language}")
        if found := accessibility_faults(page):
            faults[path] = found
    assert faults == {}


def test_a_printed_result_is_whole_and_has_no_controls(open_page):
    page = open_page(url("result", NUT))
    printed = pdf_text(page.pdf())
    for said in (
        "RS3-08-4R4",
        "Mass to move 4 kg",
        "Travel speed 0.15 m/s",
        "We supply",
        "Peak torque",
    ):
        assert said in printed
    for control in ("Look up", "Ask for a quote", "Copy", "Loading", "Start again"):
        assert control not in printed
    expect(page.get_by_text("We supply")).to_be_hidden()
