"""The requests that wait for a manager, and the buttons that ask and answer them."""

from django import forms
from django.conf import settings
from django.contrib import messages
from django.contrib.auth.models import User
from django.core.exceptions import PermissionDenied
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect
from django.utils.translation import gettext_lazy as _

from catalog.keys import number_in
from catalog.pasted_forms import ReadsPastedText
from configurator.accounts.roles import MANAGE_DESK
from configurator.quotes.desk import base
from configurator.quotes.errors import QuoteRefusedError
from configurator.quotes.issuing import approvals
from configurator.quotes.models.approvals import MAX_REMARK_LENGTH
from configurator.services.language.wording import current_wording
from configurator.sizing.basics.text import text

ACTIONS = ("ask", "approve", "decline")


class RemarkForm(ReadsPastedText, forms.Form):
    remark = forms.CharField(label=_("Reason"), max_length=MAX_REMARK_LENGTH, required=False)


def act(request: HttpRequest, user: User, key: int, form: RemarkForm) -> HttpResponse | None:
    """Returns None if it is refused, and the form then holds the cause."""
    if not form.is_valid():
        return None
    action, remark = request.POST["go"], form.cleaned_data["remark"]
    seen = number_in(request.POST["version"]) if "version" in request.POST else None
    try:
        if action == "ask":
            _tell_the_agent(request, is_mailed=approvals.ask(key, user, remark, seen))
            return redirect("desk:issue", key)
        approvals.decide(key, user, approves=action == "approve", reason=remark, seen_version=seen)
    except QuoteRefusedError as error:
        form.add_error("remark", current_wording().say(error.problems[""]))
        return None
    done = text("Approved. The agent can issue the quote.")
    base.tell(request, done if action == "approve" else text("Declined."))
    return redirect("desk:approvals")


def _tell_the_agent(request: HttpRequest, *, is_mailed: bool) -> None:
    if not (is_mailed and settings.MAIL_SERVER_IS_GIVEN):
        notice = text("The request is on the managers' list, but no mail can reach them.")
        base.tell(request, notice, messages.WARNING)


@base.desk_view
def waiting_list(request: HttpRequest, user: User) -> HttpResponse:
    if not user.has_perm(MANAGE_DESK):
        raise PermissionDenied
    rows = approvals.waiting().select_related("quote", "asked_by")
    return base.page(request, "approvals", {"slice": base.slice_of(request, rows, "pk")})
