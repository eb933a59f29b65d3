"""The move, its cycle, and life in the machine's terms."""

import math

import numpy as np

from configurator.sizing.formulas import Numbers

_NO_TIME_S = 1e-9


def speed_for_move_m_s(stroke_mm: Numbers, move_time_s: Numbers, ramp_s: Numbers) -> Numbers:
    """v = s / (T − t), for equal ramps at both ends. Ours.

    >>> float(speed_for_move_m_s(500, 1.5, 0.25))
    0.4
    """
    return stroke_mm / 1000 / np.maximum(move_time_s - ramp_s, _NO_TIME_S)


def move_time_s(stroke_mm: Numbers, speed_m_s: Numbers, ramp_s: Numbers) -> Numbers:
    """T = s / v + t. Ours.

    >>> move_time_s(500, 0.4, 0.25)
    1.5
    """
    return stroke_mm / 1000 / speed_m_s + ramp_s


def ramp_peak_factor(smoothing: float) -> float:
    """1 / (1 − p/2): the peak acceleration of a smooth ramp over its mean. Ours.

    >>> ramp_peak_factor(0), ramp_peak_factor(1)
    (1.0, 2.0)
    """
    return 1 / (1 - smoothing / 2)


def ramp_square_factor(smoothing: float) -> float:
    """(1 − 2·p/3) / (1 − p/2)²: its mean squared acceleration over the square of its mean. Ours.

    >>> round(ramp_square_factor(1), 3)
    1.333
    """
    return (1 - 2 * smoothing / 3) / (1 - smoothing / 2) ** 2


def travel_per_radian_m(pitch_mm: Numbers) -> Numbers:
    """r = h / (2000 · π): what turns a force into a torque. Ours.

    >>> round(travel_per_radian_m(20), 6)
    0.003183
    """
    return pitch_mm / (2000 * math.pi)


def load_inertia_kg_m2(mass_kg: Numbers, pitch_mm: Numbers, shaft_kg_m2: Numbers) -> Numbers:
    """J = M · r² + J_shaft. Ours.

    >>> round(load_inertia_kg_m2(10, 20, 0.000072), 6)
    0.000173
    """
    return mass_kg * travel_per_radian_m(pitch_mm) ** 2 + shaft_kg_m2


def life_km(life_h: Numbers, speed_m_s: Numbers) -> Numbers:
    """3.6 · v · L10h. Ours.

    >>> life_km(10_000, 0.5)
    18000.0
    """
    return 3.6 * speed_m_s * life_h


def life_cycles(life_km: Numbers, stroke_mm: Numbers) -> Numbers:
    """The distance over twice the stroke, as a cycle is out and back. Ours.

    >>> life_cycles(18_000, 900)
    10000000.0
    """
    return 1e6 * life_km / (2 * stroke_mm)


def running_h_per_year(cycles_per_year: Numbers, stroke_mm: Numbers, speed_m_s: Numbers) -> Numbers:
    """The hours at full speed that cover a year's distance. Ours.

    >>> round(running_h_per_year(900 * 6000, 500, 0.4))
    3750
    """
    return cycles_per_year * 2 * stroke_mm / 1000 / (3600 * speed_m_s)


def kinetic_energy_j(mass_kg: Numbers, speed_m_s: Numbers) -> Numbers:
    """M · v² / 2. Ours.

    >>> kinetic_energy_j(80, 0.5)
    10.0
    """
    return mass_kg * speed_m_s**2 / 2


def slide_mm(energy_j: Numbers, braking_n: Numbers) -> Numbers:
    """1000 · E / F: how far a load slides until a force has taken its energy. Ours.

    >>> slide_mm(10, 160)
    62.5
    """
    return 1000 * energy_j / braking_n
