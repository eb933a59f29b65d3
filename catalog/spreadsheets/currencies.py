"""Currency signs and codes, in cells and in headings."""

import re

from babel.numbers import is_currency

_SIGNS = {
    "€": "EUR",
    "euro": "EUR",
    "£": "GBP",
    "us$": "USD",
    "r$": "BRL",
    "a$": "AUD",
    "au$": "AUD",
    "c$": "CAD",
    "ca$": "CAD",
    "hk$": "HKD",
    "mx$": "MXN",
    "nt$": "TWD",
    "nz$": "NZD",
    "s$": "SGD",
    "$": "USD CAD AUD NZD SGD HKD MXN TWD",
    "¥": "JPY CNY",
    "₹": "INR",
    "zł": "PLN",
    "kč": "CZK",
    "fr": "CHF",
    "sfr": "CHF",
    "kr": "SEK NOK DKK ISK",
} | {code.lower(): code for code in ("EUR", "USD", "GBP", "CHF")}
# Letters before a dollar sign belong to it, so that an unknown dollar is not taken for any.
_WORD = re.compile(r"(?<![^\W\d_])[A-Za-z]{1,2}\$|[€£$¥₹]|[^\W\d_]+\.?")


def currencies_of(sign: str) -> frozenset[str]:
    """All that a sign may stand for: “$” alone does not say which dollar."""
    sign = sign.strip().removesuffix(".")
    return frozenset([sign] if is_currency(sign) else _SIGNS.get(sign.lower(), "").split())


def split_currency(text: str) -> tuple[str, str]:
    """The text without its currency, and the sign or code. Two that differ stay in the text."""
    signs = [word for word in _WORD.findall(text) if currencies_of(word)]
    if not signs or not frozenset.intersection(*map(currencies_of, signs)):
        return text, ""
    rest = _WORD.sub(lambda word: "" if word[0] in signs else word[0], text)
    return rest.strip(), min(signs, key=lambda sign: len(currencies_of(sign)))
