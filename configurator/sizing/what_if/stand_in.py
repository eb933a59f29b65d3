"""A unit of another family that does the same job, where the task's own has none to recommend."""

from configurator.sizing.asking.answers import questions_of, read_application
from configurator.sizing.asking.assumptions import ASSUME
from configurator.sizing.asking.common_questions import BALANCED
from configurator.sizing.families import METHODS
from configurator.sizing.questions import Answers, InvalidAnswersError
from configurator.sizing.selection import Selection, select
from configurator.sizing.what_if.sweeps import tidy_value

_RAMP = "acceleration_time_s"


def stand_in(selection: Selection) -> Selection | None:
    """It always has a recommendation."""
    app, catalog = selection.application, selection.catalog
    own = None if selection.best else METHODS[app.family].stand_in(app)
    if own is None or own["family"] not in catalog.families:
        return None
    asked = questions_of(catalog.families[own["family"]])
    answers: Answers = {k: v for k, v in app.answers.items() if k in asked and k != "type"}
    answers.pop(ASSUME.name, None)
    answers |= {k: tidy_value(v) if isinstance(v, float) else v for k, v in own.items()}
    if limits := asked[_RAMP].limits:
        answers[_RAMP] = min(max(answers[_RAMP], limits[0]), limits[1])
    try:
        other = select(read_application(answers | {"aim": BALANCED}, catalog), catalog)
    except InvalidAnswersError:
        return None  # The job is outside what that family is asked, or it lacks an option.
    return other if other.recommended else None
