"""The scale along a shaft that is drawn broken."""

from itertools import accumulate, pairwise

import numpy as np

from configurator.sizing.axis.geometry import AxisGeometry

_THICKEST = 20
"""The most that the shaft's diameter is drawn as."""
_LONGEST_WHOLE_DIAMETERS = 4
"""A longer stretch of bare shaft is drawn broken."""
_BROKEN_SHARE = 0.25
"""The least part of the width that is kept for the broken stretches."""


class BrokenScale:
    """Ends, blocks and units keep one scale, and the long bare stretches share what is left."""

    def __init__(self, axis: AxisGeometry, left: float, right: float) -> None:
        diameter_mm = axis.shaft.diameter_mm
        units_mm = [faces for side in axis.unit_sides for faces in axis.units_at(side.travel_mm[0])]
        solid_mm = axis.blocks_mm + (units_mm if axis.group_mm else [])
        faces_mm = (face for part in solid_mm + axis.overtravels_mm for face in part)
        self._marks_mm = sorted({0, axis.length_mm, *faces_mm})
        stretches_mm = list(pairwise(self._marks_mm))
        broken = [
            (start, end)
            for start, end in stretches_mm
            if end - start > _LONGEST_WHOLE_DIAMETERS * diameter_mm
            and not any(low < (start + end) / 2 < high for low, high in solid_mm)
            and start > 0
        ]
        whole_mm = sum(end - start for start, end in stretches_mm if (start, end) not in broken)
        width = right - left
        self.scale = width / whole_mm
        if broken:
            self.scale = min((1 - _BROKEN_SHARE) * self.scale, _THICKEST / diameter_mm)
        # By the root of its length, so that a stroke looks longer than an overtravel.
        weights = {(start, end): (end - start) ** 0.5 for start, end in broken}
        spare = (width - self.scale * whole_mm) / (sum(weights.values()) or 1)
        widths = (
            spare * weights.get((start, end), 0) or self.scale * (end - start)
            for start, end in stretches_mm
        )
        self._xs = list(accumulate(widths, initial=left))
        self.breaks = [self.x((start + end) / 2) for start, end in broken]

    def x(self, position_mm: float) -> float:
        return float(np.interp(position_mm, self._marks_mm, self._xs))
