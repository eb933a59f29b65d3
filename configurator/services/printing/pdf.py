"""PDF work, bounded in number and time.

Each web process has one renderer as a child process. That keeps rendering away from the lock
that Python's threads share, lets a stuck rendering be killed, and gives its memory back.
"""

import hashlib
import logging
import os
import socket
import subprocess
import sys
import threading
from dataclasses import astuple, dataclass
from functools import cache
from multiprocessing.connection import Connection
from pathlib import Path

from django.conf import settings

logger = logging.getLogger(__name__)

MOST_JOBS_IN_LINE = 4
LONGEST_RENDERING_S = 180.0
"""By the clock, for a renderer that hangs. It limits its processor time itself."""
_JOBS_PER_RENDERER = 100
_PROGRAM = Path(__file__).with_name("pdf_renderer.py")


class PdfBusyError(RuntimeError):
    """No PDF can be made right now; asking again shortly may work."""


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


_line = threading.BoundedSemaphore(MOST_JOBS_IN_LINE)
_turn = threading.Lock()
_child: _Child | None = None


def render_pdf(job: Job, *, patient: bool = False) -> bytes:
    """Raises `PdfBusyError` at once if the line is full. Issuing is `patient`, and waits."""
    if patient:
        return _in_turn(job)
    if not _line.acquire(blocking=False):
        raise PdfBusyError
    try:
        return _in_turn(job)
    finally:
        _line.release()


def _in_turn(job: Job) -> bytes:
    global _child
    if not _turn.acquire(timeout=LONGEST_RENDERING_S):
        raise PdfBusyError
    try:
        if _child is None or _child.process.poll() is not None:
            _child = _Child()
        try:
            pdf = _child.render(job)
        except (OSError, EOFError) as error:
            logger.error("The PDF renderer was stopped: %s", type(error).__name__)
            _child.stop(at_once=True)
            _child = None
            raise PdfBusyError from error
        if _child.jobs_done >= _JOBS_PER_RENDERER:
            _child.stop(at_once=False)
            _child = _Child()
        return pdf
    finally:
        _turn.release()
