"""The same sheets in each format of workbook."""

import io
import zipfile

import xlwt
from openpyxl import Workbook


def saved(workbook):
    buffer = io.BytesIO()
    workbook.save(buffer)
    return buffer.getvalue()


def xlsx_book(**sheets):
    workbook = Workbook()
    workbook.remove(workbook.active)
    for name, rows in sheets.items():
        sheet = workbook.create_sheet(name)
        for row in rows:
            sheet.append(row)
    return workbook


def xls_book(**sheets):
    workbook = xlwt.Workbook()
    for name, rows in sheets.items():
        sheet = workbook.add_sheet(name)
        for r, row in enumerate(rows):
            for c, cell in enumerate(row):
                sheet.write(r, c, cell)
    return workbook


def zipped(parts):
    buffer = io.BytesIO()
    with zipfile.ZipFile(buffer, "w", zipfile.ZIP_DEFLATED) as archive:
        for name, content in parts.items():
            archive.writestr(name, content)
    return buffer.getvalue()


def rewritten(content, old, new):
    archive = zipfile.ZipFile(io.BytesIO(content))
    return zipped({name: archive.read(name).replace(old, new) for name in archive.namelist()})


def with_formula(content, value, is_computed=True):
    """The XLSX file, with its number `value` as the saved result of a formula."""
    stored = f"<v>{value}</v>".encode()
    content = rewritten(content, stored, b"<f>A9</f>" + stored)
    return rewritten(content, b'fullCalcOnLoad="1"', b"") if is_computed else content


def ods_cell(cell, attributes=""):
    if isinstance(cell, str) and cell.startswith("<"):
        return cell
    value = "" if isinstance(cell, str) else f'o:value-type="float" o:value="{cell}"'
    return f"<t:table-cell {value} {attributes}><x:p>{cell}</x:p></t:table-cell>"


def ods_row(cells, attributes=""):
    return f"<t:table-row {attributes}>{''.join(map(ods_cell, cells))}</t:table-row>"


def ods(styles="", **sheets):
    """A row or a cell may be given as its XML."""
    names = {"o": "office", "t": "table", "x": "text", "s": "style", "n": "datastyle"}
    spaces = " ".join(
        f'xmlns:{key}="urn:oasis:names:tc:opendocument:xmlns:{name}:1.0"'
        for key, name in names.items()
    )
    tables = "".join(
        f'<t:table t:name="{name}" t:style-name="{name}">'
        + "".join(row if isinstance(row, str) else ods_row(row) for row in rows)
        + "</t:table>"
        for name, rows in sheets.items()
    )
    body = f"<o:automatic-styles>{styles}</o:automatic-styles><o:body>{tables}</o:body>"
    return zipped({"content.xml": f"<o:document-content {spaces}>{body}</o:document-content>"})


FORMATS = {
    "xlsx": lambda **sheets: saved(xlsx_book(**sheets)),
    "xls": lambda **sheets: saved(xls_book(**sheets)),
    "ods": ods,
}
