"""API tokens: an agent keeps their own, a manager can revoke anybody's."""

from django import forms
from django.contrib.auth.models import User
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect
from django.utils import timezone
from django.utils.translation import gettext_lazy as _

from configurator.accounts.roles import MANAGE_DESK
from configurator.accounts.tokens import make_token
from configurator.models import ApiToken
from configurator.quotes.desk import base
from configurator.sizing.text import text


class TokenForm(forms.Form):
    name = forms.CharField(label=_("What is it for?"), max_length=80)


@base.desk_view
def tokens(request: HttpRequest, user: User) -> HttpResponse:
    valid = ApiToken.objects.filter(revoked_at=None).select_related("user").order_by("-pk")
    if not user.has_perm(MANAGE_DESK):
        valid = valid.filter(user=user)
    if "revoke" in request.POST:
        if valid.filter(pk=base.number_in(request.POST["revoke"])).update(
            revoked_at=timezone.now()
        ):
            base.tell(request, text("The token is revoked."))
        return redirect("desk:tokens")
    form = TokenForm(request.POST or None)
    new_token = make_token(user, form.cleaned_data["name"]) if form.is_valid() else None
    context = {"tokens": valid, "form": TokenForm() if new_token else form, "new_token": new_token}
    return base.page(request, "tokens", context)
