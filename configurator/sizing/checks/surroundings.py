"""Does the unit suit its place, and does it come with the wanted options?"""

import math

import numpy as np

from configurator.sizing.application import Application
from configurator.sizing.basics.catalog import Feature
from configurator.sizing.basics.status import Status, exceeds, grade, missing
from configurator.sizing.basics.steps import Origin
from configurator.sizing.basics.text import Amount, Text, exact, text
from configurator.sizing.checks.base import Case, Reading, Rule, Trial


def _options_stand_c(features: tuple[Feature, ...]) -> float:
    limits_c = [f.max_temperature_c for f in features if f.max_temperature_c is not None]
    return min(limits_c, default=math.inf)


class Temperature(Rule[Application]):
    id = "temperature"
    shortfall = text("would not stand the temperature")
    title = text("Temperature")
    origin = Origin.MAKER
    condition = text("Both temperatures should lie within the range of the series.")
    unit = "°C"

    def judge(self, trial: Trial[Application]) -> Reading:
        coldest_c, hottest_c = trial.app.temperatures_c
        low_c = trial.variants.figure("series.min_temperature_c")
        high_c = np.minimum(
            trial.variants.figure("series.max_temperature_c"), _options_stand_c(trial.features)
        )
        cold_is_closer = coldest_c - low_c < high_c - hottest_c
        return Reading(
            grade(warns=(coldest_c < low_c) | (hottest_c > high_c)),
            np.where(cold_is_closer, coldest_c, hottest_c),
            np.where(cold_is_closer, low_c, high_c),
        )

    def is_minimum(self, case: Case[Application], value: float, limit: float) -> bool:
        return limit == case.unit.series.min_temperature_c

    def utilisation(self, case: Case[Application], value: float, limit: float) -> None:
        """A temperature is no share of its limit."""

    def describe(
        self, case: Case[Application], status: Status, value: Amount, limit: Amount
    ) -> Text:
        low = exact(case.unit.series.min_temperature_c, "°C")
        high_c = min(case.unit.series.max_temperature_c, _options_stand_c(case.features))
        high, hottest_c = exact(high_c, "°C"), case.app.temperatures_c[1]
        options = [f.name for f in case.features if f.max_temperature_c == high_c]
        if options and value.value == hottest_c > high_c:
            return text(
                "{options}: made for up to {high}, not {value}. The maker must confirm it.",
                options=options,
                high=high,
                value=value,
            )
        if status is Status.PASS:
            return text(
                "The temperatures lie within the range of {low} to {high}.", low=low, high=high
            )
        return text(
            "{value} is outside the range of {low} to {high}. The maker must confirm it.",
            value=value,
            low=low,
            high=high,
        )


class Space(Rule[Application]):
    """Shaft diameter and housing width in one check, which reports the tighter of the two."""

    id = "space"
    shortfall = text("would not fit the space")
    title = text("Space")
    origin = Origin.MAKER
    condition = text("Shaft diameter and housing width must fit the space that you gave.")
    unit = "mm"

    def judge(self, trial: Trial[Application]) -> Reading | None:
        app, diameter_mm = trial.app, trial.variants.diameter_mm
        max_diameter_mm, max_width_mm = app.max_shaft_diameter_mm, app.max_housing_mm
        if max_width_mm is None:
            if max_diameter_mm is None:
                return None
            status = grade(fails=exceeds(diameter_mm, max_diameter_mm))
            return Reading(status, diameter_mm, max_diameter_mm)
        if max_diameter_mm is None:
            max_diameter_mm = math.inf
        width_mm = trial.variants.figure("b_mm")
        too_thick = exceeds(diameter_mm, max_diameter_mm)
        shaft_is_tighter = (diameter_mm / max_diameter_mm > width_mm / max_width_mm) | (
            too_thick & missing(width_mm)
        )
        return Reading(
            grade(fails=too_thick | exceeds(width_mm, max_width_mm), unknown=missing(width_mm)),
            np.where(shaft_is_tighter, diameter_mm, width_mm),
            np.where(shaft_is_tighter, max_diameter_mm, max_width_mm),
        )

    def describe(
        self, case: Case[Application], status: Status, value: Amount, limit: Amount
    ) -> Text:
        if status is Status.UNKNOWN:
            return case.not_checked("b_mm")
        if value.value == case.unit.shaft_diameter_mm:
            return text(
                "The shaft is {value} thick; you have room for {limit}.", value=value, limit=limit
            )
        return text(
            "The housing is {value} wide; you have room for {limit}.", value=value, limit=limit
        )


class Features(Rule[Application]):
    id = "features"
    shortfall = text("is not made with your options")
    title = text("Options")
    origin = Origin.MAKER
    condition = text("Every option must exist for this size.")

    def judge(self, trial: Trial[Application]) -> Reading:
        excluded = {name for feature in trial.features for name in feature.not_for_types}
        rows = trial.variants.rows
        lacking = np.array([row.unit.name in excluded for row in rows] if excluded else False)
        return Reading(grade(fails=lacking | bool(self.conflict(trial.app))), math.nan, math.nan)

    def conflict(self, app: Application) -> Text | None:
        """Why no type at all can offer what is asked; for a family to override."""
        return None

    def describe(
        self, case: Case[Application], status: Status, value: Amount, limit: Amount
    ) -> Text:
        if status is Status.PASS:
            return text("Everything that you asked for is available.")
        return self.conflict(case.app) or text(
            "Not available for size {size}: {features}.",
            size=case.unit.shaft_diameter_mm,
            features=[f.name for f in case.features if case.unit.name in f.not_for_types],
        )
