"""A customer's personal data: all of it in one export, and its erasure."""

from typing import Any

from django.db import transaction
from django.db.models import QuerySet
from django.utils import timezone

from configurator.models import OutgoingMail
from configurator.quotes.models import Customer, Quote

_CONTACT_FIELDS = ("name", "contact", "email", "phone")


def _mails(customer: Customer) -> QuerySet[OutgoingMail]:
    topics = [f"enquiry {key}" for key in customer.enquiries.values_list("pk", flat=True)]
    topics += [f"quote {key}" for key in customer.quotes.values_list("pk", flat=True)]
    return OutgoingMail.objects.filter(topic__in=topics)


def personal_data(customer: Customer) -> dict[str, Any]:
    enquiry_fields = (*_CONTACT_FIELDS, "reference", "created_at", "quantity", "message", "answers")
    return {
        "customer": {
            f: getattr(customer, f) for f in (*_CONTACT_FIELDS, "address", "language", "created_at")
        },
        "enquiries": list(customer.enquiries.values(*enquiry_fields)),
        "quotes": [
            {
                "number": quote.number,
                "status": quote.state,
                "issued_on": quote.issued_on,
                "addressed_to": quote.addressee,
                "note": quote.note,
                "lines": list(quote.lines.values("code", "description", "quantity", "unit_price")),
            }
            for quote in customer.quotes.all()
        ],
        "mails": list(_mails(customer).values("created_at", "recipients", "subject", "body")),
    }


@transaction.atomic
def erase(customer: Customer) -> None:
    """Issued quotes are business records and stay whole, with the address that they show."""
    _mails(customer).delete()
    for draft in customer.quotes.filter(status=Quote.Status.DRAFT):
        draft.delete()
    blank = dict.fromkeys(_CONTACT_FIELDS, "") | {"name": "–"}
    for enquiry in customer.enquiries.all():
        vars(enquiry).update(blank, message="", status=enquiry.Status.CLOSED)
        enquiry.save()
    vars(customer).update(blank, address="", erased_at=timezone.now())
    customer.save()
