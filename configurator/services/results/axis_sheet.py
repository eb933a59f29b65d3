"""The axis around one candidate, laid out for reading: motor, shaft and parts."""

from dataclasses import dataclass
from functools import cached_property

from configurator.services.charts.canvas import Chart
from configurator.services.charts.cycle import cycle_charts
from configurator.services.charts.moves import moves_chart
from configurator.services.charts.shaft import PHONE_WIDTH, shaft_drawing
from configurator.services.results.figures import Row, shaft_diameter_row
from configurator.services.results.move_table import MoveTable
from configurator.sizing.axis.drivetrain import drivetrain_of, named, standard_motor
from configurator.sizing.axis.motors import Drive
from configurator.sizing.axis.parts import Part, added_parts, shaft_name, supplied_parts
from configurator.sizing.axis.shaft import ShaftPart
from configurator.sizing.basics.catalog import Catalog
from configurator.sizing.basics.status import Status
from configurator.sizing.basics.steps import Step
from configurator.sizing.basics.text import Amount, Sayable, Text, exact, text
from configurator.sizing.candidate import Candidate

MOTOR_TOPICS = ("motor", "drive")
SHAFT_TOPICS = ("bearings", "stopping")
_WIDE_CHART, _NARROW_CHART = 960, 320
_LIFE_MEASURES = (
    ("life_years", "years"),
    ("life_h", "h"),
    ("life_cycles", "cycles"),
    ("life_km", "km"),
)


@dataclass(frozen=True)
class ShownDrive:
    title: Text
    drive: Drive
    slip: Text


class AxisSheet:
    def __init__(self, candidate: Candidate, catalog: Catalog) -> None:
        self.candidate = candidate
        self.drivetrain = drivetrain_of(candidate, catalog.motors)
        self.shaft = ShaftPart(candidate.case)

    @cached_property
    def motor_summary(self) -> Sayable:
        """Empty where no motor can be named."""
        if own := self.own:
            worst = max(check.status for check in own.drive.checks)
            gearing = own.drive.gearing
            if worst is Status.PASS:
                return text("Yours will do, {gearing}", gearing=gearing)
            if worst is Status.WARN:
                return text("Yours may be hard to tune, {gearing}", gearing=gearing)
            return text("Yours will not do, {gearing}", gearing=gearing)
        return self.drivetrain.summary if self.drivetrain else standard_motor(self.candidate) or ""

    @property
    def peak_note(self) -> Sayable:
        """Says why a peak above the slip torque does no harm."""
        if not (self.candidate.cycle and self.candidate.verdict.fits):
            return ""
        return text("The peak includes speeding up the shaft itself, which the nut does not feel.")

    @property
    def motor_rows(self) -> list[Row]:
        values = self.candidate.values
        rows = [Row(text("Shaft speed"), Amount(values["shaft_speed_rpm"], "rpm"))]
        if (cycle := self.candidate.cycle) is None:
            return [
                *rows,
                *self._slip_rows,
                Row(text("Power at that torque"), Amount(values["drive_power_kw"], "kW")),
            ]
        return [
            *rows,
            Row(text("Peak torque"), Amount(values["peak_torque_ncm"], "Ncm")),
            Row(text("Running torque"), Amount(values["running_torque_ncm"], "Ncm")),
            Row(text("RMS torque"), Amount(values["rms_torque_ncm"], "Ncm")),
            Row(text("Holding torque"), Amount(values["holding_torque_ncm"], "Ncm")),
            Row(text("Inertia of load and shaft"), Amount(1e4 * cycle.inertia_kg_m2, "kg·cm²")),
        ]

    @property
    def _slip_rows(self) -> list[Row]:
        """A nut's stand apart from its peak torque, most of which only spins the shaft."""
        slip_ncm = self.candidate.values["drive_torque_ncm"]
        slip = Row(text("Torque at which the unit slips"), Amount(slip_ncm, "Ncm"))
        if not self.drivetrain or self.candidate.case.app.sides == 1:
            return [slip]
        torque = Amount(self.drivetrain.slip_torque_ncm, "Ncm")
        return [slip, Row(text("Torque at which one blocked side slips"), torque)]

    @cached_property
    def proposed(self) -> list[ShownDrive]:
        if not (train := self.drivetrain):
            return []
        return [ShownDrive(named(d), d, train.slip_sentence(d)) for d in train.proposed]

    @cached_property
    def own(self) -> ShownDrive | None:
        if not (train := self.drivetrain) or not train.own:
            return None
        title = text("Your motor, {gearing}", gearing=train.own.gearing)
        return ShownDrive(title, train.own, train.slip_sentence(train.own))

    @cached_property
    def cycle_charts(self) -> list[Chart]:
        """Those of out and back. A list of moves has its table and a chart of its own."""
        return cycle_charts(self.drivetrain.cycle) if self.drivetrain and not self.moves else []

    @cached_property
    def moves(self) -> MoveTable | None:
        train = self.drivetrain
        return MoveTable(self.candidate, train.cycle) if train and train.cycle.listed else None

    @cached_property
    def moves_chart(self) -> Chart | None:
        return moves_chart(self.drivetrain.cycle, _WIDE_CHART) if self.drivetrain else None

    @property
    def narrow_moves_chart(self) -> Chart | None:
        return moves_chart(self.drivetrain.cycle, _NARROW_CHART) if self.drivetrain else None

    @property
    def motor_steps(self) -> list[Step]:
        return self._steps(MOTOR_TOPICS)

    @property
    def shaft_steps(self) -> list[Step]:
        return self._steps(SHAFT_TOPICS)

    def _steps(self, topics: tuple[str, ...]) -> list[Step]:
        return [step for topic in topics for step in self.candidate.workings.get(topic, [])]

    @property
    def shaft_summary(self) -> Sayable:
        is_cut = self.shaft.holds_its_bearings and not self.candidate.case.app.comes_with_shaft
        return shaft_name(self.shaft) if is_cut else ""

    @cached_property
    def shaft_drawing(self) -> Chart | None:
        return shaft_drawing(self.shaft)

    @property
    def narrow_shaft_drawing(self) -> Chart | None:
        """The same for a phone, where the wide one's figures would be too small."""
        return shaft_drawing(self.shaft, PHONE_WIDTH)

    @property
    def shaft_rows(self) -> list[Row]:
        shaft = self.shaft
        cut: Sayable = Amount(shaft.cut_length_mm, "mm")
        if self.candidate.case.app.comes_with_shaft:
            cut = text("The maker's, as part of the assembly")
        rows = [
            shaft_diameter_row(self.candidate.unit),
            Row(text("Cut length"), cut),
            Row(text("Shaft length between bearings"), Amount(shaft.span_mm, "mm")),
        ]
        if material := shaft.material:
            steel = text("{name}: {steel}", name=material.name, steel=material.steel)
            rows += [
                Row(text("Steel"), steel),
                Row(text("Run-out"), exact(shaft.runout_mm_per_m, "mm/m")),
            ]
        rows += [
            Row(text("Axial load on the locating bearing"), Amount(shaft.axial_load_n, "N")),
            Row(text("Radial load on each end"), Amount(shaft.radial_load_n, "N")),
        ]
        if (centre_n := shaft.centre_load_n) is not None:
            rows.append(Row(text("Radial load on the centre bearing"), Amount(centre_n, "N")))
        if (clamping_n := shaft.clamping_load_n) is not None:
            rows.append(
                Row(text("Plus, on each block of a double bearing"), Amount(clamping_n, "N"))
            )
        return rows

    @property
    def stopping_rows(self) -> list[Row]:
        """Empty where there is no such figure."""
        stopping = self.candidate.stopping
        if not (stopping and stopping.is_known):
            return []
        return [
            Row(text("Force on an obstacle"), Amount(stopping.contact_force_n, "N")),
            *self._slip_rows,
            Row(text("Slide if the shaft stops dead"), Amount(stopping.slide_mm, "mm")),
            Row(text("Kinetic energy"), Amount(stopping.kinetic_energy_j, "J")),
        ]

    @property
    def positioning_rows(self) -> list[Row]:
        """How exactly it positions, and how far it slides if that is past the overtravel."""
        if (cycle := self.candidate.cycle) is None:
            return []
        accuracy = text("A position sensor at the load sets it, since the nut may slip.")
        if percent := self.candidate.case.family.pitch_difference_percent:
            accuracy = text(
                "Without a position sensor, the load drifts up to {error} ({share}) a cycle, plus "
                "slip.",
                error=Amount(cycle.path_mm / 2 * percent / 100, "mm", digits=2),
                share=exact(percent, "%"),
            )
        rows = [Row(text("Accuracy"), accuracy)]
        if (stopping := self.candidate.stopping) and (slides := stopping.slides_too_far):
            rows.append(Row(text("Stopping"), slides))
        return rows

    @cached_property
    def supplied(self) -> list[Part]:
        return list(supplied_parts(self.candidate))

    @cached_property
    def added(self) -> list[Part]:
        return list(added_parts(self.candidate, self.drivetrain))


def life_in_full(candidate: Candidate) -> Sayable:
    """In years where the cycle is known, then in hours, cycles and distance."""
    case, values = candidate.case, candidate.values
    measures = [
        case.life(values[name]) if unit == "h" else case.life_as(values[name], unit)
        for name, unit in _LIFE_MEASURES
        if values.get(name)
    ] or [case.life(None)]
    first, *others = measures
    return text("{first} ({others})", first=first, others=others) if others else first


def life_in_short(candidate: Candidate) -> Sayable:
    hours, years = (
        candidate.case.life(candidate.values["life_h"]),
        candidate.values.get("life_years"),
    )
    return (
        text("{first} ({others})", first=candidate.case.life_as(years, "years"), others=hours)
        if years
        else hours
    )
