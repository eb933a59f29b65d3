"""Spool, traverse and pay-off point from above, to scale."""

from configurator.services.charts import canvas
from configurator.services.charts.canvas import Canvas, Chart
from configurator.sizing.axis.winding import WindingPlan
from configurator.sizing.basics.text import Amount, exact, text

_WIDTH, _TALLEST, _MARGIN, _GAP, _TOP = 420, 170, 14, 22, 26
_MATERIAL, _MATERIAL_TINT = "#a8681c", "#f0cf85"
_LONGEST_DRAWN_PAYOFF = 5
"""In times the largest other dimension; beyond it the spool would shrink to a dot."""


def spool_drawing(plan: WindingPlan) -> Chart:
    outer_mm = plan.full_mm or plan.barrel_mm
    largest_mm = max(plan.shaft_length_mm, outer_mm)
    payoff_mm = min(plan.payoff_distance_mm, _LONGEST_DRAWN_PAYOFF * largest_mm)
    scale = min(
        (_WIDTH - 2 * _MARGIN - _GAP) / (outer_mm + payoff_mm), _TALLEST / plan.shaft_length_mm
    )
    outer, barrel = outer_mm * scale, plan.barrel_mm * scale
    width, shaft = plan.width_mm * scale, plan.shaft_length_mm * scale
    left = (_WIDTH - outer - _GAP - payoff_mm * scale) / 2
    middle_y, shaft_x = _TOP + shaft / 2, left + outer + _GAP
    top, payoff_x = middle_y - width / 2, shaft_x + payoff_mm * scale
    picture = Canvas(_WIDTH, _TOP + shaft + 42)

    picture.rect(left, top, outer, width, _MATERIAL_TINT)
    picture.rect(left + (outer - barrel) / 2, top, barrel, width, canvas.STEEL)
    for flange_y in (top - 3, top + width):
        picture.rect(left - 3, flange_y, outer + 6, 3, canvas.MUTED)
    picture.rect(shaft_x - 1.5, _TOP, 3, shaft, canvas.STEEL)
    for bearing_y in (_TOP, _TOP + shaft):
        picture.rect(shaft_x - 6, bearing_y - 2, 12, 4, canvas.MUTED)
    for y, is_far_end in ((top, False), (top + width, True)):
        run = f"M{left + outer:.1f} {y:.1f}H{shaft_x:.1f}L{payoff_x:.1f} {middle_y:.1f}"
        picture.path(run, _MATERIAL, width=1.5, dashed=is_far_end)
        fill = "#fff" if is_far_end else canvas.ACCENT
        picture.rect(shaft_x - 6, y - 7, 12, 14, fill, canvas.ACCENT, dashed=is_far_end)
    picture.dot(payoff_x, middle_y)

    line_y = _TOP + shaft + 16
    picture.path(f"M{shaft_x:.1f} {line_y - 5:.1f}v10m0 -5H{payoff_x:.1f}m0 -5v10", canvas.INK)
    payoff = text("Pay-off distance {length}", length=exact(plan.payoff_distance_mm, "mm"))
    label_x = min(max((shaft_x + payoff_x) / 2, 130), _WIDTH - 130)
    picture.label(label_x, line_y + 18, payoff, fill=canvas.INK)
    angle = text("Angle up to {angle}", angle=Amount(plan.fleet_angle_deg, "°", 2))
    picture.label(_WIDTH - 2, 14, angle, "end", _MATERIAL)
    spool = text(
        "Barrel Ø {barrel}, {width} wide",
        barrel=exact(plan.barrel_mm, "mm"),
        width=exact(plan.width_mm, "mm"),
    )
    picture.label(2, 14, spool, "start", canvas.INK)
    description = text("The unit and its distance from the spool are only sketched.")
    if payoff_mm < plan.payoff_distance_mm:
        description = text("{sketch} The pay-off distance is drawn shorter.", sketch=description)
    return picture.chart(text("Spool and traverse, to scale"), description)
