"""A manager merges two customers, and first chooses where they disagree."""

from django import forms
from django.contrib.auth.models import User
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect

from catalog.keys import number_in
from configurator.quotes.customers import matching, merging
from configurator.quotes.desk import base
from configurator.quotes.desk.customer_forms import label_of, shown_value
from configurator.quotes.desk.customers import for_a_manager
from configurator.quotes.models import Customer
from configurator.sizing.basics.text import text


class MergeForm(forms.Form):
    def __init__(self, request: HttpRequest, kept: Customer, other: Customer) -> None:
        super().__init__(request.POST if request.method == "POST" else None)
        for field in merging.conflicts(kept, other):
            self.fields[field] = forms.ChoiceField(
                label=label_of(Customer, field),
                choices=[
                    (side, shown_value(Customer, field, getattr(customer, field)))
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
    if form.is_valid():
        merging.merge(
            key, other.pk, [f for f, side in form.cleaned_data.items() if side == "other"]
        )
        base.tell(request, text("The two customers are now one."))
        return redirect("desk:customer", key)
    return base.page(request, "merge", {"customer": kept, "both": (kept, other), "form": form})
