import datetime
import io
import zipfile

import pytest
from django.conf import settings
from openpyxl import Workbook, load_workbook

from catalog.models import Price, ShaftMaterial, UnitType
from catalog.spreadsheets.faults import FileRefusedError
from catalog.spreadsheets.prices import export_prices, plan_prices
from catalog.spreadsheets.types import export_types, plan_types
from tests.desk import list_price

pytestmark = pytest.mark.django_db

CLEAN = "type,max_pitch_mm,rated_thrust_n,note\nRG3-50,13.75,1300,Größe\n"
GERMAN = "type;max_pitch_mm;rated_thrust_n;note\r\nRG3-50;13,75;1.300;Größe\r\n"


def changes(content, plan=plan_types):
    content = content if isinstance(content, bytes) else content.encode()
    return {(c.label, cell.column, cell.new) for c in plan(content).changes for cell in c.cells}


def faults(content, plan=plan_types):
    with pytest.raises(FileRefusedError) as refusal:
        changes(content, plan)
    return refusal.value.faults


def xlsx(*rows):
    workbook, buffer = Workbook(), io.BytesIO()
    for row in rows:
        workbook.active.append(row)
    workbook.save(buffer)
    return buffer.getvalue()


@pytest.mark.parametrize(
    "content",
    [
        CLEAN,
        GERMAN,
        GERMAN.encode("cp1252"),
        GERMAN.replace(";", "\t").encode("utf-16"),
        CLEAN.encode("utf-16-le"),
        CLEAN.encode("utf-8-sig"),
        CLEAN.replace("\n", "\r"),
        "sep=;\r\n" + GERMAN,
        "Our types, as of May;;;\n;;;\n" + GERMAN + ";;;\n\n",
        ' Note ,"Rated Thrust (N)",TYPE,max pitch mm\nGröße,"1,300",rg 3 – 50, 13.75\n',
        xlsx(
            ["Title"],
            [],
            ["type", "max_pitch_mm", "rated_thrust_n", "note"],
            ["RG3-50", 13.75, "1300", "Größe"],
        ),
    ],
    ids=range(11),
)
def test_files_as_people_save_them_give_the_same_result(content):
    cells = {"max_pitch_mm": "13.75", "rated_thrust_n": "1300", "note": "Größe"}
    assert changes(content) == {("RG3-50", column, value) for column, value in cells.items()}


@pytest.mark.parametrize("name", ["rs_types.csv", "rg_types.csv"])
def test_the_shipped_files_change_nothing(name):
    assert changes((settings.SHIPPED_CATALOG_DIR / name).read_bytes()) == set()


@pytest.mark.parametrize("ending", ["csv", "xlsx"])
@pytest.mark.parametrize("note", ["=1+1", "'=1+1", "-5", 'a "b";\r\nc', "#N/A", "1,300"])
def test_export_then_import_changes_nothing(ending, note):
    UnitType.objects.filter(name="RS4-25-4").update(note=note, mass_kg=1.125)
    assert changes(export_types(ending)) == set()


def test_exported_text_never_becomes_a_formula():
    UnitType.objects.filter(name="RS3-08-4").update(note="=1+1")
    assert b",'=1+1" in export_types("csv")
    cell = list(load_workbook(io.BytesIO(export_types("xlsx"))).active.rows)[1][-1]
    assert (cell.value, cell.data_type) == ("=1+1", "s")


def test_only_the_named_columns_change_and_an_empty_cell_clears():
    plan_types(b"type,mass_kg,idle_torque_ncm\nRS3-8-4,0.1,1\nRS4-08-4,,2\n").apply()
    figures = UnitType.objects.filter(shaft_diameter_mm=8).values_list(
        "mass_kg", "idle_torque_ncm", "rated_thrust_n"
    )
    assert list(figures) == [(0.1, 1, 50), (None, 2, 100)]


def test_a_new_type_needs_only_its_name():
    plan_types(b"type,rated_thrust_n\nrs4-30-4,750\n").apply()
    unit = UnitType.objects.get(name="RS4-30-4")
    assert (unit.series_id, unit.rings, unit.shaft_diameter_mm, unit.design_category) == (
        "RS",
        4,
        30,
        4,
    )


@pytest.mark.parametrize("cell", ["1,300", "1.300"])
def test_an_unclear_number_names_its_cell(cell):
    (fault,) = faults(f"type;rated_thrust_n\nRG3-50;{cell}\n")
    assert str(fault).startswith(f"Row 2, column rated_thrust_n: “{cell}” may mean 1.3 or 1300")


def test_every_fault_is_listed_by_row_and_column():
    found = faults(
        "type,rated_thrust_n,colour,a1_mm\nRG3-50,-5,,\nRG3-60,NaN,,\nrg3-50,1,,\n"
        "XY3-10,1,,\n,1,,\nRS4-25-4,600,,80\nRG3-80,1,,,5\n"
    )
    assert [(fault.row, fault.column) for fault in found] == [
        (2, "rated_thrust_n"),
        (3, "rated_thrust_n"),
        (4, "type"),
        (5, "series"),
        (6, "type"),
        (7, "a1_mm"),
        (8, "E"),
    ]


@pytest.mark.parametrize(
    ("cell", "cause"),
    [
        (datetime.date(2026, 5, 12), "date"),
        ("=1+1", "formula"),
        ("#N/A", "not a number"),
        (True, "not a number"),
    ],
)
def test_what_a_spreadsheet_makes_of_a_figure_is_not_guessed(cell, cause):
    (fault,) = faults(xlsx(["type", "mass_kg"], ["RS4-25-4", cell]))
    assert (fault.row, fault.column, cause in fault.cause) == (2, "mass_kg", True)


def _unpacks_to_51_mb():
    buffer = io.BytesIO()
    with zipfile.ZipFile(buffer, "w", zipfile.ZIP_DEFLATED) as archive:
        archive.writestr("xl/worksheets/sheet1.xml", b" " * 51_000_000)
    return buffer.getvalue()


@pytest.mark.parametrize(
    ("make", "cause"),
    [
        (lambda: b"x" * 5_000_001, "larger than 5 MB"),
        (lambda: b"type,mass_kg\n" + b"RG3-50,1\n" * 10_001, "more than 10,000 rows"),
        (_unpacks_to_51_mb, "more than 50 MB"),
        (lambda: xlsx(["type", "mass_kg"])[:-30], "no readable XLSX"),
        (lambda: b"\xd0\xcf\x11\xe0", "old or password-protected"),
        (lambda: b'type,note\nRG3-50,"open\nRG3-60,x\n', "quotation marks"),
        (lambda: b"", "No header"),
        (lambda: "type,note\nRG3-50,Иванов\n".encode("cp1251"), "encoding is not known"),
        (lambda: CLEAN.encode() + b"\xe9", "encoding is not known"),
    ],
)
def test_unusable_files_are_refused_clearly(make, cause):
    assert cause in faults(make())[0].cause


def test_a_plan_for_an_older_catalog_is_not_applied():
    plan = plan_types(CLEAN.encode())
    UnitType.objects.filter(name="RG3-50").update(mass_kg=9)
    with pytest.raises(FileRefusedError, match="changed meanwhile"):
        plan.apply()


def test_prices_are_added_changed_and_taken_off():
    rows = (
        "currency;type;option;material;shaft_diameter_mm;min_quantity;price",
        "eur;rs4-25-4;;;;;82,5",
        "EUR;RS4-25-4;;;;10;1.075,00",
        "EUR;;wipers;;;;9",
        "EUR;;;1,1213;25;;40",
    )
    plan_prices("\n".join(rows).encode()).apply()
    assert Price.objects.count() == 4
    plan_prices(b"currency,type,min_quantity,price\nEUR,RS4-25-4,1,\nEUR,RS4-25-4,10,75\n").apply()
    assert {(p.item, p.amount) for p in Price.objects.all()} == {
        ("type RS4-25-4", 75),
        ("option wipers", 9),
        ("shaft 1.1213 Ø25", 40),
    }


@pytest.mark.parametrize("ending", ["csv", "xlsx"])
def test_prices_export_then_import_changes_nothing(ending):
    list_price("1.125", "RS4-25-4")
    list_price("0", "RS4-25-4", option="wipers")
    list_price("40", material=ShaftMaterial.objects.first(), shaft_diameter_mm=25, fine_runout=True)
    assert changes(export_prices(ending), plan_prices) == set()


def test_price_faults():
    found = faults(
        "currency,type,option,price\nEURO,RS4-25-4,,1\nEUR,RS4-26-4,,1\nEUR,,chrome,1\nEUR,RS4-25-4,,-1\nEUR,RS4-25-4,,1\n",
        plan_prices,
    )
    assert [(f.row, f.column) for f in found] == [
        (2, "currency"),
        (3, "type"),
        (4, "option"),
        (5, "price"),
        (6, "price"),
    ]
