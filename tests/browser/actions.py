"""What people do on a page."""

from axe_playwright_python.sync_playwright import Axe
from playwright.sync_api import expect

from tests.helpers import pdf_text

_WCAG_22_AA = ["wcag2a", "wcag2aa", "wcag21a", "wcag21aa", "wcag22aa", "best-practice"]


def press(page, name):
    page.get_by_role("button", name=name, exact=True).first.click()


def fill(page, values):
    for label, value in values.items():
        page.get_by_role("textbox", name=label).first.fill(value)


def answer(page, values):
    fill(page, values)
    press(page, "Continue")


def downloaded(page, link):
    with page.expect_download() as download:
        page.get_by_role("link", name=link).first.click()
    return download.value.path().read_bytes()


def downloaded_text(page, link):
    return pdf_text(downloaded(page, link))


def accessibility_faults(page):
    """With everything unfolded: what axe finds, and whether the page scrolls sideways."""
    for _ in range(2):  # Parts that load late bring folds of their own.
        page.evaluate("document.querySelectorAll('details').forEach(each => each.open = true)")
        expect(page.locator(".deferred")).to_have_count(0, timeout=15_000)
    report = (
        Axe().run(page, options={"runOnly": _WCAG_22_AA, "resultTypes": ["violations"]}).response
    )
    faults = [(v["id"], v["nodes"][0]["html"][:120]) for v in report["violations"]]
    if page.evaluate("document.documentElement.scrollWidth > innerWidth"):
        faults.append("scrolls sideways")
    return faults
