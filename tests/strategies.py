"""Valid answers for Hypothesis: everyday ones, and ones from the whole allowed range."""

from itertools import pairwise

from hypothesis import assume
from hypothesis import strategies as st

from tests.axis_cases import SERVO_100_W
from tests.helpers import SPOOL


def some(outcome):
    """An example without an outcome does not count, and a property fails if none has one."""
    assume(outcome)
    return outcome


def between(low, high):
    return st.floats(low, high).map(lambda value: float(f"{value:.4g}"))


_ABOVE_ZERO = st.floats(0, exclude_min=True, allow_infinity=False)
_COMMON = {
    "aim": st.sampled_from(["simplest", "balanced", "smallest"]),
    "incline_deg": st.sampled_from([0, 30, 90]),
    "extra_force_n": between(0, 600),
    "bearings": st.sampled_from(["auto", "single", "double_one_end", "double_both_ends"]),
    "safety_factor": between(1, 3),
    "min_life_h": between(100, 100_000),
    "max_thrust_n": between(10, 2000),
    "max_shaft_speed_rpm": between(200, 6000),
    "max_shaft_diameter_mm": between(8, 70),
    "max_temperature_c": between(-30, 90),
    "own_carriage": st.booleans(),
    "fine_runout": st.booleans(),
    "bearing_width_mm": between(5, 90),
    "extras": st.lists(st.sampled_from(["wipers", "adapter", "special_paint"]), max_size=2),
}
_NUT_OPTIONS = {
    "shaft_length_mm": between(200, 3000),
    "max_housing_mm": between(25, 130),
    "pitch_direction": st.sampled_from(["right", "left", "opposed"]),
    "steady_rollers": st.booleans(),
    "free_movement": st.sampled_from(["none", "mechanical", "pneumatic"]),
    "max_units": st.integers(1, 4),
    "overtravel_mm": between(0, 120),
    "smoothing": between(0, 1),
    "max_contact_force_n": between(0.5, 3000),
    "shaft_cut_length_mm": between(500, 6000),
}
_CYCLE = st.just({}) | st.fixed_dictionaries(
    {"cycles_per_hour": between(0.5, 600)},
    optional={"hours_per_year": between(1, 8760), "min_life_years": between(0.5, 60)},
)
own_motors = st.builds(
    lambda times, **others: {name: times * figure for name, figure in SERVO_100_W.items()} | others,
    between(1, 30),
    **{
        "motor.rated_speed_rpm": between(300, 6000),
        "motor.ratio": st.just(1) | between(0.2, 30),
        "motor.kind": st.sampled_from(["servo", "stepper"]),
        "motor.must_fit": st.booleans(),
    },
)
_OWN_MOTOR = st.just({}) | own_motors
_STANDING = st.fixed_dictionaries(
    {},
    optional={
        "counterweight_kg": between(0, 40),
        "steady_force_n": between(-200, 200),
        "lightest_mass_kg": between(0, 40),
        "centre_bearing": st.booleans(),
    },
)
_PITCH = st.one_of(
    st.just({}),
    st.fixed_dictionaries({"pitch_ratio": st.sampled_from([0.1, 0.2, 0.3, 0.4, 0.5])}),
    st.fixed_dictionaries({"pitch_mm": st.floats(0.8, 30)}),
)
_REVERSAL = st.one_of(
    st.just({"reversal": "instant"}),
    st.fixed_dictionaries({"reversal": st.just("slowdown"), "cam_length_mm": between(5, 300)}),
    st.fixed_dictionaries({"reversal": st.just("slowdown"), "deceleration_m_s2": between(0.5, 30)}),
)
_TRAVEL = st.one_of(
    st.fixed_dictionaries(
        {"speed_m_s": between(0.01, 2)}, optional={"stroke_mm": between(10, 400)}
    ),
    st.fixed_dictionaries(
        {"winding": between(0.5, 60).map(lambda v: SPOOL | {"line_speed_m_s": v})}
    ),
)


def merged(*parts):
    return st.tuples(*parts).map(lambda dicts: {k: v for each in dicts for k, v in each.items()})


def _load(family):
    required = {"mass_kg": between(0, 150), "friction_coefficient": between(0, 0.3)}
    return st.fixed_dictionaries({"family": st.just(family), **required}, optional=_COMMON)


def without_conflicts(answers):
    is_pair = answers.get("pitch_direction") == "opposed"
    dropped = {"counterweight_kg", "steady_force_n"} if is_pair else {"centre_bearing"}
    if answers.get("bearings") == "double_one_end":
        dropped.add("centre_bearing")
    if answers.get("lightest_mass_kg", 0) > answers["mass_kg"]:
        dropped.add("lightest_mass_kg")
    return {name: value for name, value in answers.items() if name not in dropped}


nuts = merged(
    _load("RS"),
    st.fixed_dictionaries(
        {
            "speed_m_s": between(0.005, 1.6),
            "acceleration_time_s": between(0.02, 2),
            "stroke_mm": between(20, 2500),
        },
        optional=_NUT_OPTIONS,
    ),
    _PITCH,
    _CYCLE,
    _OWN_MOTOR,
    _STANDING,
).map(without_conflicts)


def _timed(answers):
    ramp_s, others = answers["acceleration_time_s"], dict(answers)
    at_speed_s = answers["stroke_mm"] / 1000 / others.pop("speed_m_s")
    return others | {"move_time_s": ramp_s + max(at_speed_s, ramp_s)}


timed_nuts = nuts.map(_timed)
_MOVE_OPTIONS = {
    "acceleration_time_s": between(0.02, 0.4),
    "force_n": between(0, 300),
    "added_mass_kg": between(0, 30),
    "dwell_s": between(0, 5),
    "name": st.sampled_from(["Feed", "Zurück {0}"]),
}
_PACES = st.fixed_dictionaries(
    {"speed_m_s": between(0.01, 0.8)}, optional=_MOVE_OPTIONS
) | st.fixed_dictionaries({"time_s": between(4, 9)}, optional=_MOVE_OPTIONS)


@st.composite
def with_moves(draw, applications):
    """The same application with a list of moves that ends at its start."""
    answers = dict(draw(applications))
    del answers["speed_m_s"], answers["stroke_mm"]
    stops = st.lists(st.integers(-8, 8).filter(bool), min_size=1, max_size=11, unique=True)
    stops_mm = [0, *(70 * stop for stop in draw(stops)), 0]
    moves = [{"distance_mm": end - start, **draw(_PACES)} for start, end in pairwise(stops_mm)]
    return answers | {"moves": moves, "smoothing": draw(st.sampled_from([0, 0.4, 1]))}


traverses = merged(
    _load("RG"),
    _REVERSAL,
    _TRAVEL,
    st.fixed_dictionaries(
        {"shaft_length_mm": between(400, 3000)},
        optional={
            "stops_on_rotating_shaft": st.booleans(),
            "control_lever": st.booleans(),
            "assembly": st.booleans(),
            "pitch_setting": st.sampled_from(["scale", "set_screws", "worm_drive"]),
            "shaft_rotation": st.sampled_from(["right", "left", "both"]),
            "free_movement": st.sampled_from(["none", "mechanical"]),
        },
    ),
)
applications = nuts | timed_nuts | traverses
# Most of these fit, where most of the wider strategy's applications fail.
ordinary_nuts = st.fixed_dictionaries(
    {
        "family": st.just("RS"),
        "mass_kg": between(0.5, 60),
        "speed_m_s": between(0.05, 0.8),
        "acceleration_time_s": between(0.05, 0.3),
        "stroke_mm": between(250, 1500),
        "extra_force_n": between(0, 400),
        "own_carriage": st.booleans(),
        "friction_coefficient": st.just(0.01),
    }
)
built_nuts = merged(
    ordinary_nuts,
    _STANDING,
    st.fixed_dictionaries(
        {"aim": _COMMON["aim"], "extra_force_n": between(0, 50)},
        optional={
            "incline_deg": between(0, 90),
            "pitch_direction": st.just("opposed"),
            **{name: _COMMON[name] for name in ("bearings", "bearing_width_mm", "extras")},
            **{name: _NUT_OPTIONS[name] for name in ("overtravel_mm", "max_units")},
        },
    ),
).map(without_conflicts)
cycling_nuts = with_moves(built_nuts | nuts)
any_application = ordinary_nuts | built_nuts | applications
lasting_lifts = merged(
    ordinary_nuts,
    st.fixed_dictionaries({"incline_deg": between(1, 90), "min_life_h": between(3000, 60_000)}),
)

_EXTREMES = st.fixed_dictionaries(
    {},
    optional={
        "mass_kg": st.sampled_from([0, 5e-324, 10_000]),
        "speed_m_s": st.sampled_from([0.00001, 10]),
        "extra_force_n": st.sampled_from([0, 100_000]),
        "shaft_length_mm": st.sampled_from([1, 20_000]),
        "incline_deg": st.floats(0, 90),
        **dict.fromkeys(
            ("min_life_h", "max_thrust_n", "max_sag_mm", "max_shaft_speed_rpm", "max_housing_mm"),
            _ABOVE_ZERO,
        ),
    },
)
_AXIS_EXTREMES = st.fixed_dictionaries(
    {"cycles_per_hour": st.sampled_from([0.000001, 300, 1_000_000])},
    optional={
        "mass_kg": st.sampled_from([0, 10_000]),
        "stroke_mm": st.sampled_from([1, 20_000]),
        "acceleration_time_s": st.just(0.001),
        "move_time_s": st.sampled_from([4, 1_000_000]),
        "hours_per_year": st.sampled_from([1, 8760]),
        "min_life_years": st.sampled_from([0.001, 1000]),
        "shaft_cut_length_mm": st.sampled_from([1, 25_000]),
        "overtravel_mm": st.sampled_from([0, 1000]),
        "bearing_width_mm": st.sampled_from([1, 500]),
        "counterweight_kg": st.just(10_000),
        "steady_force_n": st.sampled_from([-100_000, 100_000]),
        "max_contact_force_n": _ABOVE_ZERO,
    },
)
extreme_applications = merged(nuts | traverses, _EXTREMES) | merged(timed_nuts, _AXIS_EXTREMES)
