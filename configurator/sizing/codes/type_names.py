"""Type names as people write them."""

import re
import unicodedata

from configurator.sizing.basics.catalog import Family, UnitType

TYPE_NAME = re.compile(
    r"(?P<letters>[A-Z]+)-?(?P<rings>[0-9])-(?P<size>[0-9]{1,3})(?:-(?P<category>[0-9]))?"
)


def tidy(typed: str) -> str:
    """Upper case, no spaces or invisible marks, plain dashes and a decimal point.

    >>> tidy("rs 4 – 25 − 4 r 12,5")
    'RS4-25-4R12.5'
    """
    kept = []
    for char in unicodedata.normalize("NFKC", typed).upper():
        category = unicodedata.category(char)
        if category == "Pd" or char == "\N{MINUS SIGN}":
            kept.append("-")
        elif not char.isspace() and category != "Cf":
            kept.append("." if char == "," else char)
    return "".join(kept)


def find_type(typed: str, family: Family) -> UnitType | None:
    name = tidy(typed)
    if match := TYPE_NAME.fullmatch(name):
        category = f"-{match['category']}" if match["category"] else ""
        name = f"{match['letters']}{match['rings']}-{int(match['size']):02}{category}"
    return next((unit for unit in family.types if unit.name == name), None)
