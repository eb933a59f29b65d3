"""Quotes. Once issued, a quote refuses to be changed or deleted."""

from collections.abc import Callable, Iterator
from decimal import Decimal
from typing import TYPE_CHECKING, Any, cast

from django.db import models, transaction
from django.utils import timezone
from django.utils.translation import gettext
from django.utils.translation import gettext_lazy as _

from catalog.models.fields import between
from catalog.models.prices import validate_currency
from configurator.quotes.errors import FrozenError
from configurator.quotes.models.customers import Customer, Enquiry, Owned
from configurator.quotes.models.expiry import EXPIRED as EXPIRED
from configurator.quotes.models.expiry import UNANSWERED, state_of
from configurator.quotes.models.field_uses import Api, Copy, Form, Personal, Use
from configurator.quotes.models.stored_json import (
    Addressee,
    FrozenFacts,
    Letterhead,
    Ordered,
    Summary,
)
from configurator.quotes.models.terms import PERCENT_PLACES as PERCENT_PLACES
from configurator.quotes.models.terms import TaxTreatment, Terms, percent
from configurator.quotes.pricing import money
from configurator.quotes.reporting import ledger

if TYPE_CHECKING:
    from configurator.quotes.models.lines import QuoteLine

MAX_LINES = 300
MAX_NOTE_LENGTH = 10_000
MAX_DESCRIPTION_LENGTH = 2000
MAX_AXIS_NAME_LENGTH = 80

# Copies, the API, the personal-data export, the draft's form and the letter all follow this table,
# in its order. A test fails for a field of `Quote` that is not in it.
FIELD_USES = {
    "id": Use(Copy.NEVER, Api.RETURNED, Personal.NO),
    "number": Use(Copy.NEVER, Api.RETURNED, Personal.KEPT),
    "revision": Use(Copy.NEVER, Api.RETURNED, Personal.NO),
    "revises": Use(Copy.NEVER, Api.NO, Personal.NO),
    "version": Use(Copy.NEVER, Api.NO, Personal.NO),
    "status": Use(Copy.NEVER, Api.RETURNED, Personal.KEPT, changeable=True),
    "owner": Use(Copy.NEVER, Api.NO, Personal.NO, changeable=True),
    "enquiry": Use(Copy.REVISION, Api.NO, Personal.NO),
    "created_at": Use(Copy.NEVER, Api.NO, Personal.NO),
    "changed_at": Use(Copy.NEVER, Api.NO, Personal.NO, changeable=True),
    "issued_on": Use(Copy.NEVER, Api.RETURNED, Personal.KEPT),
    "valid_until": Use(Copy.NEVER, Api.RETURNED, Personal.NO),
    "customer": Use(Copy.ALWAYS, Api.RETURNED, Personal.ADDRESSEE),
    "own_letterhead": Use(Copy.ALWAYS, Api.NO, Personal.ADDRESSEE),
    "frozen": Use(Copy.NEVER, Api.NO, Personal.ADDRESSEE),
    "summary": Use(Copy.NEVER, Api.NO, Personal.ADDRESSEE),
    "contact": Use(Copy.REVISION, Api.NO, Personal.KEPT, Form.ADDRESSEE),
    "email": Use(Copy.REVISION, Api.NO, Personal.ERASED, Form.ADDRESSEE, changeable=True),
    "customer_reference": Use(Copy.REVISION, Api.BOTH, Personal.KEPT, Form.EVERYDAY),
    "delivery_time": Use(Copy.ALWAYS, Api.BOTH, Personal.NO, Form.EVERYDAY, listed=True),
    "valid_days": Use(Copy.ALWAYS, Api.TAKEN, Personal.NO, Form.EVERYDAY),
    "discount_percent": Use(Copy.ALWAYS, Api.BOTH, Personal.NO, Form.EVERYDAY),
    "tax_percent": Use(Copy.ALWAYS, Api.BOTH, Personal.NO, Form.EVERYDAY),
    "currency": Use(Copy.ALWAYS, Api.BOTH, Personal.NO, Form.EVERYDAY),
    "note": Use(Copy.ALWAYS, Api.BOTH, Personal.KEPT, Form.EVERYDAY),
    "tax_treatment": Use(Copy.ALWAYS, Api.BOTH, Personal.NO, Form.TERMS),
    "payment_terms": Use(Copy.ALWAYS, Api.BOTH, Personal.KEPT, Form.TERMS, listed=True),
    "terms": Use(Copy.ALWAYS, Api.BOTH, Personal.NO, Form.TERMS),
    "language": Use(Copy.ALWAYS, Api.BOTH, Personal.NO, Form.PRINTING),
    "unit_system": Use(Copy.ALWAYS, Api.BOTH, Personal.NO, Form.PRINTING),
    "attaches_datasheets": Use(Copy.ALWAYS, Api.BOTH, Personal.NO, Form.PRINTING),
    "internal_note": Use(Copy.REVISION, Api.TAKEN, Personal.ERASED, Form.INTERNAL, changeable=True),
    "order_number": Use(Copy.NEVER, Api.RETURNED, Personal.ERASED, changeable=True),
    "ordered": Use(Copy.NEVER, Api.NO, Personal.KEPT, changeable=True),
    "lost_reason": Use(Copy.NEVER, Api.NO, Personal.ERASED, changeable=True),
    "decided_on": Use(Copy.NEVER, Api.RETURNED, Personal.NO, changeable=True),
}


def fields_where(holds: Callable[[Use], object]) -> "list[models.Field[Any, Any]]":
    """Returns the fields of a quote of whose use this holds."""
    by_name = {field.name: field for field in Quote._meta.fields}
    return [by_name[name] for name, use in FIELD_USES.items() if holds(use)]


class QuoteSet(models.QuerySet["Quote"]):
    """Writes to many quotes at once reach the ledger as a single quote's do."""

    @transaction.atomic
    def update(self, **fields: Any) -> int:
        keys = list(self.values_list("pk", flat=True))
        fields.setdefault("changed_at", timezone.now())
        count = models.QuerySet.update(self.filter(pk__in=keys), **fields)
        ledger.refresh(keys)
        return count

    @transaction.atomic
    def delete(self) -> Any:
        keys = list(self.values_list("pk", flat=True))
        deleted = models.QuerySet.delete(self.filter(pk__in=keys))
        ledger.refresh(keys)
        return deleted

    @transaction.atomic
    def bulk_create(self, *args: Any, **kwargs: Any) -> list["Quote"]:
        quotes = super().bulk_create(*args, **kwargs)
        ledger.refresh(quote.pk for quote in quotes)
        return quotes


class Quote(Owned, Terms):
    class Status(models.TextChoices):
        DRAFT = "draft", _("Draft")
        ISSUED = "issued", _("Issued")
        SENT = "sent", _("Sent")
        WON = "won", _("Won")
        LOST = "lost", _("Lost")
        SUPERSEDED = "superseded", _("Superseded")

    AWAITING_ANSWER = UNANSWERED
    CHANGEABLE_WHEN_ISSUED = frozenset(name for name, use in FIELD_USES.items() if use.changeable)

    customer = models.ForeignKey(Customer, models.PROTECT, related_name="quotes")
    own_letterhead: "models.JSONField[dict[str, str] | None, dict[str, str] | None]" = (
        models.JSONField(null=True)
    )
    """Where a program addressed it otherwise than the customer is on file."""
    contact = models.CharField(_("Contact person"), max_length=200, blank=True, default="")
    email = models.EmailField(_("Email"), blank=True, default="")
    """Where this or the contact is empty, the customer's counts."""
    enquiry = models.ForeignKey(Enquiry, models.PROTECT, null=True, related_name="quotes")
    revises = models.OneToOneField("self", models.PROTECT, null=True, related_name="revised_by")
    revision = models.PositiveIntegerField(default=1)
    number = models.CharField(max_length=30, null=True, unique=True)  # noqa: DJ001 (drafts have none)
    status = models.CharField(max_length=12, choices=Status, default=Status.DRAFT)
    version = models.PositiveIntegerField(default=1)
    """Moves with every edit, so that a stale form is noticed."""
    changed_at = models.DateTimeField(default=timezone.now)

    language = models.CharField(
        _("Language of the quote"), max_length=2, choices=(("en", "English"), ("de", "Deutsch"))
    )
    currency = models.CharField(_("Currency"), max_length=3, validators=[validate_currency])
    tax_percent = percent(_("Tax rate (%)"))
    discount_percent = percent(_("Discount on the quote (%)"))
    valid_days = models.PositiveSmallIntegerField(_("Valid for (days)"), validators=between(1, 730))
    delivery_time = models.CharField(_("Delivery time"), max_length=200, blank=True)
    note = models.TextField(_("Note to the customer"), max_length=MAX_NOTE_LENGTH, blank=True)
    terms = models.TextField(_("Terms"), max_length=MAX_NOTE_LENGTH, blank=True)
    customer_reference = models.CharField(_("Customer's reference"), max_length=120, blank=True)
    attaches_datasheets = models.BooleanField(_("Attach the datasheets"), default=True)
    internal_note = models.TextField(_("Internal note"), max_length=MAX_NOTE_LENGTH, blank=True)
    """Never printed or mailed."""

    order_number = models.CharField(_("Order number"), max_length=120, blank=True)
    ordered: "models.JSONField[Ordered | None, Ordered | None]" = models.JSONField(null=True)
    """None on a won quote means that it was ordered as quoted, without its alternatives."""
    lost_reason = models.CharField(_("Reason"), max_length=200, blank=True)
    decided_on = models.DateField(null=True)
    """When it was marked won or lost; None where that was not recorded."""

    issued_on = models.DateField(null=True)
    valid_until = models.DateField(null=True)
    frozen: "models.JSONField[FrozenFacts | None, FrozenFacts | None]" = models.JSONField(null=True)
    """Company, customer, agent and catalog figures as they were when it was issued."""
    summary: "models.JSONField[Summary, Summary]" = models.JSONField(default=dict)
    """Customer's name, codes and totals, so that a list needs no lines."""

    objects = QuoteSet.as_manager()

    class Meta:
        permissions = (
            ("use_desk", "Can use the sales desk"),
            ("manage_desk", "Can manage the sales desk"),
        )
        constraints = (
            models.CheckConstraint(
                name="only_drafts_lack_a_number",
                condition=models.Q(status="draft", number=None)
                | (
                    ~models.Q(status="draft") & models.Q(number__isnull=False, frozen__isnull=False)
                ),
            ),
        )

    def __str__(self) -> str:
        return self.number or gettext("Draft %(id)s") % {"id": self.pk}

    def save(self, *args: Any, **kwargs: Any) -> None:
        if not set(kwargs.get("update_fields") or ["all"]) <= self.CHANGEABLE_WHEN_ISSUED:
            _refuse_if_issued(self.pk)
        self.changed_at = timezone.now()
        if kwargs.get("update_fields"):
            kwargs["update_fields"] = [*kwargs["update_fields"], "changed_at"]
        with transaction.atomic():
            super().save(*args, **kwargs)
            ledger.refresh([self.pk])

    def delete(self, *args: Any, **kwargs: Any) -> Any:
        _refuse_if_issued(key := self.pk)
        with transaction.atomic():
            deleted = super().delete(*args, **kwargs)
            ledger.refresh([key])
        return deleted

    @property
    def is_draft(self) -> bool:
        return self.status == self.Status.DRAFT

    @property
    def state(self) -> str:
        """The status, or `expired` once an unanswered quote's last day is over."""
        return state_of(self.status, self.valid_until, timezone.localdate())

    @property
    def state_label(self) -> str:
        return str(STATE_LABELS[self.state])

    @property
    def is_past_its_last_day(self) -> bool:
        return state_of(self.Status.ISSUED, self.valid_until, timezone.localdate()) == EXPIRED

    @property
    def priced_in(self) -> str:
        """The currency. That of an issued quote keeps the decimals that its total was given."""
        totals = None if self.is_draft else self.summary.get("totals")
        return money.CurrencyAsIssued(self.currency, totals["net"]) if totals else self.currency

    @property
    def counted_net(self) -> str | None:
        """What the list and the overview count: of a won quote, what was ordered."""
        is_ordered = self.status == self.Status.WON
        totals = self.ordered["totals"] if is_ordered and self.ordered else self.summary["totals"]
        return totals["net"] if totals else None

    def earlier_revisions(self) -> Iterator["Quote"]:
        """Yields the newest first."""
        quote = self
        while quote.revises:
            quote = quote.revises
            yield quote

    def letterhead(self) -> Letterhead:
        """As it would be printed if it were issued now."""
        own = (self.own_letterhead or {}) | ({"contact": self.contact} if self.contact else {})
        return cast(Letterhead, {**self.customer.letterhead(), **own})

    @property
    def addressee(self) -> Addressee:
        shown = self.frozen["customer"] if self.frozen else self.letterhead()
        return {**shown, "email": self.email or self.customer.email}

    def follow_tax_treatment(self) -> None:
        """Any treatment but the standard rate means 0 %."""
        if self.tax_treatment != TaxTreatment.STANDARD:
            self.tax_percent = Decimal(0)

    def totals(self, lines: list["QuoteLine"]) -> money.Totals | None:
        """Adds up all but the alternatives. It is None while one of those lines has no price."""
        counted = [line for line in lines if not line.is_alternative]
        nets = [net for line in counted if (net := line.net) is not None]
        if len(nets) < len(counted):
            return None
        return money.totals(nets, self.discount_percent, self.tax_percent, self.priced_in)


STATE_LABELS: dict[str, Any] = {**dict(Quote.Status.choices), EXPIRED: _("Expired")}


def _refuse_if_issued(quote_id: int | None) -> None:
    if quote_id and Quote.objects.filter(pk=quote_id, number__isnull=False).exists():
        raise FrozenError(f"Quote {quote_id} is issued")


class QuoteDocument(models.Model):
    quote = models.OneToOneField(Quote, models.PROTECT, primary_key=True, related_name="document")
    pdf = models.BinaryField()

    def __str__(self) -> str:
        return f"PDF of {self.quote}"

    def save(self, *args: Any, **kwargs: Any) -> None:
        """Written once."""
        super().save(*args, **{**kwargs, "force_insert": True})


class QuoteIndex(models.Model):
    """The text that a quote is found by."""

    id = models.BigAutoField(primary_key=True)
    """Set to the quote's, as a ledger row's is."""
    quote = models.OneToOneField(Quote, models.CASCADE, related_name="+")
    text = models.TextField()

    def __str__(self) -> str:
        return self.text


class NumberCounter(models.Model):
    year = models.PositiveSmallIntegerField(primary_key=True)
    last = models.PositiveIntegerField(default=0)

    def __str__(self) -> str:
        return f"{self.year}: {self.last}"
