"""Fields that the catalog's models share."""

import math
from typing import Any

from django.core.exceptions import ValidationError
from django.core.validators import MaxValueValidator, MinValueValidator
from django.db import models


def validate_finite(value: float) -> None:
    if not math.isfinite(value):
        raise ValidationError("Enter a finite number.")


def between(low: float, high: float) -> list[Any]:
    return [validate_finite, MinValueValidator(low), MaxValueValidator(high)]


def figure(
    label: str, low: float, high: float, help_text: str = ""
) -> "models.FloatField[float | None, float | None]":
    """A number that may be missing. Empty means not on file, never zero."""
    return models.FloatField(
        label, null=True, blank=True, validators=between(low, high), help_text=help_text
    )


def number(
    label: str, low: float, high: float, help_text: str = ""
) -> "models.FloatField[float, float]":
    return models.FloatField(label, validators=between(low, high), help_text=help_text)


def german_line(label: str) -> "models.CharField[str, str]":
    return models.CharField(f"{label} in German", max_length=120, blank=True)


def german_text(label: str) -> "models.TextField[str, str]":
    return models.TextField(f"{label} in German", max_length=1000, blank=True)
