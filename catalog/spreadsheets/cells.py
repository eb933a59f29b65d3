"""Reading one cell as a model's field wants it. Nothing is guessed."""

import datetime
import re
import unicodedata
from collections.abc import Iterable
from decimal import ROUND_HALF_UP, Decimal
from typing import Any

from django.core.exceptions import ValidationError
from django.db import models

from catalog.spreadsheets.currencies import split_currency
from catalog.spreadsheets.headings import is_unit_of, unit_spellings
from catalog.spreadsheets.workbooks.sheets import SheetNumber, UncomputedFormula, is_empty
from catalog.spreadsheets.writing import plain

_NUMBER = re.compile(r"([+-]?)([0-9.,' ]*[0-9][.,]?)(e[+-]?[0-9]{1,3})?")
_EITHER_WAY = re.compile(r"[1-9][0-9]{0,2}[.,][0-9]{3}")
_FLAGS = dict.fromkeys(("yes", "true", "ja", "wahr", "1", "x", "y"), True) | dict.fromkeys(
    ("no", "false", "nein", "falsch", "0", "n"), False
)
_NOT_ON_FILE = re.compile(
    r"[-–—]+|n/a|n\.? ?a\.?|k\. ?a\.?|not on file|p\.?o\.?[ar]\.?|a\. ?a\.?"
    r"|(price )?(on|upon) (request|application)|(preis )?auf anfrage",
    re.IGNORECASE,
)
_WITH_UNIT = re.compile(r"(.*?[0-9])(?:\s+(1/min)|\s*((?![eE][-+0-9])[^\W\d_].{0,9}))")
_WORDS_AROUND = {
    "price": r"(?<=[0-9][.,])[-–—]{1,2}$|--$|\s*(?:each|/ ?(?:m|pc|piece|unit|stk?|stück)\.?)$",
    "min_quantity": r"^(?:from|ab|≥) ?| ?(?:\+|(?:pcs?|pieces|units|stk?|stück)\.?)$",
    "shaft_diameter_mm": r"^[Øø⌀] ?",
}
_NUMBER_FIELDS = (models.FloatField, models.DecimalField, models.IntegerField)


def is_numeric(field: object) -> bool:
    return isinstance(field, _NUMBER_FIELDS)


def _number_parts(cell: str) -> tuple[str, str, str] | None:
    tidied = unicodedata.normalize("NFKC", re.sub("[⁰¹²³⁴-⁹]", "^", cell)).strip().lower()
    match = _NUMBER.fullmatch(tidied.replace("−", "-").replace("’", "'"))
    return (match[1], match[2], match[3] or "") if match else None


def _with_point(digits: str, decimal_mark: str) -> str | None:
    """The digits as Python spells them, if they are well formed with this decimal mark."""
    whole, _, fraction = digits.partition(decimal_mark)
    group_mark = "," if decimal_mark == "." else "."
    grouped = rf"[1-9][0-9]{{0,2}}([{group_mark}' ])[0-9]{{3}}(\1[0-9]{{3}})*"
    if re.fullmatch(f"[0-9]*|{grouped}", whole) and re.fullmatch("[0-9]*", fraction):
        return f"{re.sub('[^0-9]', '', whole)}.{fraction}"
    return None


def _readings(digits: str) -> dict[str, str]:
    return {mark: spelled for mark in ".," if (spelled := _with_point(digits, mark))}


def decimal_mark_of(number_cells: Iterable[object]) -> str | None:
    """The mark that the file's clear numbers use, if they give one and agree."""
    marks: set[str] = set()
    for cell in number_cells:
        if isinstance(cell, str) and (parts := _number_parts(cell)):
            readings = _readings(parts[1])
            if len(readings) == 1:
                marks |= readings.keys()
    return marks.pop() if len(marks) == 1 else None


def decimal_of(cell: object, decimal_mark: str | None) -> Decimal:
    if isinstance(cell, int | float) and not isinstance(cell, bool):
        # A spreadsheet shows 15 digits; more are only binary noise from its formulas.
        return Decimal(f"{cell:.15g}")
    parts = _number_parts(cell) if isinstance(cell, str) else None
    readings = _readings(parts[1]) if parts else {}
    if not parts or not readings:
        raise ValidationError(f"“{str(cell)[:40]}” is not a number.")
    sign, digits, exponent = parts
    if _EITHER_WAY.fullmatch(digits):
        if decimal_mark is None:
            small, large = sorted(Decimal(spelled) for spelled in readings.values())
            raise ValidationError(
                f"“{digits}” may mean {plain(small)} or {plain(large)}. "
                f"Write {large}, or {digits}0 for the smaller."
            )
        return Decimal(sign + readings[decimal_mark] + exponent)
    return Decimal(sign + next(iter(readings.values())) + exponent)


def bare_figure(cell: object, column: str) -> object:
    """Without the column's unit or a currency sign; None for words that mean “not on file”."""
    if not isinstance(cell, str) or len(cell) > 100:
        return cell
    text = " ".join(cell.split())
    if _NOT_ON_FILE.fullmatch(text):
        return None
    if column == "price":
        text = split_currency(text)[0]
    text = re.sub(_WORDS_AROUND.get(column, "^"), "", text, flags=re.IGNORECASE)
    found = _WITH_UNIT.fullmatch(text)
    # A sign alone is no figure, and must not pass for an empty cell.
    return found[1] if found and is_unit_of(column, found[2] or found[3]) else text or cell


def check_unit(figure: object, column: str) -> None:
    """Words that a number format adds count as if they were typed."""
    if isinstance(figure, SheetNumber):
        shown = " ".join(text_of(figure).split())
        if column == "price" and "%" in figure.label:
            raise ValidationError("This is a percentage, not a price.")
        if figure.label and str(bare_figure(shown, column)).rstrip(".,") != _digits_shown(figure):
            check_unit(shown, column)
            wanted = "price in a currency that we know" if column == "price" else "plain number"
            raise ValidationError(f"The cell shows “{shown[:40]}”, which is no {wanted}.")
    found = _WITH_UNIT.fullmatch(figure[:100].strip()) if isinstance(figure, str) else None
    if found and _number_parts(found[1]) and (units := unit_spellings(column)):
        raise ValidationError(f"“{found[0]}” is not a number in {units[0]}.")


def as_shown(cell: object, default_places: int | None = None) -> object:
    """Returns a number rounded as its cell shows it. `default_places` are a currency's.

    A typed number with more digits than it shows is refused, since either may be meant. Only
    fractions of a cent are dropped.
    """
    if not isinstance(cell, SheetNumber) or not abs(cell) < 1e12:
        return cell
    places = default_places if cell.places is None and cell.is_formula else cell.places
    if places is None:
        return cell
    exact = decimal_of(cell, None)
    shown = exact.quantize(Decimal(1).scaleb(-min(places, 15)), ROUND_HALF_UP)
    is_small_change = default_places is not None and places >= default_places
    if shown != exact and not (cell.is_formula or is_small_change):
        held, seen = (plain(number * 100**cell.is_percentage) for number in (exact, shown))
        raise ValidationError(
            f"The cell holds {held} but shows {seen}. Let it show more decimals, or type {seen}."
        )
    return float(shown)


def _digits_shown(number: SheetNumber) -> str:
    return plain(decimal_of(number, None) * 100**number.is_percentage)


def text_of(cell: object) -> str:
    if isinstance(cell, UncomputedFormula):
        raise ValidationError(
            "This formula was not computed, so it was saved without its value. "
            "Open the file, recalculate it and save it."
        )
    if isinstance(cell, SheetNumber):
        # Without a 0 among its digits, a format shows a zero as a dash or as nothing.
        is_dash = not cell and cell.places is not None and not cell.least_digits
        if is_dash or not cell.look.is_plain:
            raise ValidationError(
                f"The cell holds {plain(cell)[:40]}, but its number format may show something "
                "else. Give it the format General."
            )
        if cell.label:
            return f"{cell.look.before}{_digits_shown(cell)}{cell.look.after}".strip()
    if isinstance(cell, datetime.date | datetime.time | datetime.timedelta):
        raise ValidationError("The spreadsheet has turned this into a date. Type it again.")
    return unicodedata.normalize("NFC", plain(cell)).replace("\r\n", "\n").strip()


def value_of(cell: object, field: "models.Field[Any, Any]", decimal_mark: str | None) -> Any:
    """An empty cell is a figure that is not on file: never zero, never the row above."""
    text = text_of(cell)
    if isinstance(field, models.BooleanField):
        if text and text.lower() not in _FLAGS:
            raise ValidationError(f"“{text[:40]}” is neither yes nor no.")
        return _FLAGS.get(text.lower(), False)
    if not is_numeric(field):
        return text
    if is_empty(cell):
        return None
    number = decimal_of(cell, decimal_mark)
    if isinstance(field, models.IntegerField):
        if number != number.to_integral_value():
            raise ValidationError(f"“{text[:40]}” is not a whole number.")
        return int(number)
    return Decimal(plain(number)) if isinstance(field, models.DecimalField) else float(number)
