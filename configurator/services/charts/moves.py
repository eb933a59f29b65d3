"""Position, speed and torque over a list of moves, one above the other under the moves' names."""

from collections.abc import Sequence
from itertools import accumulate
from typing import NamedTuple

import numpy as np

from configurator.services.charts import canvas
from configurator.services.charts.canvas import (
    LETTER_WIDTH,
    LINE_HEIGHT,
    Axis,
    Canvas,
    Chart,
    Key,
    polyline,
)
from configurator.sizing.axis.cycle import Cycle
from configurator.sizing.axis.cycle_curves import curves_of
from configurator.sizing.basics.text import Amount, Text, text
from configurator.sizing.formulas import Array
from configurator.sizing.motion_plan import PlannedMove

_LEFT, _RIGHT_MARGIN, _PANEL, _CAPTION = 46, 8, 84, 24
_MOST_LINES_OF_NAMES = 3
_NAME_LENGTHS = (40, 14, 8, 0)
_LONGEST_DRAWN_PAUSE = 0.25
"""In times the moves and dwells, which a longer pause would leave too little room."""
_MOVE_TINT = "#eaf3fc"


def moves_chart(cycle: Cycle, width: float) -> Chart:
    cycle = cycle.hardest_load
    curves, plan = curves_of(cycle), [move.plan for move in cycle.moves]
    time = Axis(
        text("Time"), "s", 0, min(cycle.period_s, (1 + _LONGEST_DRAWN_PAUSE) * cycle.busy_s)
    )
    picture = _Picture(width, time, plan)
    picture.panel(text("Position"), "mm", curves.times_s, curves.positions_mm)
    picture.panel(text("Travel speed"), "m/s", curves.times_s, curves.speeds_m_s)
    torques_ncm, rms_ncm = 100 * curves.torques_nm, 100 * cycle.rms_nm
    picture.panel(text("Torque at the shaft"), "Ncm", curves.times_s, torques_ncm, rms_ncm)
    picture.time_axis()
    legend = [Key(_MOVE_TINT, text("Moving")), Key(canvas.INK, text("RMS torque"))]
    return picture.chart(text("One cycle over time"), _description(cycle, time.high), legend)


def _description(cycle: Cycle, drawn_s: float) -> Text:
    busy, pause = Amount(cycle.busy_s, "s"), Amount(cycle.pause_s, "s")
    if not round(cycle.pause_s, 9):
        return text("The moves and their dwells take {busy}, without a pause.", busy=busy)
    times = text(
        "The moves and their dwells take {busy}, and the pause {pause}.", busy=busy, pause=pause
    )
    if drawn_s < cycle.period_s:
        return text("{times} The chart shows the start of the pause.", times=times)
    return times


def _shortened(move: PlannedMove, letters: int) -> str:
    name = move.name if len(move.name) <= letters else move.name[: letters - 1].rstrip() + "…"
    return f"{move.number} {name}".strip() if letters else str(move.number)


class _Place(NamedTuple):
    name: str
    left: float
    mark: float
    """Where its move starts. Near the right edge, the name begins before that."""
    level: int


class _Picture(Canvas):
    """It grows downwards with each part that is drawn."""

    def __init__(self, width: float, time: Axis, plan: Sequence[PlannedMove]) -> None:
        super().__init__(width, 0)
        self.time, self.right = time, width - _RIGHT_MARGIN
        starts_s = list(accumulate((m.time_s + m.dwell_s for m in plan[:-1]), initial=0.0))
        self.starts = self._xs(np.array(starts_s)).tolist()
        self.ends = self._xs(np.add(starts_s, [move.time_s for move in plan])).tolist()
        self._names(plan)

    def _xs(self, times_s: Array) -> Array:
        return _LEFT + self.time.share(times_s) * (self.right - _LEFT)

    def _names(self, plan: Sequence[PlannedMove]) -> None:
        """Where the names find no room, the numbers stand alone. The table of moves has both."""
        for letters in _NAME_LENGTHS:
            places = self._places([_shortened(move, letters) for move in plan])
            if len(places) == len(plan):
                break
        lines = 1 + max(place.level for place in places)
        self.height = LINE_HEIGHT * lines + 6
        for name, left, mark, level in places:
            y = LINE_HEIGHT * (lines - level) - 4
            self.label(left + 3, y, name, "start", canvas.INK)
            top = y - 10 if left == mark else y + 3
            self.path(f"M{mark:.1f} {top}V{self.height + _CAPTION}", canvas.STEEL)

    def _places(self, names: list[str]) -> list[_Place]:
        """Returns those that fit. A name stands above each later one that it reaches."""
        places: list[_Place] = []
        for name, mark in reversed(list(zip(names, self.starts, strict=True))):
            width = 5 + len(name) * LETTER_WIDTH
            left = min(mark, self.width - width)
            reached = [place for place in places if place.left < left + width]
            level = 1 + max((place.level for place in reached), default=-1)
            crosses_a_name = any(place.left < mark for place in reached)
            if level < _MOST_LINES_OF_NAMES and left >= 0 and not crosses_a_name:
                places.append(_Place(name, left, mark, level))
        return places

    def panel(
        self, title: Text, unit: str, times_s: Array, values: Array, level: float | None = None
    ) -> None:
        low, high = min(values.min(), 0), max(values.max(), level or 0)
        margin = 0.1 * (high - low) or 1
        axis = Axis(title, unit, low - margin, high + margin)
        top = self.height + _CAPTION
        self.height = bottom = top + _PANEL

        def ys(values: Array | float) -> Array:
            return bottom - axis.share(np.asarray(values)) * _PANEL

        bands = zip(self.starts, self.ends, strict=True)
        self.path("".join(canvas.box(x, top, end - x, _PANEL) for x, end in bands), fill=_MOVE_TINT)
        self.path("".join(f"M{x:.1f} {top}V{bottom}" for x in self.starts), canvas.STEEL)
        ticks = axis.ticks()
        self.path("".join(f"M{_LEFT} {ys(v):.1f}H{self.right}" for v, _ in ticks), canvas.GRID)
        for value, shown in ticks:
            self.label(_LEFT - 6, float(ys(value)) + 4, shown, "end")
        self.path(f"M{_LEFT} {top}V{bottom}H{self.right}", canvas.MUTED)
        self.rect(0, top - 19, len(axis.caption) * LETTER_WIDTH + 6, 16, "#fff")
        self.label(2, top - 7, axis.caption, "start")
        if level is not None:
            self.path(f"M{_LEFT} {ys(level):.1f}H{self.right}", canvas.INK, dashed=True)
        self.path(polyline(self._xs(times_s), ys(values)), canvas.ACCENT, width=1.8)

    def time_axis(self) -> None:
        for value, shown in self.time.ticks(most=self.width / 70):
            x = float(self._xs(np.asarray(value)))
            self.path(f"M{x:.1f} {self.height}v4", canvas.MUTED)
            self.label(x, self.height + 16, shown)
        self.label(self.right, self.height + 32, self.time.caption, "end")
        self.height += 36
