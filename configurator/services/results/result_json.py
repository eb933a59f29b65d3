"""A selection as the JSON that the API returns and that an enquiry keeps."""

from collections.abc import Sequence
from typing import NotRequired, TypedDict

from configurator.services.language.wording import Wording
from configurator.sizing.axis.drivetrain import Drivetrain, drivetrain_of
from configurator.sizing.axis.motors import Drive
from configurator.sizing.basics.status import Status
from configurator.sizing.basics.text import Text
from configurator.sizing.basics.verdicts import MOTOR_TROUBLES, Verdict, verdict_for
from configurator.sizing.candidate import Candidate
from configurator.sizing.checks.base import Check
from configurator.sizing.codes.orders import OrderLine
from configurator.sizing.explain.rank_reasons import RETIRED, why_none
from configurator.sizing.families import METHODS
from configurator.sizing.questions import Answers, nested
from configurator.sizing.selection import Selection
from configurator.sizing.what_if.probable import probable, supposed_figures
from configurator.sizing.what_if.stand_in import stand_in

_WINDING_VALUES = (
    "layers",
    "turns_per_layer",
    "length_m",
    "fill_time_s",
    "spool_speed_empty_rpm",
    "spool_speed_full_rpm",
    "fleet_angle_deg",
)
_STATUS_KEYS = tuple(status.key for status in Status)


class OrderJson(TypedDict):
    code: str
    quantity: int
    remarks: list[str]


class CheckJson(TypedDict):
    id: str
    status: str
    value: float | None
    limit: float | None
    message: str


class NoteJson(TypedDict):
    id: str
    message: str


class CandidateJson(TypedDict):
    type: str
    units: int
    bearings: str
    verdict: str
    order: list[OrderJson]
    values: dict[str, float | None]
    checks: list[CheckJson]
    notes: list[NoteJson]
    preliminary: bool
    retired: bool
    missing_figures: Sequence[str]
    entered_by_user: list[str]
    motor_trouble: NotRequired[str]
    """Only drafts and enquiries keep it: in the API, a motor that need not fit changes no nut."""
    is_probable: NotRequired[bool]
    """Only drafts and enquiries keep it, for the verdict that the page showed."""


class MotorJson(TypedDict):
    motor: str
    ratio: float
    fits: bool
    can_make_the_nut_slip: bool
    checks: list[CheckJson]


class AlternativeJson(TypedDict):
    answers: Answers
    recommended: CandidateJson


class ProbableJson(TypedDict):
    answers: Answers
    candidate: CandidateJson
    supposed: dict[str, float]


class SelectionJson(TypedDict):
    recommended: CandidateJson | None
    probable: NotRequired[ProbableJson | None]
    """Enquiries of releases 0.1 and 0.2 lack it."""
    candidates: list[CandidateJson]
    reasons: list[str]
    catalog_revision: int
    motors: list[MotorJson]
    own_motor: MotorJson | None
    winding: dict[str, float] | None
    alternative: AlternativeJson | None


def selection_json(selection: Selection, wording: Wording) -> SelectionJson:
    candidates = [candidate_json(candidate, wording) for candidate in selection.candidates]
    motors, recommended = selection.catalog.motors, selection.recommended
    train = drivetrain_of(recommended, motors) if recommended else None
    return {
        "motors": [_motor_json(d, train, wording) for d in train.proposed] if train else [],
        "own_motor": _motor_json(train.own, train, wording) if train and train.own else None,
        "recommended": candidates[0] if selection.recommended else None,
        "probable": _probable_json(selection, wording),
        "candidates": candidates,
        "reasons": [wording.say(reason) for reason in _reasons(selection)],
        "catalog_revision": selection.catalog.revision,
        "winding": _winding_json(selection),
        "alternative": _alternative_json(selection, wording),
    }


def _winding_json(selection: Selection) -> dict[str, float] | None:
    plan = METHODS[selection.family.code].winding_plan(selection.application)
    if plan is None or plan.full_mm is None:
        return None
    return {name: getattr(plan, name) for name in _WINDING_VALUES}


def _probable_json(selection: Selection, wording: Wording) -> ProbableJson | None:
    named = probable(selection)
    if named is None or named.subject is None:
        return None
    return {
        "answers": nested(named.application.answers),
        "candidate": candidate_json(named.subject, wording),
        "supposed": supposed_figures(named.subject),
    }


def _alternative_json(selection: Selection, wording: Wording) -> AlternativeJson | None:
    other = stand_in(selection)
    if other is None or other.recommended is None:
        return None
    return {
        "answers": nested(other.application.answers),
        "recommended": candidate_json(other.recommended, wording),
    }


def _reasons(selection: Selection) -> list[Text]:
    if selection.recommended:
        return []
    if selection.subject and selection.subject.unit.retired:
        return [RETIRED]
    if selection.subject:
        return [check.message for check in selection.subject.deciding_checks]
    return why_none(selection)


def candidate_json(candidate: Candidate, wording: Wording) -> CandidateJson:
    say = wording.say
    return {
        "type": candidate.unit.name,
        "units": candidate.case.units,
        "bearings": candidate.case.bearings.key,
        "verdict": candidate.verdict.key,
        "order": [order_json(line, wording) for line in candidate.order],
        "values": candidate.values,
        "checks": [
            {
                "id": finding.rule.id,
                "status": _STATUS_KEYS[finding.status],
                "value": value,
                "limit": limit,
                "message": say(message),
            }
            for finding in candidate.findings
            for value, limit, message in (candidate.brief_check(finding),)
        ],
        "notes": [{"id": note.id, "message": say(note.message)} for note in candidate.notes],
        "preliminary": candidate.is_preliminary,
        "retired": candidate.unit.retired,
        "missing_figures": candidate.missing_figures,
        "entered_by_user": sorted(candidate.unit.entered_by_user),
    }


def keep_motor_trouble(stored: CandidateJson, candidate: Candidate) -> None:
    """Adds what the page said of the motor or of a probable type, which the checks do not tell."""
    if candidate.supposed:
        stored["is_probable"] = True
    for name, trouble in MOTOR_TROUBLES.items():
        if candidate.motor_trouble is trouble:
            stored["motor_trouble"] = name


def stored_verdict(stored: CandidateJson) -> Verdict:
    """Returns the verdict of a stored result as a page puts it."""
    if stored.get("is_probable"):
        return verdict_for(Status.WARN, ())
    if trouble := stored.get("motor_trouble"):
        return MOTOR_TROUBLES[trouble]
    warning_ids = [check["id"] for check in stored["checks"] if check["status"] == Status.WARN.key]
    return verdict_for(Status[stored["verdict"].upper()], warning_ids)


def _checks_json(checks: Sequence[Check], wording: Wording) -> list[CheckJson]:
    return [
        {
            "id": check.id,
            "status": check.status.key,
            "value": check.value.value,
            "limit": check.limit.value,
            "message": wording.say(check.message),
        }
        for check in checks
    ]


def _motor_json(drive: Drive, train: Drivetrain, wording: Wording) -> MotorJson:
    return {
        "motor": drive.motor.name,
        "ratio": drive.ratio,
        "fits": drive.fits,
        "can_make_the_nut_slip": train.can_slip(drive),
        "checks": _checks_json(drive.checks, wording),
    }


def order_json(line: OrderLine, wording: Wording) -> OrderJson:
    remarks = [wording.say(remark) for remark in line.remarks]
    return {"code": line.code, "quantity": line.quantity, "remarks": remarks}
