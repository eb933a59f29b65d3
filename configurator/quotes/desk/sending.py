"""The page that mails an issued quote."""

import hashlib
import secrets
from typing import Any

from django import forms
from django.conf import settings
from django.contrib import messages
from django.contrib.auth.models import User
from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect
from django.utils.translation import gettext_lazy as _

from catalog.mail_addresses import addresses_in
from catalog.pasted_forms import ReadsPastedText
from configurator.quotes import access
from configurator.quotes.desk import base
from configurator.quotes.issuing import checks, sending
from configurator.quotes.issuing.status import mark_as_sent
from configurator.quotes.models import Quote
from configurator.services.language.wording import current_wording
from configurator.services.live_catalog import current_catalog
from configurator.sizing.basics.text import text


class AddressesField(forms.CharField):
    widget = forms.TextInput({"autocapitalize": "none", "spellcheck": "false"})

    def clean(self, value: Any) -> list[str]:
        return addresses_in(super().clean(value))


class SendForm(ReadsPastedText, forms.Form):
    to = AddressesField(
        label=_("To"), max_length=2000, help_text=_("Separate several addresses with commas.")
    )
    cc = AddressesField(label=_("Copy to"), max_length=2000, required=False)
    subject = forms.CharField(
        label=_("Subject"), max_length=sending.LONGEST_SUBJECT, required=False
    )
    message = forms.CharField(
        label=_("Message"), max_length=sending.LONGEST_MESSAGE, widget=forms.Textarea({"rows": 9})
    )

    def clean(self) -> None:
        typed = [self.cleaned_data.get(name, "") for name in ("to", "cc", "subject", "message")]
        for field, problem in sending.problems(*typed).items():
            if field not in self.errors:
                self.add_error(field, current_wording().say(problem))


@base.desk_view
def send(request: HttpRequest, user: User, key: int) -> HttpResponse:
    quote = get_object_or_404(access.quotes_of(user).exclude(status=Quote.Status.DRAFT), pk=key)
    if request.POST.get("go") == "by_hand":
        mark_as_sent(key, user)
        return redirect("desk:quote", key)
    suggested = {
        "to": quote.addressee["email"],
        "subject": sending.suggested_subject(quote),
        "message": sending.suggested_message(quote, user),
    }
    form = SendForm(request.POST or None, initial=suggested)
    token = request.POST.get("token") or secrets.token_hex(16)
    doubts = checks.for_a_page(checks.Draft(quote, [], current_catalog()), checks.Shown.SENDING)
    if form.is_valid() and not (doubts and "warned" not in request.POST):
        once = hashlib.sha256(repr((token, form.cleaned_data)).encode()).hexdigest()
        sending.send_quote(key, **form.cleaned_data, user=user, key=once)
        if settings.MAIL_SERVER_IS_GIVEN:
            base.tell(request, text("The mail is on its way."))
        else:
            base.tell(
                request,
                text("No mail server is set, so the mail was only logged."),
                messages.WARNING,
            )
        return redirect("desk:quote", key)
    context = {"quote": quote, "form": form, "token": token, "doubts": doubts}
    return base.page(request, "send" if settings.MAIL_SERVER_IS_GIVEN else "send_by_hand", context)
