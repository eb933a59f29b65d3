"""Excel's current format, read row by row."""

import io
import re
import warnings
from collections.abc import Iterator
from typing import Any

from openpyxl import load_workbook
from openpyxl.utils import column_index_from_string

from catalog.spreadsheets.faults import refused, refusing
from catalog.spreadsheets.workbooks import sheets

_LAST_ROW = 1_048_576
_MERGE = re.compile(rb"""mergeCell\s+ref=["']([A-Z]{1,3})([0-9]{1,7}):[A-Z]{1,3}([0-9]{1,7})""")


def xlsx_sheets(content: bytes) -> list[sheets.Sheet]:
    with warnings.catch_warnings(action="ignore"):
        values, formulas = (
            load_workbook(io.BytesIO(content), read_only=True, data_only=data_only).worksheets
            for data_only in (True, False)
        )
    budget = sheets.CellBudget()
    return [
        sheets.Sheet(shown.title, _grid(shown, written, budget), shown.sheet_state != "visible")
        for shown, written in zip(values, formulas, strict=True)
    ]


def _grid(values: Any, formulas: Any, budget: sheets.CellBudget) -> sheets.Grid:
    with refusing("The XLSX file is damaged. Save it as XLSX or CSV."):
        yield from sheets.filled_rows(_rows(values, formulas, budget), _merges(values))


def _merges(sheet: Any) -> sheets.Merges:
    # openpyxl gives merged cells only after it has made every cell of every range.
    merges: sheets.Merges = {}
    with sheet._get_source() as source:
        for letters, first, last in _MERGE.findall(source.read()):
            index = column_index_from_string(letters.decode()) - 1
            merges.setdefault(int(first), {})[index] = int(last)
    return merges


def _rows(
    values: Any, formulas: Any, budget: sheets.CellBudget
) -> Iterator[tuple[int, list[object]]]:
    # Some programs write a wrong size into the sheet.
    values.reset_dimensions()
    formulas.reset_dimensions()
    pairs = zip(values.iter_rows(), formulas.iter_rows(), strict=True)
    for number, (row, written) in enumerate(pairs, 1):
        if number > _LAST_ROW:
            raise refused(sheets.TOO_MANY_ROWS)
        if row:
            budget.spend(len(row))
            yield number, [_cell(c, w.data_type == "f") for c, w in zip(row, written, strict=True)]


def _cell(cell: Any, is_formula: bool) -> object:
    if is_formula and cell.value is None and cell.data_type != "str":
        return sheets.UncomputedFormula()
    if type(cell.value) in (int, float):
        return sheets.SheetNumber.in_excel_format(cell.value, is_formula, cell.number_format)
    return cell.value
