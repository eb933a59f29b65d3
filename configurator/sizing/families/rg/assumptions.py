"""What is assumed of a winder, and supposed of a type with missing figures. All of it is ours."""

import math

from configurator.sizing.basics.catalog import UnitType
from configurator.sizing.families.rg.application import RgApplication
from configurator.sizing.families.rg.formulas import traverse_speed_m_s
from configurator.sizing.formulas.shaft import STEEL_DENSITY_KG_MM3
from configurator.sizing.questions import Answers

_GUIDE_KG, _TENSION_N = 2.0, 50.0
_LEAST_PAYOFF_MM, _PAYOFF_WIDTHS = 500, 3
_ROOM_BESIDE_THE_SPOOL_MM = 250
_FASTEST_INSTANT_M_S, _CAM_SHARE = 0.1, 0.1

_SUPPOSED_TIME_S, _LEAST_SUPPOSED_KG, _CUBE_DIAMETERS = 0.01, 5.0, 3


def assumptions(answers: Answers, given: set[str]) -> Answers:
    if "winding" not in given:
        return {}
    width_mm = answers["winding.traverse_width_mm"] or 0
    typical: Answers = {
        "winding.tension_n": _TENSION_N,
        "winding.payoff_distance_mm": _in_whole_steps_mm(
            max(_LEAST_PAYOFF_MM, _PAYOFF_WIDTHS * width_mm)
        ),
        "mass_kg": _GUIDE_KG,
        "shaft_length_mm": _in_whole_steps_mm(width_mm + _ROOM_BESIDE_THE_SPOOL_MM),
    }
    if "reversal" in given:
        return typical
    spool = [
        answers[f"winding.{name}"]
        for name in ("line_speed_m_s", "material_diameter_mm", "barrel_diameter_mm")
    ]
    if width_mm and all(spool) and traverse_speed_m_s(*spool) > _FASTEST_INSTANT_M_S:
        typical |= {"reversal": "slowdown", "cam_length_mm": float(f"{_CAM_SHARE * width_mm:.2g}")}
    # The direction is a letter of the code, and whoever skips the reversal has not seen it asked.
    return typical | {"reversal": typical.get("reversal", "instant"), "shaft_rotation": "right"}


def _in_whole_steps_mm(length_mm: float) -> float:
    return 50.0 * math.ceil(length_mm / 50)


def suppositions(app: RgApplication, unit: UnitType) -> dict[str, float]:
    if unit.rated_thrust_n is None or unit.max_pitch_mm is None:
        return {}
    supposed = {}
    if unit.mass_kg is None:
        cube_kg = STEEL_DENSITY_KG_MM3 * (_CUBE_DIAMETERS * unit.shaft_diameter_mm) ** 3
        supposed["mass_kg"] = max(_LEAST_SUPPOSED_KG, cube_kg)
    if unit.reversal_time_s is None and not app.has_slowdown:
        supposed["reversal_time_s"] = _SUPPOSED_TIME_S
    return supposed
