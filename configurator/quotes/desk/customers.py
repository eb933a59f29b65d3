"""Customers, and their personal data."""

from typing import Any

from django.contrib.auth.models import User
from django.core.exceptions import PermissionDenied
from django.db import transaction
from django.db.models import QuerySet
from django.http import HttpRequest, HttpResponse, JsonResponse
from django.shortcuts import get_object_or_404, redirect

from catalog.keys import number_in
from configurator.accounts.roles import MANAGE_DESK
from configurator.quotes import access
from configurator.quotes.customers import matching, privacy
from configurator.quotes.desk import base, stale
from configurator.quotes.desk.customer_forms import CustomerForm as CustomerForm
from configurator.quotes.drafting import drafts
from configurator.quotes.models import Customer, Quote
from configurator.quotes.models.customers import DETAILS
from configurator.quotes.pricing.tax import Sale
from configurator.sizing.basics.text import text


def as_filtered(request: HttpRequest, user: User) -> QuerySet[Customer]:
    return access.customers_of(user).filter(
        base.matching(request, "search_text"), base.owned_as_asked(request, user), erased_at=None
    )


@base.desk_view
def customer_list(request: HttpRequest, user: User) -> HttpResponse:
    rows = as_filtered(request, user).select_related("owner")
    context = {
        # The search text starts with the name, without its case and accents.
        "slice": base.slice_of(request, rows, "search_text"),
        "colleagues": base.colleagues(user),
    }
    return base.page(request, "customers", context)


@base.desk_view
def customer(request: HttpRequest, user: User, key: int | None = None) -> HttpResponse:
    found = (
        Customer(owner=user)
        if key is None
        else get_object_or_404(access.customers_of(user), pk=key)
    )
    if found.pk and request.POST.get("go") == "reassign":
        base.reassign(request, user, found)
        return redirect("desk:customer", found.pk)
    not_saved: dict[str, Any] = {}
    if request.method == "POST":
        try:
            key = _save(request, user, key)
        except stale.NotSavedError as error:
            not_saved = error.context
            found = get_object_or_404(Customer, pk=key) if key else found
        else:
            base.tell(request, text("Saved."))
            if came_from := number_in(request.GET.get("quote", "")):
                return redirect("desk:quote", came_from)
            return redirect("desk:customer", key)
    sale = Sale.to(found)
    context = not_saved | {
        "heading": found.name,
        "version": version_of_customer(found),
        "tax_doubts": list(sale.doubts()),
        "tax_offer": sale.offer,
        "customer": found,
        "form": CustomerForm(
            None if found.erased_at else request.POST or None, instance=found, user=user
        ),
        "colleagues": base.colleagues(user),
        "quotes": access.quotes_of(user).filter(customer=key).order_by("-pk")[: base.PAGE_SIZE],
        "enquiries": access.enquiries_of(user)
        .filter(customer=key)
        .order_by("-pk")[: base.PAGE_SIZE],
    }
    return base.page(request, "customer", context)


def version_of_customer(customer: Customer) -> str:
    return stale.version_of(*(getattr(customer, field) for field in DETAILS))


@transaction.atomic
def _save(request: HttpRequest, user: User, key: int | None) -> int:
    """Returns the customer's key, or raises `NotSavedError`."""
    stored = Customer.objects.select_for_update()
    found = get_object_or_404(stored, pk=key) if key else Customer(owner=user)
    form = CustomerForm(request.POST, instance=found, user=user)
    if found.erased_at:
        raise stale.NotSavedError
    if key and stale.is_stale(request.POST, version_of_customer(found)):
        raise stale.NotSavedError(is_stale=True, conflicts=list(stale.conflicts(form)))
    if not form.is_valid():
        raise stale.NotSavedError
    if request.POST.get("go") == "exemption":
        found.tax_treatment = Sale.to(found).treatment_for_goods or found.tax_treatment
    drafts.save_customer(found)
    return found.pk


def for_a_manager(user: User, key: int) -> Customer:
    if not user.has_perm(MANAGE_DESK):
        raise PermissionDenied
    return get_object_or_404(Customer, pk=key)


@base.desk_view
def export(request: HttpRequest, user: User, key: int) -> HttpResponse:
    return JsonResponse(
        privacy.personal_data(for_a_manager(user, key)),
        json_dumps_params={"indent": 2, "ensure_ascii": False},
        headers={"Content-Disposition": f'attachment; filename="customer-{key}.json"'},
    )


@base.desk_view
def erase(request: HttpRequest, user: User, key: int) -> HttpResponse:
    found = for_a_manager(user, key)
    if request.method == "POST":
        privacy.erase(found)
        base.tell(request, text("The customer's personal data has been erased."))
        return redirect("desk:customers")
    context = {
        "customer": found,
        "kept": found.quotes.exclude(status=Quote.Status.DRAFT).count(),
        "twins": matching.with_email(found.email).exclude(pk=key)[:20],
    }
    return base.page(request, "erase", context)
