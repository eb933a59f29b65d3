"""The draft as one form: its head, and a row of fields for each line."""

from dataclasses import dataclass
from decimal import Decimal
from typing import Any, ClassVar

from django import forms
from django.db import models
from django.http import QueryDict
from django.utils.text import Truncator
from django.utils.translation import gettext_lazy as _

from catalog.models import Company
from catalog.models.prices import MAX_QUANTITY
from catalog.pasted_forms import ReadsPastedText
from configurator.quotes.desk import stale, tier_fields
from configurator.quotes.drafting import line_remarks
from configurator.quotes.drafting.axes import Block, blocks_of
from configurator.quotes.drafting.drafts import translate_standard_texts
from configurator.quotes.errors import QuoteRefusedError
from configurator.quotes.form_fields import TypedDecimalField, TypedIntegerField
from configurator.quotes.models import Quote, QuoteLine
from configurator.quotes.models.field_uses import Form
from configurator.quotes.models.quotes import FIELD_USES, MAX_AXIS_NAME_LENGTH, fields_where
from configurator.quotes.models.terms import TaxTreatment
from configurator.quotes.pricing.price_book import PriceBook, follow_steps
from configurator.services.language.wording import current_wording
from configurator.services.live_catalog import current_catalog
from configurator.services.orders.remarks import split_remarks
from configurator.sizing.basics.text import Text, text


def count_field(label: Any, most: int = MAX_QUANTITY) -> TypedIntegerField:
    return TypedIntegerField(label=label, min_value=1, max_value=most, initial=1)


def axis_name_field() -> forms.CharField:
    return forms.CharField(
        label=_("Name of the axis"), max_length=MAX_AXIS_NAME_LENGTH, required=False
    )


@dataclass(frozen=True)
class Fold:
    title: Any
    fields: list[forms.BoundField]
    gist: list[Any]
    """What is unusual inside, so that folding hides nothing that matters."""

    @property
    def is_open(self) -> bool:
        return any(field.errors for field in self.fields)


_HEAD = fields_where(lambda use: use.form)
_TYPED = {models.DecimalField: TypedDecimalField, models.IntegerField: TypedIntegerField}


class HeadForm(ReadsPastedText, forms.ModelForm[Quote]):
    class Meta:
        model = Quote
        fields = tuple(field.name for field in _HEAD)
        field_classes: ClassVar = {
            f.name: typed for f in _HEAD for kind, typed in _TYPED.items() if isinstance(f, kind)
        }
        widgets: ClassVar = {
            f.name: forms.Textarea({"rows": 3}) for f in _HEAD if isinstance(f, models.TextField)
        }
        help_texts: ClassVar = {"internal_note": _("Never printed or mailed.")}

    def __init__(self, *args: Any, **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        language: Any = self.fields["language"]
        language.choices = [choice for choice in language.choices if choice[0]]

        own = self.instance.own_letterhead or {}
        for name in ("contact", "email"):
            usual = own.get(name, getattr(self.instance.customer, name))
            self.fields[name].widget.attrs["placeholder"] = usual
        if self.instance.tax_treatment != TaxTreatment.STANDARD:
            self.fields["tax_percent"].widget.attrs["readonly"] = True

    def _fields_in(self, part: Form) -> list[forms.BoundField]:
        return [field for field in self if FIELD_USES[field.name].form is part]

    @property
    def addressee_fields(self) -> list[forms.BoundField]:
        return self._fields_in(Form.ADDRESSEE)

    @property
    def everyday_fields(self) -> list[forms.BoundField]:
        return self._fields_in(Form.EVERYDAY)

    @property
    def folds(self) -> list[Fold]:
        quote = self.instance
        is_taxed = quote.tax_treatment == TaxTreatment.STANDARD
        terms = ["" if is_taxed else quote.get_tax_treatment_display(), quote.payment_terms]
        printing = [
            quote.get_language_display(),
            quote.get_unit_system_display() if quote.attaches_datasheets else _("No datasheets"),
        ]
        return [
            Fold(title, self._fields_in(part), [words for words in gist if words])
            for title, part, gist in (
                (_("Tax and terms"), Form.TERMS, terms),
                (_("Language and datasheets"), Form.PRINTING, printing),
                (_("Internal note"), Form.INTERNAL, [Truncator(quote.internal_note).chars(60)]),
            )
        ]

    def clean_currency(self) -> str:
        return str(self.cleaned_data["currency"]).upper()


class LineForm(ReadsPastedText, forms.ModelForm[QuoteLine]):
    acknowledged = forms.BooleanField(
        label=_("I acknowledge this. It is printed on the quote."), required=False
    )

    class Meta:
        model = QuoteLine
        fields = ("quantity", "unit_price", "discount_percent", "description")
        field_classes: ClassVar = {
            "quantity": TypedDecimalField,
            "unit_price": TypedDecimalField,
            "discount_percent": TypedDecimalField,
        }
        widgets: ClassVar = {"description": forms.Textarea({"rows": 1})}

    def __init__(
        self, posted: QueryDict | None, line: QuoteLine, number: int, block: Block | None = None
    ) -> None:
        self.number, self.block = number, block or Block([line])
        self.is_another_part = False
        prefix = f"line{line.pk}"
        # A line that was added in another tab is not in what this one sends.
        data = posted if posted and f"{prefix}-unit_price" in posted else None
        super().__init__(
            data, instance=line, prefix=prefix, initial={"acknowledged": bool(line.acknowledged_by)}
        )
        price: Any = self.fields["unit_price"]
        price.currency = line.quote.currency
        self.fields["discount_percent"].required = False
        if line.kind == QuoteLine.Kind.TEXT:
            # A phone's decimal keypad has no minus sign.
            del price.widget.attrs["inputmode"]
        elif line.axis:
            del self.fields["quantity"]
        else:
            self.fields["quantity"] = count_field(_("Quantity"))
        if line_remarks.takes_remarks(line) and (not data or f"{prefix}-remarks" in data):
            self.fields["remarks"] = forms.CharField(
                label=_("What the X stands for"), max_length=1000, required=False
            )
            self.fields["remarks"].widget.attrs["placeholder"] = _(
                "Such as: Wipers; Thrust reduced to 270 N"
            )
            said = line_remarks.remarks_of(line, current_wording().language, current_catalog())
            self.initial = {**self.initial, "remarks": "; ".join(said)}
        if line.axis and line is self.block.first:
            most = MAX_QUANTITY // line.per_axis
            self.fields["axes"] = count_field(_("Number of axes"), most)
            self.fields["axis_name"] = axis_name_field()
            self.initial = {**self.initial, "axes": self.block.count, "axis_name": line.axis_name}
        tier_fields.add_to(self, is_first=line is self.block.first)

    @property
    def tier_prices(self) -> list[forms.BoundField]:
        return tier_fields.price_fields(self)

    def change_axis(self) -> list[QuoteLine]:
        """Give all lines of the axis what was typed on its first. Returns those that changed."""
        if not {"axes", "axis_name"} & set(self.changed_data):
            return []
        for line in self.block.lines:
            line.axis_name = self.cleaned_data["axis_name"]
            if "axes" in self.changed_data:
                line.quantity = self.cleaned_data["axes"] * line.per_axis
        return self.block.lines

    def clean_unit_price(self) -> Decimal | None:
        price: Decimal | None = self.cleaned_data["unit_price"]
        if price and self.instance.kind != QuoteLine.Kind.TEXT:
            tier_fields.refuse_a_credit(price)
        return price

    def clean_remarks(self) -> str:
        """Other remarks make another part, which has another list price."""
        typed: str = self.cleaned_data["remarks"]
        if "remarks" in self.changed_data:
            line, items = self.instance, self.instance.price_items
            try:
                line_remarks.explain(line, split_remarks(typed), current_catalog())
            except QuoteRefusedError as error:
                raise forms.ValidationError(current_wording().say(error.problems[""])) from None
            self.is_another_part = line.price_items != items
        return typed

    def clean_discount_percent(self) -> Any:
        return self.cleaned_data["discount_percent"] or Decimal(0)


class DraftForm:
    """Validating writes the typed values into the quote and its lines, without saving them."""

    def __init__(self, quote: Quote, posted: QueryDict | None, agent_name: str) -> None:
        self.quote, self.lines = quote, list(quote.lines.all())
        self.posted, self.agent_name = posted, agent_name
        self.head = HeadForm(posted, instance=quote)
        block_of = {line: block for block in blocks_of(self.lines) for line in block.lines}
        self.line_forms = [
            LineForm(posted, line, n, block_of[line]) for n, line in enumerate(self.lines, 1)
        ]
        self._changed_with_axis: set[QuoteLine] = set()

    @property
    def _bound(self) -> list[LineForm]:
        return [form for form in self.line_forms if form.is_bound]

    @property
    def _all_bound(self) -> list[forms.ModelForm[Any]]:
        return [self.head, *self._bound]

    def is_valid(self) -> bool:
        if not self.head.is_bound or self.faulty_fields:
            return False
        for form in self._bound:
            line = form.instance
            if "unit_price" in form.changed_data:
                line.price_is_typed = line.unit_price is not None
            if "acknowledged" in form.changed_data:
                line.acknowledged_by = self.agent_name if form.cleaned_data["acknowledged"] else ""
            if form.is_another_part:
                PriceBook(self.quote.currency, [line]).take(line)
            self._changed_with_axis.update(form.change_axis())
        for line in {form.instance for form in self._bound} | self._changed_with_axis:
            follow_steps(line)
        self._take_tiers()
        self._follow_tax_treatment()
        if self.currency_has_changed:
            book = PriceBook(self.quote.currency, self.lines)
            for line in self.lines:
                book.take(line)
        if "language" in self.head.changed_data:
            translate_standard_texts(self.quote, self.head.initial["language"])
        return True

    def _take_tiers(self) -> None:
        """The quantities that are typed on the first line of an axis hold for all its lines."""
        quantities = None
        for form in self.line_forms:
            if form.instance is form.block.first:
                is_typed = form.is_bound and "further" in form.changed_data
                quantities = form.cleaned_data["further"] if is_typed else None
            tier_fields.take_from(form, quantities)
            if quantities is not None:
                self._changed_with_axis.add(form.instance)

    @property
    def currency_has_changed(self) -> bool:
        return bool(self.quote.currency != self.head.initial["currency"])

    def _follow_tax_treatment(self) -> None:
        """Back at the standard rate, the 0 % of an export must not linger."""
        if "tax_treatment" in self.head.changed_data and not self.quote.tax_percent:
            self.quote.tax_percent = Company.current().tax_percent
        self.quote.follow_tax_treatment()

    def save_lines(self) -> None:
        for form in self.line_forms:
            follows = self.currency_has_changed or form.instance in self._changed_with_axis
            if follows or (form.is_bound and form.has_changed()):
                form.instance.save()

    @property
    def faulty_fields(self) -> list[forms.BoundField]:
        return [field for form in self._all_bound for field in form if field.errors]

    def conflicts(self) -> list[Text]:
        """For a stale form: where it differs from what has been saved elsewhere."""
        assert self.posted is not None
        present = {form.prefix for form in self.line_forms}
        found = [
            text(
                "The line “{label}” has been deleted, so your changes to it cannot be saved.",
                label=str(label),
            )
            for name, label in self.posted.items()
            if name.endswith("-label") and name.removesuffix("-label") not in present
        ]
        found += stale.conflicts(self.head)
        for form in self._bound:
            found += stale.conflicts(form, f"{form.number}. {form.instance}")
        return found
