"""A selection laid out for reading. The result page and the PDF both show this."""

from dataclasses import dataclass
from functools import cached_property

from configurator.services.charts.axis import axis_drawing
from configurator.services.charts.canvas import Chart
from configurator.services.charts.life import life_chart
from configurator.services.charts.speed import speed_chart
from configurator.services.language.wording import current_wording
from configurator.services.results.axis_sheet import (
    MOTOR_TOPICS,
    SHAFT_TOPICS,
    AxisSheet,
    life_in_full,
    life_in_short,
)
from configurator.services.results.figures import Row, dimension_rows, shaft_diameter_row, type_rows
from configurator.services.results.winding_sheet import GEARING_NOTES, WindingSheet, gearing_notes
from configurator.sizing.asking.answers import questions_of
from configurator.sizing.basics.catalog import FIGURE_NAMES
from configurator.sizing.basics.status import Status
from configurator.sizing.basics.steps import Step
from configurator.sizing.basics.text import Amount, Sayable, Text, exact, text
from configurator.sizing.candidate import Candidate
from configurator.sizing.checks.base import Check
from configurator.sizing.codes.orders import CodePart
from configurator.sizing.explain import rank_reasons
from configurator.sizing.explain.decision import SizeDecision, thrust_sentence
from configurator.sizing.explain.needs import Needs
from configurator.sizing.explain.operating_advice import hazards_of, our_rules
from configurator.sizing.explain.preliminary import Preliminary, needs_of, preliminary
from configurator.sizing.explain.symbols import legend
from configurator.sizing.families import METHODS
from configurator.sizing.families.method import Note
from configurator.sizing.questions import Question
from configurator.sizing.selection import Selection
from configurator.sizing.what_if.changes import (
    Change,
    changes_that_clear_warnings,
    changes_that_help,
    finer_pitch_offer,
)
from configurator.sizing.what_if.other_ways import Way, other_ways
from configurator.sizing.what_if.stand_in import stand_in

_ALWAYS_LISTED = ("incline_deg", "own_carriage")
_LISTED_FIRST = (
    "mass_kg",
    "speed_m_s",
    "move_time_s",
    "acceleration_time_s",
    "stroke_mm",
    "shaft_length_mm",
)
_PER_SIDE = ("mass_kg", "stroke_mm", "extra_force_n", "max_thrust_n")
_SAID_ELSEWHERE = ("loaded_critical_speed", *GEARING_NOTES)

_BEARINGS = text("Bearings")
_DRIVE_VALUES = (
    ("shaft_speed_rpm", text("Shaft speed"), "rpm"),
    ("peak_torque_ncm", text("Peak torque"), "Ncm"),
    ("rms_torque_ncm", text("RMS torque"), "Ncm"),
    ("drive_torque_ncm", text("Torque at which the unit slips"), "Ncm"),
)
_AXIS_VALUES = (
    ("shaft_length_mm", text("Shaft length between bearings"), "mm"),
    ("pitch_mm", text("Pitch"), "mm"),
    ("set_thrust_n", text("Set thrust per unit"), "N"),
    ("life_h", text("Life"), "h"),
    ("speed_m_s", text("Traverse speed"), "m/s"),
    ("cam_length_mm", text("Cam length"), "mm"),
    ("deceleration_m_s2", text("Deceleration"), "m/s²"),
    ("winding_force_n", text("Side force from winding"), "N"),
    ("spool_ratio", text("Spool ratio"), ""),
)


@dataclass(frozen=True)
class ExplainedCheck:
    check: Check
    condition: Sayable
    steps: list[Step]


@dataclass(frozen=True)
class Ranked:
    candidate: Candidate
    reasons: list[Text]


@dataclass(frozen=True)
class Offer:
    """The least that a type with missing figures must offer."""

    candidate: Candidate
    thrust: Sayable
    pitch: Sayable
    missing: list[Text]

    @property
    def is_open(self) -> bool:
        """Whether thrust or pitch are in doubt at all, and not only a dimension."""
        return any(
            finding.status is Status.UNKNOWN and finding.rule.id in ("thrust", "shaft_speed")
            for finding in self.candidate.findings
        )


def value_rows(candidate: Candidate, values: tuple[tuple[str, Text, str], ...]) -> list[Row]:
    return [
        Row(label, _value(candidate, name, unit))
        for name, label, unit in values
        if name in candidate.values
    ]


def _value(candidate: Candidate, name: str, unit: str) -> Amount:
    value = candidate.values[name]
    if name == "life_h":
        return candidate.case.life(value)
    return exact(value, unit) if name == "pitch_mm" else Amount(value, unit)


def drive_rows(candidate: Candidate) -> list[Row]:
    return value_rows(candidate, _DRIVE_VALUES)


def axis_rows(candidate: Candidate) -> list[Row]:
    return [
        shaft_diameter_row(candidate.unit),
        Row(_BEARINGS, candidate.case.bearings.name),
        *value_rows(candidate, _AXIS_VALUES),
    ]


def key_rows(axis: AxisSheet, *, in_full: bool = False) -> list[Row]:
    """The few figures by which ways of building an axis are compared.

    `in_full` is for the headline, where code and drawing already say the shaft and the thrust.
    """
    candidate, values = axis.candidate, axis.candidate.values
    shaft = text(
        "Ø {diameter} mm, span {length}",
        diameter=candidate.unit.shaft_diameter_mm,
        length=Amount(values["shaft_length_mm"], "mm"),
    )
    rows = []
    if not in_full:
        rows += [
            Row(text("Shaft"), shaft),
            Row(text("Set thrust"), Amount(values["set_thrust_n"], "N")),
        ]
    rows += [
        Row(_BEARINGS, candidate.case.bearings.name),
        Row(text("Shaft speed"), Amount(values["shaft_speed_rpm"], "rpm")),
    ]
    if axis.motor_summary:
        rows.append(Row(text("Motor"), axis.motor_summary))
    return [*rows, Row(text("Life"), (life_in_full if in_full else life_in_short)(candidate))]


def _least_thrust(candidate: Candidate) -> Text:
    least = Amount(candidate.case.duty.least_thrust_n, "N")
    thrust: Sayable = least
    if "reversal_time_s" in candidate.missing_figures:
        impulse = Amount(candidate.values["least_reversal_impulse_n_s"], "N·s")
        thrust = text("{impulse} ÷ reversal time in s", impulse=impulse)
        if least.value:
            thrust = text("{first} + ({second})", first=least, second=thrust)
    if "mass_kg" in candidate.missing_figures:
        return text("more than {amount}, plus what its own mass needs", amount=thrust)
    return text("more than {amount}", amount=thrust)


def least_offer(candidate: Candidate) -> Offer:
    pitch_mm, wording = candidate.values.get("least_pitch_mm"), current_wording()
    thrust = _least_thrust(candidate)
    pitch: Sayable = ""
    if pitch_mm is not None:
        pitch = text("at least {amount}", amount=wording.rounded_up(pitch_mm, "mm"))
    unit = candidate.unit
    return Offer(
        candidate,
        _beside_what_it_has(thrust, unit.rated_thrust_n, "N"),
        _beside_what_it_has(pitch, None if pitch_mm is None else unit.max_pitch_mm, "mm"),
        candidate.case.lacks(*candidate.missing_figures),
    )


def _beside_what_it_has(demand: Sayable, figure: float | None, unit: str) -> Sayable:
    if figure is None:
        return demand
    return text("{demand}; it has {figure}", demand=demand, figure=exact(figure, unit))


class Sheet:
    """All that is said about one candidate."""

    def __init__(self, candidate: Candidate) -> None:
        self.candidate = candidate
        self.unit = candidate.unit
        self.fails = candidate.verdict is Status.FAIL

    @cached_property
    def checks(self) -> list[ExplainedCheck]:
        workings = self.candidate.workings
        return [
            ExplainedCheck(check, check.condition, workings.get(check.id, []))
            for check in self.candidate.checks
        ]

    @property
    def code_parts(self) -> list[CodePart]:
        """The parts of all lines in their order, each once: a pair differs in one part only."""
        columns = zip(*(line.parts for line in self.candidate.order), strict=True)
        return [part for column in columns for part in {p.letters: p for p in column}.values()]

    @cached_property
    def steps(self) -> list[Step]:
        return [step for steps in self.candidate.workings.values() for step in steps]

    @property
    def symbols(self) -> dict[str, Text]:
        return legend(self.steps)

    @cached_property
    def other_steps(self) -> list[Step]:
        """Those that belong to no check, nor to the motor or the shaft."""
        checked = {*(check.id for check in self.candidate.checks), *MOTOR_TOPICS, *SHAFT_TOPICS}
        workings = self.candidate.workings
        return [step for topic in workings if topic not in checked for step in workings[topic]]

    @cached_property
    def preliminary_reasons(self) -> list[Text]:
        candidate, found = self.candidate, []
        if candidate.verdict is Status.UNKNOWN:
            found.append(text("Figures that the checks need are not on file."))
        if entered := sorted(self.unit.entered_by_user):
            figures = [FIGURE_NAMES[name] for name in entered]
            found.append(text("Entered by you, not verified by us: {figures}.", figures=figures))
        if not self.unit.code_confirmed:
            found.append(text("The order code is to be confirmed by the maker."))
        return found

    @cached_property
    def offer(self) -> Offer | None:
        return least_offer(self.candidate) if self.candidate.verdict is Status.UNKNOWN else None

    @property
    def urgent_notes(self) -> list[Note]:
        """What can injure."""
        return [note for note in self.candidate.notes if note.can_injure]

    @property
    def other_notes(self) -> list[Note]:
        """The advice that does not stand on the first screen."""
        shown = [*self.urgent_notes, *self.candidate.missed_marks]
        return [n for n in self.candidate.notes if n not in shown and n.id not in _SAID_ELSEWHERE]

    @property
    def objections(self) -> tuple[Check, ...]:
        """The checks behind the verdict; where that is "not known", those that warn."""
        if self.candidate.verdict is Status.UNKNOWN:
            return tuple(check for check in self.candidate.checks if check.status is Status.WARN)
        return self.candidate.deciding_checks

    @property
    def needs(self) -> Needs | None:
        return needs_of(self.candidate)

    @property
    def passing_checks(self) -> int:
        return sum(finding.status is Status.PASS for finding in self.candidate.findings)

    @property
    def thrust_sentence(self) -> Text | None:
        return thrust_sentence(self.candidate)

    @property
    def drive_rows(self) -> list[Row]:
        return drive_rows(self.candidate)

    @property
    def axis_rows(self) -> list[Row]:
        return axis_rows(self.candidate)

    @cached_property
    def type_rows(self) -> list[Row]:
        return type_rows(self.unit, self.candidate.case.family)

    @cached_property
    def dimension_rows(self) -> list[Row]:
        return dimension_rows(self.unit)

    @property
    def our_rules(self) -> list[Text]:
        return list(our_rules(self.candidate.case))

    @cached_property
    def drawing(self) -> Chart | None:
        return axis_drawing(self.candidate)

    @cached_property
    def charts(self) -> list[Chart]:
        return [chart for draw in (speed_chart, life_chart) if (chart := draw(self.candidate))]


class Report:
    def __init__(self, selection: Selection) -> None:
        self.selection = selection
        self.best = selection.best
        self.sheet = Sheet(selection.subject) if selection.subject else None

    @property
    def is_recommended(self) -> bool:
        return self.sheet is not None and self.sheet.candidate is self.best

    @property
    def hazards(self) -> list[Note]:
        """With or without a unit to show."""
        if self.sheet:
            return self.sheet.urgent_notes
        return list(hazards_of(self.selection.application, self.selection.family))

    @property
    def lead(self) -> Text | None:
        """What the recommendation is the best at."""
        return rank_reasons.LEADS[self.selection.application.aim] if self.is_recommended else None

    @cached_property
    def size_decision(self) -> SizeDecision | None:
        subject, evaluation = self.selection.subject, self.selection.evaluation
        if not (self.is_recommended and subject and evaluation):
            return None
        return SizeDecision(subject, evaluation)

    @cached_property
    def cautions(self) -> list[Note]:
        """What an engineer would point out although no check objects."""
        notes = list(self.sheet.candidate.missed_marks) if self.sheet else []
        if self.size_decision and (message := self.size_decision.hard_job):
            notes.append(Note("hard_job", text("Heavy shaft"), message, is_ours=True))
        if self.axis and (message := self.axis.shaft.too_short):
            notes.append(Note("cut_length", text("Cut length"), message, is_ours=True))
        if self.axis and (own := self.axis.own) and not own.drive.fits:
            failing = [check.title for check in own.drive.checks if check.status is Status.FAIL]
            message = text("It does not suit this axis. Failing: {checks}.", checks=failing)
            notes.append(Note("own_motor", text("Your motor"), message))
        return notes

    @property
    def assumes_riding_load(self) -> bool:
        app = self.selection.application
        return app.mass_kg > 0 and "own_carriage" not in app.answers

    @cached_property
    def ways(self) -> list[tuple[Way, list[Row]]]:
        catalog = self.selection.catalog
        return [(w, key_rows(AxisSheet(w.candidate, catalog))) for w in other_ways(self.selection)]

    @cached_property
    def axis(self) -> AxisSheet | None:
        """None without a unit that could be built in."""
        if self.sheet is None or self.sheet.fails:
            return None
        return AxisSheet(self.sheet.candidate, self.selection.catalog)

    @property
    def key_rows(self) -> list[Row]:
        return key_rows(self.axis, in_full=True) if self.axis else []

    @cached_property
    def winding(self) -> WindingSheet | None:
        selection = self.selection
        plan = METHODS[selection.family.code].winding_plan(selection.application)
        if plan is None:
            return None
        return WindingSheet(plan, selection.subject, next(iter(selection.ranked), None))

    @cached_property
    def preliminary(self) -> Preliminary | None:
        """Only where there is no unit to show."""
        return None if self.sheet else preliminary(self.selection)

    @property
    def open_types(self) -> list[tuple[Candidate, Needs, list[Note]]]:
        """The types with a known thrust, each with how to gear a spool to it."""
        known = self.preliminary.with_known_thrust if self.preliminary else []
        return [(candidate, needs, gearing_notes(candidate)) for candidate, needs in known]

    @cached_property
    def stand_in(self) -> "Report | None":
        other = stand_in(self.selection)
        return Report(other) if other else None

    @property
    def way_rows(self) -> list[Row]:
        """Its key figures where it stands as another way, beside something else."""
        return key_rows(self.axis) if self.axis else []

    @cached_property
    def finer_pitch(self) -> Change | None:
        return finer_pitch_offer(self.selection)

    @cached_property
    def ranked(self) -> list[Ranked]:
        return [
            Ranked(candidate, rank_reasons.rank_reasons(candidate, self.selection))
            for candidate in self.selection.ranked
        ]

    @property
    def ruled_out(self) -> list[Ranked]:
        return [row for row in self.ranked if row.candidate.verdict is Status.FAIL]

    @cached_property
    def offers(self) -> list[Offer]:
        return [least_offer(c) for c in self.selection.ranked if c.verdict is Status.UNKNOWN]

    @cached_property
    def offer_groups(self) -> list[list[Offer]]:
        """Types of which the same is asked and the same is missing share a row."""
        say = current_wording().say
        groups: dict[tuple[str, str], list[Offer]] = {}
        for offer in self.offers:
            key = say([offer.thrust, offer.pitch, offer.missing]), offer.candidate.case.bearings.key
            groups.setdefault(key, []).append(offer)
        return list(groups.values())

    @property
    def why_none(self) -> list[Text]:
        return rank_reasons.why_none(self.selection)

    @cached_property
    def nearest_miss(self) -> Candidate | None:
        return rank_reasons.nearest_miss(self.selection)

    @cached_property
    def motion_rows(self) -> list[Row]:
        """What follows from the answers whatever the type is."""
        shared = ("speed_m_s", "cam_length_mm", "deceleration_m_s2", "winding_force_n")
        values = tuple(value for value in _AXIS_VALUES if value[0] in shared)
        return value_rows(self.selection.ranked[0], values) if self.selection.ranked else []

    @cached_property
    def changes(self) -> list[Change]:
        selection, unit_of = self.selection, current_wording().unit
        return changes_that_help(selection, unit_of) or changes_that_clear_warnings(
            selection, unit_of
        )

    @cached_property
    def answer_rows(self) -> list[Row]:
        app = self.selection.application
        questions = questions_of(self.selection.family)
        names = [name for name in questions if name in app.answers or name in _ALWAYS_LISTED]
        names.sort(key=lambda name: name not in _LISTED_FIRST)
        return [
            self._answer_row(questions[name])
            for name in names
            if name != "type" and not name.startswith("unit_data.")
        ]

    def _answer_row(self, question: Question) -> Row:
        app = self.selection.application
        shown = question.shown(app.answers.get(question.name, question.default))
        if question.is_never_preselected and question.name not in app.answers:
            shown = text("{answer} (assumed)", answer=shown)
        if app.sides > 1 and question.name in _PER_SIDE:
            shown = text("{amount} per side", amount=shown)
        return Row(question.label, shown)
