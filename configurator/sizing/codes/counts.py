"""Telling the count beside an order code from the code's own digits and its letter X."""

import re
import unicodedata
from dataclasses import dataclass

from configurator.sizing.codes.type_names import TYPE_NAME, tidy

_PIECES = r"(?:×|(?:pcs?|pieces?|stk|stck|stück|stueck)\.?)"
COUNT_IN_FRONT = rf"(?P<number>[0-9]+)\s*(?P<mark>x|{_PIECES})"
_IN_FRONT = re.compile(rf"(?i)\s*{COUNT_IN_FRONT}\s*")
_BEHIND = (
    re.compile(rf"(?i)(?P<gap>\s+\(?|\(){COUNT_IN_FRONT}\)?$"),
    re.compile(r"(?i)(?P<gap>\s+|(?=×))(?P<mark>[x×])\s*(?P<number>[0-9]+)$"),
    re.compile(r"(?P<gap>\s+)(?P<number>[0-9]+(?:[.,]0+)?)(?P<mark>)$"),
)


@dataclass(frozen=True)
class Counted:
    code: str
    counts: tuple[int, ...] = ()
    """Those in front of the code and behind it."""
    doubtful: str = ""
    """The end of the text, where that can be read both as a count and as part of the code."""


def count_behind(typed: str) -> re.Match[str] | None:
    """Returns what looks like a count at the end of the text."""
    return next(filter(None, (pattern.search(typed) for pattern in _BEHIND)), None)


def split_count(typed: str) -> Counted:
    """Takes the count off a code.

    >>> split_count("RS4-25-4R7.5 2x"), split_count("RS 4-20-4 R 10 X").counts
    (Counted(code='RS4-25-4R7.5', counts=(2,), doubtful=''), ())
    """
    seen = (c for c in unicodedata.normalize("NFKC", typed) if unicodedata.category(c) != "Cf")
    code, counts = "".join(seen).strip(), []
    if in_front := _IN_FRONT.match(code):
        code, counts = code[in_front.end() :], [int(in_front["number"])]
    behind = count_behind(code)
    is_count, is_doubtful = _judged(behind, code) if behind else (False, False)
    if behind and is_count:
        code = code[: behind.start()].rstrip(",;:-–— ")
        counts.append(int(behind["number"]))
    return Counted(code, tuple(counts), behind[0].strip() if behind and is_doubtful else "")


def _judged(behind: re.Match[str], typed: str) -> tuple[bool, bool]:
    """Returns whether the number is read as a count, and whether it may be meant otherwise."""
    before, mark = tidy(typed[: behind.start()]), behind["mark"]
    name = TYPE_NAME.match(before)
    if name is None:
        return False, False
    rest = before[name.end() :]
    if mark not in ("", "x", "X"):
        return True, False
    if mark and behind.start("mark") < behind.start("number"):
        return True, mark == "X" and not rest.endswith("X")
    if rest == "-" and not name["category"] and mark != "x":
        return False, False  # It is the design category, as in "RS 4 - 25 - 4".
    follows_direction = rest.strip("-") in ("R", "L")
    if mark == "x" and not (follows_direction and typed.islower()):
        return True, follows_direction
    is_next_cell = "\t" in behind["gap"] and not mark
    if follows_direction:
        return False, is_next_cell
    may_be_the_pitch = not rest.strip("-") or rest.endswith(".")
    is_count = (is_next_cell and behind["number"].isdigit()) or bool(mark and not may_be_the_pitch)
    return is_count, not is_count
