import pytest
from django.utils import timezone

from catalog.models import Company, UnitType
from configurator.models import OutgoingMail
from configurator.quotes.models import Customer, Enquiry, Quote
from configurator.services.outbox import send_due_mail
from tests.cases import WORKED
from tests.desk import CONTACT, enquire, enquiry_page, list_price
from tests.forms import Page
from tests.helpers import NUT, TRAVERSE, WINDER, url

pytestmark = pytest.mark.django_db


@pytest.fixture(autouse=True)
def sales_address(db):
    Company.objects.update(sales_email="sales@example.com")


@pytest.mark.parametrize(
    "answers", [NUT, NUT | {"speed_m_s": 2}, WINDER, TRAVERSE | {"type": "RG3-50"}]
)
def test_any_result_can_be_sent_and_quoted(client, agent, answers):
    page = Page(client, url("result", answers)).follow("Ask for a quote")
    assert "We store your contact details" in page.text
    sent = page.submit(None, CONTACT, form="enquiry")
    enquiry = Enquiry.objects.get()
    assert enquiry.reference in sent.text
    assert "buyer@" not in sent.text
    editor = Page(agent, "/sales/").follow(enquiry.reference).submit("quote", form="actions")
    assert editor.path == f"/sales/quotes/{Quote.objects.get().pk}/"


def test_the_result_is_kept_as_the_customer_saw_it(client, agent):
    enquire(client, NUT)
    UnitType.objects.filter(name="RS3-08-4").update(rated_thrust_n=5)
    page = Page(agent, f"/sales/enquiries/{Enquiry.objects.get().pk}/")
    assert "1 × RS3-08-4R4 ✓ Suitable" in page.text
    assert "6.53 N; the thrust is set to 50 N" in page.text


def test_a_result_that_changes_under_the_form_is_shown_first(client):
    page = enquiry_page(client, NUT)
    UnitType.objects.filter(name="RS3-08-4").update(rated_thrust_n=5)
    again = page.submit(None, CONTACT, form="enquiry")
    assert "so has your result" in again.text
    assert not Enquiry.objects.exists()
    again.submit(None, form="enquiry")
    assert Enquiry.objects.get().codes == "RS4-08-4R4"


def test_bad_input_stays_at_its_field(client):
    page = enquire(client, NUT, email="a@b\nBcc: x@example.com", quantity="0", message="Keep this")
    assert page.response.text.count('aria-invalid="true"') == 2
    assert page.value("message", "enquiry") == "Keep this"
    assert not Enquiry.objects.exists()


def test_two_clicks_with_the_mail_server_down(client, smtp):
    smtp.is_down = True
    page = enquiry_page(client, NUT)
    assert len({page.submit(None, CONTACT, form="enquiry").path for _ in range(2)}) == 1
    send_due_mail()
    assert (Enquiry.objects.count(), Customer.objects.count(), smtp.mails) == (1, 1, [])
    smtp.is_down = False
    OutgoingMail.objects.update(due_at=timezone.now())
    send_due_mail()
    send_due_mail()
    assert sorted(mail["To"] for mail in smtp.mails) == ["buyer@example.com", "sales@example.com"]


def test_a_corrected_form_is_a_new_enquiry(client):
    page = enquiry_page(client, NUT)
    for message in ("First", "Second"):
        page.submit(None, CONTACT | {"message": message}, form="enquiry")
    assert Enquiry.objects.count() == 2


def test_the_confirmation_repeats_no_free_text(client, smtp):
    enquire(client, NUT, contact="SPAM", company="SPAM", phone="SPAM", message="SPAM")
    send_due_mail()
    confirmation, for_sales = smtp.mails
    assert Enquiry.objects.get().reference in confirmation["Subject"]
    assert "SPAM" not in confirmation.as_string()
    assert "SPAM" in for_sales.get_content()


def test_without_a_mail_server_mail_is_logged_without_personal_data(client, caplog):
    enquire(client, NUT)
    send_due_mail()
    assert Enquiry.objects.get().reference in caplog.text
    assert not any(word in caplog.text for word in ("Buyer", "Example Ltd", "@"))


def test_one_click_makes_one_quote_with_every_line(client, agent):
    enquire(client, WORKED["Double sliding door"]["answers"])
    page = Page(agent, f"/sales/enquiries/{Enquiry.objects.get().pk}/")
    for _ in range(2):
        page.submit("quote", form="actions")
    quote = Quote.objects.get()
    assert list(quote.lines.values_list("code", "quantity")) == [
        ("RS4-25-4R12.5X", 3),
        ("RS4-25-4L12.5X", 3),
        ("", 3),
    ]
    assert (quote.owner, quote.enquiry.owner, quote.customer.name) == (
        agent.user,
        agent.user,
        "Example Ltd",
    )


def test_visitors_never_see_a_price(client, api):
    list_price("4321.87", "RS3-08-4")
    pages = [
        client.get(url("result", NUT)),
        client.get("/catalog/RS3-08-4/"),
        api(NUT),
        enquire(client, NUT).response,
    ]
    assert not any("321.87" in page.text for page in pages)
