"""The thrust that a load needs, in N. The sine and the user's safety factor S_F are ours."""

from configurator.sizing.formulas import Numbers, largest
from configurator.sizing.formulas.forces import moving_force_n, standing_force_n


def nut_thrust_n(
    *,
    mass_kg: Numbers,
    speed_m_s: Numbers,
    ramp_s: Numbers,
    incline_deg: Numbers,
    resisting_n: Numbers,
    reserve_factor: float,
    safety_factor: Numbers,
    standing_n: Numbers | None = None,
) -> Numbers:
    """F = S_F · (k · (m·v/t + m·g·sin θ) + F_R + F_Z), with k = 2. RS design guide, section 1.

    It is ours that the standing force, where given, takes the place of the weight m·g·sin θ.

    >>> float(nut_thrust_n(mass_kg=5, speed_m_s=0.5, ramp_s=0.25, incline_deg=0,
    ...                    resisting_n=10, reserve_factor=2, safety_factor=1.5))
    45.0
    """
    if standing_n is None:
        standing_n = standing_force_n(mass_kg, incline_deg, 0, 0)
    moving_n: Numbers = reserve_factor * (
        mass_kg * (speed_m_s / ramp_s) + largest(standing_n, -standing_n)
    )
    return safety_factor * (moving_n + resisting_n)


def instant_reversal_thrust_n(
    *,
    mass_kg: Numbers,
    speed_m_s: Numbers,
    reversal_time_s: Numbers,
    incline_deg: Numbers,
    resisting_n: Numbers,
    reversal_factor: float,
    reserve_factor: float,
    safety_factor: Numbers,
) -> Numbers:
    """F = S_F · (2.5·m·v/t + 1.25·m·g·sin θ + F_R + F_Z + F_K). RG design guide, section 2.1.

    >>> float(instant_reversal_thrust_n(mass_kg=4, speed_m_s=0.25, reversal_time_s=0.025,
    ...     incline_deg=0, resisting_n=10, reversal_factor=2.5, reserve_factor=1.25,
    ...     safety_factor=1))
    110.0
    """
    moving_n = moving_force_n(
        mass_kg=mass_kg,
        acceleration_m_s2=speed_m_s / reversal_time_s,
        acceleration_factor=reversal_factor,
        incline_deg=incline_deg,
        weight_factor=reserve_factor,
    )
    return safety_factor * (moving_n + resisting_n)


def slowdown_thrust_n(
    *,
    mass_kg: Numbers,
    deceleration_m_s2: Numbers,
    incline_deg: Numbers,
    resisting_n: Numbers,
    reserve_factor: float,
    safety_factor: Numbers,
) -> Numbers:
    """F = S_F · (1.25·m·a + 1.25·m·g·sin θ + F_R + F_Z + F_K). RG design guide, section 2.2.

    Counting the winding force F_K here is ours.

    >>> float(slowdown_thrust_n(mass_kg=9, deceleration_m_s2=8, incline_deg=0, resisting_n=0,
    ...                         reserve_factor=1.25, safety_factor=1))
    90.0
    """
    moving_n = moving_force_n(
        mass_kg=mass_kg,
        acceleration_m_s2=deceleration_m_s2,
        acceleration_factor=reserve_factor,
        incline_deg=incline_deg,
        weight_factor=reserve_factor,
    )
    return safety_factor * (moving_n + resisting_n)
