from typing import Any

from django.core.management.commands import migrate

from configurator.quotes.migrating import frozen_after_a_failure


class Command(migrate.Command):
    """Django's own, which must not leave issued quotes without their triggers."""

    def handle(self, *args: Any, **options: Any) -> None:
        with frozen_after_a_failure():
            super().handle(*args, **options)
