import re
import struct
from decimal import Decimal

import pytest
import xlwt
from django.core.files.uploadedfile import SimpleUploadedFile
from openpyxl.styles import PatternFill

from catalog.models import Price
from catalog.spreadsheets.motors import plan_motors
from catalog.spreadsheets.prices import plan_prices
from catalog.spreadsheets.types import plan_types
from tests.catalog import workbooks as books
from tests.catalog.test_spreadsheets import changes, faults
from tests.desk import list_price

pytestmark = pytest.mark.django_db

HEADER = ["currency", "type", "price"]
NUT = ["EUR", "RS4-25-4", 262.5]
each_format = pytest.mark.parametrize("make", books.FORMATS.values(), ids=books.FORMATS)


def planned(content, **chosen):
    return plan_prices(content if isinstance(content, bytes) else content.encode(), **chosen)


def prices(content, **chosen):
    rows = (change.new for change in planned(content, **chosen).changes)
    return [
        f"{p.price_list_id} {p.unit_type} {p.amount}"
        + f" from {p.min_quantity}" * (p.min_quantity > 1)
        for p in rows
        if isinstance(p, Price)
    ]


def fault(content, plan=plan_prices):
    (only,) = faults(content, plan)
    return str(only)


@pytest.mark.parametrize(
    "content",
    [
        "currency;type;price\nEUR;RS4-25-4;262,50 €\nEUR;RS4-60-3;1.234,50 €".encode("cp1252"),
        "Währung;Typ;Preis\nEUR;RS4-25-4;262,50\nEUR;RS4-60-3;1.234,50".encode("cp1252"),
        "Type,Price (EUR)\nRS4-25-4,262.50\nRS4-60-3,1234.50",
        "Modell;Listenpreis\n;[€]\nRS 4-25-4;262,50\nrs4-60-3R30;1234,50",
        "Model;Unit price\nRS4-25-4;EUR 262.50\nRS4-60-3;€1,234.50\nTotal;1497",
        "type,price €\nRS4-25-4,262.50\nNew page\nPreis €,Typ\n1234.50,RS4-60-3",
    ],
)
def test_lists_as_suppliers_write_them(content):
    assert prices(content) == ["EUR RS4-25-4 262.5", "EUR RS4-60-3 1234.5"]


def test_a_dash_stands_for_no_cents():
    content = "currency;type;price\n€;RS4-25-4;262,-\n€;RS4-60-3;1.234,--"
    assert prices(content) == ["EUR RS4-25-4 262", "EUR RS4-60-3 1234"]


@each_format
def test_all_sheets_are_read_and_the_rest_is_named(make):
    content = make(
        RS=[
            ["Our prices"],
            [*HEADER, "Lead time"],
            ["Nuts"],
            NUT,
            ["EUR", "Grease for RS4-25-4", 12],
        ],
        Terms=[["Ex works"]],
        RG=[["Typ", "Preis €"], ["RG3-30-2MCR", 777]],
    )
    assert prices(content) == ["EUR RS4-25-4 262.5", "EUR RG3-30-2 777"]
    notes = "\n".join(planned(content).notes)
    for said in (
        "row 1: Left out: “Our prices”",
        "Column “Lead time” was left out",
        "Sheet “RS”, row 3: Left out: “Nuts”",
        "Left out: “EUR | Grease for RS4-25-4 | 12”",
        "Sheet “Terms” was left out",
        "“Preis €” was read as price in €",
        "“RG3-30-2MCR” was read as RG3-30-2",
    ):
        assert said in notes


@each_format
def test_a_fault_names_its_sheet_and_cell(make):
    content = make(A=[HEADER, NUT], B=[HEADER, ["EUR", "RS4-60-3", "1,300"]])
    assert fault(content).startswith("Sheet “B”, row 2, column price (cell C2): “1,300” may mean")
    assert "row 2 of sheet “A” already" in fault(make(A=[HEADER, NUT], B=[HEADER, NUT]))


def test_hidden_sheets_are_left_out():
    sheets = {"A": [HEADER, NUT], "Old": [HEADER, NUT]}
    new, old = books.xlsx_book(**sheets), books.xls_book(**sheets)
    new["Old"].sheet_state, old.get_sheet(1).visibility = "hidden", 1
    style = '<s:style s:name="Old"><s:table-properties t:display="false"/></s:style>'
    for content in (books.saved(new), books.saved(old), books.ods(style, **sheets)):
        assert "Sheet “Old” was left out: it is hidden." in planned(content).notes


@pytest.mark.parametrize("words", ["on request", "auf Anfrage", "-", "POA", "n/a"])
def test_on_request_takes_the_price_off(words):
    list_price("5", "RS4-25-4")
    plan = planned(f"currency,type,price\nEUR,RS4-25-4,{words}")
    assert [(change.old.amount, change.new) for change in plan.changes] == [(5, None)]
    assert plan.notes == [f"Row 2, column price: “{words}” was read as no list price."]


@pytest.mark.parametrize("titles", ["price;price 10+;price 50+", "1-9;10-49 pcs;Preis ab 50 Stück"])
def test_breaks_in_columns(titles):
    assert prices(f"currency;type;{titles}\nEUR;RS4-25-4;262,5;240;220") == [
        "EUR RS4-25-4 262.5",
        "EUR RS4-25-4 240 from 10",
        "EUR RS4-25-4 220 from 50",
    ]


@pytest.mark.parametrize(
    ("row", "cause"),
    [
        ("EUR,RS4-25-4,$262.50", "The cell's currency, $, is not the row's, EUR"),
        ("$,RS4-25-4,1", "“$” stands for several currencies"),
        ("EUR,RS4-25-4,€", "not a number"),
        ("EUR,RS4-25-4,from 20", "not a number"),
        ("EUR,RS4-25-4,1.234 €", "may mean 1.234 or 1234"),
        ("EUR,RS4-25-4,262,50", "Has a decimal comma split a number?"),
        ("EUR,RG3-30-2MCRF,800", "it includes Mechanical free-movement lever (F)"),
        ("EUR,RS4-20-4R10X,1", "it includes customer-specific wishes"),
        ("EUR,RS4-20-4L4,1", "it includes left-hand pitch, a pitch of 4 mm"),
        *((f"EUR,{n},1", "column type") for n in ("RS4-26-4", "R54-25-4", "RS4 25 4", "RS4-2O-4")),
        ("EUR,**RS4-25-4**,1", "column type"),
        ("EUR,,1", "column type"),
    ],
)
def test_leniency_is_no_misread(row, cause):
    assert cause in fault(f"currency,type,price,Remarks\n{row}")


@pytest.mark.parametrize("title", ["Prise", "Price per 100", "Price incl. VAT", "Price from 2027"])
def test_an_unclear_price_column_is_asked_about(title):
    assert "Is it “price”?" in fault(f"currency,type,{title}\nEUR,RS4-25-4,1")


@pytest.mark.parametrize(
    ("value", "number_format", "amount"),
    [(208.035, "#,##0.00 €", "208.04"), (259.785, "General", "259.79"), (857.14, "0", "857")],
)
def test_formulas_count_as_the_sheet_shows_them(value, number_format, amount):
    book = books.xlsx_book(P=[HEADER, [*NUT[:2], value]])
    book["P"]["C2"].number_format = number_format
    assert prices(books.with_formula(books.saved(book), value)) == [f"EUR RS4-25-4 {amount}"]


def test_formulas_in_xls_and_ods():
    book = books.xls_book(P=[HEADER, NUT[:2]])
    book.get_sheet(0).write(1, 2, xlwt.Formula("1/3"), xlwt.easyxf(num_format_str="0.0"))
    assert "without its value" in fault(books.saved(book))
    no_value = struct.pack("<Q", 0xFFFF000000000003)
    computed = books.saved(book).replace(no_value, struct.pack("<d", 208.26))
    styles = (
        '<n:number-style s:name="N"><n:number n:decimal-places="1"/></n:number-style>'
        '<s:style s:name="c" s:data-style-name="N"/>'
    )
    cell = books.ods_cell(208.26, 't:formula="of:=A9" t:style-name="c"')
    for content in (computed, books.ods(styles, P=[HEADER, [*NUT[:2], cell]])):
        assert prices(content) == ["EUR RS4-25-4 208.3"]


def test_an_error_is_no_empty_cell():
    book = books.xls_book(P=[HEADER, NUT[:2]])
    book.get_sheet(0).row(1).set_cell_error(2, "#DIV/0!")
    for content in (books.saved(book), books.ods(P=[HEADER, [*NUT[:2], "#DIV/0!"]])):
        assert "“#DIV/0!” is not a number" in fault(content)


def test_the_currency_of_a_cells_format_counts():
    book = books.xlsx_book(P=[HEADER, NUT])
    book["P"]["C2"].number_format = "[$£-809]#,##0.00"
    assert "The cell's currency, £, is not the row's, EUR" in fault(books.saved(book))


def test_a_merged_cell_counts_for_each_of_its_rows():
    first, second, third = (["EUR", name] for name in ("RS3-10-4", "RS4-10-4", "RS4-15-4"))
    new = books.xlsx_book(P=[HEADER, [*first, 130], second, third])
    new["P"].merge_cells("C2:C3")
    old = books.xls_book(P=[HEADER, first, second, third])
    old.get_sheet(0).write_merge(1, 2, 2, 2, 130)
    spanned = books.ods_cell(130, 't:number-rows-spanned="2"')
    open_document = books.ods(P=[HEADER, [*first, spanned], second, third])
    for content in (books.saved(new), books.saved(old), open_document):
        assert prices(content) == ["EUR RS3-10-4 130", "EUR RS4-10-4 130"]


def test_empty_cells_far_down_are_no_rows():
    book = books.xlsx_book(P=[HEADER, NUT])
    book["P"]["A30000"].fill = PatternFill("solid", fgColor="FFFF00")
    empty = ['<t:table-cell t:number-columns-repeated="16384"/>']
    padding = books.ods_row(empty, 't:number-rows-repeated="1048000"')
    for content in (books.saved(book), books.ods(P=[HEADER, padding, NUT])):
        assert prices(content) == ["EUR RS4-25-4 262.5"]


def test_the_limits_hold_in_every_format():
    rows = books.ods_row(NUT, 't:number-rows-repeated="999999999"')
    cells = books.ods_cell(1, 't:number-columns-repeated="999999999"')
    half = [HEADER, *[NUT] * 5001]
    assert "10,000 rows" in fault(books.ods(P=[HEADER, rows]))
    assert "2 million cells" in fault(books.ods(P=[HEADER, [cells]]))
    assert "10,000 rows" in fault(books.FORMATS["xls"](A=half, B=half))
    assert "50 MB" in fault(books.zipped({"content.xml": b" " * 51_000_000}))


@pytest.mark.parametrize(
    "content",
    [
        "type,max_pitch_mm,Remarks\nRG3-50,47.5 mm,new",
        "type,max_pitch_mm\n,mm\nTraverse drives\nRG3-50,47.5\nRG3-60,n/a",
        "Typ;max. Steigung\n;[mm]\nRG3-50;47,5",
        "Type;Largest pitch (mm)\nRG3-50;47,5mm",
    ],
)
def test_figures_with_their_units(content):
    assert changes(content) == {("RG3-50", "max_pitch_mm", "47.5")}


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        ("type,mass_kg\nRG3-50,3 lb", "“3 lb” is not a number in kg"),
        ("type,mass_kg\n,g\nRG3-50,3", "This column takes kg, not g"),
        ("type,Weight (lb)\nRG3-50,3", "Is it “mass_kg”? Its figures must be in kg"),
        ("type,Gewicht\nRG3-50,3", "Is it “mass_kg”?"),
        ("type,rated_trust_n\nRG3-50,3", "Is it “rated_thrust_n”?"),
        ("type,Gewicht kg,Weight kg\nRG3-50,3,4", "stands twice"),
    ],
)
def test_other_units_and_near_headings_are_faults(content, cause):
    assert cause in str(faults(content, plan_types)[0])


def test_motors_are_read_alike():
    content = books.ods(M=[["Modell", "Spitzenmoment (Nm)"], ["Small"], ["Servo 400 W", "4,5 Nm"]])
    assert changes(content, plan_motors) == {("Servo 400 W", "peak_torque_nm", "4.5")}


def test_names_that_only_resemble_a_total_or_another_item_are_read():
    assert "Total Drive 400 lacks" in fault("motor,rated_power_w\nTotal Drive 400,400", plan_motors)
    assert "There is no series “RGKXL”" in fault("type,mass_kg\nRGKXL3-20,1", plan_types)


def test_a_chosen_currency_never_overrides_the_files():
    content = "type,price\nRS4-25-4,$5\nRS4-60-3,6 €"
    assert prices(content, currency="cad") == ["CAD RS4-25-4 5", "EUR RS4-60-3 6"]


def test_the_editor_picks_columns_and_currency_in_the_preview(editor):
    address = "/admin/catalog/price/import/"
    upload = SimpleUploadedFile("a.csv", b"Ref;Cost\nRS4-25-4;262,50")
    page = editor.post(address, {"file": upload})
    assert 'name="column:Cost"' in page.text
    form = {"upload": page.context["upload"].pk, "column:Ref": "type", "column:Cost": "price"}
    assert "Choose the currency" in editor.post(address, form).text
    page = editor.post(address, form | {"currency": "CHF"})
    assert "Column “Cost” was read as price." in page.text
    assert not Price.objects.exists()
    confirming = page.text.split('name="revision"')[1].split("</form>")[0]
    editor.post(
        address,
        dict(re.findall(r'name="([^"]+)" value="([^"]*)"', confirming))
        | {"upload": form["upload"], "revision": page.context["plan"].revision},
    )
    assert list(Price.objects.values_list("price_list", "amount")) == [("CHF", Decimal("262.5"))]


@pytest.mark.parametrize(
    ("content", "left_out"),
    [
        ("Preisliste\nTyp;Bezeichnung;Preis (EUR)\nRS4-20-4;Wälzmutter;198,00", "Bezeichnung"),
        ("Typ;Bezeichnung;Preis (EUR)\nWälzmutter;RS4-20-4;198,00", "Typ"),
        ("Type;Model;Preis (EUR)\nNut;RS4-20-4;198,00", "Type"),
    ],
)
def test_the_cells_tell_which_column_holds_the_types(content, left_out):
    assert prices(content) == ["EUR RS4-20-4 198"]
    assert f"Column “{left_out}” was left out." in planned(content).notes


def test_two_columns_of_types_are_asked_about():
    content = "Typ;Bestellcode;Preis (EUR)\nRS4-20-4;RS4-20-4R10F;198"
    assert "stands twice" in str(faults(content, plan_prices)[0])


@pytest.mark.parametrize(
    ("type_name", "typed", "item"),
    [
        ("", "F", "option mechanical"),
        ("", "Steady rollers", "option steady_rollers"),
        ("", "rollenführung", "option steady_rollers"),
        ("", "Reduzierte Schubkraft", "option reduced_thrust"),
        ("", "W", "option wipers"),
        ("RS4-25-4", "R", "option steady_rollers RS4-25-4"),
        ("RG3-50", "R", "option right RG3-50"),
    ],
)
def test_an_option_by_its_letter_or_name(type_name, typed, item):
    plan = planned(f"currency,type,option,price\nEUR,{type_name},{typed},35")
    assert plan.changes[-1].new.priced_item() == item
    assert f"Row 2: “{typed}” was read as the option {item.split()[1]}." in plan.notes


def test_a_letter_with_two_meanings_is_asked_about():
    cause = fault("currency,option,price\nEUR,R,48")
    assert "“Steady rollers” (RS)" in cause
    assert "“Shaft turns to the right” (RG)" in cause
    assert "no option “M” for RS4-25-4" in fault("currency,type,option,price\nEUR,RS4-25-4,M,4")


def test_a_steel_by_its_name():
    plan = planned("currency,material,shaft_diameter_mm,price\nEUR,Standard,25,40")
    assert plan.changes[-1].new.priced_item() == "shaft 1.1213 Ø25"
