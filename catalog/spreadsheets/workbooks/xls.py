"""Excel's format up to 2003."""

import datetime
import io
import struct
from collections.abc import Iterator
from typing import Any

import xlrd

from catalog.spreadsheets.faults import refusing
from catalog.spreadsheets.workbooks import sheets
from catalog.spreadsheets.workbooks.number_formats import look_of
from catalog.spreadsheets.workbooks.views import Merge, View

_FORMULA_RECORD, _NOT_CALCULATED_RECORD, _END_RECORD = 0x06, 0x5E, 0x0A
_TOKENS_AT, _EMPTY_TEXT_TOKEN = 22, b"\x17\x00"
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
        formulas = _formulas(sheet)
        rows = (
            [_cell(cell, formulas.get((r, c)), sheet.book) for c, cell in enumerate(row)]
            for r, row in enumerate(sheet.get_rows())
        )
        yield from view.shown(enumerate(rows, 1))


def _records(sheet: Any) -> Iterator[tuple[int, bytes]]:
    stream, position, record = sheet.book.mem, sheet.book._sh_abs_posn[sheet.number], None
    while record != _END_RECORD:
        record, length = struct.unpack_from("<HH", stream, position)
        position += 4 + length
        if record in (_FORMULA_RECORD, _NOT_CALCULATED_RECORD):
            yield record, stream[position - length : position]


def _formulas(sheet: Any) -> dict[tuple[int, ...], bool]:
    """By row and column, whether a formula was computed. xlrd gives only its value.

    A program that does not compute saves an empty text for every formula. That is believed only
    where another formula has a value, or where this one spells out an empty text.
    """
    records = list(_records(sheet))
    is_stale = any(record == _NOT_CALCULATED_RECORD for record, _ in records)
    tokens = {
        struct.unpack_from("<HH", d): d[_TOKENS_AT:] for r, d in records if r == _FORMULA_RECORD
    }
    has_values = any(sheet.cell_value(*place) != "" for place in tokens)
    return {
        place: not is_stale and (has_values or _EMPTY_TEXT_TOKEN in written)
        for place, written in tokens.items()
    }


def _cell(cell: Any, is_computed: bool | None, book: Any) -> object:
    if is_computed is False:
        return sheets.UncomputedFormula()
    match cell.ctype:
        case xlrd.XL_CELL_NUMBER | xlrd.XL_CELL_TEXT:
            style = book.format_map.get(book.xf_list[cell.xf_index].format_key)
            look = look_of(cell.value, getattr(style, "format_str", None) or "General")
            return sheets.formatted(cell.value, bool(is_computed), look)
        case xlrd.XL_CELL_DATE:
            return datetime.date.min
        case xlrd.XL_CELL_BOOLEAN:
            return bool(cell.value)
        case xlrd.XL_CELL_ERROR:
            return xlrd.error_text_from_code[cell.value]
    return None
