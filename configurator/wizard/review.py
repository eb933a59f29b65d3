"""The answers so far, as the last step lists them for checking."""

from dataclasses import dataclass
from typing import Any

from django.http import HttpRequest

from configurator.services.language.preferences import link
from configurator.sizing.asking.assumptions import GUIDE
from configurator.sizing.asking.move_questions import MOVES, move_and_member, move_in_words
from configurator.sizing.basics.text import Sayable, text
from configurator.sizing.motion_plan import move_label
from configurator.wizard import follow_ups
from configurator.wizard.fields import field_id
from configurator.wizard.move_rows import PACES
from configurator.wizard.state import State
from configurator.wizard.steps import (
    Step,
)


@dataclass(frozen=True)
class Reviewed:
    label: Sayable
    value: Sayable
    address: str


def reviewed(request: HttpRequest, state: State, step: Step) -> list[Reviewed]:
    """The main questions of a step, and those advanced ones that were answered."""
    without_type = {name: value for name, value in state.answers.items() if name != "type"}
    selection = state.selection or State(without_type, state.catalog).selection
    said: dict[str, Any] = {"task": state.task} | (
        selection.application.answers if selection else {}
    )
    assumed = dict(selection.application.assumed) if selection else {}
    if kind := state.answers.get(follow_ups.MOTOR_KIND):
        said = {follow_ups.MOTOR_KIND: kind, follow_ups.MUST_FIT: False} | said
    page = link(request, "step", state.answers, step.slug)
    rows = []
    for question in state.on(step):
        if question is MOVES and selection:
            rows += [
                Reviewed(move_label(n, move.name), move_in_words(move), f"{page}#move-{n}")
                for n, move in enumerate(selection.application.moves, 1)
            ]
        if question is MOVES or move_and_member(question.name):
            continue
        value = (assumed | said).get(question.name, question.default)
        is_asked = question.counts(said) and follow_ups.is_reviewed(question.name, state.answers)
        if question.name in (*PACES, GUIDE.name) and value is None:
            continue  # Its alternative has the answer.
        if question.name in (*said, *assumed) or (question.name in step.main and is_asked):
            shown: Sayable = text("Not given") if value is None else question.shown(value)
            if question.name == "stroke_mm" and value is None and state.move_count:
                shown = text("What the moves cover")
            is_open = question.is_never_preselected or question.name in assumed
            if is_open and question.name not in said:
                shown = text("{answer} (assumed)", answer=shown)
            rows.append(
                Reviewed(question.as_asked(said).label, shown, f"{page}#{field_id(question.name)}")
            )
    return rows
