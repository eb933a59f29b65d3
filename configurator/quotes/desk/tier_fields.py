"""The fields of a draft's line that hold its further quantities and their prices."""

import re
from decimal import Decimal
from typing import Any

from django import forms
from django.utils.translation import gettext

from catalog.keys import number_in
from configurator.quotes.errors import QuoteRefusedError
from configurator.quotes.form_fields import TypedDecimalField
from configurator.quotes.models import QuoteLine
from configurator.quotes.pricing import tiers
from configurator.services.language.wording import current_wording

_PRICE = "tier_"


class _QuantitiesField(forms.CharField):
    def __init__(self, line: QuoteLine) -> None:
        self.line = line
        label = gettext("Further numbers of axes") if line.axis else gettext("Further quantities")
        widget = forms.TextInput({"placeholder": gettext("Such as: 10, 50"), "autocomplete": "off"})
        super().__init__(label=label, max_length=100, required=False, widget=widget)

    def clean(self, value: Any) -> list[int]:
        typed = super().clean(value)
        quantities = [number_in(word) for word in re.findall(r"[^\s,;/]+", typed)]
        # 1,500 may be one quantity or two.
        if not all(quantities) or re.search(r"[0-9],[0-9]{3}\b", typed):
            raise forms.ValidationError(
                gettext("Write whole numbers without thousands marks, such as 10, 50, 1000.")
            )
        try:
            tiers.refuse_unfit(self.line, quantities)
        except QuoteRefusedError as error:
            raise forms.ValidationError(current_wording().say(error.problems[""])) from None
        return quantities


def add_to(form: "forms.ModelForm[QuoteLine]", *, is_first: bool) -> None:
    """A form that was sent gets just the fields that it had, whatever was saved meanwhile."""
    line, initial = form.instance, dict(form.initial)
    prices = tiers.prices(line)
    if is_first and (not form.is_bound or form.add_prefix("further") in form.data):
        form.fields["further"] = _QuantitiesField(line)
        initial["further"] = ", ".join(map(str, prices))
    quantities = list(prices)
    if form.is_bound:
        start = form.add_prefix(_PRICE)
        sent = (number_in(name.removeprefix(start)) for name in form.data if name.startswith(start))
        quantities = sorted(filter(None, sent))[: tiers.MOST_TIERS]
    for quantity in quantities:
        label = gettext("Unit price from %(quantity)s")
        if line.axis:
            label = gettext("Unit price from %(quantity)s axes")
        if line.axis and quantity == 1:
            label = gettext("Unit price from one axis")
        field: Any = QuoteLine._meta.get_field("unit_price").formfield(
            form_class=TypedDecimalField, label=label % {"quantity": quantity}
        )
        field.currency = line.quote.currency
        field.validators += QuoteLine._meta.get_field("unit_price").validators
        if line.kind == QuoteLine.Kind.TEXT:
            del field.widget.attrs["inputmode"]
        else:
            field.validators.append(refuse_a_credit)
        form.fields[f"{_PRICE}{quantity}"], initial[f"{_PRICE}{quantity}"] = (
            field,
            prices.get(quantity),
        )
    form.initial = initial


def refuse_a_credit(price: Decimal) -> None:
    if price < 0:
        raise forms.ValidationError(gettext("Only free text can be a credit."))


def price_fields(form: forms.BaseForm) -> list[forms.BoundField]:
    return [field for field in form if field.name.startswith(_PRICE)]


def take_from(form: "forms.ModelForm[QuoteLine]", quantities: list[int] | None) -> None:
    """Writes the typed prices into the line, and these quantities if there are new ones."""
    line = form.instance
    typed: dict[int, Decimal | None] = {**tiers.typed_prices(line)}
    for field in price_fields(form):
        if form.is_bound and field.name in form.changed_data:
            typed[int(field.name.removeprefix(_PRICE))] = form.cleaned_data[field.name]
    wanted = tiers.prices(line) if quantities is None else quantities
    tiers.set_prices(line, {quantity: typed.get(quantity) for quantity in wanted})
