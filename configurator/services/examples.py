"""Applications to start from. They are our own illustrations, not the maker's."""

from dataclasses import dataclass

from configurator.sizing.asking.common_questions import BALANCED
from configurator.sizing.basics.text import Amount, Text, text
from configurator.sizing.questions import Answers


@dataclass(frozen=True)
class Example:
    name: Text
    summary: Text
    answers: Answers


_STARTING_POINT: Answers = {"aim": BALANCED, "own_carriage": False}


def _nut(name: Text, **answers: object) -> Example:
    return _moving(name, {"family": "RS", **answers})


def _moving(name: Text, answers: Answers) -> Example:
    summary = text(
        "{mass} at {speed} over {stroke}",
        mass=Amount(answers["mass_kg"], "kg"),
        speed=Amount(answers["speed_m_s"], "m/s"),
        stroke=Amount(answers["stroke_mm"], "mm"),
    )
    return Example(name, summary, _STARTING_POINT | answers)


EXAMPLES = (
    _nut(
        text("Measuring slide"),
        mass_kg=4,
        speed_m_s=0.15,
        acceleration_time_s=0.2,
        stroke_mm=400,
        own_carriage=True,
        friction_coefficient=0.01,
        free_movement="mechanical",
    ),
    _nut(
        text("Sliding door"),
        mass_kg=35,
        speed_m_s=0.3,
        acceleration_time_s=0.6,
        stroke_mm=500,
        own_carriage=True,
        friction_coefficient=0.02,
        pitch_direction="opposed",
        max_thrust_n=150,
    ),
    _nut(
        text("Ejector"),
        mass_kg=1.5,
        speed_m_s=0.5,
        acceleration_time_s=0.05,
        stroke_mm=250,
        extra_force_n=30,
        extras=["wipers"],
        steady_rollers=True,
        min_life_h=20_000,
    ),
    _nut(
        text("Vertical lift"),
        mass_kg=120,
        speed_m_s=0.1,
        acceleration_time_s=0.5,
        stroke_mm=900,
        incline_deg=90,
    ),
    _moving(
        text("Spray traverse"),
        {
            "family": "RG",
            "mass_kg": 5,
            "speed_m_s": 0.6,
            "stroke_mm": 600,
            "shaft_length_mm": 1000,
            "reversal": "slowdown",
            "deceleration_m_s2": 8,
        },
    ),
    Example(
        text("Cable winder"),
        text("Cable of {diameter} at {speed}", diameter=Amount(4, "mm"), speed=Amount(5, "m/s")),
        {
            **_STARTING_POINT,
            "family": "RG",
            "mass_kg": 2,
            "reversal": "instant",
            "shaft_length_mm": 800,
            "winding.line_speed_m_s": 5,
            "winding.material_diameter_mm": 4,
            "winding.barrel_diameter_mm": 200,
            "winding.traverse_width_mm": 400,
            "winding.payoff_distance_mm": 1500,
            "winding.tension_n": 120,
            "winding.full_diameter_mm": 400,
        },
    ),
)
