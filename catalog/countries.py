"""The countries that a company can be in, by their two letters."""

import unicodedata

from babel import Locale

# Babel also names unions, test regions and the unknown one.
_NO_COUNTRIES = frozenset({"EU", "EZ", "QO", "UN", "XA", "XB", "ZZ"})


def country_names(language: str) -> dict[str, str]:
    """In the order of the names, with Ö under O."""
    names = [
        (code, name)
        for code, name in Locale(language).territories.items()
        if code.isalpha() and code not in _NO_COUNTRIES
    ]
    return dict(
        sorted(
            names, key=lambda pair: unicodedata.normalize("NFKD", pair[1]).encode("ascii", "ignore")
        )
    )
