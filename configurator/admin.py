"""The outbox, for the site's administrator."""

from typing import Any

from django.contrib import admin
from django.db.models import QuerySet
from django.http import HttpRequest
from django.utils import timezone

from configurator.models import OutgoingMail


@admin.register(OutgoingMail)
class OutgoingMailAdmin(admin.ModelAdmin[OutgoingMail]):
    list_display = ("subject", "status", "attempts", "last_error", "created_at")
    list_filter = ("status",)
    fields = ("subject", "recipients", "body", "status", "attempts", "last_error", "due_at")
    readonly_fields = fields
    actions = ("try_again",)

    def get_queryset(self, request: HttpRequest) -> QuerySet[OutgoingMail]:
        return super().get_queryset(request).defer("attachment")

    def has_add_permission(self, request: HttpRequest, obj: Any = None) -> bool:
        return False

    @admin.action(description="Try the failed ones again", permissions=["change"])
    def try_again(self, request: HttpRequest, queryset: QuerySet[OutgoingMail]) -> None:
        failed = queryset.filter(status=OutgoingMail.Status.FAILED)
        count = failed.update(status=OutgoingMail.Status.WAITING, attempts=0, due_at=timezone.now())
        self.message_user(request, f"Mails waiting again: {count}.")
