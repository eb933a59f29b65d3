"""Who asks, and what they asked."""

from typing import Any

from django.conf import settings
from django.db import models
from django.utils import timezone
from django.utils.translation import gettext_lazy as _

from catalog.models.prices import validate_currency
from catalog.pasted_text import as_seen, search_text
from catalog.pasted_text import searchable as searchable
from configurator.quotes.customers.spelling import email_key, plain_vat_id, spelling_key
from configurator.quotes.models.stored_json import EnquiryResult, Letterhead
from configurator.quotes.models.terms import Terms, percent
from configurator.services.projects.items import ShownItem
from configurator.services.results.result_json import CandidateJson, OrderJson
from configurator.sizing.questions import Answers

DETAILS = (
    "name",
    "contact",
    "customer_number",
    "email",
    "phone",
    "address",
    "country",
    "vat_id",
    "language",
    "unit_system",
    "currency",
    "tax_treatment",
    "discount_percent",
    "payment_terms",
)
"""What is known of a customer: the form edits, a merge compares and erasure removes just these."""
PLACE = ("address", "country", "vat_id")
"""These belong to one site of a customer, and are never mixed from two."""


class Owned(models.Model):
    # An index on the owner would lure the database into sorting all of an agent's rows for one
    # page, instead of reading the newest first.
    owner = models.ForeignKey(
        settings.AUTH_USER_MODEL,
        models.PROTECT,
        null=True,
        blank=True,
        related_name="+",
        db_index=False,
    )
    created_at = models.DateTimeField(default=timezone.now)

    class Meta:
        abstract = True


class Contact(Owned):
    SEARCHED: tuple[str, ...] = ("name", "contact", "email")

    name = models.CharField(_("Company or name"), max_length=200)
    contact = models.CharField(_("Contact person"), max_length=200, blank=True)
    email = models.EmailField(_("Email"), blank=True)
    phone = models.CharField(_("Phone"), max_length=40, blank=True)
    language = models.CharField(
        _("Language"), max_length=2, choices=settings.LANGUAGES, default="en"
    )
    search_text = models.TextField(editable=False)

    class Meta:
        abstract = True

    def __str__(self) -> str:
        return self.name

    def save(self, *args: Any, **kwargs: Any) -> None:
        self.email = as_seen(self.email)
        vars(self).update(self.spelled())
        super().save(*args, **kwargs)

    def spelled(self) -> dict[str, str]:
        """Returns the fields by which the row is found, as they follow from the others."""
        return {"search_text": search_text(*self.search_parts())}

    def search_parts(self) -> tuple[str, ...]:
        return tuple(getattr(self, field) for field in self.SEARCHED)


class Customer(Contact, Terms):
    SEARCHED = (*Contact.SEARCHED, "customer_number", "vat_id")

    address = models.TextField(_("Address"), max_length=400, blank=True)
    country = models.CharField(_("Country"), max_length=2, blank=True)
    vat_id = models.CharField(_("VAT ID"), max_length=30, blank=True)
    customer_number = models.CharField(_("Customer number"), max_length=40, blank=True)
    currency = models.CharField(
        _("Currency"), max_length=3, blank=True, validators=[validate_currency]
    )
    """Empty: the company's."""
    discount_percent = percent(_("Standing discount (%)"))
    erased_at = models.DateTimeField(null=True, editable=False)
    name_key = models.CharField(max_length=64, default="", editable=False)
    email_key = models.CharField(max_length=64, default="", editable=False)

    class Meta:
        indexes = (
            models.Index(fields=["name_key"], name="customer_by_name_key"),
            models.Index(fields=["email_key"], name="customer_by_email_key"),
        )

    def spelled(self) -> dict[str, str]:
        name_key = "" if self.erased_at else spelling_key(self.name)
        return super().spelled() | {"name_key": name_key, "email_key": email_key(self.email)}

    def search_parts(self) -> tuple[str, ...]:
        return (*super().search_parts(), plain_vat_id(self.vat_id))

    def letterhead(self) -> Letterhead:
        """Only what a letter shows, since an issued quote keeps this through an erasure."""
        return {
            "name": self.name,
            "contact": self.contact,
            "address": self.address,
            "country": self.country,
            "vat_id": self.vat_id,
            "customer_number": self.customer_number,
        }


class Enquiry(Contact):
    """With the answers and the result as the customer saw them."""

    class Status(models.TextChoices):
        OPEN = "open", _("Open")
        QUOTED = "quoted", _("Quoted")
        CLOSED = "closed", _("Closed")

    SEARCHED = (*Contact.SEARCHED, "reference", "codes")

    reference = models.CharField(max_length=12, unique=True)
    submission_key = models.CharField(max_length=64, unique=True)
    """The same for a form that is sent twice."""
    customer = models.ForeignKey(Customer, models.PROTECT, related_name="enquiries")
    status = models.CharField(max_length=10, choices=Status, default=Status.OPEN, db_index=True)
    country = models.CharField(max_length=2, blank=True)
    address = models.TextField(blank=True)
    quantity = models.PositiveIntegerField()
    message = models.TextField(blank=True)
    unit_system = models.CharField(max_length=6, default="metric")
    answers: "models.JSONField[Answers, Answers]" = models.JSONField()
    result: "models.JSONField[EnquiryResult, EnquiryResult]" = models.JSONField()
    type_name = models.CharField(max_length=20, blank=True)
    codes = models.CharField(max_length=120, blank=True)
    items: "models.JSONField[list[ShownItem], list[ShownItem]]" = models.JSONField(default=list)
    """The spares or the project's axes that it asks for, in place of `answers`."""
    project_name = models.CharField(max_length=80, blank=True)

    def search_parts(self) -> tuple[str, ...]:
        codes = (line["code"] for item in self.items for line in item["order"])
        return (*super().search_parts(), *filter(None, [self.project_name]), *codes)

    def mark(self, status: str) -> None:
        self.status = status
        self.save(update_fields=["status"])

    @property
    def subject(self) -> CandidateJson | None:
        """The candidate that the customer was looking at."""
        return next(
            (c for c in self.result.get("candidates", []) if c["type"] == self.type_name), None
        )

    @property
    def order(self) -> list[OrderJson]:
        """Counts, codes and remarks of one axis, in the customer's language."""
        return self.subject["order"] if self.subject else []
