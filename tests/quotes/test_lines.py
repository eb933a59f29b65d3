"""What a sizing puts on a quote: how many units, how many shafts, and in which words."""

import pytest

from configurator.quotes.models import Quote
from configurator.quotes.templatetags.quotes import run_on
from tests.benches import LINKED_20, NUT_20, PAIR_20
from tests.desk import draft, priced_text
from tests.forms import Page
from tests.helpers import url


@pytest.mark.parametrize(
    ("answers", "units", "is_linked"),
    [(NUT_20, [3], False), (LINKED_20, [6], True), (PAIR_20, [6, 6], True)],
)
def test_three_axes_take_all_their_nuts_and_three_shafts(agent, answers, units, is_linked):
    page = Page(
        agent, url("result", answers | {"shaft_cut_length_mm": 1300, "fine_runout": True})
    ).follow("Add to quote")
    page = page.submit(None, form="form", customer="Example Ltd", axes="3")
    assert ("To be linked in sets of 2" in page.text) is is_linked
    quote = Quote.objects.get()
    assert [line.quantity for line in quote.lines.all()] == [*units, 3]
    assert (
        "Shaft Ø 20 h6 × 1300 mm Standard: Cf 53 (1.1213), 60–64 HRC; Run-out at most 0.03 mm/m"
        in page.text
    )


def test_a_detail_that_is_a_sentence_takes_no_semicolon():
    details = ["Right-hand pitch", "A pitch is assumed.", "Scraper", "The code is inferred."]
    assert run_on(details) == "Right-hand pitch; A pitch is assumed. Scraper; The code is inferred."


def test_the_last_look_numbers_the_lines_as_its_warnings_do(agent):
    quote = draft(agent.user, priced_text(), priced_text(description="Freight"))
    assert "2. Freight" in Page(agent, f"/sales/quotes/{quote.pk}/issue/").text
