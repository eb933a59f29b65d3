"""A manager merges two customers, and first chooses where they disagree."""

from collections.abc import Iterable

from django import forms
from django.contrib import messages
from django.contrib.auth.models import User
from django.db import transaction
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect
from django.utils.translation import gettext_lazy as _

from catalog.keys import number_in
from configurator.quotes.customers import matching, merging
from configurator.quotes.desk import base, stale
from configurator.quotes.desk.customers import for_a_manager, version_of_customer
from configurator.quotes.errors import QuoteRefusedError
from configurator.quotes.field_words import label_of, shown_value
from configurator.quotes.issuing import checks
from configurator.quotes.models import Customer, Quote
from configurator.quotes.models.customers import PLACE
from configurator.services.live_catalog import current_catalog
from configurator.sizing.basics.text import text

_PLACE_LABEL = _("Address, country and VAT ID")


def _shown(customer: Customer, field: str) -> str:
    if field not in PLACE:
        return shown_value(Customer, field, getattr(customer, field))
    said = (shown_value(Customer, f, value) for f in PLACE if (value := getattr(customer, f)))
    return " · ".join(line for value in said for line in value.splitlines())


class MergeForm(forms.Form):
    def __init__(self, request: HttpRequest, kept: Customer, other: Customer) -> None:
        super().__init__(request.POST if request.method == "POST" else None)
        for field in merging.conflicts(kept, other):
            self.fields[field] = forms.ChoiceField(
                label=_PLACE_LABEL if field in PLACE else label_of(Customer, field),
                choices=[
                    (side, _shown(customer, field))
                    for side, customer in (("kept", kept), ("other", other))
                ],
                initial="kept",
                widget=forms.RadioSelect,
            )


@base.desk_view
def merge(request: HttpRequest, user: User, key: int) -> HttpResponse:
    kept = for_a_manager(user, key)
    if kept.erased_at:
        return redirect("desk:customer", key)
    others = Customer.objects.filter(erased_at=None).exclude(pk=key).select_related("owner")
    other = others.filter(pk=number_in(request.GET.get("with", ""))).first()
    if other is None:
        if request.GET.get("q"):
            found = others.filter(base.matching(request, "search_text"))
        else:
            found = others & (matching.named(kept.name) | matching.with_email(kept.email))
        context = {"customer": kept, "slice": base.slice_of(request, found)}
        return base.page(request, "merge_with", context)
    form = MergeForm(request, kept, other)
    version = _version([kept, other])
    is_stale = stale.is_stale(request.POST, version)
    if form.is_valid() and not is_stale:
        taken = [field for field, side in form.cleaned_data.items() if side == "other"]
        with transaction.atomic():
            locked = Customer.objects.select_for_update().filter(pk__in=(key, other.pk))
            if _version(locked) != version:
                raise QuoteRefusedError(text("One of the two has been changed meanwhile."))
            merged = merging.merge(key, other.pk, taken)
        base.tell(request, text("The two customers are now one."))
        if doubtful := _doubtful_drafts(merged):
            notice = text("Check the tax and terms of: {drafts}.", drafts=doubtful)
            base.tell(request, notice, messages.WARNING)
        return redirect("desk:customer", key)
    context = {"customer": kept, "both": (kept, other), "form": form}
    return base.page(request, "merge", context | {"version": version, "is_stale": is_stale})


def _version(both: Iterable[Customer]) -> str:
    return stale.version_of(sorted(map(version_of_customer, both)))


def _doubtful_drafts(customer: Customer) -> list[str]:
    catalog, quotes = current_catalog(), customer.quotes.filter(status=Quote.Status.DRAFT)
    return [
        str(quote)
        for quote in quotes.order_by("pk")
        if checks.for_a_page(checks.Draft(quote, [], catalog), checks.Shown.MERGE)
    ]
