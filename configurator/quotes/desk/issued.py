"""Issuing a quote, and the pages of one that is issued."""

from django.contrib.auth.models import User
from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect

from catalog.keys import number_in
from configurator.models import OutgoingMail
from configurator.quotes import access, drafts, issuing, letters
from configurator.quotes.desk import base
from configurator.quotes.models import Quote
from configurator.services.addresses import address, answers_query
from configurator.services.live_catalog import current_catalog
from configurator.services.printing.datasheets import pdf_response
from configurator.sizing.basics.text import text


def issued_page(request: HttpRequest, user: User, quote: Quote) -> HttpResponse:
    lines = list(quote.lines.all())
    context = {
        "quote": quote,
        "lines": [
            (line, line.sizing and address("result", answers_query(line.sizing["answers"])))
            for line in lines
        ],
        "totals": quote.totals(lines),
        "next_revision": Quote.objects.filter(revises=quote).first(),
        "mails": OutgoingMail.objects.filter(topic=f"quote {quote.pk}").defer("attachment"),
        "colleagues": base.colleagues(user),
    }
    return base.page(request, "issued", context)


@base.desk_view
def issue(request: HttpRequest, user: User, key: int) -> HttpResponse:
    quote = get_object_or_404(access.quotes_of(user), pk=key)
    if request.method == "POST":
        quote = issuing.issue(key, seen_version=number_in(request.POST.get("version", "")))
        base.tell(request, text("Issued as {number}.", number=str(quote)))
    if not quote.is_draft:
        return redirect("desk:quote", key)
    lines, catalog = list(quote.lines.all()), current_catalog()
    context = {
        "quote": quote,
        "lines": [(line, None) for line in lines],
        "totals": quote.totals(lines),
        "obstacles": issuing.obstacles(lines, catalog).values(),
        "shaft_warnings": issuing.shaft_warnings(lines, catalog),
        "font_warning": issuing.font_warning(quote, lines, catalog),
    }
    return base.page(request, "issue", context)


@base.desk_view
def pdf(request: HttpRequest, user: User, key: int) -> HttpResponse:
    quote = get_object_or_404(access.quotes_of(user), pk=key)
    return pdf_response(letters.pdf_of(quote, current_catalog()), str(quote))


@base.desk_view
def act(request: HttpRequest, user: User, key: int) -> HttpResponse:
    quote, action = get_object_or_404(access.quotes_of(user), pk=key), request.POST.get("go")
    if action == "delete":
        drafts.delete_draft(key)
        base.tell(request, text("The draft has been deleted."))
        return redirect("desk:quotes")
    if action in (Quote.Status.WON, Quote.Status.LOST, Quote.Status.ISSUED):
        issuing.mark(key, action)
    elif action == "revise":
        quote = drafts.revise(key, user)
    elif action == "duplicate":
        quote = drafts.duplicate(quote, user)
    elif action == "reassign":
        base.reassign(request, user, quote)
        drafts.share_owner(quote)
    elif action == "take" and Quote.objects.filter(pk=key, owner=None).update(owner=user):
        quote.owner = user
        drafts.share_owner(quote)
    return redirect("desk:quote", quote.pk)
