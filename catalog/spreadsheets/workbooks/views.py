"""What a sheet shows of its cells: hidden rows and columns, and merged cells."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

from openpyxl.utils import get_column_letter

from catalog.spreadsheets.faults import refused

MAX_CELLS = 2_000_000
_MOST_NAMED = 12


@dataclass(frozen=True)
class Unseen:
    """Something that a cell holds and does not show. It neither sets a figure nor clears one."""


class Merge(NamedTuple):
    """Rows count from 1 and columns from 0. Both ends belong to it."""

    top: int
    bottom: int
    left: int
    right: int

    @property
    def columns(self) -> range:
        return range(self.left, self.right + 1)


class CellBudget:
    """A small file can describe a vast sheet, so cells are counted before they are made."""

    def __init__(self) -> None:
        self._left = MAX_CELLS

    def spend(self, cells: int) -> None:
        self._left -= cells
        if self._left < 0:
            raise refused("The file has more than 2 million cells. Copy the table to a new file.")


def is_empty(cell: object) -> bool:
    return cell is None or isinstance(cell, Unseen) or (isinstance(cell, str) and not cell.strip())


def column_letter(index: int) -> str:
    return get_column_letter(min(index + 1, 16_384))


@dataclass
class View:
    """A reader fills this in before it gives the first row."""

    merges: list[Merge] = field(default_factory=list)
    hidden_rows: set[int] = field(default_factory=set)
    hidden_columns: set[int] = field(default_factory=set)
    hides_zeros: bool = False
    _left_out: dict[str, dict[object, str]] = field(default_factory=dict)

    def hide_columns(self, first: int, last: int, budget: CellBudget) -> None:
        budget.spend(max(last - first, 0) // 100)
        self.hidden_columns.update(range(first, min(last, 16_383) + 1))

    def shown(
        self, rows: Iterable[tuple[int, Sequence[object]]]
    ) -> Iterator[tuple[int, Sequence[object]]]:
        """Yields the rows that show something. A merged cell's value stands in each of its rows."""
        for number, cells in self._merged(rows):
            if number in self.hidden_rows:
                if not all(map(is_empty, cells)):
                    self._leave_out("hidden row", number, str(number))
                continue
            for index, cell in enumerate(cells):
                if cell is None:
                    continue
                if index in self.hidden_columns:
                    if not is_empty(cell):
                        title = f" (“{cell.strip()[:40]}”)" if isinstance(cell, str) else ""
                        self._leave_out("hidden column", index, column_letter(index) + title)
                    cells[index] = None
                elif isinstance(cell, Unseen) or (
                    self.hides_zeros and isinstance(cell, float) and not cell
                ):
                    cells[index] = self._unseen(number, index)
            if not all(map(is_empty, cells)):
                yield number, cells

    def _merged(
        self, rows: Iterable[tuple[int, Sequence[object]]]
    ) -> Iterator[tuple[int, list[object]]]:
        budget, waiting = CellBudget(), sorted(self.merges, reverse=True)
        values: dict[Merge, object] = {}
        for number, row in rows:
            if all(cell is None for cell in row):
                continue
            cells = list(row)
            while waiting and waiting[-1].top <= number:
                merge = waiting.pop()
                has_value = merge.top == number and merge.left < len(cells)
                values[merge] = cells[merge.left] if has_value else None
            values = {merge: value for merge, value in values.items() if merge.bottom >= number}
            budget.spend(sum(len(merge.columns) for merge in values))
            below = {index for merge in values if merge.top < number for index in merge.columns}
            # A row with nothing but the lower part of merged cells is no row of its own.
            is_own = any(not is_empty(cell) and i not in below for i, cell in enumerate(cells))
            for merge, value in values.items():
                self._cover(number, cells, merge, value)
                if value is not None and (is_own or merge.top in self.hidden_rows):
                    visible = (i for i in merge.columns if i not in self.hidden_columns)
                    cells[next(visible, merge.left)] = value
            yield number, cells

    def _cover(self, number: int, cells: list[object], merge: Merge, value: object) -> None:
        cells += [None] * (merge.right + 1 - len(cells))
        for index in merge.columns:
            is_lost = not is_empty(cells[index]) and cells[index] != value
            cells[index] = self._unseen(number, index) if is_lost else None

    def _unseen(self, number: int, index: int) -> Unseen:
        name = f"{column_letter(index)}{number}"
        self._leave_out("hidden or covered cell", name, name)
        return Unseen()

    def _leave_out(self, kind: str, key: object, name: str) -> None:
        self._left_out.setdefault(kind, {}).setdefault(key, name)

    def notes(self, sheet_name: str) -> Iterator[str]:
        """Names what has been left out of the rows that were read so far."""
        for kind, names in self._left_out.items():
            listed = ", ".join([*names.values()][:_MOST_NAMED])
            if len(names) > _MOST_NAMED:
                listed += f" and {len(names) - _MOST_NAMED} more"
            what = f"{kind}s {listed} were" if len(names) > 1 else f"{kind} {listed} was"
            yield f"Sheet “{sheet_name}”: The {what} left out."
