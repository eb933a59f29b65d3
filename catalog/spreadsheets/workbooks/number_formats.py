"""What a number format makes of a cell, in Excel's codes. Only plain formats are understood."""

import operator
import re
from collections.abc import Sequence
from dataclasses import dataclass
from functools import lru_cache

from openpyxl.styles.numbers import BUILTIN_FORMATS

_TOKEN = re.compile(r'"[^"]*"?|\[[^]]*]|[\\_*].|General|E[+-]|.', re.IGNORECASE | re.DOTALL)
_COMPARISON = re.compile(r"(<=|>=|<>|!=|<|>|=) *([+-]?[0-9]*\.?[0-9]+(?:[Ee][+-]?[0-9]+)?)")
_OPERATORS = {
    "<": operator.lt,
    "<=": operator.le,
    "=": operator.eq,
    ">=": operator.ge,
    ">": operator.gt,
}
_USUAL_CONDITIONS = ((), ("",), (">=0", ""), (">0", "<0", ""))
_PLAIN_DIGITS = re.compile(
    r"(?P<whole>[0#?]+(?:[, '’\xa0\u202f][0#?]{3})*)?(?:\.(?P<decimals>[0#?]*))?"
    r"(?P<exponent>E[+-][0#]+)?",
    re.IGNORECASE,
)
_LONGEST_CODE = 255


@dataclass(frozen=True)
class Look:
    """One section of a format: the words around a cell's value, and the digits that it shows."""

    before: str = ""
    after: str = ""
    decimals: int | None = None
    least_digits: int = 0
    is_percentage: bool = False
    has_exponent: bool = False
    is_blank: bool = False
    is_plain: bool = True
    """False where the cell shows another figure: thousands, a fraction, or words in its place."""


UNKNOWN = Look(is_plain=False)


def meets(value: float, condition: str) -> bool:
    """Says whether a value meets a condition such as “>=1000”. Each meets an empty one."""
    found = _COMPARISON.search(condition)
    return not found or bool(_OPERATORS.get(found[1], operator.ne)(value, float(found[2])))


def look_of(value: float | str, code: str) -> Look:
    """Returns the section of the format that applies to a number or a text."""
    for_numbers, for_text = _sections(code)
    if isinstance(value, str):
        return for_text
    return next((look for condition, look in for_numbers if meets(value, condition)), UNKNOWN)


@lru_cache(maxsize=500)
def _sections(code: str) -> tuple[list[tuple[str, Look]], Look]:
    if len(code) > _LONGEST_CODE:
        return [], UNKNOWN
    # Excel shows the "$" of its built-in formats as the reader's own currency.
    if code in BUILTIN_FORMATS.values():
        code = code.replace("$", "")
    sections: list[list[str]] = [[]]
    for token in _TOKEN.findall(code or "General"):
        if token == ";":
            sections.append([])
        else:
            sections[-1].append(token)
    for_text = sections.pop() if len(sections) > 3 or "@" in sections[-1] else ["@"]
    sections = sections[:3] or [["General"]]
    for_numbers = [
        (next((t for t in tokens if t[0] == "[" and t[1] in "<=>"), usual), _look(tokens))
        for tokens, usual in zip(sections, _USUAL_CONDITIONS[len(sections)], strict=True)
    ]
    return for_numbers, _look(for_text)


def _printed(tokens: Sequence[str]) -> str:
    def printed(token: str) -> str:
        if token[0] == "[":
            return token[2:-1].partition("-")[0] if token.startswith("[$") else ""
        if token[0] in "_*":
            return " "
        return token.strip('"') if token[0] == '"' else token[-1]

    return "".join(map(printed, tokens))


def _look(tokens: list[str]) -> Look:
    of_value = [i for i, t in enumerate(tokens) if t.lower() in ("general", "@", *"0#?.,")]
    if not of_value:
        words = _printed(tokens).strip()
        return Look(words, is_blank=not words, is_plain=False)
    first, end = of_value[0], of_value[-1] + 1
    before, after = _printed(tokens[:first]), _printed(tokens[end:])
    if before[-1:].isdigit() or after[:1].isdigit() or tokens.count("%") > 1:
        return UNKNOWN
    # Between the digits, only a printed space or apostrophe is a mark for thousands.
    pattern = "".join(
        re.sub(r"[^\s'’]", "x", _printed([token])) if token[0] in '"\\[_*' else token
        for token in tokens[first:end]
    )
    if pattern.lower() in ("general", "@") and "%" not in tokens:
        return Look(before, after)
    digits = _PLAIN_DIGITS.fullmatch(pattern)
    if not digits or not pattern.strip(".") or (digits["exponent"] and digits["whole"] != "0"):
        return UNKNOWN
    return Look(
        before,
        after,
        decimals=len(digits["decimals"] or ""),
        least_digits=(digits["whole"] or "").count("0"),
        is_percentage="%" in tokens,
        has_exponent=bool(digits["exponent"]),
    )
