"""API tokens. Only a digest is stored; a token is long and random, so SHA-256 is enough."""

import hashlib
import secrets

from django.contrib.auth.models import User

from configurator.models import ApiToken


def _digest(token: str) -> str:
    return hashlib.sha256(token.encode(errors="replace")).hexdigest()


def make_token(user: User, name: str) -> str:
    token = f"rd_{secrets.token_urlsafe(32)}"
    ApiToken.objects.create(user=user, name=name, digest=_digest(token))
    return token


def user_of(token: str) -> User | None:
    valid = ApiToken.objects.filter(digest=_digest(token), revoked_at=None, user__is_active=True)
    found = valid.select_related("user").first()
    return found.user if found else None
