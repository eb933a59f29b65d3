"""Speed and torque over one cycle, out and back."""

from configurator.services.charts import canvas
from configurator.services.charts.canvas import Axis, Chart, Key, Plot, polyline
from configurator.sizing.axis.cycle import Cycle
from configurator.sizing.axis.cycle_curves import curves_of
from configurator.sizing.basics.text import Amount, Text, text

_LONGEST_DRAWN_PAUSE = 3
"""In times the two moves, which a longer pause would squeeze into a line."""


def cycle_charts(cycle: Cycle) -> list[Chart]:
    has_two_loads, cycle = cycle.lightest is not None, cycle.hardest_load
    curves = curves_of(cycle)
    drawn_s = min(cycle.period_s, (1 + _LONGEST_DRAWN_PAUSE) * cycle.busy_s)
    time = Axis(text("Time"), "s", 0, drawn_s)

    top_m_s = 1.2 * cycle.speed_m_s
    speed = Plot(time, Axis(text("Travel speed"), "m/s", -top_m_s, top_m_s))
    speed.axes()
    xs = speed.xs(curves.times_s)
    speed.path(polyline(xs, speed.ys(curves.speeds_m_s)), canvas.ACCENT, width=2)

    torques_ncm = 100 * curves.torques_nm
    margin_ncm = 20 * cycle.peak_nm
    low_ncm = min(torques_ncm.min(), 0) - margin_ncm
    high_ncm = max(torques_ncm.max(), 100 * cycle.rms_nm) + margin_ncm
    torque = Plot(time, Axis(text("Torque at the shaft"), "Ncm", low_ncm, high_ncm))
    torque.axes()
    steps = polyline(xs, torque.ys(torques_ncm))
    torque.level(100 * cycle.rms_nm, canvas.INK)
    torque.path(steps, canvas.ACCENT, width=2)
    torques = text(
        "The peak is {peak}, and the RMS torque {rms}.",
        peak=Amount(100 * cycle.peak_nm, "Ncm"),
        rms=Amount(100 * cycle.rms_nm, "Ncm"),
    )
    if has_two_loads:
        torques = text("Drawn for the load with the higher peak. {torques}", torques=torques)
    return [
        speed.chart(text("Speed over one cycle"), _times(cycle, drawn_s)),
        torque.chart(text("Torque over one cycle"), torques, [Key(canvas.INK, text("RMS torque"))]),
    ]


def _times(cycle: Cycle, drawn_s: float) -> Text:
    move, pause_s = Amount(cycle.move_time_s, "s"), round(cycle.pause_s, 9)
    if not pause_s:
        return text("{move} out, {move} back, no pause.", move=move)
    pause = Amount(pause_s, "s")
    if drawn_s < cycle.period_s:
        return text(
            "{move} out, {move} back, {pause} pause. The chart cuts the pause short.",
            move=move,
            pause=pause,
        )
    return text("{move} out, {move} back, {pause} pause.", move=move, pause=pause)
