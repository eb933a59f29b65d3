"""Where shaft, bearings and units stand, in mm from the drive end, and what to say about it."""

import math
from collections.abc import Iterator

from configurator.services.charts.shaft import millimetres, shaft_notes
from configurator.sizing.axis.shaft import ShaftPart
from configurator.sizing.basics.status import Status
from configurator.sizing.basics.text import Sayable, Text, text
from configurator.sizing.candidate import Candidate
from configurator.sizing.selection import Selection


class NothingToDrawError(ValueError):
    def __init__(self, field: str, cause: Text) -> None:
        super().__init__(field)
        self.field, self.cause = field, cause


class AxisLayout:
    def __init__(self, candidate: Candidate) -> None:
        self.candidate, self.shaft = candidate, ShaftPart(candidate.case)
        app, shaft = candidate.case.app, self.shaft
        self.units, self.sides = candidate.case.units, app.sides
        self.unit_length_mm: float | None = getattr(candidate.unit, app.length_figure)
        self.unit_height_mm = candidate.unit.c_mm
        # In an assembly the maker sets the shaft's ends, so only the span is known.
        self.is_cut = not app.comes_with_shaft
        self.length_mm = shaft.cut_length_mm if self.is_cut else shaft.span_mm
        self.span_ends_mm = shaft.inner_bearings_mm if self.is_cut else (0.0, shaft.span_mm)
        self.bearings_mm = shaft.bearings_mm if self.is_cut else list(self.span_ends_mm)
        self.group_mm = self.units * (self.unit_length_mm or 0)
        self.stroke_mm = app.travel_mm or 0.0
        if not self.stroke_mm and self.group_mm:
            self.stroke_mm = max(shaft.span_mm / self.sides - self.group_mm, 0)

    @property
    def travels_mm(self) -> list[tuple[float, float]]:
        """For each side, the middle of its units at the start and the end of the stroke."""
        middle_mm, inner_mm = sum(self.span_ends_mm) / 2, self.group_mm / 2
        if self.sides == 1:
            return [(middle_mm - self.stroke_mm / 2, middle_mm + self.stroke_mm / 2)]
        outer_mm = inner_mm + self.stroke_mm
        return [(middle_mm + way * outer_mm, middle_mm + way * inner_mm) for way in (-1, 1)]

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
            positions = "; ".join(map(millimetres, self.bearings_mm))
            yield text("Bearing centres from the drive end: {positions}.", positions=positions)
        else:
            yield text("The shaft comes with the assembly and is drawn between its bearings only.")
        yield from self._envelope_notes()
        if not self.stroke_mm:
            yield text("No stroke is drawn: it is not known.")
        elif candidate.case.app.travel_mm:
            yield text("The stroke is drawn midway between the bearings.")
        else:
            yield text(
                "The stroke is all that the shaft leaves between the bearing centres. Your "
                "bearing blocks take some of it."
            )
        yield text("The result's checks and cautions are in the datasheet.")

    def _envelope_notes(self) -> Iterator[Text]:
        if not (self.unit_length_mm and self.unit_height_mm):
            yield text("No envelope is drawn: the unit's dimensions are not on file.")
            return
        yield text(
            "The outline is an envelope of {length} × {height} per unit, at both ends of the "
            "stroke and centred on the shaft.",
            length=millimetres(self.unit_length_mm),
            height=millimetres(self.unit_height_mm),
        )
        yield text("It shows no holes, levers or other fittings: take those from the maker.")


def layout_of(selection: Selection) -> AxisLayout:
    """Of the named type, else of the recommendation. Raises `NothingToDrawError`."""
    if (candidate := selection.subject) is None:
        cause = text("No unit can be recommended for these answers, so there is none to draw.")
        raise NothingToDrawError("type", cause)
    if failing := [check.message for check in candidate.checks if check.status is Status.FAIL]:
        cause = text(
            "{name} does not suit, so it is not drawn. {cause}",
            name=candidate.unit.name,
            cause=failing[0],
        )
        raise NothingToDrawError("type", cause)
    shaft = ShaftPart(candidate.case)
    if not math.isfinite(shaft.span_mm):
        cause = text("The unit's length is not on file. Give the shaft length to get a drawing.")
        raise NothingToDrawError("shaft_length_mm", cause)
    if not shaft.holds_its_bearings and shaft.too_short:
        raise NothingToDrawError("shaft_cut_length_mm", shaft.too_short)
    return AxisLayout(candidate)
