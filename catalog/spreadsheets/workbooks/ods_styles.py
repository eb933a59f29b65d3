"""The styles of an OpenDocument spreadsheet, with their number formats in Excel's codes."""

from collections.abc import Iterator
from itertools import islice
from xml.etree.ElementTree import Element

from catalog.spreadsheets.currencies import currencies_of
from catalog.spreadsheets.workbooks.number_formats import UNKNOWN, Look, look_of, meets

OFFICE, TABLE, TEXT, STYLE, NUMBER = (
    f"{{urn:oasis:names:tc:opendocument:xmlns:{name}:1.0}}"
    for name in ("office", "table", "text", "style", "datastyle")
)
_MOST_ANCESTORS, _MOST_DIGITS, _MOST_PARTS = 20, 30, 50
_NOT_PLAIN = "0/0"


class Styles:
    def __init__(self) -> None:
        self._styles: dict[str | None, Element] = {}
        self._formats: dict[str | None, Element] = {}

    def take(self, style: Element) -> None:
        if name := style.get(f"{STYLE}name"):
            if style.tag.startswith(NUMBER):
                self._formats[name] = style
            elif style.get(f"{STYLE}family", "table").startswith("table"):
                self._styles[name] = style

    def hides_sheet(self, name: str | None) -> bool:
        parts = islice(self._styles.get(name, ()), _MOST_PARTS)
        return any(part.get(f"{TABLE}display") == "false" for part in parts)

    def look_of(self, value: float | str, name: str | None, currency: str = "") -> Look | None:
        """Returns None where the style has no number format."""
        chosen, is_number = self._format(name), not isinstance(value, str)
        if _is_too_long(self._styles.get(name)) or _is_too_long(chosen):
            return UNKNOWN
        for rule in self._maps(self._styles.get(name)) if is_number else ():
            # Which number format a cell's condition gives is known only to a spreadsheet program.
            if self._format(rule.get(f"{STYLE}apply-style-name")) not in (None, chosen):
                return UNKNOWN
        if chosen is None:
            return None
        if isinstance(value, str):
            is_for_text = chosen.tag == f"{NUMBER}text-style"
            return look_of(value, f";;;{_code(chosen, '')}") if is_for_text else None
        for rule in self._maps(chosen):
            if meets(value, rule.get(f"{STYLE}condition", "")):
                chosen = self._formats.get(rule.get(f"{STYLE}apply-style-name"), chosen)
                break
        return UNKNOWN if _is_too_long(chosen) else look_of(value, _code(chosen, currency) or '""')

    def _maps(self, style: Element | None) -> list[Element]:
        return [] if style is None else style.findall(f"{STYLE}map")

    def _format(self, name: str | None) -> Element | None:
        """A style without a number format of its own has its parent's."""
        for _ in range(_MOST_ANCESTORS):
            if (style := self._styles.get(name)) is None:
                break
            if format_name := style.get(f"{STYLE}data-style-name"):
                return self._formats.get(format_name)
            name = style.get(f"{STYLE}parent-style-name")
        return None


def _is_too_long(style: Element | None) -> bool:
    """Going through its parts for every cell would take too long."""
    return style is not None and len(style) > _MOST_PARTS


def _code(style: Element, currency: str) -> str:
    return "".join(_codes(style, currency))


def _codes(style: Element, currency: str) -> Iterator[str]:
    is_percentage = style.tag == f"{NUMBER}percentage-style"
    for part in style:
        words = part.text or ""
        match part.tag.rpartition("}")[2]:
            case "text":
                yield "".join(c if c == "%" and is_percentage else f"\\{c}" for c in words)
            case "currency-symbol":
                # The cell may say which dollar its sign stands for.
                sign = currency if currency in currencies_of(words) else words
                yield "".join(f"\\{char}" for char in f" {sign} ")
            case "text-content":
                yield "@"
            case "number":
                yield _digits(part)
            case "scientific-number" if part.get(f"{NUMBER}exponent-interval", "1") == "1":
                yield f"{_digits(part)}E+00"
            case "map" | "text-properties" | "fill-character":
                pass
            case _:
                yield _NOT_PLAIN


def _digits(number: Element) -> str:
    is_scaled = float(number.get(f"{NUMBER}display-factor", "1")) != 1
    if is_scaled or any((inner.text or "").strip("'’ \xa0\u202f") for inner in number):
        return _NOT_PLAIN
    if (places := number.get(f"{NUMBER}decimal-places")) is None:
        return "General"
    whole = "0" * min(int(number.get(f"{NUMBER}min-integer-digits", "1")), _MOST_DIGITS)
    return f"{whole or '#'}.{'0' * min(int(places), _MOST_DIGITS)}".removesuffix(".")
