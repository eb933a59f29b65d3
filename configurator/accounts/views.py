"""Signing in and out, and changing or resetting a password, on Django's own views."""

import uuid
from typing import Any

from django.conf import settings
from django.contrib.auth import views as auth
from django.contrib.auth.forms import AuthenticationForm, PasswordResetForm
from django.contrib.auth.models import User
from django.http import HttpRequest, HttpResponse
from django.template.loader import render_to_string
from django.urls import reverse, reverse_lazy
from django.utils.translation import gettext
from django.utils.translation import gettext_lazy as _

from catalog.mail_addresses import address_key
from catalog.pasted_forms import ReadsPastedText
from catalog.pasted_text import as_seen
from configurator.accounts.roles import USE_DESK
from configurator.guards import rate_limits
from configurator.services.addresses import public_address, wording_query
from configurator.services.language.wording import current_wording
from configurator.services.outbox import queue_mail

_FORM = "accounts/form.html"


def _workplace(request: HttpRequest) -> str:
    user = request.user
    return reverse("admin:index" if user.is_staff and not user.has_perm(USE_DESK) else "desk:inbox")


class SignInForm(AuthenticationForm):
    def clean_username(self) -> str:
        typed: str = self.cleaned_data["username"]
        # A stored name may hold a filler that Unicode counts as a letter.
        return typed if User.objects.filter(username=typed).exists() else as_seen(typed) or typed


class SignIn(auth.LoginView):
    form_class = SignInForm
    template_name = _FORM
    extra_context = {"heading": _("Sign in"), "button": _("Sign in"), "offers_reset": True}  # noqa: RUF012

    def get_default_redirect_url(self) -> str:
        return _workplace(self.request)


class OutboxResetForm(ReadsPastedText, PasswordResetForm):
    def get_users(self, email: str) -> list[User]:
        key, users = address_key(email), User.objects.filter(is_active=True).exclude(email="")
        return [u for u in users if address_key(u.email) == key and u.has_usable_password()]

    def send_mail(  # type: ignore[override]
        self, subject: str, body: str, context: dict[str, Any], sender: str, to: str, **unused: Any
    ) -> None:
        query = wording_query(current_wording())
        link = public_address("password_reset_confirm", query, context["uid"], context["token"])
        queue_mail(
            key=f"reset {uuid.uuid4()}",
            topic=f"user {context['user'].pk}",
            recipients=[to],
            subject=gettext("Set a new password"),
            body=render_to_string(
                "mail/reset.txt", {"link": link, "name": context["user"].username}
            ),
        )


class AskForReset(auth.PasswordResetView):
    template_name = _FORM
    form_class = OutboxResetForm
    success_url = reverse_lazy("password_reset_done")
    extra_context = {"heading": _("Forgotten password"), "button": _("Send me a link")}  # noqa: RUF012

    def form_valid(self, form: Any) -> HttpResponse:
        rate_limits.count(self.request, rate_limits.PASSWORD_RESETS)
        return super().form_valid(form)


class ResetAsked(auth.PasswordResetDoneView):
    template_name = _FORM

    def get_context_data(self, **kwargs: Any) -> dict[str, Any]:
        message = _("If an account has that address, a link is on its way. It holds for two hours.")
        if not settings.MAIL_SERVER_IS_GIVEN:
            message = _("This site cannot send mail. Ask its administrator for a new password.")
        return {"heading": _("Forgotten password"), "message": message}


class SetPassword(auth.PasswordResetConfirmView):
    template_name = _FORM
    success_url = reverse_lazy("sign_in")

    def get_context_data(self, **kwargs: Any) -> dict[str, Any]:
        context = super().get_context_data(**kwargs)
        if not self.validlink:
            context |= {"message": _("This link is used up or too old."), "offers_reset": True}
        return context | {"heading": _("Set a new password"), "button": _("Save")}


class ChangePassword(auth.PasswordChangeView):
    template_name = _FORM
    extra_context = {"heading": _("Set a new password"), "button": _("Save")}  # noqa: RUF012

    def get_success_url(self) -> str:
        return _workplace(self.request)
