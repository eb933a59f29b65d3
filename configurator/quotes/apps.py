from importlib import import_module

from django.apps import AppConfig
from django.db.models.signals import post_migrate, pre_migrate


class QuotesConfig(AppConfig):
    name = "configurator.quotes"

    def ready(self) -> None:
        # It listens to the outbox.
        import_module("configurator.quotes.issuing.sending")
        migrating = import_module("configurator.quotes.migrating")
        pre_migrate.connect(migrating.before_migrating, self)
        post_migrate.connect(migrating.after_migrating, self)
