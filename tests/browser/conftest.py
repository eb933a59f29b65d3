"""The system's Chromium against the real `ringdrive serve`."""

import pytest
from playwright.sync_api import sync_playwright

from configurator.operating.system_packages import chromium_path, missing_message
from tests.server import running_site


@pytest.fixture(scope="module")
def browser():
    path = chromium_path() or pytest.fail(missing_message("chromium"))
    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=path)


@pytest.fixture(scope="session")
def site(tmp_path_factory):
    with running_site(tmp_path_factory.mktemp("site")) as site:
        yield site


@pytest.fixture
def open_page(browser, site):
    """A new visitor. Any script error, policy violation or foreign request fails the test."""
    contexts, faults = [], []

    def open_page(path="/", **options):
        contexts.append(browser.new_context(base_url=site.address, **options))
        page = contexts[-1].new_page()
        page.set_default_timeout(15_000)
        page.on("pageerror", lambda error: faults.append(str(error)))
        page.on("console", lambda m: "Content Security Policy" in m.text and faults.append(m.text))
        page.on(
            "request", lambda r: r.url.startswith((site.address, "data:")) or faults.append(r.url)
        )
        page.goto(path)
        return page

    yield open_page
    for context in contexts:
        context.close()
    assert faults == []
