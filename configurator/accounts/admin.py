"""Django's pages for users, with a short form for adding a colleague."""

from typing import Any

from django import forms
from django.contrib import admin
from django.contrib.admin.forms import AdminAuthenticationForm
from django.contrib.auth.admin import UserAdmin
from django.contrib.auth.forms import UserCreationForm
from django.contrib.auth.models import User
from django.http import HttpRequest

from catalog.pasted_forms import PastedTextAdmin
from configurator.accounts.roles import admit_editors, role_group
from configurator.accounts.views import SignInForm


class AdminSignInForm(SignInForm, AdminAuthenticationForm):
    pass


class _ColleagueForm(UserCreationForm):  # type: ignore[type-arg]
    role = forms.ChoiceField(
        choices=(
            ("agent", "Agent: makes quotes for their own customers"),
            ("manager", "Manager: sees all quotes, and approves discounts"),
            ("editor", "Editor: keeps the catalog and the prices"),
        ),
        initial="agent",
        required=False,
        widget=forms.RadioSelect({"class": "radiolist"}),
    )

    def __init__(self, *args: Any, **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        for name, hint in (
            ("last_name", "The name signs their letters and mails."),
            ("email", "Enquiries, approvals and password resets go there."),
            ("username", "They sign in with it."),
            ("password1", "They can change it under Account."),
            ("password2", ""),
        ):
            self.fields[name].help_text = hint


class AccountAdmin(PastedTextAdmin, UserAdmin):  # type: ignore[type-arg]
    add_form, add_form_template = _ColleagueForm, None
    add_fieldsets = (
        (None, {"fields": ("first_name", "last_name", "email", "role")}),
        ("Sign-in", {"fields": ("username", "password1", "password2")}),
    )

    def add_view(self, request: HttpRequest, form_url: str = "", extra_context: Any = None) -> Any:
        own = {"title": "Add a colleague", "show_save_and_continue": False}
        return super().add_view(request, form_url, own | (extra_context or {}))

    def response_add(self, request: HttpRequest, obj: User, post_url_continue: Any = None) -> Any:
        """Django would go on to its long form, which has nothing left to ask."""
        return admin.ModelAdmin.response_add(self, request, obj, post_url_continue)

    def save_related(self, request: HttpRequest, form: Any, formsets: Any, change: bool) -> None:
        super().save_related(request, form, formsets, change)
        if role := form.cleaned_data.get("role"):
            form.instance.groups.add(role_group(role))
        admit_editors(User.objects.filter(pk=form.instance.pk))


def install() -> None:
    admin.site.login_form = AdminSignInForm
    admin.site.unregister(User)
    admin.site.register(User, AccountAdmin)
