"""One line of a calculation, written out so that an engineer can check it by hand."""

import math
from dataclasses import dataclass
from enum import Enum

from configurator.sizing.basics.text import Amount, Text, text
from configurator.sizing.formulas import Numbers


class Origin(Enum):
    MAKER = text("The maker's rule")
    OURS = text("Our rule")
    BOTH = text("The maker's rule, extended by us")


@dataclass(frozen=True)
class Step:
    label: Text
    symbol: str
    expression: str
    """With each symbol in braces, such as `{v} · 60000 / {h}`."""
    values: dict[str, float]
    result: Amount
    origin: Origin


def step(
    label: Text,
    equation: str,
    result: Numbers,
    unit: str,
    origin: Origin = Origin.MAKER,
    /,
    **values: Numbers | None,
) -> Step:
    """Always name the origin. Its default is there for programs of earlier releases alone."""
    symbol, _, expression = equation.partition(" = ")
    numbers = {name: math.nan if value is None else float(value) for name, value in values.items()}
    return Step(label, symbol, expression, numbers, Amount(float(result), unit, 4), origin)


class Calculation:
    """Writes steps of our own. Each result is known to the steps after it under its symbol."""

    def __init__(self, **known: Numbers | None) -> None:
        self.known = known

    def add(self, label: Text, equation: str, result: Numbers, unit: str) -> Step:
        used = {name: value for name, value in self.known.items() if f"{{{name}}}" in equation}
        made = step(label, equation, result, unit, Origin.OURS, **used)
        self.known[made.symbol] = result
        return made
