"""Form fields that read numbers as the wizard does."""

import math
import re
from decimal import Decimal
from typing import Any

from babel.numbers import get_currency_symbol
from django import forms
from django.core.exceptions import ValidationError

from configurator.quotes.pricing.money import without_padding
from configurator.services.language.form_fields import TypedIntegerField as TypedIntegerField
from configurator.services.language.form_fields import typed_decimal
from configurator.services.language.typed_numbers import NOT_A_NUMBER, read_number
from configurator.services.language.wording import current_wording, wording_for
from configurator.sizing.questions import RefusedError


class TypedDecimalField(forms.DecimalField):
    widget = forms.TextInput({"inputmode": "decimal", "autocomplete": "off"})
    currency: str | None = None

    def to_python(self, value: Any) -> Any:
        """A price may come with its own currency's code or sign, but with no other."""
        if self.currency and isinstance(value, str):
            signs = (self.currency, get_currency_symbol(self.currency, "en"))
            sign = "|".join(map(re.escape, signs))
            value = re.sub(rf"(?i)^\s*(?:{sign})(?=.)|(?<=.)(?:{sign})\s*$", "", value)
        number = typed_decimal(value)
        try:
            return without_padding(number) if number is not None else None
        except ArithmeticError:
            raise ValidationError(current_wording().say(NOT_A_NUMBER)) from None

    def prepare_value(self, value: Any) -> Any:
        if not isinstance(value, Decimal):
            return value
        return format(without_padding(value, self.currency), "f").replace(
            ".", current_wording().decimal_mark
        )


class TypedLengthField(forms.IntegerField):
    """In any unit of length, rounded up to whole millimetres."""

    widget = forms.TextInput({"autocomplete": "off"})

    def to_python(self, value: Any) -> int | None:
        if not isinstance(value, str) or not value.strip():
            return None
        metric = wording_for(current_wording().language)
        try:
            return math.ceil(read_number(value, "mm", metric).metric_value)
        except RefusedError as error:
            raise ValidationError(metric.say(error.message)) from None
