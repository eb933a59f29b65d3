"""Fields that the catalog's models share."""

import math
from typing import Any, TypeVar

from django.core.exceptions import ValidationError
from django.core.validators import MaxValueValidator, MinValueValidator
from django.db import models

_Set = TypeVar("_Set", contravariant=True)
_Get = TypeVar("_Get", covariant=True)


def validate_finite(value: float) -> None:
    if not math.isfinite(value):
        raise ValidationError("Enter a finite number.")


def between(low: float, high: float) -> list[Any]:
    return [validate_finite, MinValueValidator(low), MaxValueValidator(high)]


class BoundedFloatField(models.FloatField[_Set, _Get]):
    """A number whose range both the form and the database hold."""

    def __init__(self, *args: Any, low: float, high: float, **kwargs: Any) -> None:
        self.low, self.high = low, high
        super().__init__(*args, **kwargs)
        self.default_validators = between(low, high)

    def deconstruct(self) -> Any:
        name, path, args, kwargs = super().deconstruct()
        return name, path, args, {**kwargs, "low": self.low, "high": self.high}

    def db_check(self, connection: Any) -> str:
        return f"{connection.ops.quote_name(self.column)} BETWEEN {self.low} AND {self.high}"


def figure(
    label: str, low: float, high: float, help_text: str = ""
) -> BoundedFloatField[float | None, float | None]:
    """A number that may be missing. Empty means not on file, never zero."""
    return BoundedFloatField(label, low=low, high=high, null=True, blank=True, help_text=help_text)


def number(
    label: str, low: float, high: float, help_text: str = ""
) -> BoundedFloatField[float, float]:
    return BoundedFloatField(label, low=low, high=high, help_text=help_text)


def policy(
    label: str, default: float, low: float, high: float, help_text: str = ""
) -> BoundedFloatField[float, float]:
    """A threshold of our own. Its default is what a site gets that was set up without it."""
    return BoundedFloatField(label, default=default, low=low, high=high, help_text=help_text)


def rule(name: str, message: str, *conditions: models.Q, **lookups: Any) -> models.CheckConstraint:
    """A relation between fields, held by the database and worded for the form."""
    return models.CheckConstraint(
        condition=models.Q(*conditions, **lookups), name=name, violation_error_message=message
    )


def german_line(label: str) -> "models.CharField[str, str]":
    return models.CharField(f"{label} in German", max_length=120, blank=True)


def german_text(label: str) -> "models.TextField[str, str]":
    return models.TextField(f"{label} in German", max_length=1000, blank=True)
