"""The type that will probably do where none can be recommended, and how far that holds."""

from dataclasses import replace

import numpy as np

from configurator.sizing.application import Application
from configurator.sizing.asking.answers import questions_of
from configurator.sizing.basics.catalog import FIGURE_NAMES
from configurator.sizing.basics.text import Amount, Sayable, Text, exact, text
from configurator.sizing.basics.units import Unit
from configurator.sizing.basics.variants import Variant, Variants
from configurator.sizing.candidate import Candidate
from configurator.sizing.explain.request import FIGURE_SYMBOLS
from configurator.sizing.families import METHODS
from configurator.sizing.formulas import Array
from configurator.sizing.selection import Selection, evaluate, first_on_suppositions, select
from configurator.sizing.what_if.sweeps import UnitOf, round_values, tidy_value

_TENSION = "winding.tension_n"
_AMPLE_RESERVE = 5


def probable(selection: Selection) -> Selection | None:
    """Returns the selection of answers that name that type and its bearings."""
    if (supposed := first_on_suppositions(selection)) is None:
        return None
    app, name, bearings = selection.application, supposed.unit.name, supposed.case.bearings.key
    if (app.type, app.bearings) == (name, bearings):
        return selection
    answers = app.answers | {"type": name, "bearings": bearings}
    return select(replace(app, type=name, bearings=bearings, answers=answers), selection.catalog)


def leading(selection: Selection) -> Selection:
    """Returns the selection whose subject a page, a PDF or an enquiry is about."""
    return probable(selection) or selection


def supposed_figures(candidate: Candidate) -> dict[str, float]:
    return METHODS[candidate.case.family.code].suppositions(candidate.case.app, candidate.unit)


def suppositions_in_words(candidate: Candidate) -> Text:
    figures = [
        text(
            "{figure} {amount}",
            figure=FIGURE_NAMES[name],
            amount=Amount(value, FIGURE_SYMBOLS[name][1], digits=2),
        )
        for name, value in supposed_figures(candidate).items()
    ]
    return text("We supposed figures that are not on file: {figures}.", figures=figures)


class Reach:
    """How far a probable type is from its limits. Each figure is changed on its own."""

    def __init__(self, candidate: Candidate, unit_of: UnitOf = Unit) -> None:
        assert candidate.supposed is not None
        self.candidate, self.supposed, self.unit_of = candidate, candidate.supposed, unit_of
        self.questions = questions_of(candidate.case.family)

    @property
    def sentences(self) -> list[Text]:
        bounds: dict[str, Sayable] = {
            name: self._of_the_unit(name, value)
            for name, value in supposed_figures(self.candidate).items()
        }
        mass, time = bounds.get("mass_kg"), bounds.get("reversal_time_s")
        if mass and time:
            holds = text(
                "The sizing holds up to an own mass of {mass}, or down to a reversal time of "
                "{time}.",
                mass=mass,
                time=time,
            )
        elif time:
            holds = text("The sizing holds down to a reversal time of {time}.", time=time)
        else:
            holds = text("The sizing holds up to an own mass of {mass}.", mass=bounds["mass_kg"])
        return [suppositions_in_words(self.candidate), holds, *filter(None, [self._length])]

    @property
    def _length(self) -> Text | None:
        case = self.candidate.case
        if getattr(case.unit, case.app.length_figure):
            return None
        if case.app.travel_mm is None:
            return text("The unit's real length is not on file.")
        room_mm = case.duty.shaft_length_mm - case.app.travel_mm - case.duty.block_mm
        return text(
            "The unit's real length is not on file; the shaft leaves {room} for it and the end "
            "stops.",
            room=Amount(room_mm, "mm", rounding=-1),
        )

    @property
    def smaller_may_do(self) -> Text | None:
        if self.supposed.reserve <= _AMPLE_RESERVE:
            return None
        return text(
            "On these figures the job needs only {needed} of the unit's {thrust}, so a smaller "
            "size may well do.",
            needed=Amount(self.supposed.case.duty.required_thrust_n, "N", digits=2),
            thrust=Amount(self.supposed.case.available_thrust_n, "N"),
        )

    def _of_the_unit(self, name: str, value: float) -> Amount:
        case, question = self.supposed.case, self.questions[f"unit_data.{name}"]
        values = round_values(value, question, self.unit_of, upward=name == "mass_kg")
        units = (replace(case.unit, **{name: each}) for each in values.tolist())
        variants = Variants([Variant(unit, case.units, case.bearings) for unit in units])
        bound = _last_as_good(self.supposed, case.app, variants, values)
        return exact(bound, question.unit) if bound else Amount(value, question.unit, digits=2)


def tension_limit(candidate: Candidate, unit_of: UnitOf = Unit) -> Text | None:
    """Returns up to which tension the unit holds, where the tension is only assumed."""
    judged = candidate.supposed or candidate
    case = judged.case
    assumed_n = dict(case.app.assumed).get(_TENSION)
    if assumed_n is None or not judged.verdict.fits:
        return None
    values = round_values(assumed_n, questions_of(case.family)[_TENSION], unit_of, upward=True)
    # As ordered: more tension must not be met by a higher setting.
    as_ordered = replace(
        case.app, max_thrust_n=case.units * case.duty.set_thrust_n, rests_on_suppositions=True
    )
    variants = Variants([Variant(case.unit, case.units, case.bearings)])
    most_n = _last_as_good(judged, as_ordered.swept(_TENSION, values[:, None]), variants, values)
    return text(
        "The drive holds up to a tension of {tension}, if the line runs straight through it.",
        tension=exact(most_n or assumed_n, "N"),
    )


def _last_as_good(judged: Candidate, app: Application, variants: Variants, values: Array) -> float:
    """Returns the last of the values before a check gets worse, or 0 if the first one does."""
    statuses = {finding.rule: finding.status.value for finding in judged.findings}
    worse = np.zeros(values.size, dtype=bool)
    for rule, reading in evaluate(app, judged.case.family, variants).readings.items():
        worse |= np.ravel(reading.status > statuses.get(rule, 0))
    count = int(worse.argmax()) if worse.any() else values.size
    return tidy_value(values[count - 1]) if count else 0.0
