"""The axis as a DXF in mm, at full size. The origin is the centre of the shaft's drive end."""

import io
import math
import textwrap

from django.http import HttpResponse

from configurator.services.cad.layout import AxisLayout, cad_response
from configurator.services.language.wording import current_wording
from configurator.sizing.basics.text import Sayable, text

CONTENT_TYPE = "image/vnd.dxf"
_LAYER_COLOURS = {
    "SHAFT": 7,
    "CENTRE": 1,
    "BEARINGS": 3,
    "ENVELOPE": 150,
    "ENVELOPE_END": 150,
    "OVERTRAVEL": 30,
    "DIMENSIONS": 7,
    "NOTES": 7,
}
# LibreCAD knows a line type by its usual name alone.
_LINE_TYPES = {
    "CENTRE": ("CENTER", (2, -0.3, 0.3, -0.3)),
    "ENVELOPE_END": ("DASHED", (0.6, -0.3)),
}
_PLAIN_DASHES = str.maketrans("–−", "--")
"""LibreCAD's fonts lack these."""
_LETTER_WIDTH = 0.8
"""Of an average letter, in letter heights."""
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
        clear_mm = max((layout.unit_height_mm or 0) / 2, self.radius_mm + 1.5 * letter_mm)
        self.below_mm, self.above_mm = (max(clear_mm, y) for y in layout.block_section_mm[1:])
        self.document = document = new("R2010", units=MM)
        self.space = document.modelspace()
        document.styles.get("Standard").dxf.font = "arial.ttf"
        for name, colour in _LAYER_COLOURS.items():
            document.layers.add(name, color=colour)
        for layer, (name, dashes) in _LINE_TYPES.items():
            pattern = [letter_mm * part for part in (sum(map(abs, dashes)), *dashes)]
            document.linetypes.add(name, pattern)
            document.layers.get(layer).dxf.linetype = name
        sizes = {"dimtxt": 1, "dimasz": 0.8, "dimgap": 0.4, "dimexe": 0.5, "dimexo": 0.3}
        style = document.dimstyles.get("Standard")
        style.dxf.update(
            {name: size * letter_mm for name, size in sizes.items()}
            | {"dimdec": 2, "dimzin": 8, "dimtad": 1, "dimdsep": ord(self.wording.decimal_mark)}
        )
        # LibreCAD draws every dimension anew, at the sizes in the header.
        style.copy_to_header(document)

    def draw(self) -> bytes:
        self._shaft()
        self._bearings()
        self._units()
        self._frame(self._dimensions(), self._notes())
        stream = io.StringIO()
        self.document.write(stream)
        return self.document.encode(stream.getvalue())

    def _frame(self, bottom_mm: float, top_mm: float) -> None:
        """Sets the extents, and a first view that holds them."""
        margin_mm = 3 * self.letter_mm
        low = -margin_mm, bottom_mm - margin_mm, 0
        high = self.layout.length_mm + margin_mm, top_mm + margin_mm, 0
        self.space.reset_extents(low, high)
        self.document.header["$EXTMIN"], self.document.header["$EXTMAX"] = low, high
        # LibreCAD takes twice the centre for the top right corner. This view suits both readings.
        width, height = high[0] - 2 * low[0], high[1] - 2 * low[1]
        view = self.document.set_modelspace_vport(height, (high[0] / 2, high[1] / 2))
        view.dxf.aspect_ratio = width / height

    def _outline(self, layer: str, *corners: Point) -> None:
        self.space.add_lwpolyline(corners, close=True, dxfattribs={"layer": layer})

    def _line(self, layer: str, start: Point, end: Point) -> None:
        self.space.add_line(start, end, dxfattribs={"layer": layer})

    def _box(self, layer: str, ends_mm: tuple[float, float], below: float, above: float) -> None:
        left, right = ends_mm
        self._outline(layer, (left, -below), (right, -below), (right, above), (left, above))

    def _said(self, what: Sayable) -> str:
        return " ".join(self.wording.say(what).translate(_PLAIN_DASHES).split())

    def _write(self, what: Sayable, at: Point) -> None:
        self.space.add_text(
            self._said(what), height=self.letter_mm, dxfattribs={"layer": "NOTES", "insert": at}
        )

    def _shaft(self) -> None:
        layout, upper = self.layout, self.layout.shaft_profile_mm
        self._outline("SHAFT", *upper, *((x, -y) for x, y in reversed(upper)))
        self._line("CENTRE", (-self.letter_mm, 0), (layout.length_mm + self.letter_mm, 0))

    def _bearings(self) -> None:
        layout, (_, below_mm, above_mm) = self.layout, self.layout.block_section_mm
        for faces_mm in layout.blocks_mm:
            self._box("BEARINGS", faces_mm, below_mm, above_mm)
        for x in layout.bearings_mm:
            self._line("BEARINGS", (x, -below_mm), (x, above_mm))
        if layout.is_cut:
            x, y = layout.bearings_mm[0], self.above_mm + 5.5 * self.letter_mm
            self._line("NOTES", (x, above_mm), (x, y))
            self._write(text("Locating bearing, at the drive end"), (x, y + 0.5 * self.letter_mm))

    def _units(self) -> None:
        layout = self.layout
        if not (layout.unit_length_mm and layout.unit_height_mm):
            return
        y = layout.unit_height_mm / 2
        for side in layout.unit_sides:
            for layer, middle_mm in zip(("ENVELOPE", "ENVELOPE_END"), side.travel_mm, strict=True):
                for faces_mm in layout.units_at(middle_mm):
                    self._box(layer, faces_mm, y, y)
            words = self._said(side.name)
            x = sum(side.travel_mm) / 2 - _LETTER_WIDTH * self.letter_mm * len(words) / 2
            self._write(words, (x, self.radius_mm + 0.6 * self.letter_mm))
        for ends_mm in layout.overtravels_mm:
            self._box("OVERTRAVEL", ends_mm, y, y)

    def _dimensions(self) -> float:
        """Returns how far down they reach."""
        layout, row_mm = self.layout, 2.6 * self.letter_mm
        rows: list[tuple[Sayable, tuple[float, float]]] = []
        if layout.is_cut:
            rows += [("", (0, position_mm)) for position_mm in layout.bearings_mm]
        rows.append((text("Bearing distance"), layout.span_ends_mm))
        if layout.is_cut:
            rows.append((text("Cut length"), (0, layout.length_mm)))
        for index, (name, ends_mm) in enumerate(rows, 1):
            self._dimension(name, ends_mm, -self.below_mm - index * row_mm)
        if layout.stroke_mm:
            for travel_mm in layout.travels_mm:
                self._dimension(text("Stroke"), travel_mm, self.above_mm + row_mm)
        return -self.below_mm - len(rows) * row_mm

    def _dimension(self, name: Sayable, ends_mm: tuple[float, float], line_mm: float) -> None:
        start, end = ((x, math.copysign(self.radius_mm, line_mm)) for x in sorted(ends_mm))
        # "<>" stands for the measured length, so the figure follows the geometry.
        label, layer = f"{self._said(name)} <>".strip(), {"layer": "DIMENSIONS"}
        self.space.add_linear_dim(
            (start[0], line_mm), start, end, text=label, dimstyle="Standard", dxfattribs=layer
        ).render()

    def _notes(self) -> float:
        """Writes them above the axis, and returns how far up they reach."""
        letters, line_mm = int(_LETTERS_PER_LENGTH / _LETTER_WIDTH), 1.8 * self.letter_mm
        lines = [
            line
            for note in self.layout.notes()
            for line in textwrap.wrap(self._said(note), letters, break_on_hyphens=False)
        ]
        top_mm = self.above_mm + 10 * self.letter_mm + len(lines) * line_mm
        for index, line in enumerate(lines, 1):
            self._write(line, (0, top_mm - index * line_mm))
        return top_mm


def dxf_response(layout: AxisLayout) -> HttpResponse:
    return cad_response(layout, _Sheet(layout).draw(), CONTENT_TYPE, "dxf")
