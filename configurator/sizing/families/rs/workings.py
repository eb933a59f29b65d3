"""The steps of the calculation that are a drive nut's own."""

from configurator.sizing.basics.steps import Origin, Step, step
from configurator.sizing.basics.text import text
from configurator.sizing.checks.base import Case
from configurator.sizing.explain.workings import Workings, load_steps, thrust_step
from configurator.sizing.families.rs.application import RsApplication
from configurator.sizing.families.rs.cycle_workings import cycle_workings
from configurator.sizing.families.rs.geometry import occupied_length_mm


def workings(case: Case[RsApplication], shared: Workings) -> Workings:
    app, duty = case.app, case.duty
    moving = f"{case.family.reserve_factor:g}" + " · ({m} · {v} / {t} + {m} · {g} · sin({θ}°))"
    thrust = thrust_step(case, moving, t=app.acceleration_time_s)
    result = {"thrust": [*load_steps(case), thrust, *shared["thrust"]], "pitch": []}
    if app.pitch_mm is None:
        result["pitch"] = [
            step(
                text("Pitch"),
                f"h = {app.pitch_ratio:g} · {{d}}",
                duty.pitch_mm,
                "mm",
                Origin.MAKER,
                d=case.unit.shaft_diameter_mm,
            )
        ]
    result |= {name: steps for name, steps in shared.items() if name not in result}
    if app.shaft_length_mm is None:
        result["critical_speed"] = [_length(case), *shared["critical_speed"]]
    elif app.stroke_mm is not None:
        result["stroke"] = [_length(case)]
    # Power at the slip torque sizes no motor for a nut; the cycle does.
    result["drive"] = shared["drive"][:1]
    return result | cycle_workings(case)


def _length(case: Case[RsApplication]) -> Step:
    app, nut_mm = case.app, getattr(case.unit, case.app.length_figure)
    values = {"S": app.sides, "H": app.stroke_mm, "N": case.units, "l_unit": nut_mm}
    occupied = "{S} · ({H} + {N} · {l_unit})"
    if app.shaft_length_mm is None:
        equation = f"l = {occupied} + {case.family.end_clearance_diameters:g} · {{d}}"
        length_mm, diameter_mm = case.duty.shaft_length_mm, case.unit.shaft_diameter_mm
        label = text("Shaft length")
        return step(label, equation, length_mm, "mm", Origin.OURS, d=diameter_mm, **values)
    assert app.stroke_mm is not None
    needed_mm = occupied_length_mm(app.sides, app.stroke_mm, case.units, nut_mm or float("nan"))
    return step(
        text("Stroke and nuts"), f"l_min = {occupied}", needed_mm, "mm", Origin.MAKER, **values
    )
