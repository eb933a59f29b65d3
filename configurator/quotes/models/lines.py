"""A quote's lines. Those of an issued quote refuse to be changed or deleted."""

from decimal import Decimal
from typing import Any

from django.core.validators import MaxValueValidator, MinValueValidator
from django.db import models
from django.utils.translation import gettext_lazy as _

from catalog.models.fields import between
from catalog.models.prices import MAX_QUANTITY, PRICE_PLACES
from configurator.quotes.models.quantity import LEAST_QUANTITY, QUANTITY_PLACES, QuantityField
from configurator.quotes.models.quotes import (
    MAX_AXIS_NAME_LENGTH,
    MAX_DESCRIPTION_LENGTH,
    Quote,
    _refuse_if_issued,
)
from configurator.quotes.models.stored_json import LineSizing, LineTexts, PriceItems, Steps, Tier
from configurator.quotes.models.terms import percent
from configurator.quotes.pricing import money


class QuoteLine(models.Model):
    class Kind(models.TextChoices):
        UNIT = "unit"
        SHAFT = "shaft"
        TEXT = "text"

    quote = models.ForeignKey(Quote, models.CASCADE, related_name="lines")
    position = models.PositiveIntegerField()
    kind = models.CharField(max_length=5, choices=Kind)
    code = models.CharField(max_length=120, blank=True)
    texts: "models.JSONField[dict[str, LineTexts], dict[str, LineTexts]]" = models.JSONField(
        default=dict
    )
    """By language, copied from the catalog and the sizing."""
    description = models.TextField(_("Description"), max_length=MAX_DESCRIPTION_LENGTH, blank=True)
    sizing: "models.JSONField[LineSizing | None, LineSizing | None]" = models.JSONField(null=True)
    acknowledged_by = models.CharField(max_length=320, blank=True)
    axis = models.CharField(max_length=32, blank=True)
    """Shared by the units and the shaft of one axis. Empty on a line that stands alone."""
    axis_name = models.CharField(max_length=MAX_AXIS_NAME_LENGTH, blank=True)
    """The same on every line of the axis."""
    is_alternative = models.BooleanField(default=False)
    """It is offered in place of the nearest line or axis above that is none, and is in no total."""
    tiers: "models.JSONField[list[Tier], list[Tier]]" = models.JSONField(default=list)
    """They rise by quantity."""

    quantity = QuantityField(
        _("Quantity"),
        max_digits=12,
        decimal_places=QUANTITY_PLACES,
        default=1,
        validators=[MinValueValidator(LEAST_QUANTITY), MaxValueValidator(MAX_QUANTITY)],
    )
    unit_price = models.DecimalField(
        _("Unit price"),
        max_digits=11,
        decimal_places=PRICE_PLACES,
        null=True,
        blank=True,
        validators=between(-9_999_999, 9_999_999),
    )
    discount_percent = percent(_("Discount (%)"))
    price_is_typed = models.BooleanField(default=False)
    price_items: "models.JSONField[PriceItems, PriceItems]" = models.JSONField(default=list)
    """What makes up its list price."""
    price_steps: "models.JSONField[Steps, Steps]" = models.JSONField(default=list)
    """The list's quantity breaks, as they were when the line was priced."""
    limit_steps: "models.JSONField[Steps, Steps]" = models.JSONField(default=list)
    """The list that the discount limit measures against, where a duplicate keeps older prices."""
    length_mm = models.PositiveIntegerField(null=True)

    class Meta:
        ordering = ("position", "pk")
        constraints = (
            models.CheckConstraint(
                name="line_figures_in_range",
                condition=models.Q(quantity__gt=0, discount_percent__range=(0, 100))
                & (models.Q(kind="text") | models.Q(quantity__gte=1, unit_price__gte=0)),
            ),
        )

    def __str__(self) -> str:
        return self.code or self.description[:40] or self.texts_in("en")["title"]

    def save(self, *args: Any, **kwargs: Any) -> None:
        _refuse_if_issued(self.quote_id)
        super().save(*args, **kwargs)

    def delete(self, *args: Any, **kwargs: Any) -> Any:
        _refuse_if_issued(self.quote_id)
        return super().delete(*args, **kwargs)

    @property
    def net(self) -> Decimal | None:
        if self.unit_price is None:
            return None
        return money.line_net(
            self.quantity, self.unit_price, self.discount_percent, self.quote.priced_in
        )

    @property
    def axes(self) -> int:
        """How many shafts its units go on: linked nuts share one."""
        return -(-int(self.quantity) // self.per_axis)

    @property
    def per_axis(self) -> int:
        return self.sizing["result"]["units"] if self.sizing else 1

    def pieces_for(self, quantity: int | Decimal) -> int | Decimal:
        """Returns the line's quantity where so many are wanted of it, or of its axis."""
        return quantity * self.per_axis if self.axis else quantity

    @property
    def needs_acknowledgement(self) -> bool:
        return bool(self.texts_in("en")["warning"])

    def texts_in(self, language: str) -> LineTexts:
        """Blank for free text, which has only its description."""
        return self.texts.get(language, {"title": "", "details": [], "warning": ""})
