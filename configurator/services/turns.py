"""Work that one process of the site does at a time, without keeping others from writing."""

import fcntl
from collections.abc import Iterator
from contextlib import contextmanager
from enum import IntEnum
from pathlib import Path

from django.db import OperationalError, connection, transaction
from psycopg.errors import LockNotAvailable


class Turn(IntEnum):
    """The values are the keys of PostgreSQL's advisory locks."""

    START = 0x52494E47
    ISSUING = 0x52494E48


LONGEST_WAIT_S = {Turn.START: 300, Turn.ISSUING: 60}


class TurnNotFreeError(OperationalError):
    """PostgreSQL has not given the turn in time."""


@contextmanager
def in_turn(turn: Turn) -> Iterator[None]:
    """Waits for whoever has the turn. A process that dies gives it up."""
    if connection.vendor == "postgresql":
        _lock(turn)
        try:
            yield
        finally:
            with connection.cursor() as cursor:
                cursor.execute("SELECT pg_advisory_unlock(%s)", [turn.value])
    else:
        # Beside the database, which processes with different data folders may share.
        folder = Path(connection.settings_dict["NAME"]).parent
        with (folder / f"{turn.name.lower()}.lock").open("w") as lock:
            fcntl.flock(lock, fcntl.LOCK_EX)
            yield


def _lock(turn: Turn) -> None:
    """The wait is bounded, since a pooler can leave the lock with a session that nobody owns."""
    try:
        with transaction.atomic(), connection.cursor() as cursor:
            cursor.execute(
                "SELECT set_config('lock_timeout', %s, true)", [f"{LONGEST_WAIT_S[turn]}s"]
            )
            cursor.execute("SELECT pg_advisory_lock(%s)", [turn.value])
    except OperationalError as error:
        if not isinstance(error.__cause__, LockNotAvailable):
            raise
        raise TurnNotFreeError(
            f"Another session has held the {turn.name.lower()} lock for {LONGEST_WAIT_S[turn]} s. "
            "If no other process is at work, a pooler such as PgBouncer has kept the lock: "
            "set it to session pooling and restart it."
        ) from error
