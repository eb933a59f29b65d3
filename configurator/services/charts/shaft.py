"""The shaft's workshop drawing. The bar is broken, so that every size reads alike."""

import textwrap

from configurator.services.charts.canvas import GRID, INK, MUTED, Canvas, Chart
from configurator.services.language.wording import current_wording
from configurator.sizing.axis.parts import shaft_name
from configurator.sizing.axis.shaft import CHAMFER_DEG, ShaftPart
from configurator.sizing.basics.text import Amount, Text, exact, text
from configurator.sizing.families import METHODS

PAGE_WIDTH, PHONE_WIDTH = 700, 310
_MARGIN, _LINE_HEIGHT, _LETTER_WIDTH, _CHAMFER = 10, 16, 6.4, 7
_LENGTH_Y, _TOP, _AXIS_Y, _BOTTOM, _POSITIONS_Y = 20, 66, 78, 90, 120


def millimetres(length_mm: float) -> str:
    """Without digit groups: in a workshop, 1.050 could be read as a decimal."""
    return f"{round(length_mm, 2):.10g}".replace(".", current_wording().decimal_mark)


def shaft_notes(shaft: ShaftPart) -> list[Text]:
    """What a workshop needs beside the dimensions."""
    notes = []
    if material := shaft.material:
        notes += [
            text(
                "Steel {steel} ({number}), hardened to {low}–{high} HRC, ground.",
                steel=material.steel,
                number=material.material_number,
                low=material.min_hardness_hrc,
                high=material.max_hardness_hrc,
            ),
            text("Run-out at most {runout} mm/m.", runout=exact(shaft.runout_mm_per_m)),
        ]
    else:
        notes.append(text("Steel, hardness and run-out are not on file: ask the maker."))
    if METHODS[shaft.case.family.code].states_the_chamfer_angle:
        ours = text("its length is our suggestion")
    else:
        ours = text("length and angle are our suggestion")
    size = _chamfer(shaft)
    return [*notes, text("Chamfer {size} where the unit goes on; {ours}.", size=size, ours=ours)]


def _chamfer(shaft: ShaftPart) -> str:
    return f"{millimetres(shaft.chamfer_mm)} × {CHAMFER_DEG}°"


class _ShaftPicture:
    def __init__(self, shaft: ShaftPart, width: int) -> None:
        self.shaft, self.wording = shaft, current_wording()
        self.in_inches_too = self.wording.unit_system == "us"
        self.left, self.right, self.middle = _MARGIN, width - _MARGIN, width / 2
        self.notes = self._note_lines(int(width / _LETTER_WIDTH))
        self.notes_y = _POSITIONS_Y + (3.7 if self.in_inches_too else 2.7) * _LINE_HEIGHT
        self.canvas = Canvas(width, self.notes_y + (len(self.notes) - 0.6) * _LINE_HEIGHT)
        step, double_ends = max(54, width / 9), shaft.case.bearings.double_ends
        first, last = self.left + step, self.right - step / 2
        self.bearing_xs = sorted([first, last, *[first + step, last - step][:double_ends]])

    def draw(self) -> Canvas:
        self._bar()
        self._cut_length()
        self._bearings()
        self._callouts()
        for index, line in enumerate(self.notes):
            self.canvas.label(1, self.notes_y + index * _LINE_HEIGHT, line, "start", INK)
        return self.canvas

    def _note_lines(self, letters: int) -> list[str]:
        units = text("Dimensions in mm.")
        if self.in_inches_too:
            units = text("Dimensions in mm [inches].")
        datum = text(
            "Not to scale. Triangles mark the bearing centres, measured from the drive end."
        )
        *steel, chamfer = map(self.wording.say, shaft_notes(self.shaft))
        paragraphs = [f"{self.wording.say(units)} {self.wording.say(datum)}", " ".join(steel)]
        return [line for words in (*paragraphs, chamfer) for line in textwrap.wrap(words, letters)]

    def _inches(self, length_mm: float) -> str:
        inches = self.wording.unit("mm").from_metric(length_mm)
        return f"[{inches:.2f}]".replace(".", self.wording.decimal_mark)

    def _arrow(self, x: float, y: float, direction: int) -> None:
        self.canvas.path(f"M{x:.1f} {y}l{-8 * direction} -2.5v5z", fill=INK)

    def _bar(self) -> None:
        path, cut = self.canvas.path, self.middle + 10
        wave, shoulder = f"q6 6 0 {_AXIS_Y - _TOP}t0 {_BOTTOM - _AXIS_Y}", self.right - _CHAMFER
        path(f"M{self.left} {_TOP}H{cut - 4}{wave}H{self.left}z", INK, GRID, 1.4)
        tip = f"H{shoulder}l{_CHAMFER} -4V{_TOP + 4}L{shoulder} {_TOP}"
        path(f"M{cut + 4} {_TOP}{wave}{tip}zM{shoulder} {_TOP}V{_BOTTOM}", INK, GRID, 1.4)
        path(f"M{self.left - 6} {_AXIS_Y}H{self.right + 6}", MUTED, width=0.6, dashed=True)

    def _cut_length(self) -> None:
        length_mm = self.shaft.cut_length_mm
        ends = "".join(f"M{x} {_LENGTH_Y - 5}V{_TOP - 3}" for x in (self.left, self.right))
        self.canvas.path(f"{ends}M{self.left} {_LENGTH_Y}H{self.right}", INK, width=0.7)
        self._arrow(self.left, _LENGTH_Y, -1)
        self._arrow(self.right, _LENGTH_Y, 1)
        length = f"{millimetres(length_mm)} mm"
        if self.in_inches_too:
            length += f" {self._inches(length_mm)}"
        label = text("Cut length {length}", length=length)
        self.canvas.label(self.middle, _LENGTH_Y - 6, label, fill=INK)

    def _bearings(self) -> None:
        """A running dimension: every figure counts from the circle at the drive end."""
        path, label, y = self.canvas.path, self.canvas.label, _POSITIONS_Y
        path(f"M{self.left} {_BOTTOM + 3}V{y}H{self.bearing_xs[-1]:.1f}", INK, width=0.7)
        path(f"M{self.left - 3} {y}a3 3 0 1 0 6 0a3 3 0 1 0 -6 0", INK, "#fff")
        label(self.left, y + _LINE_HEIGHT + 2, "0", fill=INK)
        for x, position_mm in zip(self.bearing_xs, self.shaft.bearings_mm, strict=True):
            path(f"M{x:.1f} {_BOTTOM + 1}l7 12h-14z", fill=INK)
            path(f"M{x:.1f} {_TOP}V{y + 5}", INK, width=0.7)
            self._arrow(x, y, 1)
            label(x, y + _LINE_HEIGHT + 2, millimetres(position_mm), fill=INK)
            if self.in_inches_too:
                label(x, y + 2 * _LINE_HEIGHT, self._inches(position_mm))

    def _callouts(self) -> None:
        path, label = self.canvas.path, self.canvas.label
        label(self.left + 5, _TOP - 7, text("Drive end"), "start", INK)
        x = self.middle - 14
        path(f"M{x} {_TOP - 16}V{_BOTTOM}", INK, width=0.7)
        path(f"M{x} {_TOP}l-2.5 8h5zM{x} {_BOTTOM}l-2.5 -8h5z", fill=INK)
        label(x, _TOP - 20, f"Ø {self.shaft.diameter_mm} h6", fill=INK)
        path(f"M{self.right - 3} {_TOP + 2}l-12 -18h-48", INK, width=0.7)
        label(self.right - 16, _TOP - 20, _chamfer(self.shaft), "end", INK)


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
