"""What the result page shows, and where its links lead."""

import json
from contextlib import suppress
from functools import cache
from typing import Any

from django.http import HttpRequest, HttpResponse
from django.shortcuts import render

from configurator.services.addresses import address, answers_query
from configurator.services.cad.layout import NothingToDrawError, layout_of
from configurator.services.charts.type_map import can_be_mapped, map_chart
from configurator.services.language.preferences import link, preferences
from configurator.services.language.wording import current_wording
from configurator.services.printing.sheet_names import LONGEST_NAME, SHEET_NAMES, read_sheet_names
from configurator.services.results.folds import OPEN, Folds
from configurator.services.results.reports import Report
from configurator.sizing.basics.catalog import UnitType
from configurator.sizing.basics.text import Text
from configurator.sizing.questions import Answers, for_type
from configurator.sizing.selection import Selection
from configurator.sizing.what_if.changes import Change, slowdown_offer
from configurator.sizing.what_if.headroom import headroom, longer_lives
from configurator.wizard.address_notices import as_printed, ignored_parts
from configurator.wizard.fields import make_fields
from configurator.wizard.state import State
from configurator.wizard.step_views import carried, reading_notices, readings_in
from configurator.wizard.steps import FIGURES, OWN_MOTOR, REVIEW

_IMPORT_RIGHTS = ("catalog.add_unittype", "catalog.change_unittype")


def result_page(
    request: HttpRequest, state: State, selection: Selection, refusal: Text | None = None
) -> HttpResponse:
    selection, since_printing = as_printed(request, selection)
    report, answers = Report(selection), selection.application.answers
    query, subject = answers_query(answers), report.selection.subject
    # A probable type is named in what is made of the result, but not in the answers to change.
    for_the_unit = report.selection.application.answers

    def result_of(changed: Answers) -> str:
        return link(request, "result", answers_query(changed))

    # Most links carry the same answers, which are costly to spell again and again.
    review_address = link(request, "step", query, REVIEW.slug)
    same_answers = review_address.partition("?")[2]

    def page_of(view: str, *args: str) -> str:
        return f"{address(view, {}, *args)}?{same_answers}"

    def address_of(change: Change | None) -> str:
        return result_of(change.answers) if change else ""

    def of_type(name: str | None) -> str:
        return result_of(for_type(answers, name))

    other_nut = report.without_the_motor
    changes = report.changes or list(filter(None, [slowdown_offer(selection)]))
    # A template calls a function only where it shows the part that needs it.
    context: dict[str, Any] = {
        "folds": _folds(request, selection),
        "catalog": selection.catalog,
        "report": report,
        "sheet": report.sheet,
        "family": selection.family,
        "query": query,
        "answers_json": json.dumps(for_the_unit, separators=(",", ":")),
        "asked_json": json.dumps(answers, separators=(",", ":")),
        "notices": [
            *filter(None, [refusal]),
            *since_printing,
            *reading_notices(readings_in(request, state), state),
            *ignored_parts(request, state),
        ],
        "review_address": review_address,
        "one_page_address": page_of("step", "all"),
        "datasheet_address": page_of("datasheet"),
        "naming": _naming(request, query),
        "drawing_address": "",
        "unchosen_address": lambda: of_type(None),
        "ranked": lambda: [(row, of_type(row.candidate.unit.name)) for row in report.ranked],
        "offers": cache(
            lambda: [
                (group[0], {o.candidate.unit.name: of_type(o.candidate.unit.name) for o in group})
                for group in report.offer_groups
            ]
        ),
        "changes": [(change, result_of(change.answers)) for change in changes],
        "ways": [(way, rows, result_of(way.answers)) for way, rows in report.ways],
        "finer_pitch_address": address_of(report.finer_pitch),
        "overtravel_address": lambda: address_of(report.longer_overtravel),
        "geared_address": address_of(other_nut.geared if other_nut else None),
        "other_nut_address": other_nut and result_of(other_nut.answers),
        "assumptions_address": (
            review_address if report.assumptions else page_of("step", "load") + "#own_carriage"
        ),
        "motor_address": page_of("step", OWN_MOTOR.slug),
        "cycle_address": lambda: page_of("step", "life") + "#cycles_per_hour",
        "shaft_address": lambda: page_of("step", "shaft") + "#bearing_width_mm",
        "winding_address": lambda: page_of("step", "winding"),
        "has_map": can_be_mapped(selection),
        "map": cache(lambda: map_chart(selection)),
    }
    with suppress(NothingToDrawError):
        layout_of(report.selection)
        context |= {"drawing_address": page_of("drawing"), "model_address": page_of("model")}
    if report.stand_in:
        its_answers = report.stand_in.selection.application.answers
        context["stand_in_addresses"] = {
            "result": result_of(its_answers),
            "datasheet": link(request, "datasheet", answers_query(its_answers)),
            "answers_json": json.dumps(its_answers, separators=(",", ":")),
        }
    if smallest := report.preliminary or report.smaller_sizes:
        context["lead_types"] = [(c.unit.name, of_type(c.unit.name)) for c in smallest.same_size]
        context["open_types"] = [(*each, of_type(each[0].unit.name)) for each in report.open_types]
    if subject:
        chosen = for_type(answers, subject.unit.name)
        context["headroom"] = lambda: headroom(subject, current_wording().unit)
        context["longer_lives"] = lambda: [
            (
                option,
                subject.case.life(option.life_h),
                result_of(chosen | {"max_thrust_n": option.max_thrust_n}),
            )
            for option in longer_lives(subject)
        ]
        if (questions := state.on(FIGURES)) and (
            subject.missing_figures or subject.unit.entered_by_user
        ):
            entering = State(answers_query(chosen), state.catalog)
            wanted = {*subject.missing_figures, *subject.unit.entered_by_user}
            questions = [q for q in questions if q.name.removeprefix("unit_data.") in wanted]
            context["figure_fields"] = make_fields(questions, entering.answers, {})
            context["carried"] = carried(entering, questions)
        if subject.unit.entered_by_user and request.user.has_perms(_IMPORT_RIGHTS):
            without = answers_query(for_type(answers, None) | {"type": subject.unit.name})
            context["for_catalog"] = _for_catalog(subject.unit, link(request, "result", without))
    return render(request, "result/page.html", context, status=422 if refusal else 200)


def _folds(request: HttpRequest, selection: Selection) -> Folds:
    """Its address is the visitor's own, so that the full page shows the same unit and notices."""
    query = {name: values for name, values in request.GET.lists() if name != OPEN}
    return Folds(address("result", query), request.GET.get(OPEN, ""), selection.catalog.revision)


def _for_catalog(unit: UnitType, back_address: str) -> dict[str, str]:
    """What the admin needs to preview the entered figures as an import."""
    figures = {name: repr(getattr(unit, name)) for name in sorted(unit.entered_by_user)}
    return {"type": unit.name, **figures, "back": back_address}


def _naming(request: HttpRequest, query: dict[str, str]) -> dict[str, Any]:
    """The form that puts a project and an axis name on the datasheet."""
    _, problems = read_sheet_names(request.GET)
    fields = [
        {"name": n, "label": label, "value": request.GET.get(n, ""), "error": problems.get(n)}
        for n, label in SHEET_NAMES.items()
    ]
    return {
        "fields": fields,
        "has_problems": bool(problems),
        "longest": LONGEST_NAME,
        "carried": query | preferences(request),
    }
