"""The advice that applies to one case, and which of its rules are ours."""

from collections.abc import Iterator
from functools import lru_cache

from configurator.sizing.application import Application
from configurator.sizing.basics.catalog import Advice, Family, Feature, UnitType
from configurator.sizing.basics.steps import Origin
from configurator.sizing.basics.text import Amount, Text, exact, text
from configurator.sizing.checks.base import Case
from configurator.sizing.codes.orders import Build
from configurator.sizing.explain.safety import counterbalance_notes
from configurator.sizing.families import METHODS
from configurator.sizing.families.method import Note
from configurator.sizing.formulas.shaft import loaded_critical_speed_rpm


def notes_for(case: Case[Application]) -> Iterator[Note]:
    method = METHODS[case.family.code]
    for rule in method.rules:
        if hazard := rule.hazard(case):
            yield Note(rule.id, rule.title, hazard, rule.origin is Origin.OURS, can_injure=True)
    yield from counterbalance_notes(case.app)
    yield from _riding_load(case)
    yield from method.notes(case)
    yield from _borrowed_extras(case.features)
    yield from _catalog_notes(_conditions(case) | method.conditions(case), case.unit, case.family)


def hazards_of(app: Application, family: Family) -> Iterator[Note]:
    """What can injure in this application, whichever type is built in."""
    yield from counterbalance_notes(app)
    conditions = _application_conditions(app)
    for advice in family.advice:
        if advice.can_injure and advice.condition in conditions and not advice.series:
            yield _note(advice)


def _note(advice: Advice) -> Note:
    return Note(advice.topic, advice.title, advice.body, advice.is_ours, advice.can_injure)


def general_notes(build: Build, family: Family) -> Iterator[Note]:
    """For a unit whose application we do not know."""
    conditions = {"always", "positioning", *(feature.key for feature in build.features)}
    conditions |= METHODS[family.code].build_conditions(build, family)
    yield from _borrowed_extras(build.features)
    yield from _catalog_notes(conditions, build.unit, family)


def _borrowed_extras(features: tuple[Feature, ...]) -> Iterator[Note]:
    if names := [feature.name for feature in features if feature.is_ours]:
        message = text(
            "{options}: the maker lists this for another family only. Have it confirmed for "
            "this type.",
            options=names,
        )
        yield Note("borrowed_extras", text("Our addition"), message, is_ours=True)


def _catalog_notes(conditions: set[str], unit: UnitType, family: Family) -> tuple[Note, ...]:
    return _notes_under(frozenset(conditions), unit.name, unit.series.code, family)


@lru_cache(maxsize=2048)
def _notes_under(
    conditions: frozenset[str], name: str, series: str, family: Family
) -> tuple[Note, ...]:
    return tuple(
        _note(advice)
        for advice in family.advice
        if advice.condition in conditions
        and (not advice.series or series in advice.series)
        and name not in advice.not_for_types
    )


def _conditions(case: Case[Application]) -> set[str]:
    conditions = _application_conditions(case.app)
    return conditions | {"double_bearings"} if case.bearings.double_ends else conditions


def _application_conditions(app: Application) -> set[str]:
    holds = {
        "always": True,
        "inclined": app.incline_deg > 0,
        "inclined_with_lever": app.incline_deg > 0 and app.free_movement != "none",
        "pulled": app.is_pulled,
        "pulled_with_lever": app.is_pulled and app.free_movement != "none",
        "own_carriage": app.own_carriage,
        "no_carriage": not app.own_carriage,
        "riding_load": bool(app.riding_kg),
        "wipers": "wipers" in app.extras,
    }
    return {condition for condition, is_true in holds.items() if is_true}


def _riding_load(case: Case[Application]) -> Iterator[Note]:
    if not case.app.riding_kg:
        return
    duty = case.duty
    loaded_rpm = float(loaded_critical_speed_rpm(duty.critical_speed_rpm, duty.load_sag_mm))
    if duty.shaft_speed_rpm > case.family.loaded_whip_ratio * loaded_rpm:
        message = text(
            "The load rides on the shaft, which lowers its critical speed to roughly {loaded}; "
            "the maker's formula leaves this out. At {speed} the shaft may vibrate. Put the load "
            "on its own carriage.",
            loaded=Amount(float(f"{loaded_rpm:.2g}"), "rpm"),
            speed=Amount(duty.shaft_speed_rpm, "rpm"),
        )
        yield Note("loaded_critical_speed", text("Load on the shaft"), message, is_ours=True)


def our_rules(case: Case[Application]) -> Iterator[Text]:
    """Where this calculation goes beyond what the maker publishes."""
    app, family = case.app, case.family
    if 0 < app.incline_deg < 90:
        yield text("The maker treats level and vertical shafts only; we use sine and cosine.")
    if app.counterweight_kg or app.steady_force_n:
        yield text("A counterweight or steady force counts like a weight in the maker's formula.")
    if app.centre_bearing:
        yield text("Beside the centre bearing, each half of the shaft counts as a span of its own.")
    if app.safety_factor != 1:
        yield text("Your safety factor comes on top of the maker's reserve on inertia and weight.")
    yield text(
        "The maker says that a shaft can whip from {whip} of its critical speed, and allows "
        "running up through that range. We allow {clear} to {second} times the critical speed, "
        "with a warning.",
        whip=exact(family.whip_ratio),
        clear=exact(family.clear_of_whip_ratio),
        second=exact(family.second_mode_ratio),
    )
    if app.riding_kg:
        yield text(
            "The maker gives no limit for a load on the unit. We estimate that limit, and how far "
            "the load lowers the critical speed."
        )
    if app.max_sag_mm is None:
        yield text(
            "We allow a sag of {limit} mm per metre, or up to {most} mm with a warning.",
            limit=exact(family.sag_limit_mm_per_m),
            most=exact(family.sag_fails_mm_per_m),
        )
    yield text(
        "The sag is worked out by beam theory, from the weights alone. The maker's diagram is not "
        "on file. One distributor quotes several times more sag, without naming the load."
    )
    yield text(
        "Life comes from the ball-bearing equation (L10h), which is within 5 % of the four "
        "published readings of the maker's nomogram."
    )
    if case.duty.reduced_for_life:
        yield text(
            "The thrust is reduced to the highest multiple of {step} N that reaches the life.",
            step=exact(family.thrust_step_n),
        )
    yield text(
        "The buckling check, the ranking of the types, and the targets for reserve, life and "
        "shaft speed are our own rules."
    )
    yield from METHODS[family.code].our_rules(case)
