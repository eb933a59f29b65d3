"""Asking for a quote, without an account."""

import hashlib
import json
import secrets
from collections.abc import Callable
from typing import Any

from django import forms
from django.conf import settings
from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.utils.translation import gettext_lazy as _
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_http_methods, require_safe

from catalog.countries import country_names
from catalog.models.prices import MAX_QUANTITY
from catalog.pasted_forms import ReadsPastedText
from configurator.guards import rate_limits
from configurator.models import Project
from configurator.quotes.drafting.lines import resized
from configurator.quotes.enquiries import receiving
from configurator.quotes.form_fields import TypedIntegerField
from configurator.quotes.models import Enquiry
from configurator.services.addresses import answers_query
from configurator.services.language.preferences import IN_PROJECT, link, preferences, worded
from configurator.services.language.wording import current_wording, wording_for
from configurator.services.live_catalog import current_catalog
from configurator.services.orders.writing import written
from configurator.services.projects import keeping
from configurator.services.projects.items import Item, item_in, most_sets, page_of
from configurator.services.results.reports import Report
from configurator.sizing.basics.text import text
from configurator.sizing.selection import Selection
from configurator.sizing.what_if.probable import leading

_RESULT_HAS_CHANGED = text(
    "Our catalog has just changed, and so has your result. Check it and send again."
)
_PROJECT_HAS_CHANGED = text("The project has just changed. Check it and send again.")


def _count(label: Any, most: int) -> TypedIntegerField:
    # With autocomplete off, Back would bring back every field but this one.
    widget = forms.TextInput({"inputmode": "numeric"})
    return TypedIntegerField(label=label, min_value=1, max_value=most, initial=1, widget=widget)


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
    country = forms.ChoiceField(
        label=_("Country"),
        help_text=_("The quote's tax depends on it."),
        choices=lambda: [("", "–"), *country_names(current_wording().language).items()],
        required=False,
        widget=forms.Select({"autocomplete": "country"}),
    )
    address = forms.CharField(
        label=_("Address"),
        max_length=400,
        required=False,
        widget=forms.Textarea({"rows": 2}),
    )
    quantity = _count(_("Number of axes"), MAX_QUANTITY)
    message = forms.CharField(
        label=_("Message"), max_length=5000, required=False, widget=forms.Textarea({"rows": 5})
    )


def selection_in(request: HttpRequest) -> Selection | None:
    """Of the answers that the result page put into the address, as JSON."""
    try:
        answers = json.loads(request.GET.get("answers", ""))
    except (ValueError, RecursionError):
        return None
    selection = resized(answers, current_catalog()) if isinstance(answers, dict) else None
    return selection and leading(selection)


@require_http_methods(["GET", "HEAD", "POST"])
@worded
def ask(request: HttpRequest) -> HttpResponse:
    if selection := selection_in(request):
        return _ask_about_a_sizing(request, selection)
    if (spare := item_in(request.GET, current_catalog())) is None:
        return redirect(link(request, "start", {}))
    form = EnquiryForm(request.POST or None, initial={"quantity": request.GET.get("quantity") or 1})
    form.fields["quantity"].label = _("Quantity")
    back = {"back_address": link(request, *page_of(spare.source))}
    return _ask_about_items(request, form, [spare], None, back)


@require_http_methods(["GET", "HEAD", "POST"])
@never_cache
@worded
def ask_about_a_project(request: HttpRequest, key: str) -> HttpResponse:
    project, back_address = keeping.opened(key), link(request, "project", {}, key)
    if not (project and project.entries):
        return redirect(back_address)
    items, form = keeping.items_of(project, current_catalog()), EnquiryForm(request.POST or None)
    most = most_sets(items, MAX_QUANTITY)
    form.fields["quantity"] = _count(_("How many times the whole project"), most)
    context = {"back_address": back_address, "project": project}
    return _ask_about_items(request, form, items, project, context)


@require_http_methods(["GET", "HEAD", "POST"])
@worded
def contact(request: HttpRequest) -> HttpResponse:
    form = EnquiryForm(request.POST or None)
    del form.fields["quantity"], form.fields["country"], form.fields["address"]
    form.fields["message"].required = True
    return _ask_about_items(request, form, [], None, {"is_a_message": True})


def _ask_about_a_sizing(request: HttpRequest, selection: Selection) -> HttpResponse:
    context = {
        "report": Report(selection),
        "result_address": link(request, "result", answers_query(selection.application.answers)),
    }

    def receive(asked: receiving.Asked, key: str) -> Enquiry:
        return receiving.receive(asked, selection, key)

    return _page(request, EnquiryForm(request.POST or None), selection, receive, context)


def _ask_about_items(
    request: HttpRequest,
    form: EnquiryForm,
    items: list[Item],
    project: Project | None,
    context: dict[str, Any],
) -> HttpResponse:
    def receive(asked: receiving.Asked, key: str) -> Enquiry:
        return receiving.receive_items(asked, items, key, project)

    return _page(request, form, items, receive, context | {"items": [i.shown for i in items]})


def _page(
    request: HttpRequest,
    form: EnquiryForm,
    about: Selection | list[Item],
    receive: Callable[[receiving.Asked, str], Enquiry],
    context: dict[str, Any],
) -> HttpResponse:
    token, shown = request.POST.get("token") or secrets.token_hex(16), _what_is_shown(about)
    project, notices = context.get("project"), []
    if form.is_valid():
        asked = receiving.Asked(**{"quantity": 1} | form.cleaned_data)
        key = receiving.submission_key(token, asked, about)
        enquiry = Enquiry.objects.filter(submission_key=key).first()
        if enquiry is None and request.POST.get("shown", shown) == shown:
            rate_limits.count(request, rate_limits.ENQUIRIES)
            enquiry = receive(asked, key)
        if enquiry:
            query = {IN_PROJECT: project.key} if project else {}
            return redirect(link(request, "enquiry_sent", query, enquiry.reference))
        notices.append(_PROJECT_HAS_CHANGED if project else _RESULT_HAS_CHANGED)
    own = {
        "catalog": current_catalog(),
        "form": form,
        "errors": form.errors,
        "notices": notices,
        "hidden": {"token": token, "shown": shown},
    }
    return render(request, "enquiry/ask.html", context | own)


def _what_is_shown(about: Selection | list[Item]) -> str:
    if not isinstance(about, Selection):
        seen = [(i.name, i.quantity, i.source, i.as_ordered, i.shown["status"]) for i in about]
        return hashlib.sha256(repr(seen).encode()).hexdigest()
    subject = about.subject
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
        "result_address": enquiry.answers
        and link(request, "result", answers_query(enquiry.answers)),
        "project": preferences(request).get(IN_PROJECT),
    }
    return render(request, "enquiry/sent.html", context)
