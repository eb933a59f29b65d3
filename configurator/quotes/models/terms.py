"""The terms that a customer has as a rule, and a quote for itself."""

from decimal import Decimal
from typing import Any

from django.db import models
from django.utils.translation import gettext_lazy as _

from catalog.models.fields import between

PERCENT_PLACES = 3


class TaxTreatment(models.TextChoices):
    STANDARD = "standard", _("Standard rate")
    INTRA_COMMUNITY = "intra_community", _("Goods to another EU state")
    REVERSE_CHARGE = "reverse_charge", _("Reverse charge")
    EXPORT = "export", _("Export")


def percent(label: Any) -> "models.DecimalField[Decimal, Decimal]":
    return models.DecimalField(
        label,
        max_digits=6,
        decimal_places=PERCENT_PLACES,
        default=Decimal(0),
        validators=between(0, 100),
    )


class Terms(models.Model):
    unit_system = models.CharField(
        _("Units of the datasheets"),
        max_length=6,
        choices=(("metric", _("Metric")), ("us", _("US units"))),
        default="metric",
    )
    tax_treatment = models.CharField(
        _("Tax treatment"), max_length=20, choices=TaxTreatment, default=TaxTreatment.STANDARD
    )
    payment_terms = models.CharField(_("Payment terms"), max_length=200, blank=True)

    class Meta:
        abstract = True
