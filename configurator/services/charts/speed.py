"""Shaft speed over shaft length: where the shaft whips, and where this one runs."""

import numpy as np

from configurator.services.charts import canvas
from configurator.services.charts.canvas import Axis, Chart, Key, Plot
from configurator.sizing.basics.text import Amount, text
from configurator.sizing.candidate import Candidate
from configurator.sizing.checks.critical_speed import CriticalSpeed
from configurator.sizing.formulas.shaft import critical_speed_rpm, shaft_speed_rpm


def speed_chart(candidate: Candidate) -> Chart | None:
    case, family = candidate.case, candidate.case.family
    length_mm, speed_rpm = candidate.values["shaft_length_mm"], candidate.values["shaft_speed_rpm"]
    if length_mm is None:
        return None
    unit, whip_rpm = case.unit, family.whip_ratio * case.duty.critical_speed_rpm
    limit_rpm = unit.max_shaft_speed_rpm or unit.series.usual_max_shaft_speed_rpm
    top_rpm = 1.2 * max(limit_rpm or whip_rpm, speed_rpm or 0)
    # Far enough to the right that the band comes well into the picture.
    longest_mm = max(1.5 * length_mm, length_mm * (whip_rpm / (0.2 * top_rpm)) ** 0.5)
    plot = Plot(
        Axis(text("Shaft length"), "mm", 0, longest_mm),
        Axis(text("Shaft speed"), "rpm", 0, top_rpm),
    )
    lengths_mm = np.linspace(longest_mm / 60, longest_mm, 60)
    critical_rpm = np.asarray(
        critical_speed_rpm(
            unit.shaft_diameter_mm, lengths_mm / case.app.spans, case.bearings.speed_factor
        )
    )
    whip, clear, second = (
        ratio * critical_rpm
        for ratio in (family.whip_ratio, family.clear_of_whip_ratio, family.second_mode_ratio)
    )
    plot.axes()
    plot.band(lengths_mm, whip, clear, canvas.DANGER_TINT)
    plot.band(lengths_mm, clear, second, canvas.CAUTION_TINT)
    plot.band(lengths_mm, second, np.full_like(second, top_rpm), canvas.DANGER_TINT)
    legend = [
        Key(canvas.DANGER_TINT, text("Shaft whips")),
        Key(canvas.CAUTION_TINT, text("Maker to confirm")),
    ]
    loaded_limit_rpm = next(c.limit.value for c in candidate.checks if c.id == CriticalSpeed.id)
    if loaded_limit_rpm and loaded_limit_rpm < whip_rpm:
        whip_rpm = loaded_limit_rpm
        plot.path(
            f"M{plot.x(length_mm) - 12:.1f} {plot.y(whip_rpm):.1f}h24", canvas.DANGER, width=2
        )
        legend.append(Key(canvas.DANGER, text("Start of whipping with the load")))
    if limit_rpm:
        plot.level(limit_rpm, canvas.ACCENT)
        legend.append(Key(canvas.ACCENT, text("Limit of the type")))
    if speed_rpm is None:
        plot.path(f"M{plot.x(length_mm):.1f} {plot.TOP}V{plot.BOTTOM}", canvas.INK, width=1.5)
        turning = text("Its speed is not known.")
    else:
        speeds_rpm = {shaft_speed_rpm(m.speed_m_s, case.duty.pitch_mm) for m in case.app.plan}
        for each_rpm in sorted(map(float, speeds_rpm)) or [speed_rpm]:
            plot.dot(plot.x(length_mm), plot.y(each_rpm))
        turning = text("It turns at {speed}.", speed=Amount(speed_rpm, "rpm"))
    description = text(
        "With {length} between the bearings, the shaft can whip from {whip}. {turning}",
        length=Amount(length_mm, "mm"),
        whip=Amount(whip_rpm, "rpm"),
        turning=turning,
    )
    legend.append(Key(canvas.INK, text("Your application")))
    return plot.chart(text("Shaft speed over length"), description, legend)
