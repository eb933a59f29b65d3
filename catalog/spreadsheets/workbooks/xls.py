"""Excel's format up to 2003."""

import datetime
import io
import re
import struct
from collections.abc import Iterator
from typing import Any

import xlrd

from catalog.spreadsheets.faults import refusing
from catalog.spreadsheets.workbooks import sheets
from catalog.spreadsheets.workbooks.number_formats import UNKNOWN, Look, look_of
from catalog.spreadsheets.workbooks.views import Merge, View

_FORMULA_RECORD, _NOT_CALCULATED_RECORD, _END_RECORD = 0x06, 0x5E, 0x0A
_TOKENS_AT = {_FORMULA_RECORD: 22, 0x04BC: 10}  # The second is a formula that cells share.
# The same bytes after a reference or a whole number are row 24, or 23.
_EMPTY_TEXT = re.compile(rb"(?<![\x1e\x24\x25\x44\x45\x64\x65])\x17\x00[\x00\x01]")
_LEAST_WIDTH, _LEAST_HEIGHT = 128, 40  # Half a character, and two points.


def xls_sheets(content: bytes) -> list[sheets.Sheet]:
    book = xlrd.open_workbook(
        file_contents=content,
        formatting_info=True,
        on_demand=True,
        ragged_rows=True,
        logfile=io.StringIO(),
    )
    budget, found = sheets.CellBudget(), []
    for index in range(book.nsheets):
        sheet = book.sheet_by_index(index)
        budget.spend(sheet.nrows + sum(map(sheet.row_len, range(sheet.nrows))))
        view = _view(sheet)
        found.append(sheets.Sheet(sheet.name, _grid(sheet, view), bool(sheet.visibility), view))
    return found


def _view(sheet: Any) -> View:
    return View(
        [Merge(top + 1, bottom, left, end - 1) for top, bottom, left, end in sheet.merged_cells],
        {r + 1 for r, row in sheet.rowinfo_map.items() if row.hidden or row.height < _LEAST_HEIGHT},
        {c for c, col in sheet.colinfo_map.items() if col.hidden or col.width < _LEAST_WIDTH},
        hides_zeros=not sheet.show_zero_values,
    )


def _grid(sheet: Any, view: View) -> sheets.Grid:
    with refusing("The XLS file is damaged. Save it as XLSX or CSV."):
        formulas = _Formulas(sheet)
        rows = (
            [
                _cell(cell, formulas if (r, c) in formulas.places else None, sheet.book)
                for c, cell in enumerate(row)
            ]
            for r, row in enumerate(sheet.get_rows())
        )
        yield from view.shown(enumerate(rows, 1))


def _records(sheet: Any) -> Iterator[tuple[int, bytes]]:
    stream, position, record = sheet.book.mem, sheet.book._sh_abs_posn[sheet.number], None
    while record != _END_RECORD:
        record, length = struct.unpack_from("<HH", stream, position)
        position += 4 + length
        if record in (*_TOKENS_AT, _NOT_CALCULATED_RECORD):
            yield record, stream[position - length : position]


class _Formulas:
    """xlrd gives a formula's value, but says neither that it is one nor that it was computed."""

    def __init__(self, sheet: Any) -> None:
        records = list(_records(sheet))
        self.places = {struct.unpack_from("<HH", d) for r, d in records if r == _FORMULA_RECORD}
        spelled = [
            bool(_EMPTY_TEXT.search(d, _TOKENS_AT[r])) for r, d in records if r in _TOKENS_AT
        ]
        # LibreOffice saves an empty text as 0 where the cell has a number format.
        self.zero_may_be_empty = any(spelled)
        # A program that does not compute saves an empty text for every formula.
        has_values = any(sheet.cell_value(*place) != "" for place in self.places)
        is_stale = any(record == _NOT_CALCULATED_RECORD for record, _ in records)
        self.are_computed = not is_stale and (has_values or all(spelled))


def _cell(cell: Any, formulas: _Formulas | None, book: Any) -> object:
    """`formulas` is None for a cell that was typed."""
    if formulas and not formulas.are_computed:
        return sheets.UncomputedFormula()
    match cell.ctype:
        case xlrd.XL_CELL_NUMBER | xlrd.XL_CELL_TEXT:
            style = book.format_map.get(book.xf_list[cell.xf_index].format_key)
            look = look_of(cell.value, getattr(style, "format_str", None) or "General")
            if formulas and formulas.zero_may_be_empty and cell.value == 0 and look != Look():
                look = UNKNOWN
            return sheets.formatted(cell.value, formulas is not None, look)
        case xlrd.XL_CELL_DATE:
            return datetime.date.min
        case xlrd.XL_CELL_BOOLEAN:
            return bool(cell.value)
        case xlrd.XL_CELL_ERROR:
            return xlrd.error_text_from_code[cell.value]
    return None
