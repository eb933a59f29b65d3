"""A drive nut's cycle, and the values that follow from it. No reserve or safety factor enters."""

import math
from collections.abc import Callable
from functools import partial
from typing import Any

from configurator.sizing.axis.cycle import Cycle, LoadedMove
from configurator.sizing.axis.shaft import ShaftPart
from configurator.sizing.checks.base import Case, Trial
from configurator.sizing.duty import Duty
from configurator.sizing.families.rs.application import RsApplication
from configurator.sizing.formulas import Numbers, motion
from configurator.sizing.formulas.drive import shaft_inertia_kg_m2
from configurator.sizing.formulas.mounting import cut_length_mm


def _or_nan(figure: float | None) -> float:
    return math.nan if figure is None else figure


def cycle_of(case: Case[RsApplication]) -> Cycle:
    def figure(name: str) -> float:
        return _or_nan(getattr(case.unit, name))

    cut_mm = ShaftPart(case).cut_length_mm
    return _cycle(case.app, case.duty, case.units, figure, cut_mm, case.loads_with)


def cycles_of(trial: Trial[RsApplication]) -> Cycle:
    """Returns the cycles of all variants as one, whose figures are arrays."""
    app, variants, duty = trial.app, trial.variants, trial.duty
    cut_mm: Numbers | None = app.shaft_cut_length_mm
    if cut_mm is None:
        shaft = duty.shaft_length_mm, variants.diameter_mm, variants.column("bearings.double_ends")
        cut_mm = cut_length_mm(*shaft, duty.block_mm, trial.family.block_gap_mm)
    loads_with = partial(app.loads, variants.units * variants.figure("mass_kg"))
    return _cycle(app, duty, variants.units, variants.figure, cut_mm, loads_with)


def _cycle(
    app: RsApplication,
    duty: Duty[Any],
    units: Any,
    figure: Callable[[str], Any],
    cut_mm: Any,
    loads_with: Callable[[Numbers | None], list[Any]],
) -> Cycle:
    """Takes one variant's numbers, or the columns of all."""
    radius_m: Any = motion.travel_per_radian_m(duty.pitch_mm)
    idling_nm = units * figure("idle_torque_ncm") / 100
    stroke_mm: Any = app.stroke_with(units, figure(app.length_figure), duty.block_mm)
    shaft_kg_m2: Any = shaft_inertia_kg_m2(figure("shaft_diameter_mm"), cut_mm)
    # The two sides of an opposed pair hold each other up.
    sides, has_weight = app.sides, app.is_pulled and app.sides == 1

    def at_the_shaft(load: Any, force_n: float = 0) -> tuple[float, float, float]:
        resisting_nm = (load.friction_n + app.extra_force_n + force_n) * radius_m + idling_nm
        weight_nm = load.standing_n * radius_m if has_weight else 0.0
        return sides * load.moved_kg, sides * resisting_nm, weight_nm

    listed = [(move, loads_with(move.added_mass_kg)) for move in app.plan] if app.moves else []
    cycle = None
    for index, load in reversed(list(enumerate(loads_with(None)))):
        mass_kg, resisting_nm, weight_nm = at_the_shaft(load)
        cycle = Cycle(
            stroke_mm=stroke_mm,
            speed_m_s=duty.speed_m_s,
            ramp_s=app.acceleration_time_s,
            cycles_per_hour=app.cycles_per_hour,
            pitch_mm=duty.pitch_mm,
            mass_kg=mass_kg,
            shaft_inertia_kg_m2=shaft_kg_m2,
            resisting_nm=resisting_nm,
            weight_nm=weight_nm,
            lightest=cycle,
            smoothing=app.smoothing,
            listed=tuple(LoadedMove(m, *at_the_shaft(its[index], m.force_n)) for m, its in listed),
        )
    assert cycle is not None
    return cycle


def cycle_values(case: Case[RsApplication], cycle: Cycle | None = None) -> dict[str, float]:
    app, cycle = case.app, cycle or cycle_of(case)
    life_km = float(motion.life_km(case.duty.life_h, app.mean_speed_share * cycle.speed_m_s))
    cycles = float(motion.life_cycles(life_km, cycle.path_mm / 2)) if cycle.stroke_mm else math.nan
    has_one_time = not app.moves and cycle.reaches_its_speed
    return {
        "shaft_cut_length_mm": ShaftPart(case).cut_length_mm,
        "move_time_s": cycle.move_time_s if has_one_time else math.nan,
        "load_inertia_kg_m2": cycle.inertia_kg_m2,
        "running_torque_ncm": 100 * cycle.running_nm,
        "holding_torque_ncm": 100 * cycle.holding_nm,
        "peak_torque_ncm": 100 * cycle.peak_nm,
        "rms_torque_ncm": 100 * cycle.rms_nm,
        "life_km": life_km,
        "life_cycles": cycles,
        "life_years": cycles / (_or_nan(app.cycles_per_hour) * app.hours_per_year),
    }
