"""The user's moves with their thrusts and torques, as the result page and the PDF list them."""

import math
from dataclasses import dataclass

from configurator.services.language.wording import current_wording
from configurator.sizing.axis.cycle import Cycle
from configurator.sizing.basics.text import EXACT_DIGITS, USUAL_DIGITS, Text, text
from configurator.sizing.candidate import Candidate
from configurator.sizing.families import METHODS
from configurator.sizing.motion_plan import PlannedMove

_CONVERTED_DIGITS = 4


@dataclass(frozen=True)
class Column:
    heading: Text
    unit: str
    values: list[float]
    digits: int = USUAL_DIGITS
    is_essential: bool = False
    """Whether a phone shows it too."""

    @property
    def symbol(self) -> str:
        return current_wording().unit(self.unit).symbol

    def cell(self, index: int) -> str:
        wording = current_wording()
        unit = wording.unit(self.unit)
        value, most = map(unit.from_metric, (self.values[index], max(map(abs, self.values))))
        if self.unit == "Ncm" and abs(value) < most / 100:
            # Where inertia and friction nearly cancel, what is left deserves no more places.
            value = round(value, self.digits - math.floor(math.log10(most)))
        digits = self.digits if unit.size == 1 else min(self.digits, _CONVERTED_DIGITS)
        return wording.number(value, digits)


class MoveTable:
    """It needs a cycle of listed moves whose torques are known."""

    def __init__(self, candidate: Candidate, cycle: Cycle) -> None:
        self._has_two_loads, self._sides = cycle.lightest is not None, candidate.case.app.sides
        self._plan, moves = candidate.case.app.plan, cycle.hardest_load.moves
        thrusts_n = METHODS[candidate.case.family.code].move_thrusts_n(candidate.case)
        plan, digits = self._plan, EXACT_DIGITS
        steady_ncm = [100 * m.plan.direction * m.steady_nm for m in moves]
        ramps_ncm = [100 * m.plan.direction * m.plan.peak_factor * m.inertial_nm() for m in moves]
        pairs = list(zip(steady_ncm, ramps_ncm, strict=True))
        motion = [
            Column(text("Distance"), "mm", [m.direction * m.length_mm for m in plan], digits),
            Column(text("Speed"), "m/s", [m.speed_m_s for m in plan], USUAL_DIGITS + 1),
            Column(text("Ramp"), "s", [m.ramp_s for m in plan], digits),
            Column(text("Time"), "s", [m.time_s for m in plan]),
            Column(text("Dwell"), "s", [m.dwell_s for m in plan], digits),
            Column(text("Process force"), "N", [m.force_n for m in plan], digits),
            Column(text("Added mass"), "kg", [m.added_mass_kg or 0 for m in plan], digits),
            Column(text("Thrust"), "N", thrusts_n, is_essential=True),
        ]
        torques = [
            Column(text("Starting"), "Ncm", [run + ramp for run, ramp in pairs], is_essential=True),
            Column(text("Running"), "Ncm", steady_ncm, is_essential=True),
            Column(text("Braking"), "Ncm", [run - ramp for run, ramp in pairs], is_essential=True),
            Column(text("Holding"), "Ncm", [100 * move.load.weight_nm for move in moves]),
            Column(text("RMS"), "Ncm", [100 * move.rms_nm for move in moves]),
        ]
        self.columns = [column for column in (*motion, *torques) if any(column.values)]

    @property
    def rows(self) -> list[tuple[PlannedMove, list[tuple[Column, str]]]]:
        return [
            (move, [(column, column.cell(index)) for column in self.columns])
            for index, move in enumerate(self._plan)
        ]

    @property
    def notes(self) -> list[Text]:
        notes = [
            text("The thrust is what a move requires, with the maker's reserve."),
            text("The columns after it are torques at the shaft, positive out or up."),
        ]
        if any(move.force_n for move in self._plan):
            notes.append(text("A process force ends before the dwell."))
        if self._sides > 1:
            notes.append(
                text("Forces and masses are those of one side, and torques those of both.")
            )
        if self._has_two_loads:
            notes.append(text("Table and chart show the torques of the load with the higher peak."))
        return notes
