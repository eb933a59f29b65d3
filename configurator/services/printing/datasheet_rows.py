"""Which of a report's figures stand where on the datasheet, so that none stands twice."""

from configurator.services.results.axis_sheet import AxisSheet, life_in_full
from configurator.services.results.candidate_rows import LIFE
from configurator.services.results.figures import Row
from configurator.services.results.reports import Sheet
from configurator.sizing.basics.text import Amount, text


def first_page_rows(sheet: Sheet, axis: AxisSheet | None) -> list[Row]:
    rows = [row for row in sheet.axis_rows if row.label is not LIFE]
    return rows + sheet.drive_rows if axis is None else rows


def motor_and_life_rows(sheet: Sheet, axis: AxisSheet | None) -> list[Row]:
    """Too long for a column, so each gets the page's width."""
    motor = [Row(text("Motor"), axis.motor_summary)] if axis and axis.motor_summary else []
    positioning = axis.positioning_rows if axis else []
    return [*motor, Row(LIFE, life_in_full(sheet.candidate)), *positioning]


def bearing_load_rows(axis: AxisSheet) -> list[Row]:
    return [row for row in axis.shaft_rows if _is_in(row, "N")]


def _is_in(row: Row, unit: str) -> bool:
    return isinstance(row.value, Amount) and row.value.unit == unit
