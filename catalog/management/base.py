"""The base of every command that must work on a data folder that is still empty."""

from typing import Any

from django.core.management import call_command
from django.core.management.base import BaseCommand


class PreparedCommand(BaseCommand):
    def execute(self, *args: Any, **options: Any) -> Any:
        call_command("prepare", stderr=options.get("stderr"))
        return super().execute(*args, **options)
