"""Who runs this site."""

from decimal import Decimal
from typing import Self

from django.db import models

from catalog.models.fields import between, german_text, rule
from catalog.models.prices import validate_currency
from catalog.models.revision import CatalogRow, kept_history


class Company(CatalogRow):
    name = models.CharField(max_length=120)
    address = models.TextField(max_length=300, blank=True)
    country = models.CharField(
        max_length=2, blank=True, help_text="The tax treatment of each quote is checked against it."
    )
    email = models.EmailField(blank=True)
    phone = models.CharField(max_length=40, blank=True)
    website = models.URLField(blank=True)
    # In the database, so that every host of one site has it.
    logo_png = models.BinaryField(default=b"", blank=True)

    sales_email = models.EmailField(
        blank=True, help_text="Told of each enquiry. Empty: every manager is told."
    )
    legal_footer = models.TextField(
        max_length=400, blank=True, help_text="On quotes: register entry, tax number, bank."
    )
    currency = models.CharField(max_length=3, default="EUR", validators=[validate_currency])
    tax_percent = models.DecimalField(
        "tax rate (%)",
        max_digits=6,
        decimal_places=3,
        default=Decimal(0),
        validators=between(0, 100),
    )
    charges_no_tax = models.BooleanField(
        "a rate of 0 is right", default=False, help_text="Tick this if you charge no tax."
    )
    vat_id = models.CharField("VAT ID", max_length=30, blank=True)
    intra_community_wording = models.TextField(
        "wording for goods to another EU state",
        max_length=400,
        default="Intra-Community supply of goods, exempt from VAT "
        "(Article 138 of Directive 2006/112/EC).",
    )
    intra_community_wording_de = models.TextField(
        "wording for goods to another EU state in German",
        max_length=400,
        blank=True,
        default="Steuerfreie innergemeinschaftliche Lieferung "
        "(Artikel 138 der Richtlinie 2006/112/EG).",
    )
    reverse_charge_wording = models.TextField(
        max_length=400, default="Reverse charge: the recipient is liable for the VAT."
    )
    reverse_charge_wording_de = models.TextField(
        "reverse charge wording in German",
        max_length=400,
        blank=True,
        default="Steuerschuldnerschaft des Leistungsempfängers (Reverse Charge).",
    )
    export_wording = models.TextField(max_length=400, default="Export delivery, exempt from VAT.")
    export_wording_de = models.TextField(
        "export wording in German",
        max_length=400,
        blank=True,
        default="Steuerfreie Ausfuhrlieferung.",
    )
    discount_limit_percent = models.DecimalField(
        "discount limit (%)",
        max_digits=6,
        decimal_places=3,
        null=True,
        blank=True,
        validators=between(0, 100),
        help_text="A larger discount needs a manager. Empty: no limit.",
    )
    valid_days = models.PositiveSmallIntegerField(
        "validity (days)", default=30, validators=between(1, 730)
    )
    payment_terms = models.CharField(
        max_length=200, blank=True, help_text="For customers who have none of their own."
    )
    payment_terms_de = models.CharField("payment terms in German", max_length=200, blank=True)
    terms = models.TextField(
        max_length=1000,
        blank=True,
        help_text="Each new quote starts with these. Leave payment out: it has its own field.",
    )
    terms_de = german_text("terms")
    privacy_notice = models.TextField(
        max_length=1000, help_text="Shown above the enquiry's button."
    )
    privacy_notice_de = german_text("privacy notice")

    history = kept_history(excluded_fields=["logo_png"])

    class Meta:
        constraints = (
            rule("company_tax_range", "Tax runs from 0 to 100 %%.", tax_percent__range=(0, 100)),
            rule(
                "company_validity", "Validity runs from 1 to 730 days.", valid_days__range=(1, 730)
            ),
        )
        verbose_name = verbose_name_plural = "company settings"

    def __str__(self) -> str:
        return self.name

    @classmethod
    def current(cls) -> Self:
        """Returns the site's company, or an unsaved one with the defaults where there is none."""
        return cls.objects.first() or cls()
