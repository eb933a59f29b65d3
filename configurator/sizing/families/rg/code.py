"""The traverse drive's order code: A, type, reversal, pitch setting, rotation, levers, X."""

import re

from configurator.sizing.basics.catalog import Family, Feature, UnitType
from configurator.sizing.basics.text import text
from configurator.sizing.codes.letters import CodeReading, before_the_type, read_letters
from configurator.sizing.codes.orders import Build, OrderLine, feature_parts, order_line, type_parts

_PREFIX_QUESTION = "assembly"


def as_made(features: tuple[Feature, ...], unit: UnitType, family: Family) -> tuple[Feature, ...]:
    """The wanted features as this series has them: a knob takes no letter; some turn both ways."""

    def is_written(feature: Feature) -> bool:
        if feature.question == "pitch_setting" and unit.series.has_pitch_knob:
            return False
        if feature.question == "shaft_rotation" and unit.series.turns_both_ways:
            return feature.key == "both"
        return feature in features

    return tuple(filter(is_written, family.features))


def write_code(build: Build, family: Family, quantity: int = 1) -> OrderLine:
    before = tuple(f for f in build.features if f.question == _PREFIX_QUESTION)
    after = tuple(f for f in build.features if f.question != _PREFIX_QUESTION)
    parts = [*feature_parts(before), *type_parts(build.unit), *feature_parts(after)]
    return order_line(build, parts, quantity)


def read_code(prefix: str, unit: UnitType, rest: str, family: Family) -> CodeReading:
    prefixes = {f.letter for f in family.features if f.question == _PREFIX_QUESTION}
    leading = prefix[-1:] if prefix[-1:] in prefixes else ""
    letters = read_letters(leading + re.sub("[^A-Z]", "", rest), unit, family)
    faults = list(letters.faults)
    if stray := prefix.removesuffix(leading):
        faults.append(before_the_type(stray))
    if not re.fullmatch("[-.A-Z]*", rest):
        faults.append(text("A traverse code is the type followed by option letters only."))
    features = as_made(letters.features, unit, family)
    faults += [
        text("The letter {letter} is no option of this series.", letter=feature.letter)
        for feature in letters.features
        if feature not in features
    ]
    assumptions = [
        text("This series always has the letter {letter}.", letter=feature.letter)
        for feature in features
        if feature not in letters.features
    ]
    if not any(feature.question == "reversal" for feature in features):
        assumptions.append(text("The code does not say how the unit reverses."))
    build = Build(unit, features, has_unnamed_wishes=letters.is_custom)
    return CodeReading([build], faults, assumptions)
