"""From a list of customers to the order sheet, on a phone."""

import pytest
from playwright.sync_api import expect

from tests.browser.actions import accessibility_faults, downloaded_text
from tests.browser.test_staff import sign_in
from tests.server import ringdrive, running_site

PHONE = {"viewport": {"width": 360, "height": 700}}
CUSTOMERS = {"name": "k.csv", "mimeType": "text/csv", "buffer": b"Firma;Rabatt\nExample Ltd;15\n"}


@pytest.fixture(scope="module")
def site(tmp_path_factory):
    with running_site(tmp_path_factory.mktemp("site")) as site:
        ringdrive(site.folder, "shell", "-c", "Company.objects.update(discount_limit_percent=10)")
        yield site


def go(page, name, role="button"):
    assert accessibility_faults(page) == [], page.url
    with page.expect_navigation():
        page.get_by_role(role, name=name).last.click()


def test_an_approved_alternative_is_ordered_at_its_quantity_price(open_page, site):
    manager = sign_in(open_page, site, "manager", "/sales/customers/import/", **PHONE)
    manager.get_by_label("CSV, XLSX").set_input_files(CUSTOMERS)
    go(manager, "Preview the changes")
    go(manager, "Confirm the import")

    page = sign_in(open_page, site, "agent", "/sales/quotes/new/", **PHONE)
    page.get_by_label("Customer").fill("Example Ltd")
    page.locator("#form").get_by_label("Order code").fill("90000 x RS4-25-4R12.5; RS4-20-4R10")
    with page.expect_navigation():
        page.keyboard.press("Enter")
    page.get_by_label("Unit price").first.fill("9999999")
    page.get_by_label("Unit price").last.fill("70")
    # Worked: (90,000 × 9,999,999 + 70) × 0.85.
    expect(page.locator("#running-total")).to_contain_text("Total 764,999,923,559.50")
    expect(page.locator("#running-total")).to_be_in_viewport(ratio=1)
    expect(page.locator("#totals")).not_to_be_in_viewport()
    rows = """e => {
        const range = new Range();
        range.selectNode(e.firstChild);
        return range.getClientRects().length;
    }"""
    assert page.locator("#totals .gross td").evaluate(rows) == 1

    go(page, "Make it an alternative")
    page.get_by_text("Alternatives and quantities").last.click()
    page.get_by_label("Further quantities").last.fill("10")
    go(page, "Show their prices")
    page.get_by_label("Unit price from 10").fill("60")
    go(page, "Check and issue")
    go(page, "Ask a manager")

    manager.reload()
    go(manager, "Approvals (1)", "link")
    go(manager, "Draft 1", "link")
    manager.get_by_label("Reason").fill("Enter must not approve")
    manager.keyboard.press("Enter")
    go(manager, "Approve")

    page.reload()
    go(page, "Issue the quote")
    go(page, "Mark as won")
    page.get_by_label("Pos. 2 · Alternative").check()
    page.get_by_label("Quantity, Pos. 2").fill("12")
    go(page, "Mark as won")
    expect(page.locator("#ordered")).to_contain_text("612.00")
    assert accessibility_faults(page) == []
    assert "12 × RS4-20-4R10" in downloaded_text(page, "Order sheet (PDF)")
