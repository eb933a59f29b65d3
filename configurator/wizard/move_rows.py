"""The table of moves as an address holds it, and what its buttons do to it.

An address has a row for each number among its `moves.N.…`. Where the last rows are still empty,
`moves` says how many there are.
"""

from collections.abc import Iterable
from typing import NamedTuple, TypeAlias

from configurator.services.addresses import spelled
from configurator.sizing.asking.move_questions import (
    FEWEST_MOVES,
    MEMBERS,
    MOST_MOVES,
    MOVES,
    count_moves,
    member_name,
    way_back_mm,
)
from configurator.sizing.basics.text import text
from configurator.sizing.formulas.motion import speed_for_move_m_s
from configurator.sizing.motion_plan import covered_mm
from configurator.sizing.questions import RefusedError
from configurator.wizard.move_starts import STARTS, named, there_and_back
from configurator.wizard.spelling import DRAFT, Spelled, value_of

_Rows: TypeAlias = list[Spelled]
_SPELLINGS = [member.name + ending for member in MEMBERS for ending in ("", DRAFT)]
PACES = {"speed_m_s": "speed_m_s", "move_time_s": "time_s"}
"""By question, the member of a move that takes its place."""
_BY_NAME = {member.name: member for member in MEMBERS}


def highest_row(names: Iterable[str]) -> int:
    return count_moves(name.removesuffix(DRAFT) for name in names)


def row_count(answers: Spelled) -> int:
    """Returns 0 where the table is closed."""
    stated = answers.get(MOVES.name, "0")
    is_a_count = stated.isdecimal() and len(stated) <= 2
    return max(highest_row(answers), int(stated) if is_a_count else FEWEST_MOVES)


def _rows(answers: Spelled) -> _Rows:
    return [
        {key: answers[name] for key in _SPELLINGS if (name := member_name(number, key)) in answers}
        for number in range(1, row_count(answers) + 1)
    ]


def _put(rows: _Rows, answers: Spelled) -> None:
    for name in [name for name in answers if name.partition(".")[0] == MOVES.name]:
        del answers[name]
    for number, row in enumerate(rows, 1):
        answers |= {member_name(number, key): row[key] for key in _SPELLINGS if key in row}
    if rows and not rows[-1]:
        answers[MOVES.name] = str(len(rows))


def tidy(answers: Spelled) -> None:
    """Drops the count of rows that a form sends, unless the address needs it."""
    if MOVES.name in answers:
        _put(_rows(answers), answers)


def _figure(row: Spelled, member: str) -> float | None:
    """Returns None for one that is missing or wrong."""
    try:
        value = value_of(_BY_NAME[member], row)
        return None if value is None else float(_BY_NAME[member].clean(value))
    except RefusedError:
        return None


def _stroke_mm(answers: Spelled) -> float:
    """Returns 0 for one that is missing or wrong."""
    return max(_figure({"distance_mm": answers.get("stroke_mm", "0")}, "distance_mm") or 0, 0)


def _distances_mm(rows: _Rows) -> list[float]:
    """Returns none unless every row that is begun has one."""
    distances_mm = [_figure(row, "distance_mm") or 0 for row in rows if row]
    return distances_mm if all(distances_mm) else []


def _top_speed_m_s(rows: _Rows, answers: Spelled) -> float | None:
    speeds_m_s = []
    for row in rows:
        distance_mm, time_s = _figure(row, "distance_mm"), _figure(row, "time_s")
        ramp_s = _figure(row, "acceleration_time_s") or _figure(answers, "acceleration_time_s")
        if speed_m_s := _figure(row, "speed_m_s"):
            speeds_m_s.append(speed_m_s)
        elif distance_mm and time_s and ramp_s and time_s > ramp_s:
            speeds_m_s.append(float(f"{speed_for_move_m_s(abs(distance_mm), time_s, ramp_s):.3g}"))
    return max(speeds_m_s, default=None)


class Closing(NamedTuple):
    """The two ways to make the moves end at their start. Each is 0 where it is not on offer."""

    return_mm: float
    """The distance of one more move."""
    last_mm: float
    """Another distance for the last move, in the direction that it has."""


def closing(answers: Spelled) -> Closing:
    distances_mm = _distances_mm(_rows(answers))
    if not (back_mm := way_back_mm(distances_mm)):
        return Closing(0, 0)
    last_mm = way_back_mm(distances_mm[:-1])
    return Closing(
        back_mm if len(distances_mm) < MOST_MOVES else 0,
        last_mm if last_mm * distances_mm[-1] > 0 else 0,
    )


def edit(answers: Spelled, command: str) -> str:
    """Does what a button of the table asks, such as `up:2`. Returns the id of the place to show."""
    action, _, argument = command.partition(":")
    rows, shown = _rows(answers), 0
    index = next((i for i in range(len(rows)) if str(i + 1) == argument), None)
    speed_m_s, distances_mm = _top_speed_m_s(rows, answers), _distances_mm(rows)
    speed = {"speed_m_s": spelled(speed_m_s)} if speed_m_s else {}
    is_inclined = "incline_deg" in answers
    if action == "open" and not rows:
        rows = _from_the_answers(answers, is_inclined)
    elif action == "close":
        stroke = {"stroke_mm": spelled(covered_mm(distances_mm))} if distances_mm else {}
        answers |= speed | stroke | answers
        rows = []
    elif action == "start" and argument in STARTS:
        stroke_mm = covered_mm(distances_mm) or _stroke_mm(answers)
        rows = STARTS[argument].rows(stroke_mm, speed_m_s, is_inclined)
    elif action == "add" and len(rows) < MOST_MOVES:
        rows.append({})
        shown = len(rows)
    elif action == "return" and (back_mm := closing(answers).return_mm):
        rows = [row for row in rows if row]
        rows.append({"name": named(text("Return")), "distance_mm": spelled(back_mm), **speed})
        shown = len(rows)
    elif action == "fit" and (last_mm := closing(answers).last_mm):
        rows = [row for row in rows if row]
        rows[-1]["distance_mm"], shown = spelled(last_mm), len(rows)
    elif action == "remove" and index is not None and len(rows) > 1:
        del rows[index]
    elif action in ("up", "down") and index is not None:
        other = min(max(index + (1 if action == "down" else -1), 0), len(rows) - 1)
        rows[index], rows[other], shown = rows[other], rows[index], other + 1
    _put(rows, answers)
    return f"move-{shown}" if shown else MOVES.name


def _from_the_answers(answers: Spelled, is_inclined: bool) -> _Rows:
    """Returns out and back. Speed, time and stroke move into it, so that none stands twice."""
    pace = {
        member + ending: answers.pop(name + ending)
        for name, member in PACES.items()
        for ending in ("", DRAFT)
        if name + ending in answers
    }
    rows = [{"name": name, **pace} for name in there_and_back(is_inclined)]
    if stroke_mm := _stroke_mm(answers):
        del answers["stroke_mm"]
        rows[0]["distance_mm"], rows[1]["distance_mm"] = spelled(stroke_mm), spelled(-stroke_mm)
    return rows
