from typing import Any

from django.core.management.commands import flush

from configurator.quotes.issuing import triggers


class Command(flush.Command):
    """Django's own, which has to get past the triggers on issued quotes."""

    def handle(self, *args: Any, **options: Any) -> None:
        triggers.thaw()
        try:
            super().handle(*args, **options)
        finally:
            triggers.freeze()
