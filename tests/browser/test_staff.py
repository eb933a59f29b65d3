import pytest
from playwright.sync_api import expect

from tests.browser.actions import accessibility_faults, downloaded_text, fill, press
from tests.helpers import NUT, TRAVERSE, url
from tests.server import ringdrive, running_site


@pytest.fixture(scope="module")
def site(tmp_path_factory):
    """These tests change the catalog, so they keep off the site that the others share."""
    with running_site(tmp_path_factory.mktemp("site")) as site:
        yield site


def new_password(site, name, role):
    printed = ringdrive(site.folder, "add_user", name, "--role", role).stdout
    return printed.split("password ")[1].split()[0]


def enter(page, name, password):
    page.get_by_label("Username").fill(name)
    page.get_by_label("Password").fill(password)
    with page.expect_navigation():
        page.keyboard.press("Enter")


def sign_in(open_page, site, role, path, **options):
    password = new_password(site, role, role)
    page = open_page(path, **options)
    enter(page, role, password)
    return page


def test_from_an_anonymous_enquiry_to_the_issued_pdf(open_page, site):
    phone = {"viewport": {"width": 360, "height": 800}}
    faults = []

    def go(page, button=None, link=None):
        faults.extend((page.url, fault) for fault in accessibility_faults(page))
        with page.expect_navigation():
            press(page, button) if button else page.get_by_role("link", name=link).first.click()

    go(open_page("/sign-in/", **phone), link="Forgotten password")
    visitor = open_page(url("result", NUT), **phone)
    go(visitor, link="Ask for a quote")
    fill(
        visitor,
        {
            "Your name": "Buyer",
            "Company": "Example Ltd",
            "Email": "buyer@example.com",
            "Number of axes": "10",
        },
    )
    go(visitor, "Send the enquiry")
    reference = visitor.locator(".order-code").inner_text()
    go(visitor, link="Back to the result")

    desk = sign_in(open_page, site, "agent", "/sales/", **phone)
    go(desk, link=reference)
    go(desk, "Make the quote")
    go(desk, "Leave out the shaft")
    fill(desk, {"Unit price": "82,50", "Discount (%)": "15", "Tax rate": "19"})
    expect(desk.locator("#totals")).to_contain_text("834.49")
    expect(desk.get_by_label("Tax rate")).to_be_focused()
    go(desk, "Check and issue")
    go(desk, "Issue the quote")
    text = downloaded_text(desk, "Download PDF")
    assert all(
        expected in text for expected in (reference, "RS3-08-4R4", "701.25", "834.49", "Checks")
    )
    for link in (
        "Send by mail",
        "Quotes",
        "New quote",
        "Customers",
        "Example Ltd",
        "Account",
        "Enquiries",
    ):
        go(desk, link=link)
    assert faults == []


def test_an_editor_completes_a_traverse_drive_from_german_excel(open_page, site):
    answers = TRAVERSE | {"own_carriage": True, "friction_coefficient": 0.01}
    visitor = open_page(url("result", answers))
    expect(visitor.get_by_role("heading", level=1)).to_have_text("Preliminary sizing")

    header = "Type;Idle torque Ncm;mass_kg;reversal_time_s;note"
    made_up = f"{header}\r\nRG 3-30-2;9,5;3,25;0,03;Für den Test\r\n"
    admin = sign_in(open_page, site, "editor", "/admin/")
    admin.get_by_role("link", name="Import types").click()
    admin.get_by_label("CSV, XLSX, XLS or ODS").set_input_files(
        {"name": "Mappe1.csv", "mimeType": "text/csv", "buffer": made_up.encode("cp1252")}
    )
    press(admin, "Preview the changes")
    expect(admin.locator("ins")).to_have_text(["9.5", "3.25", "0.03", "Für den Test"])
    expect(
        admin.get_by_text("Example “Cable winder”: the recommendation goes from none to RG3-30-2")
    ).to_be_visible()
    press(admin, "Confirm the import")
    admin.get_by_role("link", name="RG3-30-2").click()
    admin.get_by_role("link", name="History").click()
    expect(admin.get_by_text("Import of Mappe1.csv")).to_be_visible()

    visitor.reload()
    expect(visitor.get_by_text("Our recommendation")).to_be_visible()
    expect(visitor.get_by_role("heading", level=1)).to_have_text("Traverse drive RG3-30-2")


def test_a_second_click_and_a_lost_session_cost_nothing(open_page, site):
    password = new_password(site, "clicker", "agent")
    desk = open_page("/sales/quotes/new/")
    enter(desk, "clicker", password)
    fill(desk, {"Customer": "Twice Ltd", "Order code": "RS4-25-4"})
    with desk.expect_navigation():
        refused = desk.evaluate("""() => {
            const refused = [], form = document.getElementById("form");
            addEventListener("submit", (event) => refused.push(event.defaultPrevented));
            form.requestSubmit();
            form.requestSubmit();
            return refused;
        }""")
    assert refused == [False, True]

    other_tab = desk.context.new_page()
    other_tab.goto("/sales/")
    with other_tab.expect_navigation():
        press(other_tab, "Sign out")
    fill(desk, {"Note to the customer": "Keep this"})
    expect(desk.locator("#totals")).to_contain_text("You are signed out.")
    other_tab.goto("/sign-in/")
    enter(other_tab, "clicker", password)
    press(desk, "Save")
    expect(desk.get_by_role("alert")).to_have_text("Saved.")
    expect(desk.get_by_label("Note to the customer")).to_have_value("Keep this")


def test_the_api_docs_run_under_their_policy(open_page):
    expect(open_page("/api/v1/docs").get_by_text("/api/v1/selection").first).to_be_visible()
