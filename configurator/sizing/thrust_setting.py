"""The thrust that a unit is set to: its rating, unless a limit or its life asks for less."""

import math
from typing import TYPE_CHECKING, NamedTuple

import numpy as np

from configurator.sizing.application import Application
from configurator.sizing.asking.common_questions import SIMPLEST
from configurator.sizing.basics.catalog import Family, Feature
from configurator.sizing.basics.status import TOLERANCE, Mask, exceeds, reaches
from configurator.sizing.basics.variants import Variants
from configurator.sizing.formulas import Numbers, largest, life
from configurator.sizing.formulas.forces import riding_load_n

if TYPE_CHECKING:
    from configurator.sizing.duty import Demand


class Setting(NamedTuple):
    cap_n: Numbers
    """Per unit. Infinite where neither the rating is on file nor anything else limits it."""
    reduced_for_life: Numbers = 0.0
    matched: Numbers = 0.0
    held_n: Numbers = 0.0


class MatchedThrusts(NamedTuple):
    """The least thrust per unit on each of four counts; the largest is the one to set."""

    floor_n: Numbers
    reserve_n: Numbers
    riding_n: Numbers
    holding_n: Numbers = 0.0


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
    held_n: Numbers = 0.0,
) -> MatchedThrusts:
    riding_n = riding_load_n(app.riding_kg, app.incline_deg)
    return MatchedThrusts(
        family.matched_thrust_share * rated_n,
        family.thrust_reserve * required_n / (units * factor),
        riding_n / (units * load_factor * family.riding_load_passes_share),
        (required_n + held_n) / (units * factor),
    )


def contact_cap_n(contact_n: Numbers, held_n: Numbers, units: Numbers) -> Numbers:
    """Returns the most that each unit may be set to, in whole newtons and at least 1.

    >>> float(contact_cap_n(200, 50.8, 1))
    149.0
    """
    cap_n: Numbers = np.maximum(np.floor((contact_n - held_n) / units * (1 + TOLERANCE / 10)), 1)
    return cap_n


def may_lower_thrust(app: Application, features: tuple[Feature, ...]) -> bool:
    """Returns whether it is known what a lower setting would leave, and what it must hold."""
    is_in_doubt = app.is_balanced_for_one_load or app.rests_on_suppositions
    return not (is_in_doubt or any(f.has_unpublished_loss for f in features))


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
    loads = (load for kg in app.extremes_added_kg for load in app.least_loads(variants, kg))
    held_n = largest(*(load.held_n for load in loads))
    if app.max_contact_force_n is not None:
        cap_n = np.minimum(cap_n, contact_cap_n(app.max_contact_force_n, held_n, variants.units))
    if not may_lower_thrust(app, features):
        return Setting(cap_n, held_n=held_n)
    factor, load_factor = thrust_factor(features), variants.figure("radial_load_factor")
    step_n, rated_n = family.thrust_step_n, variants.figure("rated_thrust_n")

    if (wanted_h := app.wanted_life_h) is not None:
        lasting_n = life.thrust_for_life_n(demand.load_rating_n, load_factor, wanted_h, speed_rpm)
        # Life goes with the cube of the thrust, so this stays inside the life check's tolerance.
        stepped_n = np.floor(lasting_n * (1 + TOLERANCE / 10) / step_n) * step_n
        too_weak = reaches(demand.least_thrust_n + held_n, variants.units * stepped_n * factor)
        reduced = exceeds(cap_n, lasting_n) & ~too_weak
        return Setting(np.where(reduced, stepped_n, cap_n), reduced.astype(float), held_n=held_n)

    if app.aim == SIMPLEST:
        return Setting(cap_n, held_n=held_n)
    least = matched_thrusts(
        app,
        family,
        rated_n=rated_n,
        required_n=demand.required_thrust_n,
        units=variants.units,
        load_factor=load_factor,
        factor=factor,
        held_n=held_n,
    )
    stepped_n = np.ceil(largest(*least) * (1 - TOLERANCE / 10) / step_n) * step_n
    full_life_h = life.life_h(demand.load_rating_n, load_factor, cap_n, speed_rpm)
    matched = life_is_short(app, family, full_life_h) & exceeds(cap_n, stepped_n)
    return Setting(
        np.where(matched, stepped_n, cap_n), matched=matched.astype(float), held_n=held_n
    )
