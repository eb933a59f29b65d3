"""Speed, whipping and sag of the shaft."""

import math

from configurator.sizing.formulas import GRAVITY_M_S2, Numbers

STEEL_MODULUS_N_MM2 = 210_000
STEEL_DENSITY_KG_MM3 = 7850e-9


def shaft_speed_rpm(speed_m_s: Numbers, pitch_mm: Numbers) -> Numbers:
    """n = v · 60000 / h. RS design guide, section 2; RG design guide, section 4.1.

    >>> shaft_speed_rpm(0.2, 7.5)
    1600.0
    """
    return speed_m_s * 60_000 / pitch_mm


def pitch_for_speed_mm(speed_m_s: Numbers, shaft_speed_rpm: Numbers) -> Numbers:
    """h = v · 60000 / n: the shaft speed formula, solved for the pitch. Ours.

    >>> pitch_for_speed_mm(0.2, 1600)
    7.5
    """
    return speed_m_s * 60_000 / shaft_speed_rpm


def critical_speed_rpm(
    diameter_mm: Numbers, length_mm: Numbers, bearing_factor: Numbers
) -> Numbers:
    """n_crit = k · 1.225·10⁸ · d / l². RS design guide, section 2.2; RG design guide, 4.2.

    >>> critical_speed_rpm(30, 1000, 1)
    3675.0
    """
    return bearing_factor * 1.225e8 * diameter_mm / length_mm**2


def second_moment_mm4(diameter_mm: Numbers) -> Numbers:
    """I = π · d⁴ / 64, for a solid round bar. Ours, from beam theory.

    >>> round(second_moment_mm4(20))
    7854
    """
    return math.pi * diameter_mm**4 / 64


def shaft_weight_n_per_mm(diameter_mm: Numbers) -> Numbers:
    """w = ρ · g · π · d² / 4, for solid steel. Ours.

    >>> round(shaft_weight_n_per_mm(20), 4)
    0.0242
    """
    return STEEL_DENSITY_KG_MM3 * GRAVITY_M_S2 * math.pi * diameter_mm**2 / 4


def own_sag_mm(diameter_mm: Numbers, length_mm: Numbers, spread_load_factor: Numbers) -> Numbers:
    """α · w · l⁴ / (E · I): a level shaft under its own weight. Ours, from beam theory.

    >>> round(own_sag_mm(20, 1000, 5 / 384), 3)
    0.191
    """
    stiffness = STEEL_MODULUS_N_MM2 * second_moment_mm4(diameter_mm)
    return spread_load_factor * shaft_weight_n_per_mm(diameter_mm) * length_mm**4 / stiffness


def load_sag_mm(
    diameter_mm: Numbers, length_mm: Numbers, load_n: Numbers, point_load_factor: Numbers
) -> Numbers:
    """f_W = β · W · l³ / (E · I): a level shaft loaded at mid-span. Ours, from beam theory.

    >>> round(load_sag_mm(20, 1000, 100, 1 / 48), 3)
    1.263
    """
    stiffness = STEEL_MODULUS_N_MM2 * second_moment_mm4(diameter_mm)
    return point_load_factor * load_n * length_mm**3 / stiffness


def loaded_critical_speed_rpm(critical_speed_rpm: Numbers, load_sag_mm: Numbers) -> Numbers:
    """n_loaded = 1 / √(1/n_crit² + f_W/946²). Ours, an estimate after Dunkerley.

    >>> round(loaded_critical_speed_rpm(946, 1))
    669
    """
    speed_rpm: Numbers = (1 / critical_speed_rpm**2 + load_sag_mm / 946**2) ** -0.5
    return speed_rpm


def buckling_load_n(diameter_mm: Numbers, length_mm: Numbers, end_factor: Numbers) -> Numbers:
    """F_b = e · π² · E · I / l². Ours, after Euler.

    >>> round(buckling_load_n(20, 1000, 1))
    16278
    """
    stiffness = STEEL_MODULUS_N_MM2 * second_moment_mm4(diameter_mm)
    return end_factor * math.pi**2 * stiffness / length_mm**2


def shaft_mass_kg(diameter_mm: Numbers, length_mm: Numbers) -> Numbers:
    """m = ρ · π · d² · l / 4, for solid steel. Ours.

    >>> round(shaft_mass_kg(20, 1000), 2)
    2.47
    """
    return shaft_weight_n_per_mm(diameter_mm) * length_mm / GRAVITY_M_S2
