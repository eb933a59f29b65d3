"""Questions that the wizard asks only after certain answers, and the answers that it starts from.

A question that has an answer always shows, so that no hidden answer shapes a result.
"""

from dataclasses import replace

from configurator.sizing.basics.text import Text, exact, text
from configurator.sizing.questions import Choice, Question
from configurator.wizard.move_rows import PACES, row_count
from configurator.wizard.spelling import DRAFT, Spelled, is_given

MOTOR_KIND, MUST_FIT = "motor.kind", "motor.must_fit"
MOTOR_FIGURES = (
    "motor.rated_speed_rpm",
    "motor.rated_torque_nm",
    "motor.peak_torque_nm",
    "motor.rotor_inertia_kg_cm2",
)
LIGHTEST = "lightest_mass_kg"
PACE = "pace"
"""In a form: which of speed and time the visitor has chosen to give."""
INCLINES = {"0": text("Horizontal"), "30": exact(30, "°"), "90": text("Vertical")}

REVEALED_BY = {"centre_bearing": ("pitch_direction", "opposed")}
"""Such a question stands under that answer on the same step."""

_NO_MOTOR = Choice("none", text("No, propose one"))


def for_the_wizard(question: Question) -> Question:
    """A program leaves the motor out where there is none; a page must offer that as a choice."""
    if question.name == MOTOR_KIND:
        label, choices = text("Do you have a motor already?"), (_NO_MOTOR, *question.choices)
        return replace(question, label=label, choices=choices, default=_NO_MOTOR.value)
    # Without a default, a "no" stays in the address and is not preselected away.
    return replace(question, default=None) if question.name == MUST_FIT else question


def _has_motor_figures(answers: Spelled) -> bool:
    return any(is_given(name, answers) for name in MOTOR_FIGURES)


def _is_opposed(answers: Spelled) -> bool:
    return answers.get("pitch_direction") == "opposed"


def with_the_kind_of_motor(answers: Spelled) -> Spelled:
    """Returns the answers of an address, in which a motor of no kind is a servo."""
    if answers.get(MOTOR_KIND) == _NO_MOTOR.value:
        return {name: value for name, value in answers.items() if not name.startswith("motor.")}
    is_unnamed = _has_motor_figures(answers) and MOTOR_KIND not in answers
    return answers | {MOTOR_KIND: "servo"} if is_unnamed else answers


def drop_what_was_hidden(answers: Spelled) -> None:
    """A form also sends the preselected answers of questions that it did not show."""
    if not _is_opposed(answers):
        answers.pop("centre_bearing", None)
    if MOTOR_KIND not in answers:
        answers.pop(MUST_FIT, None)


def keep_one_pace(answers: Spelled, chosen: str) -> None:
    """A form also sends the field that its choice of speed or time has hidden."""
    if chosen in PACES and is_given(chosen, answers):
        for name in PACES.keys() - {chosen}:
            answers.pop(name, None)
            answers.pop(name + DRAFT, None)


def with_the_incline(answers: Spelled, degrees: str) -> Spelled:
    others = {k: v for k, v in answers.items() if k.removesuffix(DRAFT) != "incline_deg"}
    return others if degrees == "0" else others | {"incline_deg": degrees}


def preselected(answers: Spelled) -> Spelled:
    """Returns the answers for a form. An address that has left one out keeps its meaning."""
    return {
        MUST_FIT: "false" if _has_motor_figures(answers) else "true",
        "centre_bearing": "false" if _is_opposed(answers) else "true",
    } | answers


def is_replaced_by_moves(name: str, answers: Spelled) -> bool:
    return name in PACES and not is_given(name, answers) and row_count(answers) > 0


def applies(name: str, answers: Spelled) -> bool:
    """Returns whether a step shows this question."""
    if is_replaced_by_moves(name, answers):
        return False
    if name not in ("counterweight_kg", LIGHTEST) or is_given(name, answers):
        return True
    if name == LIGHTEST and needs_the_lightest_load(answers):
        return True
    return is_given("incline_deg", answers) and not _is_opposed(answers)


def is_reviewed(name: str, answers: Spelled) -> bool:
    after = REVEALED_BY.get(name)
    return applies(name, answers) and (after is None or answers.get(after[0]) == after[1])


def needs_the_lightest_load(answers: Spelled) -> bool:
    return "counterweight_kg" in answers or answers.get("steady_force_n", "").startswith("-")


def reminders(answers: Spelled) -> list[Text]:
    """Returns why the step on the load asks once more."""
    if is_given(LIGHTEST, answers) or not needs_the_lightest_load(answers):
        return []
    cause = text(
        "A counterweight or a helping force pulls hardest on a light load. Give the lightest mass "
        "too."
    )
    return [cause]
