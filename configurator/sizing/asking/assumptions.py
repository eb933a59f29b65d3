"""Typical values that stand in for answers which a customer cannot give. All of them are ours."""

from configurator.sizing.basics.text import exact, text
from configurator.sizing.questions import Answers, Choice, Kind, Question, flag

ASSUME = flag(
    "assume",
    text("Assume typical values"),
    text(
        "A nut's time to start or stop may then be left out, and all of a winder but its material, "
        "line speed and spool."
    ),
)
FRICTION = "friction_coefficient"
# Each is at the high end of its kind, since too little friction would undersize the unit.
_GUIDES = {
    "ball": (text("Ball or roller guides"), 0.01),
    "wheels": (text("Wheels on a track"), 0.03),
    "sliding": (text("Sliding guides"), 0.3),
}
GUIDE = Question(
    "guide",
    text("Kind of guide"),
    kind=Kind.ONE_OF,
    choices=tuple(
        Choice(key, label, text("Typical friction coefficient: {value}", value=exact(friction)))
        for key, (label, friction) in _GUIDES.items()
    ),
    only_if=("own_carriage", True),
)


def friction_of_the_guide(answers: Answers) -> Answers:
    guide = answers[GUIDE.name]
    return {FRICTION: _GUIDES[guide][1]} if guide else {}
