"""The moves of one cycle, before any unit is tried. Out and back is the simplest list of them.

As in a swept application, an array may stand in place of a figure.
"""

from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass, field
from itertools import accumulate
from typing import Any, TypeVar

from configurator.sizing.basics.status import TOLERANCE
from configurator.sizing.basics.text import Sayable, Text, text
from configurator.sizing.formulas import motion

_Item = TypeVar("_Item")
_MOST_NAMED = 2


@dataclass(frozen=True, kw_only=True)
class GivenMove:
    """One row of the answer `moves`."""

    distance_mm: float
    speed_m_s: float | None = None
    time_s: float | None = None
    acceleration_time_s: float | None = None
    force_n: float | None = None
    added_mass_kg: float | None = None
    dwell_s: float | None = None
    name: str = ""

    def planned(self, number: int, ramp_s: float, smoothing: float) -> "PlannedMove":
        """Returns it with the gaps filled in. `ramp_s` is for a move without its own."""
        ramp_s = _or(self.acceleration_time_s, ramp_s)
        speed_m_s: Any = self.speed_m_s
        if speed_m_s is None:
            assert self.time_s is not None
            speed_m_s = motion.speed_for_move_m_s(abs(self.distance_mm), self.time_s, ramp_s)
        return PlannedMove(
            number,
            1 if self.distance_mm > 0 else -1,
            abs(self.distance_mm),
            speed_m_s,
            ramp_s,
            smoothing,
            _or(self.force_n, 0.0),
            self.added_mass_kg,
            _or(self.dwell_s, 0.0),
            self.name,
        )


def _or(figure: float | None, otherwise: float) -> float:
    return otherwise if figure is None else figure


@dataclass(slots=True)
class PlannedMove:
    number: int
    direction: int
    """1 going out or up, and −1 coming back."""
    length_mm: float
    speed_m_s: float
    ramp_s: float
    smoothing: float = 0.0
    force_n: float = 0.0
    """It opposes the move, and ends before the dwell."""
    added_mass_kg: float | None = None
    dwell_s: float = 0.0
    name: str = ""
    time_s: float = field(init=False)
    """From rest to rest, without the dwell."""

    def __post_init__(self) -> None:
        time_s: Any = motion.move_time_s(self.length_mm, self.speed_m_s, self.ramp_s)
        self.time_s = time_s

    @property
    def peak_factor(self) -> float:
        """Its peak acceleration over its mean one."""
        return motion.ramp_peak_factor(self.smoothing)

    @property
    def reaches_its_speed(self) -> bool:
        return self.time_s >= 2 * self.ramp_s * (1 - 1e-9)

    @property
    def label(self) -> Text:
        return move_label(self.number, self.name)


def move_label(number: int, name: str = "") -> Text:
    if name:
        return text("Move {number} ({name})", number=number, name=name)
    return text("Move {number}", number=number)


def _naming(moves: Sequence[PlannedMove], plan: Sequence[PlannedMove]) -> Sayable:
    """Returns these moves of a plan in words, by their numbers alone where they are many."""
    if len(moves) == len(plan):
        return text("Every move")
    if len(moves) > _MOST_NAMED:
        return text("Moves {numbers}", numbers=[move.number for move in moves])
    return [move.label for move in moves]


def during(moves: Sequence[PlannedMove], plan: Sequence[PlannedMove]) -> Text:
    """Returns the same for the middle of a sentence."""
    if len(moves) == len(plan):
        return text("in every move")
    if len(moves) > 1:
        return text("in moves {numbers}", numbers=[move.number for move in moves])
    if name := moves[0].name:
        return text("in move {number} ({name})", number=moves[0].number, name=name)
    return text("in move {number}", number=moves[0].number)


def about(moves: Sequence[PlannedMove], plan: Sequence[PlannedMove], message: Sayable) -> Text:
    """Returns a message that begins with the moves that it means."""
    return text("{label}: {message}", label=_naming(moves, plan), message=message)


def of_move(figure: Sayable, move: PlannedMove) -> Text:
    """Returns a figure's label with the move that it belongs to."""
    return text("{figure}, move {number}", figure=figure, number=move.number)


def out_and_back(
    stroke_mm: Any, speed_m_s: Any, ramp_s: float, smoothing: float = 0.0
) -> list[PlannedMove]:
    return [
        PlannedMove(1, 1, stroke_mm, speed_m_s, ramp_s, smoothing),
        PlannedMove(2, -1, stroke_mm, speed_m_s, ramp_s, smoothing),
    ]


def covered_mm(distances_mm: Iterable[float]) -> float:
    """Returns the range that these moves cover, without the binary noise of their sum.

    >>> covered_mm([100.1, -300.3, 200.2])
    300.3
    """
    positions_mm = list(accumulate(distances_mm, initial=0.0))
    return round(max(positions_mm) - min(positions_mm), 9)


def foremost(items: Sequence[_Item], figure: Callable[[_Item], float]) -> list[_Item]:
    """Returns all that share the largest figure, or none where a figure is not known."""
    figures = [figure(item) for item in items]
    if any(each != each for each in figures):
        return []
    least = (most := max(figures)) - abs(most) * TOLERANCE
    return [item for item, each in zip(items, figures, strict=True) if each >= least]
