"""Work that one process of the site does at a time, without keeping others from writing."""

import fcntl
from collections.abc import Iterator
from contextlib import contextmanager
from enum import IntEnum
from pathlib import Path

from django.db import connection


class Turn(IntEnum):
    """The values are the keys of PostgreSQL's advisory locks."""

    START = 0x52494E47
    ISSUING = 0x52494E48


@contextmanager
def in_turn(turn: Turn) -> Iterator[None]:
    """Waits for whoever has the turn. A process that dies gives it up."""
    if connection.vendor == "postgresql":
        with connection.cursor() as cursor:
            cursor.execute("SELECT pg_advisory_lock(%s)", [turn.value])
            try:
                yield
            finally:
                cursor.execute("SELECT pg_advisory_unlock(%s)", [turn.value])
    else:
        # Beside the database, which processes with different data folders may share.
        folder = Path(connection.settings_dict["NAME"]).parent
        with (folder / f"{turn.name.lower()}.lock").open("w") as lock:
            fcntl.flock(lock, fcntl.LOCK_EX)
            yield
