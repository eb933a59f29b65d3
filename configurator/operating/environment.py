"""Reading a site's variables as their owner meant them."""

import os
import zoneinfo
from urllib.parse import urlsplit

import environ
import idna


def given(name: str, default: str = "") -> str:
    """As written: django-environ would take a leading $ for the name of another variable."""
    return os.environ.get(name) or default


def given_list(name: str) -> list[str]:
    return [item.strip() for item in given(name).split(",") if item.strip()]


def is_on(name: str) -> bool:
    return bool(environ.Env.parse_value(given(name), bool))


def time_zone() -> str:
    name = given("RINGDRIVE_TIME_ZONE", "UTC")
    try:
        zoneinfo.ZoneInfo(name)
    except (zoneinfo.ZoneInfoNotFoundError, ValueError, OSError):
        raise SystemExit(
            f"RINGDRIVE_TIME_ZONE holds “{name}”, which is no time zone such as Europe/Berlin."
        ) from None
    return name


def host_as_sent(host: str) -> str:
    """A host name as a browser writes it in a request."""
    if host.count(":") > 1 and not host.startswith("["):
        return f"[{host}]"
    if host.isascii():
        return host.lower()
    name = host.lstrip(".")  # A leading dot stands for all subdomains.
    try:
        return host.removesuffix(name) + idna.encode(name, uts46=True).decode()
    except idna.IDNAError:
        return host


def public_host(url: str) -> str:
    """Empty if the address cannot be read."""
    try:
        parts = urlsplit(url)
        host = host_as_sent(parts.hostname or "")
        return host if host.isascii() and parts.port != 0 else ""
    except ValueError:
        return ""


def url_as_sent(url: str) -> str:
    """With the host in ASCII. An unreadable address stays as it is, for the start to name it."""
    url = url.strip().rstrip("/")
    if not (host := public_host(url)):
        return url
    parts = urlsplit(url)
    is_usual = parts.port in (None, {"http": 80, "https": 443}.get(parts.scheme))
    return parts._replace(netloc=host if is_usual else f"{host}:{parts.port}").geturl()
