"""What the motor must deliver."""

import math

from configurator.sizing.formulas import Numbers
from configurator.sizing.formulas.shaft import STEEL_DENSITY_KG_MM3

STANDARD_POWERS_KW = (0.06, 0.09, 0.12, 0.18, 0.25, 0.37, 0.55, 0.75, 1.1, 1.5, 2.2, 3, 4, 5.5, 7.5)


def drive_torque_ncm(
    units: Numbers, set_thrust_n: Numbers, pitch_mm: Numbers, idle_torque_ncm: Numbers
) -> Numbers:
    """Md = units · (F_set · h / (20·π) + M0), for all units on the shaft.

    RS and RG design guides, on the drive torque.

    >>> round(drive_torque_ncm(1, 50, 4, 0.7), 2)
    3.88
    """
    return units * (set_thrust_n * pitch_mm / (20 * math.pi) + idle_torque_ncm)


def drive_power_kw(torque_ncm: Numbers, shaft_speed_rpm: Numbers) -> Numbers:
    """P = Md · n / 955000. RS and RG design guides, on the drive power.

    >>> drive_power_kw(955, 1000)
    1.0
    """
    return torque_ncm * shaft_speed_rpm / 955_000


def shaft_inertia_kg_m2(diameter_mm: Numbers, length_mm: Numbers) -> Numbers:
    """J = ρ · π · d⁴ · l / 32, for a solid steel bar. Ours.

    >>> round(shaft_inertia_kg_m2(20, 1000), 6)
    0.000123
    """
    return STEEL_DENSITY_KG_MM3 * math.pi * diameter_mm**4 * length_mm / 32 * 1e-6


def spin_up_torque_ncm(
    inertia_kg_m2: Numbers, shaft_speed_rpm: Numbers, time_s: Numbers
) -> Numbers:
    """100 · J · (2·π·n / 60) / t: the torque that brings the shaft itself up to speed. Ours.

    >>> round(spin_up_torque_ncm(0.001, 600, 0.1), 1)
    62.8
    """
    return 100 * inertia_kg_m2 * (2 * math.pi * shaft_speed_rpm / 60) / time_s


def standard_power_kw(power_kw: float) -> float:
    """The next standard motor above a power; NaN beyond the largest. Ours.

    >>> standard_power_kw(0.186)
    0.25
    """
    return float(next((step for step in STANDARD_POWERS_KW if step > power_kw), math.nan))
