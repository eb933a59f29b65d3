"""The calculation for a list of moves. Each figure is written out for the move that decides it.

The table of moves has the same figures for all the others.
"""

import math
from collections.abc import Iterable, Iterator
from dataclasses import replace

from configurator.sizing.application import Load
from configurator.sizing.axis.cycle import Cycle, MoveTorques
from configurator.sizing.axis.stopping import Stopping
from configurator.sizing.basics.steps import Calculation, Origin, Step
from configurator.sizing.basics.text import text
from configurator.sizing.checks.base import Case, moved_mass_kg
from configurator.sizing.explain.workings import Workings
from configurator.sizing.families.rs.application import RsApplication
from configurator.sizing.families.rs.cycle import cycle_of
from configurator.sizing.families.rs.cycle_workings import (
    INERTIA,
    cycle_sheet,
    life_steps,
    period_step,
    radius_step,
)
from configurator.sizing.families.rs.demand import hardest_moves
from configurator.sizing.families.rs.load_workings import (
    PEAK_SHARE,
    SQUARE_SHARE,
    Row,
    load_rows,
    load_sheet,
    mass_symbol,
    slide_term,
    stopping_rows,
    thrust_term,
)
from configurator.sizing.motion_plan import PlannedMove, of_move


def _written(
    sheet: Calculation,
    case: Case[RsApplication],
    move: PlannedMove | None,
    load: Load,
    rows: Iterable[Row],
) -> list[Step]:
    """Returns the rows as steps with one move's figures, or with those of the pause."""
    app, added_kg = case.app, (move and move.added_mass_kg) or 0
    is_lightest = load.moved_kg < case.loads_with(added_kg)[0].moved_kg
    sheet.known |= {
        "m_min": app.lightest_mass_kg,
        "m_load": app.mass_kg,
        "m_add": added_kg,
        "m": load.moved_kg - app.counterweight_kg,
        "M": load.moved_kg,
        "G": load.standing_n,
        "F_R": load.friction_n,
    }
    if move:
        own = {"v": move.speed_m_s, "t": move.ramp_s, "F_P": move.force_n, "t_d": move.dwell_s}
        sheet.known |= own | {"t_move": move.time_s}
    steps = []
    for label, equation, result, unit in rows:
        if move:
            label = of_move(label, move)
        if is_lightest:
            label = text("{figure}, lightest load", figure=label)
            equation = equation.replace("{m_load}", "{m_min}")
        steps.append(sheet.add(label, equation, result, unit))
    return steps


def _mass_rows(app: RsApplication, load: Load) -> Iterator[Row]:
    carried = "({m_load} + {m_add})" if app.most_added_kg else "{m_load}"
    mass_kg = load.moved_kg - app.counterweight_kg
    yield text("Moved mass"), f"m = {carried} + {{N}} · {{m_unit}}", mass_kg, "kg"
    if app.own_carriage:
        equation = f"F_R = {{μ}} · {carried} · {{g}} · cos({{θ}}°)"
        yield text("Friction"), equation, load.friction_n, "N"
    yield from load_rows(app, load)


def _thrust_steps(case: Case[RsApplication]) -> list[Step]:
    app, reserve = case.app, f"{case.family.reserve_factor:g}"
    move: PlannedMove | None
    is_known = not math.isnan(case.duty.required_thrust_n)
    if hardest := hardest_moves(case) if is_known else case.move_loads:
        move, load = hardest[0]
        term = f"({thrust_term(case)} + {{F_Z}} + {{F_P}})"
    else:
        move, load = None, max(case.loads, key=lambda load: load.held_n)
        term = f"{reserve} · abs({{G}})"
    thrust = text("Required thrust"), f"F = {{S_F}} · {term}", case.duty.required_thrust_n, "N"
    *steps, last = _written(load_sheet(case), case, move, load, [*_mass_rows(app, load), thrust])
    return [*steps, replace(last, origin=Origin.BOTH), *_held_steps(case)]


def _held_steps(case: Case[RsApplication]) -> list[Step]:
    app, sheet = case.app, load_sheet(case)
    if not app.is_pulled:
        return []
    lightest_kg = case.loads[-1].moved_kg - app.counterweight_kg
    sheet.known |= {"m_low": lightest_kg, "m_high": moved_mass_kg(case)}
    held = "abs(({mass} · sin({θ}°) − {m_cw}) · {g} + {F_S})"
    both = "; ".join(held.replace("mass", mass) for mass in ("m_low", "m_high"))
    label = text("Force that the unit holds")
    return [sheet.add(label, f"F_H = max({both})", case.duty.held_n, "N")]


def _stopping_steps(case: Case[RsApplication]) -> list[Step]:
    stopping, sheet = Stopping(case), load_sheet(case)
    if not stopping.is_known:
        return []
    contact, slide, energy = stopping_rows(case.app, stopping, slide_term(case.app))
    steps = [sheet.add(*contact)]
    for row, figures in ((slide, stopping.slides_mm), (energy, stopping.energies_j)):
        move, load = case.move_loads[figures.index(max(figures))]
        steps += _written(sheet, case, move, load, [row])
    return steps


def _sum_of(term: str, case: Case[RsApplication]) -> str:
    """Returns a term for each move, with its number in place of `#`."""
    return " + ".join(term.replace("#", str(move.number)) for move in case.app.plan)


def move_workings(case: Case[RsApplication]) -> Workings:
    """Returns the steps by topic. Those of thrust and life go before the shared ones."""
    cycle = cycle_of(case)
    sheet = cycle_sheet(case, cycle)
    for move in case.app.plan:
        own = {"s": move.length_mm, "v": move.speed_m_s, "t": move.time_s + move.dwell_s}
        sheet.known |= {f"{name}_{move.number}": figure for name, figure in own.items()}
    busy = sheet.add(
        text("Time of the moves and dwells"),
        "t_busy = " + _sum_of("{t_#}", case),
        cycle.busy_s,
        "s",
    )
    rows: list[Row] = [
        (text("Path of one cycle"), "s_z = " + _sum_of("{s_#}", case), cycle.path_mm, "mm"),
        (
            text("Mean travel speed"),
            f"v_m = {{s_z}} / ({_sum_of('{s_#} / {v_#}', case)})",
            case.app.mean_speed_share * cycle.speed_m_s,
            "m/s",
        ),
        (text("Mean shaft speed"), "n_m = {v_m} · 60000 / {h}", case.duty.mean_speed_rpm, "rpm"),
    ]
    workings = {
        "thrust": _thrust_steps(case),
        "life": [sheet.add(*row) for row in rows],
        "stopping": _stopping_steps(case),
    }
    if not cycle.reaches_its_speed:
        return workings
    return workings | {
        "cycle": [busy, period_step(cycle, sheet, "{t_busy}")],
        "motor": [radius_step(case, sheet), *_torque_steps(case, cycle, sheet)],
        "service": life_steps(case, cycle, sheet, "{v_m}", "{s_z}"),
    }


def _torque_steps(case: Case[RsApplication], cycle: Cycle, sheet: Calculation) -> list[Step]:
    """Writes out the move with the peak torque and the one that heats most, then the RMS torque."""
    app, loads, steps = case.app, cycle.loads, []
    index = max(range(len(loads)), key=lambda index: loads[index].rms_nm)
    warmest = loads[index]
    deciding = [
        max(
            ((i, move) for i, load in enumerate(loads) for move in load.moves),
            key=lambda pair: pair[1].peak_nm(),
        ),
        (index, max(warmest.moves, key=lambda move: move.heat_nm2_s())),
    ]
    for load_index, move in dict.fromkeys(deciding):
        load = case.loads_with(move.plan.added_mass_kg)[load_index]
        steps += _written(sheet, case, move.plan, load, _torque_rows(app, move))
    sheet.known |= {f"T_{move.plan.number}": 100 * move.rms_nm for move in warmest.moves}
    sheet.known["T_P"] = 100 * warmest.weight_nm
    squares = _sum_of("{t_#} · {T_#}²", case)
    if warmest.weight_nm:
        squares += " + ({t_cycle} − {t_busy}) · {T_P}²"
    equation = f"T_rms = √(({squares}) / {{t_cycle}})"
    return [*steps, sheet.add(text("RMS torque"), equation, 100 * cycle.rms_nm, "Ncm")]


def _torque_rows(app: RsApplication, move: MoveTorques) -> Iterator[Row]:
    inertia = INERTIA.replace("{m}", mass_symbol(app))
    yield text("Inertia of load and shaft"), inertia, 1e4 * move.inertia_kg_m2, "kg·cm²"
    equation = "T_A = {J_L} · {v} / (100 · {r} · {t})"
    yield text("Torque to accelerate"), equation, 100 * move.inertial_nm(), "Ncm"
    steady = "{S} · (100 · ({F_R} + {F_Z} + {F_P}) · {r} + {N} · {M_0})"
    way, held = move.plan.direction, ""
    if way < 0:
        steady = "−" + steady
    if app.is_pulled and app.sides == 1:
        yield text("Holding torque"), "T_G = 100 · {G} · {r}", 100 * move.load.weight_nm, "Ncm"
        steady, held = steady + " + {T_G}", " + {t_d} · {T_G}²"
    yield text("Running torque"), "T_run = " + steady, 100 * way * move.steady_nm, "Ncm"
    peak, square = (PEAK_SHARE, SQUARE_SHARE) if app.smoothing else ("", "")
    equation = "T_peak = abs({T_run}) + {T_A}" + peak
    yield text("Peak torque"), equation, 100 * move.peak_nm(), "Ncm"
    equation = (
        f"T_{move.plan.number} = √(({{t_move}} · {{T_run}}² + 2 · {{t}} · {{T_A}}²{square}{held})"
        " / ({t_move} + {t_d}))"
    )
    yield text("RMS torque"), equation, 100 * move.rms_nm, "Ncm"
