"""The table of moves, and the picture that plays them."""

import pytest
from playwright.sync_api import expect

from tests.browser.actions import accessibility_faults, fill, press
from tests.helpers import NUT, url
from tests.move_cases import NAMED_FEED, TWELVE, flat

PHONE, DESK = {"width": 360, "height": 800}, {"width": 1280, "height": 800}


def test_typing_a_time_clears_the_speed_and_its_error(open_page):
    answers = flat(NAMED_FEED) | {"moves.1.speed_m_s": 99}
    page = open_page(url("step", answers, "motion", errors="1"))
    expect(page.locator("#moves-1-speed_m_s-error")).to_be_visible()
    fill(page, {"Time of move 1": "0.85"})
    expect(page.get_by_label("Speed of move 1")).to_have_value("")
    expect(page.locator("#answers .error, .error-summary")).to_have_count(0)
    expect(page.locator("#panel")).to_contain_text("RS4-20-4R10")


@pytest.mark.parametrize("viewport", [PHONE, DESK])
def test_twelve_moves_are_accessible_and_fit_an_address(open_page, viewport):
    query = {"language": "de", "unit_system": "us"}
    page = open_page(url("step", flat(TWELVE), "motion", **query), viewport=viewport)
    assert accessibility_faults(page) == []
    page.locator("[value=result]").click()
    expect(page.locator("#cycle")).to_contain_text("Station 11 loading")
    assert accessibility_faults(page) == []
    page.get_by_role("link", name="Angebot anfragen").click()
    expect(page.locator("main")).to_contain_text("Fahrt 12 (Return)")


def travelled(page, after_s):
    """The nut's share of its stroke at that time of the playing cycle."""
    return page.evaluate(
        """seconds => {
            const slide = document.querySelector("animateTransform");
            const picture = slide.closest("svg");
            picture.pauseAnimations();
            picture.setCurrentTime(slide.getStartTime() + seconds);
            const stroke = Math.max(...slide.getAttribute("values").split(";"));
            return slide.parentElement.transform.animVal.getItem(0).matrix.e / stroke;
        }""",
        after_s,
    )


def test_the_picture_plays_the_cycle_in_real_time_on_request(open_page):
    page = open_page(url("result", flat(NAMED_FEED)))
    shifts = "document.querySelector('animateTransform').parentElement.transform.animVal.length"
    assert page.evaluate(shifts) == 0
    press(page, "Play the cycle")
    expect(page.locator(".stage")).to_have_text("Move 2 (Feed)")
    # Worked: 300 of 350 mm after 0.85 s, all in the dwell, and half midway through the return.
    shares = [travelled(page, seconds) for seconds in (0.85, 4, 5, 7, 9.85)]
    assert shares == pytest.approx([6 / 7, 1, 0.5, 0, 6 / 7], abs=0.005)
    press(page, "Stop")
    expect(page.locator(".stage")).to_be_empty()


def test_it_plays_once_for_those_who_want_less_motion(open_page):
    page = open_page(url("result", NUT | {"stroke_mm": 100}), reduced_motion="reduce")
    press(page, "Play the cycle")
    expect(page.get_by_role("button", name="Stop")).to_be_visible()
    expect(page.get_by_role("button", name="Play the cycle")).to_be_visible()
