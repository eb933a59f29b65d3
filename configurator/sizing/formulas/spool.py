"""What a spool holds, and how the material runs onto it. None of it needs a type's figures."""

import math

_WHOLE = 1e-9
"""So that binary rounding cannot cost a layer or a turn."""


def layers(barrel_mm: float, full_mm: float, material_mm: float) -> int:
    """⌊(D_f − D) / (2 · d_max)⌋. Ours.

    >>> layers(254, 508, 12.7)
    10
    """
    return math.floor((full_mm - barrel_mm) / (2 * material_mm) + _WHOLE)


def turns_per_layer(width_mm: float, material_mm: float) -> int:
    """⌊C / d_max⌋. Ours.

    >>> turns_per_layer(304.8, 12.7)
    24
    """
    return math.floor(width_mm / material_mm + _WHOLE)


def wound_length_m(turns: int, layers: int, barrel_mm: float, material_mm: float) -> float:
    """turns · layers · π · (D + layers · d_max). Ours.

    >>> round(wound_length_m(24, 10, 254, 12.7) / 0.3048)  # Published: about 940 ft.
    942
    """
    return turns * layers * math.pi * (barrel_mm + layers * material_mm) / 1000


def spool_speed_rpm(line_speed_m_s: float, diameter_mm: float) -> float:
    """60000 · v_w / (π · D). Ours.

    >>> round(spool_speed_rpm(5, 200))
    477
    """
    return 60_000 * line_speed_m_s / (math.pi * diameter_mm)


def fleet_angle_deg(width_mm: float, payoff_distance_mm: float) -> float:
    """atan(C / (2 · B)): the material's greatest angle to the spool's centre plane. Ours.

    >>> round(fleet_angle_deg(400, 1500), 1)
    7.6
    """
    return math.degrees(math.atan(width_mm / (2 * payoff_distance_mm)))
