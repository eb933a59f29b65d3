"""Drafts whose sizings the first release stored. Never make sizings-0.1.json anew."""

import json
from pathlib import Path

import pytest

from catalog.models import Company, UnitType
from configurator.quotes.issuing import checks, finalising
from configurator.services.live_catalog import current_catalog
from tests.desk import bearer, draft, editor_of, save
from tests.helpers import NUT, TRAVERSE, say

STORED = json.loads(Path(__file__).with_name("sizings-0.1.json").read_text("utf-8"))


@pytest.fixture(autouse=True)
def company(db):
    """Named, so that the sizing is all there is to warn of."""
    Company.objects.update(name="Example Drives", address="1 Example Road")


def old_draft(user, name):
    quote = draft(user, NUT)
    quote.lines.update(sizing=STORED[name], unit_price=5)
    return quote


def warnings_of(quote):
    found = checks.for_a_program(checks.Draft(quote, list(quote.lines.all()), current_catalog()))
    return [say(warning).replace("\xa0", " ") for warning in found]


def test_a_draft_whose_shaft_had_no_room_for_its_blocks_says_so(agent):
    [warning] = warnings_of(old_draft(agent.user, "untouched_nut"))
    # Worked: 400 + 40 + 2 · 10 + 13, where it was 400 + 40 + 2 · 8.
    assert "Shaft length: 473 mm in place of 456 mm." in warning


def test_more_checks_and_values_are_no_change(agent):
    quote = old_draft(agent.user, "untouched_traverse")
    assert warnings_of(quote) == []
    assert "Issue the quote" in save(editor_of(agent, quote), go="issue").text


def test_a_correction_is_named_and_the_catalog_is_not_blamed(agent):
    quote = old_draft(agent.user, "short_move")
    # 1000 · 0.15 m/s · 0.2 s = 30 mm
    [warning] = warnings_of(quote)
    assert "was “suitable” and is now “not suitable”" in warning
    assert "take 30 mm, but the stroke is 20 mm" in warning
    assert "catalog" not in warning
    assert "never reach its speed" in editor_of(agent, quote).text
    refusal = save(editor_of(agent, quote), go="issue").text
    assert "never reach its speed" in refusal
    assert "Issue the quote" not in refusal


def test_a_changed_figure_is_named_on_a_draft_but_not_on_an_issued_quote(agent):
    quote = old_draft(agent.user, "untouched_nut")
    issued = draft(agent.user, NUT)
    issued.lines.update(unit_price=5)
    issued = finalising.issue(issued.pk)
    UnitType.objects.filter(name="RS3-08-4").update(rated_thrust_n=55)
    assert "Set thrust: 55 N in place of 50 N." in warnings_of(quote)[0]
    assert warnings_of(issued) == []


def test_a_quote_marks_a_borrowed_extra(agent):
    quote = draft(agent.user, TRAVERSE | {"type": "RG3-30-2", "extras": ["wipers"]})
    assert "Wipers (our addition; the maker must confirm it)" in editor_of(agent, quote).text


def test_the_api_warns_before_issuing(agent, client):
    quote = old_draft(agent.user, "short_move")
    headers = bearer(agent)
    [warning] = client.get(f"/api/v1/quotes/{quote.pk}", headers=headers).json()["warnings"]
    assert warning.startswith("Line 1: Sized today, it gives another result.")


def test_the_desk_does_not_send_a_question_of_room_to_the_maker(agent):
    text = editor_of(
        agent, draft(agent.user, NUT | {"type": "RS4-15-4", "shaft_length_mm": 492})
    ).text
    assert "Check the room" in text
    assert "leaves a stroke of 372 mm" in text
    assert "Maker to confirm" not in text


def test_the_desk_does_not_call_an_axis_without_a_motor_suitable(agent):
    beyond = {"mass_kg": 30, "speed_m_s": 1, "acceleration_time_s": 0.1, "stroke_mm": 1500}
    text = editor_of(agent, draft(agent.user, NUT | beyond | {"aim": "balanced"})).text
    assert "No motor found" in text
    assert "Suitable" not in text
