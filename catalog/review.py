"""What an editor should see before a change is saved: implausible figures, and its impact."""

import math
from collections.abc import Callable, Iterable, Iterator
from decimal import Decimal

from django.conf import settings
from django.db import models
from django.utils.module_loading import import_string

from catalog.models import Motor, PitchStep, Price, UnitType
from catalog.quantity_breaks import dearer_breaks

_SUSPECT_FACTOR = 10
_SUSPECT_PITCH_DIAMETERS = 2
_SUSPECT_POWER_SHARE = 0.1
_SUSPECT_PEAK_FACTOR = 6


def implausible(
    changes: Iterable[tuple[models.Model | None, models.Model]],
    removed: Iterable[models.Model | None] = (),
) -> list[str]:
    """For pairs of a stored row, or None, and the same row as it would be saved."""
    changes = list(changes)
    warnings = [warning for old, new in changes if old for warning in _jumps(old, new)]
    types = [
        (old, new)
        for old, new in changes
        if isinstance(new, UnitType) and isinstance(old, UnitType | None)
    ]
    if types:
        after = {unit.name: unit for unit in (*UnitType.objects.all(), *(new for _, new in types))}
        warnings += [w for old, new in types for w in _out_of_line(old, new, after.values())]
    warnings += [w for _, new in changes if isinstance(new, PitchStep) for w in _too_coarse(new)]
    warnings += [w for _, new in changes if isinstance(new, Motor) for w in _at_odds(new)]
    warnings += [w for old, new in changes if isinstance(new, Price) for w in _free(old, new)]
    warnings += dearer_breaks(
        [new for _, new in changes if isinstance(new, Price)],
        [old for old in removed if isinstance(old, Price)],
    )
    return list(dict.fromkeys(warnings))


def _free(old: models.Model | None, new: Price) -> Iterator[str]:
    if new.amount == 0 and new.kind != Price.Kind.OPTION and getattr(old, "amount", None) != 0:
        yield f"{new}: the price is 0, so quotes would give this {new.kind} away."


def _at_odds(motor: Motor) -> Iterator[str]:
    power_w = motor.rated_torque_nm * motor.rated_speed_rpm * math.tau / 60
    if abs(power_w - motor.rated_power_w) > _SUSPECT_POWER_SHARE * motor.rated_power_w:
        yield (
            f"{motor}: {motor.rated_torque_nm:g} Nm at {motor.rated_speed_rpm:g} rpm "
            f"is {power_w:.0f} W, but the rated power is {motor.rated_power_w:.10g} W."
        )
    if motor.peak_torque_nm > _SUSPECT_PEAK_FACTOR * motor.rated_torque_nm:
        yield (
            f"{motor}: a peak torque of {motor.peak_torque_nm:g} Nm is more than "
            f"{_SUSPECT_PEAK_FACTOR} times the rated torque."
        )


def _too_coarse(step: PitchStep) -> Iterator[str]:
    types = UnitType.objects.filter(series__family=step.family_id)
    if all(step.ratio * u.shaft_diameter_mm > (u.max_pitch_mm or math.inf) for u in types):
        yield f"A step of {step.ratio:g} × d is above the largest pitch of every type."


def _jumps(old: models.Model, new: models.Model) -> Iterator[str]:
    for field in new._meta.concrete_fields:
        before, after = getattr(old, field.attname), getattr(new, field.attname)
        if (
            isinstance(field, models.FloatField | models.DecimalField)
            and before
            and after is not None
        ):
            low, high = sorted(abs(Decimal(str(value))) for value in (before, after))
            if high >= _SUSPECT_FACTOR * low:
                yield (
                    f"{new}: {field.verbose_name} goes from {float(before):.10g} to "
                    f"{float(after):.10g}, a factor of ten or more."
                )


def _out_of_line(old: UnitType | None, new: UnitType, types: Iterable[UnitType]) -> Iterator[str]:
    pitch_mm, size_mm = new.max_pitch_mm, new.shaft_diameter_mm
    if (
        pitch_mm
        and pitch_mm != (old and old.max_pitch_mm)
        and pitch_mm > _SUSPECT_PITCH_DIAMETERS * size_mm
    ):
        yield f"{new}: a pitch of {pitch_mm:g} mm is more than twice the shaft diameter."
    if not new.rated_thrust_n or new.rated_thrust_n == (old and old.rated_thrust_n):
        return
    for other in types:
        if (other.series_id, other.rings) == (new.series_id, new.rings) and other.rated_thrust_n:
            (small_mm, small_n, small), (big_mm, big_n, big) = sorted(
                (unit.shaft_diameter_mm, unit.rated_thrust_n or 0, unit.name)
                for unit in (new, other)
            )
            if big_mm > small_mm and big_n < small_n:
                yield (
                    f"{big} ({big_n:g} N) would have less thrust "
                    f"than the smaller {small} ({small_n:g} N)."
                )


def impact(apply: Callable[[], None]) -> list[str]:
    """Which examples and open quotes would get another result. `apply` is rolled back.

    The catalog knows no sizing, so the setting CATALOG_IMPACT names who works this out.
    """
    lines: list[str] = import_string(settings.CATALOG_IMPACT)(apply)
    return lines
