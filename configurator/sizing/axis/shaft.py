"""The shaft as a part: what to cut, where its bearings sit and what they carry. All ours."""

import math
from dataclasses import dataclass

from configurator.sizing.application import Application
from configurator.sizing.basics.catalog import BearingBlock, ShaftMaterial
from configurator.sizing.basics.status import reaches
from configurator.sizing.basics.steps import Calculation, Step
from configurator.sizing.basics.text import Amount, Text, text
from configurator.sizing.checks.base import Case
from configurator.sizing.formulas import mounting
from configurator.sizing.formulas.shaft import shaft_weight_n_per_mm

CHAMFER_DEG = 30
"""The maker's for traverse drives. It gives none for nuts, so there it is our suggestion."""
LENGTH_TOLERANCE_MM = 1
"""Our suggestion: the cut length has several millimetres to spare at each end."""


def chamfer_length_mm(diameter_mm: int) -> int:
    """Along the shaft, at both ends. The maker gives no size, so this is our suggestion."""
    return max(1, math.ceil(diameter_mm / 10))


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
        return self.case.advised_cut_length_mm

    @property
    def block(self) -> BearingBlock | None:
        """The ordinary block on file. The user's own may have another width."""
        return self.case.family.block_for(self.diameter_mm)

    @property
    def block_mm(self) -> float:
        """The width of each block along the shaft."""
        return self.case.duty.block_mm

    @property
    def _room(self) -> tuple[float, float]:
        return self.block_mm, self.case.family.block_gap_mm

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
        return chamfer_length_mm(self.diameter_mm)

    @property
    def _spacing_mm(self) -> float:
        return float(mounting.block_spacing_mm(self.diameter_mm, *self._room))

    @property
    def _ends_mm(self) -> float:
        """What is left for both ends, past the outer bearing centres."""
        return self.cut_length_mm - self.span_mm - self.case.bearings.double_ends * self._spacing_mm

    @property
    def _advised_ends_mm(self) -> float:
        return float(sum(mounting.end_lengths_mm(self.diameter_mm, *self._room)))

    @property
    def holds_its_bearings(self) -> bool:
        return self._ends_mm > 0

    @property
    def covers_its_blocks(self) -> bool:
        return bool(reaches(self._ends_mm, self.block_mm))

    @property
    def locating_mm(self) -> float:
        """The centre of the locating bearing, which is the nearest to the drive end."""
        if not self.covers_its_blocks:
            return self._ends_mm / 2
        # On a shaft that the user cuts shorter, what stands out of the blocks gives way alike.
        share = min(1, (self._ends_mm - self.block_mm) / (self._advised_ends_mm - self.block_mm))
        drive_end_mm, _ = mounting.end_lengths_mm(self.diameter_mm, *self._room)
        return self.block_mm / 2 + share * (float(drive_end_mm) - self.block_mm / 2)

    @property
    def inner_bearings_mm(self) -> tuple[float, float]:
        """The two centres that the span runs between."""
        first_mm = self.locating_mm
        if self.case.bearings.double_ends:
            first_mm += self._spacing_mm
        return first_mm, first_mm + self.span_mm

    @property
    def bearings_mm(self) -> list[float]:
        first_mm, last_mm = self.inner_bearings_mm
        outer_mm = [first_mm - self._spacing_mm, last_mm + self._spacing_mm]
        centre_mm = [(first_mm + last_mm) / 2] if self.case.app.centre_bearing else []
        return sorted([first_mm, *centre_mm, last_mm, *outer_mm[: self.case.bearings.double_ends]])

    @property
    def too_short(self) -> Text | None:
        """Where the user's own cut length leaves less than we advise."""
        if not self._ends_mm < self._advised_ends_mm - 1e-6:
            return None
        advised = Amount(self.advised_cut_length_mm, "mm")
        if self.covers_its_blocks:
            return text(
                "Your cut length leaves only {ends} outside the bearing blocks, for both ends and "
                "the coupling. We advise {advised}.",
                ends=Amount(max(self._ends_mm - self.block_mm, 0), "mm"),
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
        thrust_n = case.app.sides * case.units * case.duty.set_thrust_n
        return float(mounting.axial_bearing_load_n(thrust_n, weight_n, case.app.incline_deg))

    @property
    def radial_load_n(self) -> float:
        case, weight_n = self.case, self._weight_n_per_mm * self.case.free_span_mm
        load_n, incline_deg = case.duty.cross_load_n, case.app.incline_deg
        return float(mounting.radial_bearing_load_n(weight_n, load_n, incline_deg))

    @property
    def centre_load_n(self) -> float | None:
        """Across a centre bearing, which carries both spans."""
        return 2 * self.radial_load_n if self.case.app.centre_bearing else None

    @property
    def clamping_load_n(self) -> float | None:
        """On each block of a double bearing, on top of the radial load."""
        case, weight_n = self.case, self._weight_n_per_mm * self.case.free_span_mm
        if not case.bearings.double_ends:
            return None
        load_n, incline_deg = case.duty.cross_load_n, case.app.incline_deg
        return float(
            mounting.clamping_load_n(
                weight_n, load_n, case.free_span_mm, self.diameter_mm, incline_deg, self._spacing_mm
            )
        )

    def steps(self) -> list[Step]:
        case, double_ends = self.case, self.case.bearings.double_ends
        gap, one_span = f"{case.family.block_gap_mm:g}", case.for_one_span
        sheet = Calculation(
            l=self.span_mm,
            l_cut=self.cut_length_mm,
            d=self.diameter_mm,
            B_b=self.block_mm,
            w=self._weight_n_per_mm,
            W=case.duty.cross_load_n,
            S=case.app.sides,
            N=case.units,
            F_set=case.duty.set_thrust_n,
            θ=case.app.incline_deg,
        )
        doubled = f" + {double_ends} · {{D_b}}" if double_ends else ""
        rows = (
            (
                text("Spacing of a double bearing"),
                f"D_b = max(2.5 · {{d}}; {{B_b}} + {gap})",
                self._spacing_mm if double_ends else None,
                "mm",
            ),
            (
                text("Cut length"),
                f"l_cut = 10 · ceil(({{l}}{doubled} + 2 · max({{d}}; {{B_b}} / 2 + {gap})"
                " + 2 · {d}) / 10)",
                None if case.app.shaft_cut_length_mm else self.cut_length_mm,
                "mm",
            ),
            (
                text("Axial load on the locating bearing"),
                "F_ax = {S} · {N} · {F_set} + {w} · {l_cut} · sin({θ}°)",
                self.axial_load_n,
                "N",
            ),
            (
                text("Radial load on each end"),
                one_span("F_rad = cos({θ}°) · ({w} · {l} / 2 + {W})"),
                self.radial_load_n,
                "N",
            ),
            (
                text("Radial load on the centre bearing"),
                "F_mid = 2 · {F_rad}",
                self.centre_load_n,
                "N",
            ),
            (
                text("Plus, on each block of a double bearing"),
                one_span("F_cl = cos({θ}°) · ({w} · {l}² / 8 + 3 · {W} · {l} / 16) / {D_b}"),
                self.clamping_load_n,
                "N",
            ),
        )
        return [
            sheet.add(label, equation, result, unit)
            for label, equation, result, unit in rows
            if result is not None
        ]
