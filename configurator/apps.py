import ipaddress
from typing import Any
from urllib.parse import urlsplit

from django.apps import AppConfig
from django.conf import settings
from django.core import checks


class ConfiguratorConfig(AppConfig):
    name = "configurator"
    verbose_name = "Site"


@checks.register()
def check_environment(**kwargs: Any) -> list[checks.CheckMessage]:
    faults = []
    address = urlsplit(settings.PUBLIC_URL)
    if address.scheme not in ("http", "https") or not address.hostname or address.path:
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
    return [checks.Error(fault) for fault in faults]
