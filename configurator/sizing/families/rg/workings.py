"""The steps of the calculation that are a traverse drive's own."""

from configurator.sizing.basics.steps import Origin, Step, step
from configurator.sizing.basics.text import text
from configurator.sizing.checks.base import Case
from configurator.sizing.explain.workings import Workings, load_steps, thrust_step
from configurator.sizing.families.rg.application import RgApplication, Winding
from configurator.sizing.families.rg.formulas import spool_ratio


def workings(case: Case[RgApplication], shared: Workings) -> Workings:
    app, reserve = case.app, f"{case.family.reserve_factor:g}"
    result: Workings = {"traverse_speed": [], **shared, "thrust": load_steps(case)}
    lifting = " + " + reserve + " · {m} · {g} · sin({θ}°)"
    if app.winding:
        speed, force, ratio = _winding(case, app.winding)
        result["traverse_speed"] = [speed]
        result["thrust"].append(force)
        result["drive"] = [*shared["drive"], ratio]
        lifting += " + {F_K}"
    if app.has_slowdown:
        cam_mm, deceleration = app.slowdown
        result["thrust"].append(_slowdown(case))
        moving = reserve + " · {m} · {a}" + lifting
        thrust = thrust_step(case, moving, a=deceleration, F_K=app.winding_force_n)
        least = step(
            text("Least stroke"), "H_min = 2 · {s}", 2 * cam_mm, "mm", Origin.OURS, s=cam_mm
        )
    else:
        moving = f"{case.family.instant_reversal_factor or 0:g}" + " · {m} · {v} / {t}" + lifting
        thrust = thrust_step(case, moving, t=case.unit.reversal_time_s, F_K=app.winding_force_n)
        diameter_mm = case.unit.shaft_diameter_mm
        least = step(
            text("Least stroke"), "H_min = {d}", diameter_mm, "mm", Origin.MAKER, d=diameter_mm
        )
    result["thrust"] += [thrust, *shared["thrust"]]
    result["stroke"] = [least]
    return result


def _slowdown(case: Case[RgApplication]) -> Step:
    (cam_mm, deceleration), speed = case.app.slowdown, case.duty.speed_m_s
    if case.app.cam_length_mm is None:
        equation = "s = 1000 · {v}² / {a}"
        return step(
            text("Cam length"), equation, cam_mm, "mm", Origin.MAKER, v=speed, a=deceleration
        )
    equation = "a = 1000 · {v}² / {s}"
    return step(
        text("Deceleration"), equation, deceleration, "m/s²", Origin.MAKER, v=speed, s=cam_mm
    )


def _winding(case: Case[RgApplication], winding: Winding) -> tuple[Step, Step, Step]:
    return (
        step(
            text("Traverse speed"),
            "v = {v_w} · {d_max} / (0.95 · π · {D})",
            case.duty.speed_m_s,
            "m/s",
            Origin.MAKER,
            v_w=winding.line_speed_m_s,
            d_max=winding.material_diameter_mm,
            D=winding.barrel_diameter_mm,
        ),
        step(
            text("Side force from winding"),
            "F_K = {H} · {T} / (1.6 · √({H}² / 4 + {B}²))",
            case.app.winding_force_n,
            "N",
            Origin.MAKER,
            H=winding.traverse_width_mm,
            T=winding.tension_n,
            B=winding.payoff_distance_mm,
        ),
        step(
            text("Exact spool ratio"),
            "i = 0.95 · {h} / {d_max}",
            spool_ratio(case.duty.pitch_mm, winding.material_diameter_mm),
            "",
            Origin.MAKER,
            h=case.duty.pitch_mm,
            d_max=winding.material_diameter_mm,
        ),
    )
