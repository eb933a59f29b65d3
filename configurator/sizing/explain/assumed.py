"""The typical values that a result rests on, in words."""

from configurator.sizing.application import Application
from configurator.sizing.asking.answers import questions_of
from configurator.sizing.basics.catalog import Family
from configurator.sizing.basics.text import Sayable, Text, text

ASSUMED = "assumed"
"""The id of the note that names them."""


def assumptions_in_words(app: Application, family: Family) -> Text | None:
    if not app.assumed:
        return None
    said: list[Sayable] = []
    for name, value in app.assumed:
        question = questions_of(family)[name]
        shown = question.shown(value)
        labelled = text("{figure} {amount}", figure=question.label, amount=shown)
        said.append(shown if question.choices else labelled)
    if any(isinstance(value, str) for _, value in app.assumed):
        # A choice such as the direction of rotation is part of the code, and has no typical value.
        return text("Please check what was assumed: {values}.", values=said)
    return text("Typical values were assumed: {values}.", values=said)
