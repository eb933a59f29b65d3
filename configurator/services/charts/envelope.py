"""A type's envelope from the side and from its end, with the dimensions that are on file."""

from configurator.services.charts import canvas
from configurator.services.charts.canvas import Canvas, Chart
from configurator.services.charts.shaft import millimetres
from configurator.services.language.wording import current_wording
from configurator.sizing.basics.catalog import UnitType
from configurator.sizing.basics.text import Sayable, text

_WIDTH, _SIDE_X, _END_X, _TOP = 420, 112, 300, 34
_LONGEST, _TALLEST, _SHAFT_END = 176, 104, 16
# Only the sketch uses these, where a type's dimensions are not on file; it says so.
_SKETCH_DIAMETERS = 3.5, 3, 3
_TINT = "#dcebfa"


def _named(letter: str, length_mm: float) -> Sayable:
    return f"{letter} = {current_wording().say(millimetres(length_mm))}"


def _along(picture: Canvas, middle: float, length: float, y: float, label: Sayable) -> None:
    picture.path(f"M{middle - length / 2:.1f} {y - 4:.1f}v8m0 -4h{length:.1f}m0 -4v8", canvas.INK)
    picture.label(middle, y - 7 if y < _TOP else y + 16, label, fill=canvas.INK)


def envelope_drawing(unit: UnitType) -> Chart:
    diameter_mm, known = unit.shaft_diameter_mm, (unit.a_mm, unit.b_mm, unit.c_mm)
    length_mm, width_mm, height_mm = (
        on_file or share * diameter_mm
        for on_file, share in zip(known, _SKETCH_DIAMETERS, strict=True)
    )
    scale = min(
        _LONGEST / max(length_mm, unit.a1_mm or 0), _TALLEST / max(width_mm, height_mm, diameter_mm)
    )
    length, width, height, shaft = (
        scale * each for each in (length_mm, width_mm, height_mm, diameter_mm)
    )
    overall, middle_y = max(length, scale * (unit.a1_mm or 0)), _TOP + height / 2
    picture, is_sketch = Canvas(_WIDTH, _TOP + height + 40), not all(known)
    fill = "none" if is_sketch else _TINT
    reach = overall / 2 + _SHAFT_END
    picture.rect(_SIDE_X - reach, middle_y - shaft / 2, 2 * reach, shaft, canvas.STEEL)
    if unit.a1_mm:
        picture.rect(_SIDE_X - overall / 2, _TOP, overall, height, "none", canvas.ACCENT, True)
        _along(picture, _SIDE_X, overall, _TOP + height + 14, _named("a1", unit.a1_mm))
    picture.rect(_SIDE_X - length / 2, _TOP, length, height, fill, canvas.ACCENT, is_sketch)
    picture.rect(_END_X - width / 2, _TOP, width, height, fill, canvas.ACCENT, is_sketch)
    radius = shaft / 2
    arc = f"a{radius:.1f} {radius:.1f} 0 1 0"
    picture.path(
        f"M{_END_X - radius:.1f} {middle_y:.1f}{arc} {shaft:.1f} 0{arc} {-shaft:.1f} 0",
        fill=canvas.STEEL,
    )
    picture.path(f"M{_END_X} {middle_y + radius:.1f}V{_TOP + height + 16:.1f}", canvas.INK)
    picture.label(_END_X, _TOP + height + 30, f"Ø {diameter_mm} h6", fill=canvas.INK)
    if unit.a_mm:
        _along(picture, _SIDE_X, length, _TOP - 12, _named("a", unit.a_mm))
    if unit.b_mm:
        _along(picture, _END_X, width, _TOP - 12, _named("b", unit.b_mm))
    if unit.c_mm:
        x = _END_X + width / 2 + 10
        picture.path(f"M{x - 4:.1f} {_TOP}h8m-4 0v{height:.1f}m-4 0h8", canvas.INK)
        picture.label(x + 5, middle_y + 4, _named("c", unit.c_mm), "start", canvas.INK)
    if is_sketch:
        caption = text("Dimensions in mm. The dashed housing is only a sketch, and not to scale.")
    else:
        caption = text(
            "Dimensions in mm. The envelope is drawn centred on the shaft, without holes or "
            "levers. The length a1 includes the wipers."
        )
    return picture.chart(text("From the side and from the end"), caption)
