"""One type in its best variant, with its verdict, values, checks, order and advice."""

import math
from dataclasses import dataclass, replace
from functools import cached_property

from configurator.sizing.application import Application
from configurator.sizing.axis.cycle import Cycle
from configurator.sizing.axis.motors import any_motor_fits, own_drive, why_no_motor
from configurator.sizing.axis.stopping import Stopping
from configurator.sizing.basics.catalog import Motor, UnitType
from configurator.sizing.basics.status import Status, known
from configurator.sizing.basics.text import USUAL_DIGITS, Amount, Text, digits_to_tell_apart, text
from configurator.sizing.basics.verdicts import (
    MOTOR_WILL_NOT_DO,
    NO_MOTOR,
    NO_MOTOR_FOUND,
    Verdict,
    verdict_for,
)
from configurator.sizing.checks.base import Case, Check, Rule
from configurator.sizing.codes.orders import OrderLine, thrust_wish
from configurator.sizing.explain.assumed import ASSUMED, assumptions_in_words
from configurator.sizing.explain.marks import mark_notes
from configurator.sizing.explain.operating_advice import notes_for
from configurator.sizing.explain.safety import contact_notes, slide_notes
from configurator.sizing.explain.workings import Workings, shared_workings
from configurator.sizing.families import METHODS
from configurator.sizing.families.method import Note
from configurator.sizing.motion_plan import about

COMMON_VALUES = (
    "required_thrust_n",
    "set_thrust_n",
    "pitch_mm",
    "shaft_speed_rpm",
    "critical_speed_rpm",
    "shaft_length_mm",
    "sag_mm",
    "life_h",
    "drive_torque_ncm",
    "drive_power_kw",
)
_STOPPING_VALUES = ("contact_force_n", "slide_mm", "kinetic_energy_j")


@dataclass(slots=True)
class Finding:
    """One rule's outcome in bare numbers; it is put into words only when somebody looks."""

    rule: Rule[Application]
    status: Status
    value: float
    limit: float
    fails_every_variant: bool


@dataclass(frozen=True, eq=False)
class Candidate:
    case: Case[Application]
    verdict: Status
    findings: tuple[Finding, ...]
    warnings: int = 0
    """The checks that warn, or would on the most favourable reading of a missing figure."""
    motors: tuple[Motor, ...] = ()
    """Those on file."""
    supposed: "Candidate | None" = None
    """The same variant judged on supposed figures, where that shows that it will probably do."""

    @property
    def unit(self) -> UnitType:
        return self.case.unit

    @cached_property
    def values(self) -> dict[str, float | None]:
        values = {name: getattr(self.case.duty, name) for name in COMMON_VALUES}
        values |= METHODS[self.case.family.code].extra_values(self.case, self.cycle)
        if self.cycle:
            values |= {name: getattr(self.stopping, name, math.nan) for name in _STOPPING_VALUES}
        return {name: value if math.isfinite(value) else None for name, value in values.items()}

    @cached_property
    def cycle(self) -> Cycle | None:
        return METHODS[self.case.family.code].cycle(self.case)

    @cached_property
    def stopping(self) -> Stopping | None:
        """None where no motor stops the load, or the candidate fails and may not stop it at all."""
        if self.verdict is Status.FAIL or self.cycle is None:
            return None
        return Stopping(self.case)

    @cached_property
    def no_motor(self) -> Note | None:
        """Where motors are on file, and none can drive an axis that would otherwise do."""
        cycle = self._cycle_to_drive
        if not (cycle and self.motors) or any_motor_fits(cycle, self.motors, self.case.family):
            return None
        return Note(NO_MOTOR, text("Motor"), why_no_motor(cycle, self.motors), is_ours=True)

    @property
    def _cycle_to_drive(self) -> Cycle | None:
        """None where the unit does not fit, or the torques need a figure that is not on file."""
        cycle = self.cycle if self.verdict.fits else None
        return cycle if cycle and not math.isnan(cycle.peak_nm) else None

    @cached_property
    def motor_trouble(self) -> Verdict | None:
        """Where no check objects, but the user's motor, or else every one on file, will not do."""
        app = self.case.app
        if app.motor_must_fit or (cycle := self._cycle_to_drive) is None:
            return None
        if own := own_drive(app, cycle, self.case.family):
            return None if own.fits else MOTOR_WILL_NOT_DO
        return NO_MOTOR_FOUND if self.no_motor else None

    @property
    def shown_verdict(self) -> Verdict:
        if self.supposed:
            return verdict_for(Status.WARN, ())
        warning_ids = [f.rule.id for f in self.findings if f.status is Status.WARN]
        return self.motor_trouble or verdict_for(self.verdict, warning_ids)

    @cached_property
    def checks(self) -> tuple[Check, ...]:
        return tuple(map(self.check, self.findings))

    @cached_property
    def deciding_checks(self) -> tuple[Check, ...]:
        """The checks behind the verdict, those first that no other variant would pass."""
        deciding = [f for f in self.findings if f.status is self.verdict is not Status.PASS]
        return tuple(map(self.check, sorted(deciding, key=lambda f: not f.fails_every_variant)))

    @cached_property
    def order(self) -> tuple[OrderLine, ...]:
        """Empty for a candidate that fails: it must not be ordered."""
        return () if self.verdict is Status.FAIL else self.lines_whatever_the_verdict()

    def lines_whatever_the_verdict(self) -> tuple[OrderLine, ...]:
        """For a sales agent who knowingly quotes a unit that fails."""
        case, method = self.case, METHODS[self.case.family.code]
        return tuple(
            method.write_code(replace(build, wishes=self._thrust_wish()), case.family, case.units)
            for build in method.builds(case)
        )

    @cached_property
    def notes(self) -> tuple[Note, ...]:
        contact = () if self.verdict is Status.FAIL else contact_notes(self.case)
        no_motor, slide = filter(None, [self.no_motor]), slide_notes(self.stopping)
        typical = assumptions_in_words(self.case.app, self.case.family)
        assumed = [Note(ASSUMED, text("Assumptions"), typical, is_ours=True)] if typical else []
        return (*self.missed_marks, *no_motor, *slide, *contact, *assumed, *notes_for(self.case))

    @cached_property
    def missed_marks(self) -> tuple[Note, ...]:
        """None for a unit that fails: its faults are graver."""
        return () if self.verdict is Status.FAIL else tuple(mark_notes(self.case))

    @cached_property
    def workings(self) -> Workings:
        case = self.case
        workings = METHODS[case.family.code].workings(case, shared_workings(case))
        rules = [finding.rule for finding in self.findings if finding.rule.id not in workings]
        return workings | {rule.id: steps for rule in rules if (steps := rule.steps(case))}

    @cached_property
    def missing_figures(self) -> tuple[str, ...]:
        app = self.case.app
        needed = METHODS[app.family].needed_figures(app)
        if app.max_housing_mm is not None:
            needed += ("b_mm",)
        return tuple(name for name in needed if getattr(self.unit, name) is None)

    @property
    def arrangement(self) -> list[Text]:
        """What the verdict rests on beyond one unit and a bearing at each end."""
        case = self.case
        parts = []
        if case.units > 1:
            linked = text("{units} linked nuts", units=case.units)
            parts.append(text("{amount} per side", amount=linked) if case.app.sides > 1 else linked)
        if case.bearings.double_ends or case.app.centre_bearing:
            parts.append(case.bearings.name)
        return parts

    @property
    def reserve(self) -> float:
        """Available thrust ÷ required thrust."""
        required_n = self.case.duty.required_thrust_n
        return self.case.available_thrust_n / required_n if required_n else math.inf

    @property
    def has_lowered_thrust(self) -> bool:
        return self.case.duty.thrust_cap_n < (self.unit.rated_thrust_n or math.inf)

    @property
    def can_be_recommended(self) -> bool:
        return self.verdict.fits and not self.unit.retired

    @property
    def is_preliminary(self) -> bool:
        """Whether it rests on something that the catalog does not vouch for."""
        return self.verdict is not Status.FAIL and (
            self.verdict is Status.UNKNOWN
            or bool(self.unit.entered_by_user)
            or not self.unit.code_confirmed
        )

    def _thrust_wish(self) -> tuple[Text, ...]:
        cap_n = self.case.duty.thrust_cap_n
        return (thrust_wish(cap_n, self.unit),) if self.has_lowered_thrust else ()

    def check(self, finding: Finding) -> Check:
        rule, case = finding.rule, self.case
        value, limit = self._amounts(finding)
        message, used = rule.describe(case, finding.status, value, limit), None
        if value.value is not None and limit.value is not None:
            used = rule.utilisation(case, value.value, limit.value)
        return Check(
            id=rule.id,
            title=rule.title,
            status=finding.status,
            value=value,
            limit=limit,
            is_minimum=rule.is_minimum(case, finding.value, finding.limit),
            utilisation=None if used is None else known(used),
            message=self._with_its_moves(finding, message) if case.app.moves else message,
            origin=rule.origin,
            condition=rule.condition,
            in_live_panel=rule.in_live_panel,
            as_asked=rule.as_asked(case, value, limit),
        )

    def brief_check(self, finding: Finding) -> tuple[float | None, float | None, Text]:
        """A check's value, limit and sentence, for those who need no more of it."""
        value, limit = self._amounts(finding)
        message = finding.rule.describe(self.case, finding.status, value, limit)
        if self.case.app.moves:
            message = self._with_its_moves(finding, message)
        return value.value, limit.value, message

    def _with_its_moves(self, finding: Finding, message: Text) -> Text:
        """Returns the message with the moves that it is about, unless that is none or all."""
        plan, moves = self.case.app.plan, finding.rule.deciding_moves(self.case, finding.value)
        return about(moves, plan, message) if 0 < len(moves) < len(plan) else message

    def _amounts(self, finding: Finding) -> tuple[Amount, Amount]:
        rule, number, bound = finding.rule, known(finding.value), known(finding.limit)
        digits = digits_to_tell_apart(number, bound, rule.digits)
        value = Amount(number, rule.unit, digits, False, rule.ceiling(self.case))
        return value, Amount(bound, rule.unit, max(digits, USUAL_DIGITS))
