"""Who is asking."""

from ipaddress import IPv6Address, ip_address, ip_network

from django.conf import settings
from django.http import HttpRequest

_UNKNOWN = "0.0.0.0"


def client_address(request: HttpRequest) -> str:
    """The nearest address that is no trusted proxy. A client can write anything further left."""
    proxies = [ip_network(proxy) for proxy in settings.TRUSTED_PROXIES]
    forwarded = request.headers.get("X-Forwarded-For", "").split(",")
    client = _UNKNOWN
    for hop in reversed([*forwarded, request.META.get("REMOTE_ADDR", "")]):
        try:
            address = ip_address(hop.strip())
        except ValueError:
            break
        if isinstance(address, IPv6Address):
            address = address.ipv4_mapped or address
        # One IPv6 subscriber holds a whole /64.
        client = str(ip_address(int(address) >> 64 << 64) if address.version == 6 else address)
        if not any(address in proxy for proxy in proxies):
            break
    return client
