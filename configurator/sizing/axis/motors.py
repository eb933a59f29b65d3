"""Whether a motor can drive a cycle, and which of the catalog's to propose. All ours."""

import math
from collections.abc import Iterable
from dataclasses import dataclass, replace

from configurator.sizing.application import Application
from configurator.sizing.axis.cycle import Cycle
from configurator.sizing.basics.catalog import Family, Motor, Stepper
from configurator.sizing.basics.status import TOLERANCE, Status
from configurator.sizing.basics.steps import Origin
from configurator.sizing.basics.text import Amount, Text, digits_to_tell_apart, exact, text
from configurator.sizing.checks.base import Check
from configurator.sizing.motion_plan import during

RATIOS = (1, 2, 0.5, 3, 5, 10, 20)
"""Motor turns per shaft turn, in the order in which they are tried."""
INERTIA_CHECK = "motor_inertia"
_KG_M2_PER_KG_CM2 = 1e-4


@dataclass(frozen=True, slots=True)
class Drive:
    """A motor with a gear ratio, and what the cycle asks of it."""

    motor: Motor
    ratio: float
    family: Family
    speed_rpm: float
    inertia_ratio: float
    peak_nm: float
    rms_nm: float
    running_nm: float
    inertia_only_warns: bool = False
    """Where this motor steers the choice of nut, its inertia ratio rules none out."""

    @property
    def fits(self) -> bool:
        return all(_within(value, limit) for value, limit in self.readings.values())

    @property
    def peak_at_shaft_nm(self) -> float:
        """What the motor can give, not what the cycle takes."""
        return self.motor.peak_torque_nm * self.ratio * efficiency(self.ratio, self.family)

    @property
    def checks(self) -> list[Check]:
        return [self._check(name, *reading) for name, reading in self.readings.items()]

    @property
    def readings(self) -> dict[str, tuple[float, float]]:
        """Value and limit, by check."""
        motor, share = self.motor, self.family.motor_load_share
        shared = {
            "motor_speed": (self.speed_rpm, motor.rated_speed_rpm),
            INERTIA_CHECK: (self.inertia_ratio, self.family.max_inertia_ratio),
        }
        if isinstance(motor, Stepper):
            needed_nm = self.family.stepper_margin * self.peak_nm
            return shared | {"motor_peak_torque": (needed_nm, motor.rated_torque_nm)}
        return shared | {
            "motor_peak_torque": (self.peak_nm, share * motor.peak_torque_nm),
            "motor_rms_torque": (self.rms_nm, share * motor.rated_torque_nm),
            "motor_running_torque": (self.running_nm, share * motor.rated_torque_nm),
        }

    def _check(self, name: str, value: float, limit: float) -> Check:
        wording = _STEPPER_WORDING if isinstance(self.motor, Stepper) else _WORDING
        title, unit, basis, remedy = wording[name]
        passes, digits = _within(value, limit), digits_to_tell_apart(value, limit)
        share, margin = Amount(100 * self.family.motor_load_share), self.family.stepper_margin
        message = Text(basis.template, {"share": share, "margin": Amount(margin)})
        missed = Status.WARN if name == INERTIA_CHECK and self.inertia_only_warns else Status.FAIL
        return Check(
            id=name,
            title=title,
            status=Status.PASS if passes else missed,
            value=Amount(value, unit, digits),
            limit=Amount(limit, unit, digits),
            is_minimum=False,
            utilisation=value / limit,
            message=message if passes else text("{limit} {remedy}", limit=message, remedy=remedy),
            origin=Origin.OURS,
        )

    @property
    def finding(self) -> Text:
        """Whether it will do, with the check that is nearest to its limit or furthest past it."""
        checks = [check for check in self.checks if not math.isnan(check.utilisation or 0)]
        worst = max(checks, key=lambda check: (check.status, check.utilisation))
        figures = text(
            "{check}: {value}, with a limit of {limit}.",
            check=worst.title,
            value=worst.value,
            limit=worst.limit,
        )
        if worst.status is Status.PASS:
            return text("Your motor will do. {figures}", figures=figures)
        if worst.status is Status.WARN:
            return text(
                "Your motor has the speed and the torque, but may be hard to tune. {figures}",
                figures=figures,
            )
        return text("Your motor will not do. {figures}", figures=figures)

    @property
    def gearing(self) -> Text:
        return gearing(self.ratio)


_OF_RATED = text("The limit is {share} % of its rated torque.")
_MORE_TORQUE = text("Take a larger motor, or gear it further down.")
# By check: title, unit, where the limit comes from, and what mends a failure.
_WORDING = {
    "motor_speed": (
        text("Motor speed"),
        "rpm",
        text("The limit is its rated speed."),
        text("Take a faster motor, or a lower gear ratio."),
    ),
    INERTIA_CHECK: (
        text("Inertia ratio"),
        "",
        text("This is the load's inertia at the motor, divided by the rotor's."),
        text("Take a motor with a heavier rotor, or gear it further down."),
    ),
    "motor_peak_torque": (
        text("Peak torque"),
        "Nm",
        text("The limit is {share} % of its peak torque."),
        text("Start more gently, or take a larger motor."),
    ),
    "motor_rms_torque": (text("RMS torque"), "Nm", _OF_RATED, _MORE_TORQUE),
    "motor_running_torque": (text("Running torque"), "Nm", _OF_RATED, _MORE_TORQUE),
}
_STEPPER_WORDING = _WORDING | {
    "motor_speed": (
        text("Motor speed"),
        "rpm",
        text("The limit is the speed of the point that you gave."),
        text("Give a faster point of its curve, or take a lower gear ratio."),
    ),
    "motor_peak_torque": (
        text("Peak torque with margin"),
        "Nm",
        text(
            "{margin} times the peak must stay within the pull-out torque, not the holding torque."
        ),
        _MORE_TORQUE,
    ),
}


def _within(value: float, limit: float) -> bool:
    return value <= limit * (1 + TOLERANCE)


def gearing(ratio: float) -> Text:
    if ratio == 1:
        return text("direct")
    if ratio > 1:
        return text("geared down {ratio}:1", ratio=exact(ratio))
    return text("geared up 1:{ratio}", ratio=Amount(1 / ratio))


def efficiency(ratio: float, family: Family) -> float:
    return 1 if ratio == 1 else family.gear_efficiency


def _inertia_ratio(cycle: Cycle, motor: Motor, ratio: float) -> float:
    return cycle.inertia_kg_m2 / (ratio**2 * motor.rotor_inertia_kg_cm2 * _KG_M2_PER_KG_CM2)


def drive_for(cycle: Cycle, motor: Motor, ratio: float, family: Family) -> Drive:
    gain = ratio * efficiency(ratio, family)
    rotor_kg_m2 = motor.rotor_inertia_kg_cm2 * _KG_M2_PER_KG_CM2 * ratio
    return Drive(
        motor,
        ratio,
        family,
        speed_rpm=cycle.shaft_speed_rpm * ratio,
        inertia_ratio=_inertia_ratio(cycle, motor, ratio),
        peak_nm=cycle.peak_at_motor_nm(gain, rotor_kg_m2),
        rms_nm=cycle.rms_at_motor_nm(gain, rotor_kg_m2),
        running_nm=cycle.running_nm / gain,
    )


def own_drive(app: Application, cycle: Cycle, family: Family) -> Drive | None:
    if (own := app.own_motor) is None:
        return None
    return replace(drive_for(cycle, *own, family), inertia_only_warns=app.motor_must_fit)


def _smallest(
    cycle: Cycle, motors: list[Motor], ratios: Iterable[float], family: Family
) -> Drive | None:
    speed_rpm = cycle.shaft_speed_rpm
    for motor in motors:
        for ratio in ratios:
            # These two cost next to nothing, and rule out most pairs.
            if not _within(speed_rpm * ratio, motor.rated_speed_rpm):
                continue
            if not _within(_inertia_ratio(cycle, motor, ratio), family.max_inertia_ratio):
                continue
            if (drive := drive_for(cycle, motor, ratio, family)).fits:
                return drive
    return None


def proposed_drives(cycle: Cycle, motors: Iterable[Motor], family: Family) -> list[Drive]:
    """The direct drive first, unless it is far too large; then the smallest, if it is another."""
    by_power = sorted(motors, key=lambda motor: (motor.rated_power_w, motor.name))
    smallest = _smallest(cycle, by_power, RATIOS, family)
    if smallest is None:
        return []
    direct = smallest if smallest.ratio == 1 else _smallest(cycle, by_power, (1,), family)
    most_w = family.direct_drive_power_factor * smallest.motor.rated_power_w
    if direct is None or direct is smallest or not _within(direct.motor.rated_power_w, most_w):
        return [smallest]
    return [direct, smallest]


def any_motor_fits(cycle: Cycle, motors: tuple[Motor, ...], family: Family) -> bool:
    # The catalog lists the smallest first, and the largest is the likeliest to end the search.
    return _smallest(cycle, list(reversed(motors)), RATIOS, family) is not None


def why_no_motor(cycle: Cycle, motors: tuple[Motor, ...]) -> Text:
    if not motors:
        return text("No motors are on file.")
    if min(RATIOS) * cycle.shaft_speed_rpm > max(motor.rated_speed_rpm for motor in motors):
        return text(
            "No motor on file fits: none turns fast enough for {speed} at the shaft.",
            speed=Amount(cycle.shaft_speed_rpm, "rpm"),
        )
    cycle = cycle.hardest_load
    move = max(cycle.moves, key=lambda move: move.peak_nm())
    factor = move.plan.peak_factor
    shaft_nm = cycle.shaft_inertia_kg_m2 * move.mean_rad_s2 * factor
    resistance = text("friction, idling and the extra force")
    if move.plan.force_n:
        resistance = text("the process force, friction and idling")
    standing = text("lifting the load, or working against a steady force")
    takers = (
        (shaft_nm, text("spinning up the shaft itself")),
        (move.inertial_nm() * factor - shaft_nm, text("accelerating the load")),
        (move.load.resisting_nm, resistance),
        (abs(move.load.weight_nm), standing),
    )
    torque_nm, taker = max(takers, key=lambda pair: pair[0])
    if is_holding := cycle.holding_nm > move.peak_nm():
        torque_nm, taker = cycle.holding_nm, standing
    reason = text(
        "No motor on file fits, by torque or by inertia. Of the peak torque of {peak}, {share} % "
        "goes into {taker}.",
        peak=Amount(100 * cycle.peak_nm, "Ncm"),
        share=Amount(min(100 * torque_nm / cycle.peak_nm, 100), digits=2),
        taker=taker,
    )
    if is_holding or not cycle.listed:
        return reason
    when = during([move.plan], [load.plan for load in cycle.listed])
    return text("{reason} That is {when}.", reason=reason, when=when)
