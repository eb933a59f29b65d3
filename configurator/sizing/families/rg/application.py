"""A traverse drive's application, and what follows from it before any type is tried."""

from collections.abc import Mapping
from dataclasses import dataclass, replace
from typing import Any, Self

from configurator.sizing.application import Application
from configurator.sizing.families.rg import formulas
from configurator.sizing.formulas import Array, Numbers


@dataclass(frozen=True)
class Winding:
    line_speed_m_s: float
    material_diameter_mm: float
    barrel_diameter_mm: float
    traverse_width_mm: float
    payoff_distance_mm: float
    tension_n: float
    full_diameter_mm: float | None = None
    min_material_diameter_mm: float | None = None


@dataclass(frozen=True, kw_only=True)
class RgApplication(Application):
    shaft_length_mm: float
    speed_m_s: float | None
    reversal: str
    deceleration_m_s2: float | None
    cam_length_mm: float | None
    winding: Winding | None
    stops_on_rotating_shaft: bool
    control_lever: bool
    assembly: bool
    pitch_setting: str
    shaft_rotation: str
    unit_data: Mapping[str, float]

    @property
    def comes_with_shaft(self) -> bool:
        return self.assembly

    @property
    def slowest_share(self) -> float:
        if self.winding and self.winding.full_diameter_mm:
            return self.winding.barrel_diameter_mm / self.winding.full_diameter_mm
        return 1

    @property
    def has_slowdown(self) -> bool:
        return self.reversal == "slowdown"

    @property
    def speed_question(self) -> str:
        return "winding.line_speed_m_s" if self.winding else "speed_m_s"

    @property
    def traverse_speed_m_s(self) -> Numbers:
        if winding := self.winding:
            return formulas.traverse_speed_m_s(
                winding.line_speed_m_s, winding.material_diameter_mm, winding.barrel_diameter_mm
            )
        assert self.speed_m_s is not None
        return self.speed_m_s

    @property
    def travel_mm(self) -> float | None:
        return self.winding.traverse_width_mm if self.winding else self.stroke_mm

    @property
    def winding_force_n(self) -> Numbers:
        if winding := self.winding:
            return formulas.winding_force_n(
                winding.traverse_width_mm, winding.payoff_distance_mm, winding.tension_n
            )
        return 0.0

    @property
    def slowdown(self) -> tuple[Numbers, Numbers]:
        """Cam length in mm and deceleration in m/s², whichever of the two was given."""
        speed_m_s, cam_mm = self.traverse_speed_m_s, self.cam_length_mm
        if cam_mm is not None:
            return cam_mm, formulas.deceleration_m_s2(speed_m_s, cam_mm)
        assert self.deceleration_m_s2 is not None
        return formulas.cam_length_mm(speed_m_s, self.deceleration_m_s2), self.deceleration_m_s2

    @property
    def load_rating_figure(self) -> str:
        return "standstill_load_rating_n" if self.stops_on_rotating_shaft else "load_rating_n"

    def swept(self, name: str, values: Array) -> Self:
        if self.winding and name.startswith("winding."):
            changes: dict[str, Any] = {name.removeprefix("winding."): values}
            return replace(self, winding=replace(self.winding, **changes))
        return super().swept(name, values)
