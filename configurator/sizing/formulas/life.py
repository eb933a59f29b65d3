"""The life of the rolling rings, which wear by the thrust that is set."""

from configurator.sizing.formulas import Numbers


def life_h(
    load_rating_n: Numbers, load_factor: Numbers, set_thrust_n: Numbers, shaft_speed_rpm: Numbers
) -> Numbers:
    """L10h = (C / (k_R · F_set))³ · 10⁶ / (60 · n).

    Ours: the ball-bearing equation that reproduces the life nomogram of both design guides.

    >>> round(life_h(5590, 2.5, 150, 1600))
    34504
    """
    return (load_rating_n / (load_factor * set_thrust_n)) ** 3 * 1e6 / (60 * shaft_speed_rpm)


def thrust_for_life_n(
    load_rating_n: Numbers, load_factor: Numbers, life_h: Numbers, shaft_speed_rpm: Numbers
) -> Numbers:
    """The life equation, solved for the set thrust. Ours.

    >>> round(thrust_for_life_n(5590, 2.5, 34504, 1600))
    150
    """
    thrust_n: Numbers = load_rating_n / load_factor / (life_h * 60e-6 * shaft_speed_rpm) ** (1 / 3)
    return thrust_n
