import pytest

from catalog.mail_addresses import addresses_in, for_the_server
from catalog.models import Company
from catalog.pasted_text import as_seen
from tests.forms import Page

A, B = "a@example.com", "b@example.com"


@pytest.mark.parametrize("unseen", "\u202c\u200b\u200c\u200d\u200e\ufeff\xad\u2060\u3164\ufe0f\x7f")
def test_invisible_characters_go(unseen):
    assert as_seen(f"{unseen} Ac{unseen}me Ltd{unseen}") == "Acme Ltd"


@pytest.mark.parametrize("typed", ["می\u200cخواهم", "क्\u200dष", "👩🏽\u200d🔧", "❤\ufe0f\u200d🔥"])
def test_joiners_that_are_needed_stay(typed):
    assert as_seen(f"{typed}\u202c") == typed


@pytest.mark.parametrize(
    ("typed", "found"),
    [
        (f"{A}, {B}", [A, B]),
        (f"{A};{B};", [A, B]),
        (f"{A} Buying <{B}>", [A, B]),
        (f'Roe, Ann <{A}>; "x@y.de; Z" <{B}>', [A, B]),
        (f"{A} (Ann), {B}<mailto:{B}>", [A, B]),
        (f"ann.example.com, Buying <{B}>", ["ann.example.com", B]),
        (f"nobody, {A}", ["nobody", A]),
    ],
)
def test_recipients(typed, found):
    assert addresses_in(typed) == found


@pytest.mark.parametrize(
    ("typed", "written"),
    [
        ("info@Straße.example", "info@xn--strae-oqa.example"),
        ("info@bücher.example", "info@xn--bcher-kva.example"),
        ("info@☃.example", ""),
        ("jörg@example.com", ""),
    ],
)
def test_international_domains(typed, written):
    assert for_the_server(typed) == written


def test_the_admin_reads_a_pasted_sales_address_and_search(editor):
    page = Page(editor, "/admin/catalog/company/")
    page.submit(None, {"sales_email": f"Sales <{A}\u202c>"}, form="company_form")
    assert Company.objects.get().sales_email == A
    found = editor.get("/admin/catalog/unittype/", {"q": "rs4-\u200b25"}).context["cl"].result_list
    assert [unit.name for unit in found] == ["RS4-25-4"]
