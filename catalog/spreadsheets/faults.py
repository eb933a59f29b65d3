"""What is wrong with a file, and where."""

from dataclasses import dataclass


@dataclass(frozen=True)
class Fault:
    cause: str
    row: int | None = None
    column: str = ""

    def __str__(self) -> str:
        if self.row is None:
            return self.cause
        return f"Row {self.row}{f', column {self.column}' if self.column else ''}: {self.cause}"


class FileRefusedError(ValueError):
    def __init__(self, *faults: Fault) -> None:
        super().__init__("\n".join(map(str, faults)))
        self.faults = faults


def refused(cause: str, row: int | None = None) -> FileRefusedError:
    return FileRefusedError(Fault(cause, row))
