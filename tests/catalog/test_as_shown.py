"""An import may refuse a file, but it never reads a figure otherwise than the sheet shows it."""

import re
import struct
from decimal import Decimal

import pytest
import xlwt
from hypothesis import given, settings
from hypothesis import strategies as st
from openpyxl.formatting.rule import Rule
from openpyxl.styles.differential import DifferentialStyle
from openpyxl.styles.numbers import NumberFormat

from catalog.models import Price, UnitType
from catalog.spreadsheets.faults import FileRefusedError
from catalog.spreadsheets.prices import plan_prices
from catalog.spreadsheets.types import plan_types
from configurator.quotes.customers.sheets import plan_customers
from tests.catalog import random_sheets
from tests.catalog import workbooks as books
from tests.catalog.test_spreadsheets import changes, faults
from tests.catalog.test_supplier_files import HEADER, NUT, fault, planned, prices
from tests.desk import list_price
from tests.strategies import some

pytestmark = pytest.mark.django_db

NAMES = ["RG3-50", "RG3-60"]
FIGURE = r"(?P<figure>[0-9][0-9,]*(\.[0-9]+)?(E\+[0-9]+)?)"
# The heading of the figures, the plan, the field, and what may stand around a figure.
IMPORTS = {
    "prices": ("price (EUR)", plan_prices, "amount", f"(€ )?{FIGURE}( €)?"),
    "types": ("rated_thrust_n", plan_types, "rated_thrust_n", f"{FIGURE}( N)?"),
}


@pytest.mark.parametrize("write", random_sheets.WRITERS.values(), ids=random_sheets.WRITERS)
@pytest.mark.parametrize("kind", IMPORTS)
@settings(max_examples=60)
@given(data=st.data())
def test_every_figure_that_is_read_is_the_one_shown(kind, write, data):
    heading, plan, field, pattern = IMPORTS[kind]
    drawn = data.draw(random_sheets.sheets(["type", "Remark", heading], NAMES))
    try:
        rows = [change.new for change in plan(write(drawn)).changes]
    except FileRefusedError:
        rows = []
    for row in some([row for row in rows if isinstance(row, Price | UnitType)]):
        shown = drawn.shows()[str(getattr(row, "unit_type", row))]
        figure = Decimal(re.fullmatch(pattern, shown)["figure"].replace(",", ""))
        read = Decimal(str(getattr(row, field)))
        # Only a formula's price without a fixed number of decimals is rounded, to the cent.
        assert read == figure or (kind, str(read)) == ("prices", random_sheets.fixed(figure, 2))


def formatted(value, number_format, header=HEADER, start=NUT[:2]):
    book = books.xlsx_book(P=[header, [*start, value]])
    book["P"].cell(2, len(header)).number_format = number_format
    return books.saved(book)


def thrust(value, number_format):
    return formatted(value, number_format, ["type", "rated_thrust_n"], ["RG3-50"])


@pytest.mark.parametrize(
    ("value", "number_format", "amount"),
    [
        (262.5, '_-* #,##0.00\\ "€"_-;\\-* #,##0.00\\ "€"_-;_-* "-"??\\ "€"_-;_-@_-', "262.5"),
        (1262.5, "[$€-407]\\ #\\ ##0.00;[Red]\\-0", "1262.5"),
        (262, '#,##0",-"', "262"),
        (262, "#,##0.--", "262"),
        (262.5, '0.00" €/Stk."', "262.5"),
        (262.5, '"EUR"#,##0.00_);\\("EUR"#,##0.00\\)', "262.5"),
        (208.035, "0.00", "208.04"),
        (208.035, "General", "208.035"),
        (208.035, "@", "208.035"),
    ],
)
def test_usual_formats_of_prices_are_read(value, number_format, amount):
    assert prices(formatted(value, number_format)) == [f"EUR RS4-25-4 {amount}"]


@pytest.mark.parametrize(
    ("value", "number_format", "cause"),
    [
        (40000, "#,##0\\ [$Ft-40E]", "The cell shows “40000 Ft”, which is no price in a currency"),
        (500, "[$R$-416]\\ #,##0.00", "The cell's currency, R$, is not the row's, EUR"),
        (500, '"Z$"0', "which is no price in a currency"),
        (500, '0" €/100"', "which is no price"),
        (262.5, "0", "The cell holds 262.5 but shows 263."),
        (26250, '0"."00', "its number format may show something else"),
        (5, '"on request"', "its number format may show something else"),
        (0, '0.00;-0.00;"-"??', "The cell holds 0, but its number format"),
    ],
)
def test_a_format_that_shows_another_price_is_a_fault(value, number_format, cause):
    assert cause in fault(formatted(value, number_format))


def test_a_brazilian_heading_is_no_dollar():
    assert "R$, is not the row's, USD" in fault("currency,type,Price (R$)\nUSD,RS4-25-4,500")
    assert prices("type,Price (R$)\nRS4-25-4,500") == ["BRL RS4-25-4 500"]


@pytest.mark.parametrize(
    ("value", "number_format", "cause"),
    [
        (45, '0" lbf"', "“45 lbf” is not a number in N."),
        ("45", '@" lbf"', "“45 lbf” is not a number in N."),
        (45, '0" kN"', "“45 kN” is not a number in N."),
        (45, '"ca. "0', "The cell shows “ca. 45”, which is no plain number."),
        (0.45, "0%", "The cell shows “45%”, which is no plain number."),
        (47.5, "0", "The cell holds 47.5 but shows 48. Let it show more decimals, or type 48."),
        (1234, "0.0E+00", "The cell holds 1234 but shows 1200."),
    ],
)
def test_a_unit_in_a_format_counts_as_one_in_the_text(value, number_format, cause):
    assert cause in fault(thrust(value, number_format), plan_types)


def test_our_own_unit_in_a_format_is_read():
    assert changes(thrust(45, '0" N"')) == {("RG3-50", "rated_thrust_n", "45")}
    header = ["currency", "material", "price", "shaft_diameter_mm"]
    assert "shaft 1.1213 Ø25" in str(
        changes(formatted(25, '"Ø "0', header, ["EUR", "Cf 53", 4]), plan_prices)
    )
    tier = formatted(10, '"ab "0" Stk."', [*HEADER, "min_quantity"], NUT)
    assert prices(tier) == ["EUR RS4-25-4 262.5 from 10"]


def test_a_customers_discount_is_the_one_shown():
    def discount(number_format):
        return formatted(0.125, number_format, ["name", "discount_percent"], ["Acme"])

    assert "The cell holds 12.5 but shows 13." in fault(discount("0%"), plan_customers)
    assert ("Acme", "discount_percent", "12.5") in changes(discount("0.0%"), plan_customers)


@pytest.mark.parametrize("placeholder", [0, 80])
def test_a_formula_that_its_program_left_to_be_computed_is_refused(placeholder):
    content = books.with_formula(formatted(placeholder, "0"), placeholder, is_computed=False)
    assert "(cell C2): This formula was not computed" in fault(content)


def test_a_type_or_a_shaft_for_nothing_is_warned_of():
    rows = "currency,type,option,material,shaft_diameter_mm,price\n"
    rows += "EUR,RS4-25-4,,,,0\nEUR,,wipers,,,0\nEUR,,,Cf 53,25,0"
    assert planned(rows).warnings() == [
        "EUR: type RS4-25-4, from 1: the price is 0, so quotes would give this type away.",
        "EUR: shaft 1.1213 Ø25, from 1: the price is 0, so quotes would give this shaft away.",
    ]


def test_a_formula_that_gives_an_empty_text_is_an_empty_cell():
    def book(*formulas):
        book = books.xls_book(P=[HEADER, NUT[:2], ["EUR", "RS4-20-4"]])
        for row, formula in enumerate(formulas, 1):
            style = xlwt.easyxf(num_format_str="0.00")
            book.get_sheet(0).write(row, 2, xlwt.Formula(formula), style)
        return books.saved(book)

    assert prices(book('IF(D2="";"";D2*1.25)')) == []
    assert "was not computed" in fault(book("A24*1.25"))
    no_value = struct.pack("<Q", 0xFFFF000000000003)
    one_computed = book("D2", "D3").replace(no_value, struct.pack("<d", 5), 1)
    assert prices(one_computed) == ["EUR RS4-25-4 5"]
    as_libreoffice_saves_it = book('IF(D2="";"";D2)').replace(no_value, struct.pack("<d", 0))
    assert "The cell holds 0, but" in fault(as_libreoffice_saves_it)


def test_an_ods_cell_has_the_format_of_its_styles_parent_or_of_its_column():
    styles = (
        '<n:number-style s:name="N"><n:number n:decimal-places="0"/></n:number-style>'
        '<s:style s:name="p" s:data-style-name="N"/><s:style s:name="c" s:parent-style-name="p"/>'
    )
    cell = books.ods_cell(102.6, 't:formula="of:=1" t:style-name="c"')
    assert prices(books.ods(styles, P=[HEADER, [*NUT[:2], cell]])) == ["EUR RS4-25-4 103"]
    columns = '<t:table-column t:number-columns-repeated="2"/>'
    columns += '<t:table-column t:default-cell-style-name="c"/>'
    row = [*NUT[:2], books.ods_cell(102.6, 't:formula="of:=1"')]
    assert prices(books.ods(styles, P=[columns, HEADER, row])) == ["EUR RS4-25-4 103"]


def test_a_format_that_depends_on_other_cells_is_not_guessed():
    book = books.xlsx_book(P=[HEADER, NUT])
    style = DifferentialStyle(numFmt=NumberFormat(200, '0" Ft"'))
    book["P"].conditional_formatting.add("C2:C9", Rule("expression", dxf=style, formula=["$E$1"]))
    styles = (
        '<n:number-style s:name="N"><n:number/><n:text> Ft</n:text></n:number-style>'
        '<s:style s:name="f" s:data-style-name="N"/>'
        '<s:style s:name="c"><s:map s:condition="is-true-formula(E1)" s:apply-style-name="f"/>'
        "</s:style>"
    )
    cell = books.ods_cell(5, 't:style-name="c"')
    for content in (books.saved(book), books.ods(styles, P=[HEADER, [*NUT[:2], cell]])):
        assert "may show something else" in fault(content)


def test_an_ods_format_that_is_too_long_to_follow_is_not_ignored():
    rules = '<s:map s:condition="value()=1" s:apply-style-name="N"/>' * 60
    styles = f'<n:number-style s:name="N"><n:number n:decimal-places="0"/>{rules}</n:number-style>'
    cell = books.ods_cell(102.6, 't:style-name="c"')
    content = books.ods(
        f'{styles}<s:style s:name="c" s:data-style-name="N"/>', P=[HEADER, [*NUT[:2], cell]]
    )
    assert "may show something else" in fault(content)


def drawn(**parts):
    plain = random_sheets.Section("", "General", "")
    figures = [random_sheets.Figure(Decimal(value), False, plain, None) for value in (270, 99)]
    whole = {"hidden_rows": set(), "hidden_column": None, "merge": None}
    return random_sheets.Drawn(["type", "Remark", "price €"], NAMES, figures, **whole | parts)


@pytest.mark.parametrize("write", random_sheets.WRITERS.values(), ids=random_sheets.WRITERS)
@pytest.mark.parametrize(
    ("parts", "second", "note"),
    [
        ({"hidden_rows": {2}}, [], "The hidden row 3 was left out."),
        ({"merge": (2, 2, 1)}, [], "The hidden or covered cell C3 was left out."),
        ({"merge": (1, 2, 2)}, ["EUR RG3-60 270"], "The hidden or covered cell C3 was left out."),
        ({"hidden_column": 1}, ["EUR RG3-60 99"], "The hidden column B (“Remark”) was left out."),
    ],
)
def test_what_nobody_sees_is_left_out_and_named(write, parts, second, note):
    list_price("50", "RG3-60")
    plan = planned(write(drawn(**parts)))
    assert prices(write(drawn(**parts))) == ["EUR RG3-50 270", *second]
    assert all(change.new for change in plan.changes)
    assert f"Sheet “P”: {note}" in plan.notes


@pytest.mark.parametrize("write", random_sheets.WRITERS.values(), ids=random_sheets.WRITERS)
def test_a_refusal_names_the_hidden_column_that_explains_it(write):
    found = faults(write(drawn(hidden_column=2)), plan_prices)
    assert str(found[-1]) == "Sheet “P”: The hidden column C (“price €”) was left out."


def test_other_ways_to_hide_a_price():
    flat, zero = (books.xlsx_book(P=[HEADER, [*NUT[:2], value]]) for value in (5, 0))
    flat["P"].row_dimensions[2].height = 0.5
    zero["P"].sheet_view.showZeros = False
    for content in (
        books.saved(flat),
        books.saved(zero),
        formatted(5, ";;;"),
        formatted("5", ";;;"),
    ):
        plan = planned(content)
        assert (plan.changes, "was left out" in plan.notes[-1]) == ([], True)


@pytest.mark.parametrize(
    ("content", "name"),
    [
        (b"<html><body><table><tr><td>Type</td>", "a web page (HTML)"),
        (
            b'<?xml version="1.0"?><W xmlns="urn:schemas-microsoft-com:office:spreadsheet">',
            "2003 XML",
        ),
        (books.zipped({"_rels/.rels": "http://purl.oclc.org/ooxml/officeDocument"}), "Strict Open"),
        (books.zipped({"xl/workbook.bin": ""}), "XLSB"),
    ],
    ids=["html", "xml", "strict", "xlsb"],
)
def test_another_format_is_named_with_the_way_to_save_it(content, name):
    assert name in fault(content)
    assert "save it as “Excel Workbook (.xlsx)” or CSV" in fault(content)
