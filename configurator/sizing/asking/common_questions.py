"""The questions that every family asks."""

from configurator.sizing.asking.assumptions import ASSUME, GUIDE
from configurator.sizing.basics.bearings import BEARINGS
from configurator.sizing.basics.catalog import Family
from configurator.sizing.basics.text import Amount, text
from configurator.sizing.codes.orders import marked_name
from configurator.sizing.questions import Choice, Kind, Question, flag

ROOM_TEMPERATURE_C = 20.0
LENGTH_LIMITS_MM = (1, 20_000)
TEMPERATURE_LIMITS_C = (-60, 250)


def typical(value: float, unit: str) -> Amount:
    return Amount(value, unit, digits=2, is_example=True)


SPEED = Question(
    "speed_m_s",
    text("Travel speed"),
    text(
        "The highest speed along the shaft. A feed runs at about {slow}, a door at {fast}.",
        slow=typical(0.05, "m/s"),
        fast=typical(0.3, "m/s"),
    ),
    unit="m/s",
    limits=(0.00001, 10),
    required=True,
)

STROKE = Question(
    "stroke_mm",
    text("Stroke"),
    text("How far the load travels, for example {typical}.", typical=typical(400, "mm")),
    unit="mm",
    limits=LENGTH_LIMITS_MM,
)

SHAFT_LENGTH = Question(
    "shaft_length_mm",
    text("Shaft length"),
    text("Between the bearing centres, for example {typical}.", typical=typical(800, "mm")),
    unit="mm",
    limits=LENGTH_LIMITS_MM,
)

SIMPLEST, BALANCED, SMALLEST = "simplest", "balanced", "smallest"

_FIXED = (
    Question(
        "aim",
        text("What should we aim for?"),
        kind=Kind.ONE_OF,
        choices=(
            Choice(
                BALANCED,
                text("A good balance"),
                text("Gives a reserve of thrust and a long life with a simple build."),
            ),
            Choice(
                SMALLEST,
                text("The smallest shaft"),
                text(
                    "Keeps reserve and life, and uses double bearings where they allow a thinner "
                    "shaft."
                ),
            ),
            Choice(
                SIMPLEST,
                text("The simplest build"),
                text("Uses the fewest parts and the full thrust. Reserve and life may be small."),
            ),
        ),
        default=SIMPLEST,
    ),
    Question(
        "incline_deg",
        text("Incline of the shaft"),
        text("0° is horizontal and 90° is vertical."),
        unit="°",
        limits=(0, 90),
        default=0.0,
    ),
    Question(
        "mass_kg",
        text("Mass to move"),
        text(
            "All that travels, without the drive unit. A small slide has about {typical}.",
            typical=typical(5, "kg"),
        ),
        unit="kg",
        limits=(0, 10_000),
        required=True,
    ),
    Question(
        "own_carriage",
        text("What carries the load?"),
        kind=Kind.FLAG,
        choices=(
            Choice(False, text("The drive shaft"), text("The load is fixed to the drive unit.")),
            Choice(True, text("Its own carriage"), text("The load runs on rails or guides.")),
        ),
        default=False,
        is_never_preselected=True,
    ),
    GUIDE,
    Question(
        "friction_coefficient",
        text("Friction coefficient of the carriage"),
        text("If you know it, it replaces the typical value of the guide."),
        limits=(0, 1),
        required=True,
        only_if=("own_carriage", True),
    ),
    Question(
        "extra_force_n",
        text("Extra force"),
        text(
            "Any other force against the travel, such as {typical} from a seal or a cable chain.",
            typical=typical(30, "N"),
        ),
        unit="N",
        limits=(0, 100_000),
        default=0.0,
    ),
    Question(
        "safety_factor",
        text("Safety factor"),
        text(
            "The maker's formula holds a reserve on inertia and weight, but none on friction or "
            "an extra force. Raise this where those are uncertain."
        ),
        limits=(1, 10),
        default=1.0,
    ),
    Question(
        "max_thrust_n",
        text("Force at which the unit should slip"),
        text(
            "The unit slips when overloaded. To protect the machine, set a limit such as "
            "{typical}.",
            typical=typical(150, "N"),
        ),
        unit="N",
    ),
    Question(
        "max_shaft_speed_rpm",
        text("Highest speed of your motor"),
        text("At the shaft, for example {typical}.", typical=typical(3000, "rpm")),
        unit="rpm",
    ),
    Question(
        "bearings",
        text("Shaft bearings"),
        text("Double bearings stiffen a long or fast shaft."),
        Kind.ONE_OF,
        choices=(
            Choice("auto", text("Choose for me")),
            *(Choice(bearings.key, bearings.name) for bearings in BEARINGS),
        ),
        default="auto",
    ),
    Question(
        "bearing_width_mm",
        text("Width of your bearing blocks"),
        text("Measured along the shaft. Left empty, the width of an ordinary block is used."),
        unit="mm",
        limits=(1, 500),
    ),
    Question(
        "max_shaft_diameter_mm",
        text("Largest shaft diameter"),
        text("Only if space is tight, for example {typical}.", typical=typical(25, "mm")),
        unit="mm",
    ),
    Question(
        "max_housing_mm",
        text("Largest housing width"),
        text("Only if space is tight, for example {typical}.", typical=typical(60, "mm")),
        unit="mm",
    ),
    Question(
        "min_life_h",
        text("Wanted life in running hours"),
        text(
            "Only the hours in which the shaft turns count. Five years of single shifts are about "
            "{typical}.",
            typical=typical(10_000, "h"),
        ),
        unit="h",
    ),
    Question(
        "min_temperature_c",
        text("Lowest temperature"),
        text(
            "If both temperatures are left empty, {room} is assumed.",
            room=typical(ROOM_TEMPERATURE_C, "°C"),
        ),
        unit="°C",
        limits=TEMPERATURE_LIMITS_C,
    ),
    Question(
        "max_temperature_c",
        text("Highest temperature"),
        text("Around the unit, for example {typical}.", typical=typical(35, "°C")),
        unit="°C",
        limits=TEMPERATURE_LIMITS_C,
    ),
)


def feature_choices(family: Family, question: str) -> tuple[Choice, ...]:
    return tuple(
        Choice(feature.key, marked_name(feature), feature.description)
        for feature in family.features
        if feature.question == question
    )


def common_questions(family: Family) -> tuple[Question, ...]:
    """Some choices and hints come from the catalog, so that an edit shows at once."""
    return (
        *_FIXED,
        ASSUME,
        Question(
            "type",
            text("Type"),
            kind=Kind.ONE_OF,
            choices=tuple(Choice(unit.name, unit.name) for unit in family.types),
        ),
        Question(
            "shaft_steel",
            text("Steel of the shaft"),
            text("Take a rust-resistant steel where the shaft gets wet or is washed down."),
            Kind.ONE_OF,
            choices=tuple(
                Choice(m.material_number, m.name, m.steel) for m in family.shaft_materials
            ),
            default=next((material.material_number for material in family.shaft_materials), None),
        ),
        flag(
            "fine_runout",
            text("Shaft with a finer run-out"),
            text("For a measuring axis, or a shaft that runs near its critical speed."),
        ),
        Question(
            "max_sag_mm",
            text("Largest sag of the shaft"),
            text(
                "Left empty, our own limit holds: {limit} mm per metre of shaft, or up to {most} "
                "with a warning.",
                limit=Amount(family.sag_limit_mm_per_m),
                most=Amount(family.sag_fails_mm_per_m),
            ),
            unit="mm",
        ),
        Question(
            "free_movement",
            text("Free-movement lever"),
            text("Lifts the rings off the shaft, so that the unit can be pushed along."),
            Kind.ONE_OF,
            choices=(Choice("none", text("None")), *feature_choices(family, "free_movement")),
            default="none",
        ),
        Question(
            "extras",
            text("Extras"),
            text("Choose any that you need."),
            Kind.MANY_OF,
            choices=feature_choices(family, "extras"),
            default=(),
        ),
    )
