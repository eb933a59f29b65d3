"""The wizard's steps, and the one-page form. Each is a plain GET form; htmx adds the panel."""

from dataclasses import dataclass, replace
from typing import Any

from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.views.decorators.http import require_safe
from django_htmx.http import replace_url

from configurator.services.addresses import address, answers_query
from configurator.services.examples import EXAMPLES
from configurator.services.language.preferences import link, preferences_after_form, worded
from configurator.services.live_catalog import current_catalog
from configurator.sizing.asking.common_questions import BALANCED
from configurator.sizing.asking.move_questions import MOVES
from configurator.sizing.basics.text import Text, text
from configurator.sizing.families import FAMILY_OF_TASK
from configurator.sizing.questions import Question
from configurator.wizard import follow_ups, move_rows
from configurator.wizard.address_notices import damage_notices, damaged_parts
from configurator.wizard.fields import Field, live_readings, make_fields, with_dependants
from configurator.wizard.panel import Panel
from configurator.wizard.review import reviewed
from configurator.wizard.spelling import (
    DRAFT,
    TYPED_MARK,
    WAS,
    Spelled,
    how_it_was_read,
    readings_from,
    readings_query,
    shown_in_field,
    take_typed,
)
from configurator.wizard.state import State
from configurator.wizard.steps import (
    DEFAULT_TASK,
    FIGURES,
    FIRST,
    OWN_MOTOR,
    REVIEW,
    SIDE_STEPS,
    STEPS,
    TASK,
    Step,
    is_figure,
)

ALL = "all"
"""The slug of the one-page form."""


@dataclass(frozen=True)
class Section:
    step: Step
    main: list[Field]
    advanced: list[Field]

    @property
    def is_unfolded(self) -> bool:
        return any(field.is_answered for field in self.advanced)


def is_live(request: HttpRequest) -> bool:
    """A history restore comes through htmx too, but needs the whole page."""
    htmx = getattr(request, "htmx", None)
    return bool(htmx and not htmx.history_restore_request)


def to_open_step(request: HttpRequest, state: State, *, show_errors: bool = True) -> HttpResponse:
    step = state.first_open_step or REVIEW
    flag = {"errors": "1"} if show_errors and state.answers else {}
    # What arrived damaged travels on, so that the step can say so.
    query = state.answers | damaged_parts(request, state) | flag
    return redirect(link(request, "step", query, step.slug))


@require_safe
@worded
def start(request: HttpRequest) -> HttpResponse:
    state = State.from_address(request.GET, current_catalog())
    if state.task:
        return to_open_step(request, state, show_errors=False)
    return _page(request, FIRST.slug, _begun(state))


@require_safe
@worded
def step(request: HttpRequest, slug: str) -> HttpResponse:
    if slug not in (ALL, *(known.slug for known in (*STEPS, *SIDE_STEPS))):
        raise Http404
    state = State.from_address(request.GET, current_catalog())
    if TYPED_MARK not in request.GET:
        state = _begun(state)
    if slug == ALL and state.task is None:
        state = State(state.answers | {"task": DEFAULT_TASK}, state.catalog)
    if not _steps_of(slug, state):
        return to_open_step(request, state, show_errors=False)
    if TYPED_MARK in request.GET:
        return _take_form(request, slug, state)
    if slug == REVIEW.slug and state.first_open_step not in (None, REVIEW):
        return to_open_step(request, state)
    return _page(request, slug, state)


def _begun(state: State) -> State:
    """A new sizing starts from our aim. An address with answers keeps its meaning without one."""
    return state if state.answers else State({"aim": BALANCED}, state.catalog)


def _steps_of(slug: str, state: State) -> list[Step]:
    """The steps on this page; none where the answers do not lead here."""
    if slug == ALL:
        return [*(each for each in STEPS if state.on(each)), *_steps_of(FIGURES.slug, state)]
    if slug == OWN_MOTOR.slug:
        return [OWN_MOTOR] if state.task and state.on(OWN_MOTOR) else []
    if slug == FIGURES.slug:
        return [FIGURES] if _has_figures(state) else []
    return [s for s in state.steps if s.slug == slug and (state.task or s is FIRST)]


def _has_figures(state: State) -> bool:
    return "type" in state.answers and bool(state.on(FIGURES))


def _questions_of(slug: str, state: State) -> list[Question]:
    questions = [question for each in _steps_of(slug, state) for question in state.on(each)]
    return [q for q in questions if slug != ALL or q is not TASK]


def _take_form(request: HttpRequest, slug: str, sent: State) -> HttpResponse:
    answers, questions = dict(sent.answers), _questions_of(slug, sent)
    if slug == ALL and "figures" not in request.GET:
        questions = [q for q in questions if not is_figure(q.name)]
    if slug != ALL:
        questions += sent.named(_steps_of(slug, sent)[0].asks_again)
    converted = take_typed(answers, questions, request.GET)
    follow_ups.keep_one_pace(answers, request.GET.get(follow_ups.PACE, ""))
    follow_ups.drop_what_was_hidden(answers)
    go, _, argument = request.GET.get("go", "next").partition(":")
    if go == "task" and argument in FAMILY_OF_TASK:
        answers["task"] = argument
    if go == "incline" and argument in follow_ups.INCLINES:
        answers = follow_ups.with_the_incline(answers, argument)
    has_another_type = _forget_what_belonged_to_another(answers, request)
    move_rows.tidy(answers)
    if go == MOVES.name and not is_live(request):
        anchor = move_rows.edit(answers, argument)
        page = address("step", answers | preferences_after_form(request), slug)
        return redirect(f"{page}#{anchor}")
    state = State(answers, sent.catalog)

    if is_live(request):
        context: dict[str, Any] = {"panel": Panel(state), "state": state}
        if slug == ALL and has_another_type:
            questions = [q for q in questions if not is_figure(q.name)]
            context["renews_figures"] = True
            context["figures"] = make_fields(_questions_of(FIGURES.slug, state), answers, {})
        if state.move_count and MOVES in questions:
            context["closing"] = move_rows.closing(answers)
        context["readings"] = live_readings(questions, converted)
        response = render(request, "wizard/live.html", context)
        return replace_url(response, link(request, "step", answers, slug))

    query = {**answers, **preferences_after_form(request), **readings_query(converted)}
    # “task:wind” chooses a task on this page; “task” alone is the first step.
    target, has_errors = (slug, False) if go == "task" and argument else _target(go, slug, state)
    if go == "next" and _lacked_the_lightest_load(request, state):
        target = slug
    if target is None:
        return redirect(address("result", query))
    return redirect(address("step", query | ({"errors": "1"} if has_errors else {}), target))


def _lacked_the_lightest_load(request: HttpRequest, state: State) -> bool:
    """Whether a helping force has just been typed on a step that did not ask for that load."""
    was_hidden = f"steady_force_n{WAS}" in request.GET and follow_ups.LIGHTEST not in request.GET
    return was_hidden and follow_ups.needs_the_lightest_load(state.answers)


def _forget_what_belonged_to_another(answers: Spelled, request: HttpRequest) -> bool:
    """A type belongs to its family, and figures to their type. Whether the type is another."""
    task_was = request.GET.get("task.was", "")
    if task_was and FAMILY_OF_TASK.get(task_was) != FAMILY_OF_TASK.get(answers.get("task", "")):
        answers.pop("type", None)
    if answers.get("type", "") == request.GET.get("type.was", answers.get("type", "")):
        return False
    for name, value in list(answers.items()):
        # Without JavaScript a new type and the figures typed for it arrive together.
        is_new = not is_live(request) and request.GET.get(name + WAS, value) != value
        if is_figure(name) and not is_new:
            del answers[name]
    return True


def _target(go: str, slug: str, state: State) -> tuple[str | None, bool]:
    """The step to show next, or None for the result, and whether it shows its errors."""
    path = [each.slug for each in state.steps]
    if go in (*path, ALL):
        return go, False
    if go == "back" and slug in path[1:]:
        return path[path.index(slug) - 1], False
    if go not in ("next", "result"):
        return slug, False
    if any(state.problems_on(each) for each in _steps_of(slug, state)):
        return slug, True
    if go == "next" and slug in path[:-1]:
        if state.unanswered_on(state.steps[path.index(slug)]):
            return slug, True
        return path[path.index(slug) + 1], False
    return None, False


def readings_in(request: HttpRequest, state: State) -> dict[str, str]:
    """What the previous page converted from another unit, by question."""
    return readings_from(request.GET, state.questions)


def reading_notices(converted: Spelled, state: State) -> list[Text]:
    return [
        text(
            "{label}: {message}",
            label=state.questions[name].as_asked(state.answers).label,
            message=reading,
        )
        for name, typed in converted.items()
        if (reading := how_it_was_read(state.questions[name], typed))
    ]


def carried(state: State, questions: list[Question]) -> Spelled:
    """The answers that a form holds in hidden fields, because it does not ask them."""
    asked = {question.name for question in questions}
    hidden = {k: v for k, v in state.answers.items() if k.removesuffix(DRAFT) not in asked}
    return hidden | {f"{name}.was": state.answers.get(name, "") for name in ("task", "type")}


def _page(request: HttpRequest, slug: str, state: State) -> HttpResponse:
    steps, questions = _steps_of(slug, state) or [FIRST], _questions_of(slug, state)
    again = () if slug == ALL else steps[0].asks_again
    again = tuple(name for name in again if name in state.problems or not state.has_a_stroke)
    questions += state.named(again)
    errors = {
        name: problem
        for each in steps
        for name, problem in state.problems_on(each).items()
        if "errors" in request.GET or state.is_given(name)
    }
    if "errors" in request.GET and slug != ALL:
        errors |= state.unanswered_on(steps[0])
    converted = readings_in(request, state)

    def fields(names: tuple[str, ...]) -> list[Field]:
        asked = [question for question in state.named(names) if question in questions]
        if slug == ALL:
            # Here an answer can change without the page, so no label may depend on one.
            asked = [replace(q, rewording=None) if q.rewording else q for q in asked]
            asked = [q for q in asked if not follow_ups.is_replaced_by_moves(q.name, state.answers)]
        else:
            asked = [q for q in asked if follow_ups.applies(q.name, state.answers)]
        answers = follow_ups.preselected(state.answers)
        return make_fields(asked, answers, errors, converted, has_moves=bool(state.move_count))

    sections = [
        Section(each, fields((*again, *each.main)), fields(each.advanced)) for each in steps
    ]
    every_field = with_dependants(
        f for section in sections for f in section.main + section.advanced
    )
    hidden = carried(state, questions)
    for question in state.named(() if slug == ALL else steps[0].asks_again):
        if spelling := hidden.get(question.name):
            # This form reads it as typed, so it travels as a field that was left alone.
            name = question.name
            hidden |= {name: shown_in_field(question, spelling), name + WAS: spelling}
    elsewhere = {n: t for n, t in converted.items() if all(q.name != n for q in questions)}
    notices = damage_notices(request, state) + reading_notices(elsewhere, state)
    if slug == "load":
        notices += follow_ups.reminders(state.answers)
    context = {
        "catalog": state.catalog,
        "state": state,
        "slug": slug,
        "step": steps[0],
        "sections": sections,
        "errors": [field for field in every_field if field.error],
        "carried": hidden,
        "notices": notices,
        "panel": Panel(state),
        "tasks": TASK.choices,
        "has_answer_form": True,
        "is_sizing": True,
        "asks_for_moves": MOVES in questions,
        "position": state.steps.index(steps[0]) + 1 if steps[0] in state.steps else None,
    }
    if slug == ALL:
        # These stand in a part of the form that is renewed with the type.
        context["carried"] = {
            k: v for k, v in hidden.items() if k != "type.was" and not is_figure(k)
        }
        context["figures"] = sections.pop().main if FIGURES in steps else []
    if slug == FIRST.slug and state.is_blank:
        context["examples"] = [
            (example, link(request, "step", answers_query(example.answers), REVIEW.slug))
            for example in EXAMPLES
        ]
    if slug == REVIEW.slug:
        context["review"] = [(each, reviewed(request, state, each)) for each in state.steps[:-1]]
    return render(request, "wizard/all.html" if slug == ALL else "wizard/step.html", context)
