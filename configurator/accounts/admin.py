"""Django's own pages for users, reading pasted names and addresses as the desk does."""

from django.contrib import admin
from django.contrib.admin.forms import AdminAuthenticationForm
from django.contrib.auth.admin import UserAdmin
from django.contrib.auth.models import User

from catalog.pasted_forms import PastedTextAdmin
from configurator.accounts.views import SignInForm


class AdminSignInForm(SignInForm, AdminAuthenticationForm):
    pass


class AccountAdmin(PastedTextAdmin, UserAdmin):  # type: ignore[type-arg]
    pass


def install() -> None:
    admin.site.login_form = AdminSignInForm
    admin.site.unregister(User)
    admin.site.register(User, AccountAdmin)
