"""What a type with missing figures must have, in numbers that somebody can act on."""

from dataclasses import dataclass

from configurator.sizing.basics.text import Text


@dataclass(frozen=True)
class WhatIf:
    """The thrust at a reversal time that is only supposed."""

    reversal_time_s: float
    thrust_n: float
    per_kg_n: float | None
    """What each kilogram of the unit adds; None where its mass is on file and counted."""


@dataclass(frozen=True)
class Needs:
    sentences: list[Text]
    what_ifs: list[WhatIf]
