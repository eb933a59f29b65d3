"""The result, its datasheet and CAD files, and the comparison of candidates."""

from collections.abc import Callable
from functools import wraps

from django.http import Http404, HttpRequest, HttpResponse, HttpResponseBase
from django.shortcuts import redirect, render
from django.views.decorators.http import require_safe

from configurator.guards import rate_limits
from configurator.services.addresses import address, answers_query, unpacked
from configurator.services.cad.dxf import dxf_response
from configurator.services.cad.layout import AxisLayout, NothingToDrawError, layout_of
from configurator.services.cad.step import step_response
from configurator.services.language.preferences import link, worded
from configurator.services.live_catalog import current_catalog
from configurator.services.printing import datasheets
from configurator.services.printing.sheet_names import read_sheet_names
from configurator.services.results.comparison import MOST_COMPARED, comparison_rows
from configurator.sizing.basics.text import text
from configurator.sizing.questions import for_type
from configurator.sizing.selection import Selection
from configurator.sizing.what_if.probable import leading
from configurator.wizard.address_notices import damage_notices
from configurator.wizard.result_page import result_page
from configurator.wizard.state import State
from configurator.wizard.step_views import to_open_step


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


_DAMAGED = text(
    "The address seems damaged, so no file was made. Check the answers, then ask again."
)


@require_safe
@with_selection
def result(request: HttpRequest, state: State, selection: Selection) -> HttpResponse:
    return result_page(request, state, selection)


@require_safe
def packed_result(request: HttpRequest, word: str) -> HttpResponse:
    if (query := unpacked(word)) is None:
        raise Http404
    return redirect(address("result", query))


@require_safe
@with_selection
def datasheet(request: HttpRequest, state: State, selection: Selection) -> HttpResponse:
    if damage_notices(request, state):
        return result_page(request, state, selection, _DAMAGED)
    names, problems = read_sheet_names(request.GET)
    if problems:
        refusal = text("The PDF was not made. {cause}", cause=next(iter(problems.values())))
        return result_page(request, state, selection, refusal)
    rate_limits.count(request, rate_limits.PDFS)
    return datasheets.datasheet(selection, **names)


@require_safe
@with_selection
def drawing(request: HttpRequest, state: State, selection: Selection) -> HttpResponse:
    return _cad_file(request, state, selection, dxf_response)


@require_safe
@with_selection
def model(request: HttpRequest, state: State, selection: Selection) -> HttpResponse:
    return _cad_file(request, state, selection, step_response)


def _cad_file(
    request: HttpRequest,
    state: State,
    selection: Selection,
    write: Callable[[AxisLayout], HttpResponse],
) -> HttpResponse:
    if damage_notices(request, state):
        return result_page(request, state, selection, _DAMAGED)
    try:
        layout = layout_of(leading(selection))
    except NothingToDrawError as error:
        return result_page(request, state, selection, error.cause)
    rate_limits.count(request, rate_limits.PDFS)
    return write(layout)


@require_safe
@with_selection
def compare(request: HttpRequest, state: State, selection: Selection) -> HttpResponse:
    answers, ticked = selection.application.answers, request.GET.getlist("compare")
    wanted = [c for c in selection.ranked if c.unit.name in ticked] or list(selection.ranked)
    candidates = wanted[:MOST_COMPARED]
    notices = damage_notices(request, state)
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
        "one_page_address": link(request, "step", answers_query(answers), "all"),
    }
    return render(request, "result/compare.html", context)
