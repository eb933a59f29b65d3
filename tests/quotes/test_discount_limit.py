from decimal import Decimal

import pytest

from catalog.models import Company
from configurator.quotes.models import Quote
from tests.desk import check_page, draft, list_price, priced_text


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
