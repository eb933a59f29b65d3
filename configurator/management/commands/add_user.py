from argparse import ArgumentParser
from typing import Any

from django.contrib.auth.models import User
from django.core.exceptions import ValidationError
from django.core.management.base import CommandError

from catalog.management.base import PreparedCommand
from catalog.pasted_text import as_seen
from configurator.accounts.roles import ROLES, make_user, random_password
from configurator.accounts.tokens import make_token


class Command(PreparedCommand):
    help = "Make a user with a random password. With --token, the last line is an API token."

    def add_arguments(self, parser: ArgumentParser) -> None:
        parser.add_argument("name", type=as_seen)
        parser.add_argument("--role", choices=ROLES, required=True)
        parser.add_argument("--email", default="", help="Needed to reset a forgotten password.")
        parser.add_argument("--token", action="store_true")

    def handle(
        self, *args: Any, name: str, role: str, email: str, token: bool, **options: Any
    ) -> None:
        # For a user who has that role already, --token only adds a token.
        user = User.objects.filter(username=name, groups__name=role).first() if token else None
        if user is None:
            password = random_password()
            try:
                user = make_user(name, role, email=email, password=password)
            except ValidationError as error:
                raise CommandError(" ".join(error.messages)) from error
            self.stdout.write(f"{role.title()}: user {name}, password {password} (shown only now)")
        if token:
            self.stdout.write(make_token(user, "Command line"))
