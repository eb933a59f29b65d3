"""The order of the variants. All of it is ours."""

from collections.abc import Mapping
from functools import lru_cache
from typing import NamedTuple

import numpy as np
from numpy.typing import ArrayLike, NDArray

from configurator.sizing.application import Application
from configurator.sizing.asking.common_questions import SIMPLEST, SMALLEST
from configurator.sizing.basics.catalog import Family
from configurator.sizing.basics.status import Mask, Status, Statuses, exceeds
from configurator.sizing.basics.variants import Variant, Variants
from configurator.sizing.checks.base import Case, Reading, Rule, Trial
from configurator.sizing.checks.critical_speed import CriticalSpeed
from configurator.sizing.duty import Duty
from configurator.sizing.formulas import Numbers
from configurator.sizing.thrust_setting import life_is_short


class MissedMarks(NamedTuple):
    """Marks of good practice change the rank, never a status. A missing figure misses none."""

    reserve: Mask
    life: Mask
    speed: Mask


def missed_marks(
    app: Application, family: Family, units: Numbers, duty: Duty[Numbers] | Duty[float]
) -> MissedMarks:
    available_n = units * duty.set_thrust_n * duty.thrust_factor
    too_fast = exceeds(duty.shaft_speed_rpm, family.good_shaft_speed_rpm)
    return MissedMarks(
        reserve=exceeds(family.thrust_reserve * duty.required_thrust_n, available_n),
        life=life_is_short(app, family, duty.life_h),
        speed=too_fast & (app.max_shaft_speed_rpm is None),
    )


def marks_missed_by(case: Case[Application]) -> MissedMarks:
    return missed_marks(case.app, case.family, case.units, case.duty)


def rank_order(
    trial: Trial[Application], readings: Mapping[Rule[Application], Reading], verdicts: Statuses
) -> NDArray[np.intp]:
    """The rows of the variants, best first, along the last axis."""
    app, variants = trial.app, trial.variants
    warns = {rule.id: reading.warns for rule, reading in readings.items()}
    keys: list[ArrayLike] = [warns[CriticalSpeed.id], sum(warns.values())]
    if app.aim != SIMPLEST:
        missed = missed_marks(app, trial.family, variants.units, trial.duty)
        keys += [
            missed.reserve,
            variants.units,
            np.add(missed.life, missed.speed, dtype=int),
            _places(variants, trial.family, app.aim),
        ]
    # Failing rows tie on every key, and ties keep the order of the rows: simplest first.
    is_in_the_running = verdicts != Status.FAIL.value
    last_key_first = [np.where(is_in_the_running, key, 0) for key in reversed(keys)]
    return np.lexsort([*last_key_first, verdicts])


def effort(variant: Variant, family: Family) -> float:
    """In steps of shaft size."""
    diameters_mm = sorted({unit.shaft_diameter_mm for unit in family.types})
    bearings = (0, family.one_double_bearing_effort, family.two_double_bearings_effort)
    place = diameters_mm.index(variant.unit.shaft_diameter_mm)
    return place + bearings[variant.bearings.double_ends]


@lru_cache(maxsize=128)
def _places(variants: Variants, family: Family, aim: str) -> NDArray[np.intp]:
    """Each row's place among variants that are equally good but for their size and bearings."""

    def key(index: int) -> tuple[float, int, int, str]:
        row = variants.rows[index]
        size = row.unit.shaft_diameter_mm if aim == SMALLEST else effort(row, family)
        return size, row.bearings.double_ends, row.unit.rings, row.unit.name

    return np.argsort(sorted(range(len(variants.rows)), key=key))
