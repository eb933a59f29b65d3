"""US equivalents for the metric figures in free text, which staff write as they like."""

import re
from collections.abc import Callable

from configurator.sizing.basics.units import INCH_MM, POUND_FORCE_N, US_UNITS, Unit

_UNITS = US_UNITS | {
    "µm": Unit("µin", INCH_MM / 1000),
    "bar": Unit("psi", 10 * POUND_FORCE_N / INCH_MM**2),
}
_NUMBER = r"[-−+±]?\d+(?:(?:[.,]\d+)|(?:\s\d{3}(?!\d)))*"
_BETWEEN = r"\s?(?:[-–…×x/]|\.\.\.)\s?|\s(?:to|and|or|bis|und|oder)\s"
_SYMBOLS = "|".join(map(re.escape, sorted([*_UNITS, "μm"], key=len, reverse=True)))
_FIGURE = re.compile(
    rf"(?P<change>\b(?:by|um)\s)?(?<![\w.,])(?<!\w-)"
    rf"(?P<numbers>{_NUMBER}(?:(?:{_BETWEEN}){_NUMBER}){{0,2}})\s?(?P<unit>{_SYMBOLS})"
    # Neither the start of another unit (N/mm², N m), nor a figure that has its equivalent.
    r"(?![\w/·]|\sm\b|\s\([^()]*\d\s?(?:in|µin|°F|lbf?|psi)\b)"
)
_EACH_NUMBER = re.compile(rf"(?<!\d){_NUMBER}")
_GROUPED = {
    "en": re.compile(r"[1-9]\d{0,2}(,\d{3})+(\.\d+)?"),
    "de": re.compile(r"[1-9]\d{0,2}(\.\d{3})+(,\d+)?"),
}


def with_us_equivalents(prose: str, language: str, spell: Callable[[float], str]) -> str:
    """`language` is that of the prose, and decides whether 1.500 is more than a thousand."""

    def extended(figure: re.Match[str]) -> str:
        unit = _UNITS[figure["unit"].replace("μ", "µ")]

        def converted(number: re.Match[str]) -> str:
            sign = number[0][0] if number[0][0] in "-−+±" else ""
            size = _read(number[0].removeprefix(sign), language)
            metric = -size if sign in ("-", "−") else size
            # A difference of temperatures has no zero point to shift.
            is_difference = sign == "±" or figure["change"]
            value = metric / unit.size if is_difference else unit.from_metric(metric)
            return (sign if sign in ("+", "±") else "") + spell(value)

        if "/" in figure["numbers"]:  # A fraction or a choice: we cannot tell.
            return figure[0]
        try:
            numbers = _EACH_NUMBER.sub(converted, figure["numbers"])
        except (ValueError, OverflowError):  # No number, such as 1.2.3.
            return figure[0]
        return f"{figure[0]} ({numbers}\N{NO-BREAK SPACE}{unit.symbol})"

    return _FIGURE.sub(extended, prose)


def _read(digits: str, language: str) -> float:
    digits = "".join(digits.split())
    if _GROUPED[language].fullmatch(digits):
        digits = digits.replace("." if language == "de" else ",", "")
    return float(digits.replace(",", "."))
