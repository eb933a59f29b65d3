"""OpenDocument spreadsheets, read as a stream so that repeated rows are counted, not made."""

import datetime
import re
import zipfile
from bisect import bisect_right
from collections.abc import Sequence
from xml.etree.ElementTree import Element

from defusedxml.ElementTree import iterparse

from catalog.spreadsheets.faults import refused
from catalog.spreadsheets.workbooks import sheets
from catalog.spreadsheets.workbooks.number_formats import Look
from catalog.spreadsheets.workbooks.ods_styles import OFFICE, STYLE, TABLE, TEXT, Styles
from catalog.spreadsheets.workbooks.views import Merge, Unseen, View

_IS_ERROR = "{urn:org:documentfoundation:names:experimental:calc:xmlns:calcext:1.0}value-type"
_HIDES_ZEROS = re.compile(rb"""["']ShowZeroValues["'][^>]*>false<""")
_DEFAULT_STYLE = f"{TABLE}default-cell-style-name"


def ods_sheets(archive: zipfile.ZipFile) -> list[sheets.Sheet]:
    parts = archive.namelist()
    settings = archive.read("settings.xml") if "settings.xml" in parts else b""
    reader = _Reader(hides_zeros=bool(_HIDES_ZEROS.search(settings)))
    for part in filter(parts.__contains__, ("styles.xml", "content.xml")):
        with archive.open(part) as source:
            for _, element in iterparse(source):
                reader.take(element)
    return reader.found


class _Reader:
    def __init__(self, *, hides_zeros: bool) -> None:
        self.found: list[sheets.Sheet] = []
        self._styles, self._budget = Styles(), sheets.CellBudget()
        self._hides_zeros = hides_zeros
        self._start_sheet()

    def _start_sheet(self) -> None:
        self._rows: list[tuple[int, Sequence[object]]] = []
        self._view = View(hides_zeros=self._hides_zeros)
        self._column_styles: list[tuple[int, str | None]] = []
        self._number = 1

    def take(self, element: Element) -> None:
        if element.tag == f"{TABLE}table-row":
            self._add_row(element)
            element.clear()
        elif element.tag == f"{TABLE}table-column":
            start = self._column_styles[-1][0] if self._column_styles else 0
            end = start + _count(element, "columns-repeated")
            self._column_styles.append((end, element.get(_DEFAULT_STYLE)))
            if _is_hidden(element):
                self._view.hide_columns(start, end - 1, self._budget)
        elif element.tag == f"{TABLE}table":
            is_hidden = self._styles.hides_sheet(element.get(f"{TABLE}style-name"))
            name, grid = element.get(f"{TABLE}name", ""), self._view.shown(self._rows)
            self.found.append(sheets.Sheet(name, grid, is_hidden, self._view))
            self._start_sheet()
        elif element.tag.endswith("style") and f"{STYLE}name" in element.attrib:
            self._styles.take(element)

    def _add_row(self, row: Element) -> None:
        cells: list[object] = []
        spans: list[tuple[int, int, int]] = []
        index = 0
        self._budget.spend(len(row))
        for element in row:
            repeats = _count(element, "columns-repeated")
            cell = self._cell(element, row.get(_DEFAULT_STYLE), index)
            if isinstance(cell, Unseen) or not sheets.is_empty(cell):
                self._budget.spend(index + repeats - len(cells))
                cells += [None] * (index - len(cells)) + [cell] * repeats
            below, beside = (_count(element, f"{way}-spanned") - 1 for way in ("rows", "columns"))
            if below or beside:
                spans.append((below, index, index + beside))
            index += repeats
        repeats = _count(row, "rows-repeated")
        numbers = range(self._number, self._number + (repeats if cells else 1))
        if cells:
            if len(self._rows) + repeats > sheets.MAX_ROWS + sheets.HEADER_WITHIN_ROWS:
                raise refused(sheets.TOO_MANY_ROWS)
            self._budget.spend((len(cells) + len(spans)) * (repeats - 1))
            self._rows += [(number, cells) for number in numbers]
        self._view.merges += [Merge(n, n + below, *ends) for n in numbers for below, *ends in spans]
        if _is_hidden(row):
            self._view.hidden_rows.update(numbers)
        self._number += repeats

    def _cell(self, cell: Element, row_style: str | None, index: int) -> object:
        kind, is_formula = cell.get(f"{OFFICE}value-type"), f"{TABLE}formula" in cell.attrib
        shown = "\n".join(map(_text, cell.findall(f"{TEXT}p")))
        if cell.get(_IS_ERROR) == "error" or shown.startswith(("#DIV", "#N", "#R", "#V", "Err:")):
            return shown or "#ERROR"
        if kind in ("date", "time"):
            return datetime.date.min
        if kind == "boolean":
            return cell.get(f"{OFFICE}boolean-value") == "true"
        value: float | str = cell.get(f"{OFFICE}string-value") or shown
        if kind in ("float", "currency", "percentage") and f"{OFFICE}value" in cell.attrib:
            value = float(cell.attrib[f"{OFFICE}value"])
        elif not value:
            is_uncomputed = is_formula and cell.find(f"{TEXT}p") is None
            return sheets.UncomputedFormula() if is_uncomputed else None
        place = bisect_right(self._column_styles, index, key=lambda column: column[0])
        of_column = self._column_styles[place][1] if place < len(self._column_styles) else None
        style = cell.get(f"{TABLE}style-name") or row_style or of_column or "Default"
        currency = cell.get(f"{OFFICE}currency", "")
        look = self._styles.look_of(value, style, currency)
        if isinstance(value, str):
            return sheets.formatted(value, is_formula, look or Look())
        if look is None:
            label = "%" if kind == "percentage" else currency or shown.strip("0123456789.,E+-")
            digits = len(shown) if shown.isdecimal() else 0
            look = Look(after=f" {label}", least_digits=digits, is_percentage=kind == "percentage")
        return sheets.formatted(value, is_formula, look)


def _is_hidden(row_or_column: Element) -> bool:
    return row_or_column.get(f"{TABLE}visibility", "visible") != "visible"


def _count(element: Element, what: str) -> int:
    return max(int(element.get(f"{TABLE}number-{what}", "1")), 1)


def _text(element: Element) -> str:
    spaces = {f"{TEXT}s": " ", f"{TEXT}tab": "\t", f"{TEXT}line-break": "\n"}
    inner = (spaces.get(child.tag, _text(child)) + (child.tail or "") for child in element)
    return (element.text or "") + "".join(inner)
