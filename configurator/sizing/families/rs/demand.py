"""What a drive nut's application asks of each variant: thrust, pitch and shaft length."""

from collections.abc import Callable
from functools import partial
from typing import Any

from configurator.sizing.application import Load
from configurator.sizing.basics.catalog import Family
from configurator.sizing.basics.status import exceeds
from configurator.sizing.basics.variants import Variants
from configurator.sizing.checks.base import Case
from configurator.sizing.duty import Demand
from configurator.sizing.families.rs.application import RsApplication
from configurator.sizing.families.rs.geometry import occupied_length_mm, step_pitch_mm
from configurator.sizing.formulas import Numbers, largest
from configurator.sizing.formulas.thrust import nut_thrust_n
from configurator.sizing.motion_plan import PlannedMove, foremost


def demand(app: RsApplication, family: Family, variants: Variants) -> Demand[Numbers]:
    units_kg, length = variants.units * variants.figure("mass_kg"), app.length_figure
    least_n = thrust_n = _thrust_n(app, family, partial(app.loads, units_kg))
    least_mm = length_mm = _length_mm(app, family, variants, variants.figure(length))
    if not variants.is_complete:
        least_n = _thrust_n(app, family, partial(app.least_loads, variants))
        least_mm = _length_mm(app, family, variants, variants.figure_or(length, 0))
    return Demand(
        speed_m_s=app.travel_speed_m_s,
        pitch_mm=(
            step_pitch_mm(app.pitch_ratio, variants.diameter_mm)
            if app.pitch_mm is None
            else app.pitch_mm
        ),
        required_thrust_n=thrust_n,
        least_thrust_n=least_n,
        shaft_length_mm=length_mm,
        least_length_mm=least_mm,
        load_rating_n=variants.figure("load_rating_n"),
    )


def _move_thrust_n(app: RsApplication, family: Family, move: PlannedMove, load: Load) -> Any:
    return nut_thrust_n(
        mass_kg=load.moved_kg,
        speed_m_s=move.speed_m_s,
        ramp_s=move.ramp_s / move.peak_factor,
        incline_deg=app.incline_deg,
        resisting_n=load.friction_n + app.extra_force_n + move.force_n,
        reserve_factor=family.reserve_factor,
        safety_factor=app.safety_factor,
        standing_n=load.standing_n,
    )


def _thrust_n(
    app: RsApplication, family: Family, loads_with: Callable[[Numbers | None], list[Load]]
) -> Numbers:
    """Returns the most that a move needs, or holding the load between cycles."""
    bare = loads_with(None)
    factor = app.safety_factor * family.reserve_factor
    thrusts_n = [factor * load.held_n for load in bare] if app.is_pulled else []
    for move in app.plan:
        loads = bare if move.added_mass_kg is None else loads_with(move.added_mass_kg)
        thrusts_n += [_move_thrust_n(app, family, move, load) for load in loads]
    thrust_n: Numbers = largest(*thrusts_n)
    return thrust_n


def move_thrusts_n(case: Case[RsApplication]) -> list[float]:
    app, family = case.app, case.family
    return [
        max(_move_thrust_n(app, family, move, load) for load in case.loads_with(move.added_mass_kg))
        for move in app.plan
    ]


def hardest_moves(case: Case[RsApplication]) -> list[tuple[PlannedMove, Load]]:
    """Returns those that need the required thrust. There are none where holding needs more."""

    def thrust_n(pair: tuple[PlannedMove, Load]) -> float:
        return float(_move_thrust_n(case.app, case.family, *pair))

    hardest = foremost(case.move_loads, thrust_n)
    is_holding = hardest and exceeds(case.duty.required_thrust_n, thrust_n(hardest[0]))
    return [] if is_holding else hardest


def _length_mm(app: RsApplication, family: Family, variants: Variants, nut_mm: Numbers) -> Numbers:
    if app.shaft_length_mm is not None:
        return app.shaft_length_mm
    assert app.stroke_mm is not None
    occupied_mm = occupied_length_mm(app.sides, app.stroke_mm, variants.units, nut_mm)
    room_mm = app.room_beside(app.block_widths_mm(family, variants))
    length_mm: Numbers = occupied_mm + largest(
        family.end_clearance_diameters * variants.diameter_mm, room_mm
    )
    return length_mm
