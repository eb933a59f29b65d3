"""The axis to scale and at its incline: shaft, bearings, units and stroke, the sag exaggerated."""

import math

import numpy as np

from configurator.services.charts import canvas
from configurator.services.charts.canvas import Canvas, Chart, polyline
from configurator.sizing.basics.text import Amount, Sayable, exact, text
from configurator.sizing.candidate import Candidate
from configurator.sizing.formulas.mounting import BLOCK_SPACING_DIAMETERS

_WIDTH, _MARGIN, _TALLEST_UNIT, _DRAWN_SAG, _GREATEST_RISE = 420, 20, 60, 9, 230
_LINE_HEIGHT = 17
# Only the sketch uses these, where a type's dimensions are not on file; it says so.
_SKETCH_LENGTH_DIAMETERS, _SKETCH_HEIGHT_DIAMETERS = 3.5, 3


class _AxisPicture:
    """Drawn level around the shaft's middle, then turned. Labels stay upright."""

    def __init__(self, candidate: Candidate, length_mm: float) -> None:
        self.case = case = candidate.case
        self.length_mm, self.sag_mm = length_mm, candidate.values["sag_mm"]
        self.diameter_mm = diameter_mm = case.unit.shaft_diameter_mm
        real_length_mm = getattr(case.unit, case.app.length_figure)
        self.unit_mm: float = real_length_mm or _SKETCH_LENGTH_DIAMETERS * diameter_mm
        self.height_mm = case.unit.c_mm or _SKETCH_HEIGHT_DIAMETERS * diameter_mm
        self.stroke_mm = case.app.travel_mm or 0.0
        self.occupied_mm = case.app.sides * (self.stroke_mm + case.units * self.unit_mm)

        angle = math.radians(case.app.incline_deg)
        self.sin, self.cos = math.sin(angle), math.cos(angle)
        spacing_mm = BLOCK_SPACING_DIAMETERS * diameter_mm if case.bearings.double_ends else 0
        whole_mm = max(length_mm + 2 * (diameter_mm + spacing_mm), self.occupied_mm)
        longest = min(_WIDTH - 2 * _MARGIN, _GREATEST_RISE / max(self.sin, 0.01))
        self.scale = min(longest / whole_mm, _TALLEST_UNIT / self.height_mm)
        self.half_height = max(self.height_mm * self.scale / 2, 6)
        rise = whole_mm * self.scale * self.sin
        self.centre_y = rise / 2 + (36 + self.half_height) * self.cos + 14 * self.sin
        below = (self.half_height + _DRAWN_SAG + 58) * self.cos + 14 * self.sin
        if self.sin:
            below = max(below, (self.half_height + 30) * self.cos + 4.5 * _LINE_HEIGHT - rise / 2)
        self.canvas = Canvas(_WIDTH, self.centre_y + rise / 2 + below)

    def draw(self, shaft: Sayable) -> Canvas:
        with self.canvas.turned(_WIDTH / 2, self.centre_y, self.case.app.incline_deg):
            self._shaft_and_bearings()
            self._units()
            self._sag()
            half = self.length_mm * self.scale / 2
            self._dimension(-half, half, self._length_line)
            if self.stroke_mm:
                self._dimension(*self._stroke_ends, self._stroke_line)
        self._labels(shaft)
        return self.canvas

    @property
    def _stroke_line(self) -> float:
        return -self.half_height - 12

    @property
    def _length_line(self) -> float:
        return self.half_height + _DRAWN_SAG + (10 if self.sin else 28)

    @property
    def _stroke_ends(self) -> tuple[float, float]:
        start_mm = (self.case.units * self.unit_mm - self.occupied_mm) / 2
        return start_mm * self.scale, (start_mm + self.stroke_mm) * self.scale

    def _shaft_and_bearings(self) -> None:
        thickness = max(self.diameter_mm * self.scale, 1.5)
        width, height = max(thickness * 0.9, 4), max(thickness * 2.2, 12)
        # On a long shaft the true spacing would let the two blocks run together.
        spacing = max(BLOCK_SPACING_DIAMETERS * self.diameter_mm * self.scale, width + 4)
        half, double_ends = self.length_mm * self.scale / 2, self.case.bearings.double_ends
        # The drive end comes first. On an incline it is the upper one, so that the shaft hangs.
        drive_end = half + spacing if self.sin else -half - spacing
        blocks = [-half, half, *[drive_end, -drive_end][:double_ends]]
        start, end = min(blocks) - width, max(blocks) + width
        self.canvas.rect(start, -thickness / 2, end - start, thickness, canvas.STEEL)
        for block in blocks:
            self.canvas.rect(block - width / 2, -height / 2, width, height, canvas.MUTED)

    def _units(self) -> None:
        long, tall = self.unit_mm * self.scale, self.height_mm * self.scale
        for side in (1, -1)[: self.case.app.sides]:
            for index in range(self.case.units):
                centre_mm = side * ((index + 0.5) * self.unit_mm - self.occupied_mm / 2)
                start = centre_mm * self.scale - long / 2
                if self.stroke_mm:
                    end = start + side * self.stroke_mm * self.scale
                    self.canvas.rect(end, -tall / 2, long, tall, "none", canvas.ACCENT, dashed=True)
                self.canvas.rect(start, -tall / 2, long, tall, canvas.ACCENT, "#fff")

    def _sag(self) -> None:
        if not self.sag_mm:
            return
        shares = np.linspace(0, 1, 25)
        # A double bearing clamps its end, so the curve leaves it flat.
        clamping = (0.0, shares if self.sin else 1 - shares, 1.0)[self.case.bearings.double_ends]
        bow = np.sin(np.pi * shares) ** (1 + clamping) * (self.half_height + _DRAWN_SAG - 4)
        curve = polyline((shares - 0.5) * self.length_mm * self.scale, bow)
        self.canvas.path(curve, canvas.DANGER, dashed=True)

    def _dimension(self, start: float, end: float, across: float) -> None:
        self.canvas.path(f"M{start:.1f} {across - 5:.1f}v10m0 -5H{end:.1f}m0 -5v10", canvas.INK)

    def _at(self, along: float, across: float) -> tuple[float, float]:
        x = _WIDTH / 2 + along * self.cos + across * self.sin
        return x, self.centre_y - along * self.sin + across * self.cos

    def _labels(self, shaft: Sayable) -> None:
        label, sag = self.canvas.label, Amount(self.sag_mm, "mm")
        if self.stroke_mm:
            x, y = self._at(sum(self._stroke_ends) / 2, self._stroke_line - 8)
            stroke = text("Stroke {stroke}", stroke=exact(self.stroke_mm, "mm"))
            x, anchor = (max(x, 130), "end") if self.sin else (max(x, 70), "middle")
            label(x, y, stroke, anchor, canvas.INK)
        if not self.sin:
            label(*self._at(0, self._length_line + 18), shaft, fill=canvas.INK)
            if self.sag_mm:
                exaggerated = text("Sag {sag}, exaggerated", sag=sag)
                label(*self._at(0, self._length_line - 16), exaggerated, fill=canvas.DANGER)
            return
        x, y = self._at(0, self._length_line + 10)
        lines: list[Sayable] = [
            text("Shaft Ø {diameter}", diameter=exact(self.diameter_mm, "mm")),
            text("Span {length}", length=Amount(self.length_mm, "mm")),
            text("Incline {angle}", angle=exact(self.case.app.incline_deg, "°")),
        ]
        for index, line in enumerate(lines):
            label(x, y + 8 + index * _LINE_HEIGHT, line, "start", canvas.INK)
        if self.sag_mm:
            label(x, y + 8 + 3 * _LINE_HEIGHT, text("Sag {sag}", sag=sag), "start", canvas.DANGER)


def axis_drawing(candidate: Candidate) -> Chart | None:
    unit, length_mm = candidate.unit, candidate.values["shaft_length_mm"]
    if length_mm is None:
        return None
    shaft = text(
        "Shaft Ø {diameter}, {length} between bearings",
        diameter=exact(unit.shaft_diameter_mm, "mm"),
        length=Amount(length_mm, "mm"),
    )
    picture = _AxisPicture(candidate, length_mm).draw(shaft)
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
    return picture.chart(text("The axis, schematic"), sketch)
