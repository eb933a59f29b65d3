"""The formulas of reversal and winding."""

import math

from configurator.sizing.formulas import Numbers

PITCH_USED = 0.95
"""Winding is laid out for this share of the largest pitch."""


def cam_length_mm(speed_m_s: Numbers, deceleration_m_s2: Numbers) -> Numbers:
    """s = 1000 · v² / a. RG design guide, section 2.2.

    >>> round(cam_length_mm(0.8, 8))
    80
    """
    return 1000 * speed_m_s**2 / deceleration_m_s2


def deceleration_m_s2(speed_m_s: Numbers, cam_length_mm: Numbers) -> Numbers:
    """a = 1000 · v² / s. RG design guide, section 2.2.

    >>> round(deceleration_m_s2(0.8, 80))
    8
    """
    return 1000 * speed_m_s**2 / cam_length_mm


def traverse_speed_m_s(
    line_speed_m_s: Numbers, material_diameter_mm: Numbers, barrel_diameter_mm: Numbers
) -> Numbers:
    """v = v_w · d_max / (0.95 · π · D): fastest on the empty barrel. RG design guide, section 6.

    >>> round(traverse_speed_m_s(5, 4, 200), 4)
    0.0335
    """
    return line_speed_m_s * material_diameter_mm / (PITCH_USED * math.pi * barrel_diameter_mm)


def winding_force_n(width_mm: Numbers, payoff_distance_mm: Numbers, tension_n: Numbers) -> Numbers:
    """F_K = C · T / (1.6 · √(C²/4 + B²)): the sideways pull at the flange, times 1.25.

    RG design guide, section 6, as we read a poor copy.

    >>> round(winding_force_n(400, 1500, 120), 1)
    19.8
    """
    reach_mm: Numbers = (width_mm**2 / 4 + payoff_distance_mm**2) ** 0.5
    return width_mm * tension_n / (1.6 * reach_mm)


def spool_ratio(pitch_mm: Numbers, material_diameter_mm: Numbers) -> Numbers:
    """i = 0.95 · h / d_max: turns of the spool per turn of the traverse shaft.

    RG design guide, section 6.

    >>> round(spool_ratio(24, 4), 1)
    5.7
    """
    return PITCH_USED * pitch_mm / material_diameter_mm


def pitch_setting(material_diameter_mm: Numbers, thickest_mm: Numbers) -> Numbers:
    """10 · 0.95 · d / d_max: where the pitch scale stands at the best spool ratio. Ours.

    >>> pitch_setting(1, 4)
    2.375
    """
    return 10 * PITCH_USED * material_diameter_mm / thickest_mm
