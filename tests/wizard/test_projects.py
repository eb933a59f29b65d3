"""A machine of several axes and spares: one page, link, PDF, parts list, enquiry and quote."""

import io
import json
import re
from datetime import timedelta

import pytest
from django.test import Client
from django.utils import timezone
from openpyxl import load_workbook

from catalog.models import UnitType
from configurator.models import OutgoingMail, Project
from configurator.quotes.customers.privacy import erase
from configurator.quotes.drafting.item_lines import item_lines
from configurator.quotes.enquiries.receiving import quote_for
from configurator.quotes.models import Enquiry, Quote
from configurator.services.addresses import address
from configurator.services.live_catalog import current_catalog
from configurator.services.printing import pdf
from configurator.services.projects import keeping
from configurator.services.projects.items import read_item
from tests.desk import CONTACT
from tests.forms import Page
from tests.helpers import NUT, pdf_pages, pdf_text, url
from tests.sizing.test_probable import WIRE

pytestmark = pytest.mark.django_db

LINKED = NUT | {"mass_kg": 150, "incline_deg": 90, "type": "RS4-60-3"}
TOO_HEAVY = NUT | {"mass_kg": 9000}


def add(client, project, name, quantity=1, **source):
    query = {k: v if isinstance(v, str) else json.dumps(v) for k, v in source.items()}
    form = Page(client, address("add_to_project", query | {"in_project": project.key}))
    return form.submit(None, form="entry", name=name, quantity=str(quantity))


def page_of(client, project):
    return Page(client, address("project", {}, project.key))


def names(project):
    project.refresh_from_db()
    return [entry["name"] for entry in project.entries]


def press(page, action, project, index):
    project.refresh_from_db()
    return page.submit(f"{action}:{project.entries[index]['id']}", form="items")


@pytest.fixture
def project(client):
    form = Page(client, url("result", NUT)).follow("Add another axis")
    form.submit(None, form="entry", name="X", quantity="2", project_name="Gantry <i>3</i>")
    return Project.objects.get()


@pytest.fixture
def machine(client, project):
    add(client, project, "Y", answers=NUT)
    add(client, project, "=Z()", 3, answers=LINKED)
    add(client, project, "Winder", answers=WIRE)
    add(client, project, "Press", answers=TOO_HEAVY)
    add(client, project, "Reserve", 4, code="RS3-08-4R4")
    return project


def test_the_wizard_keeps_the_project_in_hand(client):
    form = Page(client, url("result", NUT, language="de")).follow("Weitere Achse")
    page = form.submit("next", form="entry")
    page = page.submit(task="position").submit(mass_kg="2", own_carriage="false")
    page = page.submit("result", stroke_mm="300", speed_m_s="0,1").follow("Im Projekt speichern")
    page = page.submit(None, form="entry")
    assert names(Project.objects.get()) == ["Achse 1", "Achse 2"]
    assert page.query == "language=de"


def test_its_link_opens_it_for_anybody_and_cannot_be_guessed(project):
    page = page_of(Client(), project)
    assert "Gantry <i>3</i> X Quantity: 2 2 × RS3-08-4R4" in page.text
    assert re.fullmatch("[0-9a-f]{32}", project.key)
    assert '<meta name="robots" content="noindex">' in page.response.text
    assert "no-store" in page.response["Cache-Control"]
    for ending in ("", "project.pdf", "parts.xlsx", "enquiry/"):
        assert Client().get(f"/project/{'0' * 32}/{ending}", follow=True).status_code == 404


def test_an_axis_is_changed_copied_removed_and_put_back(client, project):
    review = page_of(client, project).follow("Change X").follow("Change answers")
    result = review.submit("load").submit("result", mass_kg="40")
    page = result.follow("Save in the project").submit(None, form="entry")
    assert (names(project), project.entries[0]["source"]["answers"]["mass_kg"]) == (["X"], 40)
    page = press(page, "copy", project, 0).submit(None, form="entry", name="Y", quantity="5")
    assert "Y Quantity: 5" in page.text
    page = press(page, "remove", project, 0)
    assert (names(project), "“X” was removed." in page.text) == (["Y"], True)
    page.submit("back", form="items")
    page.submit("back", form="items")
    assert names(project) == ["Y", "X"]
    result.follow("Save in the project").submit("add", form="entry", name="Z")
    assert names(project) == ["Y", "X", "Z"]


def test_a_form_sent_twice_adds_one_axis(client, project):
    form = Page(client, url("result", NUT, in_project=project.key)).follow("Save in the project")
    for _ in range(2):
        form.submit(None, form="entry", name="Y")
    assert names(project) == ["X", "Y"]


def test_going_back_to_the_form_finds_the_axis_that_it_has_saved(client, project):
    form = Page(client, url("result", NUT, in_project=project.key)).follow("Save in the project")
    form.submit(None, form="entry", name="Y")
    again = Page(client, form.response.wsgi_request.get_full_path())
    assert "Save in place of “Y”" in again.text
    again.submit(None, form="entry")
    assert names(project) == ["X", "Y"]


def test_saving_brings_back_what_another_tab_has_removed(client, project):
    form = page_of(client, project).follow("Change X")
    press(page_of(client, project), "remove", project, 0)
    page = form.submit(None, form="entry", quantity="7")
    assert ("X Quantity: 7" in page.text, "was removed" in page.text) == (True, False)


def test_a_spare_reopens_with_its_quantity_and_remarks_and_takes_new_ones(client, project):
    page = add(client, project, "S", 4, code="RS4-20-4R10X", remarks="Painted")
    code = page.follow("Change S").follow("Change answers")
    assert (code.value("quantity", "ask"), code.value("remarks", "ask")) == ("4", "Painted")
    query = code.response.wsgi_request.GET.dict() | {"quantity": "9", "remarks": "Bare"}
    page = Page(client, address("add_to_project", query)).submit(None, form="entry")
    assert "9 × RS4-20-4R10X Not sized Bare" in page.text


def test_parts_that_differ_in_a_remark_stay_apart_and_each_side_has_its_guide(client, project):
    for thrust_n in (270, 300):
        add(client, project, "S", code=f"RS4-20-4R10X (Thrust reduced to {thrust_n} N)")
    add(client, project, "Doors", 2, answers=NUT | {"pitch_direction": "opposed", "mass_kg": 3})
    rows = client.get(f"/project/{project.key}/parts.csv").content.decode()
    for thrust_n in (270, 300):
        assert f",1,Linear drive nut,RS4-20-4R10X,Thrust reduced to {thrust_n} N." in rows
    assert re.search(",4,Guide,.*,Doors", rows)


@pytest.mark.parametrize(
    ("name", "quantity", "cause"),
    [
        ("", 1, "required"),
        ("x" * 81, 1, "80"),
        ("Y", 0, "1"),
        ("Y", 10_000, "9999"),
        ("Y", "1.5", "whole"),
    ],
)
def test_a_bad_name_or_quantity_is_refused(client, project, name, quantity, cause):
    page = add(client, project, name, quantity, answers=NUT)
    assert cause in re.search(r'class="error"[^>]*>(.*?)</p>', page.response.text)[1]
    assert names(project) == ["X"]


def test_it_holds_thirty(client, project):
    project.entries = [project.entries[0] | {"id": keeping.new_id()} for _ in range(29)]
    project.save()
    page = add(client, project, "Last", answers=NUT)
    assert "This project is full." in page.text
    assert "holds 30 axes and spares at most" in add(client, project, "More", answers=NUT).text
    assert "holds 30 axes and spares at most" in press(page, "copy", project, 0).text
    assert len(names(project)) == 30


def test_making_projects_is_limited(client, settings):
    settings.RATE_LIMITS_ON = True
    form = Page(client, url("result", NUT)).follow("Add another axis")
    statuses = [form.submit(None, form="entry").response.status_code for _ in range(21)]
    # The hour may turn in between.
    assert (statuses[:10], 429 in statuses) == ([200] * 10, True)


def test_it_expires_as_its_page_says(client, project):
    Project.objects.update(used_at=timezone.now() - timedelta(days=179))
    until = timezone.localdate(timezone.now() + timedelta(days=180))
    assert (
        f"180 days after it was last opened, so this one until {until.day} "
        in page_of(client, project).text
    )
    assert Project.objects.get().used_at > timezone.now() - timedelta(minutes=5)
    keeping.delete_expired()
    assert Project.objects.update(used_at=timezone.now() - timedelta(days=181)) == 1
    assert "This project is not there" in page_of(client, project).text
    keeping.delete_expired()
    assert not Project.objects.exists()


def test_it_is_renamed_and_deleted(client, project):
    page = page_of(client, project).submit("rename", form="naming", project_name="Line 2")
    assert "Project Line 2" in page.text
    assert page.submit("delete", form="naming").path == "/"
    assert not Project.objects.exists()


def test_a_changed_catalog_is_pointed_out(client, project):
    unit = UnitType.objects.get(name="RS3-08-4")
    unit.retired = True
    unit.save()
    assert "since you saved this. It was 1 × RS3-08-4R4." in page_of(client, project).text
    renamed = page_of(client, project).follow("Change X").submit(None, form="entry", name="Y")
    assert "It was 1 × RS3-08-4R4." in renamed.text


def test_the_parts_list_adds_up_what_is_alike_and_leaves_nothing_out(client, machine):
    sheet = load_workbook(
        io.BytesIO(client.get(f"/project/{machine.key}/parts.xlsx").content)
    ).active
    rows = list(sheet.iter_rows(min_row=2, values_only=True))
    units = {row[3]: (row[1], row[5]) for row in rows if row[3]}
    assert units["RS3-08-4R4"] == (7, "X; Y; Reserve")
    [linked] = (row for row in rows if (row[3] or "").startswith("RS4-60-3"))
    assert (linked[1], linked[5], "linked in sets of 2" in linked[4]) == (6, "=Z()", True)
    assert [row[1] for row in rows if row[2].startswith("Shaft Ø 8 ")] == [3]
    assert [row[6] for row in rows if row[3] == "RG3-30-2MCR"] == ["Winder: Maker to confirm."]
    assert (rows[-1][0], rows[-1][5]) == ("No order code", "Press")
    assert {cell.data_type for row in sheet.iter_rows() for cell in row if cell.value} == {"s", "n"}
    assert ",'=Z()," in client.get(f"/project/{machine.key}/parts.csv").content.decode()


def test_the_pdf_has_summary_parts_and_every_axis(client, machine):
    pdf = client.get(f"/project/{machine.key}/project.pdf").content
    first, text = pdf_pages(pdf)[0], pdf_text(pdf)
    for said in (
        "Gantry <i>3</i>",
        "1. X 2 × RS3-08-4R4",
        "7 × Linear drive nut",
        "missing from the list: Press.",
    ):
        assert said in first
    assert "use a brake motor. One more nut adds reserve against slipping. (=Z())" in first
    for said in (
        "3. =Z(): Linear drive nut RS4-60-3",
        "supposed figures that are not on file: own mass",
        "Mass to move: 9,000 kg",
    ):
        assert said in text


def test_one_enquiry_keeps_what_was_sent_and_becomes_one_quote(client, agent, machine):
    sent = page_of(client, machine).follow("Ask for a quote")
    sent = sent.submit(None, CONTACT | {"quantity": "2"}, form="enquiry")
    assert sent.follow("Back to the project").path == f"/project/{machine.key}/"
    confirmation = OutgoingMail.objects.get(key__endswith="confirmation").body
    assert (machine.key in confirmation, "Gantry" in confirmation) == (True, False)
    Project.objects.all().delete()
    enquiry = Enquiry.objects.get()
    assert "X 4 × RS3-08-4R4" in Page(agent, f"/sales/enquiries/{enquiry.pk}/").text
    quote = quote_for(enquiry.pk, agent.user)
    assert quote.customer_reference == "Gantry <i>3</i>"
    lines = [
        (line.axis_name or line.description[:7], line.kind, line.quantity)
        for line in quote.lines.all()
    ]
    assert lines == [
        ("X", "unit", 4),
        ("X", "shaft", 4),
        ("Y", "unit", 2),
        ("Y", "shaft", 2),
        ("=Z()", "unit", 12),
        ("=Z()", "shaft", 6),
        ("Winder", "unit", 2),
        ("Winder", "shaft", 2),
        ("Press: ", "text", 2),
        ("Reserve", "unit", 8),
    ]
    erase(enquiry.customer)
    assert not re.search("Gantry|Winder|Reserve", str(list(Enquiry.objects.values())))


def test_the_quote_is_for_the_type_that_was_sent(client, agent, project):
    page_of(client, project).follow("Ask for a quote").submit(None, CONTACT, form="enquiry")
    unit = UnitType.objects.get(name="RS3-08-4")
    unit.retired = True
    unit.save()
    line = quote_for(Enquiry.objects.get().pk, agent.user).lines.first()
    assert (line.code, "retired" in line.texts["en"]["warning"]) == ("RS3-08-4R4", True)


def test_a_project_changed_in_another_tab_is_shown_again_before_it_is_sent(client, project):
    form = page_of(client, project).follow("Ask for a quote")
    add(client, project, "Y", answers=NUT)
    again = form.submit(None, CONTACT, form="enquiry")
    assert ("The project has just changed." in again.text, Enquiry.objects.count()) == (True, 0)
    again.submit(None, form="enquiry")
    assert len(Enquiry.objects.get().items) == 2


def test_no_line_can_be_asked_for_beyond_what_a_quote_holds(client, machine):
    form = page_of(client, machine).follow("Ask for a quote")
    refused = form.submit(None, CONTACT | {"quantity": "16667"}, form="enquiry")
    assert "16666" in refused.text  # 100,000 over the six nuts of one axis's three.


def test_an_agent_adds_the_whole_project_to_a_quote(agent, machine):
    page_of(agent, machine).follow("Add to quote").submit(None, form="form", customer="Mill")
    assert Quote.objects.get().lines.count() == 10


def test_a_projects_pdf_keeps_nobody_from_a_datasheet(client, api, project, monkeypatch):
    render, others = pdf._Child.render, []

    def meanwhile(child, job):
        if project.key in job.html:
            others.append(api(NUT | {"mass_kg": 1.236}, "datasheet").status_code)
        return render(child, job)

    monkeypatch.setattr(pdf._Child, "render", meanwhile)
    monkeypatch.setattr(pdf, "LONGEST_WAIT_S", 0)
    assert client.get(address("project_pdf", {}, project.key)).status_code == 200
    assert others == [200]


def test_a_spare_that_was_not_named_is_quoted_without_its_number():
    spare = {"code": "RS3-08-4R4"}
    items = [read_item(spare, current_catalog(), name) for name in ("Item 3", "Item for hall 3")]
    assert [line.description for line in item_lines(items)] == ["", "Item for hall 3"]
