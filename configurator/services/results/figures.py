"""A type's catalog figures as rows of a table."""

from dataclasses import dataclass

from configurator.services.language.wording import current_wording, wording_for
from configurator.sizing.basics.catalog import Family, UnitType
from configurator.sizing.basics.text import Sayable, exact, text
from configurator.sizing.families import METHODS

NOT_ON_FILE = text("not on file")

_FIGURES = {
    "rated_thrust_n": (text("Rated thrust"), "N"),
    "max_pitch_mm": (text("Largest pitch"), "mm"),
    "max_shaft_speed_rpm": (text("Highest shaft speed"), "rpm"),
    "max_instant_reversal_speed_m_s": (text("Highest speed at instant reversal"), "m/s"),
    "reversal_time_s": (text("Reversal time"), "s"),
    "idle_torque_ncm": (text("Idling torque"), "Ncm"),
    "mass_kg": (text("Mass of the unit"), "kg"),
    "load_rating_n": (text("Load rating C"), "N"),
    "standstill_load_rating_n": (text("Load rating at standstill"), "N"),
    "radial_load_factor": (text("Radial load factor"), ""),
}
_SHAFT_DIAMETER = text("Shaft diameter")
_SCREW_DEPTH = text("Greatest screw depth q")
_DIMENSIONS = {
    "a_mm": text("Length a"),
    "a1_mm": text("Length a1, with wipers"),
    "b_mm": text("Width b"),
    "c_mm": text("Height c"),
}


@dataclass(frozen=True)
class Row:
    label: Sayable
    value: Sayable


def metric_size(size_mm: float) -> Sayable:
    """The parts come in metric sizes only, so inches never stand alone."""
    wording, size = current_wording(), exact(size_mm, "mm")
    if wording.unit_system == "metric":
        return size
    return f"{wording_for(wording.language).say(size)} ({wording.say(size)})"


def shaft_diameter_row(unit: UnitType) -> Row:
    return Row(_SHAFT_DIAMETER, metric_size(unit.shaft_diameter_mm))


def type_rows(unit: UnitType, family: Family) -> list[Row]:
    rows = [shaft_diameter_row(unit)]
    for name, (label, metric_unit) in _FIGURES.items():
        value = getattr(unit, name)
        if name in unit.entered_by_user:
            rows.append(
                Row(label, text("{amount} (entered by you)", amount=exact(value, metric_unit)))
            )
        elif value is not None:
            is_a_size = metric_unit == "mm"
            rows.append(Row(label, metric_size(value) if is_a_size else exact(value, metric_unit)))
        elif name in METHODS[family.code].figures:
            rows.append(Row(label, NOT_ON_FILE))
    return rows


def dimension_rows(unit: UnitType) -> list[Row]:
    """Only those on file. Where we do not know what a letter measures, it stands alone."""
    rows = [
        Row(label, metric_size(getattr(unit, name)))
        for name, label in _DIMENSIONS.items()
        if getattr(unit, name) is not None
    ]
    for letter, value in unit.other_dimensions.items():
        label = _SCREW_DEPTH if letter == "q" else letter
        rows.append(Row(label, value if isinstance(value, str) else metric_size(value)))
    return rows
