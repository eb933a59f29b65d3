"""The axis to scale: shaft, bearings, units and stroke, with the sag exaggerated."""

import numpy as np

from configurator.services.charts import canvas
from configurator.services.charts.canvas import Canvas, Chart, polyline
from configurator.sizing.basics.text import Amount, Sayable, exact, text
from configurator.sizing.candidate import Candidate

_WIDTH, _MARGIN, _TALLEST_UNIT, _DRAWN_SAG = 420, 12, 60, 9
_BLOCK_SPACING_DIAMETERS = 2.5
# Only the sketch uses these, where a type's dimensions are not on file; it says so.
_SKETCH_LENGTH_DIAMETERS, _SKETCH_HEIGHT_DIAMETERS = 3.5, 3


def axis_drawing(candidate: Candidate) -> Chart | None:
    case, length_mm = candidate.case, candidate.values["shaft_length_mm"]
    if length_mm is None:
        return None
    app, diameter_mm = case.app, case.unit.shaft_diameter_mm
    real_length_mm = getattr(case.unit, app.length_figure)
    unit_mm = real_length_mm or _SKETCH_LENGTH_DIAMETERS * diameter_mm
    height_mm = case.unit.c_mm or _SKETCH_HEIGHT_DIAMETERS * diameter_mm
    group_mm, stroke_mm = case.units * unit_mm, app.travel_mm or 0.0
    occupied_mm = app.sides * (stroke_mm + group_mm)
    spacing_mm = _BLOCK_SPACING_DIAMETERS * diameter_mm
    overhang_mm = diameter_mm + (spacing_mm if case.bearings.double_ends else 0)
    whole_mm = max(length_mm + 2 * overhang_mm, occupied_mm)
    scale = min((_WIDTH - 2 * _MARGIN) / whole_mm, _TALLEST_UNIT / height_mm)

    half_height = max(height_mm * scale / 2, 6)
    centre_y = 36 + half_height
    bottom_y = centre_y + half_height + _DRAWN_SAG
    picture = Canvas(_WIDTH, bottom_y + 58)

    def x(from_middle_mm: float) -> float:
        return _WIDTH / 2 + from_middle_mm * scale

    left, right = x(-length_mm / 2), x(length_mm / 2)
    thickness = max(diameter_mm * scale, 1.5)
    picture.rect(
        x(-length_mm / 2 - overhang_mm),
        centre_y - thickness / 2,
        (length_mm + 2 * overhang_mm) * scale,
        thickness,
        canvas.STEEL,
    )
    blocks_mm = [-length_mm / 2, length_mm / 2]
    spacing_mm = _BLOCK_SPACING_DIAMETERS * diameter_mm
    blocks_mm += [-length_mm / 2 - spacing_mm, length_mm / 2 + spacing_mm][
        : case.bearings.double_ends
    ]
    for block_mm in blocks_mm:
        width, height = max(thickness * 0.9, 3), max(thickness * 2.2, 10)
        picture.rect(x(block_mm) - width / 2, centre_y - height / 2, width, height, canvas.MUTED)

    top, tall = centre_y - height_mm * scale / 2, height_mm * scale
    for side in (1, -1)[: app.sides]:
        for index in range(case.units):
            centre_mm = side * (-occupied_mm / 2 + (index + 0.5) * unit_mm)
            if stroke_mm:
                end = x(centre_mm + side * stroke_mm - unit_mm / 2)
                picture.rect(end, top, unit_mm * scale, tall, "none", canvas.ACCENT, dashed=True)
            picture.rect(
                x(centre_mm - unit_mm / 2), top, unit_mm * scale, tall, canvas.ACCENT, "#fff"
            )

    if sag_mm := candidate.values["sag_mm"]:
        shares = np.linspace(0, 1, 25)
        # A double bearing clamps its end, so the curve leaves it flat.
        clamping = (0.0, 1 - shares, 1.0)[case.bearings.double_ends]
        bow = np.sin(np.pi * shares) ** (1 + clamping)
        curve = polyline(
            left + shares * (right - left), centre_y + (half_height + _DRAWN_SAG - 4) * bow
        )
        picture.path(curve, canvas.DANGER, dashed=True)
        sag = text("Sag {sag}, exaggerated", sag=Amount(sag_mm, "mm"))
        picture.label(_WIDTH / 2, bottom_y + 12, sag, fill=canvas.DANGER)
    if stroke_mm:
        start_mm = -occupied_mm / 2 + group_mm / 2
        stroke = text("Stroke {stroke}", stroke=exact(stroke_mm, "mm"))
        _dimension(picture, x(start_mm), x(start_mm + stroke_mm), 24, -8, stroke)
    shaft = text(
        "Shaft Ø {diameter}, {length} between bearings",
        diameter=exact(diameter_mm, "mm"),
        length=Amount(length_mm, "mm"),
    )
    _dimension(picture, left, right, bottom_y + 28, 18, shaft)

    if real_length_mm and case.unit.c_mm:
        size = text(
            "{shaft}. Each unit is {length} long and {height} high.",
            shaft=shaft,
            length=exact(real_length_mm, "mm"),
            height=exact(case.unit.c_mm, "mm"),
        )
        return picture.chart(text("The axis, to scale"), size)
    sketch = text(
        "{shaft}. The unit is only sketched: its dimensions are not on file.", shaft=shaft
    )
    return picture.chart(text("The axis, schematic"), sketch)


def _dimension(
    picture: Canvas, start: float, end: float, y: float, lift: float, label: Sayable
) -> None:
    picture.path(f"M{start:.1f} {y - 5:.1f}v10m0 -5H{end:.1f}m0 -5v10", canvas.INK)
    middle = min(max((start + end) / 2, 70), _WIDTH - 70)
    picture.label(middle, y + lift, label, fill=canvas.INK)
