"""Questions made ready for a template."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field, replace
from functools import cached_property

from configurator.services.addresses import spelled
from configurator.services.language.wording import current_wording
from configurator.sizing.asking.move_questions import MEMBERS, MOST_MOVES, MOVES, move_and_member
from configurator.sizing.basics.text import Sayable, Text, text
from configurator.sizing.questions import Kind, Question
from configurator.wizard.follow_ups import INCLINES, MOTOR_KIND, PACE, REVEALED_BY
from configurator.wizard.move_rows import PACES, Closing, closing, row_count
from configurator.wizard.move_starts import STARTS
from configurator.wizard.spelling import (
    DRAFT,
    NUMBER_KINDS,
    Spelled,
    how_it_was_read,
    shown_in_field,
)
from configurator.wizard.steps import DRAWINGS, REPLACED_BY
from configurator.wizard.typical_hints import typical_values

# Not `required` in themselves, but a conflict rule asks for them or for their alternative.
_NEVER_CALLED_OPTIONAL = (
    "speed_m_s",
    "move_time_s",
    "friction_coefficient",
    "motor.",
    "deceleration_m_s2",
    "cam_length_mm",
    "winding.",
    "unit_data.",
)
_OPTIONAL_IN_THEIR_GROUP = ("winding.full_diameter_mm", "winding.min_material_diameter_mm")
_OTHER_UNITS = {"winding.line_speed_m_s": {"metric": "m/min", "us": "ft/min"}}
"""A phone's number pad has no letters to type them with."""
_HINTS_BESIDE_MOVES = {
    "mass_kg": text("All that travels in every move, without the drive unit."),
    "stroke_mm": text(
        "Left empty, it is what your moves cover. Give more where the axis must reach further."
    ),
    "cycles_per_hour": text("All your moves together are one cycle. This gives the life in years."),
}


_PACE = Question(PACE, text("Do you know the speed or the time?"), kind=Kind.ONE_OF)


@dataclass(frozen=True)
class Option:
    value: str
    label: Sayable
    hint: Sayable
    is_chosen: bool
    reveals: bool


@dataclass
class Field:
    question: Question
    answers: Spelled
    error: Text | None
    reading: Text | None
    is_optional: bool
    dependants: list["Field"] = field(default_factory=list)
    """The questions that count only after one of this one's answers."""

    @property
    def name(self) -> str:
        return self.question.name

    @property
    def id(self) -> str:
        return field_id(self.name)

    @property
    def widget(self) -> str:
        if self.question.kind in NUMBER_KINDS:
            return "number"
        if self.question.kind is Kind.TEXT:
            return "text"
        if self.name == "type":
            return "select"
        return "checkbox" if self.question.kind is Kind.MANY_OF else "radio"

    @property
    def spelling(self) -> str:
        default = None if self.question.is_never_preselected else self.question.default
        return self.answers.get(self.name, "" if default is None else spelled(default))

    @property
    def text(self) -> str:
        if draft := self.answers.get(self.name + DRAFT):
            return draft
        is_number = self.spelling and self.question.kind is not Kind.TEXT
        return shown_in_field(self.question, self.spelling) if is_number else self.spelling

    @property
    def unit(self) -> str:
        return current_wording().unit(self.question.unit).symbol

    @property
    def other_unit(self) -> str:
        return _OTHER_UNITS.get(self.name, {}).get(current_wording().unit_system, "")

    @property
    def may_be_negative(self) -> bool:
        """A phone's decimal keypad has no minus sign."""
        return self.question.limits is not None and self.question.limits[0] < 0

    @property
    def replaced_by(self) -> str | None:
        return REPLACED_BY.get(self.name)

    @property
    def options(self) -> list[Option]:
        chosen = [] if self.replaced_by in self.answers else self.spelling.split(",")
        revealing = [after[1] for d in self.dependants if (after := _shown_after(d.question))]
        return [
            Option(
                spelled(c.value), c.label, c.hint, spelled(c.value) in chosen, c.value in revealing
            )
            for c in self.question.choices
        ]

    @property
    def drawing(self) -> str | None:
        return f"drawings/{DRAWINGS[self.name]}.svg" if self.name in DRAWINGS else None

    @property
    def drawing_leads(self) -> bool:
        """A drawing stands above its question. The incline's pictures stand below, as buttons."""
        return self.name != "incline_deg"

    @property
    def inclines(self) -> Iterable[tuple[str, object]]:
        return INCLINES.items()

    @property
    def is_answered(self) -> bool:
        return self.name in self.answers or self.error is not None


class MovesField(Field):
    """The table of moves, or the button that opens it. Its dependants are the cells."""

    @property
    def widget(self) -> str:
        return "moves"

    @cached_property
    def rows(self) -> list[list[tuple[Question, Field]]]:
        """Each cell with the member that it asks for."""
        cells, width = self.dependants, len(MEMBERS)
        starts = range(0, len(cells), width)
        return [list(zip(MEMBERS, cells[start : start + width], strict=True)) for start in starts]

    @property
    def is_full(self) -> bool:
        return row_count(self.answers) >= MOST_MOVES

    @property
    def closing(self) -> Closing:
        return closing(self.answers)

    @property
    def starts(self) -> dict[str, Text]:
        is_inclined = "incline_deg" in self.answers
        return {key: (is_inclined and s.inclined_label) or s.label for key, s in STARTS.items()}


class PaceField(Field):
    """The choice of speed or time. Its dependants are those two fields."""

    @property
    def widget(self) -> str:
        return "pace"

    @property
    def chosen(self) -> str:
        speed, time = self.dependants
        return (time if time.is_answered and not speed.is_answered else speed).name


def _shown_after(question: Question) -> tuple[str, object] | None:
    return question.only_if or REVEALED_BY.get(question.name)


def field_id(name: str) -> str:
    return name.replace(".", "-")


def make_fields(
    questions: Iterable[Question],
    answers: Spelled,
    errors: Mapping[str, Text],
    converted: Spelled | None = None,
    *,
    has_moves: bool = False,
) -> list[Field]:
    questions = list(questions)
    needs_a_length = not any(q.required for q in questions if q.name == "shaft_length_mm")
    fields: dict[str, Field] = {}
    for question in questions:
        name, typed = question.name, (converted or {}).get(question.name)
        is_optional = not (
            question.required
            or question.default is not None
            or (name.startswith(_NEVER_CALLED_OPTIONAL) and name not in _OPTIONAL_IN_THEIR_GROUP)
            or (name == "stroke_mm" and needs_a_length and not has_moves)
        )
        reading = how_it_was_read(question, typed) if typed else None
        is_optional |= (name, answers.get(MOTOR_KIND)) == ("motor.peak_torque_nm", "stepper")
        if has_moves and name in _HINTS_BESIDE_MOVES:
            question = replace(question, hint=_HINTS_BESIDE_MOVES[name])
        if name in (typical := typical_values(answers)):
            question, is_optional = replace(question, hint=typical[name]), True
        kind = MovesField if question is MOVES else Field
        made = kind(question.as_asked(answers), answers, errors.get(name), reading, is_optional)
        if move_and_member(name):
            fields[MOVES.name].dependants.append(made)
        elif name in PACES and PACES.keys() <= {q.name for q in questions}:
            pace = fields.setdefault(PACE, PaceField(_PACE, answers, None, None, False))
            pace.dependants.append(made)
        elif (after := _shown_after(question)) and after[0] in fields:
            fields[after[0]].dependants.append(made)
        else:
            fields[name] = made
    return list(fields.values())


def with_dependants(fields: Iterable[Field]) -> list[Field]:
    return [each for parent in fields for each in (parent, *parent.dependants)]


def live_readings(questions: Iterable[Question], converted: Spelled) -> dict[str, Sayable]:
    """By field id, the note on how a typed unit was read; empty to clear an earlier one."""
    readings: dict[str, Sayable] = {}
    for question in questions:
        if question.kind in NUMBER_KINDS:
            typed = converted.get(question.name)
            readings[field_id(question.name)] = (typed and how_it_was_read(question, typed)) or ""
    return readings
