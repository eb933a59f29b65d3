"""What we ask about a list of moves. Their members are numbered from 1: `moves.2.time_s`."""

import re
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import replace
from functools import cache

from configurator.sizing.asking.common_questions import LENGTH_LIMITS_MM, SPEED
from configurator.sizing.basics.text import Sayable, Text, exact, text
from configurator.sizing.motion_plan import GivenMove, covered_mm
from configurator.sizing.questions import Answers, Kind, Question

FEWEST_MOVES, MOST_MOVES = 2, 12
LARGEST_GAP_MM = 0.01
"""Between where the moves end and where they began."""
_SHORTEST_MM = 0.001
_MEMBER = re.compile(r"moves\.([1-9][0-9]?)\.([a-z_]+)")

MOVES = Question(
    "moves",
    text("The moves of one cycle"),
    text(
        "In their order, and in place of one speed. Their distances must add up to 0. Each move "
        "needs a speed or a time."
    ),
    Kind.MOVES,
    limits=(FEWEST_MOVES, MOST_MOVES),
)
MEMBERS = (
    Question("name", text("Name"), kind=Kind.TEXT, limits=(0, 40)),
    Question(
        "distance_mm",
        text("Distance"),
        text("Positive going out or up, and negative coming back."),
        unit="mm",
        limits=(-LENGTH_LIMITS_MM[1], LENGTH_LIMITS_MM[1]),
        required=True,
    ),
    Question("speed_m_s", text("Speed"), unit="m/s", limits=SPEED.limits),
    Question(
        "time_s",
        text("Time"),
        text("In place of the speed: from rest to rest, without the dwell."),
        unit="s",
        limits=(0.002, 1_000_000),
    ),
    Question(
        "force_n",
        text("Process force"),
        text("It opposes this move, adds to the extra force, and ends before the dwell."),
        unit="N",
        limits=(0, 100_000),
    ),
    Question(
        "added_mass_kg",
        text("Added mass"),
        text("It comes on top of the mass to move, in this move and its dwell."),
        unit="kg",
        limits=(0, 10_000),
    ),
    Question(
        "dwell_s",
        text("Dwell"),
        text("The wait after this move."),
        unit="s",
        limits=(0, 1_000_000),
    ),
    Question(
        "acceleration_time_s",
        text("Ramp"),
        text("This move's own time to start or stop."),
        unit="s",
        limits=(0.001, 600),
    ),
)
_MEMBER_NAMES = frozenset(member.name for member in MEMBERS)


def member_name(number: int, member: str) -> str:
    return f"moves.{number}.{member}"


def move_and_member(name: str) -> tuple[int, str] | None:
    """Returns both parts of a name such as `moves.2.time_s`, or None for any other name."""
    match = _MEMBER.fullmatch(name)
    return (int(match[1]), match[2]) if match and match[2] in _MEMBER_NAMES else None


def count_moves(names: Iterable[str]) -> int:
    """Returns the highest number of a move among these names, or 0."""
    found = (move_and_member(name) for name in names if name.startswith("moves."))
    return max((each[0] for each in found if each), default=0)


def without_move_names(answers: Answers) -> Answers:
    """Returns the answers without the user's own words, which change no figure."""
    return {name: value for name, value in answers.items() if not name.endswith(".name")}


@cache
def move_questions(count: int) -> Mapping[str, Question]:
    """Returns the questions of that many moves, by their numbered names."""
    return {
        member_name(number, member.name): replace(
            member,
            name=member_name(number, member.name),
            label=text("{member} of move {number}", member=member.label, number=number),
        )
        for number in range(1, count + 1)
        for member in MEMBERS
    }


def wrong_count(count: int) -> Text | None:
    if count > MOST_MOVES:
        return text(
            "A cycle can have {most} moves at most, and this one has {count}. Join moves that go "
            "the same way, at their highest speed, force and mass. The RMS torque is then an "
            "estimate.",
            most=MOST_MOVES,
            count=count,
        )
    if count < FEWEST_MOVES:
        return text("A cycle needs at least two moves. Add the return to the start.")
    return None


def too_little_time(time_s: float | None, ramp_s: float | None) -> Text | None:
    """Returns the problem of a move that is over before it has started and braked."""
    if not (time_s and ramp_s and time_s < 2 * ramp_s):
        return None
    return text(
        "Starting and braking alone take {least}. Allow at least that, or start and stop "
        "within {ramp}.",
        least=exact(2 * ramp_s, "s"),
        ramp=exact(time_s / 2, "s"),
    )


def way_back_mm(distances_mm: Iterable[float]) -> float:
    """Returns the distance that brings these moves back to their start, or 0 if they end there."""
    gap_mm = round(sum(distances_mm), 9)
    return -gap_mm if abs(gap_mm) > LARGEST_GAP_MM else 0.0


def move_conflicts(answers: Answers, given: set[str]) -> Iterator[tuple[str, Text]]:
    distances_mm = []
    for number in range(1, count_moves(answers) + 1):
        distance, speed, time, ramp = (
            member_name(number, member)
            for member in ("distance_mm", "speed_m_s", "time_s", "acceleration_time_s")
        )
        if (distance_mm := answers[distance]) is not None and abs(distance_mm) < _SHORTEST_MM:
            yield (
                distance,
                text("A move needs a distance. For a wait, enter a dwell in the move before."),
            )
            distance_mm = None
        distances_mm.append(distance_mm)
        if given >= {speed, time}:
            yield time, text("Give the speed or the time of this move, not both.")
        elif not given & {speed, time}:
            yield speed, text("Give the speed or the time of this move.")
        ramp_s = answers[ramp if ramp in given else "acceleration_time_s"]
        if problem := too_little_time(answers[time], ramp_s):
            yield time, problem
    if distances_mm and None not in distances_mm:
        yield from _path_conflicts(distances_mm, answers["stroke_mm"])


def _path_conflicts(
    distances_mm: list[float], stroke_mm: float | None
) -> Iterator[tuple[str, Text]]:
    range_mm = covered_mm(distances_mm)
    if back_mm := way_back_mm(distances_mm):
        problem = text(
            "The moves end {gap} from their start. Add a move of {back}, or change a distance.",
            gap=exact(abs(back_mm), "mm"),
            back=exact(back_mm, "mm"),
        )
        yield MOVES.name, problem
    elif range_mm > LENGTH_LIMITS_MM[1]:
        problem = text(
            "The moves cover {range}, and we size strokes up to {most}.",
            range=exact(range_mm, "mm"),
            most=exact(LENGTH_LIMITS_MM[1], "mm"),
        )
        yield MOVES.name, problem
    elif stroke_mm is not None and stroke_mm < range_mm - LARGEST_GAP_MM:
        problem = text(
            "The moves cover {range}. Give at least that, or leave the stroke out.",
            range=exact(range_mm, "mm"),
        )
        yield "stroke_mm", problem


def move_in_words(move: GivenMove) -> Sayable:
    """Returns all that was said of a move but its name."""
    distance = exact(move.distance_mm, "mm")
    if move.speed_m_s is None:
        way = text("{distance} within {time}", distance=distance, time=exact(move.time_s, "s"))
    else:
        way = text("{distance} at {speed}", distance=distance, speed=exact(move.speed_m_s, "m/s"))
    others = (
        (move.force_n, text("against {force}", force=exact(move.force_n, "N"))),
        (move.added_mass_kg, text("with {mass} more", mass=exact(move.added_mass_kg, "kg"))),
        (move.acceleration_time_s, text("ramp {time}", time=exact(move.acceleration_time_s, "s"))),
        (move.dwell_s, text("dwell {time}", time=exact(move.dwell_s, "s"))),
    )
    return [way, *(words for figure, words in others if figure)]
