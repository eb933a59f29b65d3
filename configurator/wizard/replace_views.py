"""Replacing a unit: by the code on its plate, or by measuring it."""

from typing import Any

from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.views.decorators.http import require_safe

from configurator.services.addresses import address
from configurator.services.language.preferences import link, preferences_after_form, worded
from configurator.services.live_catalog import current_catalog
from configurator.services.projects.items import source_query
from configurator.services.spares.identifying import identify
from configurator.services.spares.questions import (
    measured_rows,
    measuring_questions,
    read_measurements,
)
from configurator.sizing.basics.catalog import Catalog
from configurator.sizing.basics.text import Text
from configurator.sizing.questions import Answers, InvalidAnswersError, RefusedError
from configurator.wizard.fields import make_fields, with_dependants
from configurator.wizard.spelling import (
    TYPED_MARK,
    Spelled,
    from_address,
    readings_from,
    readings_query,
    take_typed,
    value_of,
)

CHANGE = "change"
"""In the address: show the form although its answers are complete."""
_STEPS = ("shaft_mm", "length_mm", "width_mm", "travel_mm", "direction")
"""Each has a drawing, `drawings/measure_NAME.svg`."""


@require_safe
@worded
def replace_unit(request: HttpRequest) -> HttpResponse:
    if code := request.GET.get("code", "").strip():
        return redirect(link(request, "code", {"code": code}))
    catalog = current_catalog()
    questions = measuring_questions(catalog)
    names = [question.name for question in questions]
    answers = from_address(request.GET, names)
    if TYPED_MARK in request.GET:
        converted = readings_query(take_typed(answers, questions, request.GET))
        # A switch of language or units sends the form too.
        state = CHANGE if ":" in request.GET.get("go", "") else "errors"
        query = {**answers, **preferences_after_form(request), **converted, state: "1"}
        return redirect(address("replace", query))
    measured, problems = _read(answers, catalog)
    if not problems and CHANGE not in request.GET:
        return _finding(request, answers, measured, catalog)
    errors = {n: p for n, p in problems.items() if "errors" in request.GET or n in answers}
    fields = make_fields(questions, answers, errors, readings_from(request.GET, names))
    context = {
        "catalog": catalog,
        "steps": [(f, f"drawings/measure_{f.name}.svg") for f in fields if f.name in _STEPS],
        "fields": [field for field in fields if field.name not in _STEPS],
        "errors": [field for field in with_dependants(fields) if field.error],
        "has_answer_form": True,
    }
    return render(request, "replace/form.html", context)


def _read(answers: Spelled, catalog: Catalog) -> tuple[Answers, dict[str, Text]]:
    values, unreadable = {}, {}
    for question in measuring_questions(catalog):
        try:
            values[question.name] = value_of(question, answers)
        except RefusedError as error:
            unreadable[question.name] = error.message
    try:
        return read_measurements(values, catalog), unreadable
    except InvalidAnswersError as error:
        return {}, error.problems | unreadable


def _finding(
    request: HttpRequest, answers: Spelled, measured: Answers, catalog: Catalog
) -> HttpResponse:
    found = identify(measured, catalog)
    context: dict[str, Any] = {
        "catalog": catalog,
        "found": found,
        "order": [found.line],
        "rows": measured_rows(measured, catalog),
        "source": source_query({"measured": measured}),
        "change_address": link(request, "replace", answers | {CHANGE: "1"}) + "#measure",
    }
    return render(request, "replace/finding.html", context)
