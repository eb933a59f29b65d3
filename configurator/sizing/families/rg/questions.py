"""What we ask about a traverse drive's application."""

from collections.abc import Iterator
from dataclasses import replace

from configurator.sizing.asking.common_questions import (
    LENGTH_LIMITS_MM,
    SHAFT_LENGTH,
    SPEED,
    STROKE,
    feature_choices,
    typical,
)
from configurator.sizing.asking.tasks import Task
from configurator.sizing.basics.catalog import Family
from configurator.sizing.basics.text import Text, exact, text
from configurator.sizing.formulas.spool import layers
from configurator.sizing.questions import MISSING, Answers, Kind, Measure, Question, flag

SHAFT_TOO_SHORT = text("The shaft must be longer than the traverse width.")

TASKS = (
    Task(
        "traverse",
        text("Move back and forth without reversing the motor"),
        text("The drive turns round by itself at two end stops."),
        leaves_out=("winding.",),
    ),
    Task(
        "wind",
        text("Lay wire or cable on a spool"),
        text("The drive guides the material evenly from flange to flange."),
        group="winding",
        leaves_out=("speed_m_s", "stroke_mm"),
        shown_later={"winding.traverse_width_mm": SHAFT_TOO_SHORT},
    ),
)

WINDING = (
    Question(
        "winding.line_speed_m_s",
        text("Line speed"),
        text("How fast the material runs, for example {typical}.", typical=typical(2, "m/s")),
        unit="m/s",
        limits=(0.0001, 200),
    ),
    Question(
        "winding.material_diameter_mm",
        text("Material diameter"),
        text(
            "The thickest material, or the widest lay per turn, for example {typical}.",
            typical=typical(4, "mm"),
        ),
        unit="mm",
        limits=(0.001, 1000),
        measure=Measure.MATERIAL,
    ),
    Question(
        "winding.barrel_diameter_mm",
        text("Barrel diameter"),
        text("The core of the empty spool, for example {typical}.", typical=typical(200, "mm")),
        unit="mm",
        limits=LENGTH_LIMITS_MM,
    ),
    Question(
        "winding.traverse_width_mm",
        text("Traverse width"),
        text("Between the spool's flanges, for example {typical}.", typical=typical(400, "mm")),
        unit="mm",
        limits=LENGTH_LIMITS_MM,
    ),
    Question(
        "winding.payoff_distance_mm",
        text("Pay-off distance"),
        text(
            "From the last fixed guide to the traverse, for example {typical}.",
            typical=typical(1500, "mm"),
        ),
        unit="mm",
        limits=(1, 100_000),
    ),
    Question(
        "winding.tension_n",
        text("Tension"),
        text("The pull in the material, for example {typical}.", typical=typical(50, "N")),
        unit="N",
        limits=(0, 100_000),
    ),
)

WINDING_EXTRAS = (
    Question(
        "winding.full_diameter_mm",
        text("Diameter of the full spool"),
        text(
            "For example {typical}. From it follow the layers and the length.",
            typical=typical(400, "mm"),
        ),
        unit="mm",
        limits=LENGTH_LIMITS_MM,
    ),
    Question(
        "winding.min_material_diameter_mm",
        text("Thinnest material"),
        text("Only if you wind several sizes, for example {typical}.", typical=typical(1.5, "mm")),
        unit="mm",
        limits=(0.001, 1000),
        measure=Measure.MATERIAL,
    ),
)

# No typical values here: an example would be an invented catalog figure.
UNIT_DATA = (
    Question("unit_data.rated_thrust_n", text("Rated thrust"), unit="N", limits=(1, 100_000)),
    Question(
        "unit_data.max_pitch_mm",
        text("Largest pitch"),
        unit="mm",
        limits=(0.01, 1000),
        measure=Measure.PITCH,
    ),
    Question("unit_data.idle_torque_ncm", text("Idling torque"), unit="Ncm", limits=(0, 100_000)),
    Question("unit_data.mass_kg", text("Mass of the unit"), unit="kg", limits=(0.001, 1000)),
    Question("unit_data.reversal_time_s", text("Reversal time"), unit="s", limits=(0.0001, 10)),
)


def questions(family: Family) -> tuple[Question, ...]:
    return (
        replace(SPEED, required=False),
        STROKE,
        replace(SHAFT_LENGTH, required=True),
        Question(
            "reversal",
            text("How should it reverse?"),
            kind=Kind.ONE_OF,
            choices=feature_choices(family, "reversal"),
            required=True,
        ),
        Question(
            "deceleration_m_s2",
            text("Deceleration"),
            text("Give this or the cam length, for example {typical}.", typical=typical(8, "m/s²")),
            unit="m/s²",
            limits=(0.001, 10_000),
            only_if=("reversal", "slowdown"),
        ),
        Question(
            "cam_length_mm",
            text("Cam length"),
            text(
                "The distance to slow down over, for example {typical}.", typical=typical(80, "mm")
            ),
            unit="mm",
            limits=(0.01, 20_000),
            only_if=("reversal", "slowdown"),
        ),
        *WINDING,
        *WINDING_EXTRAS,
        flag(
            "stops_on_rotating_shaft",
            text("Stands still while the shaft turns"),
            text("This needs slowdown or a control lever, and it shortens the life."),
        ),
        flag(
            "control_lever",
            text("Control lever"),
            text("Stops the unit on the turning shaft, more exactly than the slowdown cams do."),
        ),
        flag(
            "assembly",
            text("Complete assembly"),
            text("The unit comes mounted with its shaft and bearings."),
        ),
        Question(
            "pitch_setting",
            text("Pitch setting"),
            text("Some series have a knob instead."),
            Kind.ONE_OF,
            choices=feature_choices(family, "pitch_setting"),
            default="scale",
        ),
        Question(
            "shaft_rotation",
            text("Shaft rotation"),
            text(
                "The unit reverses only when the shaft turns the way that was ordered, so this "
                "is part of its code. The RGK series takes either way."
            ),
            kind=Kind.ONE_OF,
            choices=feature_choices(family, "shaft_rotation"),
            default="right",
        ),
        *UNIT_DATA,
    )


def conflicts(answers: Answers, given: set[str]) -> Iterator[tuple[str, Text]]:
    if "winding" in given:
        yield from _winding_conflicts(answers, given)
    elif "speed_m_s" not in given:
        yield "speed_m_s", MISSING
    if _is_above(answers, "stroke_mm", "shaft_length_mm"):
        yield "stroke_mm", text("The stroke cannot be longer than the shaft.")
    if answers.get("reversal") == "slowdown":
        if given >= {"deceleration_m_s2", "cam_length_mm"}:
            yield "cam_length_mm", text("Give the deceleration or the cam length, not both.")
        elif not given & {"deceleration_m_s2", "cam_length_mm"}:
            yield "deceleration_m_s2", text("Give the deceleration or the cam length.")
    if "type" not in given and any(question.name in given for question in UNIT_DATA):
        yield "type", text("Name the type that the figures in unit_data belong to.")


def _winding_conflicts(answers: Answers, given: set[str]) -> Iterator[tuple[str, Text]]:
    yield from ((question.name, MISSING) for question in WINDING if question.name not in given)
    if "speed_m_s" in given:
        yield "speed_m_s", text("With winding the speed follows from the line speed. Leave it out.")
    if "stroke_mm" in given and answers.get("stroke_mm") != answers.get(
        "winding.traverse_width_mm"
    ):
        yield "stroke_mm", text("With winding the stroke is the traverse width. Leave it out.")
    if _is_above(answers, "winding.traverse_width_mm", "shaft_length_mm"):
        yield "winding.traverse_width_mm", SHAFT_TOO_SHORT
        yield "shaft_length_mm", SHAFT_TOO_SHORT
    if _is_above(answers, "winding.material_diameter_mm", "winding.traverse_width_mm"):
        yield "winding.material_diameter_mm", text("The material is wider than the spool.")
    if _is_above(answers, "winding.min_material_diameter_mm", "winding.material_diameter_mm"):
        problem = text("The thinnest material cannot be thicker than the material diameter.")
        yield "winding.min_material_diameter_mm", problem
    barrel_mm, full_mm, material_mm = (
        answers.get(f"winding.{name}_diameter_mm") for name in ("barrel", "full", "material")
    )
    if barrel_mm and full_mm and material_mm and layers(barrel_mm, full_mm, material_mm) < 1:
        least = exact(barrel_mm + 2 * material_mm, "mm")
        yield (
            "winding.full_diameter_mm",
            text("One layer on the barrel already makes {least}.", least=least),
        )


def _is_above(answers: Answers, name: str, other: str) -> bool:
    value, limit = answers.get(name), answers.get(other)
    return value is not None and limit is not None and value > limit
