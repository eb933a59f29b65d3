"""What an application asks of each variant: the part of the calculation that families share.

NaN stands for a value that needs a missing figure. Beside such a value stands its most
favourable reading (`least_…`, `…_cap_n`), which may rule a type out but never lets it pass.
"""

import math
from dataclasses import dataclass
from typing import Generic, TypeVar

import numpy as np

from configurator.sizing.application import Application
from configurator.sizing.basics.catalog import Family, Feature
from configurator.sizing.basics.status import TOLERANCE, exceeds, reaches
from configurator.sizing.basics.variants import Variants
from configurator.sizing.formulas import GRAVITY_M_S2, Numbers, drive, life, shaft
from configurator.sizing.formulas.forces import across_shaft

N = TypeVar("N")


@dataclass(frozen=True)
class Demand(Generic[N]):
    """What a family works out in its own way."""

    speed_m_s: N
    pitch_mm: N
    required_thrust_n: N
    least_thrust_n: N
    shaft_length_mm: N
    least_length_mm: N
    load_rating_n: N


@dataclass(frozen=True)
class Duty(Demand[N]):
    """Arrays over all variants, or plain numbers for one of them."""

    shaft_speed_rpm: N
    critical_speed_rpm: N
    cross_load_n: N
    load_sag_mm: N
    sag_mm: N
    least_sag_mm: N
    thrust_factor: N
    thrust_cap_n: N
    set_thrust_n: N
    reduced_for_life: N
    life_h: N
    drive_torque_ncm: N
    drive_power_kw: N


def duty_of(
    app: Application,
    family: Family,
    features: tuple[Feature, ...],
    variants: Variants,
    demand: Demand[Numbers],
) -> Duty[Numbers]:
    speed_rpm = shaft.shaft_speed_rpm(demand.speed_m_s, demand.pitch_mm)
    thrust_factor = math.prod(feature.thrust_factor or 1.0 for feature in features)
    cap_n, reduced = _thrust_cap(app, family, variants, demand, speed_rpm, thrust_factor)
    set_thrust_n = np.minimum(variants.figure("rated_thrust_n"), cap_n)
    torque_ncm = drive.drive_torque_ncm(
        app.sides * variants.units,
        set_thrust_n,
        demand.pitch_mm,
        variants.figure("idle_torque_ncm"),
    )
    load_n, load_sag_mm, sag_mm = _sag(
        app, variants, demand.shaft_length_mm, variants.figure("mass_kg")
    )
    *_, least_sag_mm = _sag(app, variants, demand.least_length_mm, variants.figure_or("mass_kg", 0))
    return Duty(
        **vars(demand),
        shaft_speed_rpm=speed_rpm,
        critical_speed_rpm=shaft.critical_speed_rpm(
            variants.diameter_mm, demand.shaft_length_mm, variants.column("bearings.speed_factor")
        ),
        cross_load_n=load_n,
        load_sag_mm=load_sag_mm,
        sag_mm=sag_mm,
        least_sag_mm=least_sag_mm,
        thrust_factor=thrust_factor,
        thrust_cap_n=cap_n,
        set_thrust_n=set_thrust_n,
        reduced_for_life=reduced,
        life_h=life.life_h(
            demand.load_rating_n, variants.figure("radial_load_factor"), set_thrust_n, speed_rpm
        ),
        drive_torque_ncm=torque_ncm,
        drive_power_kw=drive.drive_power_kw(torque_ncm, speed_rpm),
    )


def _thrust_cap(
    app: Application,
    family: Family,
    variants: Variants,
    demand: Demand[Numbers],
    speed_rpm: Numbers,
    thrust_factor: float,
) -> tuple[Numbers, Numbers]:
    """The highest thrust per unit that rating, slip limit and life allow, and if life set it."""
    cap_n = variants.figure_or("rated_thrust_n", math.inf)
    if app.max_thrust_n is not None:
        cap_n = np.minimum(cap_n, app.max_thrust_n / variants.units)
    if app.min_life_h is None:
        return cap_n, 0.0
    lasting_n = life.thrust_for_life_n(
        demand.load_rating_n, variants.figure("radial_load_factor"), app.min_life_h, speed_rpm
    )
    # Life goes with the cube of the thrust, so this stays inside the life check's tolerance.
    steps = np.floor(lasting_n * (1 + TOLERANCE / 10) / family.thrust_step_n)
    stepped_n = steps * family.thrust_step_n
    slips = reaches(demand.least_thrust_n, variants.units * stepped_n * thrust_factor)
    reduced = exceeds(cap_n, lasting_n) & ~slips
    return np.where(reduced, stepped_n, cap_n), reduced.astype(np.float64)


def _sag(
    app: Application, variants: Variants, length_mm: Numbers, unit_mass_kg: Numbers
) -> tuple[Numbers, Numbers, Numbers]:
    """The weight on the shaft, the sag that it causes when level, and the whole sag."""
    riding_kg = 0.0 if app.own_carriage else app.mass_kg
    load_n = app.sides * GRAVITY_M_S2 * (variants.units * unit_mass_kg + riding_kg)
    by_load_mm = shaft.load_sag_mm(
        variants.diameter_mm, length_mm, load_n, variants.column("bearings.point_load_factor")
    )
    by_itself_mm = shaft.own_sag_mm(
        variants.diameter_mm, length_mm, variants.column("bearings.spread_load_factor")
    )
    share = across_shaft(app.incline_deg)
    # A vertical shaft does not sag, whatever the missing figures are.
    return load_n, by_load_mm, np.where(share == 0, 0.0, share * (by_itself_mm + by_load_mm))
