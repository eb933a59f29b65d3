from playwright.sync_api import expect

from tests.browser.actions import accessibility_faults, answer, fill, press


def test_from_a_spool_to_its_plan_the_makers_figures_and_the_nut(open_page):
    page = open_page(viewport={"width": 360, "height": 800})
    page.get_by_label("Lay wire or cable on a spool").check()
    press(page, "Continue")
    spool = {
        "Line speed": "5",
        "Material diameter": "4",
        "Barrel diameter": "200",
        "Traverse width": "400",
        "Pay-off distance": "1500",
        "Tension": "120",
        "Diameter of the full spool": "400",
        "Thinnest material": "0.2",
    }
    answer(page, spool)
    page.locator("[name=own_carriage][value=false]").check()
    answer(page, {"Mass to move": "2"})
    page.get_by_role("radio", name="Instant reversal").check()
    page.get_by_role("radio", name="Shaft turns to the left").check()
    press(page, "Continue")
    fill(page, {"Shaft length": "800"})
    expect(page.locator("#announcer")).to_contain_text("RG3-30-2 will probably do.")
    for _ in ("shaft", "life", "options"):
        press(page, "Continue")
    press(page, "Show the result")

    # Worked: (400 − 200) / (2 · 4) layers of 400 / 4 turns; the materials differ twentyfold.
    expect(page.get_by_text("25, each of 100 turns")).to_be_visible()
    expect(page.get_by_text("One spool ratio cannot cover both").first).to_be_visible()
    assert accessibility_faults(page) == []

    page.get_by_role("link", name="See the nut's result").click()
    expect(page.get_by_role("heading", level=1)).to_contain_text("RS")
    page.go_back()
    page.reload()
    page.get_by_role("heading", name="Smaller sizes").click()
    page.locator("#smaller a[href$='#figures']").first.click()
    fill(page.locator("#figures"), {"Rated thrust": "110", "Largest pitch": "10"})
    press(page, "Check with these figures")
    expect(page.get_by_text("teeth").first).to_be_visible()
    assert accessibility_faults(page) == []
