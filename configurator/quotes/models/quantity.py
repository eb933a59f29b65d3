"""A line's quantity: whole for parts, and down to thousandths for free text."""

from decimal import Decimal
from typing import Any

from django.db import models

QUANTITY_PLACES = 3
LEAST_QUANTITY = Decimal(1).scaleb(-QUANTITY_PLACES)


class QuantityField(models.DecimalField):  # type: ignore[type-arg]
    def from_db_value(self, value: Decimal | None, *_: Any) -> int | Decimal | None:
        """An `int` where it is whole, so that nothing shows five nuts as 5.000."""
        if value is None:
            return None
        return int(value) if value == int(value) else value.normalize()
