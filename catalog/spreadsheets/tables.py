"""Finding the header of each sheet, and giving each cell its column's name."""

import re
from collections import Counter
from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass, field, replace
from itertools import chain, islice

from catalog.spreadsheets.currencies import currencies_of
from catalog.spreadsheets.faults import Choices, ColumnChoice, Fault, FileRefusedError, refused
from catalog.spreadsheets.files import HEADER_WITHIN_ROWS, MAX_ROWS, is_empty, readings_of
from catalog.spreadsheets.headings import Heading, Headings, is_unit_of, squeezed, unit_spellings
from catalog.spreadsheets.items import looks_like_type
from catalog.spreadsheets.workbooks.sheets import TOO_MANY_ROWS, Sheet
from catalog.spreadsheets.workbooks.views import Unseen, column_letter
from catalog.spreadsheets.writing import plain

_MAX_COLUMNS = 200
_FOR_WORDS = re.compile("remark|comment|descr|bemerk|kommentar|beschreib", re.IGNORECASE)
_UNIT = re.compile(
    r"[(\[]?(?:in )?(?:[mck]?m|in|inch|k?g|lbs?|lbf|oz|(?:k|da)?N|m?N ?[cm]?m|m?s|sec|k?W|rpm"
    r"|[1U]/min|min[-⁻][1¹]|m{1,2}/(?:s|min)|k?g[ ·]?c?m[²2]|pcs|Stk\.?|Stück|[-–])[)\]]?",
    re.IGNORECASE,
)


@dataclass(frozen=True)
class Row:
    number: int
    cells: dict[str, object]
    sheet: str = ""
    headings: Mapping[str, tuple[int, Heading]] = field(default_factory=dict)
    """By column: its index in the sheet, and its heading."""
    texts: Sequence[str] = ()
    """Everything in the row, also in columns that are not ours."""
    stray_column: str = ""

    def fault(self, cause: str, column: str = "") -> Fault:
        index, heading = self.headings.get(column, (0, None))
        is_needed = heading and (self.sheet or squeezed(heading.title) != squeezed(column))
        cell = f"{column_letter(index)}{self.number}" if is_needed else ""
        return Fault(cause, self.number, column, self.sheet, cell)

    def note(self, what: str) -> str:
        return str(self.fault(what))


@dataclass(frozen=True)
class Table:
    rows: list[Row]
    faults: list[Fault]
    notes: list[str]
    choices: Choices = field(default_factory=Choices)
    key_column: str = ""
    unseen: list[str] = field(default_factory=list)
    """The notes on what the sheets hide. A refusal repeats them, since they may explain it."""


@dataclass(frozen=True)
class _Start:
    """The first rows of a sheet, and the one among them that is most like a header."""

    sheet: Sheet
    rows: list[tuple[int, Sequence[object]]]
    header_at: int
    score: int
    error: FileRefusedError | None


def read_table(
    content: bytes,
    columns: Collection[str],
    key_column: str,
    picks: Mapping[str, str] | None = None,
) -> Table:
    """The rows of every sheet whose header has `key_column`. The notes name all the rest."""
    readings = readings_of(content)
    reader = _TableReader(columns, key_column, picks or {}, readings.notes)
    starts = [reader.start_of(sheet) for sheet in readings.sheets]
    if not starts and (tried := [reader.start_of(Sheet("", grid)) for grid in readings.grids]):
        # With the wrong separator, a row is one cell and its quotation marks look broken.
        best = max(tried, key=lambda start: (start.score, len(_titles_at(start)), -start.header_at))
        starts = [best if _titles_at(best) else next((s for s in tried if s.error), best)]
    for start in starts:
        reader.read(start, is_alone=len(starts) == 1)
    table = reader.table
    table.unseen.extend(note for s in starts for note in s.sheet.view.notes(s.sheet.name))
    table.notes.extend(table.unseen)
    if not any(start.score for start in starts):
        cause = f"No header was found with “{key_column}” and at least one more of our columns."
        raise FileRefusedError(Fault(cause), *map(Fault, table.unseen), choices=table.choices)
    if not table.rows and not table.unseen:
        table.faults.append(Fault("The file has no rows below its header."))
    return table


def _titles(cells: Sequence[object]) -> dict[int, str]:
    filled = ((index, cell) for index, cell in enumerate(cells) if not is_empty(cell))
    return {i: " ".join(plain(cell).split())[:60] for i, cell in islice(filled, _MAX_COLUMNS)}


def _titles_at(start: _Start) -> dict[int, str]:
    titles = _titles(start.rows[start.header_at][1]) if start.rows else {}
    return titles if len(titles) > 1 else {}


class _TableReader:
    def __init__(
        self, columns: Collection[str], key_column: str, picks: Mapping[str, str], notes: list[str]
    ) -> None:
        self.table = Table([], [], notes, key_column=key_column)
        self._columns, self._key, self._picks = columns, key_column, picks
        self._headings = Headings(columns, picks)
        self._row_count = 0

    def start_of(self, sheet: Sheet) -> _Start:
        rows, error = [], None
        try:
            for row in islice(sheet.grid, 0 if sheet.is_hidden else HEADER_WITHIN_ROWS):
                rows.append(row)
        except FileRefusedError as caught:
            error = caught
        ranks: list[tuple[int, int]] = []
        for _, cells in rows:
            titles = _titles(cells).values()
            if self._is_header(cells):
                return _Start(sheet, rows, len(ranks), 2, error)
            meant = {self._headings.certain(t).column or self._headings.likely(t) for t in titles}
            is_likely = self._key in meant and len(meant - {""}) > 1
            ranks.append((is_likely, len(titles)))
        best = max(ranks, default=(0, 0))
        return _Start(sheet, rows, ranks.index(best) if ranks else 0, best[0], error)

    def _is_header(self, cells: Sequence[object]) -> bool:
        texts = (title for title in _titles(cells).values() if not title.isdigit())
        found = {self._headings.certain(title).column for title in texts} - {""}
        return self._key in found and len(found) > 1

    def read(self, start: _Start, *, is_alone: bool) -> None:
        name, notes = start.sheet.name, self.table.notes
        if start.error:
            raise start.error
        if not start.score:
            why = f"it has no header with “{self._key}” and another of our columns"
            why = "it is hidden" if start.sheet.is_hidden else why if start.rows else "it is empty"
            notes.append(f"Sheet “{name}” was left out: {why}.")
            for title in _titles_at(start).values():
                self._offer(Heading(title))
            return
        if not is_alone:
            notes.append(f"Sheet “{name}” was read.")
        for number, cells in start.rows[: start.header_at]:
            notes.append(left_out(Row(number, {}, name, texts=[*_titles(cells).values()])))
        sections: list[list[tuple[int, Sequence[object]]]] = []
        for number, cells in chain(start.rows[start.header_at :], start.sheet.grid):
            has_figure = any(isinstance(c, float) or str(c).isdigit() for c in cells)
            is_further = sections and len(sections[-1]) > 1 and not has_figure
            if not sections or (is_further and self._is_header(cells)):
                sections.append([])
            self._row_count += bool(sections[-1]) or len(sections) > 1
            if self._row_count > MAX_ROWS:
                raise refused(TOO_MANY_ROWS)
            sections[-1].append((number, cells))
        for (number, cells), *rows in sections:
            self._section(Row(number, {}, name), cells, rows)

    def _section(
        self, header: Row, top: Sequence[object], rows: list[tuple[int, Sequence[object]]]
    ) -> None:
        titles = _titles(top)
        units = _units(titles, rows[0][1]) if rows else {}
        if units:
            self.table.notes.append(replace(header, number=rows.pop(0)[0]).note("Read as units."))
        found = {i: self._headings.certain(title, units.get(i, "")) for i, title in titles.items()}
        ours = self._settled(header, found, units, self._descriptions(found, rows))
        if (
            not any(heading.column == self._key for heading in ours.values())
            and not self.table.faults
        ):
            self.table.faults.append(header.fault(f"The column “{self._key}” is missing."))
        shared = {heading.column: (i, heading) for i, heading in ours.items()}
        # A row with several prices is read once for each.
        layouts = [shared | {"price": (i, h)} for i, h in ours.items() if h.column == "price"]
        for number, cells in rows:
            texts = _titles(cells)
            stray = _stray(cells, top, ours, is_text=not header.sheet)
            stray_column = "" if stray is None else column_letter(stray)
            for layout in layouts or [shared]:
                named = {c: cells[i] if i < len(cells) else None for c, (i, _) in layout.items()}
                if not isinstance(named.get(self._key), Unseen):
                    seen = {c: cell for c, cell in named.items() if not isinstance(cell, Unseen)}
                    row = Row(number, seen, header.sheet, layout, [*texts.values()], stray_column)
                    self.table.rows.append(row)

    def _descriptions(
        self, found: dict[int, Heading], rows: list[tuple[int, Sequence[object]]]
    ) -> set[int]:
        """Of several columns that may be the type, returns those that hold no types."""
        named = {index for index, heading in found.items() if heading.column == "type"}
        if len(named) < 2 or any(found[index].title in self._picks for index in named):
            return set()
        with_types = {
            index
            for index in named
            if any(looks_like_type(plain(cells[index])) for _, cells in rows if index < len(cells))
        }
        return named - with_types if with_types else set()

    def _settled(
        self, header: Row, found: dict[int, Heading], units: dict[int, str], others: set[int]
    ) -> dict[int, Heading]:
        """Our columns by index. Our own name for a column goes before any other."""
        found = found | {index: Heading(found[index].title) for index in others}
        exact = {h.meaning for h in found.values() if self._is_exact(h)}
        ours = {
            index: heading
            for index, heading in found.items()
            if heading.column and (self._is_exact(heading) or heading.meaning not in exact)
        }
        counts = Counter(heading.meaning for heading in ours.values())
        present = {h.column for h in ours.values() if (h.quantity or 1) == 1}
        for index, heading in found.items():
            cause, unit = "", units.get(index, "").strip("-–")
            if index not in ours:
                likely = self._headings.likely(heading.title)
                heading = Heading(heading.title, likely="" if likely in present else likely)
            if heading.likely:
                cause = f"There is no such column. Is it “{heading.likely}”?"
                if spellings := unit_spellings(heading.likely):
                    cause += f" Its figures must be in {spellings[0]}."
            elif counts[heading.meaning] > 1:
                cause = f"The column “{heading.meaning}” stands twice. Leave one out."
            elif unit and unit_spellings(heading.column) and not is_unit_of(heading.column, unit):
                cause = f"This column takes {unit_spellings(heading.column)[0]}, not {unit}."
            if cause:
                self.table.faults.append(header.fault(cause, heading.title))
            elif not heading.column:
                self._note_once(f"Column “{heading.title}” was left out.")
            elif heading.meaning != heading.column or squeezed(heading.title) != squeezed(
                heading.column
            ):
                self._note_once(f"Column “{heading.title}” was read as {heading.meaning}.")
            self._offer(heading)
        return ours

    def _is_exact(self, heading: Heading) -> bool:
        return heading.title in self._picks or squeezed(heading.title) == squeezed(heading.column)

    def _note_once(self, note: str) -> None:
        if note not in self.table.notes:
            self.table.notes.append(note)

    def _offer(self, heading: Heading) -> None:
        options = list(self._columns)
        if "price" in options and (quantity := re.search("[1-9][0-9]{0,4}", heading.title)):
            options.append(f"price {quantity[0]}+")
        found = heading.meaning or ("choose…" if heading.likely else "left out")
        choice = ColumnChoice(heading.title, found, self._picks.get(heading.title, ""), options)
        if len(self.table.choices.columns) < _MAX_COLUMNS:
            self.table.choices.columns.setdefault(heading.title, choice)


def _stray(
    cells: Sequence[object], top: Sequence[object], ours: Collection[int], *, is_text: bool
) -> int | None:
    """A cell without a title, or one into which a decimal comma seems to have pushed digits."""
    for index, cell in enumerate(cells):
        if index in ours or is_empty(cell):
            continue
        if index >= len(top) or is_empty(top[index]):
            return index
        is_split = is_text and index - 1 in ours and f"{cells[index - 1]}{cell}".isdigit()
        is_suspect = len(cells) > len(top) or _FOR_WORDS.search(str(top[index]))
        if is_split and is_suspect and cells[index - 1]:
            return index
    return None


def _units(titles: dict[int, str], cells: Sequence[object]) -> dict[int, str]:
    """The row below the header, if it holds only units. A merged heading may reach into it."""
    texts = {i: text for i, text in _titles(cells).items() if text != titles.get(i)}
    are_units = all(_UNIT.fullmatch(t) or currencies_of(t.strip("()[]")) for t in texts.values())
    return texts if are_units else {}


def left_out(row: Row) -> str:
    return row.note(f"Left out: “{' | '.join(row.texts)[:80]}”.")
