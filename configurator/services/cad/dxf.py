"""The axis as a DXF in mm, at full size. The origin is the centre of the shaft's drive end."""

import io
import math

from django.http import HttpResponse
from django.utils.http import content_disposition_header

from configurator.services.cad.layout import AxisLayout
from configurator.services.language.wording import current_wording
from configurator.sizing.axis.shaft import CHAMFER_DEG
from configurator.sizing.basics.text import Text, text

CONTENT_TYPE = "image/vnd.dxf"
_LAYER_COLOURS = {
    "SHAFT": 7,
    "CENTRE": 1,
    "BEARINGS": 3,
    "ENVELOPE": 5,
    "ENVELOPE_END": 5,
    "DIMENSIONS": 7,
    "NOTES": 7,
}
_LETTERS_PER_LENGTH = 90
"""Lettering grows with the shaft, so that it reads when the whole axis is on the screen."""

Point = tuple[float, float]


class _Sheet:
    def __init__(self, layout: AxisLayout) -> None:
        # Imported late, as it would slow the start of every worker and command.
        from ezdxf.filemanagement import new
        from ezdxf.units import MM

        self.layout, self.wording = layout, current_wording()
        self.letter_mm = letter_mm = layout.length_mm / _LETTERS_PER_LENGTH
        self.radius_mm = layout.shaft.diameter_mm / 2
        self.clear_mm = max((layout.unit_height_mm or 0) / 2, self.radius_mm + 1.5 * letter_mm)
        self.document = document = new("R2010", units=MM)
        self.space = document.modelspace()
        document.styles.get("Standard").dxf.font = "arial.ttf"
        for name, colour in _LAYER_COLOURS.items():
            document.layers.add(name, color=colour)
        for layer, dashes in (("CENTRE", (2, -0.3, 0.3, -0.3)), ("ENVELOPE_END", (0.6, -0.3))):
            pattern = [letter_mm * part for part in (sum(map(abs, dashes)), *dashes)]
            document.linetypes.add(layer, pattern)
            document.layers.get(layer).dxf.linetype = layer
        sizes = {"dimtxt": 1, "dimasz": 1, "dimgap": 0.4, "dimexe": 0.5, "dimexo": 0.3}
        document.dimstyles.get("Standard").dxf.update(
            {name: size * letter_mm for name, size in sizes.items()}
            | {"dimdec": 2, "dimzin": 8, "dimtad": 1, "dimdsep": ord(self.wording.decimal_mark)}
        )

    def draw(self) -> bytes:
        self._shaft()
        self._bearings()
        self._envelopes()
        self._dimensions()
        bottom_mm, length_mm = self._notes(), self.layout.length_mm
        self.document.set_modelspace_vport(
            max(0.8 * length_mm, -1.5 * bottom_mm), (length_mm / 2, bottom_mm / 3)
        )
        stream = io.StringIO()
        self.document.write(stream)
        return self.document.encode(stream.getvalue())

    def _outline(self, layer: str, *corners: Point) -> None:
        self.space.add_lwpolyline(corners, close=True, dxfattribs={"layer": layer})

    def _line(self, layer: str, start: Point, end: Point) -> None:
        self.space.add_line(start, end, dxfattribs={"layer": layer})

    def _write(self, words: str, at: Point) -> None:
        self.space.add_text(
            words, height=self.letter_mm, dxfattribs={"layer": "NOTES", "insert": at}
        )

    def _shaft(self) -> None:
        layout, radius_mm, letter_mm = self.layout, self.radius_mm, self.letter_mm
        upper = [(0.0, radius_mm), (layout.length_mm, radius_mm)]
        if layout.is_cut:
            chamfer_mm = layout.shaft.chamfer_mm
            tip_mm = radius_mm - chamfer_mm * math.tan(math.radians(CHAMFER_DEG))
            upper[1:] = [(layout.length_mm - chamfer_mm, radius_mm), (layout.length_mm, tip_mm)]
            self._write(self.wording.say(text("Drive end")), (0, self.clear_mm + 6 * letter_mm))
        self._outline("SHAFT", *upper, *((x, -y) for x, y in reversed(upper)))
        self._line("CENTRE", (-letter_mm, 0), (layout.length_mm + letter_mm, 0))

    def _bearings(self) -> None:
        """Symbols only: the blocks are the customer's."""
        top_mm, size_mm = -self.radius_mm, min(self.letter_mm, 2 * self.radius_mm)
        for x in self.layout.bearings_mm:
            base = [(x + way * size_mm / 2, top_mm - size_mm) for way in (-1, 1)]
            self._outline("BEARINGS", (x, top_mm), *base)
            self._line("BEARINGS", (x, top_mm), (x, self.radius_mm + size_mm))

    def _envelopes(self) -> None:
        layout = self.layout
        if not (layout.unit_length_mm and layout.unit_height_mm):
            return
        y = layout.unit_height_mm / 2
        for travel_mm in layout.travels_mm:
            for layer, middle_mm in zip(("ENVELOPE", "ENVELOPE_END"), travel_mm, strict=True):
                for index in range(layout.units):
                    left = middle_mm - layout.group_mm / 2 + index * layout.unit_length_mm
                    right = left + layout.unit_length_mm
                    self._outline(layer, (left, -y), (right, -y), (right, y), (left, y))

    def _dimensions(self) -> None:
        layout, row_mm = self.layout, 3 * self.letter_mm
        below_mm = -self.clear_mm - row_mm
        self._dimension(text("Bearing distance"), layout.span_ends_mm, below_mm)
        if layout.is_cut:
            self._dimension(text("Cut length"), (0, layout.length_mm), below_mm - row_mm)
        if layout.stroke_mm:
            for travel_mm in layout.travels_mm:
                self._dimension(text("Stroke"), travel_mm, self.clear_mm + row_mm)

    def _dimension(self, name: Text, ends_mm: tuple[float, float], line_mm: float) -> None:
        start, end = ((x, math.copysign(self.radius_mm, line_mm)) for x in sorted(ends_mm))
        # "<>" stands for the measured length, so the figure follows the geometry.
        label, layer = f"{self.wording.say(name)} <>", {"layer": "DIMENSIONS"}
        self.space.add_linear_dim(
            (start[0], line_mm), start, end, text=label, dimstyle="Standard", dxfattribs=layer
        ).render()

    def _notes(self) -> float:
        """Returns how far down they reach."""
        y = -self.clear_mm - 8 * self.letter_mm
        for note in self.layout.notes():
            y -= 1.8 * self.letter_mm
            self._write(" ".join(self.wording.say(note).split()), (0, y))
        return y


def dxf_response(layout: AxisLayout) -> HttpResponse:
    disposition = content_disposition_header(True, f"{layout.candidate.unit.name}.dxf") or ""
    headers = {"Content-Disposition": disposition}
    return HttpResponse(_Sheet(layout).draw(), CONTENT_TYPE, headers=headers)
