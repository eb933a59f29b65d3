"""The ramp of a drive nut whose user has not given one. It is ours."""

import math

from configurator.sizing.asking.move_questions import count_moves, member_name
from configurator.sizing.questions import Answers

TYPICAL_RAMP_S = 0.2
_SHARE_OF_A_MOVE = 0.25


def assumptions(answers: Answers, given: set[str]) -> Answers:
    times_s = [_time_s(answers["stroke_mm"], answers["speed_m_s"], answers["move_time_s"])]
    for number in range(1, count_moves(answers) + 1):
        if member_name(number, "acceleration_time_s") not in given:
            members = ("distance_mm", "speed_m_s", "time_s")
            times_s.append(_time_s(*(answers[member_name(number, each)] for each in members)))
    ramp_s = min(TYPICAL_RAMP_S, _SHARE_OF_A_MOVE * min(times_s))
    return {"acceleration_time_s": max(float(f"{ramp_s:.2g}"), 0.001)}


def _time_s(distance_mm: float | None, speed_m_s: float | None, time_s: float | None) -> float:
    if distance_mm and speed_m_s:
        return abs(distance_mm) / 1000 / speed_m_s
    return time_s or math.inf
