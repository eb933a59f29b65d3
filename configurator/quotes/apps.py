from importlib import import_module

from django.apps import AppConfig


class QuotesConfig(AppConfig):
    name = "configurator.quotes"

    def ready(self) -> None:
        # It listens to the outbox.
        import_module("configurator.quotes.sending")
