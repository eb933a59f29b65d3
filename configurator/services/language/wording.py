"""Putting results into words, in one language and unit system."""

import math
from collections.abc import Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from datetime import date
from functools import cache, lru_cache

from babel.dates import format_date
from babel.numbers import get_decimal_symbol, get_group_symbol
from django.utils import translation
from django.utils.functional import Promise
from django.utils.translation import trans_real

from configurator.services.language.us_equivalents import with_us_equivalents
from configurator.sizing.basics.text import (
    EXACT_DIGITS,
    USUAL_DIGITS,
    Amount,
    Localized,
    Sayable,
    Text,
    text,
)
from configurator.sizing.basics.units import US_UNITS, Unit

LANGUAGES = ("en", "de")
UNIT_SYSTEMS = ("metric", "us")
NOT_KNOWN = text("not known")

_GERMAN_SYMBOLS = {"rpm": "U/min", "years": "Jahre", "cycles": "Zyklen"}
_LIFE_UNITS = ("h", "km", "cycles", "years")
_US_DIGITS = 4
"""Enough for a converted figure: more would only show the conversion factor."""
_INCH_PLACES = 2
"""Shafts are cut to these lengths, so inches must be no coarser than whole millimetres."""


class Wording:
    def __init__(self, language: str, unit_system: str) -> None:
        self.language = language
        self.unit_system = unit_system
        self.decimal_mark = get_decimal_symbol(language)
        self._group_mark = get_group_symbol(language)
        self._marks = str.maketrans(
            {".": self.decimal_mark, ",": self._group_mark, "-": "\N{MINUS SIGN}"}
        )
        # Most figures in a result are limits, which come again and again.
        self._remembered = lru_cache(maxsize=4096)(self._amount)
        self._translate = cache(trans_real.translation(language).gettext)

    def say(self, what: Sayable) -> str:
        if isinstance(what, Text):
            template = self._translate(what.template)
            if not what.values:
                return template
            words = {}
            for name, value in what.values.items():
                words[name] = self.amount(value) if type(value) is Amount else self.say(value)
            return template.format_map(words)
        if isinstance(what, Amount):
            return self.amount(what)
        if isinstance(what, Localized):
            return what.de if self.language == "de" and what.de else what.en
        # A template's `_("…")` is a lazy string, which would otherwise be listed letter by letter.
        if isinstance(what, str | int | Promise):
            return str(what)
        return ", ".join(map(self.say, what))

    def advise(self, what: Sayable) -> str:
        """Like `say`, but metric figures in the catalog's own wording get their US equivalent."""
        said = self.say(what)
        if self.unit_system != "us" or not isinstance(what, Localized | str):
            return said
        language = "en" if isinstance(what, Localized) and not what.de else self.language
        return with_us_equivalents(said, language, self.number)

    def unit(self, metric_symbol: str) -> Unit:
        """The unit that stands in for a metric one here."""
        if self.unit_system == "us" and metric_symbol in US_UNITS:
            return US_UNITS[metric_symbol]
        if self.language == "de":
            return Unit(_GERMAN_SYMBOLS.get(metric_symbol, metric_symbol))
        return Unit(metric_symbol)

    def amount(self, amount: Amount) -> str:
        value = amount.value
        if value is not None and amount.ceiling < value < math.inf:
            ceiling = Amount(amount.ceiling, amount.unit)
            return self.say(text("more than {amount}", amount=ceiling))
        if amount.rounding and amount.value and self.unit(amount.unit).size != 1:
            amount = self._on_the_safe_side(amount.value, amount.unit, amount.rounding)
        return self._remembered(amount.value, amount.unit, amount.digits, amount.is_example)

    def _amount(self, metric: float | None, metric_unit: str, digits: int, is_example: bool) -> str:
        if metric is None or not math.isfinite(metric):
            return self.say(NOT_KNOWN)
        unit = self.unit(metric_unit)
        if unit.symbol == "kW" and metric < 1:
            unit = Unit("W", 0.001)
        value = unit.from_metric(metric)
        if not math.isfinite(value):
            unit, value = Unit(metric_unit), metric
        if unit.size != 1 and digits >= EXACT_DIGITS and not _is_round(value):
            digits = _US_DIGITS
        if unit.symbol == "in" and abs(value) >= 1 and not is_example:
            digits = max(digits, math.floor(math.log10(abs(value))) + 1 + _INCH_PLACES)
        # A life is an estimate, so even its whole hours are rounded.
        number = self.number(value, digits, round_whole=metric_unit in _LIFE_UNITS or is_example)
        if is_example:
            number = number.replace(self._group_mark, "")
        if unit.symbol in ("", "°"):
            return number + unit.symbol
        return f"{number}\N{NO-BREAK SPACE}{unit.symbol}"

    def number(self, value: float, digits: int = USUAL_DIGITS, *, round_whole: bool = False) -> str:
        """`digits` significant digits, but every digit before the decimal mark unless told."""
        size = abs(value)
        if size == 0:
            return "0"
        if not 1e-6 <= size < 1e12:
            return self.scientific(value)
        places = digits - 1 - math.floor(math.log10(size))
        if places > 0:
            return f"{value:,.{places}f}".rstrip("0").rstrip(".").translate(self._marks)
        return f"{round(value, places) if round_whole else value:,.0f}".translate(self._marks)

    def scientific(self, value: float) -> str:
        mantissa, _, exponent = f"{value:.2e}".partition("e")
        factor = mantissa.rstrip("0").rstrip(".").translate(self._marks)
        power = "10" + str(int(exponent)).translate(_SUPERSCRIPTS)
        return power if factor == "1" else f"{factor}·{power}"

    def rounded_up(self, metric_value: float, metric_unit: str) -> Amount:
        """A least figure, rounded to the safe side in the unit that it is shown in."""
        return self._on_the_safe_side(metric_value, metric_unit, 1)

    def _on_the_safe_side(self, metric_value: float, metric_unit: str, side: int) -> Amount:
        unit = self.unit(metric_unit)
        value = unit.from_metric(metric_value)
        step = 10.0 ** min(0, math.floor(math.log10(value)) + 1 - USUAL_DIGITS)
        steps = side * math.ceil(side * value / step - 1e-9)
        return Amount(unit.to_metric(steps * step), metric_unit)

    def date(self, day: date, length: str = "long") -> str:
        british = self.language == "en" and self.unit_system == "metric"
        return format_date(day, length, "en_GB" if british else self.language)


def _is_round(value: float) -> bool:
    return math.isclose(value, float(f"{value:.{EXACT_DIGITS}g}"), rel_tol=1e-11)


_SUPERSCRIPTS = str.maketrans("-0123456789", "⁻⁰¹²³⁴⁵⁶⁷⁸⁹")
_current: ContextVar[Wording] = ContextVar("wording")


@cache
def wording_for(language: str = "en", unit_system: str = "metric") -> Wording:
    return Wording(language, unit_system)


def current_wording() -> Wording:
    return _current.get(None) or wording_for()


@contextmanager
def speaking(wording: Wording) -> Iterator[Wording]:
    """Word everything inside the block this way, Django's own texts included."""
    token = _current.set(wording)
    try:
        with translation.override(wording.language):
            yield wording
    finally:
        _current.reset(token)
