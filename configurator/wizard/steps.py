"""Which questions stand on which step. The questions themselves are declared in sizing."""

from dataclasses import dataclass

from configurator.sizing.basics.text import Sayable, Text, text
from configurator.sizing.families import TASKS
from configurator.sizing.questions import Choice, Kind, Question
from configurator.wizard.follow_ups import MOTOR_FIGURES

TASK = Question(
    "task",
    text("What should the drive do?"),
    kind=Kind.ONE_OF,
    choices=tuple(Choice(task.key, task.label, task.hint) for task in TASKS.values()),
    required=True,
)
DEFAULT_TASK = next(iter(TASKS))


@dataclass(frozen=True)
class Step:
    """A name that ends in a dot stands for its whole group. A task skips what it does not ask."""

    slug: str
    name: Text
    heading: Text
    main: tuple[str, ...] = ()
    advanced: tuple[str, ...] = ()
    advanced_title: Sayable = ""
    asks_again: tuple[str, ...] = ()
    """Questions of an earlier step that stand here too while they are open or at fault."""


OWN_MOTOR = Step(
    "motor",
    text("Motor"),
    text("Your motor"),
    (*MOTOR_FIGURES, "motor.ratio", "motor.must_fit"),
)
"""On the path only once the user has said which kind of motor they have."""

_WINDING = tuple(
    f"winding.{name}"
    for name in (
        "line_speed_m_s",
        "material_diameter_mm",
        "barrel_diameter_mm",
        "full_diameter_mm",
        "traverse_width_mm",
        "tension_n",
        "payoff_distance_mm",
        "min_material_diameter_mm",
    )
)

STEPS = (
    Step("task", text("Task"), text("Task and mounting"), ("task", "incline_deg")),
    Step("winding", text("Winding"), text("Material and spool"), _WINDING),
    Step(
        "load",
        text("Load"),
        text("What is moved?"),
        (
            "mass_kg",
            "counterweight_kg",
            "lightest_mass_kg",
            "own_carriage",
            "guide",
            "friction_coefficient",
        ),
        ("extra_force_n", "steady_force_n", "max_thrust_n", "max_contact_force_n", "safety_factor"),
        text("Other forces, slip limit and safety factor"),
    ),
    Step(
        "motion",
        text("Motion"),
        text("How does it move?"),
        (
            "stroke_mm",
            "speed_m_s",
            "move_time_s",
            "moves",
            "acceleration_time_s",
            "pitch_direction",
            "centre_bearing",
            "motor.kind",
            "reversal",
            "deceleration_m_s2",
            "cam_length_mm",
            "shaft_rotation",
        ),
        (
            "smoothing",
            "pitch_ratio",
            "pitch_mm",
            "stops_on_rotating_shaft",
            "control_lever",
            "max_shaft_speed_rpm",
        ),
        text("More about motion and motor"),
    ),
    OWN_MOTOR,
    Step(
        "shaft",
        text("Shaft"),
        text("Shaft and space"),
        ("shaft_length_mm",),
        (
            "overtravel_mm",
            "bearings",
            "bearing_width_mm",
            "max_sag_mm",
            "max_shaft_diameter_mm",
            "max_housing_mm",
            "shaft_steel",
            "fine_runout",
            "shaft_cut_length_mm",
        ),
        text("Overtravel, bearings, sag, space and steel"),
        asks_again=("stroke_mm",),
    ),
    Step(
        "life",
        text("Life"),
        text("Life and surroundings"),
        (
            "cycles_per_hour",
            "hours_per_year",
            "min_life_years",
            "min_life_h",
            "min_temperature_c",
            "max_temperature_c",
        ),
    ),
    Step(
        "options",
        text("Options"),
        text("Options"),
        ("free_movement", "steady_rollers", "assembly", "extras"),
        ("pitch_setting", "max_units"),
        text("More options"),
    ),
    Step("review", text("Review"), text("Check your answers"), ("aim", "type")),
)
FIRST, REVIEW = STEPS[0], STEPS[-1]

FIGURES = Step(
    "figures", text("Figures"), text("Figures from the type's data sheet"), ("unit_data.",)
)
"""Off the main path: reached from a result whose type lacks figures."""

SIDE_STEPS = (OWN_MOTOR, FIGURES)
"""Those that an address may ask for although they are not on its path."""

REPLACED_BY = {"pitch_ratio": "pitch_mm", "guide": "friction_coefficient"}
"""Radio buttons cannot be cleared, so they stop counting once that other field is filled in."""

DRAWINGS = {
    "own_carriage": "carriage",
    "pitch_direction": "pitch_direction",
    "reversal": "reversal",
    "shaft_length_mm": "stroke",
    "bearings": "bearings",
    "winding.line_speed_m_s": "winding",
}


def is_figure(name: str) -> bool:
    return name.startswith(FIGURES.main)


def is_asked(name: str, task: str) -> bool:
    """Whether a question of the task's family belongs to this task."""
    return TASKS[task].asks(name)
