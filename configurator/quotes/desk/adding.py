"""The ways into a quote: a new one, a sizing from the wizard, and a shaft."""

from typing import Any

from django import forms
from django.contrib.auth.models import User
from django.db import transaction
from django.http import HttpRequest, HttpResponse, QueryDict
from django.shortcuts import get_object_or_404, redirect
from django.utils.translation import gettext
from django.utils.translation import gettext_lazy as _

from catalog.keys import number_in
from catalog.models.prices import MAX_QUANTITY
from configurator.quotes import access
from configurator.quotes.desk import base, remedies, stale
from configurator.quotes.desk.customer_forms import PicksCustomer, suggested_names
from configurator.quotes.desk.draft_forms import axis_name_field, count_field
from configurator.quotes.drafting import drafts, lines, shaft_fit
from configurator.quotes.drafting.alternatives import other_way_lines
from configurator.quotes.drafting.axes import Block, block_with
from configurator.quotes.enquiries.views import selection_in
from configurator.quotes.errors import QuoteRefusedError
from configurator.quotes.form_fields import TypedIntegerField, TypedLengthField
from configurator.quotes.models import Quote, QuoteLine
from configurator.services.language.preferences import IN_HAND
from configurator.services.language.wording import current_wording
from configurator.services.live_catalog import current_catalog
from configurator.sizing.basics.catalog import Catalog
from configurator.sizing.basics.text import text
from configurator.sizing.selection import Selection
from configurator.sizing.what_if.other_ways import other_ways


def _refuse(form: forms.Form, field: str | None, error: QuoteRefusedError) -> None:
    form.add_error(field, current_wording().say(error.problems[""]))


class NewQuoteForm(PicksCustomer):
    code = forms.CharField(
        label=_("Order code"),
        required=False,
        help_text=_("For the first line. You can add more next."),
    )


@base.desk_view
def new_quote(request: HttpRequest, user: User) -> HttpResponse:
    given = access.customers_of(user).filter(pk=number_in(request.GET.get("customer", ""))).first()
    form = NewQuoteForm(request.POST or None, user=user, given=given)
    if form.is_valid():
        code = form.cleaned_data["code"]
        try:
            first = lines.code_lines(code, current_catalog(), asks=True) if code else []
        except QuoteRefusedError as error:
            _refuse(form, "code", error)
        else:
            customer = form.picked_customer()
            return redirect("desk:quote", drafts.create_draft(customer, user, first).pk)
    return base.page(request, "new_quote", {"form": form, "customers": suggested_names(user)})


def _as_saved(reopened: QuoteLine) -> dict[str, Any]:
    """The shaft is wanted unless it was left out. An assembly had none to leave out."""
    others = list(reopened.quote.lines.all())
    had_none = bool(reopened.sizing and reopened.sizing["answers"].get("assembly"))
    wants_shaft = had_none or block_with(reopened, others).shaft is not None
    return {"axes": reopened.axes, "name": reopened.axis_name, "with_shaft": wants_shaft}


class AddSizingForm(PicksCustomer):
    field_order = ("target", "customer")
    target = forms.ChoiceField(label=_("Where should it go?"), widget=forms.RadioSelect)
    axes = count_field(_("Number of axes"))
    name = axis_name_field()
    with_shaft = forms.BooleanField(required=False, initial=True)
    with_ways = forms.BooleanField(
        label=_("Offer the other ways to build it as alternatives"), required=False
    )

    def __init__(
        self,
        request: HttpRequest,
        user: User,
        shaft: QuoteLine | None = None,
        *,
        has_other_ways: bool = False,
    ) -> None:
        open_drafts = access.quotes_of(user).filter(status=Quote.Status.DRAFT)
        draft_key, line_key = (number_in(request.GET.get(name, "")) for name in IN_HAND)
        in_hand = open_drafts.filter(pk=draft_key).first()
        reopened = in_hand and in_hand.lines.filter(pk=line_key, sizing__isnull=False).first()
        self.has_lost_its_place = bool((draft_key and not in_hand) or (line_key and not reopened))
        recent = [
            draft
            for draft in open_drafts.filter(owner=user).order_by("-pk")[:8]
            if draft != in_hand
        ]
        choices = [
            (f"{d.pk}:", f"{d} · {d.summary['customer']}") for d in filter(None, [in_hand, *recent])
        ]
        if in_hand and reopened:
            label = gettext("Replace %(line)s in %(quote)s") % {
                "line": " ".join(filter(None, [reopened.axis_name, str(reopened)])),
                "quote": in_hand,
            }
            choices.insert(0, (f"{in_hand.pk}:{reopened.pk}", label))
        choices.insert(len(choices) if in_hand else 0, ("new", gettext("A new quote")))
        asked_for = in_hand.enquiry.quantity if in_hand and in_hand.enquiry else 1
        initial = {"target": choices[0][0], "axes": asked_for, "with_ways": "ways" in request.GET}
        if reopened:
            initial |= _as_saved(reopened)
        self.version = stale.version_of(reopened and _as_saved(reopened))
        super().__init__(request.POST or None, initial=initial, user=user)
        self.fields["customer"].required = False
        if shaft:
            title = shaft.texts_in(current_wording().language)["title"]
            self.fields["with_shaft"].label = gettext("Include: %(shaft)s") % {"shaft": title}
        else:
            del self.fields["with_shaft"]
        if not has_other_ways:
            del self.fields["with_ways"]
        target: Any = self.fields["target"]
        target.choices = choices
        target.error_messages["invalid_choice"] = _(
            "That draft or axis has changed meanwhile. Choose again."
        )
        self.fields["customer"].label = _("Customer, for a new quote")

    def clean(self) -> None:
        is_new, customer = self.data.get("target") == "new", self.data.get("customer", "").strip()
        if is_new and not customer:
            self.add_error("customer", gettext("A new quote needs a customer."))
        elif customer and not is_new:
            self.add_error("customer", gettext("Choose “A new quote” above, or leave this empty."))


@base.desk_view
def add_sizing(request: HttpRequest, user: User) -> HttpResponse:
    selection = selection_in(request)
    if selection is None or selection.subject is None:
        raise QuoteRefusedError(text("Choose a type on the result first."))
    shaft = lines.sized_shaft_line(selection.subject)
    form = AddSizingForm(request, user, shaft, has_other_ways=bool(other_ways(selection)))
    context = {"form": form, "candidate": selection.subject, "customers": suggested_names(user)}
    if form.is_valid():
        try:
            quote, replaced = _add_sizing(selection, user, form, request.POST)
        except QuoteRefusedError as error:
            _refuse(form, "target", error)
        except stale.NotSavedError:
            context |= {"is_stale": True, "conflicts": list(stale.conflicts(form))}
        else:
            remedies.tell_of(request, remedies.dropped_entries(replaced))
            return redirect("desk:quote", quote.pk)
    return base.page(request, "add_sizing", context)


@transaction.atomic
def _add_sizing(
    selection: Selection, user: User, form: AddSizingForm, posted: QueryDict
) -> tuple[Quote, list[QuoteLine]]:
    """Returns the draft, and the replaced lines whose entries are dropped."""
    target, axes, name = (form.cleaned_data[key] for key in ("target", "axes", "name"))
    with_shaft = form.cleaned_data.get("with_shaft", False)
    new = lines.axis_lines(selection, axes, name=name, with_shaft=with_shaft)
    with_ways = form.cleaned_data.get("with_ways")
    if with_ways:
        new += other_way_lines(selection, Block(new), [])
    if target == "new":
        return drafts.create_draft(form.picked_customer(), user, new), []
    quote_id, _, line_id = target.partition(":")
    with drafts.editing(int(quote_id)) as quote:
        if not line_id:
            drafts.add_lines(quote, new)
            return quote, []
        line = quote.lines.filter(pk=line_id).first()
        if line and stale.is_stale(posted, stale.version_of(_as_saved(line))):
            raise stale.NotSavedError
        kept = set(quote.lines.values_list("pk", flat=True))
        dropped = drafts.replace_sizing(
            quote, int(line_id), selection, axes, name=name, with_shaft=with_shaft
        )
        if with_ways:
            now = list(quote.lines.all())
            drafts.add_other_ways(
                quote, next(ln for ln in now if ln.pk not in kept), now, selection
            )
        return quote, dropped


class ShaftForm(forms.Form):
    diameter_mm = forms.TypedChoiceField(label=_("Shaft diameter"), coerce=int)
    material = forms.ChoiceField(label=_("Material"), widget=forms.RadioSelect)
    runout = forms.ChoiceField(
        label=_("Run-out"),
        choices=(("standard", _("Standard")), ("fine", _("Precision grade"))),
        initial="standard",
        widget=forms.RadioSelect,
    )
    length_mm = TypedLengthField(label=_("Overall length (mm)"), min_value=1, max_value=25_000)
    quantity = TypedIntegerField(
        label=_("Quantity"), min_value=1, max_value=MAX_QUANTITY, initial=1
    )

    def __init__(self, request: HttpRequest, catalog: Catalog, matched: QuoteLine | None) -> None:
        super().__init__(request.POST or None)
        fields: Any = self.fields
        say = current_wording().say
        self.materials = {
            material.material_number: material for material in catalog.shaft_materials
        }
        sizes = sorted(
            {u.shaft_diameter_mm for family in catalog.families.values() for u in family.types}
        )
        fields["diameter_mm"].choices = [("", "–"), *((size, f"{size} mm") for size in sizes)]
        fields["material"].choices = [
            (key, f"{say(m.name)}: {m.steel}") for key, m in self.materials.items()
        ]
        self.initial = {"material": next(iter(self.materials), None)}
        self.span_mm = 0
        if matched:
            self._match(matched, catalog)

    def _match(self, line: QuoteLine, catalog: Catalog) -> None:
        self.initial["diameter_mm"] = shaft_fit.unit_diameter_mm(line, catalog)
        self.initial["quantity"] = line.axes
        self.span_mm = shaft_fit.span_mm(line)
        if self.span_mm:
            # Not filled in: a shaft cut to the distance between its bearings would be too short.
            self.fields["length_mm"].help_text = gettext(
                "The sizing has %(span)s mm between the bearing centres. "
                "Add the ends for bearings and coupling."
            ) % {"span": self.span_mm}

    def clean(self) -> None:
        said = self.cleaned_data
        if said.get("length_mm", self.span_mm) < self.span_mm:
            self.add_error(
                "length_mm", gettext("This is shorter than the distance between the bearings.")
            )
        material = self.materials.get(said.get("material", ""))
        if material and said.get("runout") == "fine" and material.fine_runout_mm_per_m is None:
            self.add_error("runout", gettext("This material has no precision grade."))


@base.desk_view
def add_shaft(request: HttpRequest, user: User, key: int) -> HttpResponse:
    quote = get_object_or_404(access.quotes_of(user), pk=key)
    matched = quote.lines.filter(pk=number_in(request.GET.get("line", ""))).first()
    form = ShaftForm(request, current_catalog(), matched)
    if form.is_valid():
        said = form.cleaned_data
        line = lines.shaft_line(
            form.materials[said["material"]],
            said["diameter_mm"],
            said["length_mm"],
            fine_runout=said["runout"] == "fine",
        )
        line.quantity = said["quantity"]
        with drafts.editing(key) as draft:
            drafts.add_lines(draft, [line])
        if not (typed := form.data["length_mm"].strip()).isdigit():
            amount = f"{said['length_mm']}\N{NO-BREAK SPACE}mm"
            base.tell(request, text("{typed} was read as {amount}.", typed=typed, amount=amount))
        return redirect("desk:quote", key)
    return base.page(request, "add_shaft", {"form": form, "quote": quote})
