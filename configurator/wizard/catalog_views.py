"""For people who know their type or hold an order code: the catalog, and the code search."""

from dataclasses import dataclass, replace
from typing import Any

from django.http import Http404, HttpRequest, HttpResponse, HttpResponseBase, StreamingHttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.utils.http import content_disposition_header
from django.views.decorators.http import require_safe
from django_htmx.http import replace_url

from catalog.file_contents import PIECE_BYTES, pieces_of
from catalog.models import TypeFile
from configurator.guards import rate_limits
from configurator.services.addresses import address, answers_query, spelled
from configurator.services.cad import step
from configurator.services.charts.envelope import envelope_drawing
from configurator.services.language.preferences import link, preferences_after_form, worded
from configurator.services.language.wording import current_wording
from configurator.services.live_catalog import current_catalog
from configurator.services.orders.reading import read_order
from configurator.services.orders.remarks import split_remarks, with_remarks
from configurator.services.orders.writing import written
from configurator.services.printing import datasheets
from configurator.services.results.catalog_table import catalog_table
from configurator.services.results.figures import dimension_rows, type_rows
from configurator.services.spares.questions import LONGEST_PLATE
from configurator.sizing.asking.answers import questions_of
from configurator.sizing.basics.catalog import Catalog, Family, UnitType
from configurator.sizing.basics.text import Sayable, Text
from configurator.sizing.codes.configuring import answers_for, configured, order_questions
from configurator.sizing.codes.orders import OrderLine, thrust_wish
from configurator.sizing.codes.reader import ReadCode, WrongCodeError
from configurator.sizing.codes.type_names import find_type
from configurator.sizing.families import METHODS
from configurator.sizing.questions import Answers, Question, RefusedError
from configurator.wizard.fields import live_readings, make_fields
from configurator.wizard.spelling import (
    TYPED_MARK,
    Spelled,
    from_address,
    readings_from,
    readings_query,
    take_typed,
    value_of,
)
from configurator.wizard.step_views import is_live

_CUSTOM = ("x", "remarks")
"""These parts of a type's address keep the X of a code that was looked up, and its meaning."""


@dataclass(frozen=True)
class Picked:
    line: OrderLine | None
    errors: dict[str, Text]


@require_safe
@worded
def type_list(request: HttpRequest) -> HttpResponse:
    catalog = current_catalog()
    tables = [catalog_table(family) for family in catalog.families.values()]
    return render(request, "catalog/list.html", {"catalog": catalog, "tables": tables})


def _find(name: str, catalog: Catalog) -> tuple[UnitType, Family]:
    for family in catalog.families.values():
        if unit := find_type(name, family):
            return unit, family
    raise Http404


def _pick(unit: UnitType, family: Family, questions: list[Question], answers: Spelled) -> Picked:
    cleaned: Answers = {}
    errors = {}
    for question in questions:
        try:
            value = value_of(question, answers)
            cleaned[question.name] = question.default if value is None else question.clean(value)
        except RefusedError as error:
            errors[question.name] = error.message
    if errors:
        return Picked(None, errors)
    line = configured(unit, family, cleaned)
    if "x" not in answers:
        return Picked(line, {})
    # Writing the code adds the wishes that follow from the options again.
    build = replace(line.build, wishes=(), has_unnamed_wishes=True)
    line = METHODS[family.code].write_code(build, family)
    try:
        return Picked(with_remarks(line, family, split_remarks(answers.get("remarks", ""))), {})
    except WrongCodeError as error:
        return Picked(None, {"remarks": error.faults[0]})


def _line_context(request: HttpRequest, line: OrderLine, family: Family) -> dict[str, Any]:
    """Where to go on from a unit that is fully specified."""
    questions = questions_of(family)
    answers = answers_for(line.build, family)
    said = {k: v for k, v in answers.items() if k == "family" or v != questions[k].default}
    choices = {k: spelled(v) for k, v in said.items() if k not in ("family", "type")}
    if line.lowered_thrust_n:
        said["max_thrust_n"] = line.lowered_thrust_n
    return {
        "line": line,
        "order": [line],
        "choices": choices,
        "source": {"code": written(line, current_wording(), with_count=False)},
        "check_address": link(request, "step", answers_query(said), "task"),
    }


def _type_context(unit: UnitType, family: Family, catalog: Catalog) -> dict[str, Any]:
    return {
        "catalog": catalog,
        "unit": unit,
        "family": family,
        "type_rows": type_rows(unit, family),
        "dimension_rows": dimension_rows(unit),
        "drawing": envelope_drawing(unit),
    }


@require_safe
@worded
def type_page(request: HttpRequest, name: str) -> HttpResponse:
    catalog = current_catalog()
    unit, family = _find(name, catalog)
    questions = order_questions(unit, family)
    names = [question.name for question in questions]
    answers = from_address(request.GET, (*names, *_CUSTOM))
    converted = readings_from(request.GET, names)
    if TYPED_MARK in request.GET:
        converted = take_typed(answers, questions, request.GET)
        if request.GET.get("go") == "ask" and (
            line := _pick(unit, family, questions, answers).line
        ):
            return redirect(link(request, "code", _line_context(request, line, family)["source"]))
        if not is_live(request):
            query = {**answers, **preferences_after_form(request), **readings_query(converted)}
            return redirect(
                address("type", query, unit.name) + ("" if "go" in request.GET else "#order")
            )
    picked = _pick(unit, family, questions, answers)
    fields = make_fields(questions, answers, picked.errors, converted)
    context = _type_context(unit, family, catalog) | {
        "fields": fields,
        "has_answer_form": True,
        "errors": [field for field in fields if field.error],
        "custom": {name: answers[name] for name in _CUSTOM if name in answers},
        "remarks_error": picked.errors.get("remarks"),
        "datasheet_address": link(request, "type_sheet", answers, unit.name),
    }
    if picked.line:
        context |= _line_context(request, picked.line, family)
        if step.envelope_of(picked.line):
            context["envelope_address"] = link(request, "type_envelope", answers, unit.name)
    if not is_live(request):
        return render(request, "catalog/type.html", context)
    context["readings"] = live_readings(questions, converted)
    response = render(request, "catalog/live.html", context)
    return replace_url(response, link(request, "type", answers, unit.name))


def _line_in(request: HttpRequest, name: str) -> tuple[OrderLine | None, Family, str]:
    """Returns the unit that the address picks, its family, and the address of its page."""
    unit, family = _find(name, current_catalog())
    questions = order_questions(unit, family)
    answers = from_address(request.GET, (*(question.name for question in questions), *_CUSTOM))
    line = _pick(unit, family, questions, answers).line
    return line, family, link(request, "type", answers, unit.name)


@require_safe
@worded
def type_sheet(request: HttpRequest, name: str) -> HttpResponse:
    line, family, page = _line_in(request, name)
    if line is None:
        return redirect(page)
    rate_limits.count(request, rate_limits.PDFS)
    return datasheets.type_sheet(line, family, current_catalog())


@require_safe
@worded
def type_envelope(request: HttpRequest, name: str) -> HttpResponse:
    line, _, page = _line_in(request, name)
    if line is None or (shape := step.envelope_of(line)) is None:
        return redirect(page)
    rate_limits.count(request, rate_limits.PDFS)
    return step.envelope_response(line, shape)


@require_safe
def maker_file(request: HttpRequest, file_id: int) -> HttpResponseBase:
    """Always as an attachment of no known kind, so that no browser runs what is in it."""
    file = get_object_or_404(TypeFile.objects.defer("content"), pk=file_id)
    headers = {"Content-Disposition": content_disposition_header(True, file.name)}
    if file.size_bytes <= PIECE_BYTES:
        return HttpResponse(bytes(file.content), "application/octet-stream", headers=headers)
    headers["Content-Length"] = str(file.size_bytes)
    pieces = () if request.method == "HEAD" else pieces_of(file)
    return StreamingHttpResponse(pieces, "application/octet-stream", headers=headers)


@require_safe
@worded
def code(request: HttpRequest) -> HttpResponse:
    catalog, typed = current_catalog(), request.GET.get("code", "").strip()
    remarks = request.GET.get("remarks", "").strip()
    context: dict[str, Any] = {"catalog": catalog, "typed_code": typed}
    try:
        if typed:
            context |= _read_context(
                request, read_order(typed, catalog, split_remarks(remarks)), catalog
            )
    except WrongCodeError as error:
        context["wrong"] = error
        context["measuring_address"] = link(request, "replace", {"plate": typed[:LONGEST_PLATE]})
    # As it was typed, so that what had to be assumed of it reaches the sales desk too.
    context["source"] = {"code": typed} | ({"remarks": remarks} if remarks else {})
    return render(request, "catalog/code.html", context)


def _read_context(request: HttpRequest, read: ReadCode, catalog: Catalog) -> dict[str, Any]:
    unit = read.line.build.unit
    context = _type_context(unit, read.family, catalog) | _line_context(
        request, read.line, read.family
    )
    return context | {
        "count": read.count,
        "assumptions": [*filter(None, [read.doubt]), *read.assumptions],
        "type_address": link(request, "type", context["choices"] | _custom(read.line), unit.name),
    }


def _custom(line: OrderLine) -> Spelled:
    """Returns what no option of the type's page can say of the X."""
    if not line.build.has_unnamed_wishes:
        return {}
    remarks: list[Sayable] = [wish for wish in line.build.wishes if isinstance(wish, str)]
    if line.lowered_thrust_n:
        remarks.insert(0, thrust_wish(line.lowered_thrust_n, line.build.unit))
    said = "; ".join(map(current_wording().say, remarks))
    return {"x": "true"} | ({"remarks": said} if said else {})
