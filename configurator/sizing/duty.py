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
from configurator.sizing.basics.variants import Variants
from configurator.sizing.formulas import GRAVITY_M_S2, Numbers, drive, life, shaft
from configurator.sizing.formulas.forces import across_shaft
from configurator.sizing.thrust_setting import thrust_factor, thrust_setting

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
    least_load_sag_mm: N = math.nan  # type: ignore[assignment]
    matched: N = 0.0  # type: ignore[assignment]
    """1 where the thrust was lowered to what the load needs, else 0."""
    held_n: N = 0.0  # type: ignore[assignment]
    """The largest standing force, on the most favourable reading of a missing own mass."""
    block_mm: N = 0.0  # type: ignore[assignment]
    """The width of a bearing block along the shaft."""
    mean_speed_rpm: N = math.nan  # type: ignore[assignment]
    """The shaft speed at which the rings wear."""


def duty_of(
    app: Application,
    family: Family,
    features: tuple[Feature, ...],
    variants: Variants,
    demand: Demand[Numbers],
) -> Duty[Numbers]:
    speed_rpm = shaft.shaft_speed_rpm(demand.speed_m_s, demand.pitch_mm)
    mean_rpm = app.mean_speed_share * speed_rpm
    setting = thrust_setting(app, family, features, variants, demand, mean_rpm)
    set_thrust_n = np.minimum(variants.figure("rated_thrust_n"), setting.cap_n)
    torque_ncm = drive.drive_torque_ncm(
        app.sides * variants.units,
        set_thrust_n,
        demand.pitch_mm,
        variants.figure("idle_torque_ncm"),
    )
    span_mm = demand.shaft_length_mm / app.spans
    load_n, load_sag_mm, sag_mm = _sag(app, variants, span_mm, variants.figure("mass_kg"))
    least_load_sag_mm, least_sag_mm = load_sag_mm, sag_mm
    if not variants.is_complete:
        lightest_kg = variants.figure_or("mass_kg", 0)
        _, least_load_sag_mm, least_sag_mm = _sag(
            app, variants, demand.least_length_mm / app.spans, lightest_kg
        )
    return Duty(
        **vars(demand),
        shaft_speed_rpm=speed_rpm,
        critical_speed_rpm=shaft.critical_speed_rpm(
            variants.diameter_mm, span_mm, variants.column("bearings.speed_factor")
        ),
        cross_load_n=load_n,
        load_sag_mm=load_sag_mm,
        sag_mm=sag_mm,
        least_sag_mm=least_sag_mm,
        thrust_factor=thrust_factor(features),
        thrust_cap_n=setting.cap_n,
        set_thrust_n=set_thrust_n,
        reduced_for_life=setting.reduced_for_life,
        life_h=life.life_h(
            demand.load_rating_n, variants.figure("radial_load_factor"), set_thrust_n, mean_rpm
        ),
        drive_torque_ncm=torque_ncm,
        drive_power_kw=drive.drive_power_kw(torque_ncm, speed_rpm),
        least_load_sag_mm=least_load_sag_mm,
        matched=setting.matched,
        held_n=setting.held_n,
        block_mm=app.block_widths_mm(family, variants),
        mean_speed_rpm=mean_rpm,
    )


def _sag(
    app: Application, variants: Variants, length_mm: Numbers, unit_mass_kg: Numbers
) -> tuple[Numbers, Numbers, Numbers]:
    """The weight on one span, the sag that it causes when level, and the whole sag."""
    load_n = app.sides / app.spans * GRAVITY_M_S2 * (variants.units * unit_mass_kg + app.riding_kg)
    by_load_mm = shaft.load_sag_mm(
        variants.diameter_mm, length_mm, load_n, variants.column("bearings.point_load_factor")
    )
    by_itself_mm = shaft.own_sag_mm(
        variants.diameter_mm, length_mm, variants.column("bearings.spread_load_factor")
    )
    share = across_shaft(app.incline_deg)
    # A vertical shaft does not sag, whatever the missing figures are.
    return load_n, by_load_mm, np.where(share == 0, 0.0, share * (by_itself_mm + by_load_mm))
