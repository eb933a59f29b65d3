"""What must drive one candidate: the motors to propose, the user's own, a stepper and a brake."""

import math
from dataclasses import dataclass
from functools import cached_property

from configurator.sizing.axis.cycle import Cycle
from configurator.sizing.axis.motors import Drive, drive_for, proposed_drives, why_no_motor
from configurator.sizing.basics.catalog import Motor
from configurator.sizing.basics.text import Amount, Sayable, Text, text
from configurator.sizing.candidate import Candidate


@dataclass(frozen=True)
class Drivetrain:
    candidate: Candidate
    cycle: Cycle
    motors: tuple[Motor, ...]

    @cached_property
    def proposed(self) -> list[Drive]:
        return proposed_drives(self.cycle, self.motors, self.candidate.case.family)

    @cached_property
    def own(self) -> Drive | None:
        case = self.candidate.case
        if (own := case.app.own_motor) is None:
            return None
        return drive_for(self.cycle, *own, case.family)

    @property
    def why_none(self) -> Text:
        return why_no_motor(self.cycle, self.motors)

    @property
    def summary(self) -> Sayable:
        if not self.proposed:
            return text("None on file fits")
        first, *others = map(named, self.proposed)
        return text("{first}; or {second}", first=first, second=others) if others else first

    def can_slip(self, drive: Drive) -> bool:
        return 100 * drive.peak_at_shaft_nm > self.candidate.case.duty.drive_torque_ncm

    def slip_sentence(self, drive: Drive) -> Text:
        peak = Amount(100 * drive.peak_at_shaft_nm, "Ncm")
        slip = Amount(self.candidate.case.duty.drive_torque_ncm, "Ncm")
        if self.can_slip(drive):
            return text(
                "It can make the nut slip: it gives the shaft up to {peak}, and the nut slips at "
                "{slip}. Stop it when the axis is blocked.",
                peak=peak,
                slip=slip,
            )
        return text(
            "It cannot make the nut slip: it gives the shaft up to {peak}, and the nut slips at "
            "{slip}. A blocked axis stalls the motor.",
            peak=peak,
            slip=slip,
        )

    @property
    def stepper(self) -> Text:
        margin = self.candidate.case.family.stepper_margin
        return text(
            "A stepper motor must give {torque} at {speed}, on its own curve: {margin} times the "
            "peak torque.",
            torque=Amount(100 * margin * self.cycle.peak_nm, "Ncm"),
            speed=Amount(self.cycle.shaft_speed_rpm, "rpm"),
            margin=Amount(margin),
        )

    @property
    def brake(self) -> Text | None:
        if not self.cycle.weight_nm:
            return None
        margin = self.candidate.case.family.brake_margin
        return text(
            "A brake must hold {torque} at the shaft: {margin} times the holding torque. With a "
            "gear or belt, it belongs on the shaft and not on the motor.",
            torque=Amount(100 * margin * self.cycle.weight_nm, "Ncm"),
            margin=Amount(margin),
        )


def standard_motor(candidate: Candidate) -> Text | None:
    """For a shaft that turns steadily, where the maker's power is known."""
    power_kw = candidate.values.get("standard_motor_kw")
    # The standard steps are sold by their kilowatts in any unit system.
    return text("Standard motor of {power} kW", power=Amount(power_kw)) if power_kw else None


def named(drive: Drive) -> Text:
    return text("{motor}, {gearing}", motor=drive.motor.name, gearing=drive.gearing)


def drivetrain_of(candidate: Candidate, motors: tuple[Motor, ...]) -> Drivetrain | None:
    """None where the shaft turns steadily, a figure is missing, or the move cannot be made."""
    cycle = candidate.cycle
    if cycle is None or math.isnan(cycle.rms_nm):
        return None
    return Drivetrain(candidate, cycle, motors)
