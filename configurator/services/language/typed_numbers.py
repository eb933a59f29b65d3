"""Numbers as people type them: either decimal mark, digit groups, and a unit of their own."""

import math
import re
import unicodedata
from dataclasses import dataclass
from decimal import Decimal

from configurator.services.language.wording import Wording
from configurator.sizing.basics.text import text
from configurator.sizing.basics.units import INCH_MM, POUND_FORCE_N, POUND_KG, US_UNITS, Unit
from configurator.sizing.codes.orders import plain_number
from configurator.sizing.questions import RefusedError

_FOOT_M = 12 * INCH_MM / 1000

# By the field's metric unit: what else may be typed there, and its size in that unit.
_SIZES: dict[str, dict[str, float]] = {
    "kg": {"kg": 1, "g": 1e-3, "t": 1e3, "lb lbs": POUND_KG, "oz": POUND_KG / 16},
    "N": {"n": 1, "dan": 10, "kn": 1e3, "lbf lb lbs": POUND_FORCE_N, "kgf kp": 9.80665},
    "mm": {
        "mm": 1,
        "μm um": 1e-3,
        "cm": 10,
        "m": 1e3,
        "in inch inches zoll \" ''": INCH_MM,
        "ft foot feet '": 12 * INCH_MM,
    },
    "m/s": {
        "m/s m/sec": 1,
        "cm/s": 1e-2,
        "mm/s mm/sec": 1e-3,
        "m/min": 1 / 60,
        "mm/min": 1e-3 / 60,
        "km/h": 1 / 3.6,
        'in/s in/sec ips "/s': INCH_MM / 1000,
        "in/min ipm": INCH_MM / 60_000,
        "ft/s ft/sec fps": _FOOT_M,
        "ft/min fpm": _FOOT_M / 60,
    },
    "m/s²": {"m/s2": 1, "mm/s2": 1e-3, "in/s2": INCH_MM / 1000, "ft/s2": _FOOT_M},
    "s": {"s sec sek second seconds": 1, "ms": 1e-3, "min": 60},
    "h": {"h hr hrs hour hours std stunden": 1},
    "rpm": {"rpm u/min /min min-1": 1},
    "°": {"° deg degrees grad": 1},
    "°C": {"°c c": 1},
    "Ncm": {"ncm": 1, "nm": 100, "nmm": 0.1, "inlbf lbfin inlb lbin": US_UNITS["Ncm"].size},
    "Nm": {"nm": 1, "ncm": 0.01, "mnm nmm": 1e-3, "inlbf lbfin inlb lbin": US_UNITS["Nm"].size},
    "kg·cm²": {"kgcm2": 1, "kgm2": 1e4, "gcm2": 1e-3, "lbin2": US_UNITS["kg·cm²"].size},
    "years": {"a y yr yrs year years jahr jahre": 1},
}
_UNITS = {
    field_unit: {name: Unit(name, size) for names, size in sizes.items() for name in names.split()}
    for field_unit, sizes in _SIZES.items()
}
_UNITS["°C"] |= dict.fromkeys(("°f", "f"), US_UNITS["°C"])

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
_GROUPED = re.compile(r"[1-9][0-9]{0,2}([.,' ])[0-9]{3}(?:\1[0-9]{3})*")
_MAX_LENGTH = 60

NOT_A_NUMBER = text("Enter a number.")


@dataclass(frozen=True)
class TypedNumber:
    metric_value: float
    was_converted: bool
    """It came with a unit other than the field's, so the page should say how it was read."""


def read_number(typed: str, metric_unit: str, wording: Wording) -> TypedNumber:
    """Read what was typed into a field, or raise `RefusedError`. Never guesses."""
    plain = _tidied(typed)
    if fraction := _FRACTION.fullmatch(plain):
        whole, numerator, denominator, typed_unit = fraction.groups()
        value = int(whole or 0) + int(numerator) / int(denominator)
    elif match := _NUMBER.fullmatch(plain):
        digits = _plain_digits(match["digits"], wording.decimal_mark)
        value = float(match["sign"] + digits + (match["exponent"] or ""))
        typed_unit = match["unit"]
    else:
        raise RefusedError(NOT_A_NUMBER)
    field_unit = wording.unit(metric_unit)
    unit = _unit(typed_unit, metric_unit, field_unit) if typed_unit else field_unit
    metric_value = unit.to_metric(value)
    if not math.isfinite(metric_value):
        raise RefusedError(text("Enter a finite number."))
    return TypedNumber(metric_value, not math.isclose(unit.size, field_unit.size))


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
    return re.sub(" 1/min", " /min", plain, flags=re.IGNORECASE)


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


def _unit(typed: str, metric_unit: str, field_unit: Unit) -> Unit:
    name = re.sub(r"[ ·⋅*^]|\.$|(?<=[a-z])-(?=[a-z])", "", typed.lower())
    if unit := _UNITS.get(metric_unit, {}).get(name):
        return unit
    if not metric_unit:
        raise RefusedError(text("Enter a number without a unit."))
    raise RefusedError(
        text(
            "“{typed}” is no unit for this answer. Enter it in {unit}.",
            typed=typed,
            unit=field_unit.symbol,
        )
    )
