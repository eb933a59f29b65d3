"""Reading orders as they are pasted from a mail, a spreadsheet or our own pages."""

import re
from collections.abc import Iterable, Sequence
from dataclasses import replace
from itertools import pairwise

from configurator.services.language.wording import LANGUAGES, wording_for
from configurator.services.orders.remarks import split_remarks, with_remarks
from configurator.sizing.basics.catalog import Catalog
from configurator.sizing.basics.text import Sayable, text
from configurator.sizing.codes.counts import COUNT_IN_FRONT, count_behind, split_count
from configurator.sizing.codes.orders import CUSTOM_LETTER
from configurator.sizing.codes.reader import ReadCode, WrongCodeError, read_code

_LONGEST_ORDER = 1000
# Series, rings and size. A space or comma alone parts nothing, since one code may hold both.
_CODE_START = re.compile(
    r"(?i)(?:(?<![a-z])(?!x)|(?<=[0-9]x))[a-z]{2,}[\s\-‐-―−]*[0-9]\s*[\-‐-―−]\s*[0-9]"
)
_BETWEEN_ORDERS = ",;/+&|•\r\n"
_LAST_COUNT = re.compile(rf"(?i)(?<![0-9],)(?<=[\s{_BETWEEN_ORDERS})]){COUNT_IN_FRONT} *$")
_PITCH_AND_X = re.compile(r"(?i)-\s*[0-9]\s*[RL]\s*[0-9]+\s*x *$")
_WORD_OR_BRACKET = re.compile(r"[(:]|(?<=[\s,;])[^\W\d_]{3,}")
_BRACKETED = re.compile(r"\([^()]*\)")
_COUNT_IN_WORDS = re.compile(
    rf"(?i)\b(?:(?:qty|quantity|menge|anzahl)\W*[0-9]+|{COUNT_IN_FRONT}(?!\w|\s*[0-9]))"
)
_HEADING = text("Remarks for the order:")


def read_order(typed: str, catalog: Catalog, remarks: Sequence[str] = ()) -> ReadCode:
    """Reads one code with its count and remarks, or raises `WrongCodeError`."""
    if len(typed) > _LONGEST_ORDER:
        raise WrongCodeError([text("This is too long for an order code.")], [])
    code, words = _code_and_words(_without_family_names(typed, catalog), catalog)
    read = read_code(code, catalog)
    if _CODE_START.search(words) and len(split_orders(typed, catalog)) > 1:
        raise WrongCodeError([text("Give one order code at a time.")], [])
    line = with_remarks(read.line, read.family, [*split_remarks(words), *remarks])
    hidden = _COUNT_IN_WORDS.search(words)
    if hidden and f"({words})" not in typed and not read.doubt:
        question = text(
            "Is “{typed}” a count? Write a count in front of the code, and remarks in brackets.",
            typed=hidden[0],
        )
        return replace(read, line=line, doubt=question)
    return replace(read, line=line)


def split_orders(typed: str, catalog: Catalog) -> list[str]:
    """Returns the text of each order, or raises `WrongCodeError` where a count may be either's."""
    seen = _without_family_names(typed, catalog)
    outside_brackets = _BRACKETED.sub(lambda found: "_" * len(found[0]), seen)
    starts = [found.start() for found in _CODE_START.finditer(outside_brackets)][1:]
    parts = [seen[start:end] for start, end in pairwise([0, *starts, len(seen)])]
    if starts and max(map(len, parts)) <= _LONGEST_ORDER:
        _give_counts_to_their_codes(parts, catalog)
        parts = [part.strip().rstrip(f"{_BETWEEN_ORDERS} ") for part in parts]
        _share_headed_remarks(parts, catalog)
    return parts


def _give_counts_to_their_codes(parts: list[str], catalog: Catalog) -> None:
    """A count between two codes stands as the first code's does, or the last one's."""
    are_in_front = re.match(rf"(?i)\s*{COUNT_IN_FRONT}", parts[0])
    are_behind = split_count(_code_and_words(parts[-1], catalog)[0]).counts
    for index in range(len(parts) - 1):
        count = None if _PITCH_AND_X.search(parts[index]) else _LAST_COUNT.search(parts[index])
        if count and (are_in_front or not are_behind):
            before = parts[index][: count.start()]
            if not (are_in_front or before.rstrip(" \t").endswith((*_BETWEEN_ORDERS, ")"))):
                question = text(
                    "Does “{count}” belong to the code before it, or to the next? "
                    "Put a semicolon between the two orders.",
                    count=count[0].strip(),
                )
                raise WrongCodeError([question], [])
            parts[index], parts[index + 1] = before, count[0] + parts[index + 1]


def _share_headed_remarks(parts: list[str], catalog: Catalog) -> None:
    """A datasheet prints the remarks of an opposed pair once, below both codes."""
    for index in range(1, len(parts)):
        code, words = _code_and_words(parts[index - 1], catalog)
        is_open = not words and split_count(code).code.upper().endswith(CUSTOM_LETTER)
        if is_open and (heading := re.search(_in_any_language([_HEADING]), parts[index])):
            parts[index - 1] += f" {parts[index][heading.start() :]}"


def _in_any_language(phrases: Iterable[Sayable]) -> str:
    said = [wording_for(language).say(phrase) for phrase in phrases for language in LANGUAGES]
    return "|".join(map(re.escape, said))


def _without_family_names(typed: str, catalog: Catalog) -> str:
    """Our parts lists and letters put one in front of the code."""
    names = _in_any_language(family.name for family in catalog.families.values())
    return re.sub(rf"(?:{names})\s+(?=[A-Z]{{2}})", "", typed)


def _code_and_words(typed: str, catalog: Catalog) -> tuple[str, str]:
    """Parts the code and its count from the words that follow it."""
    start = _CODE_START.search(typed)
    found = _WORD_OR_BRACKET.finditer(typed, start.end() if start else len(typed))
    end = next((each.start() for each in found if _opens_remarks(each, catalog)), None)
    if end is None:
        return typed, ""
    code, words = typed[:end].rstrip(",;-–— \t\r\n"), f" {typed[end:].strip()}"
    count = count_behind(words)
    # After a digit, as in "M6 × 20", it is a size.
    if count and (
        "\t" in count["gap"] or (count["mark"] and not words[count.start() - 1].isdigit())
    ):
        code, words = code + count[0], words[: count.start()]
    words = re.sub(rf"^[:\s]*(?:{_in_any_language([_HEADING])})?", "", words).strip()
    return code, words[1:-1] if re.fullmatch(r"\((?:[^()]|\([^()]*\))*\)", words) else words


def _opens_remarks(found: re.Match[str], catalog: Catalog) -> bool:
    """A word does, unless it may be option letters or the unit of a count."""
    word = found[0]
    if word.isupper() or re.fullmatch(rf"(?i){COUNT_IN_FRONT}", f"1{word}"):
        return False
    features = [feature for family in catalog.families.values() for feature in family.features]
    letters = {CUSTOM_LETTER}.union(*((each.letter, *each.also_read_as) for each in features))
    repeats = len(set(word)) < len(word) > 3  # As in "please"; "rrf" is a direction and options.
    return repeats or not (word.islower() and set(word.upper()) <= letters)
