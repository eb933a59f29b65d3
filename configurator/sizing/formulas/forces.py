"""Forces along and across the shaft."""

import math

import numpy as np

from configurator.sizing.formulas import GRAVITY_M_S2, Numbers


def along_shaft(incline_deg: Numbers) -> Numbers:
    """The share of a weight that acts along the shaft: sin θ. Ours.

    >>> float(along_shaft(90))
    1.0
    """
    if not isinstance(incline_deg, np.ndarray):
        return math.sin(math.radians(incline_deg))  # Ten times as fast for one number.
    share: Numbers = np.sin(np.radians(incline_deg))
    return share


def across_shaft(incline_deg: Numbers) -> Numbers:
    """The share of a weight that acts across the shaft: cos θ, exactly 0 when vertical. Ours.

    >>> float(across_shaft(90))
    0.0
    """
    return along_shaft(90 - incline_deg)


def friction_force_n(coefficient: Numbers, mass_kg: Numbers, incline_deg: Numbers) -> Numbers:
    """F_R = μ · m · g · cos θ. RS design guide, list of symbols; the cosine is ours.

    >>> round(float(friction_force_n(0.1, 10, 0)), 2)
    9.81
    """
    return coefficient * mass_kg * GRAVITY_M_S2 * across_shaft(incline_deg)


def standing_force_n(
    mass_kg: Numbers, incline_deg: Numbers, counterweight_kg: Numbers, steady_force_n: Numbers
) -> Numbers:
    """G = (m · sin θ − counterweight) · g + steady force: the pull towards the start. Ours.

    >>> round(standing_force_n(25, 90, 20, -10), 2)
    39.05
    """
    return (mass_kg * along_shaft(incline_deg) - counterweight_kg) * GRAVITY_M_S2 + steady_force_n


def riding_load_n(mass_kg: Numbers, incline_deg: Numbers) -> Numbers:
    """F_Q = m · g · cos θ: what a load without a carriage puts on the rings. Ours.

    >>> round(float(riding_load_n(10, 60)), 2)
    49.05
    """
    return mass_kg * GRAVITY_M_S2 * across_shaft(incline_deg)


def moving_force_n(
    *,
    mass_kg: Numbers,
    acceleration_m_s2: Numbers,
    acceleration_factor: Numbers,
    incline_deg: Numbers,
    weight_factor: Numbers,
) -> Numbers:
    """k_a · m · a + k_g · m · g · sin θ, with the maker's reserves k_a and k_g.

    What the two thrusts of RG design guide, section 2, share.

    >>> float(moving_force_n(mass_kg=5, acceleration_m_s2=2, acceleration_factor=2,
    ...                      incline_deg=0, weight_factor=2))
    20.0
    """
    lifting_m_s2 = GRAVITY_M_S2 * along_shaft(incline_deg)
    return mass_kg * (acceleration_factor * acceleration_m_s2 + weight_factor * lifting_m_s2)
