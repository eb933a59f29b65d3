"""From answers to an `Application`, naming every answer that is wrong."""

from collections.abc import Mapping
from functools import lru_cache

from configurator.sizing.application import Application
from configurator.sizing.asking.assumptions import ASSUME, FRICTION, GUIDE, friction_of_the_guide
from configurator.sizing.asking.common_questions import common_questions
from configurator.sizing.asking.move_questions import (
    MOST_MOVES,
    MOVES,
    count_moves,
    member_name,
    move_and_member,
    move_questions,
    wrong_count,
)
from configurator.sizing.basics.catalog import Catalog, Family
from configurator.sizing.basics.text import Text, text
from configurator.sizing.codes.type_names import find_type
from configurator.sizing.families import METHODS
from configurator.sizing.questions import (
    MISSING,
    Answers,
    Choice,
    InvalidAnswersError,
    Kind,
    Question,
    RefusedError,
)


@lru_cache(maxsize=16)
def questions_of(family: Family) -> Mapping[str, Question]:
    questions = (*common_questions(family), *METHODS[family.code].questions(family))
    return {question.name: question for question in questions}


def questions_for(family: Family, answers: Mapping[str, object]) -> Mapping[str, Question]:
    """Returns the family's questions, and those of each move in these flat answers."""
    questions = questions_of(family)
    count = count_moves(answers) if MOVES.name in questions else 0
    return {**questions, **move_questions(count)} if count else questions


def family_question(catalog: Catalog) -> Question:
    choices = tuple(Choice(code, family.name) for code, family in catalog.families.items())
    return Question("family", text("Family"), kind=Kind.ONE_OF, choices=choices, required=True)


def read_application(answers: Mapping[str, object], catalog: Catalog) -> Application:
    """Check answers, flat or grouped, or raise `InvalidAnswersError`. None means not given."""
    try:
        if answers.get("family") is None:
            raise RefusedError(MISSING)
        family = catalog.families[family_question(catalog).clean(answers["family"])]
    except RefusedError as error:
        raise InvalidAnswersError({"family": error.message}) from None
    method, questions = METHODS[family.code], questions_of(family)
    flat, groups, problems = _flatten(answers, questions)
    del flat["family"]
    if MOVES.name in questions and (count := _number_the_moves(flat, problems)) is not None:
        groups.add(MOVES.name)
        questions = {**questions, **move_questions(count)}
    if isinstance(name := flat.get("type"), str) and (unit := find_type(name, family)):
        flat["type"] = unit.name
    for name in [name for name in flat if name not in questions]:
        if problem := _foreign_name(name, flat.pop(name), family, catalog):
            problems[name] = problem

    fields: Answers = {}
    said: Answers = {"family": family.code}
    for name, question in questions.items():
        fields[name] = question.default
        if not question.counts(fields):
            flat.pop(name, None)
        elif flat.get(name) is not None:
            try:
                fields[name] = question.clean(flat[name])
            except RefusedError as error:
                problems[name] = error.message
            if fields[name] != question.default or question.is_never_preselected:
                said[name] = fields[name]
        elif question.required:
            problems[name] = MISSING

    given = groups | {name for name, value in flat.items() if value is not None}
    assumed = _assumed(fields, given, family)
    problems = {name: problem for name, problem in problems.items() if name not in assumed}
    fields |= assumed
    del fields[ASSUME.name], fields[GUIDE.name]
    for name, problem in method.conflicts(fields, given | assumed.keys()):
        problems.setdefault(name, problem)
    coldest_c, hottest_c = fields["min_temperature_c"], fields["max_temperature_c"]
    if coldest_c is not None and hottest_c is not None and coldest_c > hottest_c:
        problems["min_temperature_c"] = text("This is above the highest temperature.")
    if problems:
        raise InvalidAnswersError(problems)
    if not assumed.keys() - {FRICTION}:
        said.pop(ASSUME.name, None)
    application: Application = method.application(
        {**fields, "family": family.code, "answers": said, "assumed": tuple(assumed.items())}
    )
    return application


def _assumed(fields: Answers, given: set[str], family: Family) -> Answers:
    """Returns the typical values that take the place of missing answers."""
    typical = friction_of_the_guide(fields)
    if fields[ASSUME.name]:
        typical |= METHODS[family.code].assumptions(fields, given)
    return {name: value for name, value in typical.items() if name not in given}


def _flatten(
    answers: Mapping[str, object], questions: Mapping[str, Question]
) -> tuple[Answers, set[str], dict[str, Text]]:
    """The answers under dotted names, the groups that were given, and malformed groups."""
    known_groups = {name.partition(".")[0] for name in questions if "." in name}
    flat: Answers = {}
    groups, problems = set(), {}
    for name, value in answers.items():
        if name not in known_groups:
            flat[name] = value
            if name in questions and "." in name and value is not None:
                groups.add(name.partition(".")[0])
        elif isinstance(value, Mapping):
            groups.add(name)
            flat |= {f"{name}.{member}": answer for member, answer in value.items()}
        elif value is not None:
            problems[name] = text("Give an object with named answers.")
    return flat, groups, problems


def _number_the_moves(flat: Answers, problems: dict[str, Text]) -> int | None:
    """Puts a list of moves under numbered names. Returns how many to read, or None without any."""
    listed = flat.pop(MOVES.name, None)
    count = count_moves(name for name, value in flat.items() if value is not None)
    if listed is None and not count:
        return None
    if listed is not None:
        is_list = isinstance(listed, list | tuple) and all(isinstance(m, Mapping) for m in listed)
        if count or not is_list:
            problems[MOVES.name] = text("Give one list, with an object for each move.")
            return count
        count = len(listed)
        for number, move in enumerate(listed[:MOST_MOVES], 1):
            flat |= {member_name(number, member): answer for member, answer in move.items()}
    if problem := wrong_count(count):
        problems[MOVES.name] = problem
    return count if listed is None else min(count, MOST_MOVES)


def _foreign_name(name: str, value: object, family: Family, catalog: Catalog) -> Text | None:
    """Another family's question may stand at its default, as generated clients send it."""
    if value is None and move_and_member(name):
        return None
    for other in catalog.families.values():
        for known, question in questions_of(other).items():
            if name in (known, known.partition(".")[0]):
                if value is None or value == question.default:
                    return None
                return text("This does not apply to the family {family}.", family=family.code)
    return text("There is no question of this name.")
