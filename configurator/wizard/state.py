"""The wizard's state, replayed from the address on every request."""

from collections.abc import Iterable
from functools import cached_property, lru_cache

from django.http import QueryDict

from configurator.services.addresses import task_of
from configurator.sizing.application import Application
from configurator.sizing.asking.answers import questions_of, read_application
from configurator.sizing.asking.assumptions import ASSUME, FRICTION, GUIDE
from configurator.sizing.asking.move_questions import MEMBERS, MOVES, member_name, move_questions
from configurator.sizing.basics.catalog import Catalog
from configurator.sizing.basics.text import Text, text
from configurator.sizing.families import FAMILY_OF_TASK, TASKS
from configurator.sizing.questions import (
    MISSING,
    Answers,
    InvalidAnswersError,
    Question,
    RefusedError,
)
from configurator.sizing.selection import Selection, select
from configurator.wizard.follow_ups import MOTOR_KIND, for_the_wizard, with_the_kind_of_motor
from configurator.wizard.move_rows import highest_row, row_count
from configurator.wizard.spelling import Spelled, from_address, is_given, value_of
from configurator.wizard.steps import (
    DEFAULT_TASK,
    OWN_MOTOR,
    REPLACED_BY,
    SIDE_STEPS,
    STEPS,
    TASK,
    Step,
    is_asked,
    is_figure,
)


@lru_cache(maxsize=16)
def _questions(catalog: Catalog, task: str) -> dict[str, Question]:
    family = catalog.families.get(FAMILY_OF_TASK[task])
    asked = questions_of(family) if family else {}
    return {"task": TASK} | {
        name: for_the_wizard(q)
        for name, q in asked.items()
        if is_asked(name, task) and q is not ASSUME
    }


@lru_cache(maxsize=256)
def _named(catalog: Catalog, task: str, names: tuple[str, ...]) -> tuple[Question, ...]:
    return tuple(
        question
        for wanted in names
        for name, question in _questions(catalog, task).items()
        if name == wanted or (wanted.endswith(".") and name.startswith(wanted))
    )


def question_names(catalog: Catalog) -> list[str]:
    names = (name for family in catalog.families.values() for name in questions_of(family))
    return ["task", *dict.fromkeys(names)]


def names_in(query: QueryDict, catalog: Catalog) -> list[str]:
    """Returns the names that this address may hold: the questions', and those of its moves."""
    return [*question_names(catalog), *move_questions(highest_row(query))]


def _on_offer(question: Question, value: object) -> object:
    """A choice may stem from another task. The usual refusal lists keys that only the API shows."""
    if question.choices and question.name != "type":
        try:
            question.clean(value)
        except RefusedError:
            message = text("What was chosen here is not available for this task. Choose again.")
            raise RefusedError(message) from None
    return value


class State:
    """Answers to other tasks' questions stay in the address, but do not count."""

    def __init__(self, answers: Spelled, catalog: Catalog) -> None:
        self.answers = answers
        self.catalog = catalog
        task = answers.get("task", "")
        self.task = task if FAMILY_OF_TASK.get(task) in catalog.families else None

    @classmethod
    def from_address(cls, query: QueryDict, catalog: Catalog) -> "State":
        answers = with_the_kind_of_motor(from_address(query, names_in(query, catalog)))
        if "task" not in answers and query.get("family") in catalog.families:
            answers = {"task": task_of({**answers, "family": query["family"]}), **answers}
        return cls(answers, catalog)

    @cached_property
    def questions(self) -> dict[str, Question]:
        """Those of the task; before it is known, those of the first task."""
        questions = _questions(self.catalog, self.task or DEFAULT_TASK)
        return {**questions, **move_questions(self.move_count)} if self.move_count else questions

    @cached_property
    def move_count(self) -> int:
        """The rows of the table of moves; 0 where it is closed, or the task has none."""
        asked = _questions(self.catalog, self.task or DEFAULT_TASK)
        return row_count(self.answers) if MOVES.name in asked else 0

    def named(self, names: Iterable[str]) -> list[Question]:
        names = tuple(names)
        questions = list(_named(self.catalog, self.task or DEFAULT_TASK, names))
        if self.move_count and MOVES.name in names:
            after = questions.index(MOVES) + 1
            questions[after:after] = move_questions(self.move_count).values()
        return questions

    def on(self, step: Step) -> list[Question]:
        return self.named((*step.main, *step.advanced))

    @cached_property
    def steps(self) -> list[Step]:
        skipped = None if MOTOR_KIND in self.answers else OWN_MOTOR
        return [step for step in STEPS if step is not skipped and self.on(step)]

    @cached_property
    def _reading(self) -> tuple[Application | None, dict[str, Text]]:
        if self.task is None:
            return None, {"task": text("Choose what the drive should do.")}
        values: Answers = {"family": FAMILY_OF_TASK[self.task], ASSUME.name: True}
        if group := TASKS[self.task].group:
            values[group] = {}
        unreadable = {}
        for name, question in self.questions.items():
            if name in ("task", MOVES.name) or not question.counts(values):
                continue
            if not self.is_given(name):
                continue
            if is_figure(name) and "type" not in self.answers:
                continue
            if self.is_given(REPLACED_BY.get(name, "")):
                continue
            try:
                if (value := value_of(question, self.answers)) is not None:
                    values[name] = _on_offer(question, value)
            except RefusedError as error:
                # It still counts as given, so that no other field is blamed for its absence.
                values[name], unreadable[name] = "", error.message
        if self.move_count:
            # As a list, in which an empty row counts too.
            values[MOVES.name] = [
                {m.name: values.pop(member_name(number, m.name), None) for m in MEMBERS}
                for number in range(1, self.move_count + 1)
            ]
        try:
            return read_application(values, self.catalog), {}
        except InvalidAnswersError as error:
            problems = error.problems | unreadable
        if problems.get(FRICTION) is MISSING:
            del problems[FRICTION]
            problems.setdefault(GUIDE.name, text("Choose one, or give the friction coefficient."))
        return None, problems

    @property
    def problems(self) -> dict[str, Text]:
        return self._reading[1]

    @cached_property
    def selection(self) -> Selection | None:
        application = self._reading[0]
        return select(application, self.catalog) if application else None

    def problems_on(self, step: Step) -> dict[str, Text]:
        names = [question.name for question in self.on(step)]
        later = TASKS[self.task].shown_later if self.task else {}
        here = [name for name in names if self.problems.get(name) is not later.get(name)]
        return {n: self.problems[n] for n in (*step.asks_again, *here) if n in self.problems}

    def unanswered_on(self, step: Step) -> dict[str, Text]:
        """What Continue asks for, though a result does without it and says what it assumed."""
        if "aim" not in self.answers:
            return {}  # An address from before the wizard asked this.
        if self.selection and "mass_kg" in dict(self.selection.application.assumed):
            return {}  # Who does not know the load is not asked what carries it.
        return {
            question.name: text("Choose one of these.")
            for question in self.on(step)
            if question.is_never_preselected and not self.is_given(question.name)
        }

    @property
    def has_a_stroke(self) -> bool:
        return self.is_given("stroke_mm") or bool(self.move_count)

    @property
    def is_blank(self) -> bool:
        return self.answers.keys() <= {"aim"}

    @property
    def first_open_step(self) -> Step | None:
        return next((step for step in (*self.steps, *SIDE_STEPS) if self.problems_on(step)), None)

    def is_given(self, name: str) -> bool:
        return is_given(name, self.answers)
