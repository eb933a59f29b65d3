"""PDF work, bounded in number and time.

Each web process has a renderer as a child process, and a second one for long documents. That
keeps rendering away from the lock that Python's threads share, lets a stuck rendering be killed,
and gives its memory back.
"""

import hashlib
import logging
import os
import socket
import subprocess
import sys
import threading
from contextlib import ExitStack
from dataclasses import astuple, dataclass
from functools import cache
from multiprocessing.connection import Connection
from pathlib import Path

from django.conf import settings

logger = logging.getLogger(__name__)

MOST_JOBS_IN_LINE = 4
LONGEST_WAIT_S = 60.0
LONGEST_RENDERING_S = 180.0
"""By the clock, for a renderer that hangs. It limits its processor time itself."""
_JOBS_PER_RENDERER = 100
_PROGRAM = Path(__file__).with_name("pdf_renderer.py")


class PdfBusyError(RuntimeError):
    """No PDF can be made right now; asking again shortly may work."""


class PdfFailedError(RuntimeError):
    """The renderer has crashed on this document or has run out of time."""


@dataclass(frozen=True)
class Job:
    html: str
    letter_paper: bool = False
    logo_png: bytes = b""
    most_pages: int | None = None

    def fingerprint(self) -> str:
        return hashlib.sha256(repr((astuple(self), _style_sheet())).encode()).hexdigest()


@cache
def _style_sheet() -> str:
    return (settings.RESOURCE_DIR / "static" / "css" / "pdf.css").read_text("utf-8")


class _Child:
    def __init__(self) -> None:
        ours, theirs = socket.socketpair()
        with theirs:
            arguments = [str(_PROGRAM), str(theirs.fileno()), str(settings.RESOURCE_DIR / "static")]
            self.process = subprocess.Popen(
                [sys.executable, "-P", *arguments],
                pass_fds=[theirs.fileno()],
                stdin=subprocess.DEVNULL,
                env=os.environ | {"PYTHONPATH": os.pathsep.join(sys.path)},
            )
        self.connection, self.jobs_done = Connection(ours.detach()), 0

    def render(self, job: Job) -> bytes:
        self.connection.send(astuple(job))
        if not self.connection.poll(LONGEST_RENDERING_S):
            raise TimeoutError
        self.jobs_done += 1
        return self.connection.recv_bytes()

    def stop(self, *, at_once: bool) -> None:
        self.connection.close()
        if at_once:
            self.process.kill()
        threading.Thread(target=self.process.wait, daemon=True).start()


class _Lane:
    """One renderer, which is started on first use, and the line of those who wait for it."""

    def __init__(self) -> None:
        self._line = threading.BoundedSemaphore(MOST_JOBS_IN_LINE)
        self._turn = threading.Lock()
        self._child: _Child | None = None

    def render(self, job: Job, *, patient: bool) -> bytes:
        with ExitStack() as held:
            if not patient:
                if not self._line.acquire(blocking=False):
                    raise PdfBusyError
                held.callback(self._line.release)
            if not self._turn.acquire(timeout=LONGEST_RENDERING_S if patient else LONGEST_WAIT_S):
                raise PdfBusyError
            held.callback(self._turn.release)
            return self._rendered(job)

    def _rendered(self, job: Job) -> bytes:
        if self._child is None or self._child.process.poll() is not None:
            self._child = _Child()
        try:
            pdf = self._child.render(job)
        except (OSError, EOFError) as error:
            logger.error("The PDF renderer was stopped: %s", type(error).__name__)
            self._child.stop(at_once=True)
            self._child = None
            raise PdfFailedError from error
        if self._child.jobs_done >= _JOBS_PER_RENDERER:
            self._child.stop(at_once=False)
            self._child = _Child()
        return pdf


_short_lane, _long_lane = _Lane(), _Lane()


def render_pdf(job: Job, *, patient: bool = False, is_long: bool = False) -> bytes:
    """Raises `PdfBusyError` at once if the line is full. Issuing is `patient`, and waits.

    A document that `is_long` takes seconds, so it has a line of its own.
    """
    return (_long_lane if is_long else _short_lane).render(job, patient=patient)
