"""The checks that only traverse drives have."""

import math
from typing import ClassVar

import numpy as np

from configurator.sizing.application import Application
from configurator.sizing.basics.status import Status, exceeds, grade, missing
from configurator.sizing.basics.steps import Origin, Step, step
from configurator.sizing.basics.text import Amount, Text, text
from configurator.sizing.checks.base import Case, Reading, Rule, Trial
from configurator.sizing.checks.surroundings import Features
from configurator.sizing.families.rg.application import RgApplication
from configurator.sizing.families.rg.formulas import pitch_setting
from configurator.sizing.families.rg.winding import thinnest_setting

LOWEST_GOOD_SETTING = 1.0
_SHORTEST_UNIT_DIAMETERS = 2


class TraverseSpeed(Rule[RgApplication]):
    id = "traverse_speed"
    shortfall = text("cannot reverse at this speed")
    title = text("Traverse speed")
    origin = Origin.MAKER
    condition = text("The speed must not exceed the limit for this kind of reversal.")
    in_live_panel = True
    unit = "m/s"

    def judge(self, trial: Trial[RgApplication]) -> Reading:
        limit_m_s = trial.variants.figure(
            "series.max_slowdown_speed_m_s"
            if trial.app.has_slowdown
            else "max_instant_reversal_speed_m_s"
        )
        speed_m_s = trial.duty.speed_m_s
        status = grade(fails=exceeds(speed_m_s, limit_m_s), unknown=missing(limit_m_s))
        return Reading(status, speed_m_s, limit_m_s)

    def describe(
        self, case: Case[RgApplication], status: Status, value: Amount, limit: Amount
    ) -> Text:
        if status is Status.UNKNOWN:
            return text("The speed limit for this kind of reversal is not on file.")
        if case.app.has_slowdown:
            return text(
                "The unit travels at {value}; slowdown allows {limit}.", value=value, limit=limit
            )
        return text(
            "The unit travels at {value}; instant reversal allows {limit}.",
            value=value,
            limit=limit,
        )


class LeastStroke(Rule[RgApplication]):
    id = "stroke"
    shortfall = text("does not suit the stroke")
    title = text("Stroke")
    condition = text("The stroke must suit both the unit and the shaft.")
    unit = "mm"
    origin = Origin.BOTH

    def judge(self, trial: Trial[RgApplication]) -> Reading | None:
        app = trial.app
        least_mm = 2 * app.slowdown[0] if app.has_slowdown else trial.variants.diameter_mm
        if app.travel_mm is not None:
            stroke_mm = app.travel_mm
            most_mm = app.shaft_length_mm - _SHORTEST_UNIT_DIAMETERS * trial.variants.diameter_mm
            too_short, too_long = exceeds(least_mm, stroke_mm), exceeds(stroke_mm, most_mm)
            limit_mm = np.where(too_long & ~too_short, np.maximum(most_mm, 0), least_mm)
            return Reading(grade(fails=too_short | too_long), stroke_mm, limit_mm)
        # Without a stroke there is nothing to check, unless no stroke on this shaft would do.
        impossible = exceeds(least_mm, app.shaft_length_mm)
        return Reading(grade(fails=impossible), math.nan, least_mm) if impossible.any() else None

    def is_minimum(self, case: Case[RgApplication], value: float, limit: float) -> bool:
        app = case.app
        return limit == (2 * app.slowdown[0] if app.has_slowdown else case.unit.shaft_diameter_mm)

    def describe(
        self, case: Case[RgApplication], status: Status, value: Amount, limit: Amount
    ) -> Text:
        if value.value is None:
            shaft = Amount(case.app.shaft_length_mm, "mm")
            return text(
                "Reversing takes a stroke of {limit}; the shaft has {shaft}.",
                limit=limit,
                shaft=shaft,
            )
        if not self.is_minimum(case, value.value, limit.value or 0):
            return text(
                "Even the shortest unit of this size leaves a stroke of only {limit}; yours is "
                "{value}.",
                value=value,
                limit=limit,
            )
        if status is Status.FAIL:
            return text(
                "Reversing takes a stroke of {limit}; yours is {value}. Ask the maker about "
                "features E and N, which allow any stroke.",
                value=value,
                limit=limit,
            )
        return text(
            "Reversing takes a stroke of {limit}; yours is {value}.", value=value, limit=limit
        )


class TraverseFeatures(Features):
    def conflict(self, app: Application) -> Text | None:
        assert isinstance(app, RgApplication)
        if app.stops_on_rotating_shaft and not (app.has_slowdown or app.control_lever):
            return text("Standing still on the turning shaft needs slowdown or a control lever.")
        return None


class PitchRange(Rule[RgApplication]):
    id = "pitch_range"
    title = text("Pitch range")
    condition = text(
        "The thinnest material should need a setting of at least 1 on the pitch scale."
    )
    origin = Origin.BOTH
    symbols: ClassVar = {"d_min": text("Thinnest material")}

    def judge(self, trial: Trial[RgApplication]) -> Reading | None:
        setting = thinnest_setting(trial.app)
        if setting is None:
            return None
        return Reading(
            grade(warns=exceeds(LOWEST_GOOD_SETTING, setting)), setting, LOWEST_GOOD_SETTING
        )

    def is_minimum(self, case: Case[RgApplication], value: float, limit: float) -> bool:
        return True

    def describe(
        self, case: Case[RgApplication], status: Status, value: Amount, limit: Amount
    ) -> Text:
        if status is Status.PASS:
            return text("The thinnest material winds at a setting of {value}.", value=value)
        assert case.app.winding is not None
        thickest_mm = case.app.winding.material_diameter_mm
        thinnest_mm = LOWEST_GOOD_SETTING / pitch_setting(1, thickest_mm)
        return text(
            "One spool ratio cannot cover both materials: the thinnest needs a setting of "
            "{value}, and below {limit} it winds badly. Use a second ratio below {thinnest}.",
            value=value,
            limit=limit,
            thinnest=Amount(float(thinnest_mm), "mm"),
        )

    def steps(self, case: Case[RgApplication]) -> list[Step]:
        winding, setting = case.app.winding, thinnest_setting(case.app)
        if winding is None or setting is None:
            return []
        return [
            step(
                text("Pitch setting for the thinnest material"),
                "x = 10 · 0.95 · {d_min} / {d_max}",
                setting,
                "",
                Origin.OURS,
                d_min=winding.min_material_diameter_mm,
                d_max=winding.material_diameter_mm,
            )
        ]
