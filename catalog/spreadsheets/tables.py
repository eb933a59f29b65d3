"""Finding the header in a file, and giving each cell its column's name."""

import re
from collections.abc import Collection, Sequence
from dataclasses import dataclass
from itertools import islice

from openpyxl.utils import get_column_letter

from catalog.spreadsheets.faults import Fault, FileRefusedError, refused
from catalog.spreadsheets.files import HEADER_WITHIN_ROWS, MAX_ROWS, Grid, is_empty, readings_of


@dataclass(frozen=True)
class Row:
    number: int
    cells: dict[str, object]


@dataclass(frozen=True)
class Table:
    rows: list[Row]
    faults: list[Fault]
    notes: list[str]


def _squeezed(title: object) -> str:
    return re.sub(r"[\W_]", "", str(title or "").casefold())


def read_table(content: bytes, columns: Collection[str], key_column: str) -> Table:
    """The first table whose header has `key_column`. Titles and empty rows are passed over."""
    known = {_squeezed(column): column for column in columns}
    readings = readings_of(content)
    unreadable: FileRefusedError | None = None
    for grid in readings.grids:
        try:
            header = _header(grid, key_column)
        except FileRefusedError as error:
            # With the wrong separator, quotation marks look broken.
            unreadable = unreadable or error
            continue
        if header:
            rows, faults = _rows(grid, *header, known)
            return Table(rows, faults, readings.notes)
    raise unreadable or refused(
        f"No header was found with “{key_column}” and at least one more column."
    )


def _header(grid: Grid, key_column: str) -> tuple[int, Sequence[object]] | None:
    for number, cells in islice(grid, HEADER_WITHIN_ROWS):
        titles = [_squeezed(cell) for cell in cells if not is_empty(cell)]
        if len(titles) > 1 and _squeezed(key_column) in titles:
            return number, cells
    return None


def _rows(
    grid: Grid, header_number: int, titles: Sequence[object], known: dict[str, str]
) -> tuple[list[Row], list[Fault]]:
    faults: list[Fault] = []
    positions: dict[str, int] = {}
    titled = {index for index, title in enumerate(titles) if not is_empty(title)}
    for index in sorted(titled):
        column = known.get(_squeezed(titles[index]))
        if column is None or column in positions:
            cause = "This column stands twice." if column else "There is no such column."
            faults.append(Fault(cause, header_number, str(titles[index]).strip()[:60]))
        else:
            positions[column] = index
    rows: list[Row] = []
    for number, cells in grid:
        if len(rows) == MAX_ROWS:
            raise refused("The file has more than 10,000 rows.")
        stray = next(
            (i for i, cell in enumerate(cells) if i not in titled and not is_empty(cell)), None
        )
        if stray is not None:
            cause = "This cell has no column title. Has a decimal comma split a number?"
            faults.append(Fault(cause, number, get_column_letter(min(stray + 1, 16_384))))
        rows.append(
            Row(
                number,
                {name: cells[i] if i < len(cells) else None for name, i in positions.items()},
            )
        )
    if not rows:
        faults.append(Fault("The file has no rows below its header."))
    return rows, faults
