"""Position, speed and torque over one cycle, as points close enough to be joined by lines."""

from functools import lru_cache
from typing import NamedTuple

import numpy as np

from configurator.sizing.axis.cycle import Cycle
from configurator.sizing.formulas import Array
from configurator.sizing.formulas.motion import ramp_peak_factor


class Curves(NamedTuple):
    """One direction is positive for all moves: out or up. A jump has two points at one time."""

    times_s: Array
    positions_mm: Array
    """From where the cycle starts."""
    speeds_m_s: Array
    torques_nm: Array


@lru_cache(maxsize=16)
def _ramp(smoothing: float) -> tuple[Array, Array, Array, Array]:
    """Returns time, acceleration, speed and travel of a start to the speed 1 within the time 1."""
    edge = smoothing / 2
    times = np.unique([*np.linspace(0, 1, 9), edge, 1 - edge])
    rises = np.minimum(np.minimum(times, 1 - times), edge) / edge if edge else np.ones_like(times)
    accelerations = ramp_peak_factor(smoothing) * rises

    def summed(rates: Array) -> Array:
        return np.append(0, np.cumsum(np.diff(times) * (rates[1:] + rates[:-1]) / 2))

    speeds = summed(accelerations)
    return times, accelerations, speeds, summed(speeds)


def curves_of(cycle: Cycle) -> Curves:
    """Returns those of the full load."""
    parts: list[Array] = []
    start_s = start_mm = 0.0
    for move in cycle.moves:
        plan, way = move.plan, move.plan.direction
        times, accelerations, speeds, travels = _ramp(plan.smoothing)
        times_s, travels_mm = plan.ramp_s * times, 1000 * plan.speed_m_s * plan.ramp_s * travels
        moving = [
            start_s + np.append(times_s, plan.time_s - times_s[::-1]),
            start_mm + way * np.append(travels_mm, plan.length_mm - travels_mm[::-1]),
            way * plan.speed_m_s * np.append(speeds, speeds[::-1]),
            way * (move.steady_nm + move.inertial_nm() * np.append(accelerations, -accelerations)),
        ]
        # The run lies between the two ramps, with the steady torque at both its ends.
        run = np.array(moving)[:, [len(times) - 1, len(times)]]
        run[3] = way * move.steady_nm
        parts.append(np.insert(moving, [len(times)] * 2, run, axis=1))
        start_s, start_mm = start_s + plan.time_s, start_mm + way * plan.length_mm
        parts += _rest(start_s, plan.dwell_s, start_mm, move.load.weight_nm)
        start_s += plan.dwell_s
    parts += _rest(start_s, cycle.pause_s, start_mm, cycle.weight_nm)
    return Curves(*np.concatenate(parts, axis=1))


def _rest(start_s: float, time_s: float, position_mm: float, torque_nm: float) -> list[Array]:
    points = [(start_s + share * time_s, position_mm, 0, torque_nm) for share in (0, 1)]
    return [np.array(points).T] if time_s else []
