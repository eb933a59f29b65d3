"""A customer's personal data: all of it in one export, and its erasure."""

from typing import Any

from django.db import transaction
from django.db.models import QuerySet
from django.utils import timezone

from configurator.models import OutgoingMail
from configurator.quotes.models import Customer, Quote
from configurator.quotes.models.customers import DETAILS
from configurator.quotes.reporting import search

_CONTACT_FIELDS = ("name", "contact", "email", "phone")
_UNPRINTED_FIELDS = ("internal_note", "order_number", "lost_reason")
_LINE_FIELDS = ("axis_name", "code", "description", "quantity", "unit_price")


def _mails(customer: Customer) -> QuerySet[OutgoingMail]:
    topics = [f"enquiry {key}" for key in customer.enquiries.values_list("pk", flat=True)]
    topics += [f"quote {key}" for key in customer.quotes.values_list("pk", flat=True)]
    return OutgoingMail.objects.filter(topic__in=topics)


def personal_data(customer: Customer) -> dict[str, Any]:
    enquiry_fields = (
        *_CONTACT_FIELDS,
        "reference",
        "created_at",
        "quantity",
        "message",
        "answers",
        "language",
        "unit_system",
    )
    return {
        "customer": {f: getattr(customer, f) for f in (*DETAILS, "created_at")},
        "enquiries": list(customer.enquiries.values(*enquiry_fields)),
        "quotes": [
            {
                "number": quote.number,
                "status": quote.state,
                "issued_on": quote.issued_on,
                "addressed_to": quote.addressee,
                **{
                    f: getattr(quote, f)
                    for f in ("note", "customer_reference", "payment_terms", *_UNPRINTED_FIELDS)
                },
                "lines": list(quote.lines.values(*_LINE_FIELDS)),
            }
            for quote in customer.quotes.all()
        ],
        "mails": [
            {
                **{f: getattr(mail, f) for f in ("created_at", "recipients", "subject", "body")},
                "deliveries": list(
                    mail.deliveries.values("address", "is_copy", "status", "answer")
                ),
            }
            for mail in _mails(customer).defer("attachment")
        ],
    }


@transaction.atomic
def erase(customer: Customer) -> None:
    """Issued quotes are business records, and keep what their letters show."""
    _mails(customer).delete()
    for draft in customer.quotes.filter(status=Quote.Status.DRAFT):
        draft.delete()
    customer.quotes.update(**dict.fromkeys(_UNPRINTED_FIELDS, ""))
    blank = dict.fromkeys(_CONTACT_FIELDS, "") | {"name": "–"}
    for enquiry in customer.enquiries.all():
        vars(enquiry).update(blank, message="", status=enquiry.Status.CLOSED)
        enquiry.save()
    unknown = Customer()
    vars(customer).update(
        {f: getattr(unknown, f) for f in DETAILS} | blank, erased_at=timezone.now()
    )
    customer.save()
    search.index_quotes_of(customer)
