"""Pitch and length of a drive nut's axis."""

from functools import lru_cache

import numpy as np

from configurator.sizing.basics.catalog import Family, UnitType
from configurator.sizing.formulas import Numbers, largest


def step_pitch_mm(ratio: Numbers, diameter_mm: Numbers) -> Numbers:
    """h = ratio · d, without the binary noise that would end up in an order code.

    The steps are those of the maker's table of RS types.

    >>> float(step_pitch_mm(0.3, 8))
    2.4
    """
    return np.rint(ratio * diameter_mm * 1e6) / 1e6


def occupied_length_mm(
    sides: int, stroke_mm: Numbers, units: Numbers, nut_length_mm: Numbers
) -> Numbers:
    """S · (stroke + N · a): the length of shaft that the nuts pass over. Ours.

    >>> occupied_length_mm(2, 500, 1, 85)
    1170
    """
    return sides * (stroke_mm + units * nut_length_mm)


def free_stroke_mm(
    sides: int, length_mm: Numbers, units: Numbers, nut_length_mm: Numbers
) -> Numbers:
    """l / S − N · a: the stroke that a free length leaves, and 0 where the nuts fill it. Ours.

    >>> float(free_stroke_mm(2, 1170, 1, 85))
    500.0
    """
    stroke_mm: Numbers = largest(length_mm / sides - units * nut_length_mm, 0.0)
    return stroke_mm


def room_mm(sides: int, spans: int, overtravel_mm: Numbers, block_mm: Numbers) -> Numbers:
    """2 · S · o + B: the length between the bearings that the stroke cannot use. Ours.

    Half a block stands inside each end of a span, so a centre bearing makes it 2 · B.

    >>> room_mm(1, 1, 10, 38), room_mm(2, 2, 10, 38)
    (58, 116)
    """
    return 2 * sides * overtravel_mm + spans * block_mm


def ramps_mm(speed_m_s: Numbers, ramp_s: Numbers) -> Numbers:
    """1000 · v · t: the travel that starting and braking take together. Ours.

    >>> ramps_mm(1, 0.5)
    500.0
    """
    return 1000 * speed_m_s * ramp_s


@lru_cache(maxsize=1024)
def pitch_range_mm(unit: UnitType, family: Family) -> tuple[float, float]:
    """From the finest step to the type's largest pitch, which is its coarsest step by default."""
    steps = _all_steps_mm(unit, family)
    return min(steps, default=0.0), unit.max_pitch_mm or max(steps, default=0.0)


@lru_cache(maxsize=1024)
def pitch_steps_mm(unit: UnitType, family: Family) -> tuple[float, ...]:
    """The pitches that can be ordered without an X."""
    largest_mm = pitch_range_mm(unit, family)[1]
    return tuple(step for step in _all_steps_mm(unit, family) if step <= largest_mm)


def standard_pitch_mm(unit: UnitType, family: Family) -> float:
    if family.standard_pitch_ratio is None:
        return pitch_range_mm(unit, family)[1]
    return round(family.standard_pitch_ratio * unit.shaft_diameter_mm, 6)


def _all_steps_mm(unit: UnitType, family: Family) -> list[float]:
    return [round(ratio * unit.shaft_diameter_mm, 6) for ratio in family.pitch_ratios]
