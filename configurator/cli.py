"""The `ringdrive` command: Django's own, with our settings."""

import atexit
import gc
import io
import os
import sys
from importlib.util import find_spec

from django.core.management import execute_from_command_line


def main() -> None:
    if not find_spec("fcntl"):
        raise SystemExit("Ringdrive runs on Linux, macOS or WSL. On Windows, start it inside WSL.")
    os.environ.setdefault("DJANGO_SETTINGS_MODULE", "configurator.settings")
    # Our arrays are tiny, and idle BLAS threads would cost every worker memory.
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
    if isinstance(sys.stdout, io.TextIOWrapper):
        # An umlaut in a report must not end a command on a terminal that lacks it.
        sys.stdout.reconfigure(errors="backslashreplace")
    # Python's last search for garbage would keep the user waiting for a third of a command's time.
    atexit.register(gc.freeze)
    execute_from_command_line(sys.argv)
