"""From the bytes of a CSV or XLSX file to numbered rows of cells."""

import codecs
import csv
import io
import re
import warnings
import zipfile
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from typing import Any, TypeAlias

from openpyxl import load_workbook

from catalog.spreadsheets.faults import FileRefusedError, refused
from catalog.spreadsheets.writing import LOOKS_LIKE_FORMULA

MAX_FILE_BYTES = 5_000_000
MAX_UNPACKED_BYTES = 50_000_000
MAX_ROWS = 10_000
HEADER_WITHIN_ROWS = 30

Grid: TypeAlias = Iterator[tuple[int, Sequence[object]]]
"""The rows that are not empty, each with the number that a spreadsheet shows for it."""

_BYTE_ORDER_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
    (codecs.BOM_UTF8, "utf-8-sig"),
)
# What another code page, or UTF-8 with a stray byte, looks like when read as Windows-1252.
_NOT_WESTERN = re.compile(r"[^\x00-\x7f]{4}|[ÂÃ][\xa0-\xbf]")
_SAVE_AS = "Save it as XLSX or CSV."


@dataclass(frozen=True)
class UncomputedFormula:
    """A formula that was saved without its value. It must not pass for an empty cell."""


@dataclass(frozen=True)
class Readings:
    grids: Iterator[Grid]
    """The ways to read the file: one for each sheet, or for each possible separator."""
    notes: list[str]


def readings_of(content: bytes) -> Readings:
    if len(content) > MAX_FILE_BYTES:
        raise refused("The file is larger than 5 MB.")
    if content.startswith(b"\xd0\xcf\x11\xe0"):
        raise refused(f"This is an old or password-protected Excel file. {_SAVE_AS}")
    if content.startswith(b"PK"):
        return Readings(_sheets(content), [])
    decoded, notes = _decoded(content)
    return Readings((_csv_rows(decoded, separator) for separator in ",;\t|"), notes)


def is_empty(cell: object) -> bool:
    return cell is None or (isinstance(cell, str) and not cell.strip())


def _filled(rows: Iterable[Sequence[object]]) -> Grid:
    for number, row in enumerate(rows, 1):
        if not all(map(is_empty, row)):
            yield number, row


def _decoded(content: bytes) -> tuple[str, list[str]]:
    encoding = next((name for mark, name in _BYTE_ORDER_MARKS if content.startswith(mark)), None)
    if encoding is None and b"\0" in content[:2]:
        encoding = "utf-16-be" if content[0] == 0 else "utf-16-le"
    notes = []
    try:
        try:
            decoded = content.decode(encoding or "utf-8")
        except UnicodeDecodeError:
            if encoding:
                raise
            decoded = content.decode("cp1252")
            if _NOT_WESTERN.search(decoded):
                raise
            notes = ["The file is not UTF-8 and was read as Windows-1252. Check any umlauts."]
    except UnicodeDecodeError:
        raise refused("The file's text encoding is not known. Save it as CSV UTF-8.") from None
    if "\0" in decoded:
        raise refused(f"This is no spreadsheet. {_SAVE_AS}")
    # Excel hides this hint for itself, so it has no row number. Ctrl-Z once ended DOS files.
    return re.sub(r'\A"?sep=."?\s*?\n', "", decoded.lstrip("\ufeff")).rstrip("\x1a"), notes


def _csv_rows(decoded: str, separator: str) -> Grid:
    reader = csv.reader(
        io.StringIO(decoded, newline=""), delimiter=separator, skipinitialspace=True, strict=True
    )
    try:
        yield from _filled([_unguarded(cell) for cell in row] for row in reader)
    except csv.Error as error:
        raise refused(f"The quotation marks do not match ({error}).", reader.line_num) from None


def _unguarded(cell: str) -> str:
    return cell[1:] if cell.startswith("'") and LOOKS_LIKE_FORMULA.match(cell) else cell


def _sheets(content: bytes) -> Iterator[Grid]:
    try:
        # zipfile never unpacks more than these sizes declare.
        if (
            sum(part.file_size for part in zipfile.ZipFile(io.BytesIO(content)).infolist())
            > MAX_UNPACKED_BYTES
        ):
            raise refused("The file unpacks to more than 50 MB.")
        with warnings.catch_warnings(action="ignore"):
            values, formulas = (
                load_workbook(io.BytesIO(content), read_only=True, data_only=data_only)
                for data_only in (True, False)
            )
        sheets = list(zip(values.worksheets, formulas.worksheets, strict=True))
    except FileRefusedError:
        raise
    except Exception as error:  # openpyxl has no one error for a damaged file.
        raise refused(f"This is no readable XLSX file. {_SAVE_AS}") from error
    return (_filled(_sheet_rows(*pair)) for pair in sheets if pair[0].sheet_state == "visible")


def _sheet_rows(values: Any, formulas: Any) -> Iterator[list[object]]:
    # Some programs write a wrong size into the sheet.
    values.reset_dimensions()
    formulas.reset_dimensions()
    try:
        for number, (row, written) in enumerate(
            zip(values.iter_rows(), formulas.iter_rows(), strict=True), 1
        ):
            if row and number > 2 * MAX_ROWS:
                raise refused("The file has more than 10,000 rows.")
            yield [
                UncomputedFormula()
                if source.data_type == "f" and cell.value is None and cell.data_type != "str"
                else cell.value
                for cell, source in zip(row, written, strict=True)
            ]
    except FileRefusedError:
        raise
    except Exception as error:
        raise refused(f"The XLSX file is damaged. {_SAVE_AS}") from error
