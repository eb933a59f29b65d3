"""The axis that a CAD file shows, and what the file says about it."""

import math
from collections.abc import Iterator

from django.http import HttpResponse
from django.utils.http import content_disposition_header

from configurator.services.charts.shaft import millimetres, mounting_notes, shaft_notes
from configurator.sizing.axis.geometry import AxisGeometry
from configurator.sizing.axis.shaft import ShaftPart
from configurator.sizing.basics.status import Status
from configurator.sizing.basics.text import Sayable, Text, text
from configurator.sizing.candidate import Candidate
from configurator.sizing.selection import Selection


class NothingToDrawError(ValueError):
    def __init__(self, field: str, cause: Text) -> None:
        super().__init__(field)
        self.field, self.cause = field, cause


class AxisLayout(AxisGeometry):
    def __init__(self, candidate: Candidate) -> None:
        super().__init__(candidate.case)
        self.candidate = candidate

    def notes(self) -> Iterator[Sayable]:
        candidate = self.candidate
        codes = [f"{line.quantity} × {line.code}" for line in candidate.order]
        yield codes or candidate.unit.name
        if remarks := candidate.order and candidate.order[0].marked_remarks:
            yield text("Remarks for the order:")
            yield from remarks
        yield text("Dimensions in mm.")
        if self.is_cut:
            yield f"Ø {self.shaft.diameter_mm} h6 × {millimetres(self.length_mm)}"
            yield from shaft_notes(self.shaft)
            yield from mounting_notes(self)
        else:
            yield text("The shaft comes with the assembly and is drawn between its bearings only.")
        yield from self._envelope_notes()
        if not self.stroke_mm:
            yield text("No stroke is drawn: it is not known.")
        elif not candidate.case.app.travel_mm:
            yield text("The stroke is all that the shaft leaves beside blocks and overtravel.")
        yield from (check.message for check in candidate.deciding_checks if check.id == "stroke")
        yield text("The result's checks and cautions are in the datasheet.")

    def _envelope_notes(self) -> Iterator[Text]:
        if not (self.unit_length_mm and self.unit_height_mm):
            yield text("No envelope is drawn: the unit's dimensions are not on file.")
            return
        yield text(
            "The outline is an envelope of {length} × {height} per unit, centred on the shaft.",
            length=millimetres(self.unit_length_mm),
            height=millimetres(self.unit_height_mm),
        )
        yield text("It shows no holes, levers or other fittings: take those from the maker.")


def layout_of(selection: Selection) -> AxisLayout:
    """Of the named type, else of the recommendation. Raises `NothingToDrawError`."""
    if (candidate := selection.subject) is None:
        cause = text("No unit can be recommended for these answers, so there is none to draw.")
        raise NothingToDrawError("type", cause)
    shaft = ShaftPart(candidate.case)
    if not shaft.holds_its_bearings and shaft.too_short:
        raise NothingToDrawError("shaft_cut_length_mm", shaft.too_short)
    if failing := [check.message for check in candidate.checks if check.status is Status.FAIL]:
        cause = text(
            "{name} does not suit, so it is not drawn. {cause}",
            name=candidate.unit.name,
            cause=failing[0],
        )
        raise NothingToDrawError("type", cause)
    if not math.isfinite(shaft.span_mm):
        cause = text("The unit's length is not on file. Give the shaft length to get a drawing.")
        raise NothingToDrawError("shaft_length_mm", cause)
    return AxisLayout(candidate)


def cad_response(
    layout: AxisLayout, content: bytes, content_type: str, ending: str
) -> HttpResponse:
    disposition = content_disposition_header(True, f"{layout.candidate.unit.name}.{ending}") or ""
    return HttpResponse(content, content_type, headers={"Content-Disposition": disposition})
