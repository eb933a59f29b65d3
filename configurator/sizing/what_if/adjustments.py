"""The answers that a customer could change to make something fit."""

import math
from collections.abc import Callable, Iterator
from dataclasses import dataclass

from configurator.sizing.application import Application
from configurator.sizing.axis.motors import gearing
from configurator.sizing.basics.text import Amount, Text, exact, text
from configurator.sizing.questions import Answers

ASSUMED_FRICTION = 0.1
"""For a carriage that does not exist yet. The offer names it."""


@dataclass(frozen=True)
class Dial:
    """A number to move in one direction."""

    question: str
    upward: bool
    wording: Callable[[Amount], Text]


@dataclass(frozen=True)
class Switch:
    """Answers to set together; None takes one away."""

    description: Text
    answers: Answers


ON_A_CARRIAGE = Switch(
    text(
        "Put the load on a carriage (friction {friction} assumed)", friction=exact(ASSUMED_FRICTION)
    ),
    {"own_carriage": True, "friction_coefficient": ASSUMED_FRICTION},
)


WITH_A_CENTRE_BEARING = Switch(text("Put a bearing between the two nuts"), {"centre_bearing": True})
_ORDINARY_RATIOS = (0.1, 0.125, 0.2, 0.25, 0.4, 0.5, 0.8, 1, 1.5, 2, 3, 4, 5, 7, 10, 20)


def other_gear_ratios(app: Application) -> list[Switch]:
    """Returns tries at gearing the user's motor otherwise, the nearest ratio first."""
    if (own := app.own_motor) is None:
        return []
    return [
        Switch(text("Run your motor {gearing}", gearing=gearing(ratio)), {"motor.ratio": ratio})
        for ratio in sorted(_ORDINARY_RATIOS, key=lambda ratio: abs(math.log(ratio / own[1])))
        if ratio != own[1]
    ]


def _lower(question: str, wording: Callable[[Amount], Text]) -> Dial:
    return Dial(question, False, wording)


def _raise(question: str, wording: Callable[[Amount], Text]) -> Dial:
    return Dial(question, True, wording)


# These four serve one speed and ramp, and those of each move.
SLOWER = _lower("speed_m_s", lambda to: text("Travel at {to} at most", to=to))
FASTER = _raise("speed_m_s", lambda to: text("Travel at {to} at least", to=to))
GENTLER = _raise("acceleration_time_s", lambda to: text("Start and brake over {to}", to=to))
BRISKER = _lower("acceleration_time_s", lambda to: text("Start and brake within {to}", to=to))
COMMON_DIALS = (
    SLOWER,
    _lower("mass_kg", lambda to: text("Move {to} at most", to=to)),
    _lower("extra_force_n", lambda to: text("Lower the extra force to {to}", to=to)),
    _lower("stroke_mm", lambda to: text("Shorten the stroke to {to}", to=to)),
    _lower("shaft_length_mm", lambda to: text("Shorten the shaft to {to}", to=to)),
    _raise("shaft_length_mm", lambda to: text("Lengthen the shaft to {to}", to=to)),
    _lower("min_life_h", lambda to: text("Accept a life of {to}", to=to)),
    _lower("safety_factor", lambda to: text("Lower the safety factor to {to}", to=to)),
    _lower(
        "friction_coefficient", lambda to: text("Lower the friction coefficient to {to}", to=to)
    ),
    _raise("max_thrust_n", lambda to: text("Let it slip at {to}", to=to)),
    _raise("max_sag_mm", lambda to: text("Allow a sag of {to}", to=to)),
    _raise("max_shaft_speed_rpm", lambda to: text("Use a motor that reaches {to}", to=to)),
    _raise("max_shaft_diameter_mm", lambda to: text("Make room for a shaft of {to}", to=to)),
    _raise("max_housing_mm", lambda to: text("Make room for a housing of {to}", to=to)),
)


def common_switches(app: Application) -> Iterator[list[Switch]]:
    """Each list holds tries at one change, the smallest first."""
    if not app.own_carriage:
        yield [ON_A_CARRIAGE]
    if app.bearings != "auto":
        wording = (
            text("Allow double bearings")
            if app.bearings == "single"
            else text("Allow any bearings")
        )
        yield [Switch(wording, {"bearings": None})]
