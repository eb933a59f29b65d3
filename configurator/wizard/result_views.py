"""The result, its datasheet and drawing, and the comparison of candidates."""

import json
from collections.abc import Callable
from contextlib import suppress
from functools import wraps
from typing import Any

from django.http import HttpRequest, HttpResponse, HttpResponseBase
from django.shortcuts import render
from django.views.decorators.http import require_safe

from configurator.guards import rate_limits
from configurator.services.addresses import answers_query
from configurator.services.cad.dxf import dxf_response
from configurator.services.cad.layout import NothingToDrawError, layout_of
from configurator.services.charts.type_map import map_chart
from configurator.services.language.preferences import PREFERENCES, link, preferences, worded
from configurator.services.language.wording import current_wording
from configurator.services.live_catalog import current_catalog
from configurator.services.printing import datasheets
from configurator.services.printing.sheet_names import LONGEST_NAME, SHEET_NAMES, read_sheet_names
from configurator.services.results.comparison import MOST_COMPARED, comparison_rows
from configurator.services.results.printed_unit import PRINTED, answers_as_printed
from configurator.services.results.reports import Report
from configurator.sizing.asking.answers import read_application
from configurator.sizing.basics.text import Text, text
from configurator.sizing.questions import Answers, InvalidAnswersError, for_type
from configurator.sizing.selection import Selection, select
from configurator.sizing.what_if.changes import slowdown_offer
from configurator.sizing.what_if.headroom import headroom, longer_lives
from configurator.wizard.fields import make_fields
from configurator.wizard.state import State, question_names
from configurator.wizard.step_views import carried, reading_notices, readings_in, to_open_step
from configurator.wizard.steps import FIGURES, OWN_MOTOR, REVIEW

_NO_ANSWERS = ("family", "read", "compare", PRINTED, "fbclid", "gclid", "msclkid", *PREFERENCES)


def with_selection(
    view: Callable[[HttpRequest, State, Selection], HttpResponse],
) -> Callable[[HttpRequest], HttpResponseBase]:
    """Size the answers in the address, or lead to the step where one is missing or wrong."""

    @wraps(view)
    def selecting_view(request: HttpRequest, /) -> HttpResponse:
        state = State.from_address(request.GET, current_catalog())
        if state.selection is None:
            return to_open_step(request, state)
        return view(request, state, state.selection)

    return worded(selecting_view)


@require_safe
@with_selection
def result(request: HttpRequest, state: State, selection: Selection) -> HttpResponse:
    return _result_page(request, state, selection)


def _result_page(
    request: HttpRequest, state: State, selection: Selection, refusal: Text | None = None
) -> HttpResponse:
    selection, since_printing = _as_printed(request, selection)
    report, answers, subject = Report(selection), selection.application.answers, selection.subject
    query = answers_query(answers)

    def result_of(changed: Answers) -> str:
        return link(request, "result", answers_query(changed))

    def of_type(name: str | None) -> str:
        return result_of(for_type(answers, name))

    changes = report.changes or list(filter(None, [slowdown_offer(selection)]))
    context: dict[str, Any] = {
        "catalog": selection.catalog,
        "report": report,
        "sheet": report.sheet,
        "family": selection.family,
        "query": query,
        "answers_json": json.dumps(answers, separators=(",", ":")),
        "notices": [
            *filter(None, [refusal]),
            *since_printing,
            *reading_notices(readings_in(request, state), state),
            *_ignored(request, state),
        ],
        "review_address": link(request, "step", query, REVIEW.slug),
        "one_page_address": link(request, "step", query, "all"),
        "datasheet_address": link(request, "datasheet", query),
        "naming": _naming(request, query),
        "drawing_address": "",
        "unchosen_address": of_type(None),
        "ranked": [(row, of_type(row.candidate.unit.name)) for row in report.ranked],
        "offers": [
            (group[0], {o.candidate.unit.name: of_type(o.candidate.unit.name) for o in group})
            for group in report.offer_groups
        ],
        "changes": [(change, result_of(change.answers)) for change in changes],
        "ways": [(way, rows, result_of(way.answers)) for way, rows in report.ways],
        "finer_pitch_address": report.finer_pitch and result_of(report.finer_pitch.answers),
        "load_address": link(request, "step", query, "load") + "#own_carriage",
        "motor_address": link(request, "step", query, OWN_MOTOR.slug),
        "cycle_address": link(request, "step", query, "life") + "#cycles_per_hour",
        "shaft_address": link(request, "step", query, "shaft") + "#shaft_steel",
        "winding_address": link(request, "step", query, "winding"),
        "map": map_chart(selection),
    }
    with suppress(NothingToDrawError):
        layout_of(selection)
        context["drawing_address"] = link(request, "drawing", query)
    if report.stand_in:
        its_answers = report.stand_in.selection.application.answers
        context["stand_in_addresses"] = {
            "result": result_of(its_answers),
            "datasheet": link(request, "datasheet", answers_query(its_answers)),
            "answers_json": json.dumps(its_answers, separators=(",", ":")),
        }
    if report.preliminary:
        context["lead_types"] = [
            (c.unit.name, of_type(c.unit.name)) for c in report.preliminary.same_size
        ]
        context["open_types"] = [(*each, of_type(each[0].unit.name)) for each in report.open_types]
    if subject:
        chosen = for_type(answers, subject.unit.name)
        context["headroom"] = headroom(subject, current_wording().unit)
        context["longer_lives"] = [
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
    return render(request, "result/page.html", context, status=422 if refusal else 200)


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


def _as_printed(request: HttpRequest, selection: Selection) -> tuple[Selection, list[Text]]:
    """A datasheet's QR code leads to its unit even where the catalog has changed since."""
    mark = request.GET.get(PRINTED, "")
    answers = answers_as_printed(mark, selection)
    if answers is None:
        return selection, []
    with suppress(InvalidAnswersError):
        pinned = select(read_application(answers, selection.catalog), selection.catalog)
        if answers_as_printed(mark, pinned) is None:
            return pinned, [
                text(
                    "The catalog has changed since your datasheet was made. This is the unit on "
                    "it, checked against today's figures."
                )
            ]
    return selection, [
        text(
            "The catalog has changed since your datasheet was made, and the unit on it is no "
            "longer what these answers give. Compare the two before you order."
        )
    ]


def _ignored(request: HttpRequest, state: State) -> list[Text]:
    """A misspelt name in a hand-edited address must not drop a load in silence."""
    known = (*_NO_ANSWERS, *SHEET_NAMES, *question_names(state.catalog))
    unknown = [
        name[:40] for name in request.GET if name not in known and not name.startswith("utm_")
    ]
    if not unknown:
        return []
    return [
        text(
            "These parts of the address are no answers and were ignored: {names}.",
            names=unknown[:5],
        )
    ]


@require_safe
@with_selection
def datasheet(request: HttpRequest, state: State, selection: Selection) -> HttpResponse:
    names, problems = read_sheet_names(request.GET)
    if problems:
        refusal = text("The PDF was not made. {cause}", cause=next(iter(problems.values())))
        return _result_page(request, state, selection, refusal)
    rate_limits.count(request, rate_limits.PDFS)
    return datasheets.datasheet(selection, **names)


@require_safe
@with_selection
def drawing(request: HttpRequest, state: State, selection: Selection) -> HttpResponse:
    try:
        layout = layout_of(selection)
    except NothingToDrawError as error:
        return _result_page(request, state, selection, error.cause)
    rate_limits.count(request, rate_limits.PDFS)
    return dxf_response(layout)


@require_safe
@with_selection
def compare(request: HttpRequest, state: State, selection: Selection) -> HttpResponse:
    answers, ticked = selection.application.answers, request.GET.getlist("compare")
    wanted = [c for c in selection.ranked if c.unit.name in ticked] or list(selection.ranked)
    candidates = wanted[:MOST_COMPARED]
    notices = []
    if ticked and len(wanted) > MOST_COMPARED:
        notices.append(text("Up to three types fit side by side. These rank highest."))
    context = {
        "catalog": selection.catalog,
        "columns": [
            (c, link(request, "result", answers_query(for_type(answers, c.unit.name))))
            for c in candidates
        ],
        "rows": comparison_rows(candidates),
        "notices": notices,
        "result_address": link(request, "result", answers_query(answers)),
    }
    return render(request, "result/compare.html", context)
