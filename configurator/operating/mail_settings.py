"""Reading the mail server's URL without ever repeating it: it holds a password."""

from typing import Any
from urllib.parse import urlsplit

import environ
from django.core.exceptions import ImproperlyConfigured

_STARTTLS_PORTS = (25, 587, 2525, 2587)


def mail_settings(url: str) -> dict[str, Any]:
    """Django's settings for this URL; none if it cannot be read."""
    try:
        found: dict[str, Any] = environ.Env.email_url_config(url)
    except (ImproperlyConfigured, ValueError):
        return {}
    parts = urlsplit(url)
    if parts.scheme.startswith("smtp") and (not parts.hostname or parts.path.strip("/")):
        return {}
    # django-environ takes smtps for STARTTLS, which is right only on the ports that speak it.
    if parts.scheme == "smtps" and parts.port not in _STARTTLS_PORTS:
        found |= {"EMAIL_USE_TLS": False, "EMAIL_USE_SSL": True}
    return found
