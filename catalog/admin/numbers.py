"""Number fields that take either decimal mark.

A browser's own number field drops a comma unseen, so that 2,5 would be saved as 25.
"""

from decimal import Decimal
from typing import Any

from django import forms
from django.contrib import admin
from django.db import models

from catalog.spreadsheets.cells import decimal_of
from catalog.spreadsheets.writing import plain


class _Typed(forms.Field):
    def to_python(self, value: Any) -> Any:
        if isinstance(value, str):
            # The admin is in English, so 1.500 is 1.5, while 1,500 is asked about.
            mark = "." if "." in value else None
            value = plain(decimal_of(value, mark)) if value.strip() else ""
        return super().to_python(value)

    def prepare_value(self, value: Any) -> Any:
        return plain(value) if isinstance(value, float | Decimal) else value


class TypedFloatField(_Typed, forms.FloatField):
    pass


class TypedDecimalField(_Typed, forms.DecimalField):
    pass


class TypedIntegerField(_Typed, forms.IntegerField):
    pass


def number_column(field: str, title: str) -> Any:
    return admin.display(description=title, ordering=field)(
        lambda row: plain(getattr(row, field)) or None
    )


NUMBER_FIELDS: dict[type, dict[str, Any]] = {
    stored: {"form_class": typed, "widget": forms.TextInput({"size": 12, "autocomplete": "off"})}
    for stored, typed in (
        (models.FloatField, TypedFloatField),
        (models.DecimalField, TypedDecimalField),
        (models.IntegerField, TypedIntegerField),
    )
}
