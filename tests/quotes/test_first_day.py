import pytest

from catalog.models import Company, Price, PriceList, UnitType
from catalog.spreadsheets.prices import export_prices, plan_prices
from configurator.quotes import first_day
from configurator.services.outbox import send_due_mail
from tests.desk import enquire, list_price
from tests.forms import Page
from tests.helpers import NUT

UNTOLD = "Mail about new enquiries reaches nobody"


@pytest.fixture
def owner(client, django_user_model):
    user = django_user_model.objects.create_superuser("admin")
    client.force_login(user, "django.contrib.auth.backends.ModelBackend")
    return client


def titles():
    return [step.title for step in first_day.open_steps()]


def test_each_step_goes_when_it_is_done(owner, smtp, settings, signed_in):
    front = Page(owner, "/sales/").follow("See what is missing")
    assert "Setting up: 8 steps left" in front.text
    assert "Sign-ins" in front.text
    for step in first_day.open_steps():
        assert all(owner.get(link).status_code == 200 for link in step.links.values())
    test_page, set_company = front.follow("Send a test mail"), Company.objects.update
    for title, do in {
        "Company": lambda: set_company(name="Drives Ltd", address="1 Mill Lane"),
        "Tax": lambda: set_company(charges_no_tax=True),
        "Terms": lambda: set_company(terms="30 days net"),
        "Sales address": lambda: set_company(sales_email="sales@example.com"),
        "Mail": lambda: test_page.submit(None, form="test-mail", to="me@example.com"),
        "Public address": lambda: setattr(settings, "PUBLIC_URL_IS_GIVEN", True),
        "Users": lambda: signed_in("agent"),
        "Prices": lambda: list_price("10", UnitType.objects.first().name),
    }.items():
        before = titles()
        do()
        assert before == [title, *titles()]
    assert "Setting up:" not in Page(owner, "/admin/").text
    assert "not fully set up" not in Page(owner, "/sales/").text


def test_issuing_needs_both_name_and_address(db):
    for name, address, count in (("Ringdrive", "Lane", 1), ("Ours", " ", 1), ("Ours", "Lane", 0)):
        Company.objects.update(name=name, address=address)
        assert len(first_day.missing_for_issuing()) == count


def test_the_test_mail_reports_the_servers_answer(owner, smtp):
    page = Page(owner, "/admin/configurator/outgoingmail/").follow("Send a test mail")
    smtp.answers["me@example.com"] = "554 Relay denied"
    assert "554 Relay denied" in page.submit(None, form="test-mail", to="me@example.com").text
    assert "Mail" in titles()
    assert "answered “250 queued”" in page.submit(None, form="test-mail", to="b@example.com").text


def test_an_enquiry_that_reaches_nobody_is_pointed_out(owner, agent, smtp):
    enquire(owner, NUT)
    assert "1 open enquiry is waiting" in Page(owner, "/admin/").text
    assert UNTOLD in Page(agent, "/sales/").text
    Company.objects.update(sales_email="sales@example.com")
    assert UNTOLD not in Page(agent, "/sales/").text
    smtp.answers["sales@example.com"] = "550 No such user"
    enquire(owner, NUT)
    send_due_mail()
    assert UNTOLD in Page(agent, "/sales/").text


def test_links_and_steps_are_for_those_who_may_use_them(owner, agent, editor):
    assert Page(owner, "/sales/").follow("Admin").follow("Sales desk").path.startswith("/sales/")
    assert 'href="/admin/"' not in Page(agent, "/sales/").response.text
    front = Page(editor, "/admin/").text
    assert "Import prices" in front
    assert "Sales desk" not in front
    assert "RINGDRIVE" not in front
    assert editor.get("/admin/configurator/outgoingmail/test/").status_code == 403


@pytest.mark.parametrize("ending", ["csv", "xlsx"])
def test_the_first_price_export_comes_back_without_a_price(db, ending):
    plan = plan_prices(export_prices(ending))
    plan.apply()
    assert (plan.changes, Price.objects.count(), PriceList.objects.count()) == ([], 0, 0)


def test_the_first_price_export_has_every_item_in_the_companys_currency(db):
    Company.objects.update(currency="CHF")
    rows = export_prices("csv").decode().splitlines()[1:]
    types = [f"CHF,type,{unit.name},,,,,1," for unit in UnitType.objects.filter(retired=False)]
    assert rows[: len(types)] == types
    assert {
        "CHF,option,,mechanical,,,,1,",
        "CHF,option,,reduced_thrust,,,,1,",
        "CHF,shaft,,,Cf 53,25,,1,",
        "CHF,shaft,,,Cf 53,25,yes,1,",
    } <= set(rows)


def test_every_row_of_the_first_price_export_takes_a_price(db):
    header, *rows = export_prices("csv").decode().splitlines()
    plan_prices("\n".join([header, *(f"{row}5" for row in rows)]).encode()).apply()
    assert Price.objects.filter(amount=5).count() == len(rows)
    assert len(export_prices("csv").splitlines()) == 1 + len(rows)
