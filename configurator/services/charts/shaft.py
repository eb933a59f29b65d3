"""The shaft's workshop drawing. The bar is broken, so that every size reads alike."""

import textwrap

import numpy as np

from configurator.services.charts import canvas
from configurator.services.charts.axis_parts import axis_boxes, axis_keys
from configurator.services.charts.broken_scale import BrokenScale
from configurator.services.charts.canvas import (
    GRID,
    INK,
    LETTER_WIDTH,
    LINE_HEIGHT,
    MUTED,
    Canvas,
    Chart,
    Key,
)
from configurator.services.language.wording import current_wording
from configurator.sizing.axis.geometry import AxisGeometry
from configurator.sizing.axis.parts import shaft_name
from configurator.sizing.axis.shaft import CHAMFER_DEG, LENGTH_TOLERANCE_MM, ShaftPart
from configurator.sizing.basics.text import Amount, Text, exact, text
from configurator.sizing.families import METHODS

PAGE_WIDTH, PHONE_WIDTH = 700, 310
_MARGIN, _LENGTH_Y, _CALLOUT_Y, _TALLEST = 10, 20, 40, 36


def millimetres(length_mm: float) -> str:
    """Without digit groups: in a workshop, 1.050 could be read as a decimal."""
    return f"{round(length_mm, 2):.10g}".replace(".", current_wording().decimal_mark)


def shaft_notes(shaft: ShaftPart) -> list[Text]:
    """What a workshop needs beside the dimensions."""
    notes = []
    if material := shaft.material:
        notes += [
            text(
                "Steel {steel} ({number}), surface induction hardened to {low}–{high} HRC, ground.",
                steel=material.steel,
                number=material.material_number,
                low=material.min_hardness_hrc,
                high=material.max_hardness_hrc,
            ),
            text(
                "Roughness at most Ra {roughness} µm.", roughness=exact(material.max_roughness_um)
            ),
            text("Run-out at most {runout} mm/m.", runout=exact(shaft.runout_mm_per_m)),
        ]
    else:
        notes.append(text("Steel, hardness and run-out are not on file: ask the maker."))
    if METHODS[shaft.case.family.code].states_the_chamfer_angle:
        ours = text("its length is our suggestion")
    else:
        ours = text("length and angle are our suggestion")
    return [
        *notes,
        text("Chamfer {size} at both ends; {ours}.", size=_chamfer(shaft), ours=ours),
        text("For the length we suggest ±{tolerance} mm.", tolerance=LENGTH_TOLERANCE_MM),
    ]


def mounting_notes(axis: AxisGeometry) -> list[Text]:
    """Returns what the blocks in a drawing stand for, and how the shaft is to be held."""
    shaft, width = axis.shaft, millimetres(axis.shaft.block_mm)
    if shaft.block is None:
        blocks = text(
            "The blocks are {width} wide. Their other sizes are not on file.", width=width
        )
    else:
        blocks = text(
            "The blocks are envelopes, {width} wide and otherwise like {name}.",
            width=width,
            name=shaft.block.name,
        )
    overtravel = text(
        "The overtravel is {overtravel} at each end of the stroke.",
        overtravel=millimetres(axis.overtravel_mm),
    )
    holding = text(
        "Set screws do not bite on the hard shaft. Clamp the locating bearing and the coupling, "
        "or order soft ends with the shaft, for a shoulder, groove or key."
    )
    belt = text("A belt's pull comes on top of the bearing loads.")
    return [blocks, *([overtravel] if axis.overtravel_mm else []), holding, belt]


def _chamfer(shaft: ShaftPart) -> str:
    return f"{millimetres(shaft.chamfer_mm)} × {CHAMFER_DEG}°"


class _ShaftPicture:
    def __init__(self, shaft: ShaftPart, width: int) -> None:
        self.shaft, self.axis, self.wording = shaft, AxisGeometry(shaft.case), current_wording()
        self.in_inches_too = self.wording.unit_system == "us"
        self.left, self.right = _MARGIN, width - _MARGIN
        self.along = BrokenScale(self.axis, self.left, self.right)
        _, below_mm, above_mm = self.axis.block_section_mm
        self.half_unit_mm = (self.axis.unit_height_mm or 0) / 2
        tallest_mm = max(below_mm, above_mm, self.half_unit_mm)
        self.across = min(self.along.scale, _TALLEST / tallest_mm)
        self.radius = max(self.across * shaft.diameter_mm / 2, 3)
        self.axis_y = _CALLOUT_Y + 8 + self.across * tallest_mm
        self.canvas = Canvas(width, 0)

    def draw(self) -> Canvas:
        self._parts()
        self._bar()
        self._cut_length()
        self._callouts()
        y = self._bearing_positions(2 * self.axis_y - _CALLOUT_Y + 2)
        keys = [*axis_keys(self.axis), Key(canvas.BLOCK, text("Floating bearing"))]
        y = self.canvas.keys(keys, y + 1.4 * LINE_HEIGHT) + 4
        for line in self._note_lines(int(self.canvas.width / LETTER_WIDTH)):
            y += LINE_HEIGHT
            self.canvas.label(1, y, line, "start", INK)
        self.canvas.height = y + 6
        return self.canvas

    def _note_lines(self, letters: int) -> list[str]:
        units = text("Dimensions in mm.")
        if self.in_inches_too:
            units = text("Dimensions in mm [inches].")
        datum = text("The bearing centres are measured from the drive end.")
        *steel, chamfer, tolerance = shaft_notes(self.shaft)
        *blocks, holding, belt = mounting_notes(self.axis)
        paragraphs = [units, datum], steel, [chamfer, tolerance], blocks, [holding, belt]
        said = (" ".join(map(self.wording.say, sentences)) for sentences in paragraphs)
        return [
            line for words in said for line in textwrap.wrap(words, letters, break_on_hyphens=False)
        ]

    def _inches(self, length_mm: float) -> str:
        inches = self.wording.unit("mm").from_metric(length_mm)
        return f"[{inches:.2f}]".replace(".", self.wording.decimal_mark)

    def _arrow(self, x: float, y: float, direction: int) -> None:
        self.canvas.path(f"M{x:.1f} {y:.1f}l{-8 * direction} -2.5v5z", fill=INK)

    def _parts(self) -> None:
        for ends_mm, below_mm, above_mm, colour in axis_boxes(self.axis, self.half_unit_mm):
            start, end = map(self.along.x, ends_mm)
            top, height = self.axis_y - self.across * above_mm, self.across * (above_mm + below_mm)
            self.canvas.rect(start, top, end - start, height, colour)

    def _bar(self) -> None:
        path, y, radius = self.canvas.path, self.axis_y, self.radius
        chamfer, tip = radius / 2, radius * 0.65
        xs = np.array([self.left, self.left + chamfer, self.right - chamfer, self.right])
        radii = np.array([tip, radius, radius, tip])
        outline = canvas.polyline(np.r_[xs, xs[::-1]], np.r_[y - radii, y + radii])
        shoulders = "".join(f"M{x:.1f} {y - radius:.1f}v{2 * radius:.1f}" for x in xs[1:3])
        path(f"{outline}z{shoulders}", INK, GRID, 1.2)
        for x in self.along.breaks:
            reach = radius + 1
            wave = f"M{x:.1f} {y - reach:.1f}q4 {reach / 2:.1f} 0 {reach:.1f}t0 {reach:.1f}"
            path(wave, INK, width=5.5)
            path(wave, "#fff", width=3.5)
        path(f"M{self.left - 6} {y:.1f}H{self.right + 6}", MUTED, width=0.6, dashed=True)

    def _cut_length(self) -> None:
        length_mm, down_to = self.shaft.cut_length_mm, self.axis_y - self.radius - 2
        ends = "".join(f"M{x} {_LENGTH_Y - 5}V{down_to:.1f}" for x in (self.left, self.right))
        self.canvas.path(f"{ends}M{self.left} {_LENGTH_Y}H{self.right}", INK, width=0.7)
        self._arrow(self.left, _LENGTH_Y, -1)
        self._arrow(self.right, _LENGTH_Y, 1)
        length = f"{millimetres(length_mm)} ±{LENGTH_TOLERANCE_MM} mm"
        if self.in_inches_too:
            length += f" {self._inches(length_mm)}"
        label = text("Cut length {length}", length=length)
        self.canvas.label(self.canvas.width / 2, _LENGTH_Y - 6, label, fill=INK)

    def _bearing_positions(self, y: float) -> float:
        """Draws a running dimension from the circle at the drive end, and returns its last line."""
        path, label = self.canvas.path, self.canvas.label
        xs = [self.along.x(position_mm) for position_mm in self.axis.bearings_mm]
        path(
            f"M{self.left} {self.axis_y + self.radius + 2:.1f}V{y:.1f}H{xs[-1]:.1f}", INK, width=0.7
        )
        path(f"M{self.left - 3} {y:.1f}a3 3 0 1 0 6 0a3 3 0 1 0 -6 0", INK, "#fff")
        row_height = (2 if self.in_inches_too else 1) * (LINE_HEIGHT - 2)
        # A figure goes into the first row that has room for it.
        ends: list[float] = []
        for x, position_mm in zip(xs, self.axis.bearings_mm, strict=True):
            lines = [millimetres(position_mm)]
            if self.in_inches_too:
                lines.append(self._inches(position_mm))
            half = LETTER_WIDTH * max(map(len, lines)) / 2 + 2
            middle = min(max(x, half), self.canvas.width - half)
            row = next((n for n, end in enumerate(ends) if end < middle - half), len(ends))
            ends[row : row + 1] = [middle + half]
            path(f"M{x:.1f} {self.axis_y:.1f}V{y + 5:.1f}", INK, width=0.7)
            self._arrow(x, y, 1)
            for index, line in enumerate(lines):
                line_y = y + 17 + row * row_height + index * (LINE_HEIGHT - 2)
                label(middle, line_y, line, fill=MUTED if index else INK)
        return y + 3 + len(ends) * row_height

    def _callouts(self) -> None:
        label, chamfer = self.canvas.label, _chamfer(self.shaft)
        drive_end = text("Drive end, {chamfer}", chamfer=chamfer)
        label(self.left + 5, _CALLOUT_Y, drive_end, "start", INK)
        label(self.right - 5, _CALLOUT_Y, chamfer, "end", INK)
        x, top = 0.64 * self.canvas.width, self.axis_y - self.radius
        label(x, _CALLOUT_Y, f"Ø {self.shaft.diameter_mm} h6", fill=INK)
        bare_x = min(self.along.breaks, key=lambda each: abs(each - x), default=x) - 9
        leader = f"M{x:.1f} {_CALLOUT_Y + 4}H{bare_x:.1f}V{top:.1f}l-2.5 -7h5l-2.5 7"
        self.canvas.path(leader, INK, width=0.7)


def shaft_drawing(shaft: ShaftPart, width: int = PAGE_WIDTH) -> Chart | None:
    """None where there is no shaft to cut, or it would not reach through its bearings."""
    if shaft.case.app.comes_with_shaft or not shaft.holds_its_bearings:
        return None
    description = text(
        "{shaft}, {length} between bearings.",
        shaft=shaft_name(shaft),
        length=Amount(shaft.span_mm, "mm"),
    )
    return _ShaftPicture(shaft, width).draw().chart(text("Shaft drawing"), description)
