"""Does a drive nut's shaft have room for stroke, overtravel and bearing blocks?"""

import numpy as np

from configurator.sizing.axis.shaft import ShaftPart
from configurator.sizing.basics.status import Status, exceeds, grade, missing, reaches
from configurator.sizing.basics.steps import Calculation, Origin, Step
from configurator.sizing.basics.text import Amount, Text, exact, text
from configurator.sizing.checks.base import Case, Reading, Rule, Trial
from configurator.sizing.families.rs.application import RsApplication
from configurator.sizing.families.rs.geometry import occupied_length_mm
from configurator.sizing.formulas.mounting import block_spacing_mm


class StrokeFits(Rule[RsApplication]):
    """Blocks on file are only a yardstick and can warn; the user's own can fail."""

    id = "stroke"
    shortfall = text("would leave too little stroke")
    title = text("Stroke")
    origin = Origin.BOTH
    condition = text("The shaft must have room for stroke, nuts, overtravel and bearing blocks.")
    unit = "mm"

    def judge(self, trial: Trial[RsApplication]) -> Reading | None:
        between, cut = _between_the_bearings(trial), _as_cut(trial)
        if between is None or cut is None:
            return between or cut
        cut_decides = (cut.status > between.status) | (cut.status == Status.FAIL.value)
        return Reading(
            np.maximum(between.status, cut.status),
            np.where(cut_decides, cut.value, between.value),
            np.where(cut_decides, cut.limit, between.limit),
        )

    def describe(
        self, case: Case[RsApplication], status: Status, value: Amount, limit: Amount
    ) -> Text:
        app = case.app
        if status is Status.UNKNOWN:
            return case.not_checked(app.length_figure)
        if value.value is None:
            return text("Even with the shortest nut, the shaft would be too short.")
        if limit.value == app.shaft_cut_length_mm:
            return _cut_message(case, value, limit)
        between, shaft = self._between_message(case, status, value), ShaftPart(case)
        if shaft.covers_its_blocks or shaft.too_short is None:
            return between
        return text("{first} {second}", first=between, second=shaft.too_short)

    def _between_message(self, case: Case[RsApplication], status: Status, value: Amount) -> Text:
        app = case.app
        nut_mm = getattr(case.unit, app.length_figure)
        usable_mm = float(app.usable_stroke_mm(case.units, nut_mm, case.duty.block_mm))
        beside = text(
            "Beside {overtravel} of overtravel and bearing blocks {width} wide",
            overtravel=exact(app.overtravel_mm, "mm"),
            width=exact(case.duty.block_mm, "mm"),
        )
        if not usable_mm:
            return text("{beside}, the shaft leaves no stroke.", beside=beside)
        usable = Amount(usable_mm, "mm", value.digits)
        leaves = text(
            "{beside}, the shaft leaves a stroke of {usable}.", beside=beside, usable=usable
        )
        if status is Status.PASS:
            return leaves
        return text(
            "{leaves} Your stroke of {stroke} needs {value} between the bearings.",
            leaves=leaves,
            stroke=exact(app.stroke_mm, "mm"),
            value=value,
        )

    def steps(self, case: Case[RsApplication]) -> list[Step]:
        app = case.app
        if app.shaft_length_mm is None:
            return []
        nut_mm = getattr(case.unit, app.length_figure) or np.nan
        occupied_mm = occupied_length_mm(app.sides, app.stroke_mm or 0, case.units, nut_mm)
        occupied, room = _terms(app)
        needed_mm = occupied_mm + app.room_beside(case.duty.block_mm)
        label = text("Length that is needed")
        return [_sheet(case).add(label, f"l_min = {occupied} + {room}", needed_mm, "mm")]


def length_step(case: Case[RsApplication]) -> Step:
    """Returns how the shaft length was worked out from the stroke."""
    (occupied, room), clearance = _terms(case.app), case.family.end_clearance_diameters
    equation = f"l = {occupied} + max({clearance:g} · {{d}}; {room})"
    return _sheet(case).add(text("Shaft length"), equation, case.duty.shaft_length_mm, "mm")


def _terms(app: RsApplication) -> tuple[str, str]:
    occupied = "{S} · ({H} + {N} · {l_unit})" if app.stroke_mm else "{S} · {N} · {l_unit}"
    return occupied, "2 · {S} · {o} + " + ("2 · {B_b}" if app.centre_bearing else "{B_b}")


def _sheet(case: Case[RsApplication]) -> Calculation:
    app = case.app
    return Calculation(
        S=app.sides,
        H=app.stroke_mm,
        N=case.units,
        l_unit=getattr(case.unit, app.length_figure),
        d=case.unit.shaft_diameter_mm,
        o=app.overtravel_mm,
        B_b=case.duty.block_mm,
    )


def _between_the_bearings(trial: Trial[RsApplication]) -> Reading | None:
    app, variants, block_mm = trial.app, trial.variants, trial.duty.block_mm
    if (length_mm := app.shaft_length_mm) is None:
        return None
    stroke_mm, room_mm = 0 if app.stroke_mm is None else app.stroke_mm, app.room_beside(block_mm)
    occupied_mm, least_mm = (
        occupied_length_mm(app.sides, stroke_mm, variants.units, nut_mm)
        for nut_mm in (variants.figure(app.length_figure), variants.figure_or(app.length_figure, 0))
    )
    if app.stroke_mm is None:
        fails = reaches(least_mm + room_mm, length_mm)
    else:
        certain_mm = 0 if app.bearing_width_mm is None else app.spans * block_mm
        fails = exceeds(least_mm + certain_mm, length_mm)
    needed_mm = occupied_mm + room_mm
    status = grade(fails=fails, unknown=missing(needed_mm), warns=exceeds(needed_mm, length_mm))
    return Reading(status, needed_mm, length_mm)


def _as_cut(trial: Trial[RsApplication]) -> Reading | None:
    app, variants, duty = trial.app, trial.variants, trial.duty
    if (cut_mm := app.shaft_cut_length_mm) is None:
        return None
    spacing_mm = block_spacing_mm(variants.diameter_mm, duty.block_mm, trial.family.block_gap_mm)
    doubles_mm = variants.column("bearings.double_ends") * spacing_mm
    least_mm = duty.least_length_mm + doubles_mm
    fails = reaches(least_mm, cut_mm)
    if app.bearing_width_mm is not None:
        fails = exceeds(least_mm + duty.block_mm, cut_mm)
    needed_mm = duty.shaft_length_mm + doubles_mm + duty.block_mm
    status = grade(fails=fails, unknown=missing(needed_mm), warns=exceeds(needed_mm, cut_mm))
    return Reading(status, needed_mm, cut_mm)


def _cut_message(case: Case[RsApplication], value: Amount, limit: Amount) -> Text:
    reach = text(
        "Bearing blocks {width} wide reach over {value}, and you cut the shaft to {limit}.",
        width=exact(case.duty.block_mm, "mm"),
        value=value,
        limit=limit,
    )
    if (shaft := ShaftPart(case)).covers_its_blocks:
        return reach
    advised = exact(shaft.advised_cut_length_mm, "mm")
    return text("{reach} We advise {advised}.", reach=reach, advised=advised)
