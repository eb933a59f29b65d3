"""Dropping clients that stop sending or reading. Each would hold a thread for ever."""

import logging
import socket
import struct
import time
from contextlib import suppress
from typing import Any

from gunicorn.workers.gthread import ThreadWorker

LONGEST_SILENCE_S = 15


def limit_silence(listener: socket.socket) -> None:
    """Connections inherit these limits from the listener."""
    for direction in (socket.SO_RCVTIMEO, socket.SO_SNDTIMEO):
        listener.setsockopt(socket.SOL_SOCKET, direction, struct.pack("ll", LONGEST_SILENCE_S, 0))


def is_worth_logging(record: logging.LogRecord) -> bool:
    return not (record.exc_info and isinstance(record.exc_info[1], BlockingIOError))


class Worker(ThreadWorker):  # type: ignore[misc]
    def handle(self, conn: Any) -> Any:
        began_s = time.monotonic()
        stays_open = super().handle(conn)
        if not stays_open and time.monotonic() - began_s >= LONGEST_SILENCE_S:
            # Or gunicorn's main loop would wait 2 s for each of them to hang up.
            with suppress(OSError):
                conn.sock.shutdown(socket.SHUT_RD)
        return stays_open
