"""The drive nut's order code: type, direction, pitch, features, X."""

import re
from dataclasses import replace

from configurator.sizing.basics.catalog import Family, UnitType
from configurator.sizing.basics.text import Amount, Text, exact, text
from configurator.sizing.codes.letters import CodeReading, before_the_type, read_letters
from configurator.sizing.codes.orders import (
    Build,
    CodePart,
    OrderLine,
    feature_parts,
    order_line,
    plain_number,
    type_parts,
)
from configurator.sizing.families.rs.geometry import (
    pitch_range_mm,
    pitch_steps_mm,
    standard_pitch_mm,
)

_DIRECTIONS = {
    "right": CodePart("R", text("Right-hand pitch")),
    "left": CodePart("L", text("Left-hand pitch")),
}
_AFTER_TYPE = re.compile(r"-?([RL]?)-?([0-9]*\.?[0-9]+)?([-.A-Z]*)")


def has_specific_pitch(build: Build, family: Family) -> bool:
    return build.pitch_mm not in (None, *pitch_steps_mm(build.unit, family))


def write_code(build: Build, family: Family, quantity: int = 1) -> OrderLine:
    direction, pitch_mm = build.direction, build.pitch_mm
    if direction is None or pitch_mm is None:
        raise ValueError("A drive nut needs a direction and a pitch")
    # Code and remarks state millimetres in every unit system, as the factory reads them.
    pitch = Amount(pitch_mm, digits=15)
    if has_specific_pitch(build, family):
        wish = text("Specific pitch of {pitch} mm", pitch=pitch)
        build = replace(build, wishes=(wish, *build.wishes))
    parts = [
        *type_parts(build.unit),
        _DIRECTIONS[direction],
        CodePart(plain_number(pitch_mm), text("{pitch} mm of travel per turn", pitch=pitch)),
        *feature_parts(build.features),
    ]
    return order_line(build, parts, quantity)


def read_code(prefix: str, unit: UnitType, rest: str, family: Family) -> CodeReading:
    standard = Build(unit, direction="right", pitch_mm=standard_pitch_mm(unit, family))
    match = _AFTER_TYPE.fullmatch(rest)
    if not match:
        fault = text("After the type come R or L, the pitch and the option letters.")
        return CodeReading([standard], [fault], [])
    hand, pitch, option_letters = match.groups()
    option_letters = re.sub("[-.]", "", option_letters)
    assumptions = []
    if not hand:
        assumptions.append(text("The code gives no direction; right-hand is assumed."))
    if not pitch:
        assumptions.append(
            text("The code gives no pitch; {pitch} mm is assumed.", pitch=exact(standard.pitch_mm))
        )
    letters = read_letters(option_letters, unit, family)
    build = Build(
        unit,
        letters.features,
        direction="left" if hand == "L" else "right",
        has_unnamed_wishes=letters.is_custom,
    )
    is_custom = letters.is_custom or any(not feature.letter for feature in letters.features)
    pitch_mm = float(pitch) if pitch else standard_pitch_mm(unit, family)
    pitches_mm, faults = _valid_pitches(pitch_mm, is_custom, unit, family)
    if prefix:
        faults.insert(0, before_the_type(prefix))
    builds = [replace(build, pitch_mm=valid_mm) for valid_mm in pitches_mm]
    return CodeReading(builds, faults + letters.faults, assumptions)


def _valid_pitches(
    pitch_mm: float, is_custom: bool, unit: UnitType, family: Family
) -> tuple[list[float], list[Text]]:
    """The pitch itself, or the nearest valid ones with what is wrong."""
    finest_mm, largest_mm = pitch_range_mm(unit, family)
    steps_mm = pitch_steps_mm(unit, family)
    if pitch_mm > largest_mm:
        fault = text("The largest pitch of this type is {pitch} mm.", pitch=exact(largest_mm))
        return [largest_mm], [fault]
    if pitch_mm < finest_mm:
        fault = text("The finest pitch of this type is {pitch} mm.", pitch=exact(finest_mm))
        return [finest_mm], [fault]
    if pitch_mm in steps_mm or is_custom:
        return [pitch_mm], []
    nearest_mm = sorted(steps_mm, key=lambda step_mm: abs(step_mm - pitch_mm))[:2]
    fault = text("{pitch} mm is a specific pitch, which needs an X.", pitch=exact(pitch_mm))
    return [pitch_mm, *nearest_mm], [fault]
