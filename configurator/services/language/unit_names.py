"""What a unit may be called in a field: its symbols, and its English and German names."""

import math
import re
from functools import cache

from configurator.sizing.basics.units import INCH_MM, POUND_FORCE_N, POUND_KG, US_UNITS, Unit
from configurator.sizing.questions import Measure

Sizes = dict[str, float]

_STANDARD_GRAVITY_M_S2 = 9.80665


def _named(sizes: Sizes) -> Sizes:
    return {name: size for names, size in sizes.items() for name in names.split()}


def _scaled(sizes: Sizes, factor: float) -> Sizes:
    return {name: size * factor for name, size in sizes.items()}


def _joined(first: Sizes, pattern: str, second: Sizes, power: int) -> Sizes:
    """Every compound, such as “{}/{}2” of a length and a time to the power of -2."""
    return {
        pattern.format(one, other): size * other_size**power
        for one, size in first.items()
        for other, other_size in second.items()
    }


_US_LENGTHS_MM = _named({"in inch inches zoll \" ''": INCH_MM, "ft foot feet fuss '": 12 * INCH_MM})
_LENGTHS_MM = _US_LENGTHS_MM | _named(
    {
        "μm um micron mikron micrometer mikrometer": 1e-3,
        "mm millimeter": 1,
        "cm centimeter zentimeter": 10,
        "dm decimeter dezimeter": 100,
        "m meter": 1e3,
        "km kilometer": 1e6,
        "thou": INCH_MM / 1000,
        "yd yds yard": 36 * INCH_MM,
    }
)
_US_MASSES_KG = _named({"lb lbs pound": POUND_KG, "oz ozs ounce unze unzen": POUND_KG / 16})
_MASSES_KG = _US_MASSES_KG | _named(
    {"g gram gramm": 1e-3, "kg kgs kilo kilogram kilogramm": 1, "t tonne tonnen": 1e3}
)
_US_FORCES_N = _named(
    {
        "lb lbs pound lbf poundforce": POUND_FORCE_N,
        "oz ozs ounce unze unzen ozf ounceforce": POUND_FORCE_N / 16,
    }
)
# A mass in a field for a force stands for its weight.
_FORCES_N = (
    _scaled(_MASSES_KG, _STANDARD_GRAVITY_M_S2)
    | _US_FORCES_N
    | _named(
        {
            "mn millinewton": 1e-3,
            "cn centinewton zentinewton": 0.01,
            "n newton": 1,
            "dan decanewton dekanewton": 10,
            "kn kilonewton": 1e3,
            "gf gramforce": _STANDARD_GRAVITY_M_S2 / 1000,
            "kgf kp kilopond kilogramforce": _STANDARD_GRAVITY_M_S2,
        }
    )
)
# Without days and weeks, which may be the calendar's or a shift's.
_TIMES_S = _named(
    {
        "ms msec millisecond millisekunde millisekunden": 1e-3,
        "s sec secs sek second sekunde sekunden": 1,
        "min mins minute minuten": 60,
        "h hr hrs hour std stunde stunden": 3600,
    }
)
_YEARS = _named(
    {"a y yr yrs year jahr jahre jahren": 1, "mo month monat monate monaten": 1 / 12},
)
_TURNS = _named({"r rev revs revolution turn u umdr umdrehung umdrehungen": 1})
_CYCLES = _named({"cycle zyklus zyklen doppelhub doppelhübe": 1})
_UNNAMED = {"": 1.0}
_PLURAL = re.compile(
    r"(meter|micron|yard|gram|kilo|tonne|pound|ounce|newton|second|minute|hour|year|month"
    r"|revolution|turn|cycle|degree|radian)s\b"
)
_SPELLINGS = (
    (r"metre", "meter"),
    (r"gramme", "gram"),
    (_PLURAL, r"\1"),
    (r"(?<=meter)n\b", ""),
    (r"(?:^| )(?:per|pro|je) ", "/"),
    (r" squared$|(?<=sekunde) ?quadrat$", "2"),
    (r"quadratsekunde$", "s2"),
    (r"[ ·⋅*^.]|(?<=[a-z])-(?=[a-z])", ""),
)


def _speeds_m_s() -> Sizes:
    abbreviated = {
        "ips": INCH_MM / 1000,
        "ipm": INCH_MM / 60_000,
        "fps": 12 * INCH_MM / 1000,
        "fpm": 12 * INCH_MM / 60_000,
        "mpm": 1 / 60,
        "kmh kph": 1 / 3.6,
    }
    return _joined(_scaled(_LENGTHS_MM, 1e-3), "{}/{}", _TIMES_S, -1) | _named(abbreviated)


def _accelerations_m_s2() -> Sizes:
    lengths_m = _scaled(_LENGTHS_MM, 1e-3)
    return (
        _joined(lengths_m, "{}/{}2", _TIMES_S, -2)
        | _joined(lengths_m, "{0}/{1}/{1}", _TIMES_S, -2)
        | {"g": _STANDARD_GRAVITY_M_S2}
    )


def _torques_nm() -> Sizes:
    # Only US units may have the length first: “m N” would be millinewtons.
    length_first = _joined(_scaled(_US_LENGTHS_MM, 1e-3), "{}{}", _US_FORCES_N, 1)
    return length_first | _joined(_FORCES_N, "{}{}", _scaled(_LENGTHS_MM, 1e-3), 1)


def _torques_as_typed_nm() -> Sizes:
    """Sellers of steppers write oz/in for oz-in. For a torque it can mean nothing else."""
    return _torques_nm() | _joined(_US_FORCES_N, "{}/{}", _scaled(_US_LENGTHS_MM, 1e-3), 1)


def _inertias_kg_cm2() -> Sizes:
    # Motor makers also write force × length × s², as in oz-in-s².
    by_torque = _joined(_scaled(_torques_nm(), 1e4), "{}{}2", {"s": 1, "sec": 1}, 1)
    return by_torque | _joined(_MASSES_KG, "{}{}2", _scaled(_LENGTHS_MM, 0.1), 2)


def _rates(counted: Sizes, period_s: float) -> Sizes:
    times = _scaled(_TIMES_S, 1 / period_s)
    return _joined(counted | _UNNAMED, "{}/{}", times, -1) | _joined(_UNNAMED, "{}{}-1", times, -1)


_SIZES_BY_FIELD_UNIT = {
    "mm": lambda: _LENGTHS_MM,
    "kg": lambda: _MASSES_KG,
    "N": lambda: _FORCES_N,
    "s": lambda: _TIMES_S,
    "h": lambda: _scaled(_TIMES_S, 1 / 3600) | {"betriebsstunden": 1},
    "years": lambda: _YEARS,
    "m/s": _speeds_m_s,
    "m/s²": _accelerations_m_s2,
    "rpm": lambda: _rates(_TURNS | {"rad": 1 / math.tau}, 60) | _named({"rpm upm": 1, "rps": 60}),
    "°": lambda: _named({"° deg degree grad": 1, "rad radian": math.degrees(1)}),
    "Nm": _torques_as_typed_nm,
    "Ncm": lambda: _scaled(_torques_as_typed_nm(), 100),
    "kg·cm²": _inertias_kg_cm2,
}
_SIZES_BY_MEASURE = {
    Measure.PITCH: lambda: _joined(_LENGTHS_MM, "{}/{}", _TURNS, -1) | {"ipr": INCH_MM},
    # Only here: of a stroke or a shaft, people say “mil” for millimetres too.
    Measure.MATERIAL: lambda: (
        _joined(_LENGTHS_MM, "{}/{}", _TURNS, -1) | _named({"mil mils": INCH_MM / 1000})
    ),
    Measure.CYCLES_PER_HOUR: lambda: _rates(_CYCLES, 3600) | {"cph": 1, "cpm": 60},
    Measure.HOURS_PER_YEAR: lambda: _joined(_scaled(_TIMES_S, 1 / 3600), "{}/{}", _YEARS, -1),
}
_TEMPERATURES = {
    degrees + name: unit
    for degrees in ("", "°", "deg", "degree", "grad")
    for names, unit in (
        ("c celsius centigrade", Unit("°C")),
        ("f fahrenheit", US_UNITS["°C"]),
        ("k kelvin", Unit("K", 1, 273.15)),
    )
    for name in names.split()
}


@cache
def _sizes(metric_unit: str, measure: Measure) -> Sizes:
    usual: Sizes = _SIZES_BY_FIELD_UNIT.get(metric_unit, dict)()
    return usual | _SIZES_BY_MEASURE.get(measure, dict)()


def unit_called(typed: str, metric_unit: str, measure: Measure) -> Unit | None:
    """With its size in `metric_unit`; None where the name is no such unit, or is ambiguous."""
    if typed.startswith("MN"):
        return None  # Mega, or milli in capitals?
    name = typed.casefold()
    for pattern, spelling in _SPELLINGS:
        name = re.sub(pattern, spelling, name)
    if metric_unit == "°C":
        return _TEMPERATURES.get(name)
    size = _sizes(metric_unit, measure).get(name)
    return Unit(name, size) if size else None
