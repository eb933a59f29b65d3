"""A candidate's worked values as labelled rows."""

from configurator.services.results.axis_sheet import (
    AxisSheet,
    life_in_full,
    life_in_short,
)
from configurator.services.results.figures import Row, metric_size, shaft_diameter_row
from configurator.sizing.basics.text import Amount, Sayable, Text, text
from configurator.sizing.candidate import Candidate

LIFE = text("Life")
_BEARINGS = text("Bearings")
_DRIVE_VALUES = (
    ("shaft_speed_rpm", text("Shaft speed"), "rpm"),
    ("peak_torque_ncm", text("Peak torque"), "Ncm"),
    ("rms_torque_ncm", text("RMS torque"), "Ncm"),
    ("drive_torque_ncm", text("Torque at which the unit slips"), "Ncm"),
)
_AXIS_VALUES = (
    ("shaft_length_mm", text("Shaft length between bearings"), "mm"),
    ("pitch_mm", text("Pitch"), "mm"),
    ("set_thrust_n", text("Set thrust per unit"), "N"),
    ("life_h", LIFE, "h"),
    ("speed_m_s", text("Traverse speed"), "m/s"),
    ("cam_length_mm", text("Cam length"), "mm"),
    ("deceleration_m_s2", text("Deceleration"), "m/s²"),
    ("winding_force_n", text("Side force from winding"), "N"),
    ("spool_ratio", text("Exact spool ratio"), ""),
)


def value_rows(candidate: Candidate, values: tuple[tuple[str, Text, str], ...]) -> list[Row]:
    return [
        Row(label, _value(candidate, name, unit))
        for name, label, unit in values
        if name in candidate.values
    ]


def _value(candidate: Candidate, name: str, unit: str) -> Sayable:
    value = candidate.values[name]
    if name == "life_h":
        return life_in_full(candidate)
    return metric_size(value) if name == "pitch_mm" and value else Amount(value, unit)


def drive_rows(candidate: Candidate) -> list[Row]:
    return value_rows(candidate, _DRIVE_VALUES)


def axis_rows(candidate: Candidate) -> list[Row]:
    return [
        shaft_diameter_row(candidate.unit),
        Row(_BEARINGS, candidate.case.bearings.name),
        *value_rows(candidate, _AXIS_VALUES),
    ]


def key_rows(axis: AxisSheet, *, in_full: bool = False) -> list[Row]:
    """The few figures by which ways of building an axis are compared.

    `in_full` is for the headline, where code and drawing already say the shaft and the thrust,
    and where any but the simplest bearings stand under the code.
    """
    candidate, values = axis.candidate, axis.candidate.values
    shaft = text(
        "Ø {diameter} mm, span {length}",
        diameter=candidate.unit.shaft_diameter_mm,
        length=Amount(values["shaft_length_mm"], "mm"),
    )
    rows = []
    if not in_full:
        rows += [
            Row(text("Shaft"), shaft),
            Row(text("Set thrust"), Amount(values["set_thrust_n"], "N")),
        ]
    if not (in_full and candidate.case.bearings.name in candidate.arrangement):
        rows.append(Row(_BEARINGS, candidate.case.bearings.name))
    shaft_speed = Amount(values["shaft_speed_rpm"], "rpm")
    if in_full:
        speed = Amount(float(candidate.case.duty.speed_m_s), "m/s")
        rows.append(
            Row(text("Speed"), text("{speed}, shaft {turns}", speed=speed, turns=shaft_speed))
        )
    else:
        rows.append(Row(text("Shaft speed"), shaft_speed))
    if axis.motor_summary:
        rows.append(Row(text("Motor"), axis.motor_summary))
    rows.append(Row(LIFE, life_in_short(candidate)))
    return [*rows, *axis.positioning_rows] if in_full else rows


def motion_rows(candidate: Candidate) -> list[Row]:
    shared = ("speed_m_s", "cam_length_mm", "deceleration_m_s2", "winding_force_n")
    return value_rows(candidate, tuple(value for value in _AXIS_VALUES if value[0] in shared))
