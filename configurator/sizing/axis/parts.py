"""The parts list of an axis: what we supply, and what the customer adds."""

import math
from collections.abc import Iterator
from dataclasses import dataclass

from configurator.sizing.axis.drivetrain import Drivetrain, lacks_its_holding_torque, standard_motor
from configurator.sizing.axis.shaft import ShaftPart
from configurator.sizing.basics.catalog import Family, ShaftMaterial
from configurator.sizing.basics.text import Amount, Sayable, Text, exact, text
from configurator.sizing.candidate import Candidate
from configurator.sizing.codes.orders import OrderLine

_LOCATING_LOCK = text(
    "Set screws do not bite on the hard shaft. The locating block needs a clamping or taper lock "
    "that holds its axial load. Otherwise, order the shaft with a soft end for a shoulder or "
    "groove."
)
_CLAMPING_COUPLING = text(
    "The coupling must clamp, or the shaft needs a soft end for a key. A soft end must be ordered "
    "with the shaft."
)
_HOW_EXACT = text("The nut has no backlash. We have no figure for its repeatability.")


@dataclass(frozen=True)
class Part:
    quantity: int
    name: Sayable
    details: list[Sayable]
    """Sentences on what it is, or on what it must do."""
    code: str = ""


def unit_part(line: OrderLine, family: Family) -> Part:
    remarks: list[Sayable] = [text("{remark}.", remark=remark) for remark in line.marked_remarks]
    return Part(line.quantity, family.name, remarks, line.code)


def supplied_parts(candidate: Candidate) -> Iterator[Part]:
    yield from (unit_part(line, candidate.case.family) for line in candidate.order)
    if not candidate.case.app.comes_with_shaft:
        yield _shaft(ShaftPart(candidate.case))


def shaft_title(diameter_mm: int, length_mm: float) -> Text:
    """In millimetres in every unit system, as the factory reads it, and without digit groups."""
    length = Amount(length_mm, digits=7, is_example=True)
    return text("Shaft Ø {diameter} h6 × {length} mm", diameter=diameter_mm, length=length)


def shaft_name(shaft: ShaftPart) -> Text:
    return shaft_title(shaft.diameter_mm, shaft.cut_length_mm)


def steel_name(material: ShaftMaterial) -> Text:
    return text(
        "{steel} ({number}), {low}–{high} HRC",
        steel=material.steel,
        number=material.material_number,
        low=material.min_hardness_hrc,
        high=material.max_hardness_hrc,
    )


def _shaft(shaft: ShaftPart) -> Part:
    if shaft.material is None:
        return Part(1, shaft_name(shaft), [])
    steel, runout = steel_name(shaft.material), exact(shaft.runout_mm_per_m)
    details = text("{steel}, run-out at most {runout} mm/m.", steel=steel, runout=runout)
    return Part(1, shaft_name(shaft), [details, text("Its surface is induction hardened.")])


def added_parts(candidate: Candidate, drivetrain: Drivetrain | None) -> Iterator[Part]:
    case = candidate.case
    if not case.app.comes_with_shaft:
        yield _bearings(ShaftPart(case))
    yield _coupling(candidate, drivetrain)
    yield Part(1, text("Motor"), _motor(candidate, drivetrain))
    if case.app.is_pulled:
        holds = text("It must hold the load when the power is off.")
        where = text(
            "With a direct drive, a brake motor will do. With a gear or belt, the brake belongs on "
            "the shaft and not on the motor."
        )
        yield Part(1, text("Brake"), [(drivetrain and drivetrain.brake) or holds, where])
    if counterweight_kg := case.app.counterweight_kg:
        mass = text("It weighs {mass}.", mass=exact(counterweight_kg, "kg"))
        losses = text("The friction and inertia of its rope and pulley are not counted.")
        yield Part(1, text("Counterweight"), [mass, losses])
    yield Part(case.app.sides, text("Guide"), [_guide(candidate)])
    yield from _ends_of_the_stroke(candidate)
    if any(note.id == "positioning" for note in candidate.notes):
        sensor = text(
            "It must measure at the load, over the whole stroke. The unit drives by friction, so "
            "the motor's encoder does not tell where the load is."
        )
        exact_as = [_HOW_EXACT] if candidate.cycle else []
        yield Part(case.app.sides, text("Position sensor"), [sensor, *exact_as])


def _ends_of_the_stroke(candidate: Candidate) -> Iterator[Part]:
    app, stopping = candidate.case.app, candidate.stopping
    if candidate.cycle is None:
        if not app.comes_with_shaft:
            yield Part(
                2, text("End stop"), [text("The unit reverses at them. They set the stroke.")]
            )
        return
    # The sides of an opposed pair can slip apart, so each needs its own.
    switches = text("One at each end of a stroke, worked by the load. They must stop the motor.")
    yield Part(2 * app.sides, text("Limit switch"), [switches])
    duties: list[Sayable] = [text("What they must take depends on figures that are not on file.")]
    if stopping and stopping.is_known:
        take = text(
            "One at the end of each overtravel. Each must take {energy} and then {force}.",
            energy=Amount(stopping.kinetic_energy_j, "J"),
            force=Amount(stopping.contact_force_n, "N"),
        )
        duties = [take]
    yield Part(2 * app.sides, text("End stop"), duties)


def _bore_only(bore_mm: int) -> Text:
    return text("Bore {bore} mm. Its loads depend on figures that are not on file.", bore=bore_mm)


def _bearing_duties(shaft: ShaftPart) -> Text:
    duties: dict[str, Sayable] = {
        "bore": shaft.diameter_mm,
        "speed": Amount(shaft.case.duty.shaft_speed_rpm, "rpm"),
        "axial": Amount(shaft.axial_load_n, "N"),
    }
    if not shaft.radial_load_n:
        return text(
            "Bore {bore} mm, for {speed}. The locating bearing carries {axial} along the shaft.",
            **duties,
        )
    return text(
        "Bore {bore} mm, for {speed}. Each end carries up to {radial} across the shaft, and "
        "the locating bearing {axial} along it.",
        radial=Amount(shaft.radial_load_n, "N"),
        **duties,
    )


def _block_width(shaft: ShaftPart) -> Text:
    width = exact(shaft.block_mm, "mm")
    if shaft.case.app.bearing_width_mm is not None:
        return text("Your blocks are {width} wide.", width=width)
    if shaft.block is None:
        return text(
            "No block is on file for this shaft. There is room for one {width} wide.", width=width
        )
    return text(
        "There is room for blocks {width} wide, such as {name}.",
        width=width,
        name=shaft.block.name,
    )


def _bearings(shaft: ShaftPart) -> Part:
    case = shaft.case
    is_known = not math.isnan(case.duty.shaft_speed_rpm + shaft.radial_load_n + shaft.axial_load_n)
    details: list[Sayable] = [_bearing_duties(shaft) if is_known else _bore_only(shaft.diameter_mm)]
    if is_known and (centre_n := shaft.centre_load_n):
        details.append(text("The centre block carries {load}.", load=Amount(centre_n, "N")))
    if is_known and (clamping_n := shaft.clamping_load_n):
        load = Amount(clamping_n, "N")
        details.append(text("Each block of a double bearing takes {load} more.", load=load))
    details += [text("A belt's pull comes on top."), _block_width(shaft)]
    if case.app.incline_deg > 0:
        details.append(text("Make the upper one the locating bearing."))
    details.append(_LOCATING_LOCK)
    return Part(len(shaft.bearings_mm), text("Bearing block"), details)


def _coupling(candidate: Candidate, drivetrain: Drivetrain | None) -> Part:
    duty = candidate.case.duty
    torque_ncm = duty.drive_torque_ncm
    fixing = [] if candidate.case.app.comes_with_shaft else [_CLAMPING_COUPLING]
    if drivetrain and drivetrain.own and lacks_its_holding_torque(drivetrain.own):
        fixing.insert(0, text("It must also carry your stepper's holding torque."))
    if drivetrain:
        drives = [drivetrain.own] if drivetrain.own else drivetrain.proposed
        at_shaft_nm = [drivetrain.cycle.peak_nm, *(drive.peak_at_shaft_nm for drive in drives)]
        torque_ncm = 100 * max(at_shaft_nm)
    if math.isnan(torque_ncm):
        return Part(
            1, text("Coupling or pulley"), [_bore_only(candidate.unit.shaft_diameter_mm), *fixing]
        )
    duties = text(
        "Bore {bore} mm. It must carry {torque} at {speed}.",
        bore=candidate.unit.shaft_diameter_mm,
        torque=Amount(torque_ncm, "Ncm"),
        speed=Amount(duty.shaft_speed_rpm, "rpm"),
    )
    return Part(1, text("Coupling or pulley"), [duties, *fixing])


def _motor(candidate: Candidate, drivetrain: Drivetrain | None) -> list[Sayable]:
    duty = candidate.case.duty
    speed = Amount(duty.shaft_speed_rpm, "rpm")
    if math.isnan(duty.drive_torque_ncm):
        return [text("What it must give depends on figures that are not on file.")]
    if drivetrain is None:
        torque = Amount(duty.drive_torque_ncm, "Ncm")
        steady = text("It must give the shaft {torque} at {speed}.", torque=torque, speed=speed)
        motor = standard_motor(candidate)
        return [steady, text("For example: {motors}.", motors=motor)] if motor else [steady]
    duties = text(
        "It must give the shaft {speed}, {peak} at the peak and {rms} RMS, in both directions.",
        speed=speed,
        peak=Amount(100 * drivetrain.cycle.peak_nm, "Ncm"),
        rms=Amount(100 * drivetrain.cycle.rms_nm, "Ncm"),
    )
    if drivetrain.own:
        return [duties, drivetrain.own.finding]
    if not drivetrain.proposed:
        return [duties]
    return [duties, text("For example: {motors}.", motors=drivetrain.summary)]


def _guide(candidate: Candidate) -> Text:
    app = candidate.case.app
    if app.own_carriage:
        return text(
            "It must carry {mass}, with a friction coefficient of at most {friction}. Couple it "
            "to the unit so that misalignment is taken up.",
            mass=exact(app.heaviest_kg, "kg"),
            friction=exact(app.friction_coefficient),
        )
    return text("A bar beside the shaft, which must keep the unit from turning.")
