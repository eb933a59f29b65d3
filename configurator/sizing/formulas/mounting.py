"""The shaft to cut, and the loads on its bearings."""

import math

from configurator.sizing.formulas import Numbers
from configurator.sizing.formulas.forces import across_shaft, along_shaft

BLOCK_SPACING_DIAMETERS = 2.5
"""Between the two blocks of a double bearing: the least that the maker allows."""
DRIVE_END_DIAMETERS, FREE_END_DIAMETERS = 3, 1
"""Past the outer bearing centres. The drive end takes the coupling too."""


def cut_length_mm(length_mm: float, diameter_mm: float, double_ends: int) -> float:
    """l + (4 + 2.5 · double ends) · d, rounded up to 10 mm. Ours.

    >>> cut_length_mm(892, 15, 1)
    990.0
    """
    diameters = DRIVE_END_DIAMETERS + FREE_END_DIAMETERS + BLOCK_SPACING_DIAMETERS * double_ends
    whole_mm = length_mm + diameters * diameter_mm
    return 10.0 * math.ceil(whole_mm / 10 - 1e-9) if math.isfinite(whole_mm) else math.nan


def axial_bearing_load_n(thrust_n: Numbers, shaft_weight_n: Numbers, incline_deg: float) -> Numbers:
    """N · F_set + G · sin θ, on the locating bearing. Ours.

    >>> float(axial_bearing_load_n(600, 28, 90))
    628.0
    """
    return thrust_n + shaft_weight_n * along_shaft(incline_deg)


def radial_bearing_load_n(span_weight_n: Numbers, load_n: Numbers, incline_deg: float) -> Numbers:
    """cos θ · (w · l / 2 + W), on each end when the unit stands there. Ours.

    >>> float(radial_bearing_load_n(20, 100, 0))
    110.0
    """
    return across_shaft(incline_deg) * (span_weight_n / 2 + load_n)


def clamping_load_n(
    span_weight_n: Numbers,
    load_n: Numbers,
    length_mm: float,
    diameter_mm: float,
    incline_deg: float,
) -> Numbers:
    """cos θ · (w·l²/8 + 3·W·l/16) / (2.5·d), on each block of a double bearing. Ours.

    >>> float(clamping_load_n(24, 160, 1000, 20, 0))
    660.0
    """
    moment_n_mm = span_weight_n * length_mm / 8 + 3 * load_n * length_mm / 16
    return across_shaft(incline_deg) * moment_n_mm / (BLOCK_SPACING_DIAMETERS * diameter_mm)
