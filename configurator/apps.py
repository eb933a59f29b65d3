import ipaddress
from typing import Any
from urllib.parse import urlsplit

from django.apps import AppConfig
from django.conf import settings
from django.core import checks
from django.core.mail.message import sanitize_address
from django.db.models.signals import m2m_changed, post_save

from configurator.operating.environment import public_host


class ConfiguratorConfig(AppConfig):
    name = "configurator"
    verbose_name = "Site"

    def ready(self) -> None:
        from django.contrib.auth.models import User

        from configurator.accounts import lockouts, roles

        post_save.connect(lockouts.end_with_new_password, User)
        m2m_changed.connect(roles.admit_new_editors, User.groups.through)


@checks.register()
def check_environment(**kwargs: Any) -> list[checks.CheckMessage]:
    faults = []
    address = urlsplit(settings.PUBLIC_URL if public_host(settings.PUBLIC_URL) else "")
    if address.scheme not in ("http", "https") or address.path or address.query or address.fragment:
        faults.append(
            "RINGDRIVE_PUBLIC_URL must look like https://drives.example.com, without a path."
        )
    if address.scheme == "https" and not settings.TRUSTED_PROXIES:
        faults.append("With an https address, RINGDRIVE_TRUSTED_PROXIES must name the TLS proxy.")
    for proxy in settings.TRUSTED_PROXIES:
        try:
            ipaddress.ip_network(proxy)
        except ValueError:
            faults.append(
                f"RINGDRIVE_TRUSTED_PROXIES holds “{proxy}”, which is no IP address or network."
            )
    if settings.MAIL_SERVER_IS_GIVEN and not settings.DEFAULT_FROM_EMAIL:
        faults.append("With RINGDRIVE_EMAIL_URL, RINGDRIVE_EMAIL_FROM must name the sender.")
    elif settings.MAIL_SERVER_IS_GIVEN and not _is_sender(settings.DEFAULT_FROM_EMAIL):
        faults.append(
            "RINGDRIVE_EMAIL_FROM must look like sales@example.com or Name <sales@example.com>."
        )
    if settings.MAIL_URL_IS_UNREADABLE:
        faults.append(
            "RINGDRIVE_EMAIL_URL must look like smtp+tls://user:password@host:587 or "
            "smtps://user:password@host:465. In a password, write / as %2F, ? as %3F and # as %23."
        )
    return [checks.Error(fault) for fault in faults]


def _is_sender(sender: str) -> bool:
    try:
        return "@" in sanitize_address(sender, "utf-8")
    except ValueError:
        return False
