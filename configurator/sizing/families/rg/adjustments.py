"""What can be changed about a traverse drive's application."""

import math
from collections.abc import Iterator

from configurator.sizing.basics.text import exact, text
from configurator.sizing.families.rg.application import RgApplication
from configurator.sizing.what_if.adjustments import Dial, Switch

DIALS = (
    Dial("winding.line_speed_m_s", False, lambda to: text("Run the line at {to} at most", to=to)),
    Dial("winding.tension_n", False, lambda to: text("Lower the tension to {to}", to=to)),
    Dial("winding.payoff_distance_mm", True, lambda to: text("Pay off from {to} away", to=to)),
    Dial("stroke_mm", True, lambda to: text("Lengthen the stroke to {to}", to=to)),
    Dial("deceleration_m_s2", False, lambda to: text("Decelerate gently, at {to}", to=to)),
    Dial("deceleration_m_s2", True, lambda to: text("Decelerate harder, at {to}", to=to)),
    Dial("cam_length_mm", True, lambda to: text("Lengthen the cams to {to}", to=to)),
    Dial("cam_length_mm", False, lambda to: text("Shorten the cams to {to}", to=to)),
)

_CAM_SHARES_OF_STROKE = (0.1, 0.25, 0.5)


def switches(app: RgApplication) -> Iterator[list[Switch]]:
    if app.has_slowdown:
        return
    stroke_mm = app.travel_mm or app.shaft_length_mm
    cams_mm = [math.floor(share * stroke_mm) for share in _CAM_SHARES_OF_STROKE]
    yield [
        Switch(
            text("Reverse with slowdown, over cams of {length}", length=exact(cam_mm, "mm")),
            {"reversal": "slowdown", "cam_length_mm": float(cam_mm), "deceleration_m_s2": None},
        )
        for cam_mm in cams_mm
    ]
    if app.stops_on_rotating_shaft and not app.control_lever:
        yield [Switch(text("Add a control lever"), {"control_lever": True})]
