"""What the hosts of one site share, apart from catalog and quotes."""

import uuid

from django.conf import settings
from django.db import models
from django.utils import timezone


class SiteSecret(models.Model):
    """The key that signs sessions, so that a sign-in on one host holds on every other."""

    key = models.CharField(max_length=200)

    def __str__(self) -> str:
        return "Secret key"


class RateCount(models.Model):
    key = models.CharField(primary_key=True, max_length=64)
    count = models.PositiveIntegerField(default=0)
    ends_at = models.DateTimeField(db_index=True)

    def __str__(self) -> str:
        return self.key


class Project(models.Model):
    """A visitor's axes and spares. It belongs to no account, and its key is its only guard."""

    key = models.CharField(max_length=32, unique=True)
    name = models.CharField(max_length=80, blank=True)
    entries = models.JSONField(default=list)
    removed = models.JSONField(null=True)
    """The entry that was removed last, so that it can be put back."""
    used_at = models.DateTimeField(default=timezone.now, db_index=True)

    def __str__(self) -> str:
        return self.name


class ApiToken(models.Model):
    user = models.ForeignKey(settings.AUTH_USER_MODEL, models.CASCADE, related_name="+")
    name = models.CharField(max_length=80)
    digest = models.CharField(max_length=64, unique=True)
    created_at = models.DateTimeField(default=timezone.now)
    revoked_at = models.DateTimeField(null=True, blank=True)

    def __str__(self) -> str:
        return self.name


class OutgoingMail(models.Model):
    class Status(models.TextChoices):
        WAITING = "waiting"
        SENT = "sent"
        LOGGED = "logged"
        FAILED = "failed"

    key = models.CharField(max_length=120, unique=True)
    """Queuing the same key twice makes one mail."""
    topic = models.CharField(max_length=40, db_index=True)
    """What it is about, such as `quote 12`."""
    message_id = models.UUIDField(default=uuid.uuid4)
    recipients = models.JSONField()
    """The To header. Each address, and each copy, has its state in `deliveries`."""
    reply_to = models.EmailField(blank=True)
    subject = models.CharField(max_length=300)
    subject_is_typed = models.BooleanField(default=False)
    """Then it may hold personal data, and is not logged."""
    body = models.TextField()
    attachment_name = models.CharField(max_length=120, blank=True)
    attachment = models.BinaryField(default=b"")
    queued_by = models.ForeignKey(
        settings.AUTH_USER_MODEL, models.SET_NULL, null=True, editable=False, related_name="+"
    )
    status = models.CharField(max_length=10, choices=Status, default=Status.WAITING)
    attempts = models.PositiveIntegerField(default=0)
    last_error = models.CharField(max_length=80, blank=True)
    created_at = models.DateTimeField(default=timezone.now)
    due_at = models.DateTimeField(default=timezone.now)
    claimed_until = models.DateTimeField(null=True, blank=True)
    """Set while a process talks to the server about it."""

    class Meta:
        indexes = (models.Index(fields=["status", "due_at"], name="mail_due"),)

    def __str__(self) -> str:
        return self.subject


class Delivery(models.Model):
    """How one recipient of a mail fared."""

    mail = models.ForeignKey(OutgoingMail, models.CASCADE, related_name="deliveries")
    address = models.CharField(max_length=254)
    is_copy = models.BooleanField("copy", default=False)
    status = models.CharField(
        max_length=10, choices=OutgoingMail.Status, default=OutgoingMail.Status.WAITING
    )
    answer = models.CharField("server's answer", max_length=300, blank=True)

    class Meta:
        ordering = ("pk",)
        verbose_name = "recipient"

    def __str__(self) -> str:
        return self.address
