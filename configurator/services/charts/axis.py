"""The axis to scale and at its incline: shaft, blocks, units and stroke, the sag exaggerated."""

import math
from contextlib import AbstractContextManager, nullcontext

import numpy as np

from configurator.services.charts import canvas
from configurator.services.charts.axis_parts import axis_boxes, axis_keys
from configurator.services.charts.canvas import LINE_HEIGHT, Canvas, Chart, Key, polyline
from configurator.sizing.axis.cycle_curves import Curves
from configurator.sizing.axis.geometry import AxisGeometry
from configurator.sizing.basics.status import Status
from configurator.sizing.basics.text import Amount, Sayable, exact, text
from configurator.sizing.candidate import Candidate
from configurator.sizing.checks.sag import Sag

_WIDTH, _MARGIN, _TALLEST, _DRAWN_SAG, _GREATEST_RISE = 420, 6, 56, 9, 200
# Only the sketch uses these, where a type's dimensions are not on file; it says so.
_SKETCH_LENGTH_DIAMETERS, _SKETCH_HEIGHT_DIAMETERS = 3.5, 3
_SAG_COLOURS = {Status.WARN: canvas.CAUTION, Status.FAIL: canvas.DANGER}


class _AxisPicture:
    """Drawn level around the shaft's middle, then turned. Labels stay upright."""

    def __init__(self, candidate: Candidate, played: Curves | None) -> None:
        self.played = played
        self.case = case = candidate.case
        diameter_mm, self.sag_mm = case.unit.shaft_diameter_mm, candidate.values["sag_mm"]
        statuses = {finding.rule.id: finding.status for finding in candidate.findings}
        self.sag_colour = _SAG_COLOURS.get(statuses[Sag.id], canvas.MUTED)
        self.axis = axis = AxisGeometry(case, _SKETCH_LENGTH_DIAMETERS * diameter_mm)
        self.half_unit_mm = (axis.unit_height_mm or _SKETCH_HEIGHT_DIAMETERS * diameter_mm) / 2
        half_mm = max(self.half_unit_mm, *axis.block_section_mm[1:])
        # Units and blocks stand beyond a shaft that is too short for them.
        parts_mm = [(0, axis.length_mm), *axis.blocks_mm, *(s.reach_mm for s in axis.unit_sides)]
        low_mm, high_mm = float(np.min(parts_mm)), float(np.max(parts_mm))
        self.middle_mm = (low_mm + high_mm) / 2

        angle = math.radians(case.app.incline_deg)
        self.sin, self.cos = math.sin(angle), math.cos(angle)
        widest = _WIDTH - 2 * _MARGIN - 2 * _TALLEST * self.sin
        longest = min(widest, _GREATEST_RISE / max(self.sin, 0.01))
        self.scale = min(longest / (high_mm - low_mm), _TALLEST / 2 / half_mm)
        self.half_height = max(half_mm * self.scale, 6)
        self.rise = (high_mm - low_mm) * self.scale * self.sin
        self.centre_y = self.rise / 2 + (28 + self.half_height) * self.cos + 6 * self.sin
        self.canvas = Canvas(_WIDTH, 0)

    def draw(self, shaft: Sayable) -> Canvas:
        with self.canvas.turned(_WIDTH / 2, self.centre_y, self.case.app.incline_deg):
            self._parts()
            self._sag()
            self._dimension(self.axis.span_ends_mm, self._length_line)
            for travel_mm in self.axis.travels_mm if self.axis.stroke_mm else ():
                self._dimension(travel_mm, self._stroke_line)
        self._stroke_labels()
        keys = axis_keys(self.axis)
        if self.sag_mm:
            sag = text("Sag {sag}, exaggerated", sag=Amount(self.sag_mm, "mm", Sag.digits))
            keys.append(Key(self.sag_colour, sag))
        last_y = self._label_inclined(keys) if self.sin else self._label_level(shaft, keys)
        self.canvas.height = last_y + 5
        return self.canvas

    def _x(self, position_mm: float) -> float:
        """On an incline the drive end is the upper one, so that the shaft hangs."""
        return (position_mm - self.middle_mm) * self.scale * (-1 if self.sin else 1)

    @property
    def _stroke_line(self) -> float:
        return -self.half_height - 8

    @property
    def _length_line(self) -> float:
        return self.half_height + _DRAWN_SAG + 3

    def _box(self, ends_mm: tuple[float, float], below_mm: float, above_mm: float) -> list[float]:
        start, end = sorted(map(self._x, ends_mm))
        # On a long shaft the true height would be too little to see.
        below, above = (max(each * self.scale, 5) for each in (below_mm, above_mm))
        return [start, -above, max(end - start, 1), above + below]

    def _parts(self) -> None:
        axis, path, half_mm = self.axis, self.canvas.path, self.half_unit_mm
        start, end = self._x(0), self._x(axis.length_mm)
        thickness = max(axis.shaft.diameter_mm * self.scale, 1.5)
        path(f"M{start:.1f} 0H{end:.1f}", canvas.STEEL, width=thickness)
        for x in () if axis.is_cut else (start, end):
            path(f"M{x:.1f} {thickness / 2:.1f}l5 9h-10z", fill=canvas.BLOCK)
        for ends_mm, below_mm, above_mm, colour in axis_boxes(axis, half_mm):
            with self._moving_with(colour):
                path(canvas.box(*self._box(ends_mm, below_mm, above_mm)), "#fff", colour, width=0.4)
        for side, colour in zip(axis.unit_sides, canvas.SIDE_COLOURS, strict=False):
            for faces_mm in axis.units_at(side.travel_mm[1]) if axis.stroke_mm else ():
                path(canvas.box(*self._box(faces_mm, half_mm, half_mm)), colour, dashed=True)

    def _moving_with(self, colour: str) -> AbstractContextManager[None]:
        """Lets a side's units run through the cycle, which covers the stroke from its start."""
        if self.played is None or colour not in canvas.SIDE_COLOURS:
            return nullcontext()
        start, end = map(self._x, self.axis.travels_mm[canvas.SIDE_COLOURS.index(colour)])
        travels_mm = self.played.positions_mm - self.played.positions_mm.min()
        shifts = travels_mm / self.axis.stroke_mm * (end - start)
        return self.canvas.sliding(self.played.times_s, shifts)

    def _sag(self) -> None:
        if not self.sag_mm:
            return
        shares, ends = np.linspace(0, 1, 25), self.case.bearings.double_ends
        first, last = map(self._x, self.axis.span_ends_mm)
        spans = [(first, last)]
        # A double bearing clamps its end, so the curve leaves it flat.
        clamping = (0.0, 1 - shares, 1.0)[ends]
        if self.case.app.centre_bearing:
            spans = [(outer, (first + last) / 2) for outer in (first, last)]
            clamping = 1 - shares if ends else 0.0
        bow = np.sin(np.pi * shares) ** (1 + clamping) * (self.half_height + _DRAWN_SAG - 4)
        for start, end in spans:
            self.canvas.path(
                polyline(start + shares * (end - start), bow), self.sag_colour, dashed=True
            )

    def _dimension(self, ends_mm: tuple[float, float], across: float) -> None:
        start, end = map(self._x, ends_mm)
        self.canvas.path(f"M{start:.1f} {across - 4:.1f}v8m0 -4H{end:.1f}m0 -4v8", canvas.INK)

    def _at(self, along: float, across: float) -> tuple[float, float]:
        x = _WIDTH / 2 + along * self.cos + across * self.sin
        return x, self.centre_y - along * self.sin + across * self.cos

    def _stroke_labels(self) -> None:
        length = exact if self.case.app.travel_mm else Amount
        stroke = text("Stroke {stroke}", stroke=length(self.axis.stroke_mm, "mm"))
        for travel_mm in self.axis.travels_mm if self.axis.stroke_mm else ():
            x, y = self._at(self._x(sum(travel_mm) / 2), self._stroke_line - 7)
            x, anchor = (max(x, 115), "end") if self.sin else (x, "middle")
            self.canvas.label(x, y, stroke, anchor, canvas.INK)

    def _label_level(self, shaft: Sayable, keys: list[Key]) -> float:
        """Returns the height of the last line."""
        x, y = self._at(0, self._length_line + 15)
        self.canvas.label(x, y, shaft, fill=canvas.INK)
        return self.canvas.keys(keys, y + LINE_HEIGHT + 3)

    def _label_inclined(self, keys: list[Key]) -> float:
        """Returns the height of the last line, or of the lower end where that is further down."""
        x, y = self._at(0, self._length_line + 10)
        is_upright = self.case.app.incline_deg == 90
        y += -60 if is_upright else 10
        lines: list[Sayable] = [
            text("Shaft Ø {diameter} mm", diameter=self.axis.shaft.diameter_mm),
            text("Span {length}", length=Amount(self.axis.shaft.span_mm, "mm")),
            text("Incline {angle}", angle=exact(self.case.app.incline_deg, "°")),
        ]
        for index, line in enumerate(lines):
            self.canvas.label(x, y + index * LINE_HEIGHT, line, "start", canvas.INK)
        y += len(lines) * LINE_HEIGHT
        lowest_y = self.centre_y + self.rise / 2 + (self._length_line + 4) * self.cos
        if is_upright:
            return max(self.canvas.keys(keys, y + 4, x, stacked=True), lowest_y)
        return self.canvas.keys(keys, max(y, lowest_y + LINE_HEIGHT))


def axis_drawing(candidate: Candidate, played: Curves | None = None) -> Chart | None:
    """With curves, a page can play them."""
    unit, length_mm = candidate.unit, candidate.values["shaft_length_mm"]
    if length_mm is None:
        return None
    shaft = text(
        "Shaft Ø {diameter} mm, {length} between bearings",
        diameter=unit.shaft_diameter_mm,
        length=Amount(length_mm, "mm"),
    )
    picture = _AxisPicture(candidate, played).draw(shaft)
    real_length_mm = getattr(unit, candidate.case.app.length_figure)
    if real_length_mm and unit.c_mm:
        size = text(
            "{shaft}. Each unit is {length} long and {height} high.",
            shaft=shaft,
            length=exact(real_length_mm, "mm"),
            height=exact(unit.c_mm, "mm"),
        )
        return picture.chart(text("The axis, to scale"), size)
    sketch = text(
        "{shaft}. The unit is only sketched: its dimensions are not on file.", shaft=shaft
    )
    return picture.chart(text("The axis; the unit is only sketched"), sketch)
