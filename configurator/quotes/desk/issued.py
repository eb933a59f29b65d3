"""Issuing a quote, and the pages of one that is issued."""

from django.conf import settings
from django.contrib.auth.models import User
from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect

from catalog.keys import number_in
from catalog.models import Company
from configurator.models import OutgoingMail
from configurator.quotes import access
from configurator.quotes.desk import base
from configurator.quotes.desk.records import record_forms
from configurator.quotes.drafting import drafts, text_limit
from configurator.quotes.errors import QuoteRefusedError
from configurator.quotes.issuing import checks, finalising, letters
from configurator.quotes.issuing.checks import Effect, Shown
from configurator.quotes.issuing.status import mark
from configurator.quotes.models import Quote
from configurator.quotes.pricing import discount_limit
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
        "sends_mail": settings.MAIL_SERVER_IS_GIVEN,
        "colleagues": base.colleagues(user),
        "records": record_forms(quote, request.POST),
        "tax_wording": quote.frozen and quote.frozen.get("tax_wording"),
    }
    return base.page(request, "issued", context)


@base.desk_view
def issue(request: HttpRequest, user: User, key: int) -> HttpResponse:
    quote = get_object_or_404(access.quotes_of(user), pk=key)
    if request.method == "POST":
        quote = finalising.issue(
            key, seen_version=number_in(request.POST.get("version", "")), by=user
        )
        base.tell(request, text("Issued as {number}.", number=str(quote)))
    if not quote.is_draft:
        return redirect("desk:quote", key)
    lines = list(quote.lines.all())
    found = checks.for_a_page(checks.Draft(quote, lines, current_catalog(), user), Shown.REVIEW)
    excesses = [each for each in found if each.effect is Effect.NEEDS_MANAGER]
    context = {
        "quote": quote,
        "lines": [(line, None) for line in lines],
        "totals": quote.totals(lines),
        "obstacles": [each for each in found if each.effect is Effect.BLOCKS],
        "excesses": excesses,
        "needs_manager": bool(excesses) and discount_limit.binds(user),
        "doubts": [each for each in found if each.effect in (Effect.WARNS, Effect.HINTS)],
        "tax_wording": letters.tax_wording(quote, Company.current()),
    }
    return base.page(request, "issue", context)


@base.desk_view
def pdf(request: HttpRequest, user: User, key: int) -> HttpResponse:
    quote = get_object_or_404(access.quotes_of(user), pk=key)
    if quote.is_draft:
        text_limit.refuse_excess(quote)
    return pdf_response(letters.pdf_of(quote, current_catalog()), str(quote))


@base.desk_view
def act(request: HttpRequest, user: User, key: int) -> HttpResponse:
    quote, action = get_object_or_404(access.quotes_of(user), pk=key), request.POST.get("go")
    if action == "delete":
        drafts.delete_draft(key)
        base.tell(request, text("The draft has been deleted."))
        return redirect("desk:quotes")
    if action == "record":
        return _record(request, user, quote)
    if action in (Quote.Status.WON, Quote.Status.LOST, Quote.Status.ISSUED):
        mark(key, action)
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


def _record(request: HttpRequest, user: User, quote: Quote) -> HttpResponse:
    form = next((f for f in record_forms(quote, request.POST).values() if f.is_bound), None)
    if form is None or quote.is_draft:
        raise QuoteRefusedError(text("The quote's status has changed meanwhile."))
    if not form.is_valid():
        return issued_page(request, user, quote)
    quote.save(update_fields=list(form.fields))
    base.tell(request, text("Saved."))
    return redirect("desk:quote", quote.pk)
