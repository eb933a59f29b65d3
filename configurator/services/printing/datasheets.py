"""The PDF datasheets: of a sizing, and of a type that was picked from the catalog."""

from typing import Any
from urllib.parse import quote_plus

from django.core.cache import caches
from django.http import HttpResponse
from django.template.loader import render_to_string
from django.utils import timezone
from django.utils.http import content_disposition_header

from configurator.services.addresses import answers_query, packed, public_address, wording_query
from configurator.services.charts.envelope import envelope_drawing
from configurator.services.language.wording import current_wording, speaking, wording_for
from configurator.services.orders.writing import written
from configurator.services.printing.datasheet_rows import (
    bearing_load_rows,
    first_page_rows,
    motor_and_life_rows,
)
from configurator.services.printing.maker_request import maker_request
from configurator.services.printing.other_types import other_open_types, ruled_out_by_reason
from configurator.services.printing.pages import framed, qr_code
from configurator.services.printing.pdf import Job, render_pdf
from configurator.services.results.figures import dimension_rows, type_rows
from configurator.services.results.printed_unit import printed_query
from configurator.services.results.reports import Report
from configurator.sizing.asking.move_questions import without_move_names
from configurator.sizing.basics.catalog import Catalog, Family
from configurator.sizing.codes.orders import OrderLine
from configurator.sizing.explain.operating_advice import general_notes
from configurator.sizing.selection import Selection
from configurator.sizing.what_if.probable import leading

MOST_PAGES = 5
_LONGEST_IN_A_QR_CODE, _LONGEST_PACKED = 800, 1200


def datasheet_html(
    selection: Selection,
    *,
    project: str = "",
    axis_name: str = "",
    with_next_steps: bool = False,
    positions: str = "",
) -> str:
    """Of the named, the recommended or the probable type, else a report of why there is none.

    The next steps are the request to the maker and the nut to order instead. A quote's
    attachment goes without them, since it describes what is offered. It names its `positions`
    in the quote, and leaves the other ways to build it to the quote's alternatives.
    """
    report = Report(selection)
    printed = printed_query(report.selection) | wording_query(current_wording())
    link = public_address("result", printed)
    template = "pdf/datasheet.html" if report.sheet else "pdf/no_recommendation.html"
    context: dict[str, Any] = {
        "report": report,
        "sheet": report.sheet,
        "family": selection.family,
        "project": project,
        "axis_name": axis_name,
        "positions": positions,
        "first_page_rows": first_page_rows(report.sheet, report.axis) if report.sheet else [],
        "long_rows": motor_and_life_rows(report.sheet, report.axis) if report.sheet else [],
        "bearing_load_rows": bearing_load_rows(report.axis) if report.axis else [],
        "other_open_types": other_open_types(report),
        "qr_code": qr_code(link if len(link) <= _LONGEST_IN_A_QR_CODE else _short_link(printed)),
        "ruled_out": [] if report.sheet else ruled_out_by_reason(report),
    }
    if with_next_steps:
        context["request_page"] = _request_page(report, context | {"link": link})
        if nut := report.stand_in:
            query = answers_query(nut.selection.application.answers)
            context["nut_link"] = public_address("result", query | wording_query(current_wording()))
    return framed(template, context, selection.catalog, link)


def _short_link(query: dict[str, str]) -> str:
    """Returns the result's packed address, and leaves out the moves' names if even that is long."""
    link = public_address("packed_result", {}, packed(query))
    if len(link) <= _LONGEST_PACKED:
        return link
    return public_address("packed_result", {}, packed(without_move_names(query)))


def _request_page(report: Report, context: dict[str, Any]) -> str:
    """In metric units whatever the reader's are, as the maker works in them."""
    if not (ask := maker_request(report)):
        return ""
    wording = current_wording()
    own: dict[str, Any] = {"ask": ask, "date": wording.date(timezone.localdate())}
    with speaking(wording_for(wording.language)):
        # A report remembers limits that are round in the units of whoever asks first.
        metric = Report(report.asked)
        own |= {"report": metric, "sheet": metric.sheet}
        return render_to_string("pdf/request.html", context | own)


def datasheet(selection: Selection, *, project: str = "", axis_name: str = "") -> HttpResponse:
    subject = leading(selection).subject
    name = subject.unit.name if subject else "sizing-report"
    html = datasheet_html(selection, project=project, axis_name=axis_name, with_next_steps=True)
    return pdf_response(to_pdf(html, selection.catalog), name)


def type_sheet_html(
    line: OrderLine, family: Family, catalog: Catalog, *, positions: str = ""
) -> str:
    unit = line.build.unit
    context = {
        "order": [line],
        "positions": positions,
        "unit": unit,
        "family": family,
        "type_rows": type_rows(unit, family),
        "dimension_rows": dimension_rows(unit),
        "drawing": envelope_drawing(unit),
        "notes": list(general_notes(line.build, family)),
    }
    order = written(line, wording_for(), with_count=False)
    fits = len(quote_plus(order)) <= _LONGEST_IN_A_QR_CODE
    query = {"code": order if fits else line.code} | wording_query(current_wording())
    link = public_address("code", query)
    return framed("pdf/type_sheet.html", context | {"qr_code": qr_code(link)}, catalog, link)


def type_sheet(line: OrderLine, family: Family, catalog: Catalog) -> HttpResponse:
    return pdf_response(to_pdf(type_sheet_html(line, family, catalog), catalog), line.code)


def to_pdf(html: str, catalog: Catalog, *, patient: bool = False) -> bytes:
    """Kept for a day under all that it is made from, so that the same sheet again is quick."""
    job = Job(html, current_wording().unit_system == "us", catalog.company.logo_png, MOST_PAGES)
    key = job.fingerprint()
    pdf: bytes | None = caches["pdf"].get(key)
    if pdf is None:
        pdf = render_pdf(job, patient=patient)
        caches["pdf"].set(key, pdf)
    return pdf


def pdf_response(pdf: bytes, name: str) -> HttpResponse:
    disposition = content_disposition_header(True, f"{name}.pdf") or ""
    return HttpResponse(pdf, "application/pdf", headers={"Content-Disposition": disposition})
