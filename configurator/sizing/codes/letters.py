"""Reading the option letters of an order code, and saying what is wrong with them."""

from dataclasses import dataclass

from configurator.sizing.basics.catalog import Family, Feature, UnitType
from configurator.sizing.basics.text import Text, text
from configurator.sizing.codes.orders import CUSTOM_LETTER, Build

_COMBINABLE_QUESTIONS = ("extras", "")


@dataclass(frozen=True)
class CodeReading:
    """With faults, the builds are the nearest valid ones; without, there is exactly one."""

    builds: list[Build]
    faults: list[Text]
    assumptions: list[Text]


@dataclass(frozen=True)
class Letters:
    features: tuple[Feature, ...]
    is_custom: bool
    faults: list[Text]


def read_letters(letters: str, unit: UnitType, family: Family) -> Letters:
    """Keep the letters that are valid together, and name each one that is not."""
    by_letter = {
        letter: feature for feature in family.features for letter in feature.also_read_as
    } | {feature.letter: feature for feature in family.features if feature.letter}
    found: list[Feature] = []
    faults = [
        text("The letter {letter} stands more than once.", letter=letter)
        for letter in dict.fromkeys(letters)
        if letters.count(letter) > 1
    ]
    for letter in dict.fromkeys(letters.replace(CUSTOM_LETTER, "")):
        feature = by_letter.get(letter)
        if feature is None:
            faults.append(text("The letter {letter} is no option of this series.", letter=letter))
        elif fault := _fault(feature, found, unit):
            faults.append(fault)
        else:
            found.append(feature)
    features = tuple(feature for feature in family.features if feature in found)
    return Letters(features, CUSTOM_LETTER in letters, faults)


def before_the_type(prefix: str) -> Text:
    return text("“{prefix}” before the type is no part of its code.", prefix=prefix)


def _fault(feature: Feature, others: list[Feature], unit: UnitType) -> Text | None:
    if unit.name in feature.not_for_types:
        return text(
            "Not available for size {size}: {features}.",
            size=unit.shaft_diameter_mm,
            features=feature.name,
        )
    for other in others:
        if other.question == feature.question and feature.question not in _COMBINABLE_QUESTIONS:
            return text(
                "{first} and {second} exclude each other.",
                first=other.letter or other.name,
                second=feature.letter or feature.name,
            )
    return None
