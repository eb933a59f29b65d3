"""Issuing a quote, and the pages of one that is issued."""

from typing import Any

from django.contrib.auth.models import User
from django.db import transaction
from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect

from catalog.keys import number_in
from catalog.models import Company
from configurator.models import OutgoingMail
from configurator.quotes import access
from configurator.quotes.desk import approving, base, records, remedies
from configurator.quotes.desk.stale import NotSavedError, is_stale, version_of
from configurator.quotes.drafting import customer_terms, drafts, text_limit
from configurator.quotes.errors import QuoteRefusedError
from configurator.quotes.issuing import approvals, checks, finalising, letters, status
from configurator.quotes.issuing.checks import Effect, Shown
from configurator.quotes.issuing.layout import sections_of
from configurator.quotes.models import Quote
from configurator.quotes.ordering import order_sheet, orders
from configurator.quotes.pricing import discount_limit
from configurator.services.live_catalog import current_catalog
from configurator.services.printing.datasheets import pdf_response
from configurator.sizing.basics.text import text


def issued_page(request: HttpRequest, user: User, quote: Quote, **not_saved: Any) -> HttpResponse:
    lines, version = list(quote.lines.all()), records.version(quote)
    forms, order = records.record_forms(quote, request.POST), orders.order_in(quote, lines)
    context = not_saved | {
        "quote": quote,
        "sections": sections_of(lines),
        "order": order,
        "left_out": order and order_sheet.left_out(order),
        "totals": quote.totals(lines),
        "next_revision": Quote.objects.filter(revises=quote).first(),
        "mails": OutgoingMail.objects.filter(topic=f"quote {quote.pk}").defer("attachment"),
        "colleagues": base.colleagues(user),
        "records": forms,
        "version": version,
        "errors": [field for form in forms.values() for field in form if field.errors],
        "asks_for_order": any(line.is_alternative or line.tiers for line in lines)
        or status.earlier_win(quote) is not None,
        "is_latest": status.is_latest(quote),
        "doubts": checks.for_a_page(checks.Draft(quote, lines, current_catalog()), Shown.ISSUED),
        "history": quote.status_changes.select_related("by"),
        "approvals": quote.approvals.select_related("asked_by", "decided_by"),
        "tax_wording": quote.frozen and quote.frozen.get("tax_wording"),
    }
    return base.page(request, "issued", context)


@base.desk_view
def issue(request: HttpRequest, user: User, key: int) -> HttpResponse:
    quote = get_object_or_404(access.quotes_of(user), pk=key)
    customer_version = version_of(quote.letterhead(), customer_terms.terms_of(quote.customer))
    if (remedy := request.POST.get("go", "")) in remedies.REMEDIES:
        with drafts.editing(key) as draft:
            if is_stale(request.POST, draft.version):
                raise QuoteRefusedError(finalising.CHANGED_MEANWHILE)
            notices = remedies.mend(draft, remedy)
        remedies.tell_of(request, notices)
        return redirect("desk:issue", key)
    remark = approving.RemarkForm(request.POST if remedy in approving.ACTIONS else None)
    if remark.is_bound:
        if done := approving.act(request, user, key, remark):
            return done
        if not quote.is_draft:
            raise QuoteRefusedError(str(remark.errors["remark"][0]))
    elif request.method == "POST":
        if quote.is_draft and is_stale(request.POST, customer_version, "customer_version"):
            raise QuoteRefusedError(finalising.CHANGED_MEANWHILE)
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
        "sections": sections_of(lines),
        "form": remark,
        "waiting": approvals.waiting().filter(quote=quote).first(),
        "totals": quote.totals(lines),
        "obstacles": [each for each in found if each.effect is Effect.BLOCKS],
        "excesses": excesses,
        "customer_version": customer_version,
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
        with transaction.atomic():
            if is_stale(request.POST, drafts.locked(key).version):
                raise QuoteRefusedError(
                    text("The draft has changed meanwhile, and was not deleted.")
                )
            drafts.delete_draft(key)
        base.tell(request, text("The draft has been deleted."))
        return redirect("desk:quotes")
    if action == "reassign":
        base.reassign(request, user, quote)
        drafts.share_owner(quote)
    elif action == "take" and Quote.objects.filter(pk=key, owner=None).update(owner=user):
        quote.owner = user
        drafts.share_owner(quote)
    elif action and action != "take":
        try:
            quote = _save_and_act(request, user, key, action)
        except NotSavedError as error:
            return issued_page(request, user, Quote.objects.get(pk=key), **error.context)
        if action == "order":
            return redirect("desk:order", key)
    return redirect("desk:quote", quote.pk)


@transaction.atomic
def _save_and_act(request: HttpRequest, user: User, key: int, action: str) -> Quote:
    """Every button first saves what is typed. Returns the quote to show next."""
    quote = drafts.locked(key)
    decides = action in (Quote.Status.WON, Quote.Status.LOST, Quote.Status.ISSUED)
    if not quote.is_draft:
        records.save_records(quote, request.POST, changes_status=decides and action != quote.status)
    elif action == "record":
        raise QuoteRefusedError(text("The quote's status has changed meanwhile."))
    try:
        if decides:
            status.mark(key, action, user)
        elif action == "by_hand":
            status.mark_as_sent(key, user)
        elif action == "revise":
            return drafts.revise(key, user)
        elif action == "duplicate":
            return drafts.duplicate(quote, user)
    except QuoteRefusedError as error:
        if quote.is_draft:
            raise
        raise NotSavedError(refusal=error.problems[""]) from None
    if action == "record":
        base.tell(request, text("Saved."))
    return quote
