"""The shaft as a part: what to cut, where its bearings sit and what they carry. All ours."""

import math
from dataclasses import dataclass

from configurator.sizing.application import Application
from configurator.sizing.basics.catalog import ShaftMaterial
from configurator.sizing.basics.steps import Origin, Step, step
from configurator.sizing.basics.text import Amount, Text, text
from configurator.sizing.checks.base import Case
from configurator.sizing.formulas import mounting
from configurator.sizing.formulas.mounting import (
    BLOCK_SPACING_DIAMETERS,
    DRIVE_END_DIAMETERS,
    FREE_END_DIAMETERS,
)
from configurator.sizing.formulas.shaft import shaft_weight_n_per_mm

CHAMFER_DEG = 30
"""The maker's for traverse drives. It gives none for nuts, so there it is our suggestion."""


@dataclass(frozen=True)
class ShaftPart:
    """Positions are in mm from the drive end, which holds the locating bearing."""

    case: Case[Application]

    @property
    def diameter_mm(self) -> int:
        return self.case.unit.shaft_diameter_mm

    @property
    def span_mm(self) -> float:
        return self.case.duty.shaft_length_mm

    @property
    def advised_cut_length_mm(self) -> float:
        return mounting.cut_length_mm(
            self.span_mm, self.diameter_mm, self.case.bearings.double_ends
        )

    @property
    def cut_length_mm(self) -> float:
        return self.case.app.shaft_cut_length_mm or self.advised_cut_length_mm

    @property
    def material(self) -> ShaftMaterial | None:
        materials, wanted = self.case.family.shaft_materials, self.case.app.shaft_steel
        return next((m for m in materials if wanted in (None, m.material_number)), None)

    @property
    def has_fine_runout(self) -> bool:
        material = self.material
        return bool(self.case.app.fine_runout and material and material.fine_runout_mm_per_m)

    @property
    def runout_mm_per_m(self) -> float | None:
        if (material := self.material) is None:
            return None
        return material.fine_runout_mm_per_m if self.has_fine_runout else material.runout_mm_per_m

    @property
    def chamfer_mm(self) -> float:
        """Along the shaft, at the free end. The maker gives no size, so this is our suggestion."""
        return max(1, math.ceil(self.diameter_mm / 10))

    @property
    def _spacing_mm(self) -> float:
        return BLOCK_SPACING_DIAMETERS * self.diameter_mm

    @property
    def _ends_mm(self) -> float:
        """What is left for both ends, past the outer bearing centres."""
        return self.cut_length_mm - self.span_mm - self.case.bearings.double_ends * self._spacing_mm

    @property
    def _advised_ends_mm(self) -> float:
        return (DRIVE_END_DIAMETERS + FREE_END_DIAMETERS) * self.diameter_mm

    @property
    def holds_its_bearings(self) -> bool:
        return self._ends_mm > 0

    @property
    def inner_bearings_mm(self) -> tuple[float, float]:
        """The two centres that the span runs between."""
        # On a shaft that the user cuts shorter, both ends give way alike.
        share = min(1, self._ends_mm / self._advised_ends_mm)
        first_mm = share * DRIVE_END_DIAMETERS * self.diameter_mm
        if self.case.bearings.double_ends:
            first_mm += self._spacing_mm
        return first_mm, first_mm + self.span_mm

    @property
    def bearings_mm(self) -> list[float]:
        first_mm, last_mm = self.inner_bearings_mm
        outer_mm = [first_mm - self._spacing_mm, last_mm + self._spacing_mm]
        return sorted([first_mm, last_mm, *outer_mm[: self.case.bearings.double_ends]])

    @property
    def too_short(self) -> Text | None:
        """Where the user's own cut length leaves less than we advise."""
        if not self._ends_mm < self._advised_ends_mm - 1e-6:
            return None
        advised = Amount(self.advised_cut_length_mm, "mm")
        if self.holds_its_bearings:
            return text(
                "Your cut length leaves only {ends} for both ends and the coupling. We advise "
                "{advised}.",
                ends=Amount(self._ends_mm, "mm"),
                advised=advised,
            )
        return text(
            "Your cut length does not reach through all the bearing blocks. We advise {advised}.",
            advised=advised,
        )

    @property
    def _weight_n_per_mm(self) -> float:
        return float(shaft_weight_n_per_mm(self.diameter_mm))

    @property
    def axial_load_n(self) -> float:
        case, weight_n = self.case, self._weight_n_per_mm * self.cut_length_mm
        thrust_n = case.units * case.duty.set_thrust_n
        return float(mounting.axial_bearing_load_n(thrust_n, weight_n, case.app.incline_deg))

    @property
    def radial_load_n(self) -> float:
        case, weight_n = self.case, self._weight_n_per_mm * self.span_mm
        load_n, incline_deg = case.duty.cross_load_n, case.app.incline_deg
        return float(mounting.radial_bearing_load_n(weight_n, load_n, incline_deg))

    @property
    def clamping_load_n(self) -> float | None:
        """On each block of a double bearing, on top of the radial load."""
        case, weight_n = self.case, self._weight_n_per_mm * self.span_mm
        if not case.bearings.double_ends:
            return None
        load_n, incline_deg = case.duty.cross_load_n, case.app.incline_deg
        return float(
            mounting.clamping_load_n(weight_n, load_n, self.span_mm, self.diameter_mm, incline_deg)
        )

    def steps(self) -> list[Step]:
        case, double_ends = self.case, self.case.bearings.double_ends
        values = {
            "l": self.span_mm,
            "l_cut": self.cut_length_mm,
            "d": self.diameter_mm,
            "w": self._weight_n_per_mm,
            "W": case.duty.cross_load_n,
            "N": case.units,
            "F_set": case.duty.set_thrust_n,
            "θ": case.app.incline_deg,
        }

        def ours(label: Text, equation: str, result: float, unit: str) -> Step:
            used = {name: value for name, value in values.items() if f"{{{name}}}" in equation}
            return step(label, equation, result, unit, Origin.OURS, **used)

        steps = []
        if case.app.shaft_cut_length_mm is None:
            more = DRIVE_END_DIAMETERS + FREE_END_DIAMETERS + BLOCK_SPACING_DIAMETERS * double_ends
            equation = f"l_cut = 10 · ceil(({{l}} + {more:g} · {{d}}) / 10)"
            steps.append(ours(text("Cut length"), equation, self.cut_length_mm, "mm"))
        axial = "F_ax = {N} · {F_set} + {w} · {l_cut} · sin({θ}°)"
        steps.append(
            ours(text("Axial load on the locating bearing"), axial, self.axial_load_n, "N")
        )
        radial = "F_rad = cos({θ}°) · ({w} · {l} / 2 + {W})"
        steps.append(ours(text("Radial load on each end"), radial, self.radial_load_n, "N"))
        if (clamping_n := self.clamping_load_n) is not None:
            equation = "F_cl = cos({θ}°) · ({w} · {l}² / 8 + 3 · {W} · {l} / 16) / (2.5 · {d})"
            steps.append(
                ours(text("Plus, on each block of a double bearing"), equation, clamping_n, "N")
            )
        return steps
