"""Issuing a quote, and the pages of one that is issued."""

import hashlib
import secrets

from django import forms
from django.conf import settings
from django.contrib import messages
from django.contrib.auth.models import User
from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect
from django.template.loader import render_to_string
from django.utils.translation import gettext_lazy as _

from catalog.keys import number_in
from configurator.accounts.roles import display_name
from configurator.models import OutgoingMail
from configurator.quotes import access, drafts, issuing, letters
from configurator.quotes.desk import base
from configurator.quotes.models import Quote
from configurator.services.addresses import address, answers_query
from configurator.services.language.wording import speaking, wording_for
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
        "font_warning": issuing.font_warning(quote, lines, catalog),
    }
    return base.page(request, "issue", context)


@base.desk_view
def pdf(request: HttpRequest, user: User, key: int) -> HttpResponse:
    quote = get_object_or_404(access.quotes_of(user), pk=key)
    return pdf_response(letters.pdf_of(quote, current_catalog()), str(quote))


class SendForm(forms.Form):
    to = forms.EmailField(label=_("To"), max_length=254)
    message = forms.CharField(
        label=_("Message"), max_length=5000, widget=forms.Textarea({"rows": 9})
    )


@base.desk_view
def send(request: HttpRequest, user: User, key: int) -> HttpResponse:
    quote = get_object_or_404(access.quotes_of(user).exclude(status=Quote.Status.DRAFT), pk=key)
    with speaking(wording_for(quote.language)):
        message = render_to_string("mail/quote.txt", {"quote": quote, "agent": display_name(user)})
    form = SendForm(
        request.POST or None, initial={"to": quote.customer.email, "message": message.strip()}
    )
    token = request.POST.get("token") or secrets.token_hex(16)
    if form.is_valid():
        once = hashlib.sha256(repr((token, form.cleaned_data)).encode()).hexdigest()
        issuing.send(key, **form.cleaned_data, reply_to=user.email, key=once)
        if settings.MAIL_SERVER_IS_GIVEN:
            base.tell(request, text("The mail is on its way."))
        else:
            base.tell(
                request,
                text("No mail server is set, so the mail was only logged."),
                messages.WARNING,
            )
        return redirect("desk:quote", key)
    context = {
        "quote": quote,
        "form": form,
        "token": token,
        "sends_mail": settings.MAIL_SERVER_IS_GIVEN,
    }
    return base.page(request, "send", context)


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
