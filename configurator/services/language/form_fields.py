"""Whole numbers in Django forms, read as the wizard reads them."""

from decimal import Decimal
from typing import Any

from django import forms
from django.core.exceptions import ValidationError

from configurator.services.language.typed_numbers import NOT_A_NUMBER, read_decimal
from configurator.services.language.wording import current_wording
from configurator.sizing.questions import RefusedError


def typed_decimal(value: Any) -> Decimal | None:
    if not isinstance(value, str):
        return None if value is None else Decimal(value)
    try:
        return read_decimal(value, current_wording()) if value.strip() else None
    except RefusedError as error:
        raise ValidationError(current_wording().say(error.message)) from None
    except ArithmeticError:
        raise ValidationError(current_wording().say(NOT_A_NUMBER)) from None


class TypedIntegerField(forms.IntegerField):
    widget = forms.TextInput({"inputmode": "numeric", "autocomplete": "off"})

    def to_python(self, value: Any) -> int | None:
        number = typed_decimal(value)
        return super().to_python(None if number is None else format(number, "f"))
