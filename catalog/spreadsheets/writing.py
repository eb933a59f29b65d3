"""Writing a table so that text stays text, whatever it starts with."""

import csv
import io
import re
from collections.abc import Iterable, Sequence
from decimal import Decimal

from django.http import HttpResponse
from django.utils.http import content_disposition_header
from openpyxl import Workbook
from openpyxl.cell import WriteOnlyCell
from openpyxl.styles import Font
from openpyxl.utils import get_column_letter

CONTENT_TYPES = {
    "csv": "text/csv; charset=utf-8",
    "xlsx": "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet",
}

LOOKS_LIKE_FORMULA = re.compile(r"'*\s*[=+\-@]")
"""In CSV such text gets an apostrophe in front, which the import takes off again."""

_NOT_IN_XML = re.compile(r"[\x00-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]")
"""One of these makes a whole workbook unreadable."""

Rows = Iterable[Sequence[object]]


def write_table(
    header: Sequence[str],
    rows: Rows,
    ending: str,
    *,
    decimal_comma: bool = False,
    widths: Sequence[int] = (),
) -> bytes:
    """With decimal commas a CSV has semicolons, as a German spreadsheet expects."""
    return _xlsx(header, rows, widths) if ending == "xlsx" else _csv(header, rows, decimal_comma)


def download(content: bytes, name: str, ending: str) -> HttpResponse:
    disposition = content_disposition_header(True, f"{name}.{ending}") or ""
    return HttpResponse(
        content, CONTENT_TYPES[ending], headers={"Content-Disposition": disposition}
    )


def plain(value: object) -> str:
    """A cell as people read it: numbers without exponent or trailing zeros."""
    if isinstance(value, bool):
        return "yes" if value else "no"
    if isinstance(value, float | Decimal):
        return format(Decimal(str(value)).normalize(), "f")
    return "" if value is None else str(value)


def _csv_cell(value: object, decimal_comma: bool) -> str:
    if isinstance(value, str):
        return f"'{value}" if LOOKS_LIKE_FORMULA.match(value) else value
    spelled = format(value, "f") if isinstance(value, Decimal) else plain(value)
    if decimal_comma:
        return spelled.replace(".", ",")
    # 1.125 could be read as 1125; with a fourth decimal it cannot.
    return f"{spelled}0" if re.fullmatch(r"[1-9][0-9]{0,2}\.[0-9]{3}", spelled) else spelled


def _csv(header: Sequence[str], rows: Rows, decimal_comma: bool) -> bytes:
    buffer = io.StringIO()
    writer = csv.writer(buffer, delimiter=";" if decimal_comma else ",")
    writer.writerow(header)
    writer.writerows([_csv_cell(value, decimal_comma) for value in row] for row in rows)
    # Without the byte-order mark Excel takes UTF-8 for a legacy code page.
    return buffer.getvalue().encode("utf-8-sig", "replace")


def _xlsx(header: Sequence[str], rows: Rows, widths: Sequence[int]) -> bytes:
    workbook = Workbook(write_only=True)
    sheet = workbook.create_sheet()
    sheet.freeze_panes = "B2"
    for index, title in enumerate(header, 1):
        width = widths[index - 1] if widths else max(len(title) + 3, 14)
        sheet.column_dimensions[get_column_letter(index)].width = width

    def cell(value: object, font: Font | None = None) -> object:
        if not isinstance(value, str | bool):
            return value
        made = WriteOnlyCell(sheet, _NOT_IN_XML.sub(" ", plain(value)))
        made.data_type, made.number_format = "s", "@"
        if font:
            made.font = font
        return made

    sheet.append([cell(title, Font(bold=True)) for title in header])
    for row in rows:
        sheet.append([cell(value) for value in row])
    buffer = io.BytesIO()
    workbook.save(buffer)
    return buffer.getvalue()
