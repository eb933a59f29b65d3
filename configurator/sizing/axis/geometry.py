"""Where shaft, bearing blocks and units stand. Every drawing of an axis reads this. All ours.

Positions are in mm along the shaft, from its drive end. On an incline that end is the upper one.
"""

import math
from dataclasses import dataclass

from configurator.sizing.application import Application
from configurator.sizing.axis.shaft import CHAMFER_DEG, ShaftPart
from configurator.sizing.basics.status import known
from configurator.sizing.basics.text import Text, text
from configurator.sizing.checks.base import Case
from configurator.sizing.families import METHODS

_HANDS = {"right": text("Right-hand nut"), "left": text("Left-hand nut")}


@dataclass(frozen=True)
class Side:
    """The linked units that move one load."""

    name: Text
    travel_mm: tuple[float, float]
    """Their middle at the start and at the end of the stroke."""
    reach_mm: tuple[float, float]
    """The lowest and the highest position that they cover, with the overtravel."""


class AxisGeometry:
    def __init__(self, case: Case[Application], sketched_unit_mm: float | None = None) -> None:
        """A sketch may give a length to a unit that has none on file."""
        self.case, self.shaft = case, ShaftPart(case)
        app, shaft = case.app, self.shaft
        self.units, self.sides = case.units, app.sides
        self.unit_length_mm: float | None = (
            getattr(case.unit, app.length_figure) or sketched_unit_mm
        )
        self.unit_height_mm, self.unit_width_mm = case.unit.c_mm, case.unit.b_mm
        # In an assembly the maker sets the shaft's ends and bearings, so only the span is known.
        self.is_cut = not app.comes_with_shaft
        self.length_mm = shaft.cut_length_mm if self.is_cut else shaft.span_mm
        self.span_ends_mm = shaft.inner_bearings_mm if self.is_cut else (0.0, shaft.span_mm)
        self.bearings_mm = shaft.bearings_mm if self.is_cut else list(self.span_ends_mm)
        """The centres, in order. The first is the locating bearing."""
        self.group_mm = self.units * (self.unit_length_mm or 0)
        self.overtravel_mm = app.overtravel_mm
        self.stroke_mm = app.travel_mm or 0.0
        if not self.stroke_mm and self.group_mm and (cycle := METHODS[app.family].cycle(case)):
            self.stroke_mm = known(cycle.stroke_mm) or 0.0

    @property
    def shaft_profile_mm(self) -> list[tuple[float, float]]:
        """Position and radius at each corner of the shaft, with its two chamfers."""
        radius_mm, chamfer_mm = self.shaft.diameter_mm / 2, self.shaft.chamfer_mm
        if not self.is_cut:
            return [(0, radius_mm), (self.length_mm, radius_mm)]
        tip_mm = radius_mm - chamfer_mm * math.tan(math.radians(CHAMFER_DEG))
        return [
            (0, tip_mm),
            (chamfer_mm, radius_mm),
            (self.length_mm - chamfer_mm, radius_mm),
            (self.length_mm, tip_mm),
        ]

    @property
    def block_section_mm(self) -> tuple[float, float, float]:
        """How far a block reaches across the shaft, below its centre and above it.

        With no block on file it is a collar of twice the shaft's diameter, and the notes say that
        only its width is known.
        """
        if (block := self.shaft.block) is None:
            return 2 * self.shaft.diameter_mm, self.shaft.diameter_mm, self.shaft.diameter_mm
        above_mm = block.height_mm - block.centre_height_mm
        return block.base_length_mm, block.centre_height_mm, above_mm

    @property
    def overtravels_mm(self) -> list[tuple[float, float]]:
        """What the units' outer faces cover past each end of each stroke."""
        reaches_mm, more_mm = (side.reach_mm for side in self.unit_sides), self.overtravel_mm
        zones_mm = [((low, low + more_mm), (high - more_mm, high)) for low, high in reaches_mm]
        return [zone for pair in zones_mm for zone in pair] if more_mm and self.group_mm else []

    @property
    def blocks_mm(self) -> list[tuple[float, float]]:
        """Each block from face to face. An assembly has none that we know."""
        half_mm = self.shaft.block_mm / 2
        return [(x - half_mm, x + half_mm) for x in self.bearings_mm] if self.is_cut else []

    @property
    def travels_mm(self) -> list[tuple[float, float]]:
        """For each side, the middle of its units at the start and the end of the stroke."""
        middle_mm, half_mm = sum(self.span_ends_mm) / 2, self.stroke_mm / 2
        if self.sides == 1:
            # The start is the lower end, which on an incline is the far one.
            way = -1 if self.case.app.incline_deg else 1
            return [(middle_mm - way * half_mm, middle_mm + way * half_mm)]
        # Each side travels midway between its outer block and the middle, or the block there.
        outer_block_mm = 0 if self.case.app.centre_bearing else self.shaft.block_mm / 2
        centre_mm = (self.shaft.span_mm / 2 - outer_block_mm) / 2
        # On a shaft that is too short, the two sides still do not run into each other.
        centre_mm = max(centre_mm, half_mm + self.group_mm / 2)
        ends_mm = centre_mm + half_mm, centre_mm - half_mm
        return [(middle_mm + way * ends_mm[0], middle_mm + way * ends_mm[1]) for way in (-1, 1)]

    @property
    def unit_sides(self) -> list[Side]:
        """In the order of the order's lines: a right-hand nut is nearest to the drive end."""
        case, beyond_mm = self.case, self.group_mm / 2 + self.overtravel_mm
        builds = METHODS[case.family.code].builds(case)
        return [
            Side(
                _HANDS.get(build.direction or "", text("Traverse drive")),
                travel_mm,
                (min(travel_mm) - beyond_mm, max(travel_mm) + beyond_mm),
            )
            for build, travel_mm in zip(builds, self.travels_mm, strict=True)
        ]

    def units_at(self, middle_mm: float) -> list[tuple[float, float]]:
        """Returns each linked unit from face to face, with their middle at that position."""
        length_mm, first_mm = self.unit_length_mm or 0, middle_mm - self.group_mm / 2
        return [
            (first_mm + n * length_mm, first_mm + (n + 1) * length_mm) for n in range(self.units)
        ]
