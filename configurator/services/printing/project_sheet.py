"""A project as one PDF: its summary, the combined parts list, and each item in brief."""

from django.http import HttpResponse

from configurator.models import Project
from configurator.services.addresses import public_address, wording_query
from configurator.services.language.wording import current_wording
from configurator.services.printing.datasheets import pdf_response
from configurator.services.printing.pages import framed, qr_code
from configurator.services.printing.pdf import Job, render_pdf
from configurator.services.projects.items import Item, page_of
from configurator.services.projects.parts import PartsList
from configurator.sizing.basics.catalog import Catalog
from configurator.sizing.families.method import Note


def hazards_of(items: list[Item]) -> list[tuple[Note, list[str]]]:
    """Returns each thing that can injure once, with the names of the axes that it concerns."""
    found: dict[str, tuple[Note, list[str]]] = {}
    for item in items:
        for note in item.report.hazards if item.report else ():
            found.setdefault(current_wording().say(note.message), (note, []))[1].append(item.name)
    return list(found.values())


def project_html(project: Project, items: list[Item], catalog: Catalog) -> str:
    wording = wording_query(current_wording())
    link = public_address("project", wording, project.key)
    pages = (page_of(item.pinned_source) for item in items)
    context = {
        "title": project.name,
        "items": [
            (item, item.shown, public_address(view, query | wording))
            for item, (view, query) in zip(items, pages, strict=True)
        ],
        "hazards": hazards_of(items),
        "parts": PartsList(items),
        "qr_code": qr_code(link),
    }
    return framed("pdf/project.html", context, catalog, link)


def project_sheet(project: Project, items: list[Item], catalog: Catalog) -> HttpResponse:
    html, is_us = project_html(project, items, catalog), current_wording().unit_system == "us"
    job = Job(html, is_us, catalog.company.logo_png)
    return pdf_response(render_pdf(job, is_long=True), "project")
