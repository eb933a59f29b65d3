from importlib import import_module

from django.apps import AppConfig
from django.db.models.signals import post_migrate, pre_migrate


class QuotesConfig(AppConfig):
    name = "configurator.quotes"

    def ready(self) -> None:
        # It listens to the outbox.
        import_module("configurator.quotes.issuing.sending")
        triggers = import_module("configurator.quotes.issuing.triggers")
        pre_migrate.connect(triggers.before_migrating, self)
        post_migrate.connect(triggers.after_migrating, self)
