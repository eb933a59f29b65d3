"""What must drive one candidate: the motors to propose, the user's own, a stepper and a brake."""

import math
from dataclasses import dataclass
from functools import cached_property

from configurator.sizing.axis.cycle import Cycle
from configurator.sizing.axis.motors import Drive, own_drive, proposed_drives, why_no_motor
from configurator.sizing.basics.catalog import Motor, Stepper
from configurator.sizing.basics.status import exceeds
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
        return own_drive(case.app, self.cycle, case.family)

    @property
    def why_none(self) -> Text:
        return why_no_motor(self.cycle, self.motors)

    @property
    def summary(self) -> Sayable:
        if not self.proposed:
            return text("None on file fits")
        first, *others = map(named, self.proposed)
        return text("{first}; or {second}", first=first, second=others) if others else first

    @property
    def slip_torque_ncm(self) -> float:
        """One blocked side of an opposed pair slips alone, while the other side runs on."""
        case = self.candidate.case
        if case.app.sides == 1:
            return case.duty.drive_torque_ncm
        return (case.duty.drive_torque_ncm + 100 * self.cycle.running_nm) / 2

    def can_slip(self, drive: Drive) -> bool:
        return 100 * drive.peak_at_shaft_nm > self.slip_torque_ncm

    def slip_sentence(self, drive: Drive) -> Text:
        peak = Amount(100 * drive.peak_at_shaft_nm, "Ncm")
        slip = Amount(self.slip_torque_ncm, "Ncm")
        if lacks_its_holding_torque(drive) and not self.can_slip(drive):
            return text(
                "Enter your stepper's holding torque to learn whether it can make the nut slip. "
                "The nut slips at {slip}, and a slow stepper gives more than {peak}.",
                peak=peak,
                slip=slip,
            )
        if self.can_slip(drive):
            return text(
                "This motor can make the nut slip: it gives the shaft up to {peak}, and the nut "
                "slips at {slip}. Stop it when the axis is blocked.",
                peak=peak,
                slip=slip,
            )
        return text(
            "This motor cannot make the nut slip: it gives the shaft up to {peak}, and the nut "
            "slips at {slip}. A blocked axis stalls the motor.",
            peak=peak,
            slip=slip,
        )

    @property
    def stepper(self) -> Text | None:
        """None where the user has a motor, or the shaft is too fast for a stepper."""
        family = self.candidate.case.family
        if self.own or exceeds(self.cycle.shaft_speed_rpm, family.fastest_stepper_rpm):
            return None
        margin = family.stepper_margin
        return text(
            "A stepper motor must give {torque} at {speed} on its pull-out curve: {margin} times "
            "the peak torque. Its own rotor comes on top, and its holding torque does not count.",
            torque=Amount(100 * margin * self.cycle.peak_nm, "Ncm"),
            speed=Amount(self.cycle.shaft_speed_rpm, "rpm"),
            margin=Amount(margin),
        )

    @property
    def brake(self) -> Text | None:
        if not self.cycle.holding_nm:
            return None
        margin = self.candidate.case.family.brake_margin
        return text(
            "A brake must hold {torque} at the shaft: {margin} times the holding torque.",
            torque=Amount(100 * margin * self.cycle.holding_nm, "Ncm"),
            margin=Amount(margin),
        )


def lacks_its_holding_torque(drive: Drive) -> bool:
    return isinstance(drive.motor, Stepper) and not drive.motor.holding_torque_is_known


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
