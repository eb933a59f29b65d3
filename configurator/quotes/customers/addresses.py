"""A postal address is one text. It is put together from a spreadsheet's parts, and names a town."""

import re
from collections.abc import Mapping
from functools import cache

from catalog.countries import country_names
from catalog.pasted_text import searchable
from configurator.services.language.wording import LANGUAGES

PARTS = ("street", "house_number", "address_2", "postcode", "town", "state")
_POSTCODE_LAST = frozenset({"AU", "CA", "GB", "IE", "IN", "JP", "NZ", "SG", "US", "ZA"})
_NUMBER_FIRST = (_POSTCODE_LAST - {"JP"}) | {"FR", "LU", "MC"}
_OTHER_NAMES = {"a": "AT", "d": "DE", "uk": "GB", "greatbritain": "GB", "großbritannien": "GB"}
_OTHER_NAMES |= {"usa": "US", "unitedstatesofamerica": "US", "czechrepublic": "CZ", "turkey": "TR"}


@cache
def _countries() -> dict[str, str]:
    names = [(name, code) for each in LANGUAGES for code, name in country_names(each).items()]
    names += [*((code, code) for _, code in names), *_OTHER_NAMES.items()]
    return {searchable(name): code for name, code in names}


def country_in(typed: str) -> str:
    """Returns the two letters for a country's code or name, and nothing for other words."""
    return _countries().get(
        searchable(typed.replace(".", "")), _countries().get(searchable(typed), "")
    )


def address_of(parts: Mapping[str, str], country: str) -> str:
    street, number, more, postcode, town, state = (parts.get(name, "") for name in PARTS)
    first = (number, street) if country in _NUMBER_FIRST else (street, number)
    last: tuple[str, ...] = (postcode, town, state)
    if country in _POSTCODE_LAST or (state and not country):
        last = (f"{town}," if town and state else town, state, postcode)
    lines = (" ".join(filter(None, words)) for words in (first, [more], last))
    return "\n".join(filter(None, lines))


def town_in(address: str) -> str:
    """Returns the last part that has a word and is no country. It is a guess, and never printed."""
    parts = [part.strip() for part in re.split(r"[,\n]", address) if part.strip()]
    for place, part in reversed(list(enumerate(parts))):
        words = " ".join(word for word in part.split() if not re.search(r"\d", word))
        is_street = place == 0 and words != part and not re.match(r"\S*\d{4}", part)
        if re.search(r"[^\W\d]{3}|[^\x00-\x7f]", words) and not (is_street or country_in(part)):
            return words
    return ""
