"""The outbox, for the site's administrator."""

from typing import Any

from django import forms
from django.conf import settings
from django.contrib import admin, messages
from django.core.exceptions import PermissionDenied
from django.db.models import QuerySet
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.urls import URLPattern, path

from catalog.pasted_forms import ReadsPastedText
from configurator.accounts import admin as accounts_admin
from configurator.models import Delivery, OutgoingMail
from configurator.services import outbox

accounts_admin.install()


class DeliveryInline(admin.TabularInline[Delivery, OutgoingMail]):
    model = Delivery
    fields = readonly_fields = ("address", "is_copy", "status", "answer")
    can_delete = False
    max_num = 0


class TestMailForm(ReadsPastedText, forms.Form):
    to = forms.EmailField(max_length=254)


@admin.register(OutgoingMail)
class OutgoingMailAdmin(admin.ModelAdmin[OutgoingMail]):
    list_display = ("subject", "status", "attempts", "last_error", "created_at")
    list_filter = ("status",)
    fields = ("subject", "body", "status", "attempts", "last_error", "due_at")
    readonly_fields = fields
    actions = ("try_again",)
    inlines = (DeliveryInline,)
    change_list_template = "admin/mail_list.html"

    def get_queryset(self, request: HttpRequest) -> QuerySet[OutgoingMail]:
        return super().get_queryset(request).defer("attachment")

    def has_add_permission(self, request: HttpRequest, obj: Any = None) -> bool:
        return False

    @admin.action(description="Retry now", permissions=["change"])
    def try_again(self, request: HttpRequest, queryset: QuerySet[OutgoingMail]) -> None:
        self.message_user(request, f"Mails being tried now: {outbox.try_again(queryset)}.")

    def get_urls(self) -> list[URLPattern]:
        view = self.admin_site.admin_view(self.test_mail)
        return [path("test/", view, name="configurator_outgoingmail_test"), *super().get_urls()]

    def test_mail(self, request: HttpRequest) -> HttpResponse:
        if not self.has_change_permission(request):
            raise PermissionDenied
        form = TestMailForm(
            request.POST or None, initial={"to": getattr(request.user, "email", "")}
        )
        if settings.MAIL_SERVER_IS_GIVEN and form.is_valid():
            sent = outbox.send_test_mail(form.cleaned_data["to"])
            if sent.status == OutgoingMail.Status.SENT:
                messages.success(
                    request,
                    f"The server took the mail for {sent.address} and answered “{sent.answer}”. "
                    "See that it arrives.",
                )
                return redirect("admin:index")
            messages.error(request, f"The mail to {sent.address} was not sent: {sent.answer}")
        server = f"Mail goes from {settings.DEFAULT_FROM_EMAIL} through {settings.EMAIL_HOST}."
        context = {
            "title": "Test mail",
            "form": form,
            "server": settings.MAIL_SERVER_IS_GIVEN and server,
        }
        return render(
            request, "admin/test_mail.html", self.admin_site.each_context(request) | context
        )
