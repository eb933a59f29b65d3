"""Excel's format up to 2003."""

import datetime
import io
import struct
from collections.abc import Iterator
from typing import Any

import xlrd

from catalog.spreadsheets.faults import refusing
from catalog.spreadsheets.workbooks import sheets

_FORMULA_RECORD, _END_RECORD = 0x06, 0x0A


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
        found.append(sheets.Sheet(sheet.name, _grid(sheet), bool(sheet.visibility)))
    return found


def _grid(sheet: Any) -> sheets.Grid:
    with refusing("The XLS file is damaged. Save it as XLSX or CSV."):
        merges: sheets.Merges = {}
        for above, last, column, _ in sheet.merged_cells:
            merges.setdefault(above + 1, {})[column] = last
        formulas = set(_formula_cells(sheet))
        rows = (
            [_cell(cell, (r, c) in formulas, sheet.book) for c, cell in enumerate(row)]
            for r, row in enumerate(sheet.get_rows())
        )
        yield from sheets.filled_rows(enumerate(rows, 1), merges)


def _formula_cells(sheet: Any) -> Iterator[tuple[int, ...]]:
    """xlrd gives a formula's value, but does not say that it is one."""
    stream, position, record = sheet.book.mem, sheet.book._sh_abs_posn[sheet.number], None
    while record != _END_RECORD:
        record, length = struct.unpack_from("<HH", stream, position)
        if record == _FORMULA_RECORD:
            yield struct.unpack_from("<HH", stream, position + 4)
        position += 4 + length


def _cell(cell: Any, is_formula: bool, book: Any) -> object:
    match cell.ctype:
        case xlrd.XL_CELL_NUMBER:
            style = book.format_map.get(book.xf_list[cell.xf_index].format_key)
            number_format = getattr(style, "format_str", None) or "General"
            return sheets.SheetNumber.in_excel_format(cell.value, is_formula, number_format)
        case xlrd.XL_CELL_DATE:
            return datetime.date.min
        case xlrd.XL_CELL_BOOLEAN:
            return bool(cell.value)
        case xlrd.XL_CELL_ERROR:
            return xlrd.error_text_from_code[cell.value]
    return sheets.UncomputedFormula() if is_formula and not cell.value else cell.value
