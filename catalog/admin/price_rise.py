"""Raising a whole price list. It becomes a file to import, for the preview, history and revert."""

import copy
from decimal import ROUND_HALF_UP, Decimal
from typing import Any

from babel.numbers import get_currency_precision
from django import forms

from catalog.admin.numbers import TypedDecimalField
from catalog.models import PendingImport, Price, PriceList
from catalog.models.prices import MAX_PRICE
from catalog.spreadsheets.prices import prices_file
from catalog.spreadsheets.writing import plain


class _PercentField(TypedDecimalField):
    widget = forms.TextInput({"size": 8, "autocomplete": "off"})

    def to_python(self, value: Any) -> Any:
        return super().to_python((value or "").strip().removesuffix("%"))


class PriceRiseForm(forms.Form):
    price_list = forms.ModelChoiceField(PriceList.objects.all(), empty_label=None)
    percent = _PercentField(
        label="Rise in %",
        min_value=-99,
        max_value=1000,
        decimal_places=4,
        help_text="For example 3.5. A negative figure lowers the prices.",
    )

    def clean(self) -> None:
        if self.errors:
            return
        stored = self.cleaned_data["price_list"].prices.select_related("unit_type", "material")
        self._prices = [_raised(price, self.cleaned_data["percent"]) for price in stored]
        if not self._prices:
            self.add_error("price_list", "This list has no prices yet.")
        elif (dearest := max(self._prices, key=lambda price: price.amount)).amount > MAX_PRICE:
            self.add_error("percent", f"{dearest} would be above the highest possible price.")

    def as_import(self, user_id: int) -> PendingImport:
        currency, percent = self.cleaned_data["price_list"].currency, self.cleaned_data["percent"]
        name = f"{currency} prices {'+' if percent >= 0 else ''}{plain(percent)} %"
        return PendingImport(user_id=user_id, name=name, content=prices_file(self._prices))


def _raised(price: Price, percent: Decimal) -> Price:
    unit = Decimal(1).scaleb(-get_currency_precision(price.price_list_id))
    raised = copy.copy(price)
    raised.amount = (price.amount * (100 + percent) / 100).quantize(unit, ROUND_HALF_UP)
    return raised
