"""Django's own pages for users, reading pasted names and addresses as the desk does."""

from typing import Any

from django.contrib import admin
from django.contrib.admin.forms import AdminAuthenticationForm
from django.contrib.auth.admin import UserAdmin
from django.contrib.auth.models import User
from django.http import HttpRequest

from catalog.pasted_forms import PastedTextAdmin
from configurator.accounts.roles import admit_editors
from configurator.accounts.views import SignInForm


class AdminSignInForm(SignInForm, AdminAuthenticationForm):
    pass


class AccountAdmin(PastedTextAdmin, UserAdmin):  # type: ignore[type-arg]
    def save_related(self, request: HttpRequest, form: Any, formsets: Any, change: bool) -> None:
        super().save_related(request, form, formsets, change)
        admit_editors(User.objects.filter(pk=form.instance.pk))


def install() -> None:
    admin.site.login_form = AdminSignInForm
    admin.site.unregister(User)
    admin.site.register(User, AccountAdmin)
