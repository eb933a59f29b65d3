"""What a traverse type with missing figures must have, and how far a known thrust reaches."""

import math
import sys
from collections.abc import Iterator

from configurator.sizing.basics.status import exceeds
from configurator.sizing.basics.text import Amount, Text, exact, text
from configurator.sizing.checks.base import Case
from configurator.sizing.explain.needs import Needs, WhatIf
from configurator.sizing.families.rg.application import RgApplication
from configurator.sizing.families.rg.demand import required_thrust_n
from configurator.sizing.families.rg.operating_advice import least_pitch_mm
from configurator.sizing.formulas import GRAVITY_M_S2
from configurator.sizing.formulas.forces import across_shaft, riding_load_n
from configurator.sizing.formulas.shaft import load_sag_mm

# Round values to suppose. They are no type's figures, and are always shown as what-ifs.
_SUPPOSED_TIMES_S = (0.01, 0.02, 0.05)
_SUPPOSED_MASS_KG = 5.0


def _thrust_n(case: Case[RgApplication], unit_kg: float, time_s: float) -> float:
    return float(required_thrust_n(case.app, case.family, unit_kg, time_s))


def _per_kg_n(case: Case[RgApplication], time_s: float) -> float:
    return _thrust_n(case, 1, time_s) - _thrust_n(case, 0, time_s)


def _lacks_its_time(case: Case[RgApplication]) -> bool:
    return not case.app.has_slowdown and case.unit.reversal_time_s is None


def _rounded(value: float, unit: str, *, up: bool, strictly: bool = False) -> Amount:
    """To two digits, on the safe side. `strictly` where the value itself no longer holds."""
    if not sys.float_info.min < value < math.inf:
        return Amount(value, unit)  # It has no two digits to round to.
    if strictly:
        value *= 1 + 1e-8 if up else 1 - 1e-8
    step = 10.0 ** (math.floor(math.log10(value)) - 1)
    steps = math.ceil(value / step - 1e-9) if up else math.floor(value / step + 1e-9)
    return Amount(steps * step, unit, rounding=1 if up else -1)


def needs(case: Case[RgApplication]) -> Needs:
    unit_kg = case.unit.mass_kg
    what_ifs = []
    if _lacks_its_time(case) and case.unit.rated_thrust_n is None:
        what_ifs = [
            WhatIf(s, _thrust_n(case, unit_kg or 0, s), None if unit_kg else _per_kg_n(case, s))
            for s in _SUPPOSED_TIMES_S
        ]
    thrust = _wanted_thrust(case) if case.unit.rated_thrust_n is None else _known_thrust(case)
    return Needs([*thrust, *_pitch(case), *_room_for_its_weight(case)], what_ifs)


def _pitch(case: Case[RgApplication]) -> Iterator[Text]:
    # A winder's pitch is matched by the belt from the spool, so any real type's will do.
    if case.unit.max_pitch_mm is None and not case.app.winding:
        pitch = _rounded(least_pitch_mm(case), "mm", up=True)
        yield text("Its largest pitch must be at least {pitch}.", pitch=pitch)


def _room_for_its_weight(case: Case[RgApplication]) -> Iterator[Text]:
    app, length_mm = case.app, case.duty.shaft_length_mm
    weight_n = GRAVITY_M_S2 * across_shaft(app.incline_deg)
    factor = case.bearings.point_load_factor
    per_kg_mm = float(load_sag_mm(case.unit.shaft_diameter_mm, length_mm, weight_n, factor))
    limit_mm = app.max_sag_mm or case.family.sag_limit_mm_per_m * length_mm / 1000
    if case.unit.mass_kg is not None or not per_kg_mm:
        return
    if exceeds(limit_mm, case.duty.least_sag_mm):
        mass = _rounded((limit_mm - case.duty.least_sag_mm) / per_kg_mm, "kg", up=False)
        yield text(
            "The sag allows an own mass of up to {mass}. A heavier unit needs a stiffer shaft.",
            mass=mass,
        )
    else:
        yield text("The shaft sags more than our own limit, which the maker must confirm.")


def _wanted_thrust(case: Case[RgApplication]) -> Iterator[Text]:
    app, time_s = case.app, case.unit.reversal_time_s or max(_SUPPOSED_TIMES_S)
    least_n = _thrust_n(case, case.unit.mass_kg or 0, time_s)
    if factor := case.unit.radial_load_factor:
        share = case.family.riding_load_passes_share
        carrying_n = float(riding_load_n(app.riding_kg, app.incline_deg)) / (share * factor)
        if carrying_n > least_n:
            thrust = _rounded(carrying_n, "N", up=True)
            yield text(
                "To carry the load on {rings} rings, it should have a thrust of {thrust}.",
                rings=case.unit.rings,
                thrust=thrust,
            )
    if _lacks_its_time(case):
        yield text("The thrust that it needs depends on how fast it reverses: see the table.")
    elif case.unit.mass_kg is None:
        yield text(
            "Its thrust must be above {thrust}, plus {more} of its own mass.",
            thrust=Amount(least_n, "N"),
            more=Amount(_per_kg_n(case, time_s), "N/kg"),
        )
    else:
        yield text("Its thrust must be above {thrust}.", thrust=Amount(least_n, "N"))


def _known_thrust(case: Case[RgApplication]) -> Iterator[Text]:
    unit, available_n = case.unit, case.available_thrust_n
    thrust = Amount(available_n, "N")

    def most_kg(time_s: float) -> Amount | None:
        spare_n = available_n - _thrust_n(case, 0, time_s)
        if spare_n <= 0:
            return None
        return _rounded(spare_n / _per_kg_n(case, time_s), "kg", up=False, strictly=True)

    def least_time(unit_kg: float) -> Amount | None:
        steady_n = _thrust_n(case, unit_kg, math.inf)
        impulse_n_s = _thrust_n(case, unit_kg, 1) - steady_n
        if available_n <= steady_n:
            return None
        return _rounded(impulse_n_s / (available_n - steady_n), "s", up=True, strictly=True)

    if not _lacks_its_time(case):
        if unit.mass_kg is None and (mass := most_kg(unit.reversal_time_s or math.inf)):
            yield text(
                "Its thrust of {thrust} holds up to an own mass of {mass}.",
                thrust=thrust,
                mass=mass,
            )
    elif unit.mass_kg is not None:
        if time := least_time(unit.mass_kg):
            yield text(
                "Its thrust of {thrust} holds down to a reversal time of {time}.",
                thrust=thrust,
                time=time,
            )
    else:
        if time := least_time(_SUPPOSED_MASS_KG):
            yield text(
                "What if it weighs {mass}? Then its {thrust} hold down to a reversal time of "
                "{time}.",
                mass=Amount(_SUPPOSED_MASS_KG, "kg", digits=2),
                thrust=thrust,
                time=time,
            )
        for time_s in _SUPPOSED_TIMES_S:
            if mass := most_kg(time_s):
                yield text(
                    "What if it reverses in {time}? Then its {thrust} hold up to an own mass "
                    "of {mass}.",
                    time=exact(time_s, "s"),
                    thrust=thrust,
                    mass=mass,
                )
                return
