"""How the pictures of an axis show its blocks, units and overtravel."""

from collections.abc import Iterator
from typing import NamedTuple

from configurator.services.charts import canvas
from configurator.services.charts.canvas import Key
from configurator.sizing.axis.geometry import AxisGeometry
from configurator.sizing.basics.text import exact, text


class Box(NamedTuple):
    ends_mm: tuple[float, float]
    below_mm: float
    above_mm: float
    colour: str


def axis_boxes(axis: AxisGeometry, half_unit_mm: float) -> Iterator[Box]:
    """Yields the blocks, then the overtravel and the units at the start of their stroke."""
    _, below_mm, above_mm = axis.block_section_mm
    for index, faces_mm in enumerate(axis.blocks_mm):
        yield Box(faces_mm, below_mm, above_mm, canvas.BLOCK if index else canvas.INK)
    for ends_mm in axis.overtravels_mm:
        yield Box(ends_mm, half_unit_mm, half_unit_mm, canvas.OVERTRAVEL)
    if axis.group_mm:
        for side, colour in zip(axis.unit_sides, canvas.SIDE_COLOURS, strict=False):
            for faces_mm in axis.units_at(side.travel_mm[0]):
                yield Box(faces_mm, half_unit_mm, half_unit_mm, colour)


def axis_keys(axis: AxisGeometry) -> list[Key]:
    """Returns what the colours of those boxes mean."""
    sides = zip(canvas.SIDE_COLOURS, axis.unit_sides, strict=False) if axis.group_mm else ()
    keys = [Key(colour, side.name) for colour, side in sides]
    if axis.blocks_mm:
        keys.append(Key(canvas.INK, text("Locating bearing")))
    if axis.overtravels_mm:
        overtravel = text("Overtravel {length}", length=exact(axis.overtravel_mm, "mm"))
        keys.append(Key(canvas.OVERTRAVEL, overtravel))
    return keys
