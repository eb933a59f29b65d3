"""An enquiry from a new email address at a company that is on file."""

from django.contrib.auth.models import User
from django.db import transaction
from django.db.models import Q

from configurator.quotes import access
from configurator.quotes.customers import matching
from configurator.quotes.customers.spelling import email_key, spelling_key
from configurator.quotes.drafting import customer_terms, drafts
from configurator.quotes.enquiries import receiving
from configurator.quotes.errors import QuoteRefusedError
from configurator.quotes.models import Customer, Enquiry, Quote
from configurator.quotes.models.customers import DETAILS
from configurator.sizing.basics.text import text

_MOST_OFFERED = 5


def matches(enquiry: Enquiry, user: User) -> list[Customer]:
    """Returns the earlier customers whom the user may see, and whose enquiry this may be."""
    key = email_key(enquiry.email)
    if not key or key != enquiry.customer.email_key or enquiry.quotes.exclude(number=None).exists():
        return []
    same = Q(name_key=spelling_key(enquiry.name)) | Q(email_key=key)
    alike = Q(pk__in=[each.pk for each in matching.alike(enquiry.name, enquiry.email)[:100]])
    earlier = access.customers_of(user).filter(pk__lt=enquiry.customer_id, erased_at=None)
    return list(earlier.filter(same | alike).order_by("pk")[:_MOST_OFFERED])


@transaction.atomic
def quote_to(enquiry_id: int, customer_id: int, user: User) -> Quote:
    """Gives the enquiry to that customer, and returns its draft on their terms."""
    enquiry = receiving.take_over(enquiry_id, user)
    if enquiry.customer_id != customer_id:
        known = next((each for each in matches(enquiry, user) if each.pk == customer_id), None)
        if known is None:
            raise QuoteRefusedError(text("The enquiry can no longer go to that customer."))
        _join(enquiry, known, user)
    return receiving.quote_for(enquiry_id, user)


def _join(enquiry: Enquiry, known: Customer, user: User) -> None:
    newcomer, enquiry.customer = enquiry.customer, known
    enquiry.save(update_fields=["customer"])
    for key in enquiry.quotes.values_list("pk", flat=True):
        if not access.quotes_of(user).filter(pk=key).exists():
            raise QuoteRefusedError(text("A colleague has just taken this over."))
        with drafts.editing(key) as draft:
            wanted = customer_terms.terms_of(known, enquiry.language) | receiving.addressing(
                enquiry
            )
            wanted |= {name: own for name in ("contact", "email") if (own := getattr(draft, name))}
            customer_terms.apply(draft, customer_terms.changes_to(draft, wanted))
            drafts.drop_approvals(draft)
            draft.customer = known
    # The customer that the enquiry made goes, unless it holds anything else by now.
    as_made = receiving.customer_from(enquiry)
    is_unchanged = all(getattr(newcomer, name) == getattr(as_made, name) for name in DETAILS)
    if is_unchanged and not (newcomer.quotes.exists() or newcomer.enquiries.exists()):
        newcomer.delete()
