"""A traverse drive's application as the maker's formulas take it."""

from collections.abc import Iterator

from configurator.sizing.basics.text import Amount, exact, text
from configurator.sizing.checks.base import Case
from configurator.sizing.explain.request import Given
from configurator.sizing.families.rg.application import RgApplication


def request_values(case: Case[RgApplication]) -> list[Given]:
    return [*_motion(case.app), *_winding(case.app)]


def _motion(app: RgApplication) -> Iterator[Given]:
    yield Given("m", text("Mass to move, without the unit"), exact(app.mass_kg, "kg"))
    speed = Amount if app.winding else exact
    yield Given("v", text("Traverse speed"), speed(float(app.traverse_speed_m_s), "m/s"))
    if app.has_slowdown:
        cam_mm, deceleration_m_s2 = app.slowdown
        yield Given("a", text("Deceleration"), Amount(float(deceleration_m_s2), "m/s²"))
        yield Given("s", text("Cam length"), Amount(float(cam_mm), "mm"))
    if app.stroke_mm and not app.winding:
        yield Given("H", text("Stroke"), exact(app.stroke_mm, "mm"))
    yield Given("l", text("Shaft length between bearings"), exact(app.shaft_length_mm, "mm"))
    yield Given("θ", text("Incline of the shaft"), exact(app.incline_deg, "°"))
    yield Given("F_R", text("Friction"), Amount(float(app.friction_n), "N"))
    yield Given("F_Z", text("Extra force"), exact(app.extra_force_n, "N"))


def _winding(app: RgApplication) -> Iterator[Given]:
    if not (winding := app.winding):
        return
    yield Given("F_K", text("Side force from winding"), Amount(float(app.winding_force_n), "N"))
    for symbol, label, value, unit in (
        ("v_w", text("Line speed"), winding.line_speed_m_s, "m/s"),
        ("d_max", text("Material diameter"), winding.material_diameter_mm, "mm"),
        ("d_min", text("Thinnest material"), winding.min_material_diameter_mm, "mm"),
        ("D", text("Barrel diameter"), winding.barrel_diameter_mm, "mm"),
        ("D_f", text("Diameter of the full spool"), winding.full_diameter_mm, "mm"),
        ("C", text("Traverse width"), winding.traverse_width_mm, "mm"),
        ("B", text("Pay-off distance"), winding.payoff_distance_mm, "mm"),
        ("T", text("Tension"), winding.tension_n, "N"),
    ):
        if value is not None:
            yield Given(symbol, label, exact(value, unit))
