"""A customer's personal data: all of it in one export, and its erasure."""

import json
from typing import Any

from django.db import transaction
from django.db.models import QuerySet
from django.utils import timezone

from catalog.models import PendingImport
from configurator.models import OutgoingMail
from configurator.quotes.drafting.line_remarks import remarks_of
from configurator.quotes.models import Approval, Customer, Enquiry, Quote, StatusChange
from configurator.quotes.models.customers import DETAILS
from configurator.quotes.models.field_uses import Personal
from configurator.quotes.models.quotes import fields_where
from configurator.quotes.reporting import search
from configurator.services.live_catalog import current_catalog
from configurator.sizing.asking.move_questions import without_move_names

UPLOAD_PREFIX = "customers/"
"""Marks a kept upload as a list of customers. No file's own name has a slash."""
_CONTACT_FIELDS = ("name", "contact", "email", "phone")
_LINE_FIELDS = (
    "axis_name",
    "code",
    "description",
    "quantity",
    "unit_price",
    "tiers",
    "is_alternative",
)


def _mails(customer: Customer) -> QuerySet[OutgoingMail]:
    topics = [f"enquiry {key}" for key in customer.enquiries.values_list("pk", flat=True)]
    keys = customer.quotes.values_list("pk", flat=True)
    topics += [f"{kind} {key}" for key in keys for kind in ("quote", "approval")]
    return OutgoingMail.objects.filter(topic__in=topics)


def personal_data(customer: Customer) -> dict[str, Any]:
    enquiry_fields = (
        *_CONTACT_FIELDS,
        "address",
        "country",
        "reference",
        "created_at",
        "quantity",
        "message",
        "answers",
        "items",
        "project_name",
        "language",
        "unit_system",
    )
    exported = fields_where(lambda use: use.personal in (Personal.KEPT, Personal.ERASED))
    catalog = current_catalog()
    return {
        "customer": {f: getattr(customer, f) for f in (*DETAILS, "created_at")},
        "enquiries": list(customer.enquiries.values(*enquiry_fields)),
        "quotes": [
            {
                **{field.name: field.value_from_object(quote) for field in exported},
                "status": quote.state,
                "addressed_to": quote.addressee,
                "lines": [
                    {f: getattr(line, f) for f in _LINE_FIELDS}
                    | {"remarks": remarks_of(line, quote.language, catalog)}
                    | {"answers": line.sizing and line.sizing["answers"]}
                    for line in quote.lines.all()
                ],
                "status_changes": list(quote.status_changes.values("at", "after", "dropped")),
                "approvals": list(quote.approvals.values("asked_at", "status", "remark", "reason")),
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


def _forget_move_names(enquiry: Enquiry) -> None:
    """They are the visitor's own words. The stored result has each in brackets after its number."""
    figures, result = without_move_names(enquiry.answers), json.dumps(enquiry.result)
    names = (enquiry.answers[key] for key in enquiry.answers.keys() - figures.keys())
    for name in sorted(names, key=len, reverse=True):
        result = result.replace(json.dumps(f" ({name})")[1:-1], "")
    enquiry.answers, enquiry.result = figures, json.loads(result)


def _forget_the_words_of_items(enquiry: Enquiry) -> None:
    """Names, remarks and what a plate said are the visitor's own. Codes and counts stay."""
    enquiry.project_name = ""
    for item in enquiry.items:
        item.update({"name": "", "source": {}, "rows": [], "cautions": []})
        for line in item["order"]:
            line["remarks"] = []


@transaction.atomic
def erase(customer: Customer) -> None:
    """Issued quotes are business records, and keep what their letters show."""
    _mails(customer).delete()
    for draft in customer.quotes.filter(status=Quote.Status.DRAFT):
        draft.delete()
    erased = fields_where(lambda use: use.personal is Personal.ERASED)
    customer.quotes.update(**{field.name: field.get_default() for field in erased})
    StatusChange.objects.filter(quote__customer=customer).update(dropped="")
    Approval.objects.filter(quote__customer=customer).update(remark="", reason="")
    # A list of customers that waits for its confirmation may name this one.
    PendingImport.objects.filter(name__startswith=UPLOAD_PREFIX).delete()
    blank = dict.fromkeys((*_CONTACT_FIELDS, "address", "country"), "") | {"name": "–"}
    for enquiry in customer.enquiries.all():
        vars(enquiry).update(blank, message="", status=enquiry.Status.CLOSED)
        _forget_move_names(enquiry)
        _forget_the_words_of_items(enquiry)
        enquiry.save()
    unknown = Customer()
    vars(customer).update(
        {f: getattr(unknown, f) for f in DETAILS} | blank, erased_at=timezone.now()
    )
    customer.save()
    search.index_quotes_of(customer)
