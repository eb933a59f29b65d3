"""Giving a draft to another customer."""

from configurator.quotes.drafting import customer_terms, drafts
from configurator.quotes.drafting.customer_terms import Change as Change
from configurator.quotes.errors import QuoteRefusedError
from configurator.quotes.models import Customer, Quote
from configurator.sizing.basics.text import text


def refuse_a_revision(quote: Quote) -> None:
    """Issuing it would supersede the first customer's quote."""
    if quote.revises_id:
        raise QuoteRefusedError(
            text("A revision stays with its customer. Duplicate it to quote to another.")
        )


def give(quote_id: int, customer: Customer) -> list[Change]:
    """The draft takes the customer's defaults, and drops what belongs to the first one."""
    with drafts.editing(quote_id) as quote:
        refuse_a_revision(quote)
        if customer.pk == quote.customer_id:
            return []
        if customer.erased_at:
            raise QuoteRefusedError(text("This customer's data has been erased."))
        dropped = dict.fromkeys(("contact", "email", "customer_reference"), "")
        wanted = customer_terms.terms_of(customer) | dropped
        changes = customer_terms.changes_to(quote, wanted)
        customer_terms.apply(quote, changes)
        drafts.leave_enquiry(quote)
        drafts.drop_approvals(quote)
        quote.customer, quote.own_letterhead = customer, None
    return changes
