"""The real `ringdrive` command, on a data folder of the test's own."""

import json
import os
import re
import signal
import subprocess
import sys
import time
import urllib.request
from contextlib import contextmanager, suppress
from dataclasses import dataclass
from pathlib import Path

RINGDRIVE = (sys.executable, str(Path(__file__).parent.parent / "manage.py"))


def environment(folder, **settings):
    ours = ("RINGDRIVE_", "DJANGO_", "DATABASE_URL")
    inherited = {name: value for name, value in os.environ.items() if not name.startswith(ours)}
    return inherited | {
        "RINGDRIVE_DATA_DIR": str(folder),
        "RINGDRIVE_RATE_LIMITS": "off",
        **settings,
    }


def ringdrive(folder, *arguments, check=True, **settings):
    done = subprocess.run(
        [*RINGDRIVE, *map(str, arguments)],
        env=environment(folder, **settings),
        capture_output=True,
        text=True,
        check=False,
    )
    assert done.returncode == 0 or not check, done.stdout + done.stderr
    return done


def wait_for(condition, seconds=60):
    deadline = time.monotonic() + seconds
    while not (outcome := condition()):
        assert time.monotonic() < deadline, "It did not happen in time"
        time.sleep(0.1)
    return outcome


@dataclass
class Site:
    folder: Path
    log: Path
    process: subprocess.Popen
    address: str = ""

    @property
    def output(self):
        return self.log.read_text()

    def password_of(self, user):
        return re.search(rf"user {user}, password (\S+)", self.output)[1]

    def request(self, path, body=None, token=None, **headers):
        """The status and the body, whatever the status is."""
        if token:
            headers["Authorization"] = f"Bearer {token}"
        data = None if body is None else json.dumps(body).encode()
        try:
            with urllib.request.urlopen(
                urllib.request.Request(self.address + path, data, headers)
            ) as reply:
                return reply.status, reply.read()
        except urllib.error.HTTPError as reply:
            return reply.code, reply.read()

    def kill(self):
        with suppress(ProcessLookupError):
            os.killpg(self.process.pid, signal.SIGKILL)
        self.process.wait()


@contextmanager
def running_site(folder, *arguments, command=RINGDRIVE, **settings):
    folder.mkdir(exist_ok=True)
    log = folder / f"server-{time.monotonic_ns()}.log"
    with log.open("w") as output:
        process = subprocess.Popen(
            [*command, "serve", "--port", "0", "--workers", "1", *arguments],
            env=environment(folder, **settings),
            cwd=folder,
            stdout=output,
            stderr=subprocess.STDOUT,
            start_new_session=True,
        )
    site = Site(folder, log, process)
    try:
        wait_for(lambda: "running at" in site.output or process.poll() is not None, 120)
        assert process.poll() is None, site.output
        site.address = re.search(r"running at (http://\S+)/", site.output)[1]
        yield site
    finally:
        site.kill()


QUOTE = {
    "customer": {"name": "Example Ltd"},
    "lines": [{"description": "Packing", "unit_price": "12"}],
}


def token_for(folder, name="erp", **settings):
    return ringdrive(
        folder, "add_user", name, "--role", "manager", "--token", **settings
    ).stdout.split()[-1]


def new_draft(site, token):
    return json.loads(site.request("/api/v1/quotes", QUOTE, token)[1])["id"]


def issued_number(site, token, key):
    return json.loads(site.request(f"/api/v1/quotes/{key}/issue", {}, token)[1])["number"]
