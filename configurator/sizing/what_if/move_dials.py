"""What can be changed about a list of moves. A change names the moves that it alters."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np

from configurator.sizing.application import Application
from configurator.sizing.asking.move_questions import MEMBERS, member_name
from configurator.sizing.basics.status import exceeds
from configurator.sizing.basics.text import exact, text
from configurator.sizing.candidate import Candidate
from configurator.sizing.formulas import Array
from configurator.sizing.motion_plan import PlannedMove, about
from configurator.sizing.questions import Answers, Question
from configurator.sizing.what_if.adjustments import BRISKER, FASTER, GENTLER, SLOWER, Dial, Switch

_RAMP = "acceleration_time_s"
MOVE_DIALS = (
    SLOWER,
    FASTER,
    GENTLER,
    BRISKER,
    Dial("force_n", False, lambda to: text("Lower the process force to {to}", to=to)),
    Dial("added_mass_kg", False, lambda to: text("Add {to} at most", to=to)),
    Dial("dwell_s", False, lambda to: text("Shorten the dwell to {to}", to=to)),
)
_MASS_WITHOUT_THE_ADDED = Dial(
    "mass_kg", False, lambda to: text("Move {to} at most, plus what the moves add", to=to)
)


def beside_the_moves(dials: Sequence[Dial], app: Application) -> list[Dial]:
    """Returns those of the other answers' dials that a list of moves leaves their meaning."""
    if not app.moves:
        return list(dials)
    replaced = {_RAMP} if "stroke_mm" in app.answers else {_RAMP, "stroke_mm"}
    return [
        _MASS_WITHOUT_THE_ADDED if dial.question == "mass_kg" and app.most_added_kg else dial
        for dial in dials
        if dial.question not in replaced
    ]


@dataclass(frozen=True)
class MoveBound:
    """A dial as a bound on some moves: each of them that lies beyond a value is brought to it."""

    dial: Dial
    app: Application
    moves: Sequence[PlannedMove]

    @property
    def question(self) -> Question:
        return next(member for member in MEMBERS if member.name == self.dial.question)

    def _now(self, move: PlannedMove) -> float:
        name = self.dial.question
        return float((move.ramp_s if name == _RAMP else getattr(move, name)) or 0)

    @property
    def start(self) -> float:
        """The bound that changes nothing."""
        return (min if self.dial.upward else max)(map(self._now, self.moves))

    def swept(self, values: Array) -> Application:
        hold: Any = np.maximum if self.dial.upward else np.minimum
        held = {move.number: hold(self._now(move), values) for move in self.moves}
        return self.app.with_moves(self.dial.question, held)

    def beyond(self, value: float) -> list[PlannedMove]:
        """Returns the moves that this bound alters."""
        if self.dial.upward:
            return [move for move in self.moves if exceeds(value, self._now(move))]
        return [move for move in self.moves if exceeds(self._now(move), value)]

    def switch(self, value: float) -> Switch:
        altered = self.beyond(value)
        answers: Answers = {member_name(m.number, self.dial.question): value for m in altered}
        if self.dial.question == "speed_m_s":
            answers |= {member_name(move.number, "time_s"): None for move in altered}
        wording = self.dial.wording(exact(value, self.question.unit))
        return Switch(about(altered, self.app.plan, wording), answers)


def move_bounds(dial: Dial, nearest: Candidate) -> Iterator[MoveBound]:
    """Yields the bound on each set of moves to which one of the checks objects, then on all.

    A bound on all may mend one move and spoil another.
    """
    case, plan = nearest.case, nearest.case.app.plan
    objections = (finding for finding in nearest.findings if finding.status is nearest.verdict)
    sets = [
        [move for move in plan if not move.reaches_its_speed],
        *(finding.rule.deciding_moves(case, finding.value) for finding in objections),
        plan,
    ]
    for moves in {tuple(move.number for move in each): each for each in sets if each}.values():
        if (bound := MoveBound(dial, case.app, moves)).start:
            yield bound
