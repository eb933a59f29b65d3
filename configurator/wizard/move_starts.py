"""Common cycles to start the table of moves from. Their figures are examples."""

from collections.abc import Callable
from dataclasses import dataclass

from configurator.services.addresses import spelled
from configurator.services.language.wording import current_wording
from configurator.sizing.basics.text import Text, text
from configurator.sizing.questions import Answers
from configurator.sizing.what_if.sweeps import tidy_value
from configurator.wizard.spelling import Spelled

_STROKE_MM, _SPEED_M_S = 400, 0.2
"""Where the table does not have them yet."""
_STEPS = 3


def named(name: Text) -> str:
    """Returns a move's name in the visitor's language. From then on it is their own text."""
    return current_wording().say(name)


def there_and_back(is_inclined: bool) -> list[str]:
    names = (text("Up"), text("Down")) if is_inclined else (text("Out"), text("Return"))
    return [named(name) for name in names]


def _round(value: float, metric_unit: str, digits: int = 1) -> float:
    """Returns it round in the unit that the visitor reads."""
    unit = current_wording().unit(metric_unit)
    return unit.to_metric(float(f"{unit.from_metric(value):.{digits}g}"))


def _feed(stroke_mm: float, speed_m_s: float, is_inclined: bool) -> list[Answers]:
    feed_mm = _round(stroke_mm / 8, "mm")
    work = {"speed_m_s": _round(speed_m_s / 10, "m/s"), "force_n": _round(100, "N"), "dwell_s": 1}
    return [
        {"name": named(text("Approach")), "distance_mm": stroke_mm - feed_mm},
        {"name": named(text("Feed")), "distance_mm": feed_mm, **work},
        {"name": named(text("Return")), "distance_mm": -stroke_mm},
    ]


def _carry(stroke_mm: float, speed_m_s: float, is_inclined: bool) -> list[Answers]:
    there, back = there_and_back(is_inclined)
    return [
        {"name": there, "distance_mm": stroke_mm, "added_mass_kg": _round(5, "kg"), "dwell_s": 1},
        {"name": back, "distance_mm": -stroke_mm, "dwell_s": 1},
    ]


def _index(stroke_mm: float, speed_m_s: float, is_inclined: bool) -> list[Answers]:
    step_mm = _round(stroke_mm / _STEPS, "mm", 2)
    lengths_mm = [step_mm] * (_STEPS - 1) + [stroke_mm - (_STEPS - 1) * step_mm]
    steps = [{"name": named(text("Index")), "distance_mm": mm, "dwell_s": 1} for mm in lengths_mm]
    return [*steps, {"name": named(text("Return")), "distance_mm": -stroke_mm}]


@dataclass(frozen=True)
class Start:
    label: Text
    moves: Callable[[float, float, bool], list[Answers]]
    inclined_label: Text | None = None

    def rows(self, stroke_mm: float, speed_m_s: float | None, is_inclined: bool) -> list[Spelled]:
        """Returns them over this stroke, and at this speed where a move has no other."""
        speed_m_s = speed_m_s or _round(_SPEED_M_S, "m/s")
        moves = self.moves(stroke_mm or _round(_STROKE_MM, "mm", 2), speed_m_s, is_inclined)
        return [
            {
                member: value if isinstance(value, str) else spelled(tidy_value(value))
                for member, value in ({"speed_m_s": speed_m_s} | move).items()
            }
            for move in moves
        ]


STARTS = {
    "feed": Start(text("Approach, feed and return"), _feed),
    "carry": Start(text("Out loaded, back empty"), _carry, text("Up loaded, down empty")),
    "index": Start(text("Three steps and return"), _index),
}
