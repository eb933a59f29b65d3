from decimal import Decimal

import pytest

from catalog.models import Company
from configurator.quotes.drafting import drafts
from configurator.quotes.issuing import finalising
from configurator.quotes.models import Quote, QuoteLine
from tests.desk import bearer, check_page, draft, editor_of, list_price, priced_text, save


@pytest.mark.parametrize(
    ("price", "on_line", "on_quote", "credit", "why"),
    [
        ("100", 10, 0, 0, None),
        ("90", 0, 0, 0, None),
        ("100", 5, 5, 0, None),
        ("100", 0, 0, 10, None),
        # Worked: 1 − 0.94 × 0.95, and 1 − 0.92 × 0.95.
        ("100", 6, 5, 0, "Line 1 has a discount of 10.7 % in all."),
        ("92", 0, 5, 0, "Line 1 ends up 12.6 % below its list price."),
        ("89.9999", 0, 0, 0, "Line 1 ends up 10.01 % below its list price."),
        ("0", 0, 0, 0, "Line 1 ends up 100 % below its list price."),
        ("200", 20, 0, 0, "Line 1 has a discount of 20 % in all."),
        ("100", 0, 0, 11, "With its credit lines, the quote gives 11 % off."),
    ],
)
def test_more_than_the_limit_needs_a_manager(
    agent, signed_in, price, on_line, on_quote, credit, why
):
    Company.objects.update(discount_limit_percent=10)
    list_price("100", "RS4-25-4")
    quote = draft(agent.user, "RS4-25-4R12.5", priced_text(-credit), discount_percent=on_quote)
    quote.lines.filter(kind="unit").update(unit_price=Decimal(price), discount_percent=on_line)
    page = check_page(agent, quote)
    assert ("Issue the quote" in page.text) == (why is None)
    answer = page.submit(None, form="issue")
    assert Quote.objects.get().is_draft == (why is not None)
    if why:
        assert f"{why} More than 10 % needs a manager." in page.text
        assert why in answer.text
        approving = check_page(signed_in("manager"), quote)
        assert why in approving.text
        assert "Issued as" in approving.submit(None, form="issue").text
        assert Quote.objects.get().owner == agent.user


def test_without_a_limit_any_discount_passes(agent):
    page = check_page(agent, draft(agent.user, discount_percent=100))
    assert "Issued as" in page.submit(None, form="issue").text


# Worked: ten are listed at 80, so 72 is just 10 % off; nine are listed at 100.
@pytest.mark.parametrize(
    ("quantity", "price", "off"), [(10, "72", None), (10, "71", "11.25"), (9, "72", "28")]
)
def test_a_line_is_measured_against_the_price_for_its_quantity(agent, quantity, price, off):
    Company.objects.update(discount_limit_percent=10)
    list_price("100", "RS4-25-4")
    list_price("80", "RS4-25-4", min_quantity=10)
    quote = draft(agent.user, "RS4-25-4R12.5")
    quote.lines.update(quantity=quantity, unit_price=Decimal(price))
    page = check_page(agent, quote).text
    assert (f"Line 1 ends up {off} % below its list price." if off else "Issue the quote") in page


# Worked: credits of 4 against two parts at 100.
@pytest.mark.parametrize(("credits", "off"), [("5", None), ("6", "12"), ("5.5", "11")])
def test_a_credit_counts_by_its_quantity(agent, credits, off):
    Company.objects.update(discount_limit_percent=10)
    parts, credit = priced_text("100"), priced_text("-4")
    parts.quantity, credit.quantity = 2, Decimal(credits)
    page = check_page(agent, draft(agent.user, parts, credit)).text
    assert (f"the quote gives {off} % off." if off else "Issue the quote") in page


def verdict(client, quote):
    """Why the API refuses to issue it, or its status."""
    reply = client.post(f"/api/v1/quotes/{quote.pk}/issue", headers=bearer(client)).json()
    return reply.get("status") or " ".join(reply["detail"][0]["msg"].split())


# Worked: the type at 100 and wipers at 20 are listed; F and the bare X are not.
@pytest.mark.parametrize(
    ("code", "price", "said"),
    [
        ("RS4-25-4R12.5X", "50", "Line 1 ends up 50 % below its list price."),
        ("RS4-25-4R12.5F", "50", "Line 1 ends up 50 % below its list price."),
        ("RS4-25-4R12.5F", "90", "issued"),
        ("RS4-25-4R12.5FX (Wipers)", "90", "Line 1 ends up 25 % below its list price."),
        ("RS4-20-4R10", "40", "Line 1 ends up 50 % below its list price."),
        ("RS4-20-4R10", "72", "issued"),
        ("RS4-10-4R5", "1", "issued"),
    ],
)
def test_a_line_is_measured_against_the_parts_that_are_listed(agent, code, price, said):
    Company.objects.update(discount_limit_percent=10)
    list_price("100", "RS4-25-4")
    list_price("20", option="wipers")
    list_price("80", "RS4-20-4", min_quantity=10)
    quote = draft(agent.user, code)
    quote.lines.update(unit_price=Decimal(price), price_is_typed=True)
    assert verdict(agent, quote).startswith(said)


def test_a_currency_without_the_price_needs_a_manager(agent, signed_in):
    Company.objects.update(discount_limit_percent=10)
    list_price("100", "RS4-25-4")
    listed, unlisted = (
        draft(agent.user, code, currency="USD") for code in ("RS4-25-4", "RS4-20-4")
    )
    QuoteLine.objects.update(unit_price=500, price_is_typed=True)
    said = "Line 1 has a list price, but none in USD. A typed price needs a manager."
    assert verdict(agent, listed) == said
    assert said in editor_of(agent, listed).text
    assert (verdict(agent, unlisted), verdict(signed_in("manager"), listed)) == ("issued", "issued")


def test_a_duplicate_is_held_to_todays_list_and_a_revision_keeps_its_prices(agent):
    Company.objects.update(discount_limit_percent=10)
    list_price("100", "RS4-25-4")
    list_price("50", "RS4-20-4")
    old = draft(agent.user, "RS4-25-4R12.5", "RS4-20-4R10")
    old.lines.filter(position=2).update(unit_price=55, price_is_typed=True)
    old = finalising.issue(old.pk)
    list_price("120", "RS4-25-4")
    assert verdict(agent, drafts.revise(old.pk, agent.user)) == "issued"

    copy = drafts.duplicate(old, agent.user)
    assert verdict(agent, copy).startswith("Line 1 ends up 16.67 % below its list price.")
    page = editor_of(agent, copy)
    assert "The list price has changed for Pos. 1. Take all new prices" in page.text
    assert "price has changed" not in save(page, go="prices").text
    assert list(copy.lines.values_list("unit_price", flat=True)) == [120, 55]
    assert verdict(agent, copy) == "issued"


def test_revising_a_duplicate_does_not_bring_the_old_list_back(agent):
    Company.objects.update(discount_limit_percent=10)
    list_price("100", "RS4-25-4")
    old = draft(agent.user, "RS4-25-4R12.5")
    list_price("110", "RS4-25-4")
    revision = drafts.revise(finalising.issue(drafts.duplicate(old, agent.user).pk).pk, agent.user)
    revision.lines.update(discount_percent=10)
    assert verdict(agent, revision).startswith("Line 1 ends up 18.19 % below")
