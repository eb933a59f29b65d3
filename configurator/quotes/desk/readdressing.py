"""Giving a draft to another customer, and saying what that changed."""

from django.contrib import messages
from django.contrib.auth.models import User
from django.db import transaction
from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect

from configurator.quotes import access
from configurator.quotes.desk import base
from configurator.quotes.desk.customer_forms import PicksCustomer, suggested_names
from configurator.quotes.desk.remedies import OTHER_CURRENCY
from configurator.quotes.drafting import customer_terms, readdressing
from configurator.quotes.models import Quote
from configurator.sizing.basics.text import text


@base.desk_view
def give(request: HttpRequest, user: User, key: int) -> HttpResponse:
    quote = get_object_or_404(access.quotes_of(user), pk=key)
    if not quote.is_draft:
        return redirect("desk:quote", key)
    readdressing.refuse_a_revision(quote)
    form = PicksCustomer(request.POST or None, user=user)
    if not form.is_valid():
        context = {"form": form, "quote": quote, "customers": suggested_names(user)}
        return base.page(request, "give", context)
    with transaction.atomic():
        customer = form.picked_customer()
        changes = readdressing.give(key, customer)
    if customer.pk != quote.customer_id:
        _tell_of(request, quote, customer.name, changes)
    return redirect("desk:quote", key)


def _tell_of(
    request: HttpRequest, before: Quote, name: str, changes: list[readdressing.Change]
) -> None:
    listed = customer_terms.in_words(changes)
    if listed:
        base.tell(
            request,
            text("The draft is now for {name}. Changed – {changes}.", name=name, changes=listed),
        )
    else:
        base.tell(request, text("The draft is now for {name}, on the same terms.", name=name))
    if any(change.field == "currency" for change in changes):
        base.tell(request, *OTHER_CURRENCY)
    if before.note or before.internal_note:
        notice = text("The notes were written for the previous customer. Check them.")
        base.tell(request, notice, messages.WARNING)
