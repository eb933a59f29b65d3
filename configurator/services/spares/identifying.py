"""The order code that a unit's measurements give, and how certain each part of it is."""

from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass, field, replace

from configurator.services.orders.reading import read_order
from configurator.services.orders.remarks import split_remarks, with_remarks
from configurator.services.spares.questions import UNKNOWN, measurable_families
from configurator.sizing.basics.catalog import Catalog, Family, UnitType
from configurator.sizing.basics.status import Status
from configurator.sizing.basics.text import Amount, Sayable, Text, exact, text
from configurator.sizing.basics.verdicts import Verdict
from configurator.sizing.codes.configuring import order_questions
from configurator.sizing.codes.orders import OrderLine, type_parts
from configurator.sizing.codes.reader import WrongCodeError
from configurator.sizing.families import METHODS
from configurator.sizing.questions import Answers, Question, RefusedError

# What a caliper, a ruler and a worn nut may be off by. These are ours.
_SHAFT_MM, _HOUSING_MM = 0.2, 2.0
_TRAVEL_MM, _TRAVEL_SHARE = 1.0, 0.03
_TURNS = 10


@dataclass(frozen=True)
class Finding:
    part: Sayable
    """Its letters in the code, or its name where it has none."""
    is_certain: bool
    reason: Sayable

    @property
    def certainty(self) -> Verdict:
        if self.is_certain:
            return Verdict(Status.PASS, text("Certain"))
        return Verdict(Status.UNKNOWN, text("Not certain"))


@dataclass(frozen=True)
class Identified:
    family: Family | None = None
    unit: UnitType | None = None
    line: OrderLine | None = None
    findings: list[Finding] = field(default_factory=list)
    why_no_code: Text | None = None


def identify(measured: Answers, catalog: Catalog) -> Identified:
    found = [
        (unit, family)
        for family in measurable_families(catalog)
        for unit in family.types
        if _has_the_housing(unit, measured)
    ]
    found = [each for each in found if not each[0].retired] or found
    if not found:
        cause = text(
            "No drive nut on file has this shaft and housing. It may be an older design, a "
            "traverse drive or another maker's."
        )
        return Identified(why_no_code=cause)
    if found[1:]:
        names = [unit.name for unit, _ in found]
        return Identified(why_no_code=text("These types measure alike: {names}.", names=names))
    [(unit, family)] = found
    try:
        line = _order(unit, family, measured)
        of_the_plate = _compared_with_the_plate(line, measured.get("plate", ""), catalog)
    except RefusedError as error:
        return Identified(family, unit, why_no_code=error.message)
    except WrongCodeError as error:
        return Identified(family, unit, why_no_code=error.faults[0])
    return Identified(family, unit, line, [*_findings(line, measured), *of_the_plate])


def _is_near(measured_mm: float, on_file_mm: float | None, within_mm: float = _HOUSING_MM) -> bool:
    return on_file_mm is not None and round(abs(measured_mm - on_file_mm), 6) <= within_mm


def _has_the_housing(unit: UnitType, measured: Answers) -> bool:
    return (
        _is_near(measured["shaft_mm"], unit.shaft_diameter_mm, _SHAFT_MM)
        and any(_is_near(measured["length_mm"], mm) for mm in (unit.a_mm, unit.a1_mm))
        and any(_is_near(measured["width_mm"], mm) for mm in (unit.b_mm, unit.c_mm))
    )


def _is_as_long_as_with_wipers(unit: UnitType, measured: Answers) -> bool:
    return not _is_near(measured["length_mm"], unit.a_mm)


def _order(unit: UnitType, family: Family, measured: Answers) -> OrderLine:
    """Raises `RefusedError` or `WrongCodeError` where a part of the code stays open."""
    if "travel_mm" not in measured:
        raise RefusedError(text("Without the travel in ten turns, the pitch is not known."))
    if measured["direction"] == UNKNOWN:
        raise RefusedError(
            text("Without the direction, it is not known whether the pitch is right- or left-hand.")
        )
    questions = {question.name: question for question in order_questions(unit, family)}
    wanted = {measured["free_movement"], *measured.get("extras", ())} - {"none"}
    if _is_as_long_as_with_wipers(unit, measured):
        wanted.add("wipers")
    answers = {name: question.default for name, question in questions.items()} | {
        "pitch_direction": measured["direction"],
        "pitch_ratio": _pitch_step(questions["pitch_ratio"], unit, measured["travel_mm"]),
    }
    features = tuple(feature for feature in family.features if feature.key in wanted)
    if lacking := [feature.name for feature in features if unit.name in feature.not_for_types]:
        size = unit.shaft_diameter_mm
        raise RefusedError(
            text("Not available for size {size}: {features}.", size=size, features=lacking)
        )
    method, is_special = METHODS[family.code], measured["special"] == "yes"
    build = replace(method.build(unit, family, features, answers), has_unnamed_wishes=is_special)
    line = method.write_code(build, family)
    return with_remarks(line, family, split_remarks(measured.get("remarks", "")))


def _compared_with_the_plate(line: OrderLine, plate: str, catalog: Catalog) -> list[Finding]:
    """Raises `RefusedError` where it is a whole code, and another than the one measured."""
    if not plate:
        return []
    with suppress(WrongCodeError):
        if not (read := read_order(plate, catalog)).assumptions:
            if read.line.code == line.code:
                return []
            raise RefusedError(
                text(
                    "You read {read} on the unit, but your answers give {measured}. Check both.",
                    read=read.line.code,
                    measured=line.code,
                )
            )
    unused = text("What you read on the unit is no whole code. Compare it with this one.")
    return [Finding(text("Plate"), False, unused)]


def _pitch_step(steps: Question, unit: UnitType, travel_mm: float) -> float:
    for step in steps.choices:
        expected_mm = _TURNS * float(step.value) * unit.shaft_diameter_mm
        if _is_near(travel_mm, expected_mm, _TRAVEL_MM + _TRAVEL_SHARE * expected_mm):
            return float(step.value)
    raise RefusedError(
        text(
            "{pitch} mm per turn is no standard pitch of this type. The nut may slip, or have a "
            "pitch made to order. Measure once more without the load.",
            pitch=Amount(travel_mm / _TURNS),
        )
    )


def _findings(line: OrderLine, measured: Answers) -> Iterator[Finding]:
    build, unit = line.build, line.build.unit
    size = unit.name.removesuffix(f"-{unit.design_category}")
    yield Finding(size, True, text("No other type on file has this shaft and housing."))
    if unit.design_category is not None:
        design = text("The code has today's design category. An older one may measure the same.")
        yield Finding(f"-{unit.design_category}", False, design)
    hand, pitch, *_ = line.parts[len(type_parts(unit)) :]
    yield Finding(hand.letters, True, text("{hand}, as you saw it move.", hand=hand.meaning))
    travel = text(
        "You measured {pitch} mm per turn, and no other standard pitch is near.",
        pitch=Amount(measured["travel_mm"] / _TURNS),
    )
    yield Finding(pitch.letters, True, travel)
    for feature in build.features:
        if feature.key == "wipers" and not _is_as_long_as_with_wipers(unit, measured):
            too_short = text("The housing is too short for one with wipers. Measure once more.")
            yield Finding("X", False, too_short)
        elif feature.key in (measured["free_movement"], *measured.get("extras", ())):
            seen = text("{feature}, as you answered.", feature=feature.name)
            yield Finding(feature.letter or "X", True, seen)
        elif feature.key == "wipers":
            yield Finding("X", False, text("The housing is as long as one with wipers."))
    if doubt := _thrust_doubt(line, measured):
        yield Finding("X" if measured["special"] == "yes" else text("Thrust"), False, doubt)


def _thrust_doubt(line: OrderLine, measured: Answers) -> Text | None:
    """Returns what the measurements leave open, unless the old order has been looked up."""
    if measured["special"] == "no" or "remarks" in measured:
        return None
    if measured["special"] == "yes":
        return text("What was made to order is not known. Look it up before you order.")
    return text(
        "A reduced thrust cannot be measured with a ruler. The new nut has the full {thrust}. If "
        "the old one had to slip sooner to protect the machine, order that setting.",
        thrust=exact(line.build.unit.rated_thrust_n, "N"),
    )
