"""Reading a request's body, and refusing it with the field and the cause."""

import json
from collections.abc import Mapping
from typing import Any

from django.http import HttpRequest
from ninja.errors import HttpError, ValidationError

from configurator.services.language.wording import LANGUAGES, UNIT_SYSTEMS, Wording, wording_for
from configurator.sizing.application import Application
from configurator.sizing.asking.answers import read_application
from configurator.sizing.basics.catalog import Catalog
from configurator.sizing.basics.text import Sayable, text
from configurator.sizing.questions import Choice, InvalidAnswersError, Kind, Question, RefusedError

WORDING_QUESTIONS = tuple(
    Question(
        name,
        label,
        kind=Kind.ONE_OF,
        choices=tuple(Choice(v, v) for v in values),
        default=values[0],
    )
    for name, label, values in (
        ("language", text("Language"), LANGUAGES),
        ("unit_system", text("Units"), UNIT_SYSTEMS),
    )
)


def json_object(request: HttpRequest) -> dict[str, Any]:
    try:
        body = json.loads(request.body)
    except (ValueError, RecursionError) as error:
        raise HttpError(400, f"The body is not valid JSON: {error}") from None
    if not isinstance(body, dict):
        raise ValidationError([{"loc": ["body"], "field": "", "msg": "Send a JSON object."}])
    return body


def refusal(problems: Mapping[str, Sayable], wording: Wording) -> ValidationError:
    return ValidationError(
        [
            {"loc": ["body", *name.split(".")], "field": name, "msg": wording.say(problem)}
            for name, problem in problems.items()
        ]
    )


def read_answers(answers: dict[str, Any], catalog: Catalog) -> tuple[Application, Wording]:
    problems, chosen = {}, []
    for question in WORDING_QUESTIONS:
        value = answers.pop(question.name, None)
        try:
            chosen.append(question.default if value is None else question.clean(value))
        except RefusedError as error:
            chosen.append(question.default)
            problems[question.name] = error.message
    try:
        application = read_application(answers, catalog)
    except InvalidAnswersError as error:
        problems |= error.problems
    if problems:
        # Limits are stated in the units of the names, as the caller must send them.
        raise refusal(problems, wording_for(chosen[0]))
    return application, wording_for(*chosen)
