"""A user's account: their name on letters, and API tokens. A manager can revoke anybody's."""

from django import forms
from django.contrib.auth.models import User
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect
from django.utils import timezone
from django.utils.translation import gettext_lazy as _

from catalog.keys import number_in
from catalog.pasted_forms import ReadsPastedText
from configurator.accounts.roles import MANAGE_DESK
from configurator.accounts.tokens import make_token
from configurator.models import ApiToken
from configurator.quotes.desk import base
from configurator.sizing.basics.text import text


class TokenForm(ReadsPastedText, forms.Form):
    name = forms.CharField(label=_("What is it for?"), max_length=80)


class NameForm(ReadsPastedText, forms.ModelForm[User]):
    class Meta:
        model = User
        fields = ("first_name", "last_name")


@base.desk_view
def tokens(request: HttpRequest, user: User) -> HttpResponse:
    valid = ApiToken.objects.filter(revoked_at=None).select_related("user").order_by("-pk")
    if not user.has_perm(MANAGE_DESK):
        valid = valid.filter(user=user)
    if "revoke" in request.POST:
        if valid.filter(pk=number_in(request.POST["revoke"])).update(revoked_at=timezone.now()):
            base.tell(request, text("The token is revoked."))
        return redirect("desk:tokens")
    is_renaming = request.POST.get("go") == "name"
    name_form = NameForm(request.POST if is_renaming else None, instance=user)
    if name_form.is_valid():
        name_form.save()
        base.tell(request, text("Saved."))
        return redirect("desk:tokens")
    form = TokenForm(None if is_renaming else request.POST or None)
    # The page with the new token cannot redirect, so reloading it sends the form again.
    if form.is_valid() and valid.filter(user=user, name=form.cleaned_data["name"]).exists():
        form.add_error("name", _("You have a token of this name already."))
    new_token = make_token(user, form.cleaned_data["name"]) if form.is_valid() else None
    context = {
        "tokens": valid,
        "form": TokenForm() if new_token else form,
        "name_form": name_form,
        "new_token": new_token,
    }
    return base.page(request, "tokens", context)
