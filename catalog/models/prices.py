"""Price lists. None is shipped, and visitors never see them."""

from decimal import Decimal
from typing import Any

from babel.numbers import is_currency
from django.core.exceptions import ValidationError
from django.db import models

from catalog.models.advice import ShaftMaterial
from catalog.models.features import Feature
from catalog.models.fields import between, rule
from catalog.models.revision import CatalogRow, kept_history
from catalog.models.types import UnitType

MAX_PRICE = Decimal("9999999.9999")
PRICE_PLACES = 4
MAX_QUANTITY = 100_000

WISHES = {"reduced_thrust": "Reduced thrust", "specific_pitch": "Specific pitch"}
"""Customer-specific wishes that take a surcharge like a feature, without being one."""


def validate_currency(code: str) -> None:
    if not is_currency(code):
        raise ValidationError("Use a three-letter currency code in capitals, such as EUR.")


def type_item(type_name: str) -> str:
    return f"type {type_name}"


def option_item(key: str, type_name: str = "") -> str:
    return f"option {key} {type_name}".strip()


def shaft_item(material_number: str, diameter_mm: int, *, fine_runout: bool) -> str:
    return f"shaft {material_number} Ø{diameter_mm}{' fine' if fine_runout else ''}"


def option_names() -> dict[str, str]:
    return dict(Feature.objects.exclude(question="").values_list("key", "name")) | WISHES


class PriceList(CatalogRow):
    currency = models.CharField(primary_key=True, max_length=3, validators=[validate_currency])
    is_sample = models.BooleanField(
        "sample prices", default=False, help_text="Quotes in this currency are marked as samples."
    )

    history = kept_history()

    class Meta:
        ordering = ("currency",)

    def __str__(self) -> str:
        return f"{self.currency} (sample prices)" if self.is_sample else self.currency


class Price(CatalogRow):
    class Kind(models.TextChoices):
        TYPE = "type", "Type, per unit"
        OPTION = "option", "Option surcharge, per unit"
        SHAFT = "shaft", "Shaft, per metre"

    price_list = models.ForeignKey(PriceList, models.PROTECT, related_name="prices")
    kind = models.CharField(max_length=10, choices=Kind)
    unit_type = models.ForeignKey(
        UnitType,
        models.PROTECT,
        null=True,
        blank=True,
        verbose_name="type",
        help_text="For a surcharge: only where this type's differs from the general one.",
    )
    option = models.SlugField(max_length=40, blank=True, db_index=False)
    material = models.ForeignKey(ShaftMaterial, models.PROTECT, null=True, blank=True)
    shaft_diameter_mm = models.PositiveSmallIntegerField(
        "shaft diameter (mm)", null=True, blank=True, validators=between(1, 999)
    )
    fine_runout = models.BooleanField("precision run-out", default=False)
    min_quantity = models.PositiveIntegerField(
        "from quantity",
        default=1,
        validators=between(1, MAX_QUANTITY),
        help_text="For a quantity break, add another price with a higher quantity.",
    )
    amount = models.DecimalField(
        "price",
        max_digits=11,
        decimal_places=PRICE_PLACES,
        validators=between(0, 9_999_999),
        help_text="Without tax. Enter 0 for an option that costs nothing.",
    )
    # What is priced, as one value: empty fields would let a unique constraint pass twins.
    item = models.CharField(max_length=80, editable=False)

    history = kept_history(excluded_fields=["item"])

    class Meta:
        ordering = ("price_list", "-kind", "item", "min_quantity")
        constraints = (
            models.UniqueConstraint(
                fields=["price_list", "item", "min_quantity"], name="price_once"
            ),
            rule("price_not_negative", "A price cannot be negative.", amount__gte=0),
            rule("price_from_one", "A quantity starts at 1.", min_quantity__gte=1),
        )

    def __str__(self) -> str:
        return f"{self.price_list_id}: {self.priced_item()}, from {self.min_quantity}"

    def save(self, *args: Any, **kwargs: Any) -> None:
        self.item = self.priced_item()
        super().save(*args, **kwargs)

    def priced_item(self) -> str:
        type_name = self.unit_type.name if self.unit_type else ""
        if self.kind == self.Kind.SHAFT:
            number = self.material.material_number if self.material else ""
            return shaft_item(number, self.shaft_diameter_mm or 0, fine_runout=self.fine_runout)
        return (
            type_item(type_name)
            if self.kind == self.Kind.TYPE
            else option_item(self.option, type_name)
        )

    def clean(self) -> None:
        self.check_item()
        twins = Price.objects.exclude(pk=self.pk).filter(
            price_list=self.price_list_id, item=self.priced_item(), min_quantity=self.min_quantity
        )
        if twins.exists():
            raise ValidationError({"min_quantity": "This list has that price already."})

    def check_item(self) -> None:
        """Each kind has the fields that it needs, and no others."""
        needed, allowed = _FIELDS_BY_KIND.get(self.kind, ((), _ITEM_FIELDS))
        faults = {
            name: "This kind of price needs this." for name in needed if not getattr(self, name)
        }
        for name in set(_ITEM_FIELDS) - {*needed, *allowed}:
            if getattr(self, name):
                faults[name] = "Leave this empty for this kind of price."
        if self.option and self.option not in option_names():
            faults["option"] = f"There is no option {self.option}."
        if faults:
            raise ValidationError(faults)


_ITEM_FIELDS = ("unit_type", "option", "material", "shaft_diameter_mm", "fine_runout")
_FIELDS_BY_KIND: dict[str, tuple[tuple[str, ...], tuple[str, ...]]] = {
    Price.Kind.TYPE: (("unit_type",), ()),
    Price.Kind.OPTION: (("option",), ("unit_type",)),
    Price.Kind.SHAFT: (("material", "shaft_diameter_mm"), ("fine_runout",)),
}
