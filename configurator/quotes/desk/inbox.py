"""The inbox of enquiries."""

from django.contrib import messages
from django.contrib.auth.models import User
from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect

from catalog.keys import number_in
from configurator.models import OutgoingMail
from configurator.quotes import access
from configurator.quotes.desk import base
from configurator.quotes.enquiries import known_company, receiving
from configurator.quotes.models import Enquiry
from configurator.services.addresses import address, answers_query
from configurator.services.projects.items import page_of
from configurator.sizing.basics.text import text


@base.desk_view
def inbox(request: HttpRequest, user: User) -> HttpResponse:
    status = request.GET.get("status", Enquiry.Status.OPEN)
    rows = access.enquiries_of(user).filter(
        base.matching(request, "search_text"), base.owned_as_asked(request, user)
    )
    if status in Enquiry.Status.values:
        rows = rows.filter(status=status)
    context = {
        "slice": base.slice_of(request, rows.select_related("owner").defer("message")),
        "status": status,
        "statuses": Enquiry.Status.choices,
        "colleagues": base.colleagues(user),
    }
    return base.page(request, "inbox", context)


@base.desk_view
def enquiry(request: HttpRequest, user: User, key: int) -> HttpResponse:
    found = get_object_or_404(access.enquiries_of(user), pk=key)
    if request.method == "POST":
        return _act(request, user, found)
    context = {
        "enquiry": found,
        "matches": known_company.matches(found, user),
        "quotes": access.quotes_of(user).filter(enquiry=found),
        "mails": OutgoingMail.objects.filter(topic=f"enquiry {key}").defer("attachment"),
        "result_address": found.answers and address("result", answers_query(found.answers)),
        "items": [(i, i["source"] and address(*page_of(i["source"]))) for i in found.items],
        "colleagues": base.colleagues(user),
    }
    return base.page(request, "enquiry", context)


def _act(request: HttpRequest, user: User, found: Enquiry) -> HttpResponse:
    action, _, argument = request.POST.get("go", "").partition(":")
    if action == "quote-to":
        quote = known_company.quote_to(found.pk, number_in(argument), user)
        base.tell(
            request, text("The draft is for {name}, on their terms.", name=quote.customer.name)
        )
        if quote.lines.filter(price_is_typed=True).exists():
            base.tell(request, text("Check the prices that were typed."), messages.WARNING)
        return redirect("desk:quote", quote.pk)
    if action == "quote":
        return redirect("desk:quote", receiving.quote_for(found.pk, user).pk)
    if action == "take":
        receiving.take_over(found.pk, user)
    elif action == "reassign":
        base.reassign(request, user, found)
    elif action in (Enquiry.Status.OPEN, Enquiry.Status.CLOSED):
        found.mark(action)
    return redirect("desk:enquiry", found.pk)
