"""A new password ends a lock-out, whether a reset, the admin or a command has set it."""

from typing import Any

from axes.utils import reset
from django.contrib.auth.models import User


def end_with_new_password(instance: User, **unused: Any) -> None:
    # Django keeps a new password here until the user is saved.
    if getattr(instance, "_password", None) is not None and instance.username:
        reset(username=instance.username)
