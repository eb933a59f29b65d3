"""A selection as the JSON that the API returns and that an enquiry keeps."""

from collections.abc import Sequence
from typing import TypedDict

from configurator.services.language.wording import Wording
from configurator.sizing.basics.text import Text
from configurator.sizing.candidate import Candidate
from configurator.sizing.codes.orders import OrderLine
from configurator.sizing.explain.rank_reasons import RETIRED, why_none
from configurator.sizing.selection import Selection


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


class SelectionJson(TypedDict):
    recommended: CandidateJson | None
    candidates: list[CandidateJson]
    reasons: list[str]
    catalog_revision: int


def selection_json(selection: Selection, wording: Wording) -> SelectionJson:
    candidates = [candidate_json(candidate, wording) for candidate in selection.candidates]
    return {
        "recommended": candidates[0] if selection.recommended else None,
        "candidates": candidates,
        "reasons": [wording.say(reason) for reason in _reasons(selection)],
        "catalog_revision": selection.catalog.revision,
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
                "id": check.id,
                "status": check.status.key,
                "value": check.value.value,
                "limit": check.limit.value,
                "message": say(check.message),
            }
            for check in candidate.checks
        ],
        "notes": [{"id": note.id, "message": say(note.message)} for note in candidate.notes],
        "preliminary": candidate.is_preliminary,
        "retired": candidate.unit.retired,
        "missing_figures": candidate.missing_figures,
        "entered_by_user": sorted(candidate.unit.entered_by_user),
    }


def order_json(line: OrderLine, wording: Wording) -> OrderJson:
    remarks = [wording.say(remark) for remark in line.remarks]
    return {"code": line.code, "quantity": line.quantity, "remarks": remarks}
