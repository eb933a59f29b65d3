"""What is wrong with a file, and where."""

from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass, field


@dataclass(frozen=True)
class Fault:
    cause: str
    row: int | None = None
    column: str = ""
    sheet: str = ""
    cell: str = ""

    def __str__(self) -> str:
        if self.row is None:
            return self.cause
        place = f"Sheet “{self.sheet}”, row {self.row}" if self.sheet else f"Row {self.row}"
        place += f", column {self.column}" if self.column else ""
        place += f" (cell {self.cell})" if self.cell else ""
        return f"{place}: {self.cause}"


@dataclass(frozen=True)
class ColumnChoice:
    title: str
    read_as: str
    picked: str
    options: list[str]


@dataclass(frozen=True)
class Choices:
    """What the editor can settle in the preview, without editing the file."""

    columns: dict[str, ColumnChoice] = field(default_factory=dict)
    currencies: list[str] = field(default_factory=list)


class FileRefusedError(ValueError):
    def __init__(self, *faults: Fault, choices: Choices | None = None) -> None:
        super().__init__("\n".join(map(str, faults)))
        self.choices = choices or Choices()
        self.faults = faults


def refused(cause: str, row: int | None = None) -> FileRefusedError:
    return FileRefusedError(Fault(cause, row))


@contextmanager
def refusing(cause: str) -> Iterator[None]:
    """The libraries that read workbooks have no one error for a damaged file."""
    try:
        yield
    except FileRefusedError:
        raise
    except Exception as error:
        raise refused(cause) from error
