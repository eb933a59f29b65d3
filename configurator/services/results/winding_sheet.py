"""The winding plan, laid out for reading."""

import math
from functools import cached_property

from configurator.services.charts.canvas import Chart
from configurator.services.charts.spool import spool_drawing
from configurator.services.results.figures import Row
from configurator.sizing.axis.winding import WindingPlan, pulleys_for
from configurator.sizing.basics.status import Status
from configurator.sizing.basics.text import Amount, Sayable, exact, text
from configurator.sizing.candidate import Candidate
from configurator.sizing.families.method import Note

GEARING_NOTES = ("spool_ratio", "pulleys")
ROLLER = "roller"


class WindingSheet:
    def __init__(
        self, plan: WindingPlan, candidate: Candidate | None, any_one: Candidate | None
    ) -> None:
        """`candidate` is the type that the page is about; `any_one` serves for what all share."""
        self.plan, self.candidate, self.any_one = plan, candidate, any_one

    @cached_property
    def drawing(self) -> Chart:
        return spool_drawing(self.plan)

    @property
    def rows(self) -> list[Row]:
        plan, turns = self.plan, Amount(self.plan.turns_per_layer)
        empty = Amount(plan.spool_speed_empty_rpm, "rpm")
        if plan.layers is None or plan.fill_time_s is None:
            rows = [Row(text("Turns per layer"), turns), Row(text("Spool speed, empty"), empty)]
        else:
            full = Amount(plan.spool_speed_full_rpm, "rpm")
            rows = [
                Row(
                    text("Layers"),
                    text(
                        "{layers}, each of {turns} turns", layers=Amount(plan.layers), turns=turns
                    ),
                ),
                Row(text("Length on the spool"), Amount(plan.length_m, "m")),
                Row(text("Time to fill"), _duration(plan.fill_time_s)),
                Row(
                    text("Spool speed"), text("{empty} empty, {full} full", empty=empty, full=full)
                ),
            ]
        settings = [_setting(plan.thickest_setting, plan.material_mm)]
        if plan.thinnest_mm and plan.thinnest_setting:
            settings.append(_setting(plan.thinnest_setting, plan.thinnest_mm))
        return [
            *rows,
            Row(text("Traverse speed"), Amount(plan.traverse_speed_m_s, "m/s")),
            Row(text("Side force from winding"), Amount(plan.side_force_n, "N")),
            Row(text("Greatest angle of the material"), Amount(plan.fleet_angle_deg, "°", 2)),
            Row(text("Pitch setting at the exact ratio"), settings),
        ]

    @property
    def gearing_rows(self) -> list[Row]:
        """The gearing in figures alone. `notes` says it in sentences."""
        if not (ratio := self.candidate and self.candidate.values["spool_ratio"]):
            return []
        stages = pulleys_for(ratio)
        made = math.prod(stage.ratio for stage in stages)
        pairs = [f"{stage.driving_teeth}:{stage.driven_teeth}" for stage in stages]
        return [
            Row(text("Spool ratio"), Amount(made)),
            Row(text("Pulleys"), text("{pairs} teeth, spool side first", pairs=pairs)),
            Row(text("Pitch setting"), Amount(self.plan.thickest_setting * made / ratio, digits=2)),
        ]

    @property
    def roller(self) -> Note | None:
        """What no check counts, whatever the type is."""
        notes = self.any_one.notes if self.any_one else ()
        return next((note for note in notes if note.id == ROLLER), None)

    @property
    def notes(self) -> list[Note]:
        """How to gear the spool, and without a type the warning that its checks would give."""
        if self.candidate:
            return gearing_notes(self.candidate)
        checks = self.any_one.checks if self.any_one else ()
        return [
            Note(check.id, check.title, check.message)
            for check in checks
            if check.id == "pitch_range" and check.status is Status.WARN
        ]


def gearing_notes(candidate: Candidate) -> list[Note]:
    return [note for note in candidate.notes if note.id in GEARING_NOTES]


def _setting(setting: float, material_mm: float) -> Sayable:
    return text(
        "{setting} for {material}",
        setting=Amount(setting),
        material=exact(material_mm, "mm"),
    )


def _duration(seconds: float) -> Amount:
    if seconds < 120:
        return Amount(seconds, "s")
    return Amount(seconds / 60, "min") if seconds < 7200 else Amount(seconds / 3600, "h")
