"""The three roles, each a group of Django's."""

import secrets
from typing import Any

from django.contrib.auth.models import Group, Permission, User
from django.core.exceptions import ValidationError
from django.db import transaction
from django.db.models import Q, QuerySet

from catalog.mail_addresses import one_address, validate_address
from catalog.pasted_text import as_seen

USE_DESK, MANAGE_DESK = "quotes.use_desk", "quotes.manage_desk"

_PERMISSIONS = {
    "agent": Q(codename="use_desk"),
    "manager": Q(codename__in=["use_desk", "manage_desk"]),
    "editor": Q(content_type__app_label="catalog")
    & ~Q(content_type__model__regex="^historical|^revision$|^pendingimport$"),
}
ROLES = tuple(_PERMISSIONS)


def role_group(role: str) -> Group:
    group, _ = Group.objects.get_or_create(name=role)
    group.permissions.add(*Permission.objects.filter(_PERMISSIONS[role]))
    return group


def admit_editors(users: QuerySet[User]) -> None:
    """The admin lets in staff only, and it is where an editor works."""
    users.filter(groups__name="editor").update(is_staff=True)


def admit_new_editors(instance: User | Group, action: str, pk_set: set[int], **unused: Any) -> None:
    if action == "post_add":
        keys = {instance.pk} if isinstance(instance, User) else pk_set
        admit_editors(User.objects.filter(pk__in=keys))


def random_password() -> str:
    return secrets.token_urlsafe(12)


@transaction.atomic
def make_user(name: str, role: str, *, email: str = "", password: str | None = None) -> User:
    """Raises `ValidationError` for a name that is taken or malformed."""
    name, email = as_seen(name), one_address(email)
    if email:
        validate_address(email)
    user = User(username=name, email=email, is_staff=role == "editor")
    user.set_password(password)
    user.full_clean()
    if User.objects.filter(username__iexact=name).exists():
        raise ValidationError("A user with that name exists already, in other letter case.")
    user.save()
    user.groups.add(role_group(role))
    return user


def users_who_may(permission: str) -> QuerySet[User]:
    return User.objects.with_perm(
        permission, backend="django.contrib.auth.backends.ModelBackend"
    ).order_by("username")


def display_name(user: User) -> str:
    return user.get_full_name() or user.get_username()
