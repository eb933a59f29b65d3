"""A small SVG builder. Styles are attributes, since page CSS does not reach SVG in a PDF."""

import math
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass

import numpy as np
from django.utils.html import escape
from django.utils.safestring import SafeString, mark_safe

from configurator.services.language.wording import current_wording
from configurator.sizing.basics.text import Sayable
from configurator.sizing.formulas import Array

INK, MUTED, GRID, STEEL = "#16212c", "#55626f", "#e2e7ec", "#b9c3cd"
ACCENT = "#0b5cad"
SIDE_COLOURS = (ACCENT, "#5b9bd9")
BLOCK, OVERTRAVEL = "#8793a0", "#e9b949"
DANGER, DANGER_TINT, CAUTION_TINT = "#b3261e", "#f6d3d0", "#fcefcb"
CAUTION = "#b87d00"
FONT_SIZE, LINE_HEIGHT, LETTER_WIDTH = 12, 16, 6.4
_KEY_COLUMN, _LETTERS_PER_COLUMN = 139, 17


@dataclass(frozen=True)
class Key:
    """One entry of a legend."""

    colour: str
    label: Sayable


@dataclass(frozen=True)
class Chart:
    title: Sayable
    description: Sayable
    """The text alternative: what a reader should take from the picture."""
    svg: SafeString
    legend: list[Key]


class Canvas:
    def __init__(self, width: float, height: float) -> None:
        self.width, self.height = width, height
        self._parts: list[str] = []

    def path(
        self,
        commands: str,
        stroke: str = "none",
        fill: str = "none",
        width: float = 1,
        dashed: bool = False,
    ) -> None:
        dashes = ' stroke-dasharray="5 3"' if dashed else ""
        self._parts.append(
            f'<path d="{commands}" fill="{fill}" stroke="{stroke}" '
            f'stroke-width="{width:.1f}"{dashes}/>'
        )

    def rect(
        self,
        x: float,
        y: float,
        width: float,
        height: float,
        fill: str,
        stroke: str = "none",
        dashed: bool = False,
    ) -> None:
        self.path(box(x, y, width, height), stroke, fill, dashed=dashed)

    @contextmanager
    def turned(self, x: float, y: float, degrees: float) -> Iterator[None]:
        """Draw around this point as the origin, turned anticlockwise."""
        self._parts.append(f'<g transform="translate({x:.1f} {y:.1f}) rotate({0 - degrees:g})">')
        yield
        self._parts.append("</g>")

    @contextmanager
    def sliding(self, times_s: Array, shifts: Array) -> Iterator[None]:
        """Draw what slides along x through these shifts, once a script starts it."""
        period_s = times_s[-1]
        # Rounding must not take a share back, or past 1: a browser would drop the animation.
        rising = np.maximum.accumulate(np.minimum(times_s / period_s, 1))
        shares = ";".join(f"{share:.8f}" for share in rising.tolist())
        values = ";".join(f"{shift:.1f}" for shift in shifts.tolist())
        self._parts.append(
            '<g><animateTransform attributeName="transform" type="translate" begin="indefinite" '
            f'dur="{period_s:.4f}s" repeatCount="indefinite" keyTimes="{shares}" '
            f'values="{values}"/>'
        )
        yield
        self._parts.append("</g>")

    def dot(self, x: float, y: float) -> None:
        self._parts.append(
            f'<circle cx="{x:.1f}" cy="{y:.1f}" r="5.5" fill="{INK}" '
            'stroke="#fff" stroke-width="2"/>'
        )

    def label(
        self, x: float, y: float, what: Sayable, anchor: str = "middle", fill: str = MUTED
    ) -> None:
        self._parts.append(
            f'<text x="{x:.1f}" y="{y:.1f}" text-anchor="{anchor}" fill="{fill}">'
            f"{escape(current_wording().say(what))}</text>"
        )

    def keys(self, keys: Iterable[Key], y: float, x: float = 1, *, stacked: bool = False) -> float:
        """Draws a legend into the picture, and returns the height of its last line."""
        left = x
        for key in keys:
            # In columns, with room for the larger letters that a phone gets.
            letters = len(current_wording().say(key.label))
            width = _KEY_COLUMN * math.ceil(letters / _LETTERS_PER_COLUMN)
            if x > left and (stacked or x + width > self.width):
                x, y = left, y + LINE_HEIGHT
            self.rect(x, y - 9, 9, 9, key.colour)
            self.label(x + 13, y, key.label, "start", INK)
            x += width
        return y

    def chart(self, title: Sayable, description: Sayable, legend: Iterable[Key] = ()) -> Chart:
        svg = (
            f'<svg xmlns="http://www.w3.org/2000/svg" '
            f'viewBox="0 0 {self.width:.0f} {self.height:.0f}" '
            f'role="img" aria-label="{escape(current_wording().say(description))}" '
            f'font-family="Inter, sans-serif" font-size="{FONT_SIZE}">{"".join(self._parts)}</svg>'
        )
        return Chart(title, description, mark_safe(svg), list(legend))


def box(x: float, y: float, width: float, height: float) -> str:
    return f"M{x:.1f} {y:.1f}h{width:.1f}v{height:.1f}h{-width:.1f}z"


def polyline(xs: Array, ys: Array) -> str:
    return "M" + "L".join(f"{x:.1f} {y:.1f}" for x, y in zip(xs.tolist(), ys.tolist(), strict=True))


@dataclass(frozen=True)
class Axis:
    """A range in metric values, with ticks that are round in the reader's unit."""

    title: Sayable
    unit: str
    low: float
    high: float
    is_log: bool = False

    def share(self, values: Array) -> Array:
        """From 0 to 1 along the axis, held at its ends."""
        held = np.clip(values, self.low, self.high)
        if self.is_log:
            return np.asarray(np.log(held / self.low) / math.log(self.high / self.low))
        return np.asarray((held - self.low) / (self.high - self.low))

    def ticks(self, most: float = 5) -> list[tuple[float, str]]:
        wording = current_wording()
        unit = wording.unit(self.unit)
        low, high = self.low / unit.size, self.high / unit.size
        if self.is_log:
            powers = range(math.floor(math.log10(low)), math.ceil(math.log10(high)) + 1)
            factors = (1, 3) if high / low < 200 else (1,)
            shown = [factor * 10.0**power for power in powers for factor in factors]
        else:
            decade = 10.0 ** math.floor(math.log10((high - low) / most))
            steps = (factor * decade for factor in (1, 2, 5, 10))
            step = next(step for step in steps if (high - low) / step <= most + 0.5)
            shown = [step * index for index in range(math.ceil(low / step), int(high / step) + 1)]
        return [(v * unit.size, _tick(v)) for v in shown if low * 0.999 <= v <= high * 1.001]

    @property
    def caption(self) -> str:
        wording = current_wording()
        return f"{wording.say(self.title)} ({wording.unit(self.unit).symbol})"


def _tick(value: float) -> str:
    wording = current_wording()
    return wording.scientific(value) if value >= 1e6 else wording.number(value)


class Plot(Canvas):
    """A canvas with two axes."""

    LEFT, RIGHT, TOP, BOTTOM = 54, 340, 24, 200

    def __init__(self, x_axis: Axis, y_axis: Axis) -> None:
        super().__init__(360, 240)
        self.x_axis, self.y_axis = x_axis, y_axis

    def xs(self, values: Array) -> Array:
        return self.LEFT + self.x_axis.share(values) * (self.RIGHT - self.LEFT)

    def ys(self, values: Array) -> Array:
        return self.BOTTOM - self.y_axis.share(values) * (self.BOTTOM - self.TOP)

    def x(self, value: float) -> float:
        return float(self.xs(np.asarray(value, dtype=np.float64)))

    def y(self, value: float) -> float:
        return float(self.ys(np.asarray(value, dtype=np.float64)))

    def band(self, x_values: Array, lower: Array, upper: Array, fill: str) -> None:
        xs = self.xs(x_values)
        outline = polyline(np.r_[xs, xs[::-1]], np.r_[self.ys(lower), self.ys(upper)[::-1]])
        self.path(outline + "z", fill=fill)

    def level(self, value: float, colour: str) -> None:
        self.path(f"M{self.LEFT} {self.y(value):.1f}H{self.RIGHT}", colour, width=1.5, dashed=True)

    def axes(self, grid: str = GRID) -> None:
        lines = []
        for value, shown in self.x_axis.ticks():
            x = self.x(value)
            lines.append(f"M{x:.1f} {self.TOP}V{self.BOTTOM}")
            self.label(x, self.BOTTOM + 16, shown)
        for value, shown in self.y_axis.ticks():
            y = self.y(value)
            lines.append(f"M{self.LEFT} {y:.1f}H{self.RIGHT}")
            self.label(self.LEFT - 6, y + 4, shown, "end")
        self.path("".join(lines), grid)
        self.path(f"M{self.LEFT} {self.TOP}V{self.BOTTOM}H{self.RIGHT}", MUTED)
        self.label(2, 12, self.y_axis.caption, "start")
        self.label(self.RIGHT, self.BOTTOM + 34, self.x_axis.caption, "end")
