"""A spreadsheet between its upload and its confirmation."""

from django.conf import settings
from django.db import models
from django.utils import timezone


class PendingImport(models.Model):
    user = models.ForeignKey(settings.AUTH_USER_MODEL, models.CASCADE, related_name="+")
    name = models.CharField(max_length=255)
    content = models.BinaryField()
    uploaded_at = models.DateTimeField(default=timezone.now)

    def __str__(self) -> str:
        return self.name
