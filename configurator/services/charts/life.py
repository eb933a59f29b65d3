"""Life over set thrust: what a lower setting gains, and where the unit would slip."""

import numpy as np

from configurator.services.charts import canvas
from configurator.services.charts.canvas import Axis, Chart, Key, Plot, polyline
from configurator.sizing.basics.text import Amount, text
from configurator.sizing.candidate import Candidate
from configurator.sizing.formulas.life import life_h, thrust_for_life_n

_LONGEST_DRAWN_H = 1e15


def life_chart(candidate: Candidate) -> Chart | None:
    case, duty = candidate.case, candidate.case.duty
    rated_n, factor = case.unit.rated_thrust_n, case.unit.radial_load_factor
    if rated_n is None or factor is None or not duty.life_h < _LONGEST_DRAWN_H:
        return None
    rating_n, speed_rpm, wanted_h = (
        duty.load_rating_n,
        duty.mean_speed_rpm,
        float(case.app.wanted_life_h or 0),
    )
    needed_n = duty.least_thrust_n / (case.units * duty.thrust_factor)
    shortest_h = float(life_h(rating_n, factor, rated_n, speed_rpm))
    marks_h = [duty.life_h, float(np.clip(wanted_h or duty.life_h, 1e-3, _LONGEST_DRAWN_H))]
    low_h, high_h = min(shortest_h, *marks_h) / 2, max(100 * shortest_h, 3 * max(marks_h))
    plot = Plot(
        Axis(text("Set thrust per unit"), "N", 0, 1.08 * max(rated_n, needed_n)),
        Axis(text("Life"), "h", low_h, high_h, is_log=True),
    )
    plot.axes()
    plot.rect(
        plot.LEFT,
        plot.TOP,
        plot.x(needed_n) - plot.LEFT,
        plot.BOTTOM - plot.TOP,
        canvas.DANGER_TINT,
    )
    thrusts_n = np.geomspace(thrust_for_life_n(rating_n, factor, high_h, speed_rpm), rated_n, 30)
    lives_h = np.asarray(life_h(rating_n, factor, thrusts_n, speed_rpm))
    plot.path(polyline(plot.xs(thrusts_n), plot.ys(lives_h)), canvas.ACCENT, width=2)
    legend = [
        Key(canvas.ACCENT, text("Life")),
        Key(canvas.DANGER_TINT, text("Below the required thrust")),
    ]
    if wanted_h:
        plot.level(wanted_h, canvas.DANGER)
        legend.append(Key(canvas.DANGER, text("Wanted life")))
    plot.dot(plot.x(duty.set_thrust_n), plot.y(duty.life_h))
    description = text(
        "Set to {thrust}, the rings last {life}. Half the thrust gives eight times the life.",
        thrust=Amount(duty.set_thrust_n, "N"),
        life=case.life(duty.life_h),
    )
    legend.append(Key(canvas.INK, text("Your application")))
    return plot.chart(text("Life over set thrust"), description, legend)
