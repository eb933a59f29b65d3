"""The page that records what was ordered, and the order sheet's files."""

from dataclasses import dataclass
from typing import Any

from django import forms
from django.contrib.auth.models import User
from django.db import transaction
from django.http import HttpRequest, HttpResponse, QueryDict
from django.shortcuts import get_object_or_404, redirect
from django.utils.translation import gettext
from django.utils.translation import gettext_lazy as _

from catalog.models.prices import MAX_QUANTITY
from catalog.pasted_forms import ReadsPastedText
from catalog.spreadsheets.writing import download
from configurator.quotes import access
from configurator.quotes.desk import base, records, stale
from configurator.quotes.drafting import drafts
from configurator.quotes.errors import QuoteRefusedError
from configurator.quotes.form_fields import TypedDecimalField, TypedIntegerField
from configurator.quotes.issuing import status
from configurator.quotes.issuing.layout import Section, sections_of
from configurator.quotes.models import Quote, QuoteLine
from configurator.quotes.models.quantity import QUANTITY_PLACES
from configurator.quotes.ordering import order_sheet, orders
from configurator.services.language.wording import current_wording
from configurator.services.live_catalog import current_catalog
from configurator.services.printing.datasheets import pdf_response
from configurator.sizing.basics.text import text


@dataclass(frozen=True)
class _Option:
    index: int
    section: Section


class _OrderForm(ReadsPastedText, forms.Form):
    """Each line or axis has a quantity. Where it has alternatives, one of them is chosen."""

    order_number = forms.CharField(label=_("Order number"), max_length=120, required=False)

    def __init__(self, quote: Quote, posted: QueryDict | None) -> None:
        self.replaced = orders.replaced_order(quote)
        numbered = self.replaced[0] if self.replaced and quote.status != Quote.Status.WON else quote
        super().__init__(posted, initial={"order_number": numbered.order_number})
        lines = list(quote.lines.all())
        self._groups: list[list[_Option]] = []
        for section in sections_of(lines):
            if not section.instead_of:
                self._groups.append([])
            self._groups[-1].append(_Option(section.entries[0].number - 1, section))
        ordered = orders.ordered_quantities(quote, lines)
        for group in self._groups:
            chosen = next((option for option in group if option.index in ordered), group[0])
            for option in group:
                quantity = option.section.block.quantity
                self.fields[f"quantity{option.index}"] = _quantity_field(option.section)
                self.initial[f"quantity{option.index}"] = (
                    ordered.get(option.index, 0) if option is chosen else quantity
                )
            if len(group) > 1:
                self.fields[f"choice{group[0].index}"] = forms.TypedChoiceField(
                    label=gettext("Alternative"),
                    choices=[(o.index, f"{gettext('Pos.')} {o.section.positions}") for o in group],
                    coerce=int,
                    widget=forms.RadioSelect,
                )
                self.initial[f"choice{group[0].index}"] = chosen.index

    @property
    def groups(self) -> list[list[tuple[Section, Any, forms.BoundField]]]:
        """Returns each option with its radio button, if it has one, and its quantity."""
        return [
            [
                (option.section, radio, self[f"quantity{option.index}"])
                for option, radio in zip(
                    group, self[f"choice{group[0].index}"] if group[1:] else [None], strict=True
                )
            ]
            for group in self._groups
        ]

    def choices(self) -> list[orders.Choice]:
        said = self.cleaned_data
        chosen = (said.get(f"choice{group[0].index}", group[0].index) for group in self._groups)
        return [(index, said[f"quantity{index}"]) for index in chosen if said[f"quantity{index}"]]

    def clean(self) -> None:
        """A quantity that is typed beside an option that is not chosen must not pass unseen."""
        for group in self._groups:
            chosen = self.cleaned_data.get(f"choice{group[0].index}")
            for name in (f"quantity{o.index}" for o in group if chosen not in (None, o.index)):
                if name in self.changed_data and self.cleaned_data.get(name):
                    self.add_error(name, gettext("Choose this one, or empty its quantity."))


def _quantity_field(section: Section) -> forms.Field:
    line = section.block.first
    label = gettext("Number of axes") if line.axis else gettext("Quantity")
    limits: dict[str, Any] = {"min_value": 0, "max_value": MAX_QUANTITY // line.pieces_for(1)}
    field: Any = (
        TypedDecimalField(label=label, required=False, decimal_places=QUANTITY_PLACES, **limits)
        if line.kind == QuoteLine.Kind.TEXT
        else TypedIntegerField(label=label, required=False, **limits)
    )
    field.widget.attrs["aria-label"] = f"{label}, {gettext('Pos.')} {section.positions}"
    return field  # type: ignore[no-any-return]


@base.desk_view
def order(request: HttpRequest, user: User, key: int) -> HttpResponse:
    get_object_or_404(access.quotes_of(user), pk=key)
    context: dict[str, Any] = {}
    with transaction.atomic():
        quote = drafts.locked(key) if request.POST else status.standing(key)
        form, version = _OrderForm(quote, request.POST or None), records.version(quote)
        if stale.is_stale(request.POST, version):
            now = text("The quote's status is “{status}”.", status=quote.state_label)
            context = {"is_stale": True, "conflicts": [now, *stale.conflicts(form)]}
        elif form.is_valid():
            try:
                orders.mark_as_won(key, form.choices(), form.cleaned_data["order_number"], user)
            except QuoteRefusedError as error:
                context = {"refusal": list(error.problems.values())}
            else:
                return redirect("desk:quote", key)
    errors = [field for field in form if field.errors]
    own = {
        "quote": quote,
        "form": form,
        "version": version,
        "errors": errors,
        "replaced": form.replaced,
    }
    return base.page(request, "order", context | own)


@base.desk_view
def sheet(request: HttpRequest, user: User, key: int, ending: str) -> HttpResponse:
    quote, catalog = get_object_or_404(access.quotes_of(user), pk=key), current_catalog()
    if not (ordered := orders.order_in(quote, list(quote.lines.all()))):
        raise QuoteRefusedError(text("Only a won quote has an order sheet."))
    name = f"{current_wording().say(text('Order sheet'))} {quote}".replace(" ", "-")
    if ending == "xlsx":
        return download(order_sheet.sheet_xlsx(quote, ordered, catalog), name, ending)
    return pdf_response(order_sheet.sheet_pdf(quote, ordered, catalog), name)
