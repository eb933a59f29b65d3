"""Log lines without personal data."""

import logging
import traceback
from typing import Any


class ImpersonalFormatter(logging.Formatter):
    """An exception's own message may quote a name or an address, so only its kind is logged."""

    def __init__(self) -> None:
        super().__init__("{asctime} {levelname} {name}: {message}", style="{")

    def formatException(self, ei: Any) -> str:  # noqa: N802
        kind, _error, trace = ei
        return "".join(traceback.format_tb(trace)) + f"{kind.__module__}.{kind.__qualname__}"
