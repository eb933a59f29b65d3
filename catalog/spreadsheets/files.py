"""From the bytes of a CSV file or a workbook to numbered rows of cells."""

import codecs
import csv
import io
import re
import zipfile
from collections.abc import Iterator
from dataclasses import dataclass, field

from catalog.spreadsheets.faults import FileRefusedError, refused, refusing
from catalog.spreadsheets.workbooks.ods import ods_sheets
from catalog.spreadsheets.workbooks.sheets import HEADER_WITHIN_ROWS as HEADER_WITHIN_ROWS
from catalog.spreadsheets.workbooks.sheets import MAX_ROWS as MAX_ROWS
from catalog.spreadsheets.workbooks.sheets import Grid as Grid
from catalog.spreadsheets.workbooks.sheets import Sheet, filled_rows
from catalog.spreadsheets.workbooks.sheets import UncomputedFormula as UncomputedFormula
from catalog.spreadsheets.workbooks.sheets import is_empty as is_empty
from catalog.spreadsheets.workbooks.xls import xls_sheets
from catalog.spreadsheets.workbooks.xlsx import xlsx_sheets
from catalog.spreadsheets.writing import LOOKS_LIKE_FORMULA

MAX_FILE_BYTES = 5_000_000
MAX_UNPACKED_BYTES = 50_000_000
MAX_SHEETS = 100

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
# These often bear the ending .xls, and Excel opens them all the same.
_OTHER_TEXT_FORMATS = {
    r"<\?xml.*office:spreadsheet": "an Excel 2003 XML spreadsheet",
    r"<\?xml.*opendocument": "a flat OpenDocument file",
    r"MIME-Version:|(<\?xml[^>]*>\s*)?<(!doctype|!--|html|head|body|table|meta|style)": (
        "a web page (HTML)"
    ),
    r"<\?xml": "an XML file",
}


@dataclass(frozen=True)
class Readings:
    grids: Iterator[Grid]
    """The ways to read the file: one for each sheet, or for each possible separator."""
    notes: list[str]
    sheets: list[Sheet] = field(default_factory=list)


def readings_of(content: bytes) -> Readings:
    if len(content) > MAX_FILE_BYTES:
        raise refused("The file is larger than 5 MB.")
    if content.startswith((b"\xd0\xcf\x11\xe0", b"PK")):
        sheets = _sheets(content)
        if len(sheets) > MAX_SHEETS:
            raise refused("The file has more than 100 sheets.")
        return Readings((sheet.grid for sheet in sheets if not sheet.is_hidden), [], sheets)
    if content.startswith(b"%PDF"):
        raise refused("This is a PDF. Ask its sender for the table as XLSX or CSV.")
    decoded, notes = _decoded(content)
    for start, name in _OTHER_TEXT_FORMATS.items():
        if re.match(start, decoded[:2000].lstrip(), re.IGNORECASE | re.DOTALL):
            raise _other_format(name)
    return Readings((_csv_rows(decoded, separator) for separator in ",;\t|"), notes)


def _other_format(name: str) -> FileRefusedError:
    return refused(
        f"This is {name}, which cannot be read. Open it in a spreadsheet program, "
        "and save it as “Excel Workbook (.xlsx)” or CSV."
    )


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
        yield from filled_rows(enumerate(([*map(_unguarded, row)] for row in reader), 1), {})
    except csv.Error as error:
        raise refused(f"The quotation marks do not match ({error}).", reader.line_num) from None


def _unguarded(cell: str) -> str:
    return cell[1:] if cell.startswith("'") and LOOKS_LIKE_FORMULA.match(cell) else cell


def _sheets(content: bytes) -> list[Sheet]:
    if not content.startswith(b"PK"):
        with refusing(f"This Excel file is damaged, too old or password-protected. {_SAVE_AS}"):
            return xls_sheets(content)
    with refusing(f"This is no readable XLSX or ODS file. {_SAVE_AS}"):
        archive = zipfile.ZipFile(io.BytesIO(content))
        # zipfile never unpacks more than these sizes declare.
        if sum(part.file_size for part in archive.infolist()) > MAX_UNPACKED_BYTES:
            raise refused("The file unpacks to more than 50 MB.")
        parts = archive.namelist()
        if "content.xml" in parts:
            return ods_sheets(archive)
        if "xl/workbook.bin" in parts:
            raise _other_format("an Excel binary workbook (XLSB)")
        if "Index/Document.iwa" in parts:
            raise _other_format("a file of Apple Numbers")
        if b"purl.oclc.org/ooxml" in archive.read("_rels/.rels"):
            raise _other_format("a Strict Open XML spreadsheet")
        return xlsx_sheets(content)
