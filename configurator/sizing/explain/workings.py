"""The steps of the calculation that families share, beside those that a check carries.

Results are taken from the sizing and never computed here. A test evaluates every written
expression and compares it with its result.
"""

from typing import TypeAlias

from configurator.sizing.application import Application
from configurator.sizing.axis.shaft import ShaftPart
from configurator.sizing.basics.steps import Origin, Step, step
from configurator.sizing.basics.text import text
from configurator.sizing.checks.base import Case, moved_mass_kg
from configurator.sizing.checks.critical_speed import CriticalSpeed
from configurator.sizing.checks.life import Life
from configurator.sizing.checks.sag import Sag
from configurator.sizing.checks.shaft_speed import ShaftSpeed
from configurator.sizing.checks.thrust import Thrust
from configurator.sizing.formulas import GRAVITY_M_S2, Numbers

Workings: TypeAlias = dict[str, list[Step]]
"""By check id, or by a topic that is no check, such as "drive", "motor" or "bearings"."""


def load_steps(case: Case[Application]) -> list[Step]:
    """Moved mass and friction, which come before every family's thrust."""
    app = case.app
    steps = [
        step(
            text("Moved mass"),
            "m = {m_load} + {N} · {m_unit}",
            moved_mass_kg(case),
            "kg",
            Origin.MAKER,
            m_load=app.mass_kg,
            N=case.units,
            m_unit=case.unit.mass_kg,
        )
    ]
    if app.own_carriage:
        steps.append(
            step(
                text("Friction"),
                "F_R = {μ} · {m_load} · {g} · cos({θ}°)",
                app.friction_n,
                "N",
                Origin.BOTH,
                μ=app.friction_coefficient,
                m_load=app.mass_kg,
                g=GRAVITY_M_S2,
                θ=app.incline_deg,
            )
        )
    return steps


def thrust_step(case: Case[Application], moving: str, **values: Numbers | None) -> Step:
    """The required thrust, around a family's own term for moving the mass."""
    app = case.app
    return step(
        text("Required thrust"),
        "F = {S_F} · (" + moving + " + {F_R} + {F_Z})",
        case.duty.required_thrust_n,
        "N",
        Origin.BOTH,
        S_F=app.safety_factor,
        m=moved_mass_kg(case),
        v=case.duty.speed_m_s,
        g=GRAVITY_M_S2,
        θ=app.incline_deg,
        F_R=app.friction_n,
        F_Z=app.extra_force_n,
        **values,
    )


def shared_workings(case: Case[Application]) -> Workings:
    """What every family works out alike, also where no check is made of it."""
    rules = (Thrust(), ShaftSpeed(), CriticalSpeed(), Sag(), Life())
    return {rule.id: rule.steps(case) for rule in rules} | {
        "drive": _drive(case),
        "bearings": ShaftPart(case).steps(),
    }


def _drive(case: Case[Application]) -> list[Step]:
    duty = case.duty
    return [
        step(
            text("Torque at which the unit slips"),
            "M_d = {S} · {N} · ({F_set} · {h} / (20 · π) + {M_0})",
            duty.drive_torque_ncm,
            "Ncm",
            Origin.MAKER,
            S=case.app.sides,
            N=case.units,
            F_set=duty.set_thrust_n,
            h=duty.pitch_mm,
            M_0=case.unit.idle_torque_ncm,
        ),
        step(
            text("Power at that torque"),
            "P = {M_d} · {n} / 955000",
            duty.drive_power_kw,
            "kW",
            Origin.MAKER,
            M_d=duty.drive_torque_ncm,
            n=duty.shaft_speed_rpm,
        ),
    ]
