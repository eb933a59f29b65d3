"""OpenDocument spreadsheets, read as a stream so that repeated rows are counted, not made."""

import datetime
import zipfile
from collections.abc import Sequence
from xml.etree.ElementTree import Element

from defusedxml.ElementTree import iterparse

from catalog.spreadsheets.faults import refused
from catalog.spreadsheets.workbooks import sheets

_OFFICE, _TABLE, _TEXT, _STYLE, _NUMBER = (
    f"{{urn:oasis:names:tc:opendocument:xmlns:{name}:1.0}}"
    for name in ("office", "table", "text", "style", "datastyle")
)
_IS_ERROR = "{urn:org:documentfoundation:names:experimental:calc:xmlns:calcext:1.0}value-type"


def ods_sheets(archive: zipfile.ZipFile) -> list[sheets.Sheet]:
    reader = _Reader()
    for part in ("styles.xml", "content.xml"):
        if part in archive.namelist():
            with archive.open(part) as source:
                for _, element in iterparse(source):
                    reader.take(element)
    return reader.found


class _Reader:
    def __init__(self) -> None:
        self.found: list[sheets.Sheet] = []
        self._styles: dict[str | None, Element] = {}
        self._budget = sheets.CellBudget()
        self._start_sheet()

    def _start_sheet(self) -> None:
        self._rows: list[tuple[int, Sequence[object]]] = []
        self._merges: sheets.Merges = {}
        self._column_styles: list[tuple[int, str | None]] = []
        self._number = 1

    def take(self, element: Element) -> None:
        if element.tag == f"{_TABLE}table-row":
            self._add_row(element)
            element.clear()
        elif element.tag == f"{_TABLE}table-column":
            start = self._column_styles[-1][0] if self._column_styles else 0
            style_name = element.get(f"{_TABLE}default-cell-style-name")
            self._column_styles.append((start + _count(element, "columns-repeated"), style_name))
        elif element.tag == f"{_TABLE}table":
            style = self._styles.get(element.get(f"{_TABLE}style-name"), ())
            is_hidden = any(part.get(f"{_TABLE}display") == "false" for part in style)
            grid = sheets.filled_rows(self._rows, self._merges)
            self.found.append(sheets.Sheet(element.get(f"{_TABLE}name", ""), grid, is_hidden))
            self._start_sheet()
        elif element.tag.endswith("style") and (name := element.get(f"{_STYLE}name")):
            self._styles[name] = element

    def _add_row(self, row: Element) -> None:
        cells: list[object] = []
        index = 0
        self._budget.spend(len(row))
        for element in row:
            repeats = _count(element, "columns-repeated")
            if not sheets.is_empty(cell := self._cell(element, index)):
                self._budget.spend(index + repeats - len(cells))
                cells += [None] * (index - len(cells)) + [cell] * repeats
                last = self._number + _count(element, "rows-spanned") - 1
                if last > self._number:
                    self._merges.setdefault(self._number, {})[index] = last
            index += repeats
        repeats = _count(row, "rows-repeated")
        if cells:
            if len(self._rows) + repeats > sheets.MAX_ROWS + sheets.HEADER_WITHIN_ROWS:
                raise refused(sheets.TOO_MANY_ROWS)
            self._budget.spend(len(cells) * (repeats - 1))
            self._rows += [(self._number + offset, cells) for offset in range(repeats)]
        self._number += repeats

    def _cell(self, cell: Element, index: int) -> object:
        kind, is_formula = cell.get(f"{_OFFICE}value-type"), f"{_TABLE}formula" in cell.attrib
        shown = "\n".join(map(_text, cell.findall(f"{_TEXT}p")))
        if cell.get(_IS_ERROR) == "error" or shown.startswith(("#DIV", "#N", "#R", "#V", "Err:")):
            return shown or "#ERROR"
        if kind in ("float", "currency", "percentage") and f"{_OFFICE}value" in cell.attrib:
            is_percentage = kind == "percentage"
            number = sheets.SheetNumber.shown(
                float(cell.attrib[f"{_OFFICE}value"]),
                is_formula,
                self._places(cell, index) if is_formula and not is_percentage else None,
                "%"
                if is_percentage
                else cell.get(f"{_OFFICE}currency", shown.strip("0123456789.,")),
            )
            number.least_digits = len(shown) if shown.isdecimal() else 0
            number.is_percentage = is_percentage
            return number
        if kind in ("date", "time"):
            return datetime.date.min
        if kind == "boolean":
            return cell.get(f"{_OFFICE}boolean-value") == "true"
        if is_formula and not shown and cell.find(f"{_TEXT}p") is None:
            return sheets.UncomputedFormula()
        return shown or cell.get(f"{_OFFICE}string-value")

    def _places(self, cell: Element, index: int) -> int | None:
        of_column = next((name for end, name in self._column_styles if index < end), None)
        style = self._styles.get(cell.get(f"{_TABLE}style-name", of_column))
        data_style = None if style is None else style.get(f"{_STYLE}data-style-name")
        for part in self._styles.get(data_style, ()):
            if part.tag == f"{_NUMBER}number" and (places := part.get(f"{_NUMBER}decimal-places")):
                return min(int(places), 15)
        return None


def _count(element: Element, what: str) -> int:
    return max(int(element.get(f"{_TABLE}number-{what}", "1")), 1)


def _text(element: Element) -> str:
    spaces = {f"{_TEXT}s": " ", f"{_TEXT}tab": "\t", f"{_TEXT}line-break": "\n"}
    inner = (spaces.get(child.tag, _text(child)) + (child.tail or "") for child in element)
    return (element.text or "") + "".join(inner)
