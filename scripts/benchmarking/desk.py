"""The desk's pages at 100,000 quotes against 1,000, in CPU time of Django and the database."""

import os
import re
import statistics
import subprocess
import sys
import tempfile
import time
import uuid
from collections.abc import Callable, Iterator
from contextlib import ExitStack, contextmanager
from datetime import date, timedelta
from pathlib import Path
from urllib.parse import urlsplit

import django
import fill

ROUNDS, WARM_UP = 25, 4
_SINCE, _UNTIL = (date.today() - timedelta(days=days) for days in (500, 100))
_SORTS = ("-number", "date", "customer", "-value", "valid_until")
_MOST_RATIO = 2
# For each: who asks, and for what.
_PAGES = {
    "list": ("a", "quotes/"),
    "list of a manager": ("manager", "quotes/"),
    **{f"list by {sort.lstrip('-')}": ("a", f"quotes/?sort={sort}") for sort in _SORTS},
    "list of won by value": ("a", "quotes/?status=won&sort=-value"),
    "list between two dates": ("a", f"quotes/?since={_SINCE}&until={_UNTIL}"),
    "list between two dates by value": ("a", f"quotes/?since={_SINCE}&until={_UNTIL}&sort=-value"),
    "list of open": ("manager", "quotes/?status=open"),
    "overview": ("a", "overview/"),
    "overview of a manager": ("manager", "overview/"),
    "search, one hit": ("a", "quotes/?q={number}"),
    "search, many hits": ("a", "quotes/?q=rs4-25"),
    "inbox": ("a", ""),
    "customers": ("a", "customers/"),
    "search of customers": ("a", "customers/?q=customer17ltd"),
    "page of a customer": ("manager", "customers/17/"),
    "page of a draft": ("a", "quotes/{draft}/"),
    "approvals": ("manager", "approvals/"),
}


@contextmanager
def _database_url() -> Iterator[str]:
    """A throwaway database on the PostgreSQL server if one is given, else empty for SQLite."""
    if not (server_url := os.environ.get("DATABASE_URL")):
        yield ""
        return
    import psycopg

    name = f"benchmark_{uuid.uuid4().hex}"
    with psycopg.connect(server_url, autocommit=True) as server:
        server.execute(f"CREATE DATABASE {name}")
        try:
            yield urlsplit(server_url)._replace(path=f"/{name}").geturl()
        finally:
            server.execute(f"DROP DATABASE {name} WITH (FORCE)")


def _desk(stack: ExitStack, count: int) -> Callable[[str], float]:
    """A process with that many quotes, which tells what a page has cost it."""
    environment = {k: v for k, v in os.environ.items() if not k.startswith("RINGDRIVE")} | {
        "DATABASE_URL": stack.enter_context(_database_url()),
        "RINGDRIVE_DATA_DIR": stack.enter_context(tempfile.TemporaryDirectory()),
        "DJANGO_SETTINGS_MODULE": "configurator.settings",
    }
    command, pipe = [sys.executable, __file__, str(count)], subprocess.PIPE
    process = stack.enter_context(
        subprocess.Popen(command, env=environment, stdin=pipe, stdout=pipe, text=True)
    )

    def cost_ms(page: str) -> float:
        assert process.stdin
        assert process.stdout
        print(page, file=process.stdin, flush=True)
        return next(float(line[3:]) for line in process.stdout if line.startswith("ms "))

    return cost_ms


def rows() -> Iterator[tuple[str, float, float, float]]:
    with ExitStack() as stack:
        database = "PostgreSQL" if os.environ.get("DATABASE_URL") else "SQLite"
        desks = _desk(stack, 100_000), _desk(stack, 1000)
        for page in _PAGES:
            samples = [[cost_ms(page) for cost_ms in desks] for _ in range(WARM_UP + ROUNDS)]
            many_ms, few_ms = map(statistics.median, zip(*samples[WARM_UP:], strict=True))
            name = f"Desk {page}, on {database}: 100,000 quotes against 1,000"
            yield name, many_ms, few_ms, _MOST_RATIO


def _cpu_clock() -> Callable[[], float]:
    """Seconds that this process and, on PostgreSQL, its backend on this machine have computed."""
    from django.db import connection

    if connection.vendor != "postgresql":
        return time.process_time
    with connection.cursor() as cursor:
        # What autovacuum does on a real site. Parallel workers would escape the clock.
        cursor.execute("VACUUM ANALYZE")
        cursor.execute("SET max_parallel_workers_per_gather = 0")
        cursor.execute("SELECT pg_backend_pid()")
        backend = Path(f"/proc/{cursor.fetchone()[0]}/schedstat")
    return lambda: time.process_time() + int(backend.read_text().split()[0]) / 1e9


def _answer(count: int) -> None:
    django.setup()
    from django.contrib.auth.models import User
    from django.core.management import call_command
    from django.test import Client

    from configurator.accounts.roles import make_user
    from configurator.quotes.models import Quote

    call_command("migrate", verbosity=0)
    fill.quotes_up_to(count)
    make_user("manager", "manager")
    clients = {name: Client(headers={"host": "localhost"}) for name in ("a", "manager")}
    for name, client in clients.items():
        user = User.objects.get(username=name)
        client.force_login(user, "django.contrib.auth.backends.ModelBackend")
    late = Quote.objects.filter(owner__username="a", status="won", pk__gt=count // 2)
    draft = Quote.objects.filter(owner__username="a", status="draft").latest("pk").pk
    number, cpu_s = late.earliest("pk").number, _cpu_clock()
    for line in sys.stdin:
        who, path = _PAGES[line.strip()]
        start_s = cpu_s()
        response = clients[who].get(f"/sales/{path.format(number=number, draft=draft)}")
        spent_s = cpu_s() - start_s
        shows = rb"Approvals" if path == "approvals/" else rb"Q-20|Draft \d|Sample Customer"
        assert response.status_code == 200, path
        assert re.search(shows, response.content), f"{path} shows nothing"
        print("ms", 1000 * spent_s, flush=True)


if __name__ == "__main__":
    _answer(int(sys.argv[1]))
