"""Reading an order code as it stands on a nameplate or an old order."""

import re
from dataclasses import dataclass, replace

from configurator.sizing.basics.catalog import Catalog, Family, UnitType
from configurator.sizing.basics.text import Text, text
from configurator.sizing.codes.counts import split_count
from configurator.sizing.codes.letters import CodeReading
from configurator.sizing.codes.orders import OrderLine
from configurator.sizing.codes.type_names import TYPE_NAME, tidy
from configurator.sizing.families import METHODS

MAX_CODE_LENGTH = 100
_MOST_OFFERS = 3
_DIGIT_FOR_LETTER = str.maketrans("OI", "01")


@dataclass(frozen=True)
class ReadCode:
    family: Family
    line: OrderLine
    assumptions: list[Text]
    count: int | None = None
    """What stood beside the code. The line's quantity is this, or else 1."""
    doubt: Text | None = None
    """The question to ask where a number may be a count or a part of the code."""


class WrongCodeError(ValueError):
    def __init__(self, faults: list[Text], nearest: list[str]) -> None:
        super().__init__(faults[0].template)
        self.faults = faults
        self.nearest = nearest


def read_code(typed: str, catalog: Catalog) -> ReadCode:
    """Explains a code and its count, or raises `WrongCodeError` with causes and nearest codes."""
    if len(typed) > MAX_CODE_LENGTH:
        raise WrongCodeError([text("This is too long for an order code.")], [])
    counted = split_count(typed)
    doubt = _count_or_code(counted.doubtful) if counted.doubtful else None
    if len(counted.counts) > 1:
        raise WrongCodeError([text("The code has a count in front of it and one behind it.")], [])
    if 0 in counted.counts:
        raise WrongCodeError([text("A count is 1 or more.")], [])
    try:
        read = _read_apart(counted.code, catalog)
    except WrongCodeError as error:
        if doubt:
            raise WrongCodeError([doubt, *error.faults], []) from None
        raise _with_digits_for_letters(error, counted.code, catalog) from None
    count = next(iter(counted.counts), None)
    return replace(read, line=replace(read.line, quantity=count or 1), count=count, doubt=doubt)


def _count_or_code(typed: str) -> Text:
    return text(
        "Is “{typed}” a count, or a part of the code? Write a count in front and the code "
        "without spaces, as in “2 × RS4-20-4R10”.",
        typed=typed,
    )


def _with_digits_for_letters(error: WrongCodeError, code: str, catalog: Catalog) -> WrongCodeError:
    """On a worn plate, 0 and 1 look like O and I. The series keeps its letters."""
    code = tidy(code)
    series = re.split("[0-9]", code)[0]
    mended = series + code.removeprefix(series).translate(_DIGIT_FOR_LETTER)
    try:
        offer = _read_apart(mended, catalog).line.code if mended != code else None
    except WrongCodeError:
        return error
    fault = text("A letter O or I stands where the digit 0 or 1 belongs.")
    return WrongCodeError([fault], [offer]) if offer else error


def _read_apart(typed: str, catalog: Catalog) -> ReadCode:
    """Reads a code that has no count. Digits with a space between them are never one number."""
    code = tidy(typed)
    match = TYPE_NAME.match(code)
    if not match:
        fault = text("An order code starts with series, rings and size, such as RS4-25-4.")
        raise WrongCodeError([fault], _codes_like(code, catalog))
    rest = code[match.end() :]
    types = sorted(
        ((family, unit) for family in catalog.families.values() for unit in family.types),
        key=lambda pair: _distance(match, pair[1]),
    )
    if not types or any(_distance(match, types[0][1])):
        nearest = [
            _codes(family, _reading(match, unit, rest, family))[0]
            for family, unit in types[:_MOST_OFFERS]
        ]
        raise WrongCodeError([_no_such_type(match, [unit for _, unit in types])], nearest)

    family, unit = types[0]
    assumptions = []
    if match["category"] and unit.design_category is None:
        unit = replace(unit, design_category=int(match["category"]), code_confirmed=False)
        assumptions.append(text("The design category is taken as typed; it is not on file."))
    reading = _reading(match, unit, rest, family)
    if reading.faults:
        raise WrongCodeError(reading.faults, _codes(family, reading))
    for gap in re.finditer(r"(?<=[0-9])\s+(?=[0-9])", typed):
        if len(tidy(typed[: gap.start()])) > match.end():
            raise WrongCodeError([text("A space stands within the pitch.")], [])
    line = METHODS[family.code].write_code(reading.builds[0], family)
    return ReadCode(family, line, assumptions + reading.assumptions)


def _no_such_type(match: re.Match[str], types: list[UnitType]) -> Text:
    is_listed_with_other_rings = any(
        _distance(match, unit) == (False, 0, 1, False) for unit in types
    )
    if (match["letters"], match["rings"]) == ("RS", "3") and is_listed_with_other_rings:
        return text(
            "The maker's chart allows three rings in larger sizes, but no figures are on file "
            "for {name}. Ask the maker.",
            name=match[0],
        )
    return text("There is no type {name}.", name=match[0])


def _reading(match: re.Match[str], unit: UnitType, rest: str, family: Family) -> CodeReading:
    letters, series = match["letters"], unit.series.code
    prefix = letters.removesuffix(series) if letters.endswith(series) else ""
    return METHODS[family.code].read_code(prefix, unit, rest, family)


def _codes(family: Family, reading: CodeReading) -> list[str]:
    return [METHODS[family.code].write_code(build, family).code for build in reading.builds]


def _distance(match: re.Match[str], unit: UnitType) -> tuple[bool, int, int, bool]:
    """How far a type is from the typed name; all zero for the very type."""
    category = unit.design_category
    return (
        not match["letters"].endswith(unit.series.code),
        abs(int(match["size"]) - unit.shaft_diameter_mm),
        abs(int(match["rings"]) - unit.rings),
        category is not None and match["category"] != str(category),
    )


def _codes_like(code: str, catalog: Catalog) -> list[str]:
    """For a name without its dashes, or cut short: the types that it could mean."""
    typed = re.sub("[^A-Z0-9]", "", code)
    alike = [
        unit.name
        for family in catalog.families.values()
        for unit in family.types
        if typed and (name := unit.name.replace("-", ""))[: len(typed)] == typed[: len(name)]
    ]
    return alike[:_MOST_OFFERS]
