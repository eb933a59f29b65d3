from playwright.sync_api import expect

from tests.browser.actions import accessibility_faults, downloaded_text
from tests.browser.test_staff import sign_in


def test_three_axes_with_shafts_are_issued_in_at_most_15_clicks(open_page, site):
    """Every field costs a click, also the two prices that a price list would fill in."""
    page, clicks = sign_in(open_page, site, "agent", "/sales/"), []

    def go(role, name):
        with page.expect_navigation():
            page.get_by_role(role, name=name).first.click()
        clicks.append(name)

    def enter(name, typed, nth=0):
        # A field with suggestions is a combobox, as the customer's is once there are any.
        field = page.get_by_role("textbox", name=name).or_(page.get_by_role("combobox", name=name))
        field.nth(nth).click()
        clicks.append(name)
        page.keyboard.press("Control+A")
        page.keyboard.type(typed)

    go("link", "One page")
    enter("Mass to move", "4")
    enter("Speed", "0.15")
    enter("Time to start or stop", "0.2")
    enter("Stroke", "400")
    go("button", "Show the result")
    go("link", "Add to quote")
    enter("Customer", "Example Ltd")
    enter("Number of axes", "3")
    go("button", "Add")
    enter("Unit price", "100")
    enter("Unit price", "20", nth=1)
    expect(page.locator("#totals")).to_contain_text("360.00")
    assert accessibility_faults(page) == []
    go("button", "Check and issue")
    go("button", "Issue the quote")

    assert len(clicks) <= 15
    printed = downloaded_text(page, "Download PDF")
    assert all(part in printed for part in ("Shaft Ø", "300.00", "60.00", "360.00"))
