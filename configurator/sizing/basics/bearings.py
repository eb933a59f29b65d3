"""The three ways to hold the shaft, simplest first."""

from dataclasses import dataclass, replace

from configurator.sizing.basics.text import Text, text


@dataclass(frozen=True)
class Bearings:
    key: str
    name: Text
    double_ends: int
    speed_factor: float
    """The maker's k in the critical speed."""
    spread_load_factor: float
    """α in the sag, from beam theory."""
    point_load_factor: float
    """β in the sag, from beam theory."""
    buckling_factor: float = 1
    """e in Euler's buckling load."""


BEARINGS = (
    Bearings("single", text("One bearing at each end"), 0, 1, 5 / 384, 1 / 48),
    Bearings("double_one_end", text("Double bearing at one end"), 1, 1.5, 1 / 185, 1 / 102, 2),
    Bearings("double_both_ends", text("Double bearings at both ends"), 2, 2.2, 1 / 384, 1 / 192, 4),
)

# Beside a centre bearing each half is a span of its own, which only its outer end can clamp.
AROUND_A_CENTRE_BEARING = (
    replace(BEARINGS[0], name=text("One bearing at each end and one in the middle")),
    replace(
        BEARINGS[1],
        key=BEARINGS[2].key,
        name=text("Double bearings at both ends and one in the middle"),
        double_ends=2,
    ),
)
