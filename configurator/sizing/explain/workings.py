"""The calculation written out, step by step, so that an engineer can check it by hand.

Results are taken from the sizing and never computed here. A test evaluates every written
expression and compares it with its result.
"""

import math
from dataclasses import dataclass
from typing import TypeAlias

from configurator.sizing.application import Application
from configurator.sizing.basics.text import Amount, Text, text
from configurator.sizing.checks.base import Case, Origin
from configurator.sizing.formulas import GRAVITY_M_S2, Numbers, shaft
from configurator.sizing.formulas.life import thrust_for_life_n


@dataclass(frozen=True)
class Step:
    label: Text
    symbol: str
    expression: str
    """With each symbol in braces, such as `{v} · 60000 / {h}`."""
    values: dict[str, float]
    result: Amount
    origin: Origin


Workings: TypeAlias = dict[str, list[Step]]
"""By check id, and "drive" for torque and power."""

CONDITIONS = {
    "thrust": text("The required thrust must stay below the available thrust."),
    "traverse_speed": text("The speed must not exceed the limit for this kind of reversal."),
    "shaft_speed": text("The shaft speed must stay within the limits of type and motor."),
    "critical_speed": text("The shaft speed should stay below the start of whipping."),
    "sag": text("The sag must not exceed its limit."),
    "life": text("The life must reach the wanted life."),
    "stroke": text("The stroke must suit both the unit and the shaft."),
    "pitch": text("The pitch must lie between the finest and the largest of this size."),
    "space": text("Shaft diameter and housing width must fit the space that you gave."),
    "temperature": text("Both temperatures should lie within the range of the series."),
    "features": text("Every option must exist for this size."),
}


def step(
    label: Text,
    equation: str,
    result: Numbers,
    unit: str,
    origin: Origin = Origin.MAKER,
    /,
    **values: Numbers | None,
) -> Step:
    symbol, _, expression = equation.partition(" = ")
    numbers = {name: math.nan if value is None else float(value) for name, value in values.items()}
    return Step(label, symbol, expression, numbers, Amount(float(result), unit, 4), origin)


def moved_mass_kg(case: Case[Application]) -> float:
    return case.app.mass_kg + case.units * (case.unit.mass_kg or math.nan)


def load_steps(case: Case[Application]) -> list[Step]:
    """Moved mass and friction, which come before every family's thrust."""
    app = case.app
    steps = [
        step(
            text("Moved mass"),
            "m = {m_load} + {N} · {m_unit}",
            moved_mass_kg(case),
            "kg",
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
    duty = case.duty
    factor = " · {k_F}" if duty.thrust_factor != 1 else ""
    return {
        "thrust": [
            *_set_thrust(case),
            step(
                text("Available thrust"),
                "F_max = {N} · {F_set}" + factor,
                case.units * duty.set_thrust_n * duty.thrust_factor,
                "N",
                N=case.units,
                F_set=duty.set_thrust_n,
                k_F=duty.thrust_factor,
            ),
        ],
        "shaft_speed": [
            step(
                text("Shaft speed"),
                "n = {v} · 60000 / {h}",
                duty.shaft_speed_rpm,
                "rpm",
                v=duty.speed_m_s,
                h=duty.pitch_mm,
            )
        ],
        "critical_speed": _critical_speed(case),
        "sag": _sag(case),
        "life": [
            step(
                text("Life"),
                "L_10h = ({C} / ({k_R} · {F_set}))³ · 10⁶ / (60 · {n})",
                duty.life_h,
                "h",
                C=duty.load_rating_n,
                k_R=case.unit.radial_load_factor,
                F_set=duty.set_thrust_n,
                n=duty.shaft_speed_rpm,
            )
        ],
        "drive": _drive(case),
    }


def _set_thrust(case: Case[Application]) -> list[Step]:
    """None where it is the rating."""
    app, duty, label = case.app, case.duty, text("Set thrust")
    if not duty.set_thrust_n < (case.unit.rated_thrust_n or math.nan):
        return []
    if not duty.reduced_for_life:
        equation = "F_set = {F_slip} / {N}"
        return [
            step(label, equation, duty.set_thrust_n, "N", F_slip=app.max_thrust_n, N=case.units)
        ]
    factor, step_n = case.unit.radial_load_factor, f"{case.family.thrust_step_n:g}"
    assert factor is not None
    assert app.min_life_h is not None
    lasting_n = thrust_for_life_n(duty.load_rating_n, factor, app.min_life_h, duty.shaft_speed_rpm)
    return [
        step(
            text("Thrust for the wanted life"),
            "F_L = {C} / ({k_R} · (60 · {n} · {L_min} / 10⁶)^(1/3))",
            lasting_n,
            "N",
            C=duty.load_rating_n,
            k_R=factor,
            n=duty.shaft_speed_rpm,
            L_min=app.min_life_h,
        ),
        step(
            label,
            f"F_set = {step_n} · floor({{F_L}} / {step_n})",
            duty.set_thrust_n,
            "N",
            Origin.OURS,
            F_L=lasting_n,
        ),
    ]


def _critical_speed(case: Case[Application]) -> list[Step]:
    duty = case.duty
    return [
        step(
            text("Critical speed"),
            "n_crit = {k} · 1.225 · 10⁸ · {d} / {l}²",
            duty.critical_speed_rpm,
            "rpm",
            k=case.bearings.speed_factor,
            d=case.unit.shaft_diameter_mm,
            l=duty.shaft_length_mm,
        ),
        step(
            text("Start of whipping"),
            f"n_max = {case.family.whip_ratio:g} · {{n_crit}}",
            case.family.whip_ratio * duty.critical_speed_rpm,
            "rpm",
            n_crit=duty.critical_speed_rpm,
        ),
    ]


def _sag(case: Case[Application]) -> list[Step]:
    app, duty, diameter_mm = case.app, case.duty, case.unit.shaft_diameter_mm
    weight_n_mm = shaft.shaft_weight_n_per_mm(diameter_mm)
    moment_mm4 = shaft.second_moment_mm4(diameter_mm)
    riding = "{N} · {m_unit}" if app.own_carriage else "{m}"
    return [
        step(
            text("Weight of the shaft"),
            "w = 7.85 · 10⁻⁶ · {g} · π · {d}² / 4",
            weight_n_mm,
            "N/mm",
            Origin.OURS,
            g=GRAVITY_M_S2,
            d=diameter_mm,
        ),
        step(
            text("Second moment of area"),
            "I = π · {d}⁴ / 64",
            moment_mm4,
            "mm⁴",
            Origin.OURS,
            d=diameter_mm,
        ),
        step(
            text("Weight on the shaft"),
            "W = {S} · {g} · " + riding,
            duty.cross_load_n,
            "N",
            Origin.OURS,
            S=app.sides,
            g=GRAVITY_M_S2,
            N=case.units,
            m_unit=case.unit.mass_kg,
            m=moved_mass_kg(case),
        ),
        step(
            text("Shaft sag"),
            "f = cos({θ}°) · ({α} · {w} · {l}⁴ + {β} · {W} · {l}³) / ({E} · {I})",
            duty.sag_mm,
            "mm",
            Origin.OURS,
            θ=app.incline_deg,
            α=case.bearings.spread_load_factor,
            β=case.bearings.point_load_factor,
            w=weight_n_mm,
            l=duty.shaft_length_mm,
            W=duty.cross_load_n,
            E=shaft.STEEL_MODULUS_N_MM2,
            I=moment_mm4,
        ),
    ]


def _drive(case: Case[Application]) -> list[Step]:
    duty = case.duty
    return [
        step(
            text("Drive torque"),
            "M_d = {S} · {N} · ({F_set} · {h} / (20 · π) + {M_0})",
            duty.drive_torque_ncm,
            "Ncm",
            S=case.app.sides,
            N=case.units,
            F_set=duty.set_thrust_n,
            h=duty.pitch_mm,
            M_0=case.unit.idle_torque_ncm,
        ),
        step(
            text("Drive power"),
            "P = {M_d} · {n} / 955000",
            duty.drive_power_kw,
            "kW",
            M_d=duty.drive_torque_ncm,
            n=duty.shaft_speed_rpm,
        ),
    ]
