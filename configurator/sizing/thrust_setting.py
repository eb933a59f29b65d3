"""The thrust that a unit is set to: its rating, unless a slip limit or its life asks for less."""

import math
from typing import TYPE_CHECKING, NamedTuple

import numpy as np

from configurator.sizing.application import Application
from configurator.sizing.asking.common_questions import SIMPLEST
from configurator.sizing.basics.catalog import Family, Feature
from configurator.sizing.basics.status import TOLERANCE, Mask, exceeds, reaches
from configurator.sizing.basics.variants import Variants
from configurator.sizing.formulas import Numbers, life
from configurator.sizing.formulas.forces import riding_load_n

if TYPE_CHECKING:
    from configurator.sizing.duty import Demand


class Setting(NamedTuple):
    cap_n: Numbers
    """Per unit. Infinite where neither the rating is on file nor anything else limits it."""
    reduced_for_life: Numbers = 0.0
    matched: Numbers = 0.0


class MatchedThrusts(NamedTuple):
    """The least thrust per unit on each of three counts; the largest is the one to set."""

    floor_n: Numbers
    reserve_n: Numbers
    riding_n: Numbers


def thrust_factor(features: tuple[Feature, ...]) -> float:
    return math.prod(feature.thrust_factor or 1.0 for feature in features)


def matched_thrusts(
    app: Application,
    family: Family,
    *,
    rated_n: Numbers,
    required_n: Numbers,
    units: Numbers,
    load_factor: Numbers,
    factor: float,
) -> MatchedThrusts:
    riding_n = riding_load_n(app.riding_kg, app.incline_deg)
    return MatchedThrusts(
        family.matched_thrust_share * rated_n,
        family.thrust_reserve * required_n / (units * factor),
        riding_n / (units * load_factor * family.riding_load_passes_share),
    )


def life_is_short(app: Application, family: Family, life_h: Numbers) -> Mask:
    """Whether a life that nobody has asked about is below our mark, in hours and in years."""
    if app.wanted_life_h is not None:
        return np.zeros(np.shape(life_h), dtype=bool)
    short = exceeds(family.good_life_h, life_h)
    if (hours := app.running_h_per_year) is not None:
        short = short & exceeds(family.good_life_years, life_h / hours)
    return short


def thrust_setting(
    app: Application,
    family: Family,
    features: tuple[Feature, ...],
    variants: Variants,
    demand: "Demand[Numbers]",
    speed_rpm: Numbers,
) -> Setting:
    cap_n = variants.figure_or("rated_thrust_n", math.inf)
    if app.max_thrust_n is not None:
        cap_n = np.minimum(cap_n, app.max_thrust_n / variants.units)
    if any(feature.has_unpublished_loss for feature in features):
        # Nobody knows how much a lower setting would leave.
        return Setting(cap_n)
    factor, load_factor = thrust_factor(features), variants.figure("radial_load_factor")
    step_n, rated_n = family.thrust_step_n, variants.figure("rated_thrust_n")

    if (wanted_h := app.wanted_life_h) is not None:
        lasting_n = life.thrust_for_life_n(demand.load_rating_n, load_factor, wanted_h, speed_rpm)
        # Life goes with the cube of the thrust, so this stays inside the life check's tolerance.
        stepped_n = np.floor(lasting_n * (1 + TOLERANCE / 10) / step_n) * step_n
        reserve = family.thrust_reserve if app.incline_deg > 0 else 1
        too_weak = reaches(reserve * demand.least_thrust_n, variants.units * stepped_n * factor)
        reduced = exceeds(cap_n, lasting_n) & ~too_weak
        return Setting(np.where(reduced, stepped_n, cap_n), reduced_for_life=reduced.astype(float))

    if app.aim == SIMPLEST or app.incline_deg > 0:
        return Setting(cap_n)
    floor_n, reserve_n, riding_n = matched_thrusts(
        app,
        family,
        rated_n=rated_n,
        required_n=demand.required_thrust_n,
        units=variants.units,
        load_factor=load_factor,
        factor=factor,
    )
    least_n = np.maximum(np.maximum(floor_n, reserve_n), riding_n)
    stepped_n = np.ceil(least_n * (1 - TOLERANCE / 10) / step_n) * step_n
    full_life_h = life.life_h(demand.load_rating_n, load_factor, cap_n, speed_rpm)
    matched = life_is_short(app, family, full_life_h) & exceeds(cap_n, stepped_n)
    return Setting(np.where(matched, stepped_n, cap_n), matched=matched.astype(float))
