"""What the symbols in a written calculation stand for."""

import re

from configurator.sizing.basics.steps import Step
from configurator.sizing.basics.text import Text, text
from configurator.sizing.families import RULES

_NUMBERED = re.compile(r"(?<=^[stTv])_[0-9]+$")
_MEANINGS = {
    "a": text("Deceleration"),
    "B": text("Pay-off distance"),
    "B_b": text("Width of a bearing block"),
    "C": text("Load rating"),
    "d": text("Shaft diameter"),
    "D": text("Barrel diameter"),
    "d_max": text("Material diameter"),
    "E": text("Elastic modulus of steel"),
    "F_H": text("Force that the unit holds"),
    "F_K": text("Side force from winding"),
    "F_P": text("Process force"),
    "F_R": text("Friction"),
    "F_S": text("Steady force"),
    "F_set": text("Set thrust"),
    "F_slip": text("Force at which the unit should slip"),
    "F_Z": text("Extra force"),
    "g": text("Gravity"),
    "h": text("Pitch"),
    "H": text("Stroke"),
    "k": text("Bearing factor for the critical speed"),
    "k_F": text("Share of the thrust that the options leave"),
    "k_R": text("Radial load factor"),
    "l": text("Shaft length"),
    "l_cut": text("Cut length"),
    "L_min": text("Wanted life"),
    "l_unit": text("Length of the unit"),
    "M_0": text("Idling torque"),
    "m_add": text("Added mass"),
    "m_cw": text("Counterweight"),
    "m_high": text("Largest moved mass"),
    "m_load": text("Mass to move"),
    "m_low": text("Smallest moved mass"),
    "m_min": text("Lightest mass to move"),
    "m_unit": text("Mass of the unit"),
    "N": text("Linked units"),
    "o": text("Overtravel"),
    "p": text("Smoothing of the ramps"),
    "s": text("Cam length"),
    "s_i": text("Length of move i"),
    "S": text("Sides"),
    "S_F": text("Safety factor"),
    "t": text("Time to start or reverse"),
    "t_d": text("Dwell"),
    "t_i": text("Time of move i, with its dwell"),
    "t_move": text("Time for one move"),
    "t_year": text("Working hours per year"),
    "T": text("Tension"),
    "T_i": text("RMS torque of move i, with its dwell"),
    "T_P": text("Holding torque between cycles"),
    "v": text("Travel speed"),
    "v_i": text("Speed of move i"),
    "v_w": text("Line speed"),
    "z": text("Cycles per hour"),
    "α": text("Sag factor for the shaft's own weight"),
    "β": text("Sag factor for a load in the middle"),
    "θ": text("Incline of the shaft"),
    "μ": text("Friction coefficient of the carriage"),
} | {symbol: meaning for rule in RULES for symbol, meaning in rule.symbols.items()}


def legend(steps: list[Step]) -> dict[str, Text]:
    """The symbols that these steps use and that none of them works out under its own label."""
    used = {name for step in steps for name in step.values if f"{{{name}}}" in step.expression}
    given = {_NUMBERED.sub("_i", name) for name in used - {step.symbol for step in steps}}
    return {name: _MEANINGS[name] for name in sorted(given, key=lambda name: (name.lower(), name))}
