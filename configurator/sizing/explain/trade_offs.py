"""What one way of building an axis gains and costs beside another."""

from collections.abc import Iterator

from configurator.sizing.basics.text import Amount, Text, exact, text
from configurator.sizing.candidate import Candidate
from configurator.sizing.ranking import marks_missed_by

_NOTICEABLE = 1.2
"""Figures within this factor of each other count as the same."""


def trade_offs(other: Candidate, chosen: Candidate) -> tuple[list[Text], list[Text]]:
    """The gains and the costs of `other`."""
    found = [*_parts(other, chosen), *_running(other, chosen)]
    return [t for is_gain, t in found if is_gain], [t for is_gain, t in found if not is_gain]


def _parts(other: Candidate, chosen: Candidate) -> Iterator[tuple[bool, Text]]:
    new, old = other.case, chosen.case
    if len(other.deciding_checks) < len(chosen.deciding_checks):
        yield True, text("fewer warnings")
    new_mm, old_mm = new.unit.shaft_diameter_mm, old.unit.shaft_diameter_mm
    if new_mm < old_mm:
        yield True, text("a smaller unit and shaft")
    elif new_mm > old_mm:
        yield False, text("a larger unit and shaft")
    elif new.unit.rings < old.unit.rings:
        yield True, text("a unit with fewer rings")
    elif new.unit.rings > old.unit.rings:
        yield False, text("a unit with more rings")
    if new.units != old.units:
        yield (
            new.units < old.units,
            text("{new} in place of {old} nuts", new=new.units, old=old.units),
        )
    new_blocks, old_blocks = (case.bearings.double_ends + case.app.spans for case in (new, old))
    if new_blocks < old_blocks:
        yield True, text("fewer bearings to align")
    elif new_blocks > old_blocks:
        yield False, text("more bearings to align")
    if other.has_lowered_thrust != chosen.has_lowered_thrust:
        if other.has_lowered_thrust:
            yield False, text("a thrust setting to order")
        else:
            yield True, text("no thrust setting to order")
    if new.app.own_carriage and not old.app.own_carriage:
        yield False, text("a guide and a carriage to add")


def _running(other: Candidate, chosen: Candidate) -> Iterator[tuple[bool, Text]]:
    new, old = other.case, chosen.case
    ceiling_h = new.life(None).ceiling
    new_h, old_h = min(new.duty.life_h, ceiling_h), min(old.duty.life_h, ceiling_h)
    if new_h > _NOTICEABLE * old_h:
        yield True, text("a longer life")
    elif old_h > _NOTICEABLE * new_h:
        yield False, text("a shorter life")
    if marks_missed_by(new).reserve:
        reserve = Amount(100 * (other.reserve - 1), digits=2)
        yield False, text("only {percent} % reserve of thrust", percent=reserve)
    elif marks_missed_by(old).reserve:
        yield True, text("a good reserve of thrust")
    motor_rpm = new.family.ordinary_motor_rpm
    speed = exact(motor_rpm, "rpm")
    if new.duty.shaft_speed_rpm <= motor_rpm < old.duty.shaft_speed_rpm:
        yield True, text("a shaft speed within {speed}", speed=speed)
    elif old.duty.shaft_speed_rpm <= motor_rpm < new.duty.shaft_speed_rpm:
        yield False, text("a shaft speed above {speed}", speed=speed)
