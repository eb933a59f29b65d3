"""Excel's current format, read row by row."""

import io
import re
import warnings
from collections.abc import Iterator
from typing import Any
from xml.etree.ElementTree import Element

from defusedxml.ElementTree import iterparse
from openpyxl.reader.excel import ExcelReader
from openpyxl.utils import coordinate_to_tuple, range_boundaries

from catalog.spreadsheets.faults import refused, refusing
from catalog.spreadsheets.workbooks import sheets
from catalog.spreadsheets.workbooks.number_formats import UNKNOWN, look_of
from catalog.spreadsheets.workbooks.views import Merge, View

_LAST_ROW, _LAST_COLUMN = 1_048_576, 16_384
_LEAST_WIDTH, _LEAST_HEIGHT = 0.5, 2  # In characters, and in points.
_YES = ("1", "true")
# openpyxl takes this flag as set where a file does not have it.
_TO_BE_COMPUTED = re.compile(rb"""fullCalcOnLoad\s*=\s*["'](?:1|true)""")


def xlsx_sheets(content: bytes) -> list[sheets.Sheet]:
    reader: Any = ExcelReader(io.BytesIO(content), read_only=True, data_only=True)
    with warnings.catch_warnings(action="ignore"):
        reader.read()
    is_stale = bool(_TO_BE_COMPUTED.search(reader.archive.read(reader.parser.workbook_part_name)))
    budget = sheets.CellBudget()
    readers = [_SheetReader(sheet, is_stale, budget) for sheet in reader.wb.worksheets]
    return [
        sheets.Sheet(each.sheet.title, each.grid(), each.sheet.sheet_state != "visible", each.view)
        for each in readers
    ]


def _range(reference: str) -> Merge:
    left, top, right, bottom = range_boundaries(reference)
    return Merge(top or 1, bottom or _LAST_ROW, (left or 1) - 1, (right or _LAST_COLUMN) - 1)


def _is_hidden(element: Element, size: str, least: float) -> bool:
    return element.get("hidden") in _YES or float(element.get(size, least)) < least


class _SheetReader:
    """openpyxl gives the values. The rest it gives only after it has made every cell."""

    def __init__(self, sheet: Any, is_stale: bool, budget: sheets.CellBudget) -> None:
        self.sheet, self.view = sheet, View()
        self._is_stale, self._budget = is_stale, budget
        self._formulas: set[tuple[int, int]] = set()
        self._restyled: list[Merge] = []
        self._row = 0

    def grid(self) -> sheets.Grid:
        with refusing("The XLSX file is damaged. Save it as XLSX or CSV."):
            with self.sheet._get_source() as source:
                for _, element in iterparse(source):
                    self._take(element)
            yield from self.view.shown(self._rows())

    def _take(self, element: Element) -> None:
        match element.tag.rpartition("}")[2]:
            case "row":
                self._take_row(element)
                element.clear()
            case "col" if _is_hidden(element, "width", _LEAST_WIDTH):
                first, last = (int(element.attrib[end]) - 1 for end in ("min", "max"))
                self.view.hide_columns(first, last, self._budget)
            case "mergeCell":
                self.view.merges.append(_range(element.attrib["ref"]))
            case "sheetView":
                self.view.hides_zeros = element.get("showZeros", "1") not in _YES
            case "sheetCalcPr":
                self._is_stale |= element.get("fullCalcOnLoad") in _YES
            case "conditionalFormatting":
                styles = self.sheet.parent._differential_styles.styles
                keys = [int(rule.attrib["dxfId"]) for rule in element if "dxfId" in rule.attrib]
                if any(style.numFmt for key in keys for style in styles[key : key + 1]):
                    self._restyled += map(_range, element.get("sqref", "").split())

    def _take_row(self, row: Element) -> None:
        self._row, column = int(float(row.get("r", self._row + 1))), 0
        if _is_hidden(row, "ht", _LEAST_HEIGHT):
            self.view.hidden_rows.add(self._row)
        for cell in row:
            column = coordinate_to_tuple(name)[1] if (name := cell.get("r")) else column + 1
            if cell.find("{*}f") is not None:
                self._formulas.add((self._row, column - 1))

    def _rows(self) -> Iterator[tuple[int, list[object]]]:
        # Some programs write a wrong size into the sheet.
        self.sheet.reset_dimensions()
        for number, row in enumerate(self.sheet.iter_rows(), 1):
            if number > _LAST_ROW:
                raise refused(sheets.TOO_MANY_ROWS)
            if row:
                self._budget.spend(len(row) * (1 + len(self._restyled) // 100))
                yield number, [self._cell(cell, number, index) for index, cell in enumerate(row)]

    def _cell(self, cell: Any, number: int, index: int) -> object:
        value, is_formula = cell.value, (number, index) in self._formulas
        if is_formula and (self._is_stale or (value is None and cell.data_type != "str")):
            return sheets.UncomputedFormula()
        if type(value) not in (int, float, str) or cell.data_type == "e":
            return value
        # Which number format a condition gives is known only to a spreadsheet program.
        is_restyled = not isinstance(value, str) and any(
            r.top <= number <= r.bottom and r.left <= index <= r.right for r in self._restyled
        )
        look = UNKNOWN if is_restyled else look_of(value, cell.number_format)
        return sheets.formatted(value, is_formula, look)
