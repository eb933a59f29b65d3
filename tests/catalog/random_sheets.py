"""Random sheets that know what they show, and their files in each format of workbook."""

from dataclasses import dataclass
from decimal import ROUND_HALF_UP, Decimal

import xlwt
from hypothesis import strategies as st
from openpyxl.utils import get_column_letter

from tests.catalog import workbooks as books


def fixed(value, places):
    return str(value.quantize(Decimal(1).scaleb(-places), ROUND_HALF_UP))


def _number(places, more=""):
    return f'<n:number n:decimal-places="{places}" n:min-integer-digits="1" {more}/>'


# By Excel's code: the same in OpenDocument, and the digits that a value shows.
DIGITS = {
    "General": ('<n:number n:min-integer-digits="1"/>', lambda v: f"{v.normalize():f}"),
    "0": (_number(0), lambda v: fixed(v, 0)),
    "0.0": (_number(1), lambda v: fixed(v, 1)),
    "#,##0.00": (_number(2, 'n:grouping="true"'), lambda v: f"{Decimal(fixed(v, 2)):,}"),
    "0.000": (_number(3), lambda v: fixed(v, 3)),
    "0.0,": (_number(1, 'n:display-factor="1000"'), lambda v: fixed(v / 1000, 1)),
    "0.00E+00": (
        '<n:scientific-number n:decimal-places="2" n:min-integer-digits="1" '
        'n:min-exponent-digits="2"/>',
        lambda v: f"{fixed(v.scaleb(-v.adjusted()), 2)}E+{v.adjusted():02}",
    ),
    "0%": (_number(0) + "<n:text>%</n:text>", lambda v: fixed(v * 100, 0) + "%"),
    "": ("", lambda v: ""),
}
_BEFORE = ["€ ", "R$ ", "-", "ca. ", "1"]
_AFTER = [" N", " lbf", " kN", " €", " Ft", "0", " k", "%"]


@dataclass(frozen=True)
class Section:
    before: str
    digits: str
    after: str

    def shows(self, value):
        return self.before + DIGITS[self.digits][1](value) + self.after

    def code(self):
        return f'"{self.before}"{self.digits}"{self.after}"'.replace('""', "") or '""'

    def xml(self, name, rule=""):
        kind = "percentage" if self.digits == "0%" else "number"
        before, after = (f"<n:text>{t}</n:text>" * bool(t) for t in (self.before, self.after))
        parts = before + DIGITS[self.digits][0] + after or "<n:text/>"
        return f'<n:{kind}-style s:name="{name}">{parts}{rule}</n:{kind}-style>'


@dataclass(frozen=True)
class Figure:
    value: Decimal
    is_formula: bool
    usual: Section
    from_100: Section | None

    def shows(self):
        is_large = self.from_100 and self.value >= 100
        return (self.from_100 if is_large else self.usual).shows(self.value)

    def code(self):
        return (f"[>=100]{self.from_100.code()};" if self.from_100 else "") + self.usual.code()


@dataclass(frozen=True)
class Drawn:
    """Below a header, each row has a name, a remark and a figure."""

    header: list[str]
    names: list[str]
    figures: list[Figure]
    hidden_rows: set[int]
    hidden_column: int | None
    merge: tuple[int, int, int] | None
    """Its first and last row, and its first column. It ends in the column of the figures."""

    def rows(self):
        return [self.header, *([n, "x", f] for n, f in zip(self.names, self.figures, strict=True))]

    def shows(self):
        """By name, what stands beside it in the column of the figures."""
        top, bottom, left = self.merge or (0, 0, 0)
        shown = {}
        for row, name in enumerate(self.names, 1):
            is_merged = top <= row <= bottom
            figure = self.figures[(top if is_merged else row) - 1]
            if row not in self.hidden_rows and self.hidden_column not in (0, 2):
                shown[name] = "x" if is_merged and left == 1 else figure.shows()
        return shown


def _seldom(others):
    return st.one_of(st.just(""), st.just(""), st.just(""), st.sampled_from(others))


_SECTIONS = st.builds(
    Section, _seldom(_BEFORE), st.sampled_from(list(DIGITS)), _seldom(_AFTER)
).filter(lambda s: not (s.digits == "0%" and s.after))
_VALUES = st.builds(
    lambda digits, places: Decimal(digits).scaleb(-places),
    st.integers(1000, 9999),
    st.integers(0, 3),
) | st.integers(1, 999).map(Decimal)
_FIGURES = st.builds(Figure, _VALUES, st.booleans(), _SECTIONS, st.none() | _SECTIONS)


def sheets(header, names):
    rows = st.integers(1, len(names))
    merges = st.tuples(rows, st.integers(0, 1), st.integers(1, 2)).map(
        lambda m: (m[0], min(m[0] + m[1], len(names)), m[2])
    )
    return st.builds(
        Drawn,
        st.just(header),
        st.just(names),
        st.lists(_FIGURES, min_size=len(names), max_size=len(names), unique_by=lambda f: f.value),
        st.sets(rows, max_size=1),
        st.sampled_from([None] * 6 + [0, 1, 1, 2]),
        st.none() | merges.filter(lambda m: m[1] > m[0] or m[2] < 2),
    )


def _plain(cell):
    return float(cell.value) if isinstance(cell, Figure) else cell


def xlsx(drawn):
    book = books.xlsx_book(P=[[*map(_plain, row)] for row in drawn.rows()])
    sheet = book["P"]
    for row, figure in enumerate(drawn.figures, 2):
        sheet.cell(row, 3).number_format = figure.code()
        sheet.row_dimensions[row].hidden = row - 1 in drawn.hidden_rows
    if drawn.hidden_column is not None:
        sheet.column_dimensions[get_column_letter(drawn.hidden_column + 1)].hidden = True
    if drawn.merge:
        # `merge_cells` would empty the covered cells, which not every program does.
        top, bottom, left = drawn.merge
        sheet.merged_cells.add(f"{get_column_letter(left + 1)}{top + 1}:C{bottom + 1}")
    content = books.saved(book)
    for figure in drawn.figures:
        if figure.is_formula:
            content = books.with_formula(content, f"{float(figure.value):.16g}")
    return content


def xls(drawn):
    """Its figures are all typed, since xlwt cannot save a formula's value."""
    book = xlwt.Workbook()
    sheet = book.add_sheet("P")
    for r, row in enumerate(drawn.rows()):
        sheet.row(r).hidden = r in drawn.hidden_rows
        for c, cell in enumerate(row):
            code = cell.code() if isinstance(cell, Figure) else "General"
            sheet.write(r, c, _plain(cell), xlwt.easyxf(num_format_str=code))
    if drawn.hidden_column is not None:
        sheet.col(drawn.hidden_column).hidden = True
    if drawn.merge:
        sheet.merged_ranges.append((*drawn.merge, 2))
    return books.saved(book)


def ods(drawn):
    styles, (top, bottom, left) = "", drawn.merge or (-1, -1, 0)
    rows = [
        "".join(
            '<t:table-column t:visibility="collapse"/>'
            if index == drawn.hidden_column
            else "<t:table-column/>"
            for index in range(3)
        )
    ]
    for r, row in enumerate(drawn.rows()):
        cells = []
        for c, cell in enumerate(row):
            more = ""
            if isinstance(cell, Figure):
                styles += _ods_styles(cell, r)
                more = f't:style-name="c{r}" ' + f't:formula="of:={cell.value}" ' * cell.is_formula
            if (r, c) == (top, left):
                more += f't:number-rows-spanned="{bottom - top + 1}" '
                more += f't:number-columns-spanned="{3 - left}"'
            xml = books.ods_cell(_plain(cell), more)
            is_covered = top <= r <= bottom and c >= left and (r, c) != (top, left)
            cells.append(xml.replace("t:table-cell", "t:covered-table-cell") if is_covered else xml)
        rows.append(books.ods_row(cells, 't:visibility="filter"' * (r in drawn.hidden_rows)))
    return books.ods(styles, P=rows)


def _ods_styles(figure, row):
    large, rule = "", ""
    if figure.from_100:
        large = figure.from_100.xml(f"L{row}")
        rule = f'<s:map s:condition="value()&gt;=100" s:apply-style-name="L{row}"/>'
    cell = f'<s:style s:name="c{row}" s:family="table-cell" s:data-style-name="N{row}"/>'
    return large + figure.usual.xml(f"N{row}", rule) + cell


WRITERS = {"xlsx": xlsx, "xls": xls, "ods": ods}
