"""The one list of checks, as the draft, "Check and issue" and the API show it."""

import pytest

from catalog.models import Company, UnitType
from configurator.quotes import issuing
from configurator.quotes.issuing import checks
from configurator.quotes.issuing.checks import DraftCheck, Effect, Objection
from configurator.quotes.models import Quote
from configurator.services.live_catalog import current_catalog
from tests.desk import bearer, check_page, draft, editor_of, list_price, priced_text
from tests.helpers import NUT, plainly


@pytest.mark.parametrize("effect", Effect)
@pytest.mark.parametrize(
    ("line", "path", "words"), [(None, "note", "Odd."), (0, "lines.0.note", "Line 1: Odd.")]
)
def test_a_new_check_reaches_all_three(agent, monkeypatch, effect, line, path, words):
    added = DraftCheck(lambda draft: [Objection("Odd.", "note", line)], effect)
    monkeypatch.setattr(checks, "CHECKS", (*checks.CHECKS, added))
    quote, headers = draft(agent.user), bearer(agent)
    stops = effect in (Effect.BLOCKS, Effect.NEEDS_MANAGER)
    assert editor_of(agent, quote).text.count("Odd.") == 1
    page = check_page(agent, quote).text
    assert (page.count(words), "Issue the quote" in page) == (1, not stops)
    assert words in agent.get(f"/api/v1/quotes/{quote.pk}", headers=headers).json()["warnings"]
    reply = agent.post(f"/api/v1/quotes/{quote.pk}/issue", headers=headers).json()
    refused = [(fault["field"], fault["msg"]) for fault in reply.get("detail", [])]
    assert (refused, Quote.objects.get().is_draft) == ([(path, words)] * stops, stops)


@pytest.fixture
def faulty(agent):
    """A draft that most checks object to."""
    Company.objects.update(discount_limit_percent=10)
    list_price("40", "RS3-08-4")
    lines = priced_text("5", ""), "RS4-25-4R12.5", NUT
    quote = draft(agent.user, *lines, tax_treatment="reverse_charge", discount_percent=20)
    UnitType.objects.filter(name__in=["RS4-25-4", "RS3-08-4"]).update(retired=True)
    return quote


def test_a_refusal_names_the_quotes_faults_and_then_each_lines(agent, faulty):
    reply = agent.post(f"/api/v1/quotes/{faulty.pk}/issue", headers=bearer(agent)).json()
    assert [fault["field"] for fault in reply["detail"]] == [
        "lines.0.discount_percent",
        "lines.2.discount_percent",
        "customer.vat_id",
        "lines.0.description",
        "lines.1.unit_price",
        "lines.1.code",
        "lines.2.code",
    ]
    page = check_page(agent, faulty)
    assert "Each of Pos. 1, 3 has a discount of 20 % in all." in page.text
    assert all(" ".join(fault["msg"].split()) in page.text for fault in reply["detail"][2:])
    assert reply["detail"][-1]["msg"].endswith("Size it again.")
    assert page.address_of("Edit the customer").endswith(f"?quote={faulty.pk}")
    assert page.address_of("Enter your name").endswith("#name")


def test_programs_still_get_each_kind_on_its_own(agent, faulty):
    lines, catalog = list(faulty.lines.all()), current_catalog()
    assert list(issuing.obstacles([], catalog)) == ["lines"]
    assert list(issuing.obstacles(lines, catalog)) == [
        "lines.0.description",
        "lines.1.unit_price",
        "lines.1.code",
        "lines.2.code",
    ]
    assert list(issuing.tax_obstacles(faulty)) == ["customer.vat_id"]
    assert [len(issuing.needs_manager(faulty, lines, by)) for by in (agent.user, None)] == [2, 0]
    assert issuing.shaft_warnings(lines, catalog) == []
    assert issuing.font_warning(faulty, lines, catalog) is None
    change, *of_sender = map(plainly, issuing.warnings(faulty, lines, catalog))
    assert change.startswith("Line 3: Sized today, it gives another result.")
    assert of_sender == list(map(plainly, issuing.sender_warnings(faulty)))
    assert of_sender[1] == "The company's own VAT ID is missing from the company settings."
