import gc
import os
import socket
import sys
from argparse import ArgumentParser
from typing import Any, NoReturn

from django.conf import settings
from django.core.management import call_command
from django.core.management.base import BaseCommand, CommandError
from django.core.wsgi import get_wsgi_application
from django.db import connections
from gunicorn.app.base import BaseApplication

from configurator.operating import background, first_start, silent_clients, system_packages
from configurator.operating.environment import host_as_sent
from configurator.quotes.demo import fill_demo
from configurator.quotes.first_day import open_steps

_OBJECTS_BETWEEN_COLLECTIONS = 10_000
# Longer than the processor time of a rendering, and shorter than the 90 s that systemd grants.
_LONGEST_STOP_S = 80
_EVERY_INTERFACE = ("0.0.0.0", "::")


class Server(BaseApplication):  # type: ignore[misc]
    def __init__(self, **options: Any) -> None:
        self.options = options
        super().__init__()

    def load_config(self) -> None:
        for name, value in self.options.items():
            self.cfg.set(name, value)

    def load(self) -> Any:
        application = get_wsgi_application()
        # A request makes thousands of small objects that all die with it. Looking for cycles
        # among them, and among everything that was imported, only costs time.
        gc.freeze()
        gc.set_threshold(_OBJECTS_BETWEEN_COLLECTIONS)
        return application


class Command(BaseCommand):
    help = "Migrate, load the catalog into an empty database, and serve the site."

    def add_arguments(self, parser: ArgumentParser) -> None:
        parser.add_argument("--host", default="127.0.0.1")
        parser.add_argument("--port", type=int, default=8000)
        parser.add_argument("--workers", type=int, default=2)
        parser.add_argument(
            "--demo", action="store_true", help="With sample data, in a data folder of its own."
        )

    def handle(
        self, *args: Any, host: str, port: int, workers: int, demo: bool, **options: Any
    ) -> None:
        if demo and not settings.DEMO:
            _restart_as_demo()
        if workers < 1:
            raise CommandError("--workers must be at least 1.")
        if not system_packages.is_present("pango"):
            raise CommandError(system_packages.missing_message("pango"))
        listener = _listen(host, port)
        silent_clients.limit_silence(listener)
        name = socket.gethostname() if host in _EVERY_INTERFACE else host
        name = host_as_sent(name)
        settings.ALLOWED_HOSTS.append(name)
        address = f"http://{name}:{listener.getsockname()[1]}"
        if not settings.PUBLIC_URL_IS_GIVEN:
            settings.PUBLIC_URL = address

        call_command("prepare")
        if password := first_start.make_first_admin():
            self._say(f"Admin: user {first_start.ADMIN_NAME}, password {password} (shown only now)")
        if demo:
            for user, password in fill_demo().items():
                self._say(f"Demo: user {user}, password {password}")
        elif steps := open_steps():
            missing = ", ".join(step.title.lower() for step in steps)
            self._say(f"Still to set up: {missing}. Sign in at {settings.PUBLIC_URL}/admin/")
        # A connection must not be carried into the forked workers.
        connections.close_all()
        self._say(f"Data folder: {settings.DATA_DIR}")
        Server(
            bind=f"fd://{listener.detach()}",
            workers=workers,
            # Threads keep a browser's idle connections from blocking a worker.
            worker_class=f"{silent_clients.__name__}.Worker",
            threads=8,
            # It would wait for a client that stops reading, whatever the socket's time-out.
            sendfile=False,
            preload_app=True,
            limit_request_line=8190,
            graceful_timeout=_LONGEST_STOP_S,
            # Its warnings name clients' addresses.
            loglevel="error",
            on_starting=_log_like_the_site,
            control_socket_disable=True,
            forwarded_allow_ips=",".join(settings.TRUSTED_PROXIES),
            post_worker_init=lambda worker: background.start(),
            when_ready=lambda server: self._say(f"Ringdrive is running at {address}/"),
        ).run()

    def _say(self, line: str) -> None:
        self.stdout.write(line)
        self.stdout.flush()


def _log_like_the_site(server: Any) -> None:
    server.log.error_log.handlers.clear()
    server.log.error_log.propagate = True
    server.log.error_log.addFilter(silent_clients.is_worth_logging)


def _restart_as_demo() -> NoReturn:
    """The settings are read by now, so start over: away from the real data and mail server."""
    real = ("DATABASE_URL", "RINGDRIVE_EMAIL_URL", "RINGDRIVE_SECRET_KEY")
    environment = {name: value for name, value in os.environ.items() if name not in real}
    environment |= {"RINGDRIVE_DEMO": "true", "RINGDRIVE_DATA_DIR": str(settings.DATA_DIR / "demo")}
    os.execve(sys.executable, [sys.executable, *sys.orig_argv[1:]], environment)


def _listen(host: str, port: int) -> socket.socket:
    """Take the port first, so that a busy one is reported before anything is changed."""
    try:
        family = socket.AF_INET6 if ":" in host else socket.AF_INET
        return socket.create_server((host, port), family=family)
    except (OSError, OverflowError) as error:
        raise CommandError(f"Cannot listen on {host}:{port}: {error}. Try --port.") from error
