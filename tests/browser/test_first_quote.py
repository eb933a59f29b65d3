"""The first quote of docs/sales.md, step by step. `scripts/pictures` keeps its pictures."""

import os
from pathlib import Path

from playwright.sync_api import expect

from tests.browser.actions import downloaded_text, fill, press
from tests.server import running_site

_RING = "each => each.style.cssText = 'outline: 3px solid #d97706; outline-offset: 3px'"


def test_the_manuals_first_quote_works_as_told(browser, tmp_path):
    def picture(name, next_step):
        if folder := os.environ.get("RINGDRIVE_PICTURES"):
            next_step.evaluate(_RING)
            page.locator("main").screenshot(path=Path(folder, f"{name}.png"))

    def step(name, role, words, within="main"):
        next_step = page.locator(within).get_by_role(role, name=words)
        picture(name, next_step)
        with page.expect_navigation():
            next_step.click()

    with running_site(tmp_path, "--demo") as demo:
        page = browser.new_page(viewport={"width": 1100, "height": 300})
        page.goto(f"{demo.address}/sales/")
        fill(page, {"Username": "agent"})
        page.get_by_label("Password").fill(demo.password_of("agent"))
        press(page, "Sign in")
        step("inbox", "link", "E-", "tr:has-text('Sample Customer D')")
        step("enquiry", "button", "Make the quote")
        fill(page, {"Name of the axis": "Lift", "Delivery time": "Four weeks"})
        step("draft", "button", "Check and issue")
        step("check", "button", "Issue the quote")
        expect(page.get_by_role("heading", level=1)).to_contain_text("0003 Issued")
        picture("issued", page.get_by_role("link", name="Download PDF"))
        assert "Delivery time: Four weeks" in downloaded_text(page, "Download PDF")
