"""Load over speed, coloured by the type that would be recommended there."""

from itertools import groupby

import numpy as np

from configurator.services.charts import canvas
from configurator.services.charts.canvas import Axis, Chart, Key, Plot, box
from configurator.sizing.asking.answers import questions_for
from configurator.sizing.basics.text import Amount, text
from configurator.sizing.formulas import Array
from configurator.sizing.selection import Selection
from configurator.sizing.what_if.sweeps import current_value, type_map

_ROWS, _COLUMNS = 22, 26
# Neighbours differ in both hue and lightness, so that they stay apart for every eye.
_COLOURS = (
    "#cfe4f9", "#3fa99c", "#f0cf85", "#2f7dd1", "#b9e3dd",
    "#8a72c4", "#f3c1b0", "#17695f", "#9cc5ee", "#a8681c",
)  # fmt: skip


def can_be_mapped(selection: Selection) -> bool:
    return any(c.unit.mass_kg and not c.unit.retired for c in selection.ranked)


def map_chart(selection: Selection) -> Chart | None:
    app, family = selection.application.with_speed_stated(), selection.family
    if not can_be_mapped(selection):
        return None
    speed_question = questions_for(family, app.answers)[app.speed_question]
    speed_m_s = current_value(app, speed_question.name) or 0.0
    mass_axis = Axis(text("Mass to move"), "kg", *_around(max(app.mass_kg, 0.1), 30), True)
    speed_axis = Axis(speed_question.label, "m/s", *_around(speed_m_s, 8), True)
    swept = type_map(app, family, _centres(mass_axis, _ROWS), _centres(speed_axis, _COLUMNS))
    shown = sorted(set(swept.winners.ravel().tolist()) - {-1})
    if not shown:
        return None

    plot = Plot(speed_axis, mass_axis)
    width, height = (plot.RIGHT - plot.LEFT) / _COLUMNS, (plot.BOTTOM - plot.TOP) / _ROWS
    cells: dict[int, list[str]] = {}
    for row, winners in enumerate(swept.winners.tolist()):
        column = 0
        for winner, run in groupby(winners):
            count, top = len(list(run)), plot.BOTTOM - (row + 1) * height
            cells.setdefault(winner, []).append(
                box(plot.LEFT + column * width, top, count * width, height)
            )
            column += count
    legend = []
    for position, index in enumerate(shown):
        colour = _COLOURS[position % len(_COLOURS)]
        plot.path("".join(cells[index]), colour, colour, width=0.4)
        legend.append(Key(colour, swept.types[index].name))
    if -1 in cells:
        legend.append(Key("#fff", text("No recommendation")))
    plot.axes(grid="none")
    plot.dot(plot.x(speed_m_s), plot.y(app.mass_kg))
    description = text(
        "The recommended type for other masses and speeds around your {mass} at {speed}, with "
        "all other answers kept.",
        mass=Amount(app.mass_kg, "kg"),
        speed=Amount(speed_m_s, "m/s"),
    )
    legend.append(Key(canvas.INK, text("Your application")))
    return plot.chart(text("Types over load and speed"), description, legend)


def _around(value: float, factor: float) -> tuple[float, float]:
    return value / factor, value * factor


def _centres(axis: Axis, count: int) -> Array:
    edges = np.geomspace(axis.low, axis.high, count + 1)
    return np.sqrt(edges[:-1] * edges[1:])
