"""Asking for a quote, without an account."""

import json
import secrets

from django import forms
from django.conf import settings
from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.utils.translation import gettext_lazy as _
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_http_methods, require_safe

from catalog.models.prices import MAX_QUANTITY
from catalog.pasted_forms import ReadsPastedText
from configurator.guards import rate_limits
from configurator.quotes.drafting.lines import resized
from configurator.quotes.enquiries import receiving
from configurator.quotes.form_fields import TypedIntegerField
from configurator.quotes.models import Enquiry
from configurator.services.addresses import answers_query
from configurator.services.language.preferences import link, worded
from configurator.services.language.wording import wording_for
from configurator.services.live_catalog import current_catalog
from configurator.services.orders.writing import written
from configurator.services.results.reports import Report
from configurator.sizing.basics.text import text
from configurator.sizing.selection import Selection


def _line(
    label: object, autocomplete: str, length: int, *, required: bool = False
) -> forms.CharField:
    widget = forms.TextInput({"autocomplete": autocomplete})
    return forms.CharField(label=label, max_length=length, required=required, widget=widget)  # type: ignore[arg-type]


class EnquiryForm(ReadsPastedText, forms.Form):
    contact = _line(_("Your name"), "name", 200, required=True)
    company = _line(_("Company"), "organization", 200)
    email = forms.EmailField(
        label=_("Email"), max_length=254, widget=forms.EmailInput({"autocomplete": "email"})
    )
    phone = _line(_("Phone"), "tel", 40)
    quantity = TypedIntegerField(
        label=_("Number of axes"),
        min_value=1,
        max_value=MAX_QUANTITY,
        initial=1,
        # With autocomplete off, Back would bring back every field but this one.
        widget=forms.TextInput({"inputmode": "numeric"}),
    )
    message = forms.CharField(
        label=_("Message"), max_length=5000, required=False, widget=forms.Textarea({"rows": 5})
    )


def selection_in(request: HttpRequest) -> Selection | None:
    """Of the answers that the result page put into the address, as JSON."""
    try:
        answers = json.loads(request.GET.get("answers", ""))
    except (ValueError, RecursionError):
        return None
    return resized(answers, current_catalog()) if isinstance(answers, dict) else None


@require_http_methods(["GET", "HEAD", "POST"])
@worded
def ask(request: HttpRequest) -> HttpResponse:
    selection = selection_in(request)
    if selection is None:
        return redirect(link(request, "start", {}))
    form, notices = EnquiryForm(request.POST or None), []
    token, shown = request.POST.get("token") or secrets.token_hex(16), _what_is_shown(selection)
    if form.is_valid():
        asked = receiving.Asked(**form.cleaned_data)
        key = receiving.submission_key(token, asked, selection)
        enquiry = Enquiry.objects.filter(submission_key=key).first()
        if enquiry is None and request.POST.get("shown", shown) == shown:
            rate_limits.count(request, rate_limits.ENQUIRIES)
            enquiry = receiving.receive(asked, selection, key)
        if enquiry:
            return redirect(link(request, "enquiry_sent", {}, enquiry.reference))
        notices.append(
            text("Our catalog has just changed, and so has your result. Check it and send again.")
        )
    context = {
        "catalog": selection.catalog,
        "form": form,
        "errors": form.errors,
        "notices": notices,
        "hidden": {"token": token, "shown": shown},
        "report": Report(selection),
        "result_address": link(request, "result", answers_query(selection.application.answers)),
    }
    return render(request, "enquiry/ask.html", context)


def _what_is_shown(selection: Selection) -> str:
    subject = selection.subject
    if subject is None:
        return ""
    # A unit that fails has no order, so its count is named apart.
    order = [written(line, wording_for()) for line in subject.order]
    return f"{subject.verdict.key} {subject.case.units} {order}"


@require_safe
@never_cache
@worded
def sent(request: HttpRequest, reference: str) -> HttpResponse:
    """Shows nothing personal, so the address may be passed on."""
    enquiry = get_object_or_404(Enquiry.objects.only("reference", "answers"), reference=reference)
    context = {
        "reference": enquiry.reference,
        "sends_mail": settings.MAIL_SERVER_IS_GIVEN,
        "result_address": link(request, "result", answers_query(enquiry.answers)),
    }
    return render(request, "enquiry/sent.html", context)
