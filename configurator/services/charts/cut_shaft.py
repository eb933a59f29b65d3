"""A bare shaft as the maker cuts it. The drawing is not to scale."""

from configurator.services.charts.canvas import GRID, INK, MUTED, Canvas, Chart
from configurator.services.charts.shaft import PAGE_WIDTH, millimetres
from configurator.sizing.axis.parts import shaft_title
from configurator.sizing.axis.shaft import CHAMFER_DEG, LENGTH_TOLERANCE_MM, chamfer_length_mm
from configurator.sizing.basics.text import text

_LEFT, _RIGHT = 10, PAGE_WIDTH - 90
_LENGTH_Y, _AXIS_Y, _RADIUS, _CHAMFER = 20, 52, 14, 8


def cut_shaft_drawing(diameter_mm: int, length_mm: int) -> Chart:
    canvas, middle = Canvas(PAGE_WIDTH, 92), (_LEFT + _RIGHT) / 2
    top, bottom, tip = _AXIS_Y - _RADIUS, _AXIS_Y + _RADIUS, 5
    start, end = _LEFT + _CHAMFER, _RIGHT - _CHAMFER
    canvas.path(
        f"M{_LEFT} {top + tip}L{start} {top}H{end}L{_RIGHT} {top + tip}V{bottom - tip}"
        f"L{end} {bottom}H{start}L{_LEFT} {bottom - tip}zM{start} {top}V{bottom}"
        f"M{end} {top}V{bottom}",
        INK,
        GRID,
        1.2,
    )
    wave = f"M{middle} {top - 1}q5 {(_RADIUS + 1) / 2} 0 {_RADIUS + 1}t0 {_RADIUS + 1}"
    canvas.path(wave, INK, width=5.5)
    canvas.path(wave, "#fff", width=3.5)
    canvas.path(f"M{_LEFT - 6} {_AXIS_Y}H{_RIGHT + 6}", MUTED, width=0.6, dashed=True)

    across = _RIGHT + 16
    canvas.path(
        f"M{_LEFT} {top}V{_LENGTH_Y - 5}M{_RIGHT} {top}V{_LENGTH_Y - 5}"
        f"M{_LEFT} {_LENGTH_Y}H{_RIGHT}M{end} {top}H{across + 5}M{end} {bottom}H{across + 5}"
        f"M{across} {top}V{bottom}",
        INK,
        width=0.7,
    )
    canvas.path(
        f"M{_LEFT} {_LENGTH_Y}l8 -2.5v5zM{_RIGHT} {_LENGTH_Y}l-8 -2.5v5z"
        f"M{across} {top}l-2.5 8h5zM{across} {bottom}l-2.5 -8h5z",
        fill=INK,
    )
    length = f"{millimetres(length_mm)} ±{LENGTH_TOLERANCE_MM} mm"
    canvas.label(middle, _LENGTH_Y - 6, text("Cut length {length}", length=length), fill=INK)
    canvas.label(across + 8, _AXIS_Y + 4, f"Ø {diameter_mm} h6", "start", INK)
    chamfer = f"{millimetres(chamfer_length_mm(diameter_mm))} × {CHAMFER_DEG}°"
    canvas.label(_LEFT, bottom + 16, chamfer, "start", INK)
    canvas.label(_RIGHT, bottom + 16, chamfer, "end", INK)
    return canvas.chart(text("Shaft drawing"), shaft_title(diameter_mm, length_mm))
