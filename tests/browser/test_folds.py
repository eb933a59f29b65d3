from playwright.sync_api import expect

from tests.helpers import NUT, url

RESULT = url("result", NUT)


def unfold(page, name):
    page.locator(f"#{name} > summary").click()
    return page.locator(f"#{name}")


def test_opening_a_fold_loads_the_parts_once_and_in_place(open_page):
    page, fetched = open_page(RESULT), []
    page.on("request", lambda request: fetched.append(request.url))
    unfold(page, "advice")
    expect(unfold(page, "types").get_by_text("Larger than needed.").first).to_be_visible()
    unfold(page, "checks")
    expect(unfold(page, "checks-shaft_speed").get_by_text("0.15 · 60000 / 4")).to_be_visible()
    expect(unfold(page, "charts").locator("figure > svg").first).to_be_visible()
    assert len([address for address in fetched if "/result/" in address]) == 1
    assert page.url.endswith(RESULT)


def test_without_javascript_a_link_leads_to_the_open_fold(open_page):
    page = open_page(RESULT, java_script_enabled=False)
    types = unfold(page, "types")
    expect(types.get_by_text("Loading")).to_be_hidden()
    expect(types.get_by_text("could not be loaded")).to_be_hidden()
    types.get_by_role("link", name="Show it on the full page").click()
    expect(types.get_by_text("Larger than needed.").first).to_be_in_viewport()


def test_a_failed_load_says_so_and_is_tried_again(open_page):
    for fail in (lambda route: route.abort(), lambda route: route.fulfill(status=503)):
        page = open_page(RESULT)
        page.route("**/result/*", fail, times=1)
        types = unfold(page, "types")
        expect(types.get_by_text("This part could not be loaded")).to_be_visible()
        expect(types.get_by_role("link", name="Show it on the full page")).to_be_visible()
        unfold(page, "headroom")
        expect(types.get_by_text("Larger than needed.").first).to_be_visible()


def test_an_anchor_opens_and_loads_its_fold(open_page):
    page = open_page(f"{RESULT}#checks-shaft_speed")
    expect(page.get_by_text("0.15 · 60000 / 4").first).to_be_visible()
