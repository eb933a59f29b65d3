"""Reading what the X of an order code stands for. Our own remarks are known in each language."""

import re
from collections.abc import Iterable, Iterator
from dataclasses import replace

from catalog.pasted_text import as_seen
from configurator.services.language.wording import LANGUAGES, wording_for
from configurator.sizing.basics.catalog import Family, Feature
from configurator.sizing.basics.text import Sayable, Text, exact, text
from configurator.sizing.codes.orders import (
    CUSTOM_LETTER,
    TO_BE_CONFIRMED,
    OrderLine,
    marked_name,
    thrust_wish,
)
from configurator.sizing.codes.reader import WrongCodeError
from configurator.sizing.families import METHODS

LONGEST_OWN_WORDS = 300
_SEMICOLON_OUTSIDE_BRACKETS = re.compile(r"\n|;(?![^(]*\))")
_Meaning = Feature | Text | None
"""A feature, a thrust, or None for what the code says by itself."""


def split_remarks(typed: str) -> list[str]:
    return [part.strip() for part in _SEMICOLON_OUTSIDE_BRACKETS.split(typed) if part.strip()]


def with_remarks(line: OrderLine, family: Family, remarks: Iterable[str]) -> OrderLine:
    """Returns the line with these remarks added, or raises `WrongCodeError`."""
    meanings: list[_Meaning] = []
    own_words: list[str] = []
    for remark in dict.fromkeys(
        filter(None, (" ".join(as_seen(each).split()) for each in remarks))
    ):
        known = _meanings(remark, line, family)
        meanings += known
        own_words += [] if known else [remark]
    if not (own_words or any(meanings)):
        return line
    thrusts = {wording_for().say(m): m for m in meanings if isinstance(m, Text)}
    features = tuple(f for f in family.features if f in line.build.features or f in meanings)
    build = replace(line.build, features=features, wishes=(*thrusts.values(), *own_words))
    made = METHODS[family.code].write_code(build, family, line.quantity)
    if fault := _fault(line, made, len(thrusts), "; ".join(own_words)):
        raise WrongCodeError([fault], [])
    return made


def is_ours(remark: str, line: OrderLine, family: Family) -> bool:
    """Returns whether it is a remark on the X as we word it, and no option's name."""
    pitches = (wording_for(each).say(wish) for each in LANGUAGES for wish in line.build.wishes)
    return any(_meanings(remark, line, family)) or remark in pitches


def _fault(bare: OrderLine, made: OrderLine, thrusts: int, own_words: str) -> Text | None:
    unit = made.build.unit
    if not bare.code.endswith(CUSTOM_LETTER):
        return text(
            "Only a code that ends in X has remarks. Add the X, or leave out “{remarks}”.",
            remarks=own_words[:80] or [r for r in made.remarks if r is not TO_BE_CONFIRMED],
        )
    if len(own_words) > LONGEST_OWN_WORDS or "\0" in own_words:
        return text("Use plain text of at most {most} characters.", most=LONGEST_OWN_WORDS)
    if thrusts > 1:
        return text("The remarks name more than one thrust.")
    if unit.rated_thrust_n and (made.lowered_thrust_n or 0) > unit.rated_thrust_n:
        return text("This type's full thrust is {thrust} N.", thrust=exact(unit.rated_thrust_n))
    if lacking := [f.name for f in made.build.features if unit.name in f.not_for_types]:
        size = unit.shaft_diameter_mm
        return text("Not available for size {size}: {features}.", size=size, features=lacking)
    return None


def _meanings(remark: str, line: OrderLine, family: Family) -> list[_Meaning]:
    """Returns none unless the whole remark is made of ours, as a paste may run them together."""
    phrases = {
        spelling: meaning
        for phrase, meaning in _phrases(remark, line, family)
        for spelling in _spellings(phrase)
    }
    longest_first = sorted(phrases, key=len, reverse=True)
    rest, found = " ".join(remark.casefold().split()), []
    while phrase := next((each for each in longest_first if rest.startswith(each)), None):
        found.append(phrases[phrase])
        rest = rest.removeprefix(phrase).lstrip("., ")
    return [] if rest else found


def _spellings(phrase: Sayable) -> Iterator[str]:
    """Yields the phrase in each language, with and without the marks between thousands."""
    for wording in map(wording_for, LANGUAGES):
        said = " ".join(wording.say(phrase).casefold().split())
        yield said
        yield re.sub(rf"(?<=[0-9])[^0-9{wording.decimal_mark}](?=[0-9])", "", said)


def _phrases(remark: str, line: OrderLine, family: Family) -> Iterator[tuple[Sayable, _Meaning]]:
    yield from ((said, None) for said in (TO_BE_CONFIRMED, *line.build.wishes))
    for feature in family.features:
        if not feature.letter or feature in line.build.features:
            for name in (feature.name, marked_name(feature)):
                yield name, None if feature.letter else feature
    # A figure is tried with either decimal mark, and counts only as one language would write it.
    for figure in re.findall(r"[0-9][0-9.,]{0,9}(?=\s*[Nn])", remark)[:3]:
        for group_mark in ",.":
            digits = figure.replace(group_mark, "").replace(",", ".")
            if digits.count(".") < 2 and float(digits):
                wish = thrust_wish(float(digits), line.build.unit)
                yield wish, wish
