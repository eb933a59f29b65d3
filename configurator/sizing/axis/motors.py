"""Whether a servo motor can drive a cycle, and which of the catalog's to propose. All ours."""

from collections.abc import Iterable
from dataclasses import dataclass

from configurator.sizing.axis.cycle import Cycle, peak_nm, rms_nm
from configurator.sizing.basics.catalog import Family, Motor
from configurator.sizing.basics.status import TOLERANCE, Status
from configurator.sizing.basics.steps import Origin
from configurator.sizing.basics.text import Amount, Text, digits_to_tell_apart, exact, text
from configurator.sizing.checks.base import Check

RATIOS = (1, 2, 0.5, 3, 5, 10, 20)
"""Motor turns per shaft turn, in the order in which they are tried."""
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

    @property
    def fits(self) -> bool:
        return all(_within(value, limit) for value, limit in self._readings().values())

    @property
    def peak_at_shaft_nm(self) -> float:
        """What the motor can give, not what the cycle takes."""
        return self.motor.peak_torque_nm * self.ratio * efficiency(self.ratio, self.family)

    @property
    def checks(self) -> list[Check]:
        return [self._check(name, *reading) for name, reading in self._readings().items()]

    def _readings(self) -> dict[str, tuple[float, float]]:
        motor, share = self.motor, self.family.motor_load_share
        return {
            "motor_speed": (self.speed_rpm, motor.rated_speed_rpm),
            "motor_inertia": (self.inertia_ratio, self.family.max_inertia_ratio),
            "motor_peak_torque": (self.peak_nm, share * motor.peak_torque_nm),
            "motor_rms_torque": (self.rms_nm, share * motor.rated_torque_nm),
            "motor_running_torque": (self.running_nm, share * motor.rated_torque_nm),
        }

    def _check(self, name: str, value: float, limit: float) -> Check:
        title, unit, basis, remedy = _WORDING[name]
        passes, digits = _within(value, limit), digits_to_tell_apart(value, limit)
        message = Text(basis.template, {"share": Amount(100 * self.family.motor_load_share)})
        return Check(
            id=name,
            title=title,
            status=Status.PASS if passes else Status.FAIL,
            value=Amount(value, unit, digits),
            limit=Amount(limit, unit, digits),
            is_minimum=False,
            utilisation=value / limit,
            message=message if passes else text("{limit} {remedy}", limit=message, remedy=remedy),
            origin=Origin.OURS,
        )

    @property
    def gearing(self) -> Text:
        if self.ratio == 1:
            return text("direct")
        if self.ratio > 1:
            return text("geared down {ratio}:1", ratio=exact(self.ratio))
        return text("geared up 1:{ratio}", ratio=Amount(1 / self.ratio))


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
    "motor_inertia": (
        text("Inertia ratio"),
        "",
        text("The load's inertia at the motor, over the rotor's."),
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


def _within(value: float, limit: float) -> bool:
    return value <= limit * (1 + TOLERANCE)


def efficiency(ratio: float, family: Family) -> float:
    return 1 if ratio == 1 else family.gear_efficiency


def _inertia_ratio(cycle: Cycle, motor: Motor, ratio: float) -> float:
    return cycle.inertia_kg_m2 / (ratio**2 * motor.rotor_inertia_kg_cm2 * _KG_M2_PER_KG_CM2)


def drive_for(cycle: Cycle, motor: Motor, ratio: float, family: Family) -> Drive:
    share = efficiency(ratio, family)
    phases = cycle.at_motor(ratio, share, motor.rotor_inertia_kg_cm2 * _KG_M2_PER_KG_CM2)
    return Drive(
        motor,
        ratio,
        family,
        speed_rpm=cycle.shaft_speed_rpm * ratio,
        inertia_ratio=_inertia_ratio(cycle, motor, ratio),
        peak_nm=peak_nm(phases),
        rms_nm=rms_nm(phases),
        running_nm=cycle.running_nm / (ratio * share),
    )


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


def why_no_motor(cycle: Cycle, motors: tuple[Motor, ...]) -> Text:
    if not motors:
        return text("No motors are on file.")
    if min(RATIOS) * cycle.shaft_speed_rpm > max(motor.rated_speed_rpm for motor in motors):
        return text(
            "No motor on file fits: none turns fast enough for {speed} at the shaft.",
            speed=Amount(cycle.shaft_speed_rpm, "rpm"),
        )
    shaft_nm = cycle.shaft_inertia_kg_m2 * cycle.acceleration_rad_s2
    takers = (
        (shaft_nm, text("spinning up the shaft itself")),
        (cycle.accelerating_nm - shaft_nm, text("accelerating the load")),
        (cycle.resisting_nm, text("friction, idling and the extra force")),
        (cycle.weight_nm, text("lifting the load")),
    )
    torque_nm, taker = max(takers, key=lambda pair: pair[0])
    return text(
        "No motor on file fits, by torque or by inertia. Of the peak torque of {peak}, {share} % "
        "goes into {taker}.",
        peak=Amount(100 * cycle.peak_nm, "Ncm"),
        share=Amount(100 * torque_nm / cycle.peak_nm, digits=2),
        taker=taker,
    )
