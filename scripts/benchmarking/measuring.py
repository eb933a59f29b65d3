"""A server on a throwaway data folder, and timing requests to it."""

import http.client
import json
import os
import re
import statistics
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from pathlib import Path
from urllib.parse import urlencode


class Server:
    def __init__(self, process: subprocess.Popen[str], environment: dict[str, str]) -> None:
        assert process.stdout
        self.process, self.environment = process, environment
        self.port = next(
            int(m[1]) for line in process.stdout if (m := re.search(r":(\d+)/$", line))
        )

    def fill(self, *arguments: str) -> str:
        command = [sys.executable, str(Path(__file__).with_name("fill.py")), *arguments]
        return subprocess.check_output(command, env=self.environment, text=True).strip()

    def memory_mb(self) -> tuple[float, float]:
        """The peak resident size of the largest worker, and of the largest PDF renderer."""
        workers = _children(self.process.pid)
        renderers = [child for worker in workers for child in _children(worker)]
        return max(map(_peak_mb, workers)), max(map(_peak_mb, renderers))


def _children(pid: int) -> list[int]:
    return [
        int(p) for f in Path(f"/proc/{pid}/task").glob("*/children") for p in f.read_text().split()
    ]


def _peak_mb(pid: int) -> float:
    status = Path(f"/proc/{pid}/status").read_text()
    return sum(map(int, re.findall(r"VmHWM:\s*(\d+) kB", status))) * 1024 / 1e6


@contextmanager
def server(*arguments: str) -> Iterator[Server]:
    with tempfile.TemporaryDirectory() as folder:
        inherited = {
            k: v for k, v in os.environ.items() if not k.startswith(("RINGDRIVE", "DATABASE"))
        }
        environment = inherited | {"RINGDRIVE_DATA_DIR": folder, "RINGDRIVE_RATE_LIMITS": "off"}
        command = [
            str(Path(sys.executable).with_name("ringdrive")),
            "serve",
            "--port",
            "0",
            *arguments,
        ]
        with subprocess.Popen(
            command, env=environment, stdout=subprocess.PIPE, text=True
        ) as process:
            try:
                yield Server(process, environment)
            finally:
                process.terminate()


class Client:
    """One kept-alive connection, as a browser has."""

    def __init__(self, server: Server, **headers: str) -> None:
        self.connection = http.client.HTTPConnection("127.0.0.1", server.port, timeout=120)
        self.headers, self.used_at = headers, 0.0

    def fetch(self, path: str, body: object = None, **headers: str) -> bytes:
        data = None if body is None else json.dumps(body).encode()
        return self._ask(path, data, headers, 200)

    def submit(self, path: str, fields: dict[str, str], session_key: str = "") -> None:
        """A form, which must lead on to another page."""
        token = "t" * 32
        headers = {
            "Content-Type": "application/x-www-form-urlencoded",
            "Cookie": f"csrftoken={token}; sessionid={session_key}",
        }
        self._ask(path, urlencode(fields | {"csrfmiddlewaretoken": token}).encode(), headers, 302)

    def _ask(self, path: str, data: bytes | None, headers: dict[str, str], status: int) -> bytes:
        if time.monotonic() - self.used_at > 1:
            # The server closes idle connections.
            self.connection.close()
        self.connection.request("POST" if data else "GET", path, data, self.headers | headers)
        reply = self.connection.getresponse()
        content, self.used_at = reply.read(), time.monotonic()
        if reply.status != status:
            raise RuntimeError(f"{path} gave {reply.status}")
        return content


def elapsed_ms(work: Callable[[], object]) -> float:
    start = time.perf_counter()
    work()
    return (time.perf_counter() - start) * 1000


def medians_ms(rounds: int, *works: Callable[[], object]) -> list[float]:
    """Taken in turns after a warm-up, so that a slow moment of the machine hits all alike."""
    warm_up = max(rounds // 10, 2)
    samples = [[elapsed_ms(work) for work in works] for _ in range(warm_up + rounds)]
    return [statistics.median(column) for column in zip(*samples[warm_up:], strict=True)]


def p95_ms(work: Callable[[], object], rounds: int = 400) -> float:
    samples = []
    for _ in range(rounds):
        samples.append(elapsed_ms(work))
        time.sleep(0.02)
    return statistics.quantiles(samples, n=20)[-1]
