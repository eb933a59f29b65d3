"""The record of a quote's changes of status. `issuing.status` writes it."""

from django.conf import settings
from django.db import models
from django.utils import timezone

from configurator.quotes.models.quotes import Quote


class StatusChange(models.Model):
    quote = models.ForeignKey(Quote, models.CASCADE, related_name="status_changes")
    before = models.CharField(max_length=12, choices=Quote.Status)
    after = models.CharField(max_length=12, choices=Quote.Status)
    by = models.ForeignKey(settings.AUTH_USER_MODEL, models.PROTECT, null=True, related_name="+")
    """None stands for the site's own code."""
    at = models.DateTimeField(default=timezone.now)
    dropped = models.CharField(max_length=200, blank=True)
    """The order number or the reason for losing that this step took off the quote."""

    class Meta:
        ordering = ("pk",)

    def __str__(self) -> str:
        return f"{self.before} → {self.after}"
