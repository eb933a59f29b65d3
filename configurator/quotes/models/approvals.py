"""A request to go beyond the discount limit, and its answer. `issuing.approvals` writes it."""

from django.conf import settings
from django.db import models
from django.utils import timezone

from configurator.quotes.models.quotes import Quote
from configurator.quotes.models.stored_json import ApprovedFigures

MAX_REMARK_LENGTH = 300


class Approval(models.Model):
    class Status(models.TextChoices):
        WAITING = "waiting"
        APPROVED = "approved"
        DECLINED = "declined"

    quote = models.ForeignKey(Quote, models.CASCADE, related_name="approvals")
    status = models.CharField(max_length=8, choices=Status, default=Status.WAITING, db_index=True)
    asked_by = models.ForeignKey(settings.AUTH_USER_MODEL, models.PROTECT, related_name="+")
    asked_at = models.DateTimeField(default=timezone.now)
    remark = models.CharField(max_length=MAX_REMARK_LENGTH, blank=True)
    decided_by = models.ForeignKey(
        settings.AUTH_USER_MODEL, models.PROTECT, null=True, related_name="+"
    )
    decided_at = models.DateTimeField(null=True)
    reason = models.CharField(max_length=MAX_REMARK_LENGTH, blank=True)
    figures: "models.JSONField[ApprovedFigures | None, ApprovedFigures | None]" = models.JSONField(
        null=True
    )
    """What the manager saw when they approved."""

    class Meta:
        ordering = ("pk",)

    def __str__(self) -> str:
        return f"Approval of {self.quote}: {self.status}"
