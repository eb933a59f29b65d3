"""The steps of the calculation that are a drive nut's own."""

from configurator.sizing.basics.steps import Origin, step
from configurator.sizing.basics.text import text
from configurator.sizing.checks.base import Case
from configurator.sizing.explain.workings import Workings
from configurator.sizing.families.rs.application import RsApplication
from configurator.sizing.families.rs.cycle_workings import cycle_workings
from configurator.sizing.families.rs.load_workings import stopping_steps, thrust_steps
from configurator.sizing.families.rs.move_workings import move_workings
from configurator.sizing.families.rs.room import length_step


def workings(case: Case[RsApplication], shared: Workings) -> Workings:
    app, duty = case.app, case.duty
    if app.moves:
        own = move_workings(case)
    else:
        own = {
            "thrust": thrust_steps(case),
            **cycle_workings(case),
            "stopping": stopping_steps(case),
        }
    result = {"thrust": [*own.pop("thrust"), *shared["thrust"]], "pitch": []}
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
        result["critical_speed"] = [length_step(case), *shared["critical_speed"]]
    # Power at the slip torque sizes no motor for a nut; the cycle does.
    result["drive"] = shared["drive"][:1]
    result["life"] = [*own.pop("life", []), *shared["life"]]
    return result | own
