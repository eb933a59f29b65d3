"""The shaft to cut, and the loads on its bearings."""

from configurator.sizing.formulas import Numbers, largest
from configurator.sizing.formulas.forces import across_shaft, along_shaft

BLOCK_SPACING_DIAMETERS = 2.5
"""Between the two blocks of a double bearing: the least that the maker allows."""
DRIVE_END_DIAMETERS, FREE_END_DIAMETERS = 3, 1
"""The least past the outer bearing centres. The drive end takes the coupling too."""


def block_spacing_mm(diameter_mm: Numbers, block_mm: Numbers, gap_mm: float) -> Numbers:
    """D = max(2.5 · d, B + gap), between the centres of a double bearing. Ours.

    >>> block_spacing_mm(15, 38, 5), block_spacing_mm(25, 38, 5)
    (43, 62.5)
    """
    spacing_mm: Numbers = largest(BLOCK_SPACING_DIAMETERS * diameter_mm, block_mm + gap_mm)
    return spacing_mm


def end_lengths_mm(
    diameter_mm: Numbers, block_mm: Numbers, gap_mm: float
) -> tuple[Numbers, Numbers]:
    """max(d, B/2 + gap) past each outer centre, and 2 · d more at the drive end. Ours.

    >>> end_lengths_mm(15, 38, 5)
    (54.0, 24.0)
    """
    free_mm = largest(FREE_END_DIAMETERS * diameter_mm, block_mm / 2 + gap_mm)
    return free_mm + (DRIVE_END_DIAMETERS - FREE_END_DIAMETERS) * diameter_mm, free_mm


def cut_length_mm(
    length_mm: Numbers,
    diameter_mm: Numbers,
    double_ends: Numbers,
    block_mm: Numbers = 0,
    gap_mm: float = 0,
) -> Numbers:
    """l + double ends · D + both ends, rounded up to 10 mm. Ours.

    >>> float(cut_length_mm(920, 15, 1, 38, 5))
    1050.0
    """
    outer_mm = length_mm + double_ends * block_spacing_mm(diameter_mm, block_mm, gap_mm)
    whole_mm = outer_mm + sum(end_lengths_mm(diameter_mm, block_mm, gap_mm))
    return -10 * ((1e-9 - whole_mm / 10) // 1)  # Rounds up, and passes NaN on.


def axial_bearing_load_n(thrust_n: Numbers, shaft_weight_n: Numbers, incline_deg: float) -> Numbers:
    """The thrust of all units plus the shaft's weight · sin θ, on the locating bearing. Ours.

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
    spacing_mm: float | None = None,
) -> Numbers:
    """cos θ · (w·l²/8 + 3·W·l/16) / D, on each block of a double bearing. Ours.

    >>> float(clamping_load_n(24, 160, 1000, 20, 0))
    660.0
    """
    moment_n_mm = span_weight_n * length_mm / 8 + 3 * load_n * length_mm / 16
    lever_mm = spacing_mm or BLOCK_SPACING_DIAMETERS * diameter_mm
    return across_shaft(incline_deg) * moment_n_mm / lever_mm
