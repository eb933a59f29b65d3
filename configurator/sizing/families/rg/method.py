"""How a traverse drive is sized."""

import math
from collections.abc import Iterator
from dataclasses import replace
from typing import Any

from configurator.sizing.axis.cycle import Cycle
from configurator.sizing.basics.catalog import Family, Feature, UnitType
from configurator.sizing.basics.status import reaches
from configurator.sizing.basics.text import Text, text
from configurator.sizing.checks.base import Case
from configurator.sizing.checks.buckling import Buckling
from configurator.sizing.checks.critical_speed import CriticalSpeed
from configurator.sizing.checks.life import Life
from configurator.sizing.checks.riding_load import RidingLoad
from configurator.sizing.checks.sag import Sag
from configurator.sizing.checks.shaft_speed import ShaftSpeed
from configurator.sizing.checks.surroundings import Space, Temperature
from configurator.sizing.checks.thrust import Thrust
from configurator.sizing.codes.orders import Build
from configurator.sizing.families.method import Method
from configurator.sizing.families.rg.adjustments import DIALS, switches
from configurator.sizing.families.rg.application import RgApplication, Winding
from configurator.sizing.families.rg.assumptions import assumptions, suppositions
from configurator.sizing.families.rg.checks import (
    LeastStroke,
    PitchRange,
    TraverseFeatures,
    TraverseSpeed,
)
from configurator.sizing.families.rg.code import as_made, read_code, write_code
from configurator.sizing.families.rg.demand import demand
from configurator.sizing.families.rg.formulas import spool_ratio
from configurator.sizing.families.rg.needs import needs
from configurator.sizing.families.rg.operating_advice import least_pitch_mm, notes
from configurator.sizing.families.rg.questions import TASKS, WINDING, conflicts, questions
from configurator.sizing.families.rg.request import request_values
from configurator.sizing.families.rg.winding import stand_in, winding_plan
from configurator.sizing.families.rg.workings import workings
from configurator.sizing.formulas import Numbers
from configurator.sizing.formulas.drive import standard_power_kw
from configurator.sizing.questions import Answers, nested

_STEADY_THRUST_FROM_RPM = 300
"""Part of the advice condition's meaning, which names it in the admin."""


class RgMethod(Method[RgApplication]):
    questions = staticmethod(questions)
    conflicts = staticmethod(conflicts)
    assumptions = staticmethod(assumptions)
    suppositions = staticmethod(suppositions)
    notes = staticmethod(notes)
    demand = staticmethod(demand)
    workings = staticmethod(workings)
    winding_plan = staticmethod(winding_plan)
    stand_in = staticmethod(stand_in)
    needs = staticmethod(needs)
    request_values = staticmethod(request_values)
    switches = staticmethod(switches)
    write_code = staticmethod(write_code)
    read_code = staticmethod(read_code)

    code = "RG"
    dials = DIALS
    states_the_chamfer_angle = True
    tasks = TASKS
    figures = (
        "rated_thrust_n",
        "max_pitch_mm",
        "idle_torque_ncm",
        "mass_kg",
        "reversal_time_s",
        "max_instant_reversal_speed_m_s",
        "load_rating_n",
        "standstill_load_rating_n",
        "radial_load_factor",
    )
    rules = (
        Thrust(),
        TraverseSpeed(),
        ShaftSpeed(),
        CriticalSpeed(),
        Sag(),
        RidingLoad(),
        Buckling(),
        Life(),
        LeastStroke(),
        PitchRange(),
        Space(),
        Temperature(),
        TraverseFeatures(),
    )

    def application(self, fields: Answers) -> RgApplication:
        fields = nested(fields)
        winding, unit_data = fields.pop("winding"), fields.pop("unit_data")
        is_winding = all(winding[q.name.removeprefix("winding.")] is not None for q in WINDING)
        return RgApplication(
            **fields,
            winding=Winding(**winding) if is_winding else None,
            unit_data={name: value for name, value in unit_data.items() if value is not None},
        )

    def types(self, app: RgApplication, family: Family) -> tuple[UnitType, ...]:
        types = super().types(app, family)
        if not app.unit_data:
            return types
        entered: dict[str, Any] = {**app.unit_data, "entered_by_user": frozenset(app.unit_data)}
        return tuple(replace(unit, **entered) if unit.name == app.type else unit for unit in types)

    def needed_figures(self, app: RgApplication) -> tuple[str, ...]:
        unused = {"load_rating_n", "standstill_load_rating_n"} - {app.load_rating_figure}
        if app.has_slowdown:
            unused |= {"reversal_time_s", "max_instant_reversal_speed_m_s"}
        return tuple(name for name in self.figures if name not in unused)

    def extra_values(
        self, case: Case[RgApplication], cycle: Cycle | None = None
    ) -> dict[str, float]:
        app = case.app
        values: dict[str, Numbers] = {
            "speed_m_s": case.duty.speed_m_s,
            "least_thrust_n": case.duty.least_thrust_n,
            "least_pitch_mm": least_pitch_mm(case),
            "standard_motor_kw": standard_power_kw(
                case.family.steady_motor_margin * case.duty.drive_power_kw
            ),
        }
        if app.has_slowdown:
            values["cam_length_mm"], values["deceleration_m_s2"] = app.slowdown
        else:
            # Divided by a reversal time, this is the thrust that reversing adds.
            factor = app.safety_factor * (case.family.instant_reversal_factor or math.nan)
            least_mass_kg = app.mass_kg + (case.unit.mass_kg or 0)
            values["least_reversal_impulse_n_s"] = factor * least_mass_kg * case.duty.speed_m_s
        if app.winding:
            values["winding_force_n"] = app.winding_force_n
            values["spool_ratio"] = spool_ratio(
                case.duty.pitch_mm, app.winding.material_diameter_mm
            )
        return {name: float(value) for name, value in values.items()}

    def conditions(self, case: Case[RgApplication]) -> set[str]:
        app = case.app
        holds = {
            "standstill": app.stops_on_rotating_shaft,
            "positioning": app.stops_on_rotating_shaft or app.control_lever,
            "winding": app.winding is not None,
            # Also where the pitch, and so the shaft speed, is not on file.
            "slow_with_slip_limit": app.max_thrust_n is not None
            and not reaches(case.duty.shaft_speed_rpm, _STEADY_THRUST_FROM_RPM),
        }
        of_build = self.build_conditions(self.builds(case)[0], case.family)
        return of_build | {condition for condition, is_true in holds.items() if is_true}

    def build_conditions(self, build: Build, family: Family) -> set[str]:
        keys = {feature.key for feature in build.features}
        is_one_way = "both" not in keys and not build.unit.series.turns_both_ways
        return keys & {"instant", "slowdown", "set_screws"} | ({"one_way"} if is_one_way else set())

    def our_rules(self, case: Case[RgApplication]) -> Iterator[Text]:
        app = case.app
        if app.has_slowdown:
            yield text("With slowdown, the stroke must be at least two cam lengths.")
        if app.has_slowdown and app.winding:
            yield text("The winding force counts with slowdown too.")
        if app.has_slowdown or app.winding:
            yield text(
                "The maker's formulas for cam length and winding force were hard to read in our "
                "copy. We checked them against the geometry."
            )
        if not case.unit.code_confirmed:
            yield text("The order of the code's letters is inferred from one published example.")

    def is_worth_offering(self, case: Case[RgApplication]) -> bool:
        """Tiny cams are no way round the least stroke; the maker has features E and N for that."""
        return (case.app.travel_mm or math.inf) >= case.unit.shaft_diameter_mm

    def builds(self, case: Case[RgApplication]) -> list[Build]:
        return [Build(case.unit, as_made(case.features, case.unit, case.family))]

    def build(
        self, unit: UnitType, family: Family, features: tuple[Feature, ...], answers: Answers
    ) -> Build:
        return Build(unit, as_made(features, unit, family))

    def offered_features(self, unit: UnitType, family: Family) -> tuple[Feature, ...]:
        return as_made(super().offered_features(unit, family), unit, family)
