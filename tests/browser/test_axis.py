from playwright.sync_api import expect

from tests.browser.actions import accessibility_faults, answer, downloaded, fill, press
from tests.drawings import dxf_dimensions, read_dxf
from tests.helpers import NUT, pdf_text, url


def test_from_a_move_and_its_cycle_to_motor_pdf_and_dxf(open_page):
    page = open_page(viewport={"width": 360, "height": 800})
    page.get_by_label("Position or feed something").check()
    press(page, "Continue")
    page.get_by_role("radio", name="Its own carriage").check()
    answer(page, {"Mass to move": "20", "Friction coefficient": "0.01"})
    page.get_by_role("radio", name="Time").check()
    answer(page, {"Stroke": "800 mm", "time for one move": "3 s", "Time to start or stop": "0.5"})
    press(page, "Continue")
    answer(page, {"Cycles per hour": "300"})
    press(page, "Continue")
    press(page, "Show the result")

    motor = page.locator("details", has=page.get_by_role("heading", name="Motor")).first
    motor.locator("summary").first.click()
    expect(motor.locator("summary").first).to_contain_text("Servo")
    # Worked: 3600 s / 300 − 2 · 3 s
    expect(motor.get_by_text("3 s out, 3 s back, 6 s pause.")).to_be_visible()

    page.get_by_text("A project name on the PDF").click()
    fill(page, {"Project": "Packing line", "Axis name": "Pusher"})
    with page.expect_download() as download:
        press(page, "Download the PDF with these names")
    printed = pdf_text(download.value.path().read_bytes())
    for expected in ("Packing line", "Pusher", "Servo"):
        assert expected in printed

    lengths_mm = dict(dxf_dimensions(read_dxf(downloaded(page, "DXF"))))
    assert lengths_mm["Stroke"] == 800
    expect(page.locator("#shaft")).to_contain_text(f"Cut length {lengths_mm['Cut length']:g} ±1 mm")
    assert accessibility_faults(page) == []


def test_follow_up_questions_show_only_after_their_answer(open_page):
    page = open_page(url("step", NUT, "all"), viewport={"width": 360, "height": 800})
    centre_bearing = page.get_by_role("group", name="A bearing between the two nuts")
    rotor = page.get_by_label("Inertia of the rotor")
    expect(centre_bearing).to_be_hidden()
    expect(rotor).to_be_hidden()
    page.get_by_role("radio", name="Opposed pair").check()
    expect(centre_bearing.get_by_role("radio", name="Yes")).to_be_checked()
    page.get_by_role("radio", name="A stepper motor").check()
    expect(rotor).to_be_visible()
    expect(page.locator("#panel")).to_contain_text("Pull-out torque at that speed")
    assert accessibility_faults(page) == []
