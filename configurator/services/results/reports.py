"""A selection laid out for reading. The result page and the PDF both show this."""

from dataclasses import dataclass
from functools import cached_property

from configurator.services.language.wording import current_wording
from configurator.services.results.axis_sheet import (
    AxisSheet,
)
from configurator.services.results.candidate_rows import key_rows, motion_rows
from configurator.services.results.figures import Row
from configurator.services.results.offers import Offer, least_offer
from configurator.services.results.sheet import Sheet as Sheet
from configurator.services.results.winding_sheet import WindingSheet, gearing_notes
from configurator.sizing.asking.answers import questions_of
from configurator.sizing.asking.assumptions import ASSUME
from configurator.sizing.asking.move_questions import move_in_words
from configurator.sizing.basics.status import Status
from configurator.sizing.basics.text import Text, text
from configurator.sizing.candidate import Candidate
from configurator.sizing.explain import rank_reasons
from configurator.sizing.explain.assumed import assumptions_in_words
from configurator.sizing.explain.decision import SizeDecision
from configurator.sizing.explain.needs import Needs
from configurator.sizing.explain.operating_advice import hazards_of
from configurator.sizing.explain.preliminary import Preliminary, preliminary
from configurator.sizing.families import METHODS
from configurator.sizing.families.method import Note
from configurator.sizing.motion_plan import move_label
from configurator.sizing.questions import Question
from configurator.sizing.selection import Selection
from configurator.sizing.what_if.changes import (
    Change,
    changes_that_clear_warnings,
    changes_that_help,
    finer_pitch_offer,
    longer_overtravel,
)
from configurator.sizing.what_if.motor_changes import (
    WithoutTheMotor,
    changes_that_bring_a_motor,
    without_the_motor,
)
from configurator.sizing.what_if.other_ways import Way, other_ways
from configurator.sizing.what_if.probable import leading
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
_PER_SIDE = (
    "mass_kg",
    "stroke_mm",
    "extra_force_n",
    "max_thrust_n",
    "max_contact_force_n",
    "lightest_mass_kg",
)


@dataclass(frozen=True)
class Ranked:
    candidate: Candidate
    reasons: list[Text]


class Report:
    def __init__(self, selection: Selection) -> None:
        self.asked = selection
        self.selection = leading(selection)
        """As asked, but for a probable type, whose name and bearings it adds."""
        self.best = selection.best
        self.sheet = Sheet(self.selection.subject) if self.selection.subject else None
        self.is_probable = bool(self.sheet and self.sheet.candidate.supposed)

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
        if (axis := self.axis) is None:
            return notes
        # A shaft that does not even cover its blocks has the stroke check against it.
        if axis.shaft.covers_its_blocks and (message := axis.shaft.too_short):
            notes.append(Note("cut_length", text("Cut length"), message, is_ours=True))
        if axis.candidate.motor_trouble and axis.own:
            notes.insert(0, Note("own_motor", text("Motor"), axis.own.drive.finding))
        elif axis.candidate.motor_trouble and axis.candidate.no_motor:
            notes.insert(0, axis.candidate.no_motor)
        return notes

    @property
    def assumes_riding_load(self) -> bool:
        app = self.selection.application
        return app.heaviest_kg > 0 and "own_carriage" not in app.answers

    @cached_property
    def assumptions(self) -> Text | None:
        return assumptions_in_words(self.selection.application, self.selection.family)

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

    @cached_property
    def key_rows(self) -> list[Row]:
        rows = key_rows(self.axis, in_full=True) if self.axis else []
        if self.is_probable and self.winding:
            return [*rows, *self.winding.gearing_rows]
        return rows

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

    @cached_property
    def smaller_sizes(self) -> Preliminary | None:
        """Beside a probable type, the smallest size that is not ruled out."""
        found = preliminary(self.asked) if self.is_probable else None
        if found and self.sheet:
            is_smaller = found.lead.unit.shaft_diameter_mm < self.sheet.unit.shaft_diameter_mm
            return found if is_smaller else None
        return None

    @property
    def open_types(self) -> list[tuple[Candidate, Needs, list[Note]]]:
        """The types with a known thrust, each with how to gear a spool to it."""
        known = self.preliminary.with_known_thrust if self.preliminary else []
        return [(candidate, needs, gearing_notes(candidate)) for candidate, needs in known]

    @cached_property
    def stand_in(self) -> "Report | None":
        other = stand_in(self.asked)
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
        """What follows from the answers whatever the type is. A winding plan says it already."""
        ranked = self.selection.ranked
        return motion_rows(ranked[0]) if ranked and not self.winding else []

    @cached_property
    def changes(self) -> list[Change]:
        selection, unit_of = self.selection, current_wording().unit
        return (
            changes_that_help(selection, unit_of)
            or changes_that_bring_a_motor(selection, unit_of)
            or changes_that_clear_warnings(selection, unit_of)
        )

    @cached_property
    def longer_overtravel(self) -> Change | None:
        return longer_overtravel(self.selection)

    @cached_property
    def without_the_motor(self) -> WithoutTheMotor | None:
        return without_the_motor(self.selection)

    @cached_property
    def answer_rows(self) -> list[Row]:
        return [*self.answer_rows_without_moves, *self.move_rows]

    @property
    def move_rows(self) -> list[Row]:
        moves = enumerate(self.selection.application.moves, 1)
        return [Row(move_label(number, move.name), move_in_words(move)) for number, move in moves]

    @cached_property
    def answer_rows_without_moves(self) -> list[Row]:
        app = self.asked.application
        questions = questions_of(self.selection.family)
        listed = {*app.answers, *dict(app.assumed), *_ALWAYS_LISTED} - {ASSUME.name}
        if app.running_h_per_year:
            listed.add("hours_per_year")  # The life in years rests on it, also at its default.
        names = [name for name in questions if name in listed]
        names.sort(key=lambda name: name not in _LISTED_FIRST)
        return [
            self._answer_row(questions[name].as_asked(app.answers))
            for name in names
            if name != "type" and not name.startswith("unit_data.")
        ]

    def _answer_row(self, question: Question) -> Row:
        app = self.selection.application
        assumed = dict(app.assumed)
        shown = question.shown((assumed | app.answers).get(question.name, question.default))
        is_open = question.is_never_preselected or question.name in assumed
        if is_open and question.name not in app.answers:
            shown = text("{answer} (assumed)", answer=shown)
        if app.sides > 1 and question.name in _PER_SIDE:
            shown = text("{amount} per side", amount=shown)
        return Row(question.label, shown)
