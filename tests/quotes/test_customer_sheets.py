"""Customers come from a spreadsheet, are matched and not doubled, and go out to one."""

import io
from decimal import Decimal

import pytest
from django.core.files.uploadedfile import SimpleUploadedFile
from django.core.management import CommandError, call_command
from openpyxl import Workbook

from catalog.models import PendingImport
from catalog.spreadsheets.faults import FileRefusedError
from configurator.quotes.customers import privacy
from configurator.quotes.customers.addresses import town_in
from configurator.quotes.customers.sheets import export_customers, plan_customers
from configurator.quotes.models import Customer, Quote
from configurator.quotes.models.customers import DETAILS
from tests.desk import CUSTOMER_TERMS, draft
from tests.forms import Page

pytestmark = pytest.mark.django_db

GERMAN = (
    "Kd.-Nr.;Firma;Ansprechpartner;Straße;Hausnr.;PLZ;Ort;Land;E-Mail;Rabatt (%);Fax\n"
    "0017;Müller GmbH;Eva Neu;Werkstraße;4;01067;Dresden;Deutschland;eva@example.com;7,5 %;1\n"
)


def imported(content, **options):
    plan = plan_customers(content.encode() if isinstance(content, str) else content, **options)
    plan.apply()
    return plan


def stored(*fields):
    return list(Customer.objects.order_by("pk").values_list(*fields))


def test_german_headings_and_an_address_in_parts():
    plan = imported(GERMAN.encode("cp1252"))
    assert stored("customer_number", "name", "contact", "address", "country", "language") == [
        ("0017", "Müller GmbH", "Eva Neu", "Werkstraße 4\n01067 Dresden", "DE", "de")
    ]
    assert stored("discount_percent") == [(Decimal("7.5"),)]
    assert "Column “Fax” was left out." in plan.notes
    assert imported(GERMAN).changes == []


def test_english_headings_and_a_company_called_total():
    imported(
        "Company,Address,City,State,ZIP,Country,Tax treatment,Language,Units\n"
        "Total Drives,1 Main St,Boston,MA,02101,U.S.A.,Export,English,US units\nTotal,,,,,,,,\n"
    )
    assert stored("name", "address", "country", "tax_treatment", "unit_system") == [
        ("Total Drives", "1 Main St\nBoston, MA 02101", "US", "export", "us")
    ]


def test_what_programs_write_for_nothing_and_for_whole_numbers():
    imported("name,customer_number,phone,discount_percent\nA,1001.0,-,n/a\nB,,,2.5E+00\n```\n")
    assert stored("customer_number", "phone", "discount_percent") == [
        ("1001", "", 0),
        ("", "", 2.5),
    ]


def test_a_workbooks_numbers_are_read_as_it_shows_them():
    book, file = Workbook(), io.BytesIO()
    book.active.append(["Name", "Customer number", "Street", "Postcode", "Town", "Discount"])
    for row, (discount, shown) in enumerate([(0.075, "0.0%"), (7.5, '0.0" %"'), (7.5, "0.0")], 2):
        book.active.append([f"Firm {row}", row, "Weg 1", 1067, "Dresden", discount])
        for column, number_format in (("B", "0000"), ("D", "00000"), ("F", shown)):
            book.active[f"{column}{row}"].number_format = number_format
    book.save(file)
    imported(file.getvalue())
    assert stored("customer_number", "address", "discount_percent") == [
        (f"000{row}", "Weg 1\n01067 Dresden", Decimal("7.5")) for row in (2, 3, 4)
    ]


ON_FILE = {"name": "Example Ltd", "email": "a@example.com", "vat_id": "ATU13585627"}


@pytest.mark.parametrize(
    ("number", "row", "is_known"),
    [
        ("007", "7,Renamed Inc,,", True),
        ("", "7,EXAMPLE  ltd,b@example.com,", True),
        ("", ",Example Limited,A@example.com,", True),
        ("", ",Example Limited,,ATU 135 856 27", True),
        ("7", ",Example Ltd,,", True),
        ("", ',"Example, Ltd.",,', True),
        ("1001", "1.001,Example Ltd,,", True),
        ("7", "8,Example Ltd,a@example.com,", False),
        ("", ",Example Ltd,b@example.com,DE136695976", False),
        ("", ",Sister Ltd,a@example.com,ATU13585627", False),
    ],
)
def test_a_known_customer_is_matched_and_another_is_not(number, row, is_known):
    Customer.objects.create(**ON_FILE, customer_number=number, phone="123")
    plan = imported(f"customer_number,name,email,vat_id\n{row}\n")
    assert stored("phone") == ([("123",)] if is_known else [("123",), ("",)])
    assert stored("customer_number")[0] == (
        (row.partition(",")[0] or number,) if is_known else (number,)
    )
    assert bool(plan.warnings()) == row.startswith(("7,Renamed", "8,"))


def test_a_known_customer_in_two_rows_is_not_doubled():
    Customer.objects.create(**ON_FILE, customer_number="7", address="Ring 1")
    with pytest.raises(FileRefusedError, match="Row 3, column name: Example Ltd stands in row 2"):
        imported("name,email\n" + "Example Ltd,a@example.com\n" * 2)


@pytest.mark.parametrize(
    ("rows", "count", "doubt"),
    [
        ("Ölwerk Süd GmbH,,Weg 1 24103 Kiel", 1, None),
        ("Oelwerk Sued AG,,", 1, None),
        ("Ölwerk Nord AG,a@example.com,", 2, None),
        ('Ölwerk Süd AG,b@example.com,"Ring 2, München"', 1, "would move from Kiel to München."),
        ('Ölwerk Süd AG,a@example.com,"Ring 2, München"', 1, None),
        ("Ölwerk Süd Nord AG,a@example.com,", 1, "would be renamed"),
        (
            "B,1@example.com,Weg\nB,2@example.com,Weg",
            3,
            "“B” would be added, but may be “B” again.",
        ),
    ],
)
def test_what_may_be_another_company_or_a_double_must_be_confirmed(rows, count, doubt):
    Customer.objects.create(
        name="Ölwerk Süd AG", email="a@example.com", address="Weg 1\n24103 Kiel"
    )
    doubts = imported(f"name,email,address\n{rows}\n").warnings()
    assert (Customer.objects.count(), [doubt in each for each in doubts]) == (
        count,
        [True] * bool(doubt),
    )


def test_two_sites_of_one_name_stay_two():
    Customer.objects.create(**ON_FILE)
    imported("name,email,phone\nExample Ltd,b@example.com,2\nExample Ltd,a@example.com,1\n")
    assert stored("email", "phone") == [("a@example.com", "1"), ("b@example.com", "2")]
    with pytest.raises(FileRefusedError, match="Row 2, column name: 2 customers on file may be"):
        imported("name,phone\nExample Ltd,3\n")


@pytest.mark.parametrize(
    ("content", "fault"),
    [
        ("name,email\nB,no mail", "Row 3, column email: “no mail” is not one email address."),
        ("name,country\nB,Atlantis", "Row 3, column country: “Atlantis” is no country."),
        ("name,phone\n,123", "Row 3, column name: A customer needs a name."),
        ("name,discount_percent\nB,101", "Row 3, column discount_percent: Ensure this value"),
        ("name,discount_percent\nB,much", "Row 3, column discount_percent: “much” is not a num"),
        ("name,currency\nB,EURO", "Row 3, column currency:"),
        ("name,language\nB,fr", "Row 3, column language: “fr” is none of en, de."),
        ("name,agent\nB,nobody", "Row 3, column agent: “nobody” is not the user name"),
        ("name,phone\nB,4.93012E+11", "Row 3, column phone: The spreadsheet has rounded this"),
        ("name,phone\nB,#N/A", "Row 3, column phone: The cell holds the spreadsheet's error"),
        ("name,phone\nB, Ltd,1", "Row 3, column C: This cell is in none of our columns."),
        (f"name,phone\n{'B' * 201},", "Row 3, column name: Ensure this value has at most 200"),
        (f"name,address\nB,{'x' * 401}", "Row 3, column address: An address has 400 characters"),
        ("name,phone\na,1", "Row 3, column name: a stands in row 2 already."),
        ("name,customer_number\nB,1\nC,01", "Row 4, column customer_number: The number 01 stands"),
        ("name,street,town,postcode,country\nB,Weg,Ort,1067,DE", "“1067” is too short."),
        ("name,town\nB,Ort", "An address in parts needs a street and a town"),
        ("Name,Firma,Telefon\nEva,B,1", "Both “Name” and “Firma” may hold the customer's name."),
        ("name,emial,phone\nB,,", "Row 1, column emial: There is no such column. Is it “email”?"),
    ],
)
def test_a_fault_names_its_place_and_nothing_is_saved(tmp_path, content, fault):
    header, _, rows = content.partition("\n")
    (file := tmp_path / "customers.csv").write_text(f"{header}\nA\n{rows}\n")
    with pytest.raises(CommandError) as refusal:
        call_command("import_customers", file)
    assert fault in str(refusal.value)
    assert not Customer.objects.exists()


@pytest.mark.parametrize("ending", ["csv", "xlsx"])
def test_an_export_reads_back_unchanged_and_fills_another_site(agent, tmp_path, ending):
    odd = {"name": "=SUM(A1) & Söhne", "phone": "+49 30 1", "address": "Weg 1\r\n01067 Dresden"}
    Customer.objects.create(**odd, **CUSTOMER_TERMS, customer_number="007", owner=agent.user)
    for _ in range(2):
        Customer.objects.create(name="Twin Ltd", country="NA", discount_percent=Decimal("1.125"))
    privacy.erase(Customer.objects.create(name="Gone Ltd"))
    file, out = tmp_path / f"customers.{ending}", io.StringIO()
    call_command("export_customers", file)
    call_command("import_customers", file, "--dry-run", stdout=out)
    assert out.getvalue() == "Dry run. Customers that would change: 0.\n"

    kept = Customer.objects.filter(erased_at=None).order_by("pk")[:2]
    before, content = stored(*DETAILS, "owner")[:2], export_customers(kept, ending)
    Customer.objects.all().delete()
    imported(content)
    assert repr(stored(*DETAILS, "owner")) == repr(before).replace("\\r", "")


def uploaded(client, content):
    file = SimpleUploadedFile("kunden.csv", content.encode())
    return Page(client, response=client.post("/sales/customers/import/", {"file": file}))


def test_300_customers_are_previewed_and_confirmed_once(agent, signed_in):
    manager, quote = signed_in("manager"), draft(agent.user)
    rows = "".join(f"{n};Firm {n};\n" for n in range(1, 300))
    preview = uploaded(
        manager, f"Kundennummer;Firma;E-Mail\n{rows}300;Example Ltd.;buyer@example.com"
    )
    assert "New: 299. Changed: 1. Nothing is saved yet." in preview.text
    assert "Company or name: Example Ltd → Example Ltd. Customer number: – → 300" in preview.text
    assert Customer.objects.count() == 1
    assert "Imported. New: 299. Changed: 1." in preview.submit(None, form="preview").text
    assert "imported already" in preview.submit(None, form="preview").text
    assert (Customer.objects.count(), PendingImport.objects.count()) == (300, 0)
    assert Quote.objects.get().summary["customer"] == "Example Ltd."
    assert Customer.objects.get(pk=quote.customer_id).owner == agent.user


def test_only_what_was_previewed_is_saved(signed_in):
    preview = uploaded(signed_in("manager"), GERMAN)
    plan = plan_customers(GERMAN.encode())
    Customer.objects.create(name="Müller GmbH", contact="Kept")
    page = preview.submit(None, form="preview")
    assert "changed meanwhile" in page.text
    assert "Contact person: Kept → Eva Neu" in page.text
    with pytest.raises(FileRefusedError, match="changed meanwhile"):
        plan.apply()
    assert stored("contact") == [("Kept",)]
    privacy.erase(Customer.objects.get())
    assert not PendingImport.objects.exists()


def test_columns_are_picked_and_a_renaming_is_confirmed(signed_in):
    Customer.objects.create(name="Example Ltd", customer_number="1")
    page = uploaded(signed_in("manager"), "Nr.;Name;Firma\n1;Eva Neu;Other AG\n")
    picks = {"column:Nr.": "customer_number", "column:Name": "contact", "column:Firma": "name"}
    page = page.submit(None, picks, form="choices").submit(None, form="preview")
    assert "“Example Ltd” would be renamed “Other AG”." in page.text
    assert stored("name") == [("Example Ltd",)]
    page.submit(None, form="preview", confirmed="on")
    assert stored("name", "contact") == [("Other AG", "Eva Neu")]


def test_the_list_sorts_by_name_across_its_pages(agent):
    names = ["Ärmel AG", "beta", "Zeta", *(f"Firm {n:02}" for n in range(25))]
    for name in reversed(names):
        Customer.objects.create(name=name, customer_number="K-1", address="Weg 1\n01067 Dresden")
    first = Page(agent, "/sales/customers/")
    pages = first, first.follow("Next page")
    shown = [row.name for page in pages for row in page.response.context["slice"].rows]
    assert shown == [*names[:2], *names[3:], "Zeta"]
    assert "Ärmel AG K-1 Dresden" in first.text


@pytest.mark.parametrize(
    ("address", "town"),
    [
        ("Weg 1\nD-60311 Frankfurt am Main\nGermany", "Frankfurt am Main"),
        ("1 Main St\nBoston, MA 02101", "Boston"),
        ("1 High St\nLondon\nSW1A 1AA", "London"),
        ("1 Rue Haute\nL-1009 Luxembourg", "Luxembourg"),
        ("1010 Wien", "Wien"),
        ("Musterweg 2", ""),
        ("", ""),
    ],
)
def test_the_town_is_read_from_the_address(address, town):
    assert town_in(address) == town
