"""Numbers as people type them: either decimal mark, digit groups, and a unit of their own."""

import math
import re
import unicodedata
from dataclasses import dataclass
from decimal import Decimal

from configurator.services.language.unit_names import unit_called
from configurator.services.language.wording import Wording
from configurator.sizing.basics.text import text
from configurator.sizing.basics.units import Unit
from configurator.sizing.codes.orders import plain_number
from configurator.sizing.questions import Measure, RefusedError

_LOOKALIKES = str.maketrans(
    dict.fromkeys("−–—‐‑", "-")
    | dict.fromkeys("’‘′´`", "'")
    | dict.fromkeys("”“″", '"')
    | {"º": "°"}
)
_NUMBER = re.compile(
    r"(?P<sign>[+-]?) ?(?P<digits>[.,]?[0-9](?:[0-9.,' ]*[0-9])?[.,]?)"
    r"(?P<exponent>[eE][+-]?[0-9]{1,4})? ?(?P<unit>[^0-9.,+\-\s].*)?"
)
_FRACTION = re.compile(r"(?:([0-9]{1,5})[ -])?([0-9]{1,3})/([1-9][0-9]{0,2}) ?([^0-9.,\s].*)?")
_POWER_OF_TEN = re.compile(
    r"(?<=[0-9])\s*[x×*·⋅]\s*10(?:\s*\^\s*(\()?([+-]?[0-9]{1,3})(?(1)\))|([⁺⁻]?[⁰¹²³⁴-⁹]{1,3}))"
    r"(?![0-9.,⁰¹²³⁴-⁹])",
    re.IGNORECASE,
)
_RAISED = str.maketrans("⁺⁻⁰¹²³⁴⁵⁶⁷⁸⁹", "+-0123456789")
_GROUPED = re.compile(r"[1-9][0-9]{0,2}([.,' ])[0-9]{3}(?:\1[0-9]{3})*")
_TWO_PARTS = re.compile(
    r"(?P<large>[0-9]{1,4} ?(?:'|[^\W0-9]+\.?)) ?(?P<joint>-|,|and |und )? ?(?P<small>[0-9].*)"
)
_INCHES_A_FOOT = 12
_PARTS_OF_A_UNIT = (_INCHES_A_FOOT, 16, 60, 100, 1000)
_GAUGE = re.compile(r"awg ?[#-]?(.+)|(?:#|no\.? ?)?(.+?)[ -]?(?:(?:gauge|ga\.?) )?awg")
_OTHER_GAUGE = re.compile(r"^#|(?<![a-z])(?:swg|bwg|ga|gauge|gage)\b")
_FINEST_AWG = 60
_MAX_LENGTH = 60

NOT_A_NUMBER = text("Enter a number.")


@dataclass(frozen=True)
class TypedNumber:
    metric_value: float
    was_converted: bool
    """It was more than a number with the field's symbol, so the page should say how it was read."""
    is_bare_wire: bool = False
    """It was a wire gauge, which leaves out the insulation."""


def read_number(
    typed: str, metric_unit: str, wording: Wording, measure: Measure = Measure.PLAIN
) -> TypedNumber:
    """Read what was typed into a field, or raise `RefusedError`. Never guesses."""
    with_exponent, powers = _POWER_OF_TEN.subn(
        lambda power: f"e{power[2] or power[3].translate(_RAISED)}", typed.translate(_LOOKALIKES)
    )
    plain = _tidied(with_exponent)
    if measure is Measure.MATERIAL and (diameter_mm := _gauge_mm(plain.lower())):
        return TypedNumber(diameter_mm, was_converted=True, is_bare_wire=True)
    if measure is Measure.RATIO and ":" in plain:
        return TypedNumber(_ratio(plain, wording), was_converted=True)
    if total := _sum_of_two_parts(plain, metric_unit, wording):
        return TypedNumber(total, was_converted=True)
    value, typed_unit = _value_and_unit(plain, wording)
    unit = field_unit = wording.unit(metric_unit)
    if typed_unit and typed_unit != field_unit.symbol:
        unit = _unit(typed_unit, metric_unit, field_unit, measure)
    metric_value = unit.to_metric(value)
    if not math.isfinite(metric_value):
        raise RefusedError(text("Enter a finite number."))
    is_plain = "/" not in plain.removesuffix(typed_unit) and not powers
    return TypedNumber(metric_value, unit is not field_unit or not is_plain)


def _gauge_mm(plain: str) -> float | None:
    """The diameter of an American Wire Gauge, to the four digits that its tables give."""
    match = _GAUGE.fullmatch(plain)
    if not match and not _OTHER_GAUGE.search(plain):
        return None
    size = (match[1] or match[2]).replace(",", ".") if match else ""
    if re.fullmatch("0{1,4}|[1-4]/0", size):
        gauge = 1.0 - (int(size[0]) or len(size))
    elif re.fullmatch(r"[1-9][0-9]?(\.5)?", size) and float(size) <= _FINEST_AWG:
        gauge = float(size)
    else:
        raise RefusedError(
            text("Wire gauges differ. Enter the diameter, or a size from 4/0 AWG to 60 AWG.")
        )
    return float(f"{0.127 * 92 ** ((36 - gauge) / 39):.4g}")


def _ratio(plain: str, wording: Wording) -> float:
    """3:1 is 3. People write 1:3 for the same gear, so that is asked about."""
    turns, _, per = plain.partition(":")
    if per.strip() != "1":
        raise RefusedError(text("Enter the motor's turns for one turn of the shaft, such as 3:1."))
    return float(read_decimal(turns, wording))


def _sum_of_two_parts(plain: str, metric_unit: str, wording: Wording) -> float | None:
    """Such as 5' 6" or 2 lb 4 oz: whole units, then less than one of them in the next smaller."""
    match = _TWO_PARTS.fullmatch(plain)
    if not match or metric_unit not in ("mm", "kg", "N", "s", "h"):
        return None
    try:
        parts = [_value_and_unit(match[part], wording) for part in ("large", "small")]
    except RefusedError:
        return None
    (wholes, _), (rest, _) = parts
    large, small = (unit_called(name, metric_unit, Measure.PLAIN) for _, name in parts)
    if not (large and small):
        return None
    per_whole = round(large.size / small.size, 6)
    # Between other units a dash is a range, and a comma a list.
    is_joined = match["joint"] not in ("-", ",") or per_whole == _INCHES_A_FOOT
    if per_whole in _PARTS_OF_A_UNIT and rest < per_whole and is_joined:
        return small.to_metric(wholes * per_whole + rest)
    return None


def _value_and_unit(plain: str, wording: Wording) -> tuple[float, str]:
    if fraction := _FRACTION.fullmatch(plain):
        whole, numerator, denominator, typed_unit = fraction.groups()
        value = int(whole or 0) + int(numerator) / int(denominator)
    elif match := _NUMBER.fullmatch(plain):
        digits = _plain_digits(match["digits"], wording.decimal_mark)
        value = float(match["sign"] + digits + (match["exponent"] or ""))
        typed_unit = match["unit"]
    else:
        raise RefusedError(NOT_A_NUMBER)
    return value, typed_unit or ""


def read_decimal(typed: str, wording: Wording) -> Decimal:
    """An exact number without a unit, such as a price, or `RefusedError`."""
    match = _NUMBER.fullmatch(_tidied(typed).removesuffix("%").strip())
    if not match or match["unit"] or match["exponent"]:
        raise RefusedError(NOT_A_NUMBER)
    return Decimal(match["sign"] + _plain_digits(match["digits"], wording.decimal_mark)) + 0


def field_text(metric_value: float, metric_unit: str, wording: Wording) -> str:
    """A value as it stands in a field: without digit groups, which would have to be read back."""
    unit = wording.unit(metric_unit)
    value = unit.from_metric(metric_value)
    shown = value if unit.size == 1 else float(f"{value:.8g}")
    # A converted value that is not round would only show the conversion factor's digits.
    if not math.isclose(shown, value, rel_tol=1e-11, abs_tol=1e-15):
        shown = float(f"{value:.4g}") if abs(value) < 1e4 else float(f"{value:.0f}")
    spelled = plain_number(shown) if shown == 0 or 1e-9 < abs(shown) < 1e15 else repr(shown)
    return spelled.replace(".", wording.decimal_mark)


def _tidied(typed: str) -> str:
    # Normalising would turn 10³ into 103 and 1½ into 11/2.
    if len(typed) > _MAX_LENGTH or re.search(r"\d\s*[⁰¹²³⁴-⁹⁻₀-₉]", typed):
        raise RefusedError(NOT_A_NUMBER)
    spaced = re.sub("([¼-¾⅐-⅞])", r" \1", typed.translate(_LOOKALIKES))
    if any(unicodedata.category(char) == "No" for char in re.sub("[¼-¾⅐-⅞²¹]", "", spaced)):
        raise RefusedError(NOT_A_NUMBER)
    plain = unicodedata.normalize("NFKC", spaced).translate(_LOOKALIKES).replace("⁄", "/")
    plain = " ".join("".join(c for c in plain if unicodedata.category(c) != "Cf").split())
    return re.sub(" 1/(?=[a-z])", " /", plain, flags=re.IGNORECASE)


def _plain_digits(digits: str, decimal_mark: str) -> str:
    """Drop the group marks and make the decimal mark a point."""
    if re.fullmatch(r"[0-9]*[.,]?[0-9]*", digits):
        if decimal_mark not in digits and _GROUPED.fullmatch(digits):
            whole, fraction = digits[:-4], digits[-3:]
            small = f"{whole}{decimal_mark}{fraction}".rstrip("0").rstrip(decimal_mark)
            raise RefusedError(
                text(
                    "Do you mean {small} or {large}? Type it that way.",
                    small=small,
                    large=whole + fraction,
                )
            )
        return digits.replace(",", ".")
    grouped = _GROUPED.match(digits)
    if grouped:
        rest = digits[grouped.end() :]
        if not rest or (re.fullmatch("[.,][0-9]*", rest) and rest[0] != grouped[1]):
            return grouped[0].replace(grouped[1], "") + rest.replace(",", ".")
    raise RefusedError(NOT_A_NUMBER)


def _unit(typed: str, metric_unit: str, field_unit: Unit, measure: Measure) -> Unit:
    if unit := unit_called(typed, metric_unit, measure):
        return unit
    if re.match("[^/^]*[0-9] ?[^0-9 ]", typed):
        raise RefusedError(text("Enter one number with one unit."))
    if not metric_unit:
        raise RefusedError(text("Enter a number without a unit."))
    raise RefusedError(
        text(
            "“{typed}” is no unit for this answer. Enter it in {unit}.",
            typed=typed,
            unit=field_unit.symbol,
        )
    )
