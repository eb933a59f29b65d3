"""A nut's load, its thrust and its stopping, written out for the full and the lightest load."""

import re
from collections.abc import Iterator
from dataclasses import replace
from typing import TypeAlias

from configurator.sizing.application import Load
from configurator.sizing.axis.stopping import Stopping
from configurator.sizing.basics.steps import Calculation, Origin, Step
from configurator.sizing.basics.text import Text, text
from configurator.sizing.checks.base import Case
from configurator.sizing.explain.workings import load_steps, thrust_step
from configurator.sizing.families.rs.application import RsApplication
from configurator.sizing.formulas import GRAVITY_M_S2, Numbers

Row: TypeAlias = tuple[Text, str, Numbers, str]
"""Label, equation, result and unit."""

PEAK_SHARE = " / (1 − {p} / 2)"
SQUARE_SHARE = " · (1 − 2 · {p} / 3) / (1 − {p} / 2)²"
"""What smoothing does to a ramp's peak and to its mean square, to follow their terms."""
_OF_ONE_LOAD = re.compile(r"\b(?:[mMG]|F_R|J_L|T_[A-Za-z]+)\b")


def _of_the_lightest(app: RsApplication, equation: str) -> str:
    """Returns the equation with a 2 on each symbol that depends on the load."""

    def renamed(match: re.Match[str]) -> str:
        if match[0] == "F_R" and not app.own_carriage:
            return match[0]
        return match[0] + ("2" if "_" in match[0] else "_2")

    return _OF_ONE_LOAD.sub(renamed, equation).replace("{m_load}", "{m_min}")


def for_each_load(app: RsApplication, rows_by_load: list[list[Row]]) -> Iterator[Row]:
    full, *lightest = rows_by_load
    yield from full
    for label, equation, result, unit in (row for rows in lightest for row in rows):
        label = text("{figure}, lightest load", figure=label)
        yield label, _of_the_lightest(app, equation), result, unit


def mass_symbol(app: RsApplication) -> str:
    return "{M}" if app.counterweight_kg else "{m}"


def load_symbols(case: Case[RsApplication]) -> dict[str, Numbers]:
    app = case.app
    known: dict[str, Numbers] = {}
    for index, load in enumerate(case.loads):
        mass_kg = load.moved_kg - app.counterweight_kg
        own = {"m": mass_kg, "M": load.moved_kg, "G": load.standing_n, "F_R": load.friction_n}
        known |= {_of_the_lightest(app, name) if index else name: own[name] for name in own}
    return known


def load_sheet(case: Case[RsApplication]) -> Calculation:
    app, duty = case.app, case.duty
    return Calculation(
        **load_symbols(case),
        m_min=app.lightest_mass_kg,
        m_unit=case.unit.mass_kg,
        m_cw=app.counterweight_kg,
        N=case.units,
        g=GRAVITY_M_S2,
        θ=app.incline_deg,
        μ=app.friction_coefficient,
        v=duty.speed_m_s,
        t=app.acceleration_time_s,
        p=app.smoothing,
        S_F=app.safety_factor,
        F_S=app.steady_force_n,
        F_Z=app.extra_force_n,
        F_H=duty.held_n,
        F_set=duty.set_thrust_n,
        F_max=case.available_thrust_n,
    )


def _larger(app: RsApplication, term: str) -> str:
    """Returns a term for the full load, or the larger of that and the lightest load's."""
    return term if app.lightest_mass_kg is None else f"max({term}; {_of_the_lightest(app, term)})"


def thrust_term(case: Case[RsApplication]) -> str:
    """Returns what one load needs for its mass, its standing force and its friction."""
    app = case.app
    moving = mass_symbol(app) + " · {v} / {t}" + (PEAK_SHARE if app.smoothing else "")
    standing = " + abs({G})" if app.is_pulled else ""
    return f"{case.family.reserve_factor:g} · ({moving}{standing}) + {{F_R}}"


def thrust_steps(case: Case[RsApplication]) -> list[Step]:
    app, reserve, sheet = case.app, f"{case.family.reserve_factor:g}", load_sheet(case)
    steps = load_steps(case)
    rows = [load_rows(app, load) for load in case.loads]
    if rows[1:]:
        # The full load's mass and friction are the maker's steps, which stand there already.
        known = load_symbols(case)
        rows[1][:0] = [
            (
                each.label,
                f"{each.symbol} = {each.expression}",
                known[_of_the_lightest(app, each.symbol)],
                each.result.unit,
            )
            for each in steps
        ]
    steps += [sheet.add(*row) for row in for_each_load(app, rows)]
    if app.is_pulled:
        held = "F_H = " + _larger(app, "abs({G})")
        steps.append(sheet.add(text("Force that the unit holds"), held, case.duty.held_n, "N"))
    if not (app.counterweight_kg or app.steady_force_n or app.smoothing or rows[1:]):
        moving = reserve + " · ({m} · {v} / {t} + {m} · {g} · sin({θ}°))"
        return [*steps, thrust_step(case, moving, t=app.acceleration_time_s)]
    term = _larger(app, thrust_term(case))
    equation = f"F = {{S_F}} · ({term} + {{F_Z}})"
    thrust = sheet.add(text("Required thrust"), equation, case.duty.required_thrust_n, "N")
    return [*steps, replace(thrust, origin=Origin.BOTH)]


def load_rows(app: RsApplication, load: Load) -> list[Row]:
    rows: list[Row] = []
    pulling = "{m} · sin({θ}°)"
    if app.counterweight_kg:
        rows.append((text("Mass with the counterweight"), "M = {m} + {m_cw}", load.moved_kg, "kg"))
        pulling = f"({pulling} − {{m_cw}})"
    if app.is_pulled:
        equation = f"G = {pulling} · {{g}}" + (" + {F_S}" if app.steady_force_n else "")
        rows.append((text("Standing force"), equation, load.standing_n, "N"))
    return rows


def stopping_steps(case: Case[RsApplication]) -> list[Step]:
    stopping, sheet = Stopping(case), load_sheet(case)
    if not stopping.is_known:
        return []
    slide = _larger(case.app, slide_term(case.app))
    return [sheet.add(*row) for row in stopping_rows(case.app, stopping, slide)]


def slide_term(app: RsApplication) -> str:
    standing = " − abs({G})" if app.is_pulled else ""
    return f"500 · {mass_symbol(app)} · {{v}}² / ({{F_max}} + {{F_R}}{standing})"


def stopping_rows(app: RsApplication, stopping: Stopping, slide: str) -> list[Row]:
    """Returns the force on an obstacle, the slide with that term, and the kinetic energy."""
    mass, held = mass_symbol(app), " + {F_H}" if app.is_pulled else ""
    return [
        (text("Force on an obstacle"), "F_O = {N} · {F_set}" + held, stopping.contact_force_n, "N"),
        (text("Slide if the shaft stops dead"), f"s_S = {slide}", stopping.slide_mm, "mm"),
        (text("Kinetic energy"), f"E_k = {mass} · {{v}}² / 2", stopping.kinetic_energy_j, "J"),
    ]
